"""A tick or a cross, drawn rather than typed, since a font may lack them."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from mvflow_gui.ui.style import current_theme

_TICK = (((-0.8, 0.1), (-0.2, 0.7), (0.9, -0.7)),)
_CROSS = (((-0.7, -0.7), (0.7, 0.7)), ((-0.7, 0.7), (0.7, -0.7)))


def paint_mark(good: bool, painter: QPainter, box: QRectF) -> None:
    """Paint a tick if `good`, and otherwise a cross, in the middle of the box."""
    theme, radius = current_theme(), min(box.width(), box.height() * 0.55) / 2
    pen = QPen(QColor(theme.good if good else theme.bad), radius / 3)
    pen.setCapStyle(Qt.PenCapStyle.RoundCap)
    painter.setPen(pen)
    for stroke in _TICK if good else _CROSS:
        painter.drawPolyline([box.center() + QPointF(x, y) * radius for x, y in stroke])
