"""The painted scene, kept in a pixmap so that a change repaints only where it happens."""

from collections.abc import Iterator
from time import perf_counter

from PySide6.QtCore import QRect, QSize
from PySide6.QtGui import QColor, QPainter, QPixmap, QRegion, QTransform

from mvflow_gui.figure.items import in_paint_order
from mvflow_gui.figure.shapes import Rect
from mvflow_gui.painting.painter import paint_shapes, qt_rect
from mvflow_gui.ui.canvas.scene import Scene

_SLICE = 0.03  # seconds
_ITEMS_AT_A_TIME, _SHAPES_AT_A_TIME = 20, 200
_UNSLICED_EDGES = 80
_MOST_AREAS = 40


def _scene_rect(pixels: QRect, view: QTransform) -> Rect:
    area = view.inverted()[0].mapRect(pixels.adjusted(-2, -2, 2, 2).toRectF())
    return Rect(area.left(), area.top(), area.right(), area.bottom())


class Backing:
    """A large scene is painted a slice at a time, while the last whole picture stays on show."""

    def __init__(self) -> None:
        self._pixmap, self._view = QPixmap(), QTransform()
        self._scratch = QPixmap()
        self._stale = True
        self._dirty: list[Rect] = []
        self._work: Iterator[None] | None = None

    @property
    def busy(self) -> bool:
        return self._stale or self._work is not None or bool(self._dirty)

    def invalidate(self, areas: list[Rect] | None = None) -> None:
        if areas is None:
            self._stale = True
        else:
            self._dirty += areas

    def refresh(self, scene: Scene, view: QTransform, size: QSize, ratio: float) -> None:
        """`view` maps the scene to the widget; `ratio` is the screen's pixels to each of those."""
        view, size = view * QTransform.fromScale(ratio, ratio), size * ratio
        resized = self._work is None and (self._pixmap.size() != size or self._view != view)
        if self._stale or resized:
            self._stale, self._dirty = False, []
            self._work = self._paint_all(scene, view, size)
        if self._work:
            deadline = perf_counter() + _SLICE
            for _slice in self._work:
                if len(scene.drawing.network.edges) > _UNSLICED_EDGES and perf_counter() > deadline:
                    return
            self._work = None
        if self._dirty:
            self._paint_areas(scene)

    def _paint_all(self, scene: Scene, view: QTransform, size: QSize) -> Iterator[None]:
        items = []
        for count, key in enumerate(
            scene.keys_in([_scene_rect(QRect(0, 0, *size.toTuple()), view)])
        ):
            items.append(scene.item(key))
            if count % _ITEMS_AT_A_TIME == 0:
                yield
        shapes, pixmap = in_paint_order(items), QPixmap(size)
        pixmap.fill(QColor(scene.drawing.style.theme.surface))
        for first in range(0, len(shapes), _SHAPES_AT_A_TIME):
            yield
            with QPainter(pixmap) as painter:
                painter.setTransform(view)
                paint_shapes(painter, shapes[first : first + _SHAPES_AT_A_TIME])
        self._pixmap, self._view = pixmap, view

    def _paint_areas(self, scene: Scene) -> None:
        areas, self._dirty = list(dict.fromkeys(self._dirty)), []
        visible = _scene_rect(self._pixmap.rect(), self._view)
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
        shapes = scene.shapes_in([_scene_rect(rect, self._view) for rect in pixels])
        region = QRegion()
        for rect in pixels:
            region += rect
        # Under a clip, Qt smooths slanted lines a little differently, and that would leave traces.
        if self._scratch.size() != self._pixmap.size():
            self._scratch = self._pixmap.copy()
        with QPainter(self._scratch) as painter:
            for rect in pixels:
                painter.fillRect(rect, QColor(scene.drawing.style.theme.surface))
            painter.setTransform(self._view)
            paint_shapes(painter, shapes)
        with QPainter(self._pixmap) as painter:
            painter.setClipRegion(region)
            painter.drawPixmap(0, 0, self._scratch)

    def show_on(self, painter: QPainter, view: QTransform, area: QRect, background: str) -> None:
        """The picture may be of an earlier view; it is then stretched to the present one."""
        painter.save()
        if self.busy:
            painter.fillRect(area, QColor(background))
            painter.setTransform(self._view.inverted()[0] * view)
        else:
            ratio = painter.device().devicePixelRatioF()
            painter.scale(1 / ratio, 1 / ratio)
        painter.drawPixmap(0, 0, self._pixmap)
        painter.restore()
