"""Reads off the interface thread, and hands over the network only on success."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject

from mvflow_gui.errors import InputError
from mvflow_gui.formats.options import Progress, ReadOptions
from mvflow_gui.formats.reading import Imported, read_file, read_text
from mvflow_gui.i18n import _
from mvflow_gui.model.network import Network
from mvflow_gui.ui.jobs import Job, show_progress
from mvflow_gui.ui.widgets import message
from mvflow_gui.ui.workspace import Workspace

Then = Callable[[Network, bool], None]


class Importer(QObject):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._window = workspace.window

    def open_file(self, path: Path, options: ReadOptions, then: Then) -> None:
        self._open(lambda progress: read_file(path, options, progress), then)

    def open_text(self, text: str, then: Then) -> None:
        self._open(lambda _progress: read_text(text), then)

    def _open(self, read: Callable[[Progress], Imported], then: Then) -> None:
        def work(progress: Progress) -> tuple[Network, bool]:
            from mvflow_gui.figure.layout import laid_out

            imported = read(progress)
            return laid_out(imported.network, progress), imported.format == "mvflow"

        job = Job(work, self, (InputError,))
        job.succeeded.connect(lambda result: then(*result))
        job.failed.connect(lambda error: message(self._window, str(error)))
        show_progress(job, self._window, _("Reading…"))
