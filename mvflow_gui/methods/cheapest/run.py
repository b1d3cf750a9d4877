"""A run with costs: label for the floors, cancel negative loops, then follow shortest chains."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Self

from mvflow_gui.errors import Progress
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.run import MethodRun, Replay, Work
from mvflow_gui.lesson.steps import Adjusted, FloorMet, Step, Traced, adjustment_steps
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.methods.cheapest.frame import CostFrame, Origin
from mvflow_gui.methods.cheapest.rounds import (
    LaterRound,
    LoopRound,
    PickedRound,
    PriceTable,
    ShortestRound,
    TurnRound,
    negative_loop,
    shortest_round,
    still_to_send,
    within_amount,
)
from mvflow_gui.methods.cheapest.steps import (
    Distance,
    DistancesFound,
    LoopsSought,
    distance_steps,
    distances_after,
)
from mvflow_gui.methods.labelling.narration import tell_rejection
from mvflow_gui.methods.labelling.run import LabellingRun, Preparation, SearchRound, labels_after
from mvflow_gui.methods.labelling.steps import ScriptDropped
from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.augmenting import chain_along
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.clock import Clock
from mvflow_gui.solver.cost_verdict import judge_cost
from mvflow_gui.solver.costs import cost_change, shortest, total_cost
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.script import Rejected, as_scripted, search_along
from mvflow_gui.solver.search import Search
from mvflow_gui.solver.verdict import Verdict

#: The strategy that skips the labels of each search, and shows only its result.
RESULT_ONLY = "result"

CostRound = SearchRound | TurnRound | LoopRound | ShortestRound | LaterRound | PickedRound
_ORIGINS = {LaterRound: Origin.SAME_LENGTH, PickedRound: Origin.PICKED}


class CheapestRun(MethodRun[CostRound]):
    """Each chain is the shortest, so with one variety each flow is the cheapest of its total."""

    def __init__(self, graph: Graph, options: Options, flow: Flow | None = None) -> None:
        super().__init__(graph, flow)
        self._shows_labels = options.strategy != RESULT_ONLY
        scripted = options.strategy == Strategy.SCRIPT
        self._script = options.opening or (graph.network.script if scripted else ())
        self._labelling = self._new_labelling()
        self._labels_first = True  # no round of its own has been done yet
        self._later: tuple[Chain, ...] = ()
        self._prices: PriceTable | None = None
        self._prices_hold = False
        self._searched_in_vain = False
        self._curve: tuple[tuple[int, int], ...] = ((self.flow.value, total_cost(self.flow)),)

    def _new_labelling(self) -> LabellingRun:
        """A floor's chain heeds no cost, so it carries only what the floor lacks."""
        labelling = Preparation(self.graph, Options(lean_floors=True))
        labelling.flow = self.flow
        return labelling

    def copy(self) -> Self:
        other = super().copy()
        other._labelling = self._labelling.copy()
        other._labelling.flow = other.flow
        return other

    def look_first(self) -> SearchRound | TurnRound | Outcome | None:
        """The next round by labelling; None once the costs take over."""
        if self.graph.amount is not None and not self.flow.unmet_floors():
            return None  # the amount limits every chain
        return self._labelling.look() or self._labelling.outcome

    def look_shortest(self, prices: PriceTable) -> ShortestRound | Outcome:
        return shortest_round(self.flow, prices)

    def _look_unscripted(self) -> CostRound | Outcome:
        if self._labels_first and (first := self.look_first()):
            return first
        if self._later:
            return LaterRound(self._later[0])
        if self._searched_in_vain:
            return Outcome.NO_CHAIN_LEFT
        held = self._prices if self._prices_hold else None
        if isinstance(found := held or negative_loop(self.flow, self._prices), Chain):
            if found.amount:
                return LoopRound(found)
            # It would cross a two-way edge's last unit of room both ways. The verdict takes over.
            return Outcome.NO_CHAIN_LEFT
        return self.look_shortest(found) if still_to_send(self.flow) else Outcome.AMOUNT_SENT

    def look(self) -> CostRound | None:
        found = self.outcome or self._look_unscripted()
        if isinstance(found, Outcome):
            self.outcome = found
            return None
        if not self._script or (found.chain and self._is_scripted(found.chain)):
            return found
        stops = self._script[0].stops
        awaits_loop = not found.chain and stops and stops[0].node == stops[-1].node
        if awaits_loop or still_to_send(self.flow) <= 0:
            return found
        search = search_along(self.flow, self._script[0])
        if isinstance(search, Rejected):
            return SearchRound(ScriptDropped(search, len(self._curve) - 1), None)
        chain = chain_along(self.flow, search.variety, (search.entry, *search.path), True)
        return PickedRound(within_amount(self.flow, chain))

    def _is_scripted(self, chain: Chain) -> bool:
        return self._script[0] == as_scripted(self.graph, chain)

    def advance(self, found: CostRound) -> None:
        chain, graph = found.chain, self.graph
        if isinstance(found, SearchRound) and isinstance(found.search, ScriptDropped):
            self._script = ()
            return
        if chain and chain.amount == INFINITY:
            self.stop_at_unlimited(chain)
            return
        if isinstance(found, SearchRound):
            self._labelling.advance(found)
        elif chain:
            self.flow.adjust(chain)
        if chain:
            self._script = self._script[1:]
            self._curve += ((self.flow.value, self._curve[-1][1] + cost_change(graph, chain)),)
        if isinstance(found, ShortestRound):
            self._later, self._prices = found.later, found.prices
            # Another variety's chain, or flow on a two-way edge, may open arcs elsewhere.
            self._prices_hold = graph.variety_count == 1 and not graph.opposite
            self._searched_in_vain = chain is None
        elif isinstance(found, LaterRound):
            self._later = self._later[1:]
        elif isinstance(found, PickedRound):
            self._later, self._prices_hold, self._labelling = (), False, self._new_labelling()
        self._labels_first &= isinstance(found, SearchRound | PickedRound)

    def stop_at_unlimited(self, chain: Chain) -> None:
        endless = Outcome.UNLIMITED_CHAIN if chain.gain(self.graph) else Outcome.UNLIMITED_LOOP
        self.outcome, self.unlimited = endless, chain

    def work(self, step: Step) -> Work:
        """A search of W(f) looks at the edges of each node that it reaches, once."""
        if not isinstance(step, Distance):
            return self._labelling.work(step)
        exits = self.graph.of_variety(step.variety).exits[step.vertex]
        return Work(1, len(exits) * (step.former is None))

    def _labels(self, found: ShortestRound) -> list[Step]:
        """The search again. It depends on the prices that guided it."""
        held = self._prices if self._prices_hold else None
        prices = held or negative_loop(self.flow, self._prices)
        assert not isinstance(prices, Chain)
        variety, start = found.opened.variety, self.graph.head_of(found.opened.entry)
        log = shortest(self.flow, variety, start, prices[variety]).log
        return list(distance_steps(self.graph, variety, start, log))

    def _is_summed_up(self, found: ShortestRound) -> bool:
        """Where several varieties have no chain, no one's search stands for all."""
        return found.chain is None and self.graph.variety_count > 1

    def steps(self, found: CostRound) -> Sequence[Step]:
        if isinstance(found, SearchRound):
            return self._labelling.steps(found)
        if isinstance(found, TurnRound):
            return [LoopsSought()]
        steps: list[Step] = []
        if isinstance(found, ShortestRound):
            variety, entry, lengths, _pace = found.opened
            if self._shows_labels and not self._is_summed_up(found):
                steps += found.opened, *self._labels(found)[1:]
            steps.append(DistancesFound(variety, entry, lengths[variety]))
        return steps + (adjustment_steps(self.flow, (found.chain,)) if found.chain else [])

    def step_count(self, found: CostRound) -> int:
        if isinstance(found, SearchRound):
            return self._labelling.step_count(found)
        if isinstance(found, ShortestRound) and found.chain and found.chain.amount != INFINITY:
            return self._shows_labels * (1 + found.label_count) + 3
        return len(self.steps(found))

    def frame(self, replay: Replay, offset: int) -> Frame:
        found, step, number = replay.round, replay.steps[offset], replay.chain_number
        origin = _ORIGINS.get(type(found), Origin.METHOD)
        if isinstance(step, Adjusted | FloorMet):
            after = replay.after
            return CostFrame(after.flow, step, (found.chain,), number, curve=after._curve)
        chains = step.chains if isinstance(step, Traced) else ()
        frame = CostFrame(self.flow, step, chains, number, curve=self._curve, origin=origin)
        if isinstance(found, SearchRound) and isinstance(found.search, Search):
            return replace(
                frame, search=found.search, labels=labels_after(replay.steps[: offset + 1])
            )
        if isinstance(found, ShortestRound) and not self._is_summed_up(found):
            opened = found.opened
            first = distance_steps(self.graph, opened.variety, self.graph.head_of(opened.entry), ())
            shown = replay.steps[: offset + 1] if self._shows_labels else self._labels(found)
            return replace(frame, distances=distances_after([*first, *shown]))
        return frame

    def closing_frame(self, flow: Flow, step: Step) -> Frame:
        chains = (self.unlimited,) if self.unlimited else ()
        return CostFrame(flow, step, chains, curve=self._curve)

    def notice(self, found: CostRound) -> Narration | None:
        dropped = found.search if isinstance(found, SearchRound) else None
        return tell_rejection(self.flow, dropped) if isinstance(dropped, ScriptDropped) else None

    def verdict(
        self, time_limit: float, progress: Progress | None = None, exact: bool = True
    ) -> Verdict:
        assert self.outcome
        clock = Clock(time_limit, progress)
        return judge_cost(self.flow, self.outcome, self.unlimited, clock, exact)

    def verdict_frames(self, verdict: Verdict, chain_number: int = 1) -> list[Frame]:
        """The exchange too has its running cost, and its points on the chart."""
        frames, curve = list[Frame](), self._curve
        for frame in super().verdict_frames(verdict, chain_number):
            if isinstance(frame.step, Adjusted):
                curve += ((frame.flow.value, total_cost(frame.flow)),)
            lit = frame.chains if frame.in_exchange or verdict.unlimited else ()
            frames.append(CostFrame(frame.flow, frame.step, lit, frame.chain_number, curve=curve))
        return frames
