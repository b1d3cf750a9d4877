"""The painted scene, kept in pixmaps so that a change repaints only where it happens."""

from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QColor, QPainter, QPixmap, QRegion, QTransform

from mvflow_gui.figure.drawing import Key
from mvflow_gui.figure.items import Layer
from mvflow_gui.figure.shapes import Rect
from mvflow_gui.figure.style import Detail
from mvflow_gui.painting.painter import paint_shapes, qt_rect
from mvflow_gui.ui.canvas.scene import Damage, Scene
from mvflow_gui.ui.canvas.time_budget import TimeBudget

#: The layers of each pixmap, from the bottom. So a halo that comes or goes repaints no text.
_PIXMAP_LAYERS = ((Layer.SHADE, Layer.HALO), (Layer.LINES,), (Layer.NODES, Layer.TEXTS))
_SHAPES_AT_A_TIME = 100
_MOST_AREAS = 40


def _scene_rect(pixels: QRect, view: QTransform) -> Rect:
    area = view.inverted()[0].mapRect(pixels.adjusted(-2, -2, 2, 2).toRectF())
    return Rect(area.left(), area.top(), area.right(), area.bottom())


def _paint_calls(
    scene: Scene, keys: list[Key], layers: tuple[Layer, ...], areas: list[Rect] | None = None
) -> list[Callable[[QPainter], None]]:
    """Calls that together paint these items' layers, and that each take little time."""
    if scene.outline and Layer.HALO not in layers:
        return [partial(scene.outline.paint, layer=layers[0], keys=keys)]
    shapes = scene.shapes_in(keys, layers, areas) if areas else scene.shapes_of(keys, layers)
    return [
        partial(paint_shapes, shapes=shapes[first : first + _SHAPES_AT_A_TIME])
        for first in range(0, len(shapes), _SHAPES_AT_A_TIME)
    ]


class BackingStore:
    """The scene as three pixmaps: halos, lines, and nodes with texts.

    A large scene is painted a time slice at a time, while the last whole picture stays on show.
    """

    def __init__(self, budget: TimeBudget) -> None:
        self._budget = budget
        self._pixmaps: list[QPixmap | None] = []  # None while nothing is painted on it
        self._size, self._view = QSize(), QTransform()
        self._spares: list[QPixmap] = []  # to paint on unseen; a new pixmap is slow to touch
        self._stale = True
        self._dirty: list[tuple[Layer, Rect]] = []
        self._work: Iterator[None] | None = None

    @property
    def busy(self) -> bool:
        """Whether the pixmaps are behind the scene."""
        return self._stale or self._work is not None or bool(self._dirty)

    def invalidate(self, damage: Damage) -> None:
        """Note what `refresh` must paint again."""
        if damage is None:
            self._stale = True
        else:
            self._dirty += damage

    def cancel(self) -> None:
        """Give up any painting that is under way, and let go of its scene."""
        if self._work:
            self._work, self._stale = None, True

    def refresh(self, scene: Scene, view: QTransform, size: QSize, ratio: float) -> None:
        """Bring the pixmaps up to date, as far as the time budget allows.

        `view` maps the scene to the widget, and `ratio` is the device pixel ratio.
        """
        view, size = view * QTransform.fromScale(ratio, ratio), size * ratio
        resized = self._work is None and (self._size != size or self._view != view)
        if self._stale or resized:
            self._stale, self._dirty = False, []
            self._work = self._paint_all(scene, view, size)
        if self._work and not self._budget.finishes(self._work, scene.drawing):
            return
        self._work = None
        dirty, self._dirty = dict.fromkeys(self._dirty), []
        for index, layers in enumerate(_PIXMAP_LAYERS):
            if areas := [area for layer, area in dirty if layer in layers]:
                pixmap = self._pixmaps[index] = self._pixmaps[index] or self._blank(self._size)
                self._paint_areas(scene, pixmap, layers, areas)

    def _paint_all(self, scene: Scene, view: QTransform, size: QSize) -> Iterator[None]:
        yield
        if scene.highlights.detail is Detail.FULL:
            yield from scene.drawing.placement.prepare()
        keys = scene.keys_in([_scene_rect(QRect(0, 0, *size.toTuple()), view)])
        for key in scene.missing(keys):
            yield
            scene.item(key)
        pixmaps: list[QPixmap | None] = [None] * len(_PIXMAP_LAYERS)
        for index, layers in enumerate(_PIXMAP_LAYERS):
            for paint in _paint_calls(scene, keys, layers):
                yield
                pixmap = pixmaps[index] = pixmaps[index] or self._blank(size)
                with QPainter(pixmap) as painter:
                    painter.setTransform(view)
                    paint(painter)
        self._spares += filter(None, self._pixmaps)
        self._pixmaps, self._size, self._view = pixmaps, size, view

    def _spare(self, size: QSize) -> QPixmap | None:
        self._spares = [spare for spare in self._spares if spare.size() == size]
        return self._spares.pop() if self._spares else None

    def _blank(self, size: QSize) -> QPixmap:
        pixmap = self._spare(size) or QPixmap(size)
        pixmap.fill(Qt.GlobalColor.transparent)
        return pixmap

    def _paint_areas(
        self, scene: Scene, pixmap: QPixmap, layers: tuple[Layer, ...], areas: list[Rect]
    ) -> None:
        visible = _scene_rect(pixmap.rect(), self._view)
        areas = [
            Rect(*visible.nearest(area[:2]), *visible.nearest(area[2:]))
            for area in areas
            if area.overlaps(visible)
        ]
        if not areas:
            return
        if len(areas) > _MOST_AREAS:
            areas = [Rect.union(areas)]
        pixels = [
            self._view.mapRect(qt_rect(a)).toAlignedRect().adjusted(-2, -2, 2, 2) for a in areas
        ]
        areas = [_scene_rect(rect, self._view) for rect in pixels]
        for key in scene.missing(keys := scene.keys_in(areas)):
            scene.item(key)
        region = QRegion()
        for rect in pixels:
            region += rect
        # Under a clip, Qt smooths slanted lines a little differently, and that would leave traces.
        scratch = self._spare(self._size) or self._blank(self._size)
        self._spares.append(scratch)
        with QPainter(scratch) as painter:
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Source)
            for rect in pixels:
                painter.fillRect(rect, Qt.GlobalColor.transparent)
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_SourceOver)
            painter.setTransform(self._view)
            for paint in _paint_calls(scene, keys, layers, areas):
                paint(painter)
        with QPainter(pixmap) as painter:
            painter.setCompositionMode(QPainter.CompositionMode.CompositionMode_Source)
            painter.setClipRegion(region)
            painter.drawPixmap(0, 0, scratch)

    def show_on(self, painter: QPainter, view: QTransform, area: QRect, background: str) -> None:
        """Draw the pixmaps. Those of an earlier view are stretched to the present one."""
        painter.save()
        painter.fillRect(area, QColor(background))
        if self.busy:
            painter.setTransform(self._view.inverted()[0] * view)
        else:
            ratio = painter.device().devicePixelRatioF()
            painter.scale(1 / ratio, 1 / ratio)
        for pixmap in filter(None, self._pixmaps):
            painter.drawPixmap(0, 0, pixmap)
        painter.restore()
