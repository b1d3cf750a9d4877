"""Takes setting and marking homework through their dialogs and their background jobs."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Qt
from PySide6.QtWidgets import QMessageBox, QWidget

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats.decoding import decode, read_bytes
from mvflow_gui.homework import table
from mvflow_gui.homework.assigning import Exercise, assign, report
from mvflow_gui.homework.marking import mark_class
from mvflow_gui.homework.results import Result
from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.ui.files.dialogs import Answer, ask, ask_file_to_save, cancel
from mvflow_gui.ui.files.recent import Recent, remembered_folder
from mvflow_gui.ui.files.saving import Then
from mvflow_gui.ui.homework.class_window import ClassWindow
from mvflow_gui.ui.homework.dialogs import AssignDialog, MarkDialog
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.practice import PractiseMode
from mvflow_gui.ui.progress_dialog import show_progress
from mvflow_gui.ui.widgets import message
from mvflow_gui.ui.workspace import Workspace

_ASSIGNED, _HANDED_IN = "homework/assigned", "homework/handed_in"


def _bring_forward(window: QWidget) -> None:
    window.setWindowState(window.windowState() & ~Qt.WindowState.WindowMinimized)
    window.show()
    window.raise_()
    window.activateWindow()


class HomeworkController(QObject):
    """Sets homework, marks it, and keeps the Class window."""

    def __init__(
        self, workspace: Workspace, practise: PractiseMode, confirm: Callable[[Then], None]
    ) -> None:
        super().__init__(workspace)
        self._workspace, self._window = workspace, workspace.window
        self._practise, self._confirm = practise, confirm
        self._store = workspace.preferences.store
        self._marked: tuple[Path, Path | None] = (Path(), None)  # handed in, and assigned
        self.class_window: ClassWindow | None = None
        workspace.preferences.changed.connect(self._on_preference)

    def _start_folder(self) -> Path:
        assigned = remembered_folder(self._store, _ASSIGNED)
        return assigned.parent if assigned else Recent(self._store).folder()

    def _start(
        self, over: QWidget, text: str, work: Callable[[Progress], Any], then: Callable[[Any], None]
    ) -> Job:
        job = Job(work, over, (InputError,))
        over.destroyed.connect(job.cancel)
        show_progress(job, over, text)
        job.succeeded.connect(then)
        job.failed.connect(lambda error: message(over, str(error)))
        return job

    def ask_to_assign(self) -> None:
        dialog = AssignDialog(self._window, self._start_folder())
        dialog.submitted.connect(partial(self._assign, dialog))
        dialog.open()

    def _assign(self, dialog: AssignDialog) -> None:
        """The dialog stays until the files are written, so an error loses none of its choices."""
        folder = dialog.folder.path()
        assert folder
        # Beside the folder, which can then be shared without giving the answers away.
        names = {"worksheet": _("{name}-worksheet"), "key": _("{name}-key")}
        handouts = {
            folder.parent / f"{name.format(name=folder.name)}.pdf": kind
            for kind, name in names.items()
            if dialog.printed.isChecked()
        }

        def written(made: list[Exercise]) -> None:
            self._store.setValue(_ASSIGNED, str(folder))
            self._store.remove(_HANDED_IN)
            dialog.close()
            printed = "\n".join(map(str, handouts))
            message(self._window, report(folder, made), printed, QMessageBox.Icon.Information)

        def write() -> None:
            work = partial(assign, folder, dialog.students, dialog.homework(), handouts)
            dialog.wait_for(self._start(dialog, _("Making the exercises…"), work, written))

        if taken := [path.name for path in handouts if os.path.exists(path)]:
            text = _("{file} already exists. Replace it?").format(file=_(", ").join(taken))
            ask(dialog, text, Answer("replace", _("Replace"), write), cancel())
        else:
            write()

    def ask_to_mark(self) -> None:
        folders = (remembered_folder(self._store, key) for key in (_HANDED_IN, _ASSIGNED))
        dialog = MarkDialog(self._window, self._start_folder(), *folders)

        def mark() -> None:
            handed_in = dialog.handed_in.path()
            assert handed_in
            self._mark(self._window, handed_in, dialog.assigned.path())

        dialog.accepted.connect(mark)
        dialog.open()

    def _mark(self, over: QWidget, handed_in: Path, assigned: Path | None) -> None:
        def marked(results: list[Result]) -> None:
            self._marked = handed_in, assigned
            self._make_class_window(results)
            self.show_class()

        self._store.setValue(_HANDED_IN, str(handed_in))
        self._store.setValue(_ASSIGNED, str(assigned or ""))
        self._start(over, _("Marking…"), partial(mark_class, [handed_in], assigned), marked)

    def _make_class_window(self, results: list[Result]) -> None:
        made = ClassWindow(results)
        if old := self.class_window:
            made.restoreGeometry(old.saveGeometry())
            made.setVisible(old.isVisible())
            old.hide()
            old.deleteLater()
        made.chosen.connect(self._replay)
        made.again.clicked.connect(self._mark_again)
        made.save.clicked.connect(self._ask_where_to_save)
        self.destroyed.connect(made.deleteLater)
        self.class_window = made

    def _on_preference(self, name: str) -> None:
        if self.class_window and name in ("language", "terms", "theme"):
            self._make_class_window(list(self.class_window.results))

    def show_class(self) -> None:
        """Bring the Class window forward, or else ask what to mark."""
        if self.class_window:
            _bring_forward(self.class_window)
        else:
            self.ask_to_mark()

    def _mark_again(self) -> None:
        assert self.class_window
        self._mark(self.class_window, *self._marked)

    def _ask_where_to_save(self) -> None:
        window = self.class_window
        assert window

        def save(path: Path) -> None:
            try:
                table.write_table(path, window.results)
            except InputError as error:
                message(window, str(error))

        suggested = self._marked[0].parent / (_("Marks") + table.ENDINGS[0])
        ask_file_to_save(window, suggested, _("Excel workbook"), save, {".csv": "CSV"})

    def _replay(self, result: Result) -> None:
        assert self.class_window
        if not (result.work and (path := result.file)):
            message(self.class_window, result.name, table.record(result)["remarks"])
            return

        def read(progress: Progress) -> Attempt:
            return self._practise.read(decode(read_bytes(path)), progress)

        def show(attempt: Attempt) -> None:
            _bring_forward(self._window)
            self._confirm(partial(self._show_first_mistake, attempt))

        self._start(self.class_window, _("Reading…"), read, show)

    def _show_first_mistake(self, attempt: Attempt) -> None:
        self._practise.resume(attempt)
        first = next((n for n, entry in enumerate(attempt.log, 1) if entry.mistake), 0)
        if session := self._practise.session:
            session.show_at(first)
        if not first:
            self._workspace.notify(_("There is no mistake in this attempt."))
