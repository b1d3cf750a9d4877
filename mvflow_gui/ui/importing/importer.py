"""Opening a file or pasted text. It is read in the background, and handed over only on success."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QMessageBox

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats.decoding import read_bytes
from mvflow_gui.formats.native_reader import FORMAT
from mvflow_gui.formats.options import AS_WRITTEN, ReadOptions
from mvflow_gui.i18n import _
from mvflow_gui.model.network import Network
from mvflow_gui.ui.importing.attempt import Attempt, attempt
from mvflow_gui.ui.importing.preview import Preview
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.progress_dialog import show_progress
from mvflow_gui.ui.widgets import message
from mvflow_gui.ui.workspace import Workspace

#: Called with the network, and whether it is a .mvflow file just as that was saved.
Then = Callable[[Network, bool], None]


class Importer(QObject):
    """Reads a file or pasted text, showing a preview first unless it is a sound .mvflow file."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._window = workspace.window
        self._job: Job | None = None
        self._then: Then = lambda _network, _is_native: None
        self._preview: Preview | None = None

    def open_file(self, path: Path, options: ReadOptions | None, then: Then) -> None:
        def work(progress: Progress) -> Attempt:
            return attempt(read_bytes(path), path, options or AS_WRITTEN, progress)

        self._start(work, then)

    def open_text(self, text: str, then: Then) -> None:
        self._start(partial(attempt, text, None, AS_WRITTEN), then)

    def _start(self, work: Callable[[Progress], Attempt], then: Then) -> None:
        """A later request takes the place of one that is still under way."""
        if self._job:
            self._job.cancel()
        if self._preview:
            self._preview.reject()
        self._then = then
        self._job = job = Job(work, self, (InputError,))
        # First, so that the progress dialog has gone before another appears.
        show_progress(job, self._window, _("Reading…"))
        job.succeeded.connect(self._on_read)
        job.failed.connect(self._on_unreadable)
        job.finished.connect(self._on_finished)

    def _on_finished(self) -> None:
        if self.sender() is self._job:
            self._job = None

    def _on_unreadable(self, error: InputError) -> None:
        if self.sender() is self._job:
            self._refuse(Path(error.file), error)

    def _on_read(self, read: Attempt) -> None:
        if self.sender() is not self._job:
            return
        if error := read.hopeless:
            self._refuse(read.path, error)
        elif read.found and read.found.format == FORMAT and not read.unresolved:
            self._then(read.found.network, not (read.options.sources or read.options.sinks))
            if read.found.notices:
                notices = "\n".join(read.found.notices)
                message(self._window, notices, kind=QMessageBox.Icon.Information)
        else:
            self._preview = Preview(self._window, read)
            self._preview.settled.connect(self._on_settled)
            self._preview.finished.connect(self._on_preview_closed)
            self._preview.open()

    def _on_preview_closed(self) -> None:
        self._preview = None

    def _on_settled(self, network: Network) -> None:
        self._then(network, False)

    def _refuse(self, path: Path | None, error: InputError) -> None:
        text = _("{file} could not be opened.") if path else _("The pasted text could not be read.")
        detail = str(InputError(error.cause, error.place))
        message(self._window, text.format(file=path and path.name), detail[:1].upper() + detail[1:])
