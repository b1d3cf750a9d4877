"""A run as numbered steps. It grows on demand, and a frame depends on its number alone."""

from bisect import bisect_left, bisect_right
from typing import NamedTuple

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.history import History
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.notation import chain_name
from mvflow_gui.lesson.reductions.frames import ReadingFrame, construction_frames, reading_frames
from mvflow_gui.lesson.run import Replay, Run, Work
from mvflow_gui.lesson.steps import Begun, Ended, Exhausted, Shortfall, Step, Traced
from mvflow_gui.lesson.text import Rich, rich
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.verdict import Verdict


class Segment(NamedTuple):
    """The steps that lead to one chain or caption, to the end of the method, or to a verdict."""

    first: int
    last: int
    chain_number: int | None = None
    variety: int | None = None
    is_verdict: bool = False


class Timeline:
    """The steps of one method on one network, from the initial flow to the verdict."""

    def __init__(
        self, method: Method, graph: Graph, options: Options, flow: Flow | None = None
    ) -> None:
        self.method, self.graph, self.options = method, graph, options
        self.verdict: Verdict | None = None
        self.run = self._start(flow)
        # A problem's network is built before the run begins.
        self._construction = [] if flow else construction_frames(self.run.flow.copy())
        self.begun_at = len(self._construction)  # the step that shows the initial flow
        self._history = History(self.run, self.begun_at + 1)
        self._replayed: tuple[int, Run, Replay] | None = None  # a round, and the run before it
        # What follows the method's last round: Exhausted, then the verdict and its exchange.
        self._closing: list[Frame] = []
        self._closing_segments: list[Segment] = []

    def _start(self, flow: Flow | None) -> Run:
        return self.method.start(self.graph, self.options, flow)

    def __len__(self) -> int:
        """The steps worked out so far."""
        return self._history.starts[-1] + len(self._closing)

    @property
    def exhausted_at(self) -> int | None:
        """The step at which the method stops, once that is known."""
        return self._history.starts[-1] if self._closing else None

    def extend(self) -> bool:
        """Work out one more round. False once only the verdict is left to add."""
        if not self._closing and not self._history.extend():
            run, count = self.run, self.segment_count
            assert run.outcome
            self._closing = [run.closing_frame(run.flow, Exhausted(run.outcome, run.flow.value))]
            first = self.segment(count - 1).last + 1 if count else 0
            self._closing_segments = [Segment(first, len(self) - 1)]
        return not self._closing

    def withdraw_verdict(self) -> None:
        self.verdict = None
        del self._closing[1:], self._closing_segments[1:]

    def conclude(self, verdict: Verdict) -> None:
        """Add the verdict and its exchange, in place of any earlier one."""
        self.withdraw_verdict()
        self.verdict, segments = verdict, self._closing_segments
        frames = self.run.verdict_frames(verdict, self.method_chain_count + 1)
        end = next(at for at, frame in enumerate(frames) if isinstance(frame.step, Ended))
        frames[end + 1 : end + 1] = reading_frames(frames[end].flow, verdict)
        for frame in frames:
            at = len(self)
            self._closing.append(frame)
            if isinstance(frame, ReadingFrame) and frame.number:
                segments[-1] = segments[-1]._replace(last=at)
            elif isinstance(frame.step, Shortfall | Ended):
                segments.append(Segment(at, at, is_verdict=True))
            elif isinstance(frame.step, Traced):
                segments.append(Segment(at, at, frame.chain_number, frame.variety))
            else:
                segments[-1] = segments[-1]._replace(last=at)

    @property
    def method_chain_count(self) -> int:
        """The chains found so far, without those of an exchange."""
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
        """The step that shows a chain."""
        if number > self.method_chain_count:
            parts = (s for s in self._closing_segments if 0 < (s.chain_number or 0) <= number)
            return max(segment.first for segment in parts)
        at = self._history.starts[self._history.chain_rounds[number - 1] + 1] - 1
        while not isinstance(self.step(at), Traced):
            at -= 1
        return at

    def chains_traced(self, at: int) -> int:
        """How many chains have been shown by a step."""
        frame, history = self.frame(at), self._history
        if frame.chain_number:
            return frame.chain_number - 1 + len(frame.chains)
        if isinstance(frame.step, Ended):
            return self.chain_count
        return bisect_left(history.chain_rounds, bisect_right(history.starts, at) - 1)

    @property
    def segment_count(self) -> int:
        return len(self._history.segment_rounds) + len(self._closing_segments)

    def segment(self, index: int) -> Segment:
        history, ends = self._history, self._history.segment_rounds
        if index >= len(ends):
            return self._closing_segments[index - len(ends)]
        first = history.starts[ends[index - 1] + 1] if index else 0
        last = history.starts[ends[index] + 1] - 1
        if history.captions[index]:
            return Segment(first, last)
        earlier = bisect_left(history.chain_rounds, ends[index])
        return Segment(first, last, earlier + 1, history.chain_varieties[earlier])

    def segment_caption(self, index: int) -> Rich:
        segment, captions = self.segment(index), self._history.captions
        if segment.chain_number:
            return chain_name(segment.chain_number)
        if index < len(captions):
            return captions[index]
        if segment.is_verdict:
            is_reading = isinstance(self.frame(segment.first), ReadingFrame)
            return rich(_("answer") if is_reading else _("verdict"))
        by_cost = self.run.outcome in (Outcome.AMOUNT_SENT, Outcome.UNLIMITED_LOOP)
        return rich(_("no chain") if self.method.has_chains and not by_cost else _("end"))

    def segment_index(self, at: int) -> int:
        """The segment of a step. It equals `segment_count` where that has no known end yet."""
        history, ends = self._history, self._history.segment_rounds
        index = bisect_left(ends, bisect_right(history.starts, at) - 1)
        return index + sum(segment.last < at for segment in self._closing_segments)

    def step(self, at: int) -> Step:
        if not self.begun_at < at < self._history.starts[-1]:
            step = self.frame(at).step
            assert step is not None
            return step
        _before, replay, offset = self._locate(at)
        return replay.steps[offset]

    def frame(self, at: int) -> Frame:
        history = self._history
        if not 0 <= at < len(self):
            raise IndexError(at)
        if at < self.begun_at:
            return self._construction[at]
        if at == self.begun_at:
            return Frame(history.initial, Begun(history.initial.value))
        if at >= history.starts[-1]:
            return self._closing[at - history.starts[-1]]
        before, replay, offset = self._locate(at)
        return before.frame(replay, offset)

    def work_in_round(self, at: int) -> tuple[int, Work]:
        """How many rounds come before a step's, and the work of its round up to that step."""
        if not self.begun_at < at < self._history.starts[-1]:
            return len(self._history) if at > self.begun_at else 0, Work()
        before, replay, offset = self._locate(at)
        return bisect_right(self._history.starts, at) - 1, before.work_of(
            replay.steps[: offset + 1]
        )

    def _locate(self, at: int) -> tuple[Run, Replay, int]:
        history, near = self._history, self._replayed
        index = bisect_right(history.starts, at) - 1
        if near is None or near[0] != index:
            before = near[2].after if near and near[0] == index - 1 else history.run_before(index)
            found = history.round(index)
            steps, after = before.steps(found), before.copy()
            after.advance(found)
            number = bisect_left(history.chain_rounds, index) + 1
            near = self._replayed = index, before, Replay(found, steps, after, number)
        return near[1], near[2], at - history.starts[index]
