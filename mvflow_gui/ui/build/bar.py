"""Build mode's part of the top bar."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QHBoxLayout, QPushButton, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.build.words import ADDING, ROLE_NAMES
from mvflow_gui.ui.widgets import button, icon

if TYPE_CHECKING:
    from mvflow_gui.ui.build.mode import BuildMode


def command_button(mode: "BuildMode", name: str, text: str = "") -> QPushButton:
    """A button for a command of the Edit menu. Its tooltip teaches the command's key."""
    menus = mode.workspace.window.menus
    command = menus.commands[name]
    made = button(text or command.text)
    made.setObjectName(name)
    made.setAccessibleName(command.text)
    made.setToolTip(f"{command.text} ({command.keys[0]})" if command.keys else "")
    made.clicked.connect(partial(_run, mode, name))
    return made


def _run(mode: "BuildMode", name: str, _checked: bool = False) -> None:
    mode.workspace.window.menus.run(name)


class BuildBar(QWidget):
    def __init__(self, mode: "BuildMode") -> None:
        super().__init__()
        buttons = [command_button(mode, f"add_{role}", _(ROLE_NAMES[role])) for role in ADDING]
        for adding in buttons:
            adding.setIcon(icon("add"))
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        for control in (*buttons, command_button(mode, "lay_out")):
            control.setFlat(True)
            row.addWidget(control)
        row.addStretch()
