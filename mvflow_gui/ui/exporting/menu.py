"""The commands of the Export menu. All that they need is imported on first use."""

from collections.abc import Callable, Iterator
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from mvflow_gui.i18n import _
from mvflow_gui.solver.options import Options
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.workspace import Workspace

if TYPE_CHECKING:
    from mvflow_gui.ui.exporting.controller import ExportController

    pass

#: The run's options, and the step that is being watched, if any.
Current = Callable[[], tuple[Options, int | None]]


class ExportMenu(QObject):
    """Declares the Export menu's commands, and passes them to the `ExportController`."""

    def __init__(self, workspace: Workspace, current: Current) -> None:
        super().__init__(workspace)
        self._workspace, self._current = workspace, current

    @cached_property
    def _controller(self) -> "ExportController":
        from mvflow_gui.ui.exporting.controller import ExportController

        return ExportController(self._workspace, self._current)

    def _has_nodes(self) -> bool:
        return bool(self._workspace.document.network.nodes)

    def _begin(self, name: str) -> None:
        self._controller.begin(name)

    def commands(self) -> Iterator[Command]:
        def command(name: str, text: str, group: str) -> Command:
            run = partial(self._begin, name)
            return Command(f"export_{name}", text, run, Menu.EXPORT, (), group, "", self._has_nodes)

        yield command("clipboard", _("Copy this picture"), "moment")._replace(
            keys=("Ctrl+Shift+C",)
        )
        yield command("png", _("This picture as PNG…"), "moment")
        yield command("svg", _("This picture as SVG…"), "moment")
        yield command("tikz", _("This picture as TikZ…"), "moment")
        yield command("slides", _("The run as PDF slides…"), "run")
        yield command("gif", _("The run as an animated GIF…"), "run")
        yield command("html", _("The run as a web page…"), "run")
        worksheet = partial(self._begin, "worksheet")
        yield Command("export_worksheet", _("Worksheet and answer key…"), worksheet, Menu.EXPORT)
        yield command("graphml", _("The problem as GraphML…"), "data")
        yield command("dot", _("The problem as Graphviz DOT…"), "data")
        yield command("xlsx", _("The problem as an Excel workbook…"), "data")
        yield command("lp", _("The linear program as an LP file…"), "data")
        yield command("flows", _("The final flows as CSV…"), "data")
        yield command("chains", _("The chains as CSV…"), "data")
