"""The Class window: a row for each student, above a chart of the commonest mistakes."""

import html
from collections.abc import Sequence
from decimal import Decimal

from PySide6.QtCore import QModelIndex, QSortFilterProxyModel, Qt, QTimer, Signal
from PySide6.QtGui import QColor, QKeySequence, QShortcut, QStandardItem, QStandardItemModel
from PySide6.QtWidgets import QFrame, QTableView, QVBoxLayout, QWidget

from mvflow_gui.homework import table
from mvflow_gui.homework.marking import commonest_mistakes
from mvflow_gui.homework.results import Flag, Result
from mvflow_gui.i18n import _
from mvflow_gui.ui.homework.chart import MistakeChart
from mvflow_gui.ui.style import current_theme
from mvflow_gui.ui.widgets import Card, button, plain_label, row_of

_KEYS = ("student", "mark", "value", "right_first_time", "mistakes", "help", "remarks")
_SORTED_BY = Qt.ItemDataRole.UserRole
_WIDEST_NAME, _NUMBER_WIDTH = 12, 5.6  # in font sizes


def _items(result: Result) -> list[QStandardItem]:
    cells, items = table.cells(result), {}
    for key in _KEYS:
        cell = cells[key]
        items[key] = item = QStandardItem(table.cell_text(cell))
        if isinstance(cell, str):
            item.setData(cell.casefold(), _SORTED_BY)
            lines = filter(None, (cell, table.cell_text(cells["file"])))
            item.setToolTip("".join(f"<p>{html.escape(line)}</p>" for line in lines))
        else:
            item.setData(float(cell) if isinstance(cell, Decimal) else -1.0, _SORTED_BY)
            item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
    if work := result.work:
        text = _("{part} of {whole}")
        whole = work.score.steps + work.steps_left
        items["right_first_time"].setText(text.format(part=work.score.unaided, whole=whole))
        if work.optimum is not None:
            value, optimum = map(table.cell_text, (work.value, work.optimum))
            items["value"].setText(text.format(part=value, whole=optimum))
    if result.flags.keys() - {Flag.UNFINISHED}:
        items["remarks"].setForeground(QColor(current_theme().bad))
    return list(items.values())


class ClassWindow(QWidget):
    """A window of its own, so that the main window can come in front of it for a replay."""

    chosen = Signal(object)  # a Result, to replay

    def __init__(self, results: Sequence[Result]) -> None:
        super().__init__()
        self.results = results
        self.setWindowTitle(f"{_('Class')} – MVFlow")
        self.setAttribute(Qt.WidgetAttribute.WA_QuitOnClose, False)
        self.table = self._make_table()
        self.chart = MistakeChart(commonest_mistakes(results))
        self.again, self.save = button(_("Mark again")), button(_("Save the table…"), primary=True)
        self.summary = plain_label(table.summary(results), "heading", wrap=True)
        students = Card(_("Click a student to replay the attempt at its first mistake."))
        students.body.addWidget(self.table)
        mistakes = Card(_("Commonest mistakes, by the number of attempts"))
        mistakes.body.addWidget(self.chart)
        column = QVBoxLayout(self)
        column.addWidget(row_of(self.summary, self.again, self.save, stretching=(self.summary,)))
        column.addWidget(students, 1)
        column.addWidget(mistakes)
        self.table.clicked.connect(self._choose)
        for key in ("Return", "Enter"):
            shortcut = QShortcut(QKeySequence(key), self.table, self._choose_current)
            shortcut.setContext(Qt.ShortcutContext.WidgetShortcut)
        QShortcut(QKeySequence("Esc"), self, self.close)
        QShortcut(QKeySequence("Ctrl+S"), self, self.save.click)
        self.resize(self.screen().availableSize() * 0.92)
        self.table.setFocus()

    def _make_table(self) -> QTableView:
        model = QStandardItemModel(self)
        model.setHorizontalHeaderLabels([_(table.COLUMNS[key]) for key in _KEYS])
        for result in self.results:
            model.appendRow(_items(result))
        self._sorted = QSortFilterProxyModel(self, sortRole=_SORTED_BY)
        self._sorted.setSourceModel(model)
        view = QTableView()
        view.setAccessibleName(_("Class"))
        view.setModel(self._sorted)
        view.setFrameShape(QFrame.Shape.NoFrame)
        view.setEditTriggers(QTableView.EditTrigger.NoEditTriggers)
        view.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        view.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        view.setTabKeyNavigation(False)
        view.verticalHeader().hide()
        view.sortByColumn(0, Qt.SortOrder.AscendingOrder)
        view.setSortingEnabled(True)
        header = view.horizontalHeader()
        header.setHighlightSections(False)
        # Headings and remarks wrap, so that the remarks can be read whole on a small screen.
        wrapped = Qt.AlignmentFlag.AlignCenter.value | Qt.TextFlag.TextWordWrap.value
        header.setDefaultAlignment(Qt.AlignmentFlag(wrapped))
        header.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 6)
        size = self.font().pixelSize()
        header.setDefaultSectionSize(round(_NUMBER_WIDTH * size))
        view.resizeColumnToContents(0)
        view.setColumnWidth(0, min(view.columnWidth(0), _WIDEST_NAME * size))
        header.setStretchLastSection(True)
        refit = QTimer(view, singleShot=True, interval=0)  # once every column has its new width
        refit.timeout.connect(view.resizeRowsToContents)
        header.sectionResized.connect(lambda *_sizes: refit.start())
        return view

    def _choose(self, index: QModelIndex) -> None:
        if index.isValid():
            self.chosen.emit(self.results[self._sorted.mapToSource(index).row()])

    def _choose_current(self) -> None:
        self._choose(self.table.currentIndex())
