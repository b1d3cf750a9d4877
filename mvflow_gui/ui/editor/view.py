"""Assembles Build mode's panels and commands."""

from collections.abc import Iterable

from PySide6.QtWidgets import QVBoxLayout, QWidget

from mvflow_gui.ui.commands import Command
from mvflow_gui.ui.editor.admission import AdmissionCard
from mvflow_gui.ui.editor.bar import BuildBar
from mvflow_gui.ui.editor.commands import BuildCommands
from mvflow_gui.ui.editor.constraints_card import ConstraintsCard
from mvflow_gui.ui.editor.field_style import field_style_sheet
from mvflow_gui.ui.editor.mode import BuildMode
from mvflow_gui.ui.editor.problems_card import ProblemsCard
from mvflow_gui.ui.editor.selection_card import SelectionCard
from mvflow_gui.ui.mode import Panels


def _panel(*widgets: tuple[QWidget, int]) -> QWidget:
    """A column of widgets, each with its stretch, under the editor's style sheet."""
    panel = QWidget()
    panel.setStyleSheet(field_style_sheet())
    column = QVBoxLayout(panel)
    column.setContentsMargins(0, 0, 0, 0)
    column.setSpacing(8)
    for widget, stretch in widgets:
        column.addWidget(widget, stretch)
    return panel


class BuildView:
    """The `ModeView` of Build."""

    def __init__(self, mode: BuildMode) -> None:
        self._mode = mode

    def make_panels(self) -> Panels:
        mode = self._mode
        return Panels(
            _panel((AdmissionCard(mode), 0)),
            _panel((BuildBar(mode.workspace.menus), 0)),
            _panel((SelectionCard(mode), 0), (ConstraintsCard(mode), 3), (ProblemsCard(mode), 2)),
        )

    def commands(self) -> Iterable[Command]:
        return BuildCommands(self._mode)
