"""A label for styled text, whose terms can be pointed at."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QEvent, QPointF, QSize, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from mvflow_gui.lesson.text import Rich, plain
from mvflow_gui.model.network import Ref
from mvflow_gui.ui.widgets.rich_layout import RichLayout, font_size, sized


class PointableText(QWidget):
    """Paints the layouts that a subclass places, and says which term the mouse is over."""

    pointed = Signal(object)  # a Ref, or None

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._pointed: Ref | None = None
        self.setMouseTracking(True)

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

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self.point_at(self.ref_at(event.position()))

    def leaveEvent(self, event: QEvent) -> None:
        self.point_at(None)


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
