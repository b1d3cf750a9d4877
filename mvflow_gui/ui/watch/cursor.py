"""Choosing a node, an edge or a constraint on the canvas with the keyboard."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QKeyEvent

from mvflow_gui.model.network import Ref
from mvflow_gui.ui.watch.interaction import Interaction
from mvflow_gui.ui.watch.mode import WatchMode

_MOVES: dict[int, int] = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1}
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_KEY_EVENTS = (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress)


class KeyCursor(QObject):
    """While its interaction lasts, Up and Down move a highlight, and Enter chooses what has it.

    A key that `types` chooses too, and is passed on as the beginning of what is typed.
    """

    moved = Signal()
    chosen = Signal(object, str)  # the Ref, and any typed character

    def __init__(
        self,
        mode: WatchMode,
        owner: Interaction,
        targets: Callable[[], Sequence[Ref]],
        types: str = "",
    ) -> None:
        super().__init__(mode)
        self._mode, self._owner, self._targets, self._types = mode, owner, targets, types
        self.ref: Ref | None = None
        mode.workspace.canvas.installEventFilter(self)

    def move_to(self, ref: Ref | None) -> None:
        self.ref = ref
        self.moved.emit()
        self._mode.workspace.point_at(ref)
        if ref:
            self._mode.workspace.canvas.ensure_visible(ref)

    def move(self, by: int) -> None:
        if targets := self._targets():
            at = targets.index(self.ref) + by if self.ref in targets else min(by, 0)
            self.move_to(targets[at % len(targets)])

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() not in _KEY_EVENTS or self._mode.interaction is not self._owner:
            return False
        assert isinstance(event, QKeyEvent)
        typed = event.text() if self.ref and event.text() in self._types else ""
        plain = not event.modifiers() & Qt.KeyboardModifier.ControlModifier
        if not (plain and (typed or event.key() in (*_MOVES, *_ENTER))):
            return False
        event.accept()  # which keeps the key from the window's commands
        if event.type() == QEvent.Type.KeyPress:
            if event.key() in _MOVES:
                self.move(_MOVES[event.key()])
            elif self.ref:
                self.chosen.emit(self.ref, typed)
        return True
