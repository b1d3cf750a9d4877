"""The layout of the window's inside."""

from PySide6.QtCore import QPointF, Qt, Signal
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QResizeEvent
from PySide6.QtWidgets import QSplitter, QSplitterHandle, QVBoxLayout, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.style import current_theme
from mvflow_gui.ui.widgets.rich_layout import LINE_PITCH, font_size

_GAP = 8
_CLICK_DISTANCE = 4
_LEAST_BELOW = 10.6  # in font sizes: Build's table shows three varieties
_TRANSPORT_HEIGHT = 5.6  # in font sizes, with the margins of both cards


def narration_size(window: QWidget) -> float:
    """The size of Watch's narration, which follows the window's height."""
    return max(1.2 * font_size(window.font()), window.height() / 40)


def _column(parent: QWidget, spacing: int) -> QVBoxLayout:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(spacing)
    return layout


class _Splitter(QSplitter):
    handle_clicked = Signal()

    def createHandle(self) -> QSplitterHandle:
        return _FoldHandle(self)


class _FoldHandle(QSplitterHandle):
    """A splitter's handle with a small arrow. A click folds the side away, or brings it back."""

    def __init__(self, splitter: _Splitter) -> None:
        super().__init__(splitter.orientation(), splitter)
        self._clicked = splitter.handle_clicked
        self._pressed_at = QPointF()

    def paintEvent(self, event: QPaintEvent) -> None:
        middle, way = self.rect().toRectF().center(), 2 if self.splitter().sizes()[-1] else -2
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(current_theme().muted), 1.6))
            painter.drawPolyline([middle + QPointF(*p) for p in ((-way, -6), (way, 0), (-way, 6))])

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed_at = event.globalPosition()
        super().mousePressEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        moved = (event.globalPosition() - self._pressed_at).manhattanLength()
        if event.button() == Qt.MouseButton.LeftButton and moved < _CLICK_DISTANCE:
            self._clicked.emit()


class CentralWidget(QWidget):
    """Three columns for the window to fill: `outer_column`, `below_column` and `side_column`.

    The top bar goes in the outer one, above a splitter. Left of the splitter is the canvas area
    with the panel below it; right of it is the side column.
    """

    side_toggled = Signal()

    def __init__(self, canvas_area: QWidget, window: QWidget) -> None:
        super().__init__(window)
        self._splitter = _Splitter(self)
        main, self.side = QWidget(self._splitter), QWidget(self._splitter)
        self._below = QWidget(main)
        self._presenting = False
        self._side_width = 0
        main_column = _column(main, _GAP)
        main_column.addWidget(canvas_area, 1)
        main_column.addWidget(self._below)
        self.below_column = _column(self._below, 0)
        self.side_column = _column(self.side, 0)
        self._splitter.setHandleWidth(_GAP)
        self._splitter.setCollapsible(0, False)
        self._splitter.setContentsMargins(_GAP, _GAP, _GAP, _GAP)
        self._splitter.setStretchFactor(0, 1)
        self._splitter.handle_clicked.connect(self.toggle_side)
        self._splitter.splitterMoved.connect(self.side_toggled)
        self.outer_column = _column(self, 0)
        self.outer_column.addWidget(self._splitter, 1)

    def side_is_open(self) -> bool:
        return self._splitter.sizes()[-1] > 0 or not self.side.isVisible()

    def side_width(self) -> int:
        """The side's width when it is open."""
        return self._splitter.sizes()[-1] or self._side_width

    def set_side_width(self, width: int, whole: int) -> None:
        """Give the side this many pixels, but at most half of the `whole` width."""
        width = min(width, whole // 2)
        self._side_width = width or self.side_width()
        self._splitter.setSizes([whole - width - 3 * _GAP, width])

    def toggle_side(self) -> None:
        """Fold the side away, or bring it back as wide as it was."""
        self.set_side_width(0 if self.side_is_open() else self._side_width, self.width())
        self.side_toggled.emit()

    def fold_command(self) -> Command:
        return Command(
            "side_panel",
            _("Side panel"),
            self.toggle_side,
            Menu.VIEW,
            ("Ctrl+B",),
            "zoom",
            enabled=lambda: not self._presenting,
            checked=self.side_is_open,
        )

    def set_presenting(self, presenting: bool) -> None:
        self._presenting = presenting
        self.side.setVisible(not presenting)
        self._set_below_height()

    def _set_below_height(self) -> None:
        """One height for every mode's panel, so that the drawing stays where it is."""
        window = self.window()
        height = 2.7 * LINE_PITCH * narration_size(window)
        height += _TRANSPORT_HEIGHT * font_size(window.font())
        height = max(height, _LEAST_BELOW * font_size(window.font()))
        self._below.setMinimumHeight(0 if self._presenting else round(height))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._set_below_height()
