"""A method's run in progress, as the timeline and the command line drive it."""

import copy
from abc import ABC, abstractmethod
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, Generic, NamedTuple, Protocol, Self, TypeVar

from mvflow_gui.errors import Progress
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.steps import Adjusted, Ended, Shortfall, Step, Traced, verdict_steps
from mvflow_gui.lesson.text import Rich
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.judge import judge
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.verdict import Verdict


class Round(Protocol):
    """A short stretch of a run, such as one search or one push. Immutable, and small to keep.

    A round with a chain or a caption ends a segment of the timeline.
    """

    @property
    def chain(self) -> Chain | None: ...

    @property
    def caption(self) -> Rich: ...


class Work(NamedTuple):
    """What runs are compared by."""

    labels: int = 0  # given to nodes: labels, levels or new heights
    edges: int = 0  # looked at. An edge to a node that has its label already is not counted


class Replay(NamedTuple):
    """A round that is being looked at."""

    round: Any  # of the run's own type
    steps: Sequence[Step]
    after: Any  # the run once the round is done
    chain_number: int  # of the round's chain, or of the next to come


OwnRound = TypeVar("OwnRound", bound=Round)


class MethodRun(ABC, Generic[OwnRound]):
    """The state of a method between two rounds. A copy goes on exactly as the original does."""

    def __init__(self, graph: Graph, flow: Flow | None) -> None:
        self.graph = graph
        self.flow = Flow.initial(graph) if flow is None else flow.copy()
        self.outcome: Outcome | None = None
        self.unlimited: Chain | None = None  # where that is the outcome

    def copy(self) -> Self:
        """Extend it to copy whatever else `advance` changes in place."""
        other = copy.copy(self)
        other.flow = self.flow.copy()
        return other

    @abstractmethod
    def look(self) -> OwnRound | None:
        """Work out the next round without applying it. At the end, set `outcome` and give None."""

    @abstractmethod
    def advance(self, found: OwnRound) -> None:
        """Apply the next round, which `look` gave on this run or on a copy of it."""

    @abstractmethod
    def steps(self, found: OwnRound) -> Sequence[Step]:
        """The steps of the next round."""

    def step_count(self, found: OwnRound) -> int:
        return len(self.steps(found))

    @abstractmethod
    def frame(self, replay: Replay, offset: int) -> Frame:
        """The frame of one step of the next round."""

    @abstractmethod
    def closing_frame(self, flow: Flow, step: Step) -> Frame:
        """The frame of Exhausted, Shortfall or Ended, once there is an outcome."""

    def work(self, step: Step) -> Work:
        """The work of one step of the next round."""
        return Work()

    def work_of(self, steps: Sequence[Step]) -> Work:
        return Work(*map(sum, zip(*map(self.work, steps), strict=True)))

    def notice(self, found: OwnRound) -> Narration | None:
        """A warning about the next round, for those who see only the result."""
        return None

    def rounds(self) -> Iterator[OwnRound]:
        """Every round that is left. While one is being yielded, the run stands before it."""
        while found := self.look():
            yield found
            self.advance(found)

    def finish(self) -> None:
        """Do every round that is left."""
        while found := self.look():
            self.advance(found)

    def verdict(
        self, time_limit: float, progress: Progress | None = None, exact: bool = True
    ) -> Verdict:
        """Judge the flow at which the run has ended."""
        assert self.outcome
        return judge(self.flow, self.outcome, self.unlimited, time_limit, progress, exact)

    def verdict_frames(self, verdict: Verdict, chain_number: int = 1) -> list[Frame]:
        """The frames of the verdict and of its exchange, whose parts count from `chain_number`."""
        flow, frames = self.flow, list[Frame]()
        for step in verdict_steps(flow, verdict):
            if isinstance(step, Shortfall | Ended):
                frame = self.closing_frame(flow, step)
                if isinstance(step, Ended) and verdict.unlimited:
                    frame = replace(frame, chains=(verdict.unlimited,))
            elif isinstance(step, Traced):
                frame = Frame(flow, step, step.chains, chain_number)
                chain_number += len(step.chains)
            else:
                flow = flow.adjusted(step.chains) if isinstance(step, Adjusted) else flow
                frame = replace(frames[-1], flow=flow, step=step)
            frames.append(frame)
        return frames


#: The run of any method.
Run = MethodRun[Any]
