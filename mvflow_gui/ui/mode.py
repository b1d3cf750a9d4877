"""The two base classes of Build, Watch and Practise: a mode's state, and its user interface.

Imports run one way: a `ModeView` knows its panels, the panels know their `Mode`, and the mode
knows only the `Workspace`. What a mode wants of the window, it asks for by signal.
"""

from collections.abc import Iterable
from typing import NamedTuple, Protocol

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from mvflow_gui.ui.commands import Command
from mvflow_gui.ui.workspace import Workspace


class Mode(QObject):
    """The state and behaviour of one mode. It lasts as long as the window."""

    state_changed = Signal()  # commands should be asked again whether they are enabled
    activation_requested = Signal()  # asks the window to switch to this mode

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.workspace = workspace
        self.active = False

    def enter(self) -> None:
        """Become the active mode, and take over the canvas."""
        self.active = True

    def leave(self) -> None:
        """Give the canvas back, cleared of this mode's tool and marks."""
        self.active = False

    def reset(self) -> None:
        """Start over, because another document has been opened. Called on inactive modes too."""
        raise NotImplementedError

    def step(self, delta: int) -> None:
        """Answer a clicker's key: +1 for Page Down, -1 for Page Up."""
        raise NotImplementedError

    def can_undo(self) -> bool:
        return self.workspace.document.undo_stack.canUndo()

    def can_redo(self) -> bool:
        return self.workspace.document.undo_stack.canRedo()

    def undo(self) -> None:
        self.workspace.document.undo_stack.undo()


class Panels(NamedTuple):
    """A mode's widgets.

    A change of language or theme deletes them and makes new ones. So they hold no state, and
    connect only their own methods to signals that outlive them.
    """

    below: QWidget  # below the canvas
    bar: QWidget  # in the top bar, after the mode buttons
    side: QWidget


class ModeView(Protocol):
    """Makes a mode's panels and commands, in the present language and theme."""

    def make_panels(self) -> Panels: ...

    def commands(self) -> Iterable[Command]:
        """The mode's menu entries, which stay in the menus while it is not active."""
