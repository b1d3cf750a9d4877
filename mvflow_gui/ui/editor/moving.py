"""Dragging nodes, and vectors along their edges, in any mode."""

from collections.abc import Iterable

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QMouseEvent

from mvflow_gui.figure.shapes import Line
from mvflow_gui.figure.style import View
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.places import move_nodes, move_vectors
from mvflow_gui.model.network import EdgeRef, Network, NodeRef, Point
from mvflow_gui.ui.canvas import Canvas, Part
from mvflow_gui.ui.editor.gesture import Gesture, GestureTool
from mvflow_gui.ui.editor.snapping import Snapper
from mvflow_gui.ui.style import current_theme
from mvflow_gui.ui.workspace import Workspace

_GUIDE_GAP = 34


def place_of(canvas: Canvas, name: str) -> Point:
    """The node's position; if it has none, that at which it is drawn."""
    return canvas.network.node(name).at or canvas.to_place(canvas.view_rect(NodeRef(name)).center())


def _guide(start: Point, end: Point, width: float) -> Line:
    """From one node to the next, in a row or a column, and short of both."""
    dx, dy = (_GUIDE_GAP * ((b > a) - (b < a)) for a, b in zip(start, end, strict=True))
    points = ((start[0] + dx, start[1] + dy), (end[0] - dx, end[1] - dy))
    return Line(points, current_theme().accent, width, dashed=True)


class MoveNodes(Gesture):
    """Dragging nodes. The held one snaps, unless Alt is down, and the others move with it."""

    def __init__(
        self,
        workspace: Workspace,
        origin: Point,
        held: str,
        others: Iterable[str] = (),
        canvas: Canvas | None = None,
    ) -> None:
        super().__init__(workspace, origin, canvas)
        self._held, self._names = held, {held, *others}

    def start(self) -> None:
        self._places = {name: place_of(self.canvas, name) for name in self._names}
        self._snapper = Snapper(self.network, self._names)
        self._shown = self._places[self._held]
        self._start = self.canvas.to_place(self.canvas.to_view(self.origin))

    def update(self, event: QMouseEvent) -> None:
        canvas, (held_x, held_y) = self.canvas, self._places[self._held]
        (x, y), (start_x, start_y) = canvas.to_place(event.position()), self._start
        point = (held_x + x - start_x, held_y + y - start_y)
        guides: list[Point] = []
        if not event.modifiers() & Qt.KeyboardModifier.AltModifier:
            point, guides = self._snapper.snap(point, self.canvas.scale)
        here, others = canvas.stretched(point), map(canvas.stretched, guides)
        canvas.set_overlay(_guide(here, other, 1.5 / canvas.scale) for other in others)
        if point != self._shown:
            self._shown = point
            self.document.preview(self._moved())

    def _moved(self) -> Network:
        (x, y), (held_x, held_y) = self._shown, self._places[self._held]
        places = {name: (a - held_x + x, b - held_y + y) for name, (a, b) in self._places.items()}
        return move_nodes(self.network, places)

    def end(self, event: QMouseEvent) -> None:
        self.document.edit(_("Move nodes"), self.document.network)


class MoveVector(Gesture):
    """Dragging an edge's vector along the edge."""

    def __init__(
        self, workspace: Workspace, origin: Point, edge: EdgeRef, canvas: Canvas | None = None
    ) -> None:
        super().__init__(workspace, origin, canvas)
        self._edge = edge

    def start(self) -> None:
        x, y = self.canvas.to_scene(self.canvas.view_rect(self._edge).center())
        self._offset = (x - self.origin[0], y - self.origin[1])

    def update(self, event: QMouseEvent) -> None:
        x, y = self.canvas.to_scene(event.position())
        share = self.canvas.share_along(self._edge, (x + self._offset[0], y + self._offset[1]))
        self.document.preview(move_vectors(self.network, [self._edge], share))

    def end(self, event: QMouseEvent) -> None:
        self.document.edit(_("Move the vector"), self.document.network)


class MoveTool(GestureTool):
    """The tool of Watch and Practise: drags move nodes and vectors, and clicks are reported."""

    clicked = Signal(object)  # a Hit

    def gesture_for(self, event: QMouseEvent) -> Gesture | None:
        hit, origin = self.canvas.hit(event.position()), self.canvas.to_scene(event.position())
        if self.canvas.drawing_style.view is View.LEVELS:  # there the run places everything
            return None
        if hit and isinstance(hit.ref, NodeRef) and hit.part is not Part.LABEL:
            return MoveNodes(self.workspace, origin, hit.ref.name, canvas=self.canvas)
        # The residual network's numbers place themselves.
        movable = self.canvas.drawing_style.view is not View.RESIDUAL
        if hit and isinstance(hit.ref, EdgeRef) and hit.part is Part.VECTOR and movable:
            return MoveVector(self.workspace, origin, hit.ref, self.canvas)
        return None

    def click(self, event: QMouseEvent) -> None:
        if hit := self.canvas.hit(event.position()):
            self.clicked.emit(hit)
