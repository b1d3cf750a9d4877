"""Putting another network in the window: a file, pasted text, an example or a blank one."""

import os
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal

from mvflow_gui.errors import InputError
from mvflow_gui.formats.decoding import decode, read_bytes
from mvflow_gui.formats.json_text import parse_json
from mvflow_gui.formats.native_reader import read_data
from mvflow_gui.formats.options import AS_WRITTEN, ReadOptions
from mvflow_gui.i18n import _
from mvflow_gui.lesson.gallery import EXAMPLES, PAPER, example, is_example
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.attempt_file import is_attempt
from mvflow_gui.model.edits import blank
from mvflow_gui.model.network import Network
from mvflow_gui.ui.files import disk
from mvflow_gui.ui.files.guard import Unsaved, UnsavedWorkGuard
from mvflow_gui.ui.files.recent import Recent
from mvflow_gui.ui.files.saving import Saver
from mvflow_gui.ui.importing import Importer
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.practice import PractiseMode
from mvflow_gui.ui.progress_dialog import show_progress
from mvflow_gui.ui.widgets import message
from mvflow_gui.ui.workspace import Workspace

#: A file of this size is read in a few milliseconds, and is within the canvas's limits.
_SMALL_BYTES = 40_000


class OpenFile(NamedTuple):
    """The file behind the document, as this window last read or wrote it."""

    path: Path
    fingerprint: str | None
    reading: ReadOptions = AS_WRITTEN


def _inspect(path: Path) -> tuple[str | None, str | None]:
    """The file's fingerprint, and its text if it is an attempt."""

    if not os.path.isfile(path):  # a pipe can be read only once, and the importer tells the rest
        return None, None
    data = read_bytes(path)
    return disk.fingerprint(data), decode(data) if is_attempt(data) else None


class Opener(QObject):
    """Opens documents, after the guard has asked about unsaved work."""

    file_changed = Signal()  # `file` is another

    def __init__(
        self,
        workspace: Workspace,
        practise: PractiseMode,
        guard: UnsavedWorkGuard,
        saver: Saver,
        recent: Recent,
    ) -> None:
        super().__init__(workspace)
        self._workspace, self._practise = workspace, practise
        self._document, self._window = workspace.document, workspace.window
        self._guard, self._saver, self._recent = guard, saver, recent
        self._example: str | None = None
        self._imported: OpenFile | None = None  # a file that Save does not write to
        self._importer = Importer(workspace)
        self._document.opened.connect(self._on_opened)
        # Later than the window's own answer to a change of language.
        self._translate_later = QTimer(self, singleShot=True, interval=0)
        self._translate_later.timeout.connect(self._translate_example)
        workspace.preferences.changed.connect(self._on_preference)

    @property
    def example(self) -> str | None:
        """The example that the document began as."""
        return self._example

    @property
    def file(self) -> OpenFile | None:
        """The file that the document was read from or saved to, if any."""
        path = self._document.path
        return OpenFile(path, self._saver.fingerprint) if path else self._imported

    def start(self, file: Path | None, reading: ReadOptions) -> None:
        """Open the first document: `file`, or else the last work, or else the paper's example."""
        if file:
            if reading != AS_WRITTEN or not self._open_at_once(file.absolute()):
                self.open_file(file, reading)
        elif (last := self._recent.last_work) in EXAMPLES:
            self._show_example(last)
        elif not self._open_at_once(Path(last)):
            self._show_example(PAPER)
            if os.path.isfile(last):
                self._recent.last_work = PAPER  # if it does not open, it is not tried every time
                self.open_file(Path(last))

    def _open_at_once(self, path: Path) -> bool:
        """Open a small .mvflow file without a job, so that no blank window shows before it.

        Returns False, having done nothing, if the file needs more: a layout, a notice or an error.
        """
        try:
            if not path.is_file() or path.stat().st_size > _SMALL_BYTES:
                return False
            data = path.read_bytes()
            network, notices = read_data(parse_json(data.decode()))
        except (OSError, ValueError):
            return False
        if notices or not all(node.at for node in network.nodes):
            return False
        self._show_file(path, disk.fingerprint(data), network)
        return True

    def new(self) -> None:
        self._guard.confirm(lambda: self.show(blank()))

    def open_example(self, name: str) -> None:
        def show() -> None:
            self._show_example(name)
            self._recent.last_work = name

        self._guard.confirm(show)

    def open_file(self, path: Path, reading: ReadOptions = AS_WRITTEN) -> None:
        def inspect() -> None:
            job = Job(lambda _progress: _inspect(path), self, (InputError,))
            job.succeeded.connect(partial(self._read, path, reading, self._guard.unsaved()))
            job.failed.connect(partial(self._refuse, path))

        path = path.absolute()
        self._guard.confirm(inspect)

    def open_text(self, text: str) -> None:
        def show(network: Network, _is_native: bool) -> None:
            self._guard.confirm(lambda: self.show(network, modified=True))

        if text.strip():
            self._importer.open_text(text, show)
        else:
            self._workspace.notify(_("Copy a table, a list of edges or a graph's code first."))

    def _read(
        self,
        path: Path,
        reading: ReadOptions,
        handled: Unsaved,
        inspected: tuple[str | None, str | None],
    ) -> None:
        """Read an inspected file. Changes made meanwhile, beyond `handled`, are asked about."""

        fingerprint, attempt = inspected

        def show(network: Network, is_native: bool) -> None:
            own = fingerprint if is_native and reading == AS_WRITTEN else None
            self._guard.confirm(partial(show_now, own, network), handled)

        def show_now(own: str | None, network: Network) -> None:
            self._show_file(path, own, network)
            if fingerprint and not self._document.path:
                self._imported = OpenFile(path, fingerprint, reading)
                self.file_changed.emit()

        if attempt is None:
            self._importer.open_file(path, reading, show)
        else:
            job = Job(partial(self._practise.read, attempt), self, (InputError,))
            show_progress(job, self._window, _("Reading…"))
            job.succeeded.connect(partial(self._resume, path, handled))
            job.failed.connect(partial(self._refuse, path))

    def _resume(self, path: Path, handled: Unsaved, attempt: Attempt) -> None:
        def resume() -> None:
            self._practise.resume(attempt)
            self._recent.add(path)

        self._guard.confirm(resume, handled)

    def _refuse(self, path: Path, error: InputError) -> None:
        error.file = str(path)
        message(self._window, str(error))

    def _show_file(self, path: Path, fingerprint: str | None, network: Network) -> None:
        """Show a file's network. Only a .mvflow file becomes the one that Save writes to."""
        unchanged_example = is_example(path, network)
        if unchanged_example:
            network = example(path.stem)
        if fingerprint and path.suffix.lower() == disk.ENDING and not disk.is_bundled(path):
            self.show(network, path, fingerprint)
            self._recent.last_work = str(path)
        else:
            self.show(replace(network, title=network.title or path.stem))
        if unchanged_example:
            self._example = path.stem
        self._recent.add(path)

    def _show_example(self, name: str) -> None:
        self.show(example(name))
        self._example = name

    def show(
        self,
        network: Network,
        path: Path | None = None,
        fingerprint: str | None = None,
        modified: bool = False,
    ) -> None:
        """Make this network the document, without asking."""
        self._document.open(network, path, modified)
        self._saver.fingerprint = fingerprint

    def _on_opened(self) -> None:
        self._example = self._imported = None
        self.file_changed.emit()

    def _on_preference(self, name: str) -> None:
        if name == "language":
            self._translate_later.start()

    def _translate_example(self) -> None:
        """Put an example that nobody has changed into the present language."""
        document = self._document
        if not self._example or document.path or document.undo_stack.count():
            return
        translated = example(self._example)
        if self._practise.attempt_text() is None or translated.poses_same_problem(
            document.committed
        ):
            # As an edit, which keeps the run's place, but one that is not there to undo.
            document.edit("", translated)
            document.undo_stack.clear()
