"""The same network under each method, strategy and order of varieties, with the work of each."""

from array import array
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import permutations
from typing import NamedTuple

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.marks import StepMarks
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.run import Work
from mvflow_gui.lesson.text import rich
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.model.network import Network
from mvflow_gui.solver.costs import total_cost
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.outcome import Outcome

MOST_ROUNDS, MOST_STEPS = 100_000, 2_000_000
_ALL_ORDERS_UP_TO = 4


class Entry(NamedTuple):
    """One of the runs that are compared."""

    method: Method
    options: Options

    def title(self, network: Network) -> str:
        """Its method and strategy, and its order of varieties where that is not the file's."""
        strategies = self.method.strategies
        strategy = _(strategies[self.options.strategy]) if strategies else ""
        title = _(": ").join(filter(None, (_(self.method.title), strategy)))
        order = self.options.variety_order
        return f"{title} ({order_text(network, order)})" if order else title


def order_text(network: Network, order: tuple[int, ...]) -> str:
    """The varieties' symbols, in the order in which a run tries them."""
    return _(", ").join(network.symbols[variety] for variety in order)


def variety_orders(count: int) -> list[tuple[int, ...]]:
    """Every order of a few varieties; of more, those that let each go first. The file's leads."""
    if count <= _ALL_ORDERS_UP_TO:
        return list(permutations(range(count)))
    return [(*range(first, count), *range(first)) for first in range(count)]


def entries(methods: Iterable[Method], network: Network, lean_floors: bool) -> list[Entry]:
    """Every strategy of each method; then those that take a script in each other order."""
    firsts = [
        Entry(method, Options(strategy, lean_floors, method=method.name))
        for method in methods
        for strategy in method.strategies_for(network) or [Options().strategy]
        if strategy not in method.display_strategies
    ]
    return firsts + [
        Entry(method, options._replace(variety_order=order))
        for order in variety_orders(len(network.varieties))[1:]
        for method, options in firsts
        if method.takes_scripts and not method.uses_costs
    ]


@dataclass
class Trial:
    """A run without its verdict: where it ended, and its totals between the rounds."""

    outcome: Outcome | None = None  # None: given up
    chain_count: int = 0
    step_count: int = 0
    values: list[int] = field(default_factory=list)
    labels: "array[int]" = field(default_factory=lambda: array("q", [0]))
    edges: "array[int]" = field(default_factory=lambda: array("q", [0]))
    cost: int = 0  # of the last flow

    def work_at(self, timeline: Timeline, at: int) -> Work:
        """The work up to a step of the same run."""
        index, within = timeline.work_in_round(at)
        return Work(self.labels[index] + within.labels, self.edges[index] + within.edges)


def trial(entry: Entry, graph: Graph, on_round: Callable[[], None]) -> Trial:
    """Run the method alone. `on_round` may raise to cancel."""
    run = entry.method.start(graph, entry.options)
    result = Trial(values=[run.flow.value])
    most_rounds = MOST_ROUNDS
    if entry.options.strategy == Strategy.NARROWEST:  # shows few steps, but searches every edge
        most_rounds = min(most_rounds, MOST_STEPS // max(1, graph.edge_count))
    while len(result.values) <= most_rounds and result.step_count < MOST_STEPS:
        on_round()
        if (found := run.look()) is None:
            break
        steps = run.steps(found)
        work = run.work_of(steps)
        run.advance(found)
        result.chain_count += found.chain is not None
        result.step_count += len(steps)
        result.values.append(run.flow.value)
        result.labels.append(result.labels[-1] + work.labels)
        result.edges.append(result.edges[-1] + work.edges)
    result.outcome, result.cost = run.outcome, total_cost(run.flow)
    return result


@dataclass(frozen=True)
class NumberedFrame(Frame):
    """Another frame's picture, with its run's number before the caption."""

    shown: Frame = field(kw_only=True)
    number: str = ""

    @classmethod
    def of(cls, frame: Frame, number: str) -> "NumberedFrame":
        return cls(frame.flow, frame.step, shown=frame, number=number)

    def marks(self, progress: float = 1.0, from_afar: bool = False) -> StepMarks:
        marks = self.shown.marks(progress, from_afar)
        marks.caption = rich(self.number, rich(" ", marks.caption) if marks.caption else ())
        return marks
