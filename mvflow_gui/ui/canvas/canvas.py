"""The canvas: what is where on it, and the tool that has its mouse and keys."""

from collections.abc import Iterable

from PySide6.QtCore import QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QHideEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
)

from mvflow_gui.figure.items import Hit, Part
from mvflow_gui.figure.shapes import Rect, Shape
from mvflow_gui.model.network import ConstraintRef, EdgeRef, NodeRef, Point, Ref
from mvflow_gui.painting.fonts import font
from mvflow_gui.painting.painter import paint_shapes, qt_rect
from mvflow_gui.ui.canvas.scene_view import SceneView
from mvflow_gui.ui.canvas.tool import Tool


class Canvas(SceneView):
    """A `SceneView` that knows what is where, and hands the mouse and keys to a `Tool`.

    It is no QGraphicsView. The picture is the figure's list of plain shapes, which the exports
    paint too, and a step repaints only what it changed. Graphics items would be a second copy of
    that picture, with one Python object and one call from Qt for each of thousands of edges.
    """

    drag_changed = Signal(bool)  # the left button has gone down, or the drag is over

    def __init__(self) -> None:
        super().__init__()
        self._tool = self._no_tool = Tool(self)
        self._overlay: list[Shape] = []
        self._hint = ""
        self.setMouseTracking(True)
        self.setMinimumSize(160, 120)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def set_overlay(self, shapes: Iterable[Shape]) -> None:
        """Draw these shapes, in scene coordinates, over the picture."""
        if (shapes := list(shapes)) != self._overlay:
            self._overlay = shapes
            self.update()

    def set_hint(self, text: str) -> None:
        """Show a line of advice at the bottom; an empty text removes it."""
        if text != self._hint:
            self._hint = text
            self.setAccessibleDescription(text)
            self.update()

    def set_tool(self, tool: Tool | None) -> None:
        self._tool.cancel()
        self._tool = tool or self._no_tool
        self.unsetCursor()
        self._announce_drag(False)

    def _announce_drag(self, dragging: bool) -> None:
        self.set_dragging(dragging)
        self.drag_changed.emit(dragging)

    def hit(self, position: QPointF) -> Hit | None:
        """What is drawn at this position of the widget, if anything."""
        return self.scene.hit(self.to_scene(position), 1 / self.scale)

    def view_rect(self, ref: Ref, part: Part | None = None, variety: int | None = None) -> QRectF:
        """Where a node, an edge's vector or a constraint's badge is, in the widget's pixels.

        `part` chooses another part of it, and `variety` one of a node's chips.
        """
        drawing, network = self.scene.drawing, self.network
        if isinstance(ref, EdgeRef):
            path = drawing.key_of(ref)
            rect = drawing.placement.vector(path)
            if part is Part.EDGE:
                rect = Rect.around(drawing.geometry.curve(path).at(0.04), 2, 2)
        elif isinstance(ref, NodeRef):
            body = drawing.geometry.body(node := network.node_index[ref.name])
            rect = drawing.placement.label(node) if part is Part.LABEL else body.rect
            if part is Part.CHIP and body.chips:
                rect = body.chips[variety or 0]
            elif part is Part.RIM:
                rect = Rect.around((rect.center[0], rect.top + 1), 2, 2)
        else:
            return self._badge_rect(ref)
        return self.view().mapRect(qt_rect(rect))

    def _badge_rect(self, ref: ConstraintRef) -> QRectF:
        on = self.network.constraints[ref.position].on
        spots = self.scene.item(self.scene.drawing.key_of(on)).spots
        rect = next((rect for rect, hit in spots if hit.ref == ref), None)
        return self.view().mapRect(qt_rect(rect)) if rect else self.view_rect(on)

    def refs_in(self, area: Rect) -> list[Ref]:
        """The nodes that the area touches, and the edges between them."""
        body = self.scene.drawing.geometry.body
        names = {
            n.name: None for i, n in enumerate(self.network.nodes) if body(i).rect.overlaps(area)
        }
        edges = (
            edge.ref for edge in self.network.edges if edge.tail in names and edge.head in names
        )
        return [*map(NodeRef, names), *edges]

    def share_along(self, edge: EdgeRef, point: Point) -> float:
        """How far along the edge, from 0 to 1, its nearest point to `point` lies."""
        drawing = self.scene.drawing
        return drawing.geometry.curve(drawing.key_of(edge)).nearest(point)[1]

    def ensure_visible(self, ref: Ref) -> None:
        """Pan, if need be, so that this is in view."""
        area = self.rect().toRectF()
        if self.network.has(ref) and not area.contains(rect := self.view_rect(ref)):
            self.pan_by(area.center() - rect.center())

    def hideEvent(self, event: QHideEvent) -> None:
        # Unfinished painting is a reference cycle, which would outlive a deleted canvas.
        self._backing_store.cancel()

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        with QPainter(self) as painter:
            if self._hint:
                painter.setPen(QColor(self.drawing_style.theme.muted))
                painter.setFont(font(self.font().pixelSize() * 1.15))
                flags = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom
                painter.drawText(
                    self.rect().adjusted(24, 0, -24, -16),
                    flags | Qt.TextFlag.TextWordWrap,
                    self._hint,
                )
            painter.setTransform(self.view())
            paint_shapes(painter, self._overlay)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._announce_drag(event.button() == Qt.MouseButton.LeftButton)
        if event.button() == Qt.MouseButton.MiddleButton or not self._tool.press(event):
            super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if not self._tool.double_click(event):
            self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pan_from is not None or not self._tool.move(event):
            super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        self._tool.release(event)
        self._announce_drag(False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not self._tool.key(event):
            event.ignore()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self._tool.context_menu(event)
