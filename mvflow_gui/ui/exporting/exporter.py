"""The commands of the Export menu."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QObject
from PySide6.QtGui import QGuiApplication

from mvflow_gui.i18n import _
from mvflow_gui.solver.options import Options
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.workspace import Workspace


class Exporter(QObject):
    def __init__(
        self, workspace: Workspace, current: Callable[[], tuple[Options, int | None]]
    ) -> None:
        super().__init__(workspace)
        self._workspace, self._current = workspace, current

    def commands(self) -> Iterable[Command]:
        yield Command("copy_picture", _("&Copy picture"), self._copy, Menu.EXPORT)

    def _copy(self) -> None:
        QGuiApplication.clipboard().setPixmap(self._workspace.canvas.grab())
