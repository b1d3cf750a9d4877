"""Drawing an edge: a drag from one node's rim to another node, or to a free place for a new one."""

from collections.abc import Callable
from math import dist

from PySide6.QtGui import QMouseEvent

from mvflow_gui.model.network import EdgeRef, NodeRef, Point
from mvflow_gui.ui.editor.cues import arrow, node_outline, ring
from mvflow_gui.ui.editor.gesture import Gesture
from mvflow_gui.ui.editor.moving import place_of
from mvflow_gui.ui.editor.snapping import Snapper
from mvflow_gui.ui.workspace import Workspace

_DROP_RADIUS = 62  # a drop this near a node's middle is meant for it
_NEAREST_NEW_NODE = 100


class DrawEdge(Gesture):
    """Dragging out an edge. It ends in `join(edge)`, or `add_node(tail, point)` on a free place."""

    def __init__(
        self,
        workspace: Workspace,
        tail: str,
        join: Callable[[EdgeRef], object],
        add_node: Callable[[str, Point], object],
    ) -> None:
        super().__init__(workspace, workspace.canvas.stretched(place_of(workspace.canvas, tail)))
        self._tail, self._join, self._add_node = tail, join, add_node

    def start(self) -> None:
        self._snapper = Snapper(self.network)

    def _target(self, event: QMouseEvent) -> str | Point | None:
        if not self.canvas.rect().contains(event.position().toPoint()):
            return None
        point, hit = self.canvas.to_scene(event.position()), self.canvas.hit(event.position())
        stretched = self.canvas.stretched
        placed = ((dist(point, stretched(n.at)), n.name) for n in self.network.nodes if n.at)
        gap, name = min(placed, default=(_NEAREST_NEW_NODE, self._tail))
        if hit and isinstance(hit.ref, NodeRef):
            gap, name = 0, hit.ref.name
        if gap >= _NEAREST_NEW_NODE:
            return self._snapper.snap(
                self.canvas.to_place(event.position()), self.canvas.scale
            ).point
        return name if gap <= _DROP_RADIUS and name != self._tail else None

    def update(self, event: QMouseEvent) -> None:
        canvas, target = self.canvas, self._target(event)
        if isinstance(target, str):
            end = canvas.stretched(place_of(canvas, target))
            shapes = [*arrow(self.origin, end, 36), ring(canvas, target)]
        elif target:
            end = canvas.stretched(target)
            shapes = [*arrow(self.origin, end, 30), *node_outline(end)]
        else:
            shapes = arrow(self.origin, canvas.to_scene(event.position()), 0)
        canvas.set_overlay(shapes)

    def end(self, event: QMouseEvent) -> None:
        target = self._target(event)
        if isinstance(target, str):
            self._join(EdgeRef(self._tail, target))
        elif target:
            self._add_node(self._tail, target)
