"""What stands beside the canvas: the selection, the constraints and the problems."""

from typing import TYPE_CHECKING

from PySide6.QtWidgets import QVBoxLayout, QWidget

from mvflow_gui.ui.build.constraints_card import ConstraintsCard
from mvflow_gui.ui.build.problems_card import ProblemsCard
from mvflow_gui.ui.build.selection_card import SelectionCard

if TYPE_CHECKING:
    from mvflow_gui.ui.build.mode import BuildMode


class SidePanel(QWidget):
    def __init__(self, mode: "BuildMode") -> None:
        super().__init__()
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(8)
        column.addWidget(SelectionCard(mode))
        column.addWidget(ConstraintsCard(mode), 3)
        column.addWidget(ProblemsCard(mode), 2)
