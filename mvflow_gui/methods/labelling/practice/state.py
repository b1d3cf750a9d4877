"""Where an exercise stands. A valid move makes a new state."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from enum import Enum, StrEnum, auto
from typing import Any

from mvflow_gui.lesson.frame import Frame
from mvflow_gui.methods.labelling.frame import LabellingFrame
from mvflow_gui.methods.labelling.steps import Label
from mvflow_gui.model.network import Stop
from mvflow_gui.solver.chain import Chain, Purpose
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import forward_of


class Level(StrEnum):
    """How much of the method the student does."""

    PREDICT = "predict"
    CHAINS = "chains"
    LABELS = "labels"


class Phase(Enum):
    """What is being asked."""

    SEARCH = auto()
    TRACE = auto()
    AMOUNT = auto()
    ADJUST = auto()
    CUT = auto()
    DONE = auto()


@dataclass(frozen=True)
class State:
    """The flow so far, and the search or the chain in hand."""

    level: Level
    lean_floors: bool
    flow: Flow  # without the chain in hand
    applied: tuple[Chain, ...] = ()
    phase: Phase = Phase.SEARCH
    variety: int = 0  # of the labels, the stops or the chain
    labels: dict[int, Label] = field(default_factory=dict)  # by vertex, oldest first
    stops: tuple[Stop, ...] = ()
    residuals: tuple[int, ...] = ()  # walked or traced so far
    untraced: tuple[int, ...] = ()  # the residuals still to trace, the next one first
    chain: Chain | None = None
    unadjusted: tuple[int, ...] = ()  # the chain's residuals whose vectors are still to give
    #: For advice to keep its plan in. States share it until `afresh`, which every new flow passes.
    memo: list[Any] = field(default_factory=list, compare=False, repr=False)

    @property
    def graph(self) -> Graph:
        return self.flow.graph

    @property
    def begun(self) -> bool:
        return bool(self.labels or self.stops)

    @property
    def entry(self) -> int:
        """The residual that gave the first label."""
        return next(iter(self.labels.values())).residual

    @property
    def traced_to(self) -> int:
        """The vertex whose predecessor is asked for next."""
        return self.graph.of_variety(self.variety).heads[self.untraced[0]]

    @property
    def done(self) -> bool:
        return self.phase is Phase.DONE

    def afresh(self, phase: Phase = Phase.SEARCH) -> "State":
        """The same flow without labels or a chain in hand."""
        return State(self.level, self.lean_floors, self.flow, self.applied, phase, self.variety)

    def question(self) -> Hashable:
        """The same for two states that ask the same of the student."""
        labels = tuple(label.residual for label in self.labels.values())
        progress = (labels, self.stops, self.untraced, self.unadjusted)
        return self.applied, self.phase, self.begun and self.variety, progress

    def way_to(self, vertex: int) -> tuple[int, ...]:
        """The residuals by which the labels lead from `entry` to a vertex."""
        residuals = [self.labels[vertex].residual]
        while residuals[-1] != self.entry:
            previous = self.labels[vertex].previous
            assert previous is not None
            vertex = previous
            residuals.append(self.labels[vertex].residual)
        return tuple(reversed(residuals))

    def can_carry(self, residual: int) -> bool:
        """Whether the way so far, and then this residual, has room. It may cross an edge twice."""
        way = self.way_to(self.graph.of_variety(self.variety).tails[residual])
        return self.flow.room_along(self.variety, (*way, residual)) > 0

    def raises_a_floor(self, residuals: tuple[int, ...]) -> bool:
        unmet = self.flow.unmet_floors()
        return any(f.variety == self.variety and forward_of(f.arc) in residuals for f in unmet)

    def frame(self) -> Frame:
        """The picture, which gives no answer away."""
        flow, chain = self.flow, self.chain
        if chain and self.phase is Phase.ADJUST:
            made = (
                residual
                for residual in chain.on_edges(self.graph)
                if residual not in self.unadjusted
            )
            flow = flow.copy(keep_rooms=False)
            flow.adjust(chain._replace(residuals=tuple(made)))
        lit = (Chain(self.variety, self.residuals, 0, Purpose.AUGMENT),) if self.residuals else ()
        searching = self.phase is Phase.SEARCH
        newest = next(reversed(self.labels.values()), None) if searching else None
        return LabellingFrame(flow, newest, lit, len(self.applied) + 1, labels=self.labels)
