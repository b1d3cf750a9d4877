"""The labelling method, one search at a time: the script, then the floors, then the chains."""

from collections.abc import Sequence
from typing import NamedTuple, Self

from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.run import MethodRun, Replay, Work
from mvflow_gui.lesson.steps import Adjusted, FloorMet, Step, Traced, adjustment_steps
from mvflow_gui.lesson.text import Rich
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.methods.labelling.frame import LabellingFrame
from mvflow_gui.methods.labelling.narration import tell_rejection
from mvflow_gui.methods.labelling.steps import (
    Failed,
    Label,
    Narrowed,
    Refusal,
    ScriptDropped,
    StepCache,
    search_steps,
)
from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.augmenting import chain_along, floor_searches
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.residual import forward_of
from mvflow_gui.solver.script import Rejected, search_along
from mvflow_gui.solver.search import BreadthRun, Search, label, tried, unlimited_walk


class SearchRound(NamedTuple):
    """One search and what it found."""

    search: Search | ScriptDropped
    chain: Chain | None
    caption: Rich = ()


class LabellingRun(MethodRun[SearchRound]):
    """A run of the labelling method."""

    def __init__(self, graph: Graph, options: Options, flow: Flow | None = None) -> None:
        super().__init__(graph, flow)
        self.options = options
        scripted = options.strategy == Strategy.SCRIPT
        self._strategy = Strategy.BREADTH if scripted else Strategy(options.strategy)
        self._script = options.opening or (graph.network.script if scripted else ())
        self._order = options.variety_order or tuple(range(graph.variety_count))
        self._played = 0
        self._turn = 0
        self._failures = 0  # searches that have failed on the present flow
        self._breadth: BreadthRun | None = None
        self._looked: tuple[SearchRound, list[int]] | None = None  # the last round, and its log
        self._cache: StepCache = {}

    def copy(self) -> Self:
        other = super().copy()
        other._breadth = other._looked = None
        return other

    def _label(self, search: Search) -> tuple[list[int], tuple[int, ...] | None]:
        if search.strategy is not Strategy.BREADTH or search.floor:
            self._breadth = None
            return label(self.flow, search)
        if self._breadth is None or self._breadth.search != search:
            self._breadth = BreadthRun(self.graph, search)
        return self._breadth.label(self.flow)

    def _next_search(self) -> Search | ScriptDropped | Outcome:
        if self._played < len(self._script):
            search = search_along(self.flow, self._script[self._played])
            return ScriptDropped(search, self._played) if isinstance(search, Rejected) else search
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

    def look(self) -> SearchRound | None:
        search = self.outcome or self._next_search()
        if isinstance(search, Outcome):
            self.outcome = search
            return None
        if isinstance(search, ScriptDropped):
            return SearchRound(search, None)
        log, walk = self._label(search)
        lean = self.options.lean_floors
        chain = chain_along(self.flow, search.variety, walk, lean) if walk else None
        self._looked = SearchRound(search, chain), log
        return self._looked[0]

    def advance(self, found: SearchRound) -> None:
        search, chain = found.search, found.chain
        if isinstance(search, ScriptDropped):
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

    def _log(self, found: SearchRound, search: Search) -> list[int]:
        looked = self._looked
        return looked[1] if looked and looked[0] is found else label(self.flow, search)[0]

    def steps(self, found: SearchRound) -> list[Step]:
        search, chain = found.search, found.chain
        if isinstance(search, ScriptDropped):
            return [search]
        steps = search_steps(self.flow, search, self._log(found, search), self._cache)
        steps += adjustment_steps(self.flow, (chain,)) if chain else [Failed(search)]
        return steps

    def step_count(self, found: SearchRound) -> int:
        """Count the steps without making them, where that can be done."""
        if isinstance(found.search, ScriptDropped) or self.flow.unmet_floors():
            return len(self.steps(found))
        adjusts = found.chain is not None and found.chain.amount != INFINITY
        log = tried(self.flow, found.search, self._log(found, found.search))
        return len(log) + 2 + adjusts

    def frame(self, replay: Replay, offset: int) -> LabellingFrame:
        step, found, number = replay.steps[offset], replay.round, replay.chain_number
        search = found.search if isinstance(found.search, Search) else None
        if isinstance(step, Adjusted | FloorMet):
            return LabellingFrame(replay.after.flow, step, (found.chain,), number, search)
        chains = step.chains if isinstance(step, Traced) else ()
        labels = labels_after(replay.steps[: offset + 1])
        return LabellingFrame(self.flow, step, chains, number, search, labels)

    def closing_frame(self, flow: Flow, step: Step) -> Frame:
        """With one variety the last search's labels stay, since they are the cut."""
        complete = self.graph.variety_count == 1 and self.graph.labelling_is_complete(0)
        if complete and self.outcome is Outcome.NO_CHAIN_LEFT:
            search = Search(0, self._strategy, forward_of(self.graph.return_arc))
            steps = search_steps(flow, search, label(flow, search)[0], self._cache)
            return LabellingFrame(flow, step, search=search, labels=labels_after(steps))
        return LabellingFrame(flow, step, (self.unlimited,) if self.unlimited else ())

    def work(self, step: Step) -> Work:
        if isinstance(step, Label | Refusal):
            return Work(isinstance(step, Label), step.previous is not None)
        return Work()

    def notice(self, found: SearchRound) -> Narration | None:
        dropped = found.search
        return tell_rejection(self.flow, dropped) if isinstance(dropped, ScriptDropped) else None


class Preparation(LabellingRun):
    """The labelling with which another method begins: it meets the floors, or finds no limit.

    Once the other method can go on, `look` gives None and there is no outcome.
    """

    def __init__(self, graph: Graph, options: Options, flow: Flow | None = None) -> None:
        super().__init__(graph, Options(Strategy.BREADTH, options.lean_floors), flow)

    def look(self) -> SearchRound | None:
        if self.outcome or self.flow.unmet_floors():
            return super().look()
        for variety in range(self.graph.variety_count):
            if walk := unlimited_walk(self.flow, variety):
                search = Search(variety, Strategy.SCRIPT, walk[0], path=walk[1:])
                return SearchRound(search, chain_along(self.flow, variety, walk, False))
        return None


def labels_after(steps: Sequence[Step]) -> dict[int, Label]:
    """The labels that stand after these steps of a search, oldest first."""
    labels: dict[int, Label] = {}
    for step in steps:
        if type(step) is Label:
            labels[step.vertex] = step
        elif type(step) is Narrowed:
            labels = {vertex: labels[vertex] for vertex in step.kept}
    return labels
