"""Shapes on a QPainter."""

from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import groupby
from operator import itemgetter
from typing import Any

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen, QPolygonF

from mvflow_gui.figure.shapes import DASH, Box, Line, Polygon, Rect, Shape, Text
from mvflow_gui.model.network import Point
from mvflow_gui.painting.fonts import font

_font = lru_cache(maxsize=256)(font)


@lru_cache(maxsize=2048)
def _pen(
    color: str | None, width: float = 1, dashed: bool = False, round_ends: bool = False
) -> QPen:
    if color is None:
        return QPen(Qt.PenStyle.NoPen)
    pen = QPen(QColor(color), width)
    pen.setCapStyle(Qt.PenCapStyle.RoundCap if round_ends else Qt.PenCapStyle.FlatCap)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    if dashed:
        pen.setDashPattern(list(DASH))
    return pen


@lru_cache(maxsize=512)
def _brush(color: str | None) -> QBrush:
    brush = QBrush()
    if color:  # to choose among the constructors, PySide would load gradients and images
        brush.setStyle(Qt.BrushStyle.SolidPattern)
        brush.setColor(QColor(color))
    return brush


@lru_cache(maxsize=4096)
def _polygon(points: tuple[Point, ...]) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in points])


def qt_rect(rect: Rect) -> QRectF:
    left, top, right, bottom = rect
    return QRectF(left, top, right - left, bottom - top)


def paint_shapes(painter: QPainter, shapes: Iterable[Shape]) -> None:
    """Paint the shapes in order, under the painter's present transform."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setRenderHint(QPainter.RenderHint.TextAntialiasing)
    painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
    for kind, run in groupby(shapes, type):
        _PAINTERS[kind](painter, run)


def _paint_lines(painter: QPainter, lines: Iterable[Line]) -> None:
    for look, alike in groupby(lines, itemgetter(1, 2, 3, 4)):
        painter.setPen(_pen(*look))
        for line in alike:
            if len(line.points) == 2:
                painter.drawLine(QLineF(*line.points[0], *line.points[1]))
            else:
                painter.drawPolyline(_polygon(line.points))


def _paint_texts(painter: QPainter, texts: Iterable[Text]) -> None:
    pen = face = None
    for text in texts:
        if (wanted := _pen(text.color)) is not pen:
            painter.setPen(pen := wanted)
        if (needed := _font(text.size, text.bold, text.italic)) is not face:
            painter.setFont(face := needed)
        painter.drawText(QPointF(text.x, text.y), text.text)


def _paint_boxes(painter: QPainter, boxes: Iterable[Box]) -> None:
    for (fill, *rim), alike in groupby(boxes, itemgetter(2, 3, 4, 5)):
        painter.setPen(_pen(*rim))
        painter.setBrush(_brush(fill))
        for box in alike:
            painter.drawRoundedRect(qt_rect(box.rect), box.radius, box.radius)


def _paint_polygons(painter: QPainter, polygons: Iterable[Polygon]) -> None:
    painter.setPen(_pen(None))
    for polygon in polygons:
        painter.setBrush(_brush(polygon.fill))
        painter.drawPolygon(_polygon(polygon.points))


_PAINTERS: dict[type, Callable[[QPainter, Iterable[Any]], None]] = {
    Line: _paint_lines,
    Text: _paint_texts,
    Box: _paint_boxes,
    Polygon: _paint_polygons,
}


def paint_fitted(painter: QPainter, shapes: Iterable[Shape], bounds: Rect, target: QRectF) -> None:
    """Paint the shapes so that `bounds` is as large as fits in the middle of `target`."""
    scale = min(target.width() / bounds.width, target.height() / bounds.height)
    painter.save()
    painter.translate(target.center())
    painter.scale(scale, scale)
    painter.translate(-QPointF(*bounds.center))
    paint_shapes(painter, shapes)
    painter.restore()
