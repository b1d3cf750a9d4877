"""An export from the window: its options, its file, and then its job."""

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject
from PySide6.QtGui import QGuiApplication, QImage

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.export.png import encoded, image
from mvflow_gui.export.registry import FORMATS, Format, Subject, export
from mvflow_gui.export.request import ExportRequest, Still
from mvflow_gui.export.run import Run
from mvflow_gui.formats.file_names import suggested_stem
from mvflow_gui.i18n import N_, _
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.solver.options import Options
from mvflow_gui.ui.exporting.run_dialog import RunDialog
from mvflow_gui.ui.exporting.worksheet_dialog import WorksheetDialog
from mvflow_gui.ui.files.dialogs import Answer, ask, ask_file_to_save, cancel
from mvflow_gui.ui.files.recent import Recent, remembered_folder
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.progress_dialog import show_progress
from mvflow_gui.ui.widgets import message
from mvflow_gui.ui.workspace import Workspace

_FOLDER = "export/folder"
#: So that a suggested name is neither that of an imported file nor that of another export.
_FILE_NAMES = {
    "slides": N_("{name}-slides"),
    "worksheet": N_("{name}-worksheet"),
    "graphml": N_("{name}-problem"),
    "dot": N_("{name}-problem"),
    "xlsx": N_("{name}-problem"),
    "flows": N_("{name}-flows"),
    "chains": N_("{name}-chains"),
}


class ExportController(QObject):
    """Takes an export through its options dialog, its file dialog and its background job.

    `current` gives the run's options, and the step that is being watched, if any.
    """

    def __init__(
        self, workspace: Workspace, current: Callable[[], tuple[Options, int | None]]
    ) -> None:
        super().__init__(workspace)
        self._workspace, self._window, self._current = workspace, workspace.window, current
        self._store = workspace.preferences.store

    def _request(self) -> ExportRequest:
        """A request for what the window shows now."""
        workspace, choices = self._workspace, self._workspace.preferences.choices
        return ExportRequest(
            workspace.network if workspace.what_if else workspace.document.committed,
            self._current()[0],
            choices.time_limit,
            style=workspace.style()._replace(route=None),
            side_by_side=workspace.view_options.side_by_side,
            refusals=choices.show_refusals,
            what_if=workspace.what_if,
            with_key=choices.show_key,
        )

    def _picture(self) -> ExportRequest:
        still = Still(self._workspace.canvas.frame)
        return self._request()._replace(still=still, style=self._workspace.style())

    def begin(self, name: str) -> None:
        """Start the export of this name in FORMATS, or "clipboard"."""
        if name == "clipboard":
            self._start(partial(_image, self._picture()), self._copy)
            return
        kind, request = FORMATS[name], self._request()
        save = partial(self._ask_where, kind)
        if kind.subject is Subject.MOMENT:
            save(self._picture())
        elif kind.subject is Subject.PROBLEM:
            save(request)
        elif kind.subject is Subject.WORKSHEET:
            WorksheetDialog(self._window, request, save).open()
        elif found := blocking_problems(request.network):
            message(self._window, _("This network cannot be run yet."), found[0].text)
        elif kind.subject is Subject.RUN:
            step, frame = self._current()[1], self._workspace.canvas.frame
            chain = frame.chain_number if frame and step else 0
            RunDialog(self._window, kind, request, step or 0, chain, save).open()
        else:
            save(request)

    def _suggested(self, kind: Format, request: ExportRequest) -> Path:
        path, step = self._workspace.document.path, self._current()[1]
        name = _("exercises") if request.exercises else path.stem if path else request.network.title
        name = suggested_stem(name[:60]) or _("network")
        if request.what_if and not request.exercises:
            name = _("{name}-what-if").format(name=name)
        if kind.name in _FILE_NAMES:
            name = _(_FILE_NAMES[kind.name]).format(name=name)
        elif kind.subject is Subject.MOMENT and step is not None:
            name = _("{name}-step-{step}").format(name=name, step=step)
        if not (folder := remembered_folder(self._store, _FOLDER)):
            folder = path.parent if path else Recent(self._store).folder()
        return folder / (name + kind.endings[0])

    def _ask_where(self, kind: Format, request: ExportRequest) -> None:
        chosen = partial(self._confirm, kind, request)
        ask_file_to_save(self._window, self._suggested(kind, request), _(kind.title), chosen)

    def _confirm(self, kind: Format, request: ExportRequest, chosen: Path) -> None:
        """Ask before replacing any file but `chosen`, which the file dialog has asked about."""
        path = chosen
        if path.suffix.lower() not in kind.endings:
            path = path.with_name(path.name + kind.endings[0])
        targets = {path: kind}
        if kind.subject is Subject.WORKSHEET:
            targets[path.with_stem(_("{name}-key").format(name=path.stem))] = FORMATS["key"]
        write = partial(self._write, request, targets)
        if taken := [each.name for each in targets if each != chosen and os.path.exists(each)]:
            text = _("{file} already exists. Replace it?").format(file=_(", ").join(taken))
            ask(self._window, text, Answer("replace", _("Replace"), write), cancel())
        else:
            write()

    def _write(self, request: ExportRequest, targets: dict[Path, Format]) -> None:
        source = self._workspace.document.path

        def work(progress: Progress) -> str:
            run = Run(request, progress)
            export(run, targets, source)
            return run.caveat() if next(iter(targets.values())).subject is Subject.RESULT else ""

        def written(caveat: str) -> None:
            self._store.setValue(_FOLDER, str(next(iter(targets)).parent))
            text = _("Exported {file}.").format(file=_(", ").join(path.name for path in targets))
            if caveat:
                message(self._window, text, caveat)
            else:
                self._workspace.notify(text)

        self._start(work, written)

    def _copy(self, picture: tuple[QImage, bytes]) -> None:
        # Qt makes the QMimeData: one made in Python can crash the exit.
        QGuiApplication.clipboard().setImage(picture[0])
        if data := QGuiApplication.clipboard().mimeData():
            data.setData("image/png", picture[1])  # or each paste would encode it on this thread
        self._workspace.notify(_("The picture is on the clipboard."))

    def _start(self, work: Callable[[Progress], Any], then: Callable[[Any], None]) -> None:
        job = Job(work, self, (InputError,))
        show_progress(job, self._window, _("Exporting…"))
        job.succeeded.connect(then)
        job.failed.connect(self._explain)

    def _explain(self, error: InputError) -> None:
        message(self._window, _("Nothing was exported."), str(error))


def _image(request: ExportRequest, progress: Progress) -> tuple[QImage, bytes]:

    painted = image(Run(request, progress))
    return painted, encoded(painted)
