"""The table and chart of every run on a network, from which one or two are chosen to watch."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QProgressBar,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
)

from mvflow_gui.errors import Progress
from mvflow_gui.i18n import _, pgettext
from mvflow_gui.lesson.comparison import Entry, Trial, trial
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.verdict import Status
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.style import current_theme, lit_background
from mvflow_gui.ui.watch.work_chart import Series, WorkChart
from mvflow_gui.ui.widgets import plain_label
from mvflow_gui.ui.widgets.rich_layout import font_size, sized
from mvflow_gui.ui.workspace import Workspace

_TICK, _TITLE, _FLOW = range(3)
_MOST_ROWS_SHOWN = 9


class CompareDialog(QDialog):
    """A row for each run, filled in by a background job."""

    one_chosen = Signal(object)  # an Entry
    two_chosen = Signal(object)  # two (Entry, Trial) pairs

    def __init__(self, workspace: Workspace, timeline: Timeline, entries: list[Entry]) -> None:
        super().__init__(workspace.window)
        self._graph, self.entries = timeline.graph, entries
        self._trials: list[Trial] = []
        self._ticked: list[int] = []
        self.setWindowTitle(_("Compare"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.table, self.chart = self._make_table(), WorkChart(timeline.graph.unit)

        notes = [_("Click a run to watch it, or tick two to watch them side by side.")]
        if timeline.graph.variety_count > 1:
            notes.append(_("The flow is what the chains reach, before any exchange."))
        if timeline.verdict and timeline.verdict.status is Status.MAXIMUM:
            best = timeline.graph.unit.text(timeline.verdict.value)
            notes.append(_("The maximum is {value}.").format(value=best))
        self._progress = QProgressBar(maximum=len(entries))
        self._progress.setAccessibleName(_("Progress"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.side_by_side = buttons.addButton(
            _("Side by side"), QDialogButtonBox.ButtonRole.ActionRole
        )
        self.side_by_side.setEnabled(False)
        self.side_by_side.clicked.connect(self._choose_two)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        layout.addWidget(plain_label("\n".join(notes), wrap=True))
        layout.addWidget(self.table, 1)
        layout.addWidget(self.chart, 1)
        layout.addWidget(self._progress)
        layout.addWidget(buttons)
        size, window = font_size(self.font()), workspace.window
        self.resize(
            min(round(size * 58), window.width()), min(round(size * 50), window.height() * 19 // 20)
        )

        self._job: Job | None = Job(partial(_run_all, self._graph, entries, self._trials), self)
        self._job.progressed.connect(self._show_trials)
        self._job.finished.connect(self._on_finished)

    def _make_table(self) -> QTableWidget:
        headings = [
            "",
            pgettext("to be used", "Method"),
            _("Flow"),
            _("Chains"),
            _("Labels"),
            _("Edges looked at"),
        ]
        table, size = QTableWidget(len(self.entries), len(headings)), font_size(self.font()) * 1.1
        table.setAccessibleName(_("Compare"))
        table.setFont(sized(self.font(), size))
        table.setHorizontalHeaderLabels(headings)
        table.verticalHeader().hide()
        table.verticalHeader().setDefaultSectionSize(round(1.8 * size))
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        table.horizontalHeader().setSectionResizeMode(_TITLE, QHeaderView.ResizeMode.Stretch)
        table.setMaximumHeight(round(1.8 * size * (1.4 + min(_MOST_ROWS_SHOWN, len(self.entries)))))
        table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        table.setTabKeyNavigation(False)
        for row, entry in enumerate(self.entries):
            table.setItem(row, _TICK, tick := QTableWidgetItem(str(row + 1)))
            tick.setForeground(QColor(_color(row)))
            table.setItem(row, _TITLE, QTableWidgetItem(entry.title(self._graph.network)))
        table.itemChanged.connect(self._on_tick)
        table.cellClicked.connect(self._choose_one)
        table.cellActivated.connect(self._choose_one)
        return table

    def _cells(self, entry: Entry, result: Trial) -> list[str]:
        value = self._graph.unit.text(result.values[-1])
        if self._graph.network.has_costs:
            cost = self._graph.total_cost_unit.text(result.cost)
            value = _("{value}, at a cost of {cost}").format(value=value, cost=cost)
        reached = {
            None: _("given up"),
            Outcome.FLOORS_MISSED: _("missed a floor"),
            Outcome.UNLIMITED_CHAIN: _("unbounded"),
            Outcome.UNLIMITED_LOOP: _("unbounded"),
        }.get(result.outcome, value)
        chains = str(result.chain_count) if entry.method.has_chains else "–"
        return [reached, chains, str(result.labels[-1]), str(result.edges[-1])]

    def _show_trials(self) -> None:
        """Fill in the finished runs, and light the best: most flow, least cost, then least work."""
        trials = self._trials.copy()
        ranks = [
            (t.values[-1], -t.cost, -t.edges[-1]) if t.outcome is Outcome.NO_CHAIN_LEFT else None
            for t in trials
        ]
        best = max(filter(None, ranks), default=()) if len(set(ranks)) > 1 else ()
        self._progress.setValue(len(trials))
        for row, result in enumerate(trials):
            tick = self.table.item(row, _TICK)
            if tick and result.outcome and row not in self._ticked:
                tick.setCheckState(Qt.CheckState.Unchecked)
            for column, text in enumerate(self._cells(self.entries[row], result), _FLOW):
                self.table.setItem(row, column, item := QTableWidgetItem(text))
                item.setTextAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
                if ranks[row] == best:
                    item.setBackground(lit_background())
        self._show_chart()

    def _show_chart(self) -> None:
        """Other orders of varieties are drawn only while they are ticked."""
        self.chart.show_series(
            [
                Series(row + 1, _color(row), result, row in self._ticked)
                for row, result in enumerate(self._trials.copy())
                if row in self._ticked or not self.entries[row].options.variety_order
            ]
        )

    def _on_tick(self, item: QTableWidgetItem) -> None:
        """A third tick replaces the oldest."""
        row, ticked = item.row(), item.checkState() is Qt.CheckState.Checked
        if item.column() != _TICK or ticked == (row in self._ticked):
            return
        self._ticked = [*self._ticked, row] if ticked else [r for r in self._ticked if r != row]
        if len(self._ticked) > 2 and (oldest := self.table.item(self._ticked[0], _TICK)):
            oldest.setCheckState(Qt.CheckState.Unchecked)
        self.side_by_side.setEnabled(len(self._ticked) == 2)
        self._show_chart()

    def _on_finished(self) -> None:
        self._job = None
        self._show_trials()
        self._progress.hide()

    def _choose_one(self, row: int, column: int) -> None:
        if self.isVisible() and column != _TICK:
            self.one_chosen.emit(self.entries[row])
            self.accept()

    def _choose_two(self) -> None:
        self.two_chosen.emit([(self.entries[row], self._trials[row]) for row in self._ticked])
        self.accept()

    def done(self, result: int) -> None:
        if self._job:
            self._job.cancel()
        super().done(result)


def _color(row: int) -> str:
    colors = current_theme().varieties
    return colors[row % len(colors)]


def _run_all(graph: Graph, entries: list[Entry], trials: list[Trial], progress: Progress) -> None:
    for entry in entries:
        trials.append(trial(entry, graph, lambda: progress(len(trials), len(entries))))
