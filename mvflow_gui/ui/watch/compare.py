"""Comparing the runs of every strategy and order of varieties."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QHeaderView,
    QProgressBar,
    QPushButton,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
)

from mvflow_gui.errors import Progress
from mvflow_gui.i18n import _, ngettext
from mvflow_gui.lesson.comparison import Trial, trial, variety_orders
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.verdict import Status
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.style import lit_background
from mvflow_gui.ui.watch.choices import order_text
from mvflow_gui.ui.watch.feature import FeatureButton, WatchFeature
from mvflow_gui.ui.widgets import plain_label
from mvflow_gui.ui.widgets.rich_layout import font_size, sized
from mvflow_gui.ui.workspace import Workspace


class Comparison(WatchFeature):
    """The command and the button that open the `CompareDialog`."""

    bar_order = 1

    def commands(self) -> Iterator[Command]:
        text, runs = _("Compare strategies…"), self._applies
        yield Command("compare", text, self._open, Menu.RUN, ("C",), "chains", enabled=runs)

    def make_bar_buttons(self) -> Iterator[QPushButton]:
        compare = FeatureButton(self.mode, _("Compare"), self._applies)
        compare.clicked.connect(self._open)
        yield compare

    def _applies(self) -> bool:
        workspace = self.workspace
        return self.mode.has_run() and workspace.method.has_chains and not workspace.what_if

    def _open(self) -> None:
        if self.stepper.timeline:
            self.stepper.pause()
            CompareDialog(self.workspace, self.stepper.timeline).open()


class CompareDialog(QDialog):
    """A table of runs, filled in by a background job. A click on a cell watches that run."""

    def __init__(self, workspace: Workspace, timeline: Timeline) -> None:
        super().__init__(workspace.window)
        self._workspace, self._graph = workspace, timeline.graph
        network = timeline.graph.network
        orders, strategies = (
            variety_orders(len(network.varieties)),
            timeline.method.strategies_for(network),
        )
        self._runs = [
            Options(
                strategy,
                workspace.options.lean_floors,
                order if row else (),
                method=timeline.method.name,
            )
            for row, order in enumerate(orders)
            for strategy in strategies
        ]
        self._trials: list[Trial] = []
        self.setWindowTitle(_("Compare"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)

        size = font_size(self.font()) * 1.15
        self.table = table = QTableWidget(len(orders), len(strategies))
        table.setAccessibleName(_("Compare"))
        table.setFont(sized(self.font(), size))
        table.setHorizontalHeaderLabels(
            [_(timeline.method.strategies[each]) for each in strategies]
        )
        table.setVerticalHeaderLabels([order_text(network, order)[:40] for order in orders])
        table.verticalHeader().setVisible(len(orders) > 1)
        table.verticalHeader().setDefaultSectionSize(round(3.4 * size))
        table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        table.setSelectionMode(QTableWidget.SelectionMode.NoSelection)
        table.setTabKeyNavigation(False)
        table.cellClicked.connect(self._watch)
        table.cellActivated.connect(self._watch)

        notes = [_("What the chains reach, before any exchange. Click a run to watch it.")]
        if len(orders) > 1:
            notes.append(_("Each row tries the varieties in another order."))
        if timeline.verdict and timeline.verdict.status is Status.MAXIMUM:
            best = timeline.graph.unit.text(timeline.verdict.value)
            notes.append(_("The maximum is {value}.").format(value=best))
        self._progress = QProgressBar(maximum=len(self._runs))
        self._progress.setAccessibleName(_("Progress"))
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        buttons.rejected.connect(self.reject)
        layout = QVBoxLayout(self)
        for widget in (plain_label("\n".join(notes), wrap=True), table, self._progress, buttons):
            layout.addWidget(widget)
        wanted = size * (12 + 3.4 * len(orders))
        self.resize(round(size * 46), min(round(wanted), workspace.window.height() * 9 // 10))

        self._job: Job | None = Job(partial(_run_all, timeline, self._runs, self._trials), self)
        self._job.progressed.connect(self._show_trials)
        self._job.finished.connect(self._on_finished)

    def _text(self, result: Trial) -> str:
        count = result.chain_count
        if result.outcome is None:
            return _("given up after {count} chains").format(count=count)
        reached = {
            Outcome.NO_CHAIN_LEFT: _("flow {value}").format(
                value=self._graph.unit.text(result.value)
            ),
            Outcome.FLOORS_MISSED: _("missed a floor"),
            Outcome.UNLIMITED_CHAIN: _("unbounded"),
        }[result.outcome]
        return (
            f"{reached}\n{ngettext('{count} chain', '{count} chains', count).format(count=count)}"
        )

    def _show_trials(self) -> None:
        """Fill in the finished runs, and light those that reach the most with the fewest chains."""
        trials = self._trials.copy()
        ranks = [
            (t.value, -t.chain_count) if t.outcome is Outcome.NO_CHAIN_LEFT else None
            for t in trials
        ]
        best = max(filter(None, ranks), default=()) if len(set(ranks)) > 1 else ()
        self._progress.setValue(len(trials))
        for index, result in enumerate(trials):
            item = QTableWidgetItem(self._text(result))
            item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
            if ranks[index] == best:
                bold = self.table.font()
                bold.setBold(True)
                item.setFont(bold)
                item.setBackground(lit_background())
            self.table.setItem(*divmod(index, self.table.columnCount()), item)

    def _on_finished(self) -> None:
        self._job = None
        self._show_trials()
        self._progress.hide()

    def _watch(self, row: int, column: int) -> None:
        if self.isVisible():
            self._workspace.set_options(self._runs[row * self.table.columnCount() + column])
            self.accept()

    def done(self, result: int) -> None:
        if self._job:
            self._job.cancel()
        super().done(result)


def _run_all(
    timeline: Timeline, runs: list[Options], trials: list[Trial], progress: Progress
) -> None:
    for options in runs:
        trials.append(
            trial(
                timeline.method, timeline.graph, options, lambda: progress(len(trials), len(runs))
            )
        )
