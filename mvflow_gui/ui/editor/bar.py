"""Build mode's part of the top bar."""

from PySide6.QtWidgets import QHBoxLayout, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.editor.words import ADDING, ROLE_NAMES
from mvflow_gui.ui.menus import Menus
from mvflow_gui.ui.widgets import icon


class BuildBar(QWidget):
    """The buttons that add a node of each role, and the one that lays the network out."""

    def __init__(self, menus: Menus) -> None:
        super().__init__()
        buttons = [menus.make_button(f"add_{role}", _(ROLE_NAMES[role])) for role in ADDING]
        for adding in buttons:
            adding.setIcon(icon("add"))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        for control in (*buttons, menus.make_button("lay_out")):
            control.setFlat(True)
            row.addWidget(control)
        row.addStretch()
