"""A network on the screen. Its picture depends on the network, the frame and the marks alone."""

from collections.abc import Iterable
from operator import is_not

from PySide6.QtCore import QPointF, Qt, QVariantAnimation
from PySide6.QtGui import QPainter, QPaintEvent

from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.highlights import Highlights, Marks
from mvflow_gui.figure.shapes import Rect
from mvflow_gui.figure.style import Detail, Style, View
from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.model.network import Network, Point, Ref
from mvflow_gui.painting.fonts import measure
from mvflow_gui.painting.painter import qt_rect
from mvflow_gui.ui.canvas.backing_store import BackingStore
from mvflow_gui.ui.canvas.scene import Damage, Scene
from mvflow_gui.ui.canvas.time_budget import TimeBudget, is_sliced
from mvflow_gui.ui.canvas.viewport import Viewport
from mvflow_gui.ui.idle import IdleTask

_MOST_REMADE = 160  # items; more are left to the sliced painting of the whole
# The scales down to which all texts are shown, and the names: for a small network and a large.
_DETAIL_SCALES = {True: (0.27, 0.14), False: (0.5, 0.3)}


class SceneView(Viewport):
    """Draws a network with a frame of its run and the user's marks, and animates a step."""

    def __init__(self) -> None:
        super().__init__()
        self.network = Network()
        self.frame: Frame | None = None
        self.marks = Marks()
        self.animation_ms = 0
        self.drawing_style = Style()
        self._scene: Scene | None = None
        self._shared_bounds: Rect | None = None
        self._budget = TimeBudget()
        self._backing_store = BackingStore(self._budget)
        self._dragging = self._placed_partly = False
        self._fit_pending = False  # for the texts to be placed
        self._awaits_paint = False  # the picture is finished, and not on the screen yet
        self._progress = 1.0
        self._motion = QVariantAnimation(self, startValue=0.0, endValue=1.0)
        self._motion.valueChanged.connect(self._on_motion)
        self._slices = IdleTask(self._next_slice, self)
        self.view_changed.connect(self._on_view_changed)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)

    @property
    def scene(self) -> Scene:
        """The scene, made on first use, since one edit may discard it several times."""
        if self._scene is None:
            self._scene = self._scene_of(Drawing(self.network, self.drawing_style, measure))
        return self._scene

    def _scene_of(self, drawing: Drawing) -> Scene:
        drawing = drawing.for_frame(self.frame, self._progress)
        return Scene(drawing, self._highlights(drawing))

    @property
    def is_idle(self) -> bool:
        """Whether nothing is moving and nothing is left to paint."""
        return self._progress == 1 and not self._backing_store.busy and not self._awaits_paint

    def bounds(self) -> Rect:
        return self._shared_bounds or self.scene.drawing.bounds

    def stretched(self, place: Point) -> Point:
        """Where in the scene a node of this position is drawn."""
        across, down = self.drawing_style.stretch
        return place[0] * across, place[1] * down

    def to_place(self, position: QPointF) -> Point:
        """The position that a node needs in order to be drawn at this point of the widget."""
        (x, y), (across, down) = self.to_scene(position), self.drawing_style.stretch
        return x / across, y / down

    def _placing(self) -> bool:
        """Whether the texts are still being placed, a time slice at a time."""
        drawing = self.scene.drawing
        return drawing.geometry.few and drawing.placement.pending and is_sliced(drawing)

    def refit(self) -> None:
        self._fit_pending = not self.isVisible() or self._placing()
        if self._fit_pending:
            self._fitted = True
            self._repaint()
        else:
            super().refit()

    def _highlights(self, drawing: Drawing) -> Highlights:
        scales = _DETAIL_SCALES[drawing.geometry.few]
        if drawing.style.view is View.LEVELS:  # its axis is drawn with the names
            scales = scales[0], _DETAIL_SCALES[True][1]
        detail = Detail(sum(self.scale >= least for least in scales))
        return drawing.highlights(self.frame, self.marks, self._progress, detail)

    def _repaint(self, damage: Damage = None) -> None:
        if damage == []:
            return
        self._budget.note_change()
        if damage is None or self._backing_store.busy:
            self.update()
        else:
            view, whole = self.view(), self.rect().toRectF()
            for _layer, area in damage:
                pixels = view.mapRect(qt_rect(area)).adjusted(-3, -3, 3, 3)
                self.update((pixels & whole).toAlignedRect())
        self._backing_store.invalidate(damage)

    def _discard_scene(self) -> None:
        self._placed_partly = False
        self._scene = None
        self._repaint()

    def _show_highlights(self) -> None:
        if scene := self._scene:
            highlights = self._highlights(scene.drawing)
            drawing = scene.drawing.for_frame(self.frame, self._progress)
            changed = drawing.differences(scene.highlights, highlights)
            if changed is not None and drawing is not scene.drawing:
                # Texts and detours depend on every node's place; plain edges only on their ends.
                plain = highlights.detail is Detail.PLAIN and not drawing.geometry.few
                moved = drawing.moved_since(scene.drawing) if plain else None
                changed = None if moved is None else changed | moved
                scene.drawing = drawing
            if changed is None:
                self._scene = Scene(drawing, highlights)
                self._repaint()
            else:
                self._repaint(
                    scene.show(highlights, changed, 0 if self._placing() else _MOST_REMADE)
                )

    def _on_view_changed(self) -> None:
        self._show_highlights()
        self._repaint()

    def set_network(self, network: Network) -> None:
        """Show another network. If only a few nodes have moved, only they are redrawn."""
        old, self.network = self.network, network
        same_problem = network.poses_same_problem(old)
        only_moved = same_problem and old.varieties == network.varieties
        followed = only_moved and sum(map(is_not, old.nodes, network.nodes)) <= _MOST_REMADE
        if same_problem and self.drawing_style.view is View.LEVELS:
            self._discard_scene()
        elif followed and self._scene and (self._dragging or not self._scene.drawing.geometry.few):
            self._placed_partly = self._scene.drawing.geometry.few
            self._repaint(self._scene.move(network, _MOST_REMADE))
        else:
            self.frame = self.frame if same_problem else None
            self._discard_scene()

    def set_style(self, style: Style) -> None:
        """Redraw in this style, and in the present language. The stretch stays as it is."""
        self.drawing_style = style._replace(stretch=self.drawing_style.stretch)
        self.setAccessibleName(_("Network"))
        self._discard_scene()

    def take_fitted(self, drawing: Drawing, shared_bounds: Rect | None = None) -> None:
        """Take a stretched drawing of its network. Canvases that share bounds are fitted alike."""
        self._shared_bounds = shared_bounds
        if drawing.style != self.drawing_style:
            self.drawing_style = drawing.style
            self._discard_scene()
            self._scene = self._scene_of(drawing)

    def show_frame(self, frame: Frame | None, animate: bool = False) -> None:
        """Show a frame, or the bare network. It cuts any animation short, so none queue up."""
        self._motion.stop()
        self.frame, self._progress = frame, 1.0
        weight = frame.step.pace.motion if frame and frame.step and animate else 0
        if weight and self.animation_ms and self.scene.highlights.detail > Detail.OUTLINE:
            self._progress = 0.0
            self._motion.setDuration(round(weight * self.animation_ms))
            self._motion.start()
        self._show_highlights()

    def _on_motion(self, progress: float) -> None:
        if self._progress < 1:
            self._progress = progress
            self._show_highlights()

    def _set_marks(self, marks: Marks) -> None:
        if marks != self.marks:
            self.marks = marks
            self._show_highlights()

    def set_marks(
        self, selected: Iterable[Ref] = (), wrong: Iterable[Ref] = (), shaded: Iterable[Ref] = ()
    ) -> None:
        """Replace the marks for what is selected, what is wrong, and one side of a cut."""
        self._set_marks(
            Marks(frozenset(selected), self.marks.pointed, frozenset(wrong), frozenset(shaded))
        )

    def set_pointed(self, refs: Iterable[Ref]) -> None:
        """Highlight what the mouse points at in a panel."""
        self._set_marks(self.marks._replace(pointed=frozenset(refs)))

    def set_dragging(self, dragging: bool) -> None:
        """During a drag, only the texts that move are placed anew. After it, all are."""
        self._dragging = dragging
        if self._placed_partly and not dragging:
            self._discard_scene()

    def _work_on_picture(self) -> None:
        self._budget.begin_slice()
        drawing = self.scene.drawing
        if self._placing() and not self._budget.finishes(drawing.placement.prepare(), drawing):
            return
        if self._fit_pending and self._fitted:
            super().refit()
        self._fit_pending = False
        self._backing_store.refresh(self.scene, self.view(), self.size(), self.devicePixelRatioF())

    def _next_slice(self) -> None:
        if self.isVisible():
            self._work_on_picture()
        if not (self.isVisible() and self._backing_store.busy):
            self._slices.stop()
            self._awaits_paint = self.isVisible()
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self._slices.started:
            self._work_on_picture()
        with QPainter(self) as painter:
            self._backing_store.show_on(
                painter, self.view(), self.rect(), self.drawing_style.theme.surface
            )
        self._awaits_paint = False
        if self._backing_store.busy:
            self._slices.start()
