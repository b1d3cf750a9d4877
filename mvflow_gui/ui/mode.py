"""What Build, Watch and Practise have in common."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from mvflow_gui.ui.commands import Command


class Mode(QObject):
    """A mode lasts as long as the window. Its panels do not: a change of language or theme deletes
    them and asks for new ones, so they hold no state, and connect only methods of their own.
    """

    state_changed = Signal()  # commands should be asked again whether they are enabled
    wants_showing = Signal()  # asks the window to switch to this mode

    active = False

    def make_below(self) -> QWidget:
        raise NotImplementedError

    def make_bar(self) -> QWidget:
        raise NotImplementedError

    def make_side(self, parent: QWidget | None) -> QWidget:
        """Qt styles every widget again when it gets a parent, so the panel is born with one."""
        raise NotImplementedError

    def commands(self) -> Iterable[Command]:
        """Asked anew with the panels. They are in the menus whichever mode is active."""
        return ()

    def enter(self) -> None:
        """Take over the canvas."""
        self.active = True

    def leave(self) -> None:
        self.active = False
