"""A label for styled text, whose terms can be pointed at."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QWhatsThisClickedEvent
from PySide6.QtWidgets import QApplication, QSizePolicy, QWidget

from mvflow_gui.lesson.text import Rich, plain
from mvflow_gui.model.network import Ref
from mvflow_gui.ui.style import current_theme
from mvflow_gui.ui.widgets.rich_layout import RichLayout, font_size, sized

_UNDERLINE = 0.9  # how far down a line of text
_THICK_FROM = 30  # pixels of a line's height


def _underline(line_height: float, hovered: bool) -> QPen:
    width, theme = 1 + (line_height >= _THICK_FROM), current_theme()
    if hovered:
        return QPen(QColor(theme.accent), width + 1)
    return QPen(QColor(theme.muted), width, Qt.PenStyle.DotLine)


class PointableText(QWidget):
    """Paints the layouts that a subclass places, and says which term the mouse is over.

    Where it is linked, a click on a term of the glossary sends its window a QWhatsThisClickedEvent.
    """

    pointed = Signal(object)  # a Ref, or None

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._pointed: Ref | None = None
        self._linked = False
        self._left_out = self._hovered = ""  # terms of the glossary
        self.setMouseTracking(True)

    def set_linked(self, linked: bool, leaving_out: str = "") -> None:
        self._linked, self._left_out = linked, leaving_out
        self.update()

    def links(self) -> dict[str, list[QRectF]]:
        """Where each term is first mentioned. To link every mention would clutter the text."""
        found: dict[str, list[QRectF]] = {}
        for layout, corner in self.placed() if self._linked else ():
            for term, areas in layout.links:
                if term not in found and term != self._left_out:
                    found[term] = [area.translated(corner) for area in areas]
        return found

    def _term_at(self, point: QPointF) -> str:
        links = self.links().items()
        return next((term for term, areas in links for area in areas if area.contains(point)), "")

    def _hover(self, term: str) -> None:
        if term != self._hovered:
            self._hovered = term
            shapes = Qt.CursorShape
            self.setCursor(shapes.PointingHandCursor if term else shapes.ArrowCursor)
            self.update()

    def placed(self) -> list[tuple[RichLayout, QPointF]]:
        """The layouts to paint, each with its top left corner."""
        raise NotImplementedError

    def ref_at(self, point: QPointF) -> Ref | None:
        refs = (layout.ref_at(point - corner) for layout, corner in self.placed())
        return next(filter(None, refs), None)

    def point_at(self, ref: Ref | None) -> None:
        if ref != self._pointed:
            self._pointed = ref
            self.pointed.emit(ref)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            for layout, corner in self.placed():
                layout.draw(painter, corner)
            for term, areas in self.links().items():
                for area in areas:
                    painter.setPen(_underline(area.height(), term == self._hovered))
                    y = round(area.top() + _UNDERLINE * area.height())
                    painter.drawLine(round(area.left()) + 1, y, round(area.right()) - 2, y)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (
            term := self._term_at(event.position())
        ):
            QApplication.sendEvent(self.window(), QWhatsThisClickedEvent(term))
        else:
            event.ignore()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.point_at(self.ref_at(event.position()))
        self._hover(self._term_at(event.position()))

    def leaveEvent(self, event: QEvent) -> None:
        self.point_at(None)
        self._hover("")


class RichLabel(PointableText):
    """A label of styled text that wraps. `scale` enlarges the window's font."""

    def __init__(self, parent: QWidget | None = None, scale: float = 1.0) -> None:
        super().__init__(parent)
        self.rich: Rich = ()
        self._colors: Sequence[str] = ()
        self._scale = scale
        self._layouts: tuple[object, dict[float, RichLayout]] = (None, {})
        policy = QSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def set_rich(self, text: Rich, colors: Sequence[str] = ()) -> None:
        if (text, colors) != (self.rich, self._colors):
            self.rich, self._colors = text, colors
            self.setAccessibleName(plain(text))
            self.point_at(None)
            self.updateGeometry()
            self.update()

    def set_scale(self, scale: float) -> None:
        if scale != self._scale:
            self._scale = scale
            self.updateGeometry()
            self.update()

    def text(self) -> str:
        return plain(self.rich)

    def _laid_out(self, width: float) -> RichLayout:
        font = sized(self.font(), font_size(self.font()) * self._scale)
        # Qt's layouts ask about the same few widths a dozen times for each change.
        if self._layouts[0] != (key := (self.rich, self._colors, font, self.width())):
            self._layouts = key, {}
        if width not in (layouts := self._layouts[1]):
            layouts[width] = RichLayout(self.rich, font, self._colors, width)
        return layouts[width]

    def placed(self) -> list[tuple[RichLayout, QPointF]]:
        layout = self._laid_out(self.width())
        return [(layout, QPointF(0, max(0, (self.height() - layout.height) / 2)))]

    def heightForWidth(self, width: int) -> int:
        return math.ceil(self._laid_out(width).height)

    def sizeHint(self) -> QSize:
        layout = self._laid_out(40 * font_size(self.font()))
        return QSize(math.ceil(layout.width) + 2, math.ceil(layout.height))

    def minimumSizeHint(self) -> QSize:
        return QSize(10, self.heightForWidth(100_000))
