"""The hairlines and dots of a network seen from afar, kept in Qt's types and sorted by colour."""

from collections import defaultdict
from typing import Any

from PySide6.QtCore import QLineF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from mvflow_gui.figure.drawing import Key
from mvflow_gui.figure.items import Item, Layer
from mvflow_gui.figure.shapes import Box, Line
from mvflow_gui.painting.painter import qt_rect


class Outline:
    """Paints a far zoomed-out network with one pen for each colour.

    A jump in the run repaints thousands of lines, which is too many to go shape by shape.
    """

    def __init__(self) -> None:
        self._lines: dict[str, dict[Key, QLineF]] = defaultdict(dict)
        self._dots: dict[str, dict[Key, QRectF]] = defaultdict(dict)
        self._group_of: dict[Key, dict[Key, Any]] = {}  # which of those holds it
        self._endpoints: dict[Key, object] = {}  # of lines: a step changes only their colours

    def put(self, key: Key, item: Item) -> None:
        """Add an item's line or dot, or replace it."""
        ready = self._group_of.pop(key, {}).pop(key, None)
        if lines := item.shapes.get(Layer.LINES):
            (line,) = lines
            assert isinstance(line, Line)
            if self._endpoints.get(key) != line.points or ready is None:
                self._endpoints[key], ready = line.points, QLineF(*line.points[0], *line.points[1])
            self._group_of[key] = self._lines[line.color]
            self._group_of[key][key] = ready
        elif dots := item.shapes.get(Layer.NODES):
            (dot,) = dots
            assert isinstance(dot, Box) and dot.fill
            self._group_of[key] = self._dots[dot.fill]
            self._group_of[key][key] = qt_rect(dot.rect)

    def paint(self, painter: QPainter, layer: Layer, keys: list[Key]) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        if layer is Layer.LINES:
            for color, lines in sorted(self._lines.items(), reverse=True):
                painter.setPen(QPen(QColor(color), 0))
                painter.drawLines([lines[key] for key in keys if key in lines])
        else:
            painter.setPen(Qt.PenStyle.NoPen)
            for color, dots in sorted(self._dots.items()):
                painter.setBrush(QColor(color))
                for dot in [dots[key] for key in keys if key in dots]:
                    painter.drawEllipse(dot)
