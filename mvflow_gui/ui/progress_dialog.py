"""A job's progress, with a way to cancel it."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QProgressBar, QProgressDialog, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.jobs import Job

_DIALOG_DELAY_MS = 300


def show_progress(job: Job, parent: QWidget, text: str) -> None:
    """Show a dialog with a Cancel button, if the job takes more than a moment."""
    dialog = _ProgressDialog(text, _("Cancel"), 0, 0, parent)
    dialog.setWindowTitle("MVFlow")
    if bar := dialog.findChild(QProgressBar):
        bar.setAccessibleName(text)
    dialog.setWindowModality(Qt.WindowModality.WindowModal)
    dialog.reset()  # stops Qt's own timer, which would show it after four seconds
    dialog.delay = QTimer(dialog, interval=_DIALOG_DELAY_MS, singleShot=True)
    dialog.delay.timeout.connect(dialog.show)
    dialog.delay.start()
    dialog.canceled.connect(job.cancel)
    job.progressed.connect(dialog.show_share)
    for signal in (job.succeeded, job.failed, job.finished, job.destroyed):
        signal.connect(dialog.dismiss)


class _ProgressDialog(QProgressDialog):
    """A progress dialog that never runs the event loop itself."""

    delay: QTimer

    def show_share(self, done: int, total: int) -> None:
        # QProgressDialog.setValue would run the event loop from inside this slot.
        if (bar := self.findChild(QProgressBar)) and total:
            bar.setRange(0, 1000)
            bar.setValue(1000 * min(done, total) // total)

    def dismiss(self) -> None:
        self.delay.stop()
        self.hide()
        self.deleteLater()
