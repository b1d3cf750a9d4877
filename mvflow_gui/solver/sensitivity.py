"""What one unit more or less on each edge, or each bound eased by one, does to the optimum.

The figures are exact optima in whole units, not dual values. Most need no solve: the proof shows
that a limit outside it is not worth easing, and an optimal flow that leaves room on an edge shows
that the edge can spare a unit. The rest go on from the optimal flow, by labelling and then HiGHS.
"""

from dataclasses import replace
from fractions import Fraction
from math import floor
from typing import NamedTuple

from mvflow_gui.errors import Cancelled, Progress
from mvflow_gui.solver.augmenting import augment
from mvflow_gui.solver.chain import Chain, Purpose
from mvflow_gui.solver.clock import Clock
from mvflow_gui.solver.cut import proving_cut
from mvflow_gui.solver.exact_verdict import unlimited_chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.judge import judge
from mvflow_gui.solver.limits import Kind, Limit, capacities
from mvflow_gui.solver.optimiser import optimise
from mvflow_gui.solver.options import DEFAULT_TIME_LIMIT
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.program import Model
from mvflow_gui.solver.proof import usable_arcs
from mvflow_gui.solver.residual import backward_of
from mvflow_gui.solver.verdict import Status


class Answer(NamedTuple):
    """A problem's status, with its optimum in units where that is MAXIMUM. STOPPED: not known."""

    status: Status
    value: int | None = None


class EdgeEffect(NamedTuple):
    """The answers with one unit more of an edge's capacity, and one less."""

    limit: Limit
    more: Answer
    less: Answer  # infeasible for a capacity of 0


class BoundEffect(NamedTuple):
    """The answer with a ceiling one unit higher, or a floor one unit lower."""

    limit: Limit
    eased: Answer


class Sensitivity(NamedTuple):
    """An entry for every limited edge and every bound, in file order."""

    base: Answer
    edges: tuple[EdgeEffect, ...]
    bounds: tuple[BoundEffect, ...]
    solves: int  # how many figures had to be worked out


_INFEASIBLE = Answer(Status.INFEASIBLE)


def sensitivity(
    graph: Graph, time_limit: float = DEFAULT_TIME_LIMIT, progress: Progress | None = None
) -> Sensitivity:
    """The whole table. `time_limit` holds for each solve. Raises Cancelled if `progress` does."""
    edges, bounds = capacities(graph), _bounds(graph)
    study = _Study(graph, time_limit, progress, 2 * len(edges) + len(bounds))
    return Sensitivity(
        study.base,
        tuple(EdgeEffect(limit, study.eased(limit), study.narrowed(limit)) for limit in edges),
        tuple(BoundEffect(limit, study.eased(limit)) for limit in bounds),
        study.solves,
    )


def _bounds(graph: Graph) -> list[Limit]:
    """Every floor and ceiling of the file, whether or not it is the tightest on its arc."""
    return [
        Limit(kind, (arc,), graph.unit.count(amount), variety, position)
        for position, (variety, arc) in enumerate(graph.bounded)
        for constraint in [graph.network.constraints[position]]
        for kind, amount in ((Kind.FLOOR, constraint.floor), (Kind.CEILING, constraint.ceiling))
        if amount is not None
    ]


def _moved(graph: Graph, limit: Limit, by: int) -> Graph:
    """The same arcs and unit, with one limit eased by so many units."""
    constraints, amount = dict(enumerate(graph.network.constraints)), limit.amount + limit.sign * by
    if limit.constraint is not None:
        old, number = constraints[limit.constraint], graph.unit.decimal(amount)
        is_floor = limit.kind is Kind.FLOOR
        new = replace(old, floor=number) if is_floor else replace(old, ceiling=number)
        return graph.keeping(constraints | {limit.constraint: new})
    changed = graph.keeping(constraints)
    changed.capacity = graph.capacity.copy()
    for arc in limit.arcs:
        changed.capacity[arc] = amount
    return changed


def _take_one_off(flow: Flow, limit: Limit) -> None:
    """Take back one unit along a route or loop that crosses a loaded edge."""
    variety, first = next(
        (k, arc) for k, row in enumerate(flow.amounts) for arc in limit.arcs if row[arc]
    )
    loaded = [way for way in usable_arcs(flow.graph, variety) if flow.amounts[variety][way[0]]]
    leaving: dict[int, list[tuple[int, int]]] = {}
    for arc, tail, head in loaded:
        leaving.setdefault(tail, []).append((arc, head))
    _first, goal, start = next(way for way in loaded if way[0] == first)
    queue, walks = [start], {start: [first]}
    for vertex in queue:
        for arc, head in leaving[vertex]:
            if head not in walks:
                walks[head] = [*walks[vertex], arc]
                queue.append(head)
    flow.adjust(Chain(variety, tuple(map(backward_of, walks[goal][::-1])), 1, Purpose.EXCHANGE))


class _Study:
    """The solved problem, and what has been learnt about it so far."""

    def __init__(
        self, graph: Graph, time_limit: float, progress: Progress | None, total: int
    ) -> None:
        self._graph, self._time_limit = graph, time_limit
        self._progress, self._done, self._total = progress, 0, total
        self.solves = 0
        self._cancelled = False
        self._flow, outcome, unlimited = self._label(Flow.initial(graph))
        verdict = judge(self._flow, outcome, unlimited, time_limit, self._report)
        self._report()
        for part in verdict.exchange:
            self._flow.adjust(part)
        self._proof = verdict.proof
        self._tolls = {term.limit: term.toll for term in self._proof.terms} if self._proof else {}
        self.base = Answer(
            verdict.status, verdict.value if verdict.status is Status.MAXIMUM else None
        )
        #: The capacities that some optimal flow does not fill.
        self._spare: set[Limit] = set()
        if verdict.status in (Status.MAXIMUM, Status.UNBOUNDED):
            self._note_spare(self._flow)

    def _report(self, *_ticks: int) -> None:
        """A clock swallows Cancelled, so it is remembered and raised again at the next report."""
        if self._cancelled:
            raise Cancelled
        if self._progress:
            self._cancelled = True
            self._progress(self._done, self._total)
            self._cancelled = False

    def _note_spare(self, flow: Flow) -> None:
        self._spare.update(limit for limit in capacities(self._graph) if limit.slack(flow) > 0)

    def eased(self, limit: Limit) -> Answer:
        self._done += 1
        if self.base.status is Status.UNBOUNDED or (limit.kind is Kind.FLOOR and not limit.amount):
            return self.base
        bound = self._sum(limit, 1)
        if bound is not None and bound < (0 if self.base.value is None else self.base.value + 1):
            return self.base
        return self._solve(limit, 1)

    def narrowed(self, limit: Limit) -> Answer:
        self._done += 1
        if self.base == _INFEASIBLE or not limit.amount:
            return _INFEASIBLE
        return self.base if limit in self._spare else self._solve(limit, -1)

    def _sum(self, limit: Limit, by: int) -> Fraction | None:
        """The proof's sum once the limit is eased by so many units. Its tolls still hold."""
        return self._proof.sum + by * self._tolls.get(limit, 0) if self._proof else None

    def _label(self, flow: Flow) -> tuple[Flow, Outcome, Chain | None]:
        flow = flow.copy()
        return flow, *augment(flow, self._report)

    def _solve(self, limit: Limit, by: int) -> Answer:
        self.solves += 1
        start = Flow(_moved(self._graph, limit, by), [row.copy() for row in self._flow.amounts])
        if by < 0 and not limit.slack(start):
            _take_one_off(start, limit)
        bound = self._sum(limit, by) if self.base.status is Status.MAXIMUM else None
        answer, flow = self._optimum(start, None if bound is None else floor(bound))
        if by < 0 and answer == self.base and answer.status is not Status.STOPPED:
            self._note_spare(flow)
        return answer

    def _optimum(self, start: Flow, bound: int | None) -> tuple[Answer, Flow]:
        flow, outcome, _unlimited = self._label(start)
        if outcome is Outcome.UNLIMITED_CHAIN:
            return Answer(Status.UNBOUNDED), flow
        if outcome is Outcome.NO_CHAIN_LEFT and (flow.value == bound or proving_cut(flow)):
            return Answer(Status.MAXIMUM, flow.value), flow
        complete = flow.graph.variety_count == 1 and flow.graph.labelling_is_complete(0)
        if outcome is Outcome.FLOORS_MISSED and complete:
            return _INFEASIBLE, flow
        model, unlimited = Model(flow.graph), unlimited_chain(flow)
        clock = Clock(self._time_limit, self._report)
        best = optimise(model.maximising([] if unlimited else model.totals()), clock)
        self._report()
        if not best.proved:
            return Answer(Status.STOPPED), flow
        if best.point is None:
            return _INFEASIBLE, flow
        flow = model.flow_at(best.point)
        return Answer(Status.UNBOUNDED) if unlimited else Answer(Status.MAXIMUM, flow.value), flow
