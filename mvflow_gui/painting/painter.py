"""Shapes on a QPainter."""

from collections.abc import Iterable
from functools import lru_cache

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QPainter, QPen

from mvflow_gui.figure.shapes import DASH, Box, Line, Polygon, Rect, Shape, Text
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


def qt_rect(rect: Rect) -> QRectF:
    left, top, right, bottom = rect
    return QRectF(left, top, right - left, bottom - top)


def paint_shapes(painter: QPainter, shapes: Iterable[Shape]) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setRenderHint(QPainter.RenderHint.TextAntialiasing)
    painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
    pen = face = None
    for shape in shapes:
        if type(shape) is Line:
            if (wanted := _pen(*shape[1:])) is not pen:
                painter.setPen(pen := wanted)
            if len(points := shape.points) == 2:
                painter.drawLine(QLineF(*points[0], *points[1]))
            else:
                painter.drawPolyline([QPointF(x, y) for x, y in points])
        elif type(shape) is Text:
            if (wanted := _pen(shape.color)) is not pen:
                painter.setPen(pen := wanted)
            if (needed := _font(shape.size, shape.bold)) is not face:
                painter.setFont(face := needed)
            painter.drawText(QPointF(shape.x, shape.y), shape.text)
        elif type(shape) is Box:
            if (wanted := _pen(shape.stroke, shape.width, shape.dashed)) is not pen:
                painter.setPen(pen := wanted)
            painter.setBrush(_brush(shape.fill))
            painter.drawRoundedRect(qt_rect(shape.rect), shape.radius, shape.radius)
        elif type(shape) is Polygon:
            painter.setPen(pen := _pen(None))
            painter.setBrush(_brush(shape.fill))
            painter.drawPolygon([QPointF(x, y) for x, y in shape.points])


def paint_fitted(painter: QPainter, shapes: Iterable[Shape], bounds: Rect, target: QRectF) -> None:
    """As large as fits, in the middle of the target."""
    scale = min(target.width() / bounds.width, target.height() / bounds.height)
    painter.save()
    painter.translate(target.center())
    painter.scale(scale, scale)
    painter.translate(-QPointF(*bounds.center))
    paint_shapes(painter, shapes)
    painter.restore()
