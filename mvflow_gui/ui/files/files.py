"""The File menu, and all that the window needs of files."""

import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, QProcess, QTimer, Signal
from PySide6.QtGui import QGuiApplication

from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.i18n import _, language
from mvflow_gui.model.network import Network
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.files.dialogs import ask_file_to_open
from mvflow_gui.ui.files.disk import cause_of
from mvflow_gui.ui.files.drops import Drops, local_files
from mvflow_gui.ui.files.guard import NOTHING, Unsaved, UnsavedWorkGuard
from mvflow_gui.ui.files.opening import Opener
from mvflow_gui.ui.files.recent import Recent
from mvflow_gui.ui.files.recovery import Recovery
from mvflow_gui.ui.files.saving import Saver, Then
from mvflow_gui.ui.files.watching import FileWatcher
from mvflow_gui.ui.gallery import GalleryDialog
from mvflow_gui.ui.practice import PractiseMode
from mvflow_gui.ui.safety.autosave import Autosave
from mvflow_gui.ui.safety.recovery_store import UnsavedWork
from mvflow_gui.ui.widgets.basics import without_mnemonics
from mvflow_gui.ui.workspace import Workspace

_LESSON_ENDING = ".mvlesson"


class Files(QObject):
    """Puts opening, saving, autosave and recovery together, and declares their commands."""

    commands_changed = Signal()
    started = Signal()  # the program's first document is being opened
    lesson_chosen = Signal(object)  # the Path of a lesson, which opens in the course's window

    def __init__(self, workspace: Workspace, practise: PractiseMode) -> None:
        super().__init__(workspace)
        self._workspace, self._window = workspace, workspace.window
        self._practise = practise
        self._problem_drafts: dict[int, Any] = {}
        self._recent = recent = Recent(workspace.preferences.store, self)
        self._saver = saver = Saver(workspace, recent)
        self._guard = guard = UnsavedWorkGuard(workspace, practise, saver)
        self._opener = opener = Opener(workspace, practise, guard, saver, recent)
        FileWatcher(workspace, opener, saver)
        self.autosave = Autosave(self._unsaved_work, self)
        self._recovery = Recovery(workspace, practise, guard, opener, self.autosave)
        document = workspace.document
        for signal in (
            document.undo_stack.indexChanged,
            document.status_changed,
            document.opened,
            practise.attempt_changed,
        ):
            signal.connect(self.autosave.schedule)
        self.autosave.failed.connect(self._warn_of_no_copy)
        practise.discard_requested.connect(self._confirm_attempt)
        practise.exercise_made.connect(self._open_exercise)
        practise.save_requested.connect(self._save_attempt)
        recent.changed.connect(self.commands_changed)
        self._recovery.changed.connect(self.commands_changed)
        drops = Drops(self._window)
        drops.files_dropped.connect(self._open_first)
        drops.text_dropped.connect(self.paste_text)

    def commands(self) -> Iterator[Command]:
        def command(name: str, text: str, run: Then, key: str, group: str = "open") -> Command:
            return Command(name, text, run, Menu.FILE, (key,), group)

        yield command("new", _("New"), self._opener.new, "Ctrl+N", "new")
        yield command(
            "new_problem", _("New from a problem…"), self._ask_for_problem, "Ctrl+Shift+O", "new"
        )
        yield command("new_window", _("New window"), self._new_window, "Ctrl+Shift+N", "new")
        yield command("examples", _("Examples…"), self._show_gallery, "Ctrl+E")
        yield command("open", _("Open…"), self._ask_what_to_open, "Ctrl+O")
        yield command(
            "open_pasted", _("Open copied cells or text"), self._open_clipboard, "Ctrl+Shift+V"
        )
        yield from self._recent_commands()
        yield from self._recovery.commands()
        yield command("save", _("Save"), self._save, "Ctrl+S", "save")
        yield command("save_as", _("Save as…"), self._saver.save_as, "Ctrl+Shift+S", "save")

    def _recent_commands(self) -> Iterator[Command]:
        in_submenu = partial(Command, menu=Menu.FILE, group="open", submenu=_("Open recent"))
        paths = self._recent.paths()
        for index, path in enumerate(paths):
            folder = str(path.parent)
            text = f"{path.name}  –  {folder if len(folder) <= 40 else '…' + folder[-39:]}"
            yield in_submenu(
                f"recent_{index}",
                without_mnemonics(" ".join(text.split("\t"))),
                partial(self._opener.open_file, path),
            )
        if paths:
            yield in_submenu("recent_clear", _("Clear this list"), self._recent.clear)

    def start(self, file: Path | None, reading: ReadOptions) -> None:
        """Open the file, the last work or the paper's example, and offer what a crash left."""
        if file and file.suffix.lower() == _LESSON_ENDING:
            QTimer.singleShot(0, self, partial(self.lesson_chosen.emit, file))
            file = None
        self._opener.start(file, reading)
        self.started.emit()
        QTimer.singleShot(0, self._recovery, self._recovery.offer)

    def open_file(self, path: Path) -> None:
        if path.suffix.lower() == _LESSON_ENDING:
            self.lesson_chosen.emit(path)
        else:
            self._opener.open_file(path)

    def paste_text(self, text: str) -> None:
        """Open text, such as a spreadsheet's cells, as a new document."""
        self._opener.open_text(text)

    def confirm_close(self, then: Then) -> None:
        """Call `then` once unsaved work is saved or given up: at once, where there is none."""
        self._guard.confirm(then)

    def _confirm_attempt(self, then: Then) -> None:
        """Like `confirm_close`, for the practice attempt alone."""
        self._guard.confirm(then, Unsaved(self._workspace.document.committed))

    def _open_exercise(self, network: Network) -> None:
        self._guard.confirm(partial(self._opener.show, network))

    def _save_attempt(self, text: str) -> None:
        self._saver.when_idle(partial(self._guard.save_attempt, text))

    def _save(self) -> None:
        """Save what is in view: the attempt while practising, and otherwise the network."""
        if self._practise.active and (text := self._practise.attempt_text()):
            self._save_attempt(text)
        else:
            self._saver.save()

    def shut_down(self) -> None:
        self.autosave.shut_down()

    def _unsaved_work(self) -> UnsavedWork | None:
        if (unsaved := self._guard.unsaved()) == NOTHING:
            return None
        document, saver = self._workspace.document, self._saver
        return UnsavedWork(
            saver.name,
            document.committed,
            document.modified,
            unsaved.attempt,
            document.path,
            saver.fingerprint,
        )

    def _warn_of_no_copy(self, error: OSError) -> None:
        text = _("No safety copy of your work can be kept, so save it soon. {cause}")
        self._workspace.notify(text.format(cause=cause_of(error)))

    def _new_window(self) -> None:
        """Start another process, so that neither window can take the other down."""

        # From the package's own folder, so that no file of the user's is taken for a module.
        folder = str(Path(__file__).parents[3])
        # In the bundle the executable is MVFlow itself.
        module = [] if getattr(sys, "frozen", False) else ["-m", "mvflow_gui"]
        QProcess.startDetached(sys.executable, [*module, "--lang", language()], folder)

    def _ask_for_problem(self) -> None:
        from mvflow_gui.ui.files.problem_dialog import ProblemDialog  # with the table readers

        dialog = ProblemDialog(self._window, self._problem_drafts)
        dialog.made.connect(self._open_problem)
        dialog.open()

    def _open_problem(self, network: Network) -> None:
        self._guard.confirm(partial(self._opener.show, network, modified=True))

    def _show_gallery(self) -> None:

        dialog = GalleryDialog(self._window, self._opener.example)
        dialog.chosen.connect(self._opener.open_example)
        dialog.open()

    def _ask_what_to_open(self) -> None:
        ask_file_to_open(self._window, self._recent.folder(), self.open_file)

    def _open_clipboard(self) -> None:
        data = QGuiApplication.clipboard().mimeData()
        if data and (files := local_files(data)):
            self._open_first(files)
        else:
            self.paste_text(data.text() if data else "")

    def _open_first(self, files: list[Path]) -> None:
        # A road network comes with a file of coordinates, which its reader finds by itself.
        first = min(files, key=lambda file: "_node" in file.stem.lower())
        if len(files) > 1:
            text = _("A window holds one network: opening {file}.")
            self._workspace.notify(text.format(file=first.name))
        self.open_file(first)
