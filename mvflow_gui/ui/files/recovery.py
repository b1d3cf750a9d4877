"""Offering back the work of a window that did not close."""

import time
from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMessageBox

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.files.dialogs import Answer, ask
from mvflow_gui.ui.files.guard import UnsavedWorkGuard
from mvflow_gui.ui.files.opening import Opener
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.practice import PractiseMode
from mvflow_gui.ui.progress_dialog import show_progress
from mvflow_gui.ui.safety import recovery_store
from mvflow_gui.ui.safety.autosave import Autosave
from mvflow_gui.ui.safety.recovery_store import RecoveryCopy, UnsavedWork
from mvflow_gui.ui.widgets import message
from mvflow_gui.ui.widgets.basics import without_mnemonics
from mvflow_gui.ui.workspace import Workspace


def _when(copy: RecoveryCopy) -> str:
    return time.strftime("%Y-%m-%d %H:%M", time.localtime(copy.time))


class Recovery(QObject):
    """Lists recovery copies in the File menu, and restores them."""

    changed = Signal()

    def __init__(
        self,
        workspace: Workspace,
        practise: PractiseMode,
        guard: UnsavedWorkGuard,
        opener: Opener,
        autosave: Autosave,
    ) -> None:
        super().__init__(workspace)
        self._workspace, self._practise = workspace, practise
        self._guard, self._opener, self._autosave = guard, opener, autosave
        self._copies = recovery_store.copies()
        autosave.copies_changed.connect(self._look_again)

    def commands(self) -> Iterator[Command]:
        for index, copy in enumerate(self._copies):
            yield Command(
                f"recover_{index}",
                without_mnemonics(f"{copy.name}  –  {_when(copy)}"),
                partial(self._recover, copy),
                Menu.FILE,
                group="open",
                submenu=_("Recover unsaved work"),
            )

    def _look_again(self) -> None:
        self._copies = recovery_store.copies()
        self.changed.emit()

    def offer(self) -> None:
        """Ask whether to restore the newest copy that has not been declined."""
        waiting = [copy for copy in self._copies if not copy.declined]
        if not waiting:
            return
        newest = waiting[0]
        text = _(
            "MVFlow stopped before “{name}” was saved. Restore it as it was at {time}?\n\n"
            "Unsaved work that you do not restore now stays in the File menu."
        ).format(name=newest.name, time=_when(newest))
        decline = partial(self._decline, newest)
        ask(
            self._workspace.window,
            text,
            Answer("restore", _("Restore"), partial(self._recover, newest)),
            Answer("decline", _("Not now"), decline, QMessageBox.ButtonRole.RejectRole),
        )

    def _decline(self, copy: RecoveryCopy) -> None:
        recovery_store.decline(copy)
        self._look_again()

    def _recover(self, copy: RecoveryCopy) -> None:
        def confirm(work: UnsavedWork) -> None:
            self._guard.confirm(partial(self._show, copy, work))

        job = Job(lambda _progress: recovery_store.read(copy), self, (InputError,))
        job.succeeded.connect(confirm)
        job.failed.connect(partial(self._refuse, copy))

    def _refuse(self, copy: RecoveryCopy, error: InputError) -> None:
        self._decline(copy)
        message(self._workspace.window, str(error))

    def _show(self, copy: RecoveryCopy, work: UnsavedWork) -> None:
        """Restore the network first, so that it is there even if the attempt cannot be read."""

        def resume(attempt: Attempt) -> None:
            self._practise.resume(attempt, saved=False)
            self._autosave.adopt(copy.file)

        self._opener.show(work.network, work.path, work.fingerprint, work.modified)
        if work.attempt is None:
            self._autosave.adopt(copy.file)
            return
        shown = self._guard.unsaved()
        job = Job(partial(self._practise.read, work.attempt), self, (InputError,))
        show_progress(job, self._workspace.window, _("Reading…"))
        job.succeeded.connect(lambda read: self._guard.confirm(partial(resume, read), shown))
        job.failed.connect(partial(self._refuse, copy))
