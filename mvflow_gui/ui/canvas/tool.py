"""What a mode does with the mouse and the keys on the canvas."""

from PySide6.QtCore import QObject
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent


class Tool(QObject):
    """The base class of the canvas's event handlers.

    Each method returns whether it has handled the event. An unhandled drag pans.
    """

    def press(self, event: QMouseEvent) -> bool:
        return False

    def move(self, event: QMouseEvent) -> bool:
        return False

    def release(self, event: QMouseEvent) -> bool:
        return False

    def double_click(self, event: QMouseEvent) -> bool:
        """Handle a double click. If unhandled, it counts as another press."""
        return False

    def key(self, event: QKeyEvent) -> bool:
        return False

    def context_menu(self, event: QContextMenuEvent) -> bool:
        return False

    def cancel(self) -> None:
        """Give up any gesture that is under way."""
