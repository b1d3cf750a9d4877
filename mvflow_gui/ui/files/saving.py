"""Save and Save as, in the background. Each failure comes with something to try instead."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMessageBox

from mvflow_gui.formats.file_names import suggested_stem
from mvflow_gui.formats.native import dumps
from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.attempt_file import ENDING
from mvflow_gui.ui.files import disk
from mvflow_gui.ui.files.dialogs import Answer, ask, ask_file_to_save, cancel
from mvflow_gui.ui.files.recent import Recent
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.workspace import Workspace

Then = Callable[[], object]


class _SaveRequest(NamedTuple):
    """Something to save, and what follows once it is saved."""

    kind: str  # as the file dialog names it
    ending: str
    text: Callable[[], str]  # called off the interface thread
    saved: Callable[[Path, str], object]  # with the file and its fingerprint


class Saver(QObject):
    """Writes networks and attempts, one at a time, and never over another's changes."""

    def __init__(self, workspace: Workspace, recent: Recent) -> None:
        super().__init__(workspace)
        self._workspace, self._recent = workspace, recent
        self._document, self._window = workspace.document, workspace.window
        #: Of the document's file, when this window last read or wrote it.
        self.fingerprint: str | None = None
        self._busy = False
        self._waiting: list[Then] = []
        self._documents_opened = 0
        self._document.opened.connect(self._on_opened)

    def _on_opened(self) -> None:
        self._documents_opened += 1

    @property
    def name(self) -> str:
        """The document's name, for questions and for suggested file names."""
        path, title = self._document.path, self._document.network.title
        return path.stem if path else " ".join(title.split())[:80] or _("Untitled")

    def when_idle(self, then: Then) -> None:
        """Call `then` after any save that is under way. If that fails, it is not called."""
        if self._busy:
            self._waiting.append(then)
        else:
            then()

    def save(self, then: Then | None = None) -> None:
        """Save the network, asking where if it has no file, and call `then` on success."""
        if self._busy:
            self.when_idle(partial(self.save, then))
        elif path := self._document.path:
            self._write(self._network(then), path, self.fingerprint)
        else:
            self._ask_where(self._network(then))

    def save_as(self) -> None:
        self.when_idle(lambda: self._ask_where(self._network(None)))

    def save_attempt(self, text: str, then: Then) -> None:

        self._ask_where(
            _SaveRequest(_("MVFlow attempts"), ENDING, lambda: text, lambda *_file: then())
        )

    def _network(self, then: Then | None) -> _SaveRequest:
        network, opened = self._document.committed, self._documents_opened

        def saved(path: Path, fingerprint: str) -> None:
            if opened != self._documents_opened:  # the file is not the present document's
                return
            self.fingerprint = fingerprint
            self._recent.last_work = str(path)
            self._document.mark_saved(path)
            if self._document.committed is not network:  # edited while it was being written
                self._document.undo_stack.resetClean()
            if then:
                then()

        return _SaveRequest(_("MVFlow networks"), disk.ENDING, partial(dumps, network), saved)

    def _ask_where(self, request: _SaveRequest) -> None:
        def chosen(path: Path) -> None:
            if not path.name.lower().endswith(request.ending):
                # The dialog has not asked about replacing the file of this longer name.
                self._write(request, path.with_name(path.name + request.ending), None)
            elif path == self._document.path:
                self._write(request, path, self.fingerprint)
            else:
                self._write(request, path, disk.ANYTHING)

        folder = self._document.path.parent if self._document.path else self._recent.folder()
        stem = suggested_stem(self.name) or _("Untitled")
        ask_file_to_save(self._window, folder / (stem + request.ending), request.kind, chosen)

    def _write(
        self, request: _SaveRequest, path: Path, expected: str | None, both: bool = False
    ) -> None:
        def work(_progress: object) -> tuple[str, Path | None]:
            copy, old = disk.keep_copy(path) if both else (None, expected)
            return disk.write_unless_changed(path, request.text().encode(), old), copy

        def succeeded(result: tuple[str, Path | None]) -> None:
            fingerprint, copy = result
            text = _("Saved {file}. The other version is {copy}.") if copy else _("Saved {file}.")
            self._workspace.notify(text.format(file=path.name, copy=copy and copy.name))
            self._recent.add(path)
            waiting, self._waiting, self._busy = self._waiting, [], False
            request.saved(path, fingerprint)
            for then in waiting:
                self.when_idle(then)

        def finished() -> None:
            if self._job is job:
                self._waiting, self._busy = [], False

        self._busy = True
        self._job = job = Job(work, self, (OSError, disk.ChangedOnDisk))
        job.succeeded.connect(succeeded)
        job.failed.connect(partial(self._explain_failure, request, path))
        job.finished.connect(finished)

    def _explain_failure(self, request: _SaveRequest, path: Path, error: Exception) -> None:
        answers = [Answer("save_as", _("Save as…"), partial(self._ask_where, request))]
        if isinstance(error, OSError):
            text = _(
                "{file} could not be saved. {cause}\n\n"
                "Nothing on the disk has changed, and your work is still in the window."
            ).format(file=path, cause=disk.cause_of(error))
        else:
            text = _(
                "{file} holds changes that were not made in this window.\n\n"
                "Save yours under another name, or keep both: yours takes this name, "
                "and the other version gets a number."
            ).format(file=path)
            both = partial(self._write, request, path, None, both=True)
            answers.append(Answer("both", _("Keep both"), both, QMessageBox.ButtonRole.ActionRole))
        ask(self._window, text, *answers, cancel())
