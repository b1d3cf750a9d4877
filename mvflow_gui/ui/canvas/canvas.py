"""The canvas widget. Its picture depends on the network, the frame and the marks alone."""

from collections.abc import Iterable
from operator import is_not

from PySide6.QtCore import QPointF, QRectF, Qt, QVariantAnimation
from PySide6.QtGui import QColor, QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent

from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.items import Hit, Part
from mvflow_gui.figure.notes import Marks, Notes
from mvflow_gui.figure.shapes import Rect, Shape
from mvflow_gui.figure.style import Detail, Style
from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.model.network import ConstraintRef, EdgeRef, Network, NodeRef, Point, Ref
from mvflow_gui.painting.fonts import font, measure
from mvflow_gui.painting.painter import paint_shapes, qt_rect
from mvflow_gui.solver.steps import Adjusted, Label, Refusal, Traced
from mvflow_gui.ui.canvas.backing import Backing
from mvflow_gui.ui.canvas.pace import Pace, is_sliced
from mvflow_gui.ui.canvas.scene import Damage, Scene
from mvflow_gui.ui.canvas.tool import Tool
from mvflow_gui.ui.canvas.viewport import Viewport
from mvflow_gui.ui.chores import Chore

_DURATIONS = {Label: 0.8, Refusal: 0.5, Traced: 1.7, Adjusted: 1.9}  # in `animation_ms`
_MOST_RENEWED = 160  # items; more are left to the sliced painting of the whole
# The scales down to which all texts are shown, and the names: for a small network and a large.
_DETAIL_SCALES = {True: (0.27, 0.14), False: (0.5, 0.3)}


class Canvas(Viewport):
    def __init__(self) -> None:
        super().__init__()
        self.network = Network()
        self.frame: Frame | None = None
        self.marks = Marks()
        self.animation_ms = 0
        self.look = Style()
        self._scene: Scene | None = None
        self._pace = Pace()
        self._backing = Backing(self._pace)
        self._tool = self._no_tool = Tool(self)
        self._overlay: list[Shape] = []
        self._hint = ""
        self._dragging = self._provisional = self._fit_waits = self._unshown = False
        self._progress = 1.0
        self._motion = QVariantAnimation(self, startValue=0.0, endValue=1.0)
        self._motion.valueChanged.connect(self._on_motion)
        self._slices = Chore(self._next_slice, self)
        self._retired: list[Scene] = []
        self._retirement = Chore(self._free_retired, self)
        self.view_changed.connect(self._on_view_changed)
        self.setMouseTracking(True)
        self.setMinimumSize(160, 120)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    @property
    def scene(self) -> Scene:
        """Made when wanted, since one edit brings several changes."""
        if self._scene is None:
            drawing = Drawing(self.network, self.look, measure)
            self._scene = Scene(drawing, self._notes(drawing))
        return self._scene

    @property
    def settled(self) -> bool:
        """Nothing is moving, and nothing is left to paint."""
        return self._progress == 1 and not self._backing.busy and not self._unshown

    def bounds(self) -> Rect:
        return self.scene.drawing.bounds

    def _placing(self) -> bool:
        """Whether its bounds and its items are not to be had at once."""
        drawing = self.scene.drawing
        return drawing.geometry.few and drawing.placement.pending and is_sliced(drawing)

    def fit(self) -> None:
        self._fit_waits = self._placing()
        if self._fit_waits:
            self._fitted = True
            self._repaint()
        else:
            super().fit()

    def _notes(self, drawing: Drawing) -> Notes:
        detail = Detail(sum(self.scale >= least for least in _DETAIL_SCALES[drawing.geometry.few]))
        return drawing.notes(self.frame, self.marks, self._progress, detail)

    def _repaint(self, damage: Damage = None) -> None:
        self._pace.note_change()
        if damage is None or self._backing.busy:
            self.update()
        else:
            view, whole = self.view(), self.rect().toRectF()
            for _layer, area in damage:
                pixels = view.mapRect(qt_rect(area)).adjusted(-3, -3, 3, 3)
                self.update((pixels & whole).toAlignedRect())
        self._backing.invalidate(damage)

    def _replace_scene(self, scene: Scene | None) -> None:
        self._repaint()
        if self._scene:  # freeing a large one takes long enough to deserve its own turn
            self._retired.append(self._scene)
            self._retirement.start()
        self._scene = scene

    def _free_retired(self) -> None:
        self._retirement.stop()
        self._retired.clear()

    def _start_afresh(self) -> None:
        self._provisional = False
        self._replace_scene(None)

    def _show_notes(self) -> None:
        if scene := self._scene:
            self._pace.note_change()
            notes = self._notes(scene.drawing)
            if (changed := scene.drawing.differences(scene.notes, notes)) is None:
                self._replace_scene(Scene(scene.drawing, notes))
            else:
                self._repaint(scene.show(notes, changed, 0 if self._placing() else _MOST_RENEWED))

    def _on_view_changed(self) -> None:
        self._show_notes()
        self._repaint()

    def set_network(self, network: Network) -> None:
        old, self.network = self.network, network
        same_problem = network.poses_same_problem(old)
        only_moved = same_problem and old.varieties == network.varieties
        followed = only_moved and sum(map(is_not, old.nodes, network.nodes)) <= _MOST_RENEWED
        if followed and self._scene and (self._dragging or not self._scene.drawing.geometry.few):
            self._provisional = self._scene.drawing.geometry.few
            self._repaint(self._scene.move(network, _MOST_RENEWED))
        else:
            self.frame = self.frame if same_problem else None
            self._start_afresh()

    def set_style(self, style: Style) -> None:
        """Also follows a change of language."""
        refit = (style.view, style.text_scale) != (self.look.view, self.look.text_scale)
        self.look = style
        self.setAccessibleName(_("Network"))
        self._start_afresh()
        if refit and self._fitted:
            self.fit()

    def show_frame(self, frame: Frame | None, animate: bool = False) -> None:
        """Any motion is cut short, so a held key never queues them."""
        self._motion.stop()
        self.frame, self._progress = frame, 1.0
        weight = _DURATIONS.get(type(frame.step), 0) if frame and animate else 0
        if weight and self.animation_ms and self.scene.notes.detail > Detail.OUTLINE:
            self._progress = 0.0
            self._motion.setDuration(round(weight * self.animation_ms))
            self._motion.start()
        self._show_notes()

    def _on_motion(self, progress: float) -> None:
        if self._progress < 1:
            self._progress = progress
            self._show_notes()

    def _set_marks(self, marks: Marks) -> None:
        if marks != self.marks:
            self.marks = marks
            self._show_notes()

    def set_marks(
        self, selected: Iterable[Ref] = (), wrong: Iterable[Ref] = (), shaded: Iterable[Ref] = ()
    ) -> None:
        self._set_marks(
            Marks(frozenset(selected), self.marks.pointed, frozenset(wrong), frozenset(shaded))
        )

    def set_pointed(self, refs: Iterable[Ref]) -> None:
        self._set_marks(self.marks._replace(pointed=frozenset(refs)))

    def set_overlay(self, shapes: Iterable[Shape]) -> None:
        if (shapes := list(shapes)) != self._overlay:
            self._overlay = shapes
            self.update()

    def set_hint(self, text: str) -> None:
        if text != self._hint:
            self._hint = text
            self.setAccessibleDescription(text)
            self.update()

    def set_tool(self, tool: Tool | None) -> None:
        self._tool.cancel()
        self._tool = tool or self._no_tool
        self.unsetCursor()
        self._end_drag()

    def hit(self, position: QPointF) -> Hit | None:
        return self.scene.hit(self.to_scene(position), 1 / self.scale)

    def view_rect(self, ref: Ref, part: Part | None = None, variety: int | None = None) -> QRectF:
        """A node's body, an edge's vector or a constraint's badge, unless `part` says otherwise."""
        drawing, network = self.scene.drawing, self.network
        if isinstance(ref, EdgeRef):
            strand = 2 * network.edge_index[ref.tail, ref.head]
            rect = drawing.placement.vector(strand)
            if part is Part.EDGE:
                rect = Rect.around(drawing.geometry.curve(strand).at(0.04), 2, 2)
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
        drawing = self.scene.drawing
        return drawing.geometry.curve(drawing.key_of(edge)).nearest(point)[1]

    def ensure_visible(self, ref: Ref) -> None:
        area = self.rect().toRectF()
        if self.network.has(ref) and not area.contains(rect := self.view_rect(ref)):
            self.pan_by(area.center() - rect.center())

    def _work_on_picture(self) -> None:
        self._pace.begin_slice()
        drawing = self.scene.drawing
        if self._placing() and not self._pace.finishes(drawing.placement.prepare(), drawing):
            return
        if self._fit_waits and self._fitted:
            super().fit()
        self._fit_waits = False
        self._backing.refresh(self.scene, self.view(), self.size(), self.devicePixelRatioF())

    def _next_slice(self) -> None:
        if self.isVisible():
            self._work_on_picture()
        if not (self.isVisible() and self._backing.busy):
            self._slices.stop()
            self._unshown = self.isVisible()
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = self.look.theme
        if not self._slices.started:
            self._work_on_picture()
        with QPainter(self) as painter:
            self._backing.show_on(painter, self.view(), self.rect(), theme.surface)
            if self._hint:
                painter.setPen(QColor(theme.muted))
                painter.setFont(font(self.font().pixelSize() * 1.15))
                flags = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom
                painter.drawText(
                    self.rect().adjusted(24, 0, -24, -16),
                    flags | Qt.TextFlag.TextWordWrap,
                    self._hint,
                )
            painter.setTransform(self.view())
            paint_shapes(painter, self._overlay)
        self._unshown = False
        if self._backing.busy:
            self._slices.start()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._dragging = event.button() == Qt.MouseButton.LeftButton
        if event.button() == Qt.MouseButton.MiddleButton or not self._tool.press(event):
            super().mousePressEvent(event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if not self._tool.double_click(event):
            self.mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grip is not None or not self._tool.move(event):
            super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        self._tool.release(event)
        self._end_drag()

    def _end_drag(self) -> None:
        """During a drag only what moves is placed. Now everything is, as a fresh opening would."""
        self._dragging = False
        if self._provisional:
            self._start_afresh()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not self._tool.key(event):
            event.ignore()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        self._tool.context_menu(event)
