"""The labelling method, one search at a time: the script, then the floors, then the chains."""

import copy
from collections.abc import Iterator
from typing import NamedTuple

from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.chain import Chain, Purpose, return_arc_last
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Floor, Graph
from mvflow_gui.solver.labelling import BreadthRun, label
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.residual import forward_of
from mvflow_gui.solver.script import search_along
from mvflow_gui.solver.steps import Outcome, Rejected, Search


class Round(NamedTuple):
    """One search and what it found."""

    search: Search | Rejected
    log: list[int]
    chain: Chain | None


def chain_along(flow: Flow, variety: int, residuals: tuple[int, ...], lean_floors: bool) -> Chain:
    """The chain on a closed walk, with the amount that the method gives it."""
    amount = min(map(flow.rooms(variety).__getitem__, residuals))
    residuals = return_arc_last(flow.graph, residuals)
    for floor in flow.unmet_floors():
        if floor.variety == variety and forward_of(floor.arc) in residuals:
            if lean_floors or amount == INFINITY:
                amount = min(amount, flow.lack(floor))
            return Chain(variety, residuals, amount, Purpose.FLOOR, floor.constraint)
    return Chain(variety, residuals, amount, Purpose.AUGMENT)


def floor_searches(graph: Graph, floor: Floor, strategy: Strategy) -> list[Search]:
    """A chain from x to y through the floor's arc; failing that, any loop through it."""
    forward = forward_of(graph.return_arc)
    tail, head = graph.ends[floor.arc]
    entries = [forward_of(floor.arc)]
    if tail != graph.sink and head != graph.source:
        entries.insert(0, forward)
    return [Search(floor.variety, strategy, entry, floor) for entry in entries]


class Method:
    """A run in progress. A copy goes on exactly as the original does."""

    def __init__(self, graph: Graph, options: Options, flow: Flow | None = None) -> None:
        self.graph = graph
        self.options = options
        self.flow = Flow.initial(graph) if flow is None else flow.copy()
        self.outcome: Outcome | None = None
        self.unlimited: Chain | None = None
        scripted = options.strategy is Strategy.SCRIPT
        self._strategy = Strategy.BREADTH if scripted else options.strategy
        self._script = options.opening or (graph.network.script if scripted else ())
        self._order = options.variety_order or tuple(range(graph.variety_count))
        self._played = 0
        self._turn = 0
        self._failures = 0  # searches that have failed on the present flow
        self._run: BreadthRun | None = None

    def copy(self, keep_rooms: bool = True) -> "Method":
        twin = copy.copy(self)
        twin.flow = self.flow.copy(keep_rooms)
        twin._run = None
        return twin

    def _label(self, search: Search) -> tuple[list[int], tuple[int, ...] | None]:
        if search.strategy is not Strategy.BREADTH or search.floor:
            self._run = None
            return label(self.flow, search)
        if self._run is None or self._run.search != search:
            self._run = BreadthRun(self.graph, search)
        return self._run.label(self.flow)

    def _next_search(self) -> Search | Rejected | Outcome:
        if self._played < len(self._script):
            return search_along(self.flow, self._script[self._played])
        if unmet := self.flow.unmet_floors():
            skipped = self._failures
            for floor in unmet:
                searches = floor_searches(self.graph, floor, self._strategy)
                if skipped < len(searches):
                    return searches[skipped]
                skipped -= len(searches)
            return Outcome.FLOORS_MISSED
        if self._failures == len(self._order):
            return Outcome.NO_CHAIN_LEFT
        return Search(self._order[self._turn], self._strategy, forward_of(self.graph.return_arc))

    def look(self) -> Round | None:
        """Do the next search, leaving the flow as it is. None once there is an `outcome`."""
        search = self.outcome or self._next_search()
        if isinstance(search, Outcome):
            self.outcome = search
            return None
        if isinstance(search, Rejected):
            return Round(search._replace(position=self._played), [], None)
        log, walk = self._label(search)
        if walk is None:
            return Round(search, log, None)
        chain = chain_along(self.flow, search.variety, walk, self.options.lean_floors)
        return Round(search, log, chain)

    def advance(self, found: Round) -> None:
        """Act on what `look` returned."""
        search, chain = found.search, found.chain
        if isinstance(search, Rejected):
            self._played = len(self._script)
        elif chain is None:
            self._failures += 1
            if search.floor is None:
                self._turn = (self._turn + 1) % len(self._order)
        elif chain.amount == INFINITY:
            self.outcome, self.unlimited = Outcome.UNLIMITED_CHAIN, chain
        else:
            self.flow.adjust(chain)
            self._failures = 0
            self._played += bool(search.path)

    def rounds(self) -> Iterator[Round]:
        """Every round that is left. While one is being yielded, `flow` is the flow before it."""
        while found := self.look():
            yield found
            self.advance(found)
