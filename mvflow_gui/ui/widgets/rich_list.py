"""A list of styled rows. Rows are asked for as they are painted, so it may have millions."""

import html
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache, partial
from typing import Any, NamedTuple

from PySide6.QtCore import (
    QAbstractListModel,
    QEvent,
    QModelIndex,
    QPersistentModelIndex,
    QPointF,
    QRectF,
    Qt,
    Signal,
)
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QFrame, QHeaderView, QTableView, QWidget

from mvflow_gui.lesson.text import Rich, plain
from mvflow_gui.model.network import Ref
from mvflow_gui.ui.style import current_theme, lit_background
from mvflow_gui.ui.widgets.rich_layout import fitted_line, font_size, sized

Index = QModelIndex | QPersistentModelIndex
#: Styled text, or something that paints itself in a rectangle.
Cell = Rich | Callable[[QPainter, QRectF], None]

_ROW_PITCH = 1.72
_PADDING = 5
_CACHED_LINES = 256


class Row(NamedTuple):
    """One row of a `RichList`."""

    cells: tuple[Cell, ...]
    refs: Iterable[Ref] = ()  # lit on the canvas while the row is pointed at

    def text(self) -> str:
        return "  ".join(plain(cell) for cell in self.cells if isinstance(cell, tuple))


def _no_row(index: int) -> Row:
    return Row(())


class _Rows(QAbstractListModel):
    """The model, which holds only the count and the function that makes a row."""

    count = 0
    row_at: Callable[[int], Row] = staticmethod(_no_row)

    def rowCount(self, parent: Index = QModelIndex()) -> int:  # noqa: B008
        return 0 if parent.isValid() else self.count

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.AccessibleTextRole:
            return self.row_at(index.row()).text()
        if role == Qt.ItemDataRole.ToolTipRole:
            return f"<p>{html.escape(self.row_at(index.row()).text())}</p>"
        return None


class RichList(QTableView):
    """A list whose rows have cells of styled text, and of which one row may be lit.

    `columns` are widths in font sizes; 0 takes what is left. `font_pixels` replaces the window's
    size of type.
    """

    chosen = Signal(int)
    pointed = Signal(object)  # a tuple of Refs

    def __init__(
        self,
        name: str,
        columns: Sequence[float] = (0,),
        right_aligned: Sequence[int] = (),
        font_pixels: int = 0,
    ) -> None:
        super().__init__()
        self.columns, self.right_aligned = columns, right_aligned
        self.colors: Sequence[str] = ()
        self.lit: int | None = None
        self.rows = _Rows(self)
        self._font = sized(self.font(), font_pixels) if font_pixels else self.font()
        self.row_height = round(font_size(self._font) * _ROW_PITCH)
        # A change of theme or font makes new panels, so these stay right.
        self._lines = lru_cache(_CACHED_LINES)(partial(fitted_line, self._font))
        self.setAccessibleName(name)
        self.setModel(self.rows)
        # To hand over a viewport that Qt made, PySide would first load every kind of widget.
        self.setViewport(QWidget())
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setShowGrid(False)
        self.setMouseTracking(True)
        self.setTabKeyNavigation(False)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSelectionMode(QTableView.SelectionMode.NoSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalHeader().hide()
        self.horizontalHeader().setStretchLastSection(True)
        heights = self.verticalHeader()
        heights.hide()
        heights.setMinimumSectionSize(1)
        heights.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        heights.setDefaultSectionSize(self.row_height)
        self.clicked.connect(self._choose)

    def show_rows(
        self,
        count: int,
        row_at: Callable[[int], Row],
        colors: Sequence[str] = (),
        lit: int | None = None,
    ) -> None:
        """Show `count` rows, each made by `row_at` when needed, and scroll to the `lit` one."""
        self.rows.row_at, self.colors = row_at, colors
        if count != self.rows.count:
            scrolled = self.verticalScrollBar().value()
            self.rows.beginResetModel()
            self.rows.count = count
            self.rows.endResetModel()
            self.updateGeometries()
            self.verticalScrollBar().setValue(scrolled)
        if lit != self.lit and lit is not None:
            # From the top, so that the same lit row always gives the same picture.
            self.scrollToTop()
            self.scrollTo(self.rows.index(lit))
        self.lit = lit
        self.viewport().update()

    def texts(self) -> list[str]:
        return [self.rows.row_at(index).text() for index in range(self.rows.count)]

    def boxes(self, area: QRectF) -> list[QRectF]:
        """The rectangle of each cell in a row that covers `area`."""
        size = font_size(self._font)
        spare = area.width() - _PADDING * (len(self.columns) + 1) - 2 - sum(self.columns) * size
        boxes, left = [], area.left() + _PADDING + 2
        for column in self.columns:
            boxes.append(QRectF(left, area.top(), column * size or spare, area.height()))
            left += boxes[-1].width() + _PADDING
        return boxes

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            row = self.rowAt(event.rect().top())
            while 0 <= row < self.rows.count:
                area = self.visualRect(self.rows.index(row))
                if area.top() > event.rect().bottom():
                    break
                self._paint_row(painter, row, area.toRectF())
                row += 1

    def _paint_row(self, painter: QPainter, row: int, area: QRectF) -> None:
        if row == self.lit:
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(lit_background())
            painter.drawRoundedRect(area, 5, 5)
            painter.setBrush(QColor(current_theme().ink))
            painter.drawRect(area.adjusted(0, 3, 2.5 - area.width(), -3))
        if self.hasFocus() and row == self.currentIndex().row():
            painter.setPen(QPen(QColor(current_theme().accent), 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRoundedRect(area.adjusted(1, 1, -1, -1), 5, 5)
        cells = self.rows.row_at(row).cells
        for column, (cell, box) in enumerate(zip(cells, self.boxes(area), strict=False)):
            if not isinstance(cell, tuple):
                cell(painter, box)
            elif cell:
                line = self._lines(cell, tuple(self.colors), box.width())
                left = box.right() - line.width if column in self.right_aligned else box.left()
                line.draw(painter, QPointF(left, box.center().y() - line.height / 2))

    def _choose(self, index: Index) -> None:
        self.chosen.emit(index.row())

    def _point_at(self, index: Index) -> None:
        self.pointed.emit(tuple(self.rows.row_at(index.row()).refs) if index.isValid() else ())

    def currentChanged(self, current: Index, previous: Index) -> None:
        super().currentChanged(current, previous)
        if self.hasFocus():
            self._point_at(current)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._point_at(self.indexAt(event.position().toPoint()))

    def leaveEvent(self, event: QEvent) -> None:
        self.pointed.emit(())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        choosing = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)
        if choosing and self.currentIndex().isValid():
            self._choose(self.currentIndex())
        else:
            super().keyPressEvent(event)
