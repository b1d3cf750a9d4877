"""A gesture is what one drag does. A tool runs one at a time."""

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent

from mvflow_gui.model.network import Point
from mvflow_gui.ui.canvas import Canvas, Tool
from mvflow_gui.ui.workspace import Workspace

_DRAG_DISTANCE = 6  # pixels; a press that moves less is a click


class Gesture:
    """The base class of drags.

    One is made at the press. It starts once the mouse has moved, and then ends or is cancelled.
    """

    def __init__(self, workspace: Workspace, origin: Point, canvas: Canvas | None = None) -> None:
        self.canvas, self.document = canvas or workspace.canvas, workspace.document
        self.origin = origin
        self.network = self.document.committed

    def start(self) -> None:
        """Prepare, now that the press has become a drag."""

    def update(self, event: QMouseEvent) -> None:
        raise NotImplementedError

    def end(self, event: QMouseEvent) -> None:
        raise NotImplementedError

    def cancel(self) -> None:
        self.document.cancel_preview()


class GestureTool(Tool):
    """A tool that tells clicks from drags, and cancels a drag if the document changes."""

    def __init__(self, workspace: Workspace, canvas: Canvas | None = None) -> None:
        """A tool for a `canvas` other than the main one lasts as long as that does."""
        super().__init__(canvas or workspace)
        self.workspace, self.document = workspace, workspace.document
        self.canvas = canvas or workspace.canvas
        self._gesture: Gesture | None = None
        self._pressed_at: QPointF | None = None  # until the press turns into a drag
        self.document.changed.connect(self._on_changed)

    @property
    def dragging(self) -> bool:
        return self._gesture is not None and self._pressed_at is None

    def gesture_for(self, event: QMouseEvent) -> Gesture | None:
        """What a drag from this press would do. None leaves it to the canvas, which pans."""
        raise NotImplementedError

    def click(self, event: QMouseEvent) -> None:
        """Answer a press and release in one place."""

    def hover(self, event: QMouseEvent) -> None:
        """Answer a move with no button held."""

    def press(self, event: QMouseEvent) -> bool:
        was_dragging = self.dragging
        self.cancel()
        if event.button() != Qt.MouseButton.LeftButton:
            return was_dragging
        self._gesture, self._pressed_at = self.gesture_for(event), event.position()
        return self._gesture is not None

    def move(self, event: QMouseEvent) -> bool:
        if not event.buttons() & Qt.MouseButton.LeftButton:
            if self._gesture:  # the release went elsewhere
                self.cancel()
            self.hover(event)
        if self._gesture is None:
            return False
        if self._pressed_at is not None:
            if self._is_click(event):
                return True
            self._pressed_at = None
            self._gesture.start()
        self._gesture.update(event)
        return True

    def release(self, event: QMouseEvent) -> bool:
        if event.button() != Qt.MouseButton.LeftButton:
            return False
        gesture, dragged, clicked = self._gesture, self.dragging, self._is_click(event)
        self._gesture = self._pressed_at = None
        if gesture and dragged:
            self.canvas.set_overlay(())
            gesture.end(event)
        elif clicked:
            self.click(event)
        return dragged or clicked

    def key(self, event: QKeyEvent) -> bool:
        dragging = self.dragging
        if dragging and event.key() == Qt.Key.Key_Escape:
            self.cancel()
        return dragging

    def cancel(self) -> None:
        gesture, dragged = self._gesture, self.dragging
        self._gesture = self._pressed_at = None
        if gesture and dragged:
            self.canvas.set_overlay(())
            gesture.cancel()

    def _is_click(self, event: QMouseEvent) -> bool:
        if self._pressed_at is None:
            return False
        return (event.position() - self._pressed_at).manhattanLength() < _DRAG_DISTANCE

    def _on_changed(self) -> None:
        if self._gesture and self._gesture.network is not self.document.committed:
            self.cancel()
