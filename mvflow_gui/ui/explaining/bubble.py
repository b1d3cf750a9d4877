"""A box of large text that points at something on the canvas."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPainterPath, QPaintEvent, QPen, QPolygonF
from PySide6.QtWidgets import QWidget

from mvflow_gui.lesson.text import Rich, plain
from mvflow_gui.ui.style import current_theme
from mvflow_gui.ui.widgets.rich_layout import RichLayout, sized

# In font sizes.
_WIDEST, _PADDING, _POINTER = 24, 0.5, 0.55
_MARGIN = 4
_SMALLEST_FONT = 9


class Bubble(QWidget):
    """Stays inside its parent, and lets the mouse through. Unlike a tooltip, it can be large."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self._area = parent
        self._layout = RichLayout((), self.font(), ())
        self._outline, self._corner = QPainterPath(), QPointF()
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()

    def text(self) -> str:
        """Empty while it is hidden."""
        return self.accessibleName() if self.isVisible() else ""

    def show_text(self, text: Rich, colors: Sequence[str], size: float, target: QRectF) -> None:
        """Show the text above or below `target`, in the parent's pixels, without covering it."""
        area = self._area.rect().toRectF().adjusted(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
        above, below = target.top() - area.top(), area.bottom() - target.bottom()
        while True:
            padding, pointer = _PADDING * size, _POINTER * size
            widest = min(_WIDEST * size, area.width() - 2 * padding)
            self._layout = RichLayout(text, sized(self.font(), size), colors, widest)
            box = QRectF(0, 0, self._layout.width + 2 * padding, self._layout.height + padding)
            if box.height() + pointer <= max(above, below) or size <= _SMALLEST_FONT:
                break
            size *= 0.92
        x = target.center().x()
        box.moveLeft(max(area.left(), min(x - box.width() / 2, area.right() - box.width())))
        if box.height() + pointer <= above:
            box.moveBottom(target.top() - pointer)
            tip, base = target.top(), box.bottom() - 1
        else:
            box.moveTop(target.bottom() + pointer)
            tip, base = target.bottom(), box.top() + 1
        foot = max(box.left() + 2 * pointer, min(x, box.right() - 2 * pointer))
        outline, triangle = QPainterPath(), QPainterPath()
        outline.addRoundedRect(box, padding, padding)
        corners = (QPointF(foot - pointer, base), QPointF(x, tip), QPointF(foot + pointer, base))
        triangle.addPolygon(QPolygonF(corners))
        outline = outline.united(triangle)
        self.setGeometry(outline.boundingRect().toAlignedRect().adjusted(-2, -2, 2, 2))
        origin = self.pos().toPointF()
        self._outline = outline.translated(-origin)
        self._corner = box.topLeft() + QPointF(padding, padding / 2) - origin
        self.setAccessibleName(plain(text))
        self.show()
        self.raise_()
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        theme = current_theme()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(theme.accent), 2.5))
            painter.setBrush(QColor(theme.surface))
            painter.drawPath(self._outline)
            self._layout.draw(painter, self._corner)
