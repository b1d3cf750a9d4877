"""Selecting with a rubber band."""

from PySide6.QtGui import QMouseEvent

from mvflow_gui.figure.shapes import Box, Rect
from mvflow_gui.model.network import Point
from mvflow_gui.ui.editor.gesture import Gesture
from mvflow_gui.ui.style import current_theme
from mvflow_gui.ui.workspace import Workspace

_MOST_FOLLOWED = 200  # nodes; in a larger network the selection waits for the release


class RubberBand(Gesture):
    """Dragging a rectangle that selects what it touches, or adds it if `extends`."""

    def __init__(self, workspace: Workspace, origin: Point, extends: bool) -> None:
        super().__init__(workspace, origin)
        self._before = self.document.selection
        self._kept = self._before if extends else frozenset()

    def _area(self, event: QMouseEvent) -> Rect:
        return Rect.through((self.origin, self.canvas.to_scene(event.position())))

    def update(self, event: QMouseEvent) -> None:
        accent, width = current_theme().accent, 1.5 / self.canvas.scale
        if len(self.network.nodes) <= _MOST_FOLLOWED:
            self.end(event)
        self.canvas.set_overlay([Box(self._area(event), 0, None, accent, width, dashed=True)])

    def end(self, event: QMouseEvent) -> None:
        self.document.select(self._kept.union(self.canvas.refs_in(self._area(event))))

    def cancel(self) -> None:
        self.document.select(self._before)
