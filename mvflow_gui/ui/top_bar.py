"""The bar above the canvas."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QButtonGroup, QFrame, QHBoxLayout, QMenu

from mvflow_gui.i18n import _
from mvflow_gui.keys import in_system_keys
from mvflow_gui.ui.widgets import Dropdown, button


def mode_names() -> tuple[str, str, str]:
    """The names of the modes, in the order of their buttons."""
    return _("Build"), _("Watch"), _("Practise")


class TopBar(QFrame):
    """The mode buttons, a place for the active mode's `controls`, and Export and Present."""

    mode_chosen = Signal(int)

    def __init__(self, export_menu: QMenu) -> None:
        super().__init__()
        self.setObjectName("topbar")
        row = QHBoxLayout(self)
        row.setContentsMargins(8, 4, 8, 6)
        row.setSpacing(3)
        self.modes = QButtonGroup(self)
        for index, name in enumerate(mode_names()):
            tab = button(name)
            tab.setCheckable(True)
            tab.setToolTip(in_system_keys(f"Ctrl+{index + 1}"))
            self.modes.addButton(tab, index)
            row.addWidget(tab)
        self.modes.idClicked.connect(self.mode_chosen)
        row.addSpacing(8)
        self.controls = QHBoxLayout()
        row.addLayout(self.controls, 1)
        self.export = Dropdown(_("Export"))
        self.export.setText(_("Export"))
        self.export.setMenu(export_menu)
        self.present = button(_("Present (F5)"))
        self.present.setFlat(True)
        row.addWidget(self.export)
        row.addWidget(self.present)
