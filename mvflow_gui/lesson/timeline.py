"""A run as numbered steps. It grows on demand, and a frame depends on its number alone."""

from bisect import bisect_left, bisect_right
from typing import NamedTuple

from mvflow_gui.errors import Progress
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.history import History, applies
from mvflow_gui.model.network import Network
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.events import StepCache, round_steps, verdict_steps
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.judge import judge
from mvflow_gui.solver.labelling import label
from mvflow_gui.solver.method import Method
from mvflow_gui.solver.options import DEFAULT_TIME_LIMIT, Options
from mvflow_gui.solver.steps import (
    Adjusted,
    Begun,
    Ended,
    Exhausted,
    FloorMet,
    Label,
    Narrowed,
    Outcome,
    Search,
    Shortfall,
    Step,
    Traced,
)
from mvflow_gui.solver.verdict import Verdict


class Segment(NamedTuple):
    """The steps that lead to one chain, to the end of the chains, or to a verdict."""

    first: int
    last: int
    chain_number: int | None = None
    variety: int | None = None
    is_verdict: bool = False


class _Replay(NamedTuple):
    round_index: int
    before: Flow
    after: Flow
    steps: list[Step]


class Timeline:
    def __init__(self, graph: Graph, options: Options, flow: Flow | None = None) -> None:
        self.graph = graph
        self.options = options
        self.verdict: Verdict | None = None
        self.method = Method(graph, options, flow)
        self._history = History(self.method)
        self._replayed: _Replay | None = None
        self._cache: StepCache = {}
        # What follows the method's last round: Exhausted, then the verdict and its exchange.
        self._closing: list[Frame] = []
        self._closing_segments: list[Segment] = []

    @classmethod
    def whole(
        cls,
        network: Network,
        options: Options,
        time_limit: float = DEFAULT_TIME_LIMIT,
        progress: Progress | None = None,
    ) -> "Timeline":
        timeline = cls(Graph(network), options)
        while timeline.extend():
            if progress:
                progress(timeline.chain_count, 0)
        method = timeline.method
        assert method.outcome
        verdict = judge(method.flow, method.outcome, method.unlimited, time_limit, progress)
        if progress:
            progress(timeline.chain_count, 0)  # the judge swallows a cancellation
        timeline.conclude(verdict)
        return timeline

    def __len__(self) -> int:
        """The steps worked out so far."""
        return self._history.starts[-1] + len(self._closing)

    @property
    def exhausted_at(self) -> int | None:
        """The step at which the method stops, once that is known."""
        return self._history.starts[-1] if self._closing else None

    def extend(self) -> bool:
        """Work out one more search. False once only the verdict is left to add."""
        if self._closing:
            return False
        if not self._history.extend():
            assert self.method.outcome
            flow, count = self.method.flow, self.method_chain_count
            self._closing = [self._final_frame(Exhausted(self.method.outcome, flow.value), flow)]
            first = self.segment(count - 1).last + 1 if count else 0
            self._closing_segments = [Segment(first, len(self) - 1)]
        return not self._closing

    def withdraw_verdict(self) -> None:
        self.verdict = None
        del self._closing[1:], self._closing_segments[1:]

    def conclude(self, verdict: Verdict) -> None:
        """Add the verdict and its exchange, in place of any earlier one."""
        self.withdraw_verdict()
        self.verdict = verdict
        flow, number = self.method.flow, self.method_chain_count + 1
        for step in verdict_steps(flow, verdict):
            at, last = len(self), self._closing[-1]
            if isinstance(step, Shortfall | Ended):
                self._closing.append(self._final_frame(step, flow))
                self._closing_segments.append(Segment(at, at, is_verdict=True))
            elif isinstance(step, Traced):
                self._closing.append(
                    Frame(flow, step, chains=step.chains, pending=True, chain_number=number)
                )
                self._closing_segments.append(Segment(at, at, number, step.chains[0].variety))
                number += len(step.chains)
            else:
                if isinstance(step, Adjusted):
                    flow = _adjusted(flow, step.chains)
                self._closing.append(last._replace(flow=flow, step=step, pending=False))
                self._closing_segments[-1] = self._closing_segments[-1]._replace(last=at)

    def _final_frame(self, step: Step, flow: Flow) -> Frame:
        """With one variety the last search's labels stay, since they are the cut."""
        if self.graph.variety_count == 1 and self.method.outcome is Outcome.NO_CHAIN_LEFT:
            last = self.frame(self._history.starts[-1] - 1)
            return Frame(flow, step, last.search, last.labels)
        unlimited = step.verdict.unlimited if isinstance(step, Ended) else self.method.unlimited
        return Frame(flow, step, chains=(unlimited,) if unlimited else ())

    @property
    def method_chain_count(self) -> int:
        return len(self._history.chain_rounds)

    @property
    def chain_count(self) -> int:
        return self.method_chain_count + (len(self.verdict.exchange) if self.verdict else 0)

    def chain(self, number: int) -> Chain:
        if number > self.method_chain_count:
            assert self.verdict
            return self.verdict.exchange[number - self.method_chain_count - 1]
        chain = self._history.round(self._history.chain_rounds[number - 1]).chain
        assert chain
        return chain

    def traced_at(self, number: int) -> int:
        if number > self.method_chain_count:
            parts = (s for s in self._closing_segments if 0 < (s.chain_number or 0) <= number)
            return max(segment.first for segment in parts)
        at = self.segment(number - 1).last
        while not isinstance(self.step(at), Traced):
            at -= 1
        return at

    def adjusted_at(self, number: int) -> int:
        """An unlimited chain is never applied, so this is then the step that traces it."""
        return self.traced_at(number) + applies(self.chain(number))

    @property
    def segment_count(self) -> int:
        return self.method_chain_count + len(self._closing_segments)

    def segment(self, index: int) -> Segment:
        history = self._history
        if index >= self.method_chain_count:
            return self._closing_segments[index - self.method_chain_count]
        first = history.starts[history.chain_rounds[index - 1] + 1] if index else 0
        last = history.starts[history.chain_rounds[index] + 1] - 1
        return Segment(first, last, index + 1, history.chain_varieties[index])

    def segment_index(self, at: int) -> int:
        """Equals `segment_count` for a step whose segment has no known end yet."""
        return bisect_left(range(self.segment_count), at, key=lambda i: self.segment(i).last)

    def step(self, at: int) -> Step:
        if not 0 < at < self._history.starts[-1]:
            step = self.frame(at).step
            assert step is not None
            return step
        replay, offset = self._locate(at)
        return replay.steps[offset]

    def frame(self, at: int) -> Frame:
        history = self._history
        if not 0 <= at < len(self):
            raise IndexError(at)
        if at == 0:
            return Frame(history.initial, Begun(history.initial.value))
        if at >= history.starts[-1]:
            return self._closing[at - history.starts[-1]]
        replay, offset = self._locate(at)
        step, opening = replay.steps[offset], replay.steps[0]
        search = opening if isinstance(opening, Search) else None
        number = bisect_left(history.chain_rounds, replay.round_index) + 1
        if isinstance(step, Adjusted | FloorMet):
            return Frame(replay.after, step, search, {}, (self.chain(number),), False, number)
        labels: dict[int, Label] = {}
        for earlier in replay.steps[: offset + 1]:
            if type(earlier) is Label:
                labels[earlier.vertex] = earlier
            elif type(earlier) is Narrowed:
                labels = {vertex: labels[vertex] for vertex in earlier.kept}
        chains = step.chains if isinstance(step, Traced) else ()
        return Frame(replay.before, step, search, labels, chains, bool(chains), number)

    def _locate(self, at: int) -> tuple[_Replay, int]:
        index = bisect_right(self._history.starts, at) - 1
        if self._replayed is None or self._replayed.round_index != index:
            self._replayed = self._replay(index)
        return self._replayed, at - self._history.starts[index]

    def _replay(self, index: int) -> _Replay:
        found, near = self._history.round(index), self._replayed
        chains = (found.chain,) if found.chain and applies(found.chain) else ()
        # A neighbour's flow has its rooms worked out already, which is most of the cost.
        if near and near.round_index == index - 1:
            before = near.after
        elif near and near.round_index == index + 1:
            before = _adjusted(near.before, tuple(c._replace(amount=-c.amount) for c in chains))
        else:
            before = self._history.flow_before(index)
        if isinstance(found.search, Search):
            found = found._replace(log=label(before, found.search)[0])
        steps = round_steps(before, found, self._cache)
        return _Replay(index, before, _adjusted(before, chains), steps)


def _adjusted(flow: Flow, chains: tuple[Chain, ...]) -> Flow:
    if chains:
        flow = flow.copy()
        for chain in chains:
            flow.adjust(chain)
    return flow
