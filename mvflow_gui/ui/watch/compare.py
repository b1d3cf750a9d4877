"""Comparing runs: the table of them all, and two of them side by side under one clicker."""

from collections.abc import Iterator

from PySide6.QtWidgets import QPushButton, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.comparison import Entry, NumberedFrame, Trial, entries
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.text import Rich, Span, compose, joined, rich
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.methods import METHODS
from mvflow_gui.solver.costs import total_cost
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.watch.compare_dialog import CompareDialog
from mvflow_gui.ui.watch.feature import FeatureButton, WatchFeature
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.watch.stepper import Stepper
from mvflow_gui.ui.widgets import Card, RichLabel, row_of
from mvflow_gui.ui.widgets.rich_layout import font_size

_NUMBERS = ("①", "②")
_PRESENTED_TYPE_SHARE = 1 / 38


class Comparison(WatchFeature):
    """Opens the table of runs, and keeps a second run at the same step as the one being watched.

    The longer run is the one that is watched, so that the timeline reaches the end of both.
    """

    bar_order = 1

    def __init__(self, mode: WatchMode) -> None:
        super().__init__(mode)
        self.second = Stepper(self.workspace.preferences, self)
        self._pair: list[tuple[Entry, Trial]] = []
        self._following = False
        self.second.moved.connect(self._on_second_moved)

    def commands(self) -> Iterator[Command]:
        yield Command(
            "compare", _("Compare runs…"), self._open, Menu.RUN, ("C",), "chains", "", self._applies
        )
        text = _("Watch one run again")
        yield Command(
            "one_run", text, self.mode.end_second_run, Menu.RUN, (), "chains", "", self.is_on
        )

    def make_bar_buttons(self) -> Iterator[QPushButton]:
        compare = FeatureButton(self.mode, _("Compare"), self._applies)
        compare.clicked.connect(self._open)
        yield compare

    def make_strips(self, parent: QWidget) -> Iterator[QWidget]:
        yield CountsStrip(self, parent)

    def _applies(self) -> bool:
        return self.mode.has_run() and not self.workspace.what_if

    def is_on(self) -> bool:
        return self.mode.second_run is self

    def _open(self) -> None:
        if timeline := self.stepper.timeline:
            self.stepper.pause()
            network = timeline.graph.network
            methods = (method for method in METHODS.values() if method.suits(network))
            runs = entries(methods, network, self.workspace.options.lean_floors)
            dialog = CompareDialog(self.workspace, timeline, runs)
            dialog.one_chosen.connect(self._watch)
            dialog.two_chosen.connect(self.watch_both)
            # A file may finish opening while the dialog is up.
            self.workspace.document.opened.connect(dialog.reject)
            dialog.open()

    def _watch(self, entry: Entry) -> None:
        self.workspace.set_options(entry.options)

    def watch_both(self, pair: list[tuple[Entry, Trial]]) -> None:
        """Show two runs side by side, from their first steps."""
        self._pair = sorted(pair, key=lambda each: -each[1].step_count)
        (first, _trial), (second, _trial) = self._pair
        self._watch(first)
        assert self.stepper.timeline
        self.second.load(Timeline(second.method, self.stepper.timeline.graph, second.options))
        self.mode.begin_second_run(self)

    def end(self) -> None:
        self.second.load(None)

    def _on_second_moved(self) -> None:
        """It had to work out more steps before it could follow."""
        if self.is_on() and not self._following:
            self.mode.refresh()

    def frames(self, first: Frame) -> list[Frame]:
        self._following = True
        if self.stepper.at_end:  # the second run's exchange may be the longer
            self.second.to_end()
        else:
            self.second.go_to(self.stepper.position)
        self._following = False
        assert self.second.frame
        return list(map(NumberedFrame.of, (first, self.second.frame), _NUMBERS))

    def narration(self, first: Narration) -> Narration:
        assert self.second.frame
        second = self.second.frame.narration(self.mode.with_variety)
        return Narration(
            *(rich(n, " ", t.headline) for n, t in zip(_NUMBERS, (first, second), strict=True))
        )

    def counts(self) -> Iterator[Rich]:
        """For each run: its name, and its flow and work so far."""
        steppers = self.stepper, self.second
        for number, (entry, trial), stepper in zip(_NUMBERS, self._pair, steppers, strict=True):
            timeline, at = stepper.timeline, stepper.position
            assert timeline and stepper.frame
            work, chains = trial.work_at(timeline, at), timeline.chains_traced(at)
            figures = {
                _("Flow"): timeline.graph.unit.text(stepper.frame.flow.value),
                _("Chains"): str(chains) if entry.method.has_chains else "–",
                _("Labels"): str(work.labels),
                _("Edges"): str(work.edges),
            }
            if timeline.graph.network.has_costs:
                cost = total_cost(stepper.frame.flow)
                figures[_("Total cost")] = timeline.graph.total_cost_unit.text(cost)
            cells = [
                (Span(f"{name}\u00a0", muted=True), Span(n, bold=True))
                for name, n in figures.items()
            ]
            title = compose("**{title}**", title=entry.title(timeline.graph.network))
            yield rich(number, " ", title, "\n", joined("   ", cells))


class CountsStrip(Card):
    """The names and counts of two runs, for as long as they are side by side."""

    def __init__(self, comparison: Comparison, parent: QWidget) -> None:
        super().__init__(parent=parent)
        self._comparison, self._mode = comparison, comparison.mode
        self.labels = RichLabel(), RichLabel()
        self.leave = comparison.workspace.menus.make_button("one_run", _("One run (Esc)"))
        self.body.setContentsMargins(16, 3, 6, 3)
        self.body.addWidget(row_of(*self.labels, self.leave, stretching=self.labels))
        self._mode.shown.connect(self._show)
        self._mode.presenter.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        presenting, height = self._mode.presenter.active, self._mode.workspace.window.height()
        if self._comparison.is_on():
            for label, text in zip(self.labels, self._comparison.counts(), strict=True):
                label.set_scale(
                    max(1, presenting * height * _PRESENTED_TYPE_SHARE / font_size(self.font()))
                )
                label.set_rich(text)
        self.leave.setVisible(not presenting)
        self.setVisible(self._comparison.is_on())
