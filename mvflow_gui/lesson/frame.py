"""An immutable snapshot of one step of a run, which says and shows that step."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from mvflow_gui.lesson import chain_words, verdict_words
from mvflow_gui.lesson.chain_marks import mark_applied, mark_traced
from mvflow_gui.lesson.marks import Glow, Levels, StepMarks
from mvflow_gui.lesson.steps import Adjusted, Ended, FloorMet, Shortfall, Step, Traced
from mvflow_gui.lesson.text import Rich
from mvflow_gui.lesson.verdict_marks import mark_shortfall, mark_verdict
from mvflow_gui.lesson.wording import Narration, tell_start
from mvflow_gui.model.network import Ref
from mvflow_gui.solver.chain import Chain, Purpose
from mvflow_gui.solver.flow import Flow


class Table(NamedTuple):
    """A method's own list beside the canvas. A row is made only when it is seen."""

    title: str
    row_count: int
    row: Callable[[int], tuple[tuple[Rich, Rich], tuple[Ref, ...]]]  # its cells; what it points at
    lit: int | None = None
    is_answer: bool = False  # of a problem: it comes to the front, and its second cell is a number


@dataclass(frozen=True)
class Frame:
    """A snapshot of a step that all methods share. A method subclasses it for its own steps."""

    flow: Flow  # frames with the same flow may share its object
    step: Step | None = None
    chains: tuple[Chain, ...] = ()  # lit; `flow` holds them unless the step is Traced
    chain_number: int = 0  # from 1: of the lit chain, or the one being looked for

    @property
    def variety(self) -> int | None:
        """The variety that the step is about, if any."""
        return self.chains[0].variety if self.chains else None

    @property
    def in_exchange(self) -> bool:
        """Whether the step plays a part of the verdict's exchange."""
        return bool(self.chains) and self.chains[0].purpose is Purpose.EXCHANGE

    def narration(self, with_variety: bool = True) -> Narration:
        """The step in words. `with_variety` False drops k, as textbooks do for one variety."""
        graph = self.flow.graph
        match step := self.step:
            case Traced():
                return chain_words.tell_traced(self.flow, step, self.chain_number, with_variety)
            case Adjusted():
                return chain_words.tell_adjusted(graph, step)
            case FloorMet():
                return chain_words.tell_floor_met(graph, step)
            case Shortfall():
                return verdict_words.tell_shortfall(graph, step.verdict)
            case Ended():
                return verdict_words.tell_verdict(graph, step.verdict)
        return tell_start(self.flow)

    def marks(self, progress: float = 1.0, from_afar: bool = False) -> StepMarks:
        """The step as marks. Its animation ends at progress 1; `from_afar`, tags are not read."""
        marks, step = StepMarks(), self.step
        self.add_own_marks(marks, progress, from_afar)
        for chain in self.chains:
            if isinstance(step, Traced):
                mark_traced(marks, self.flow, chain, progress)
            else:
                mark_applied(marks, self.flow, chain, progress if isinstance(step, Adjusted) else 1)
        if isinstance(step, FloorMet):
            marks.badges[step.floor.constraint] = Glow.LIT
        elif isinstance(step, Shortfall):
            mark_shortfall(marks, self.flow.graph, step.verdict)
        elif isinstance(step, Ended):
            mark_verdict(marks, self.flow.graph, step.verdict)
        return marks

    def add_own_marks(self, marks: StepMarks, progress: float, from_afar: bool) -> None:
        """Add a method's own marks, which lie under those of chains and verdicts."""

    def levels(self, progress: float = 1.0) -> Levels | None:
        """The nodes' places in the view by levels. Without any, they stand as they were drawn."""
        return None

    def cost_curve(self) -> Sequence[tuple[int, int]]:
        """The total and its cost, at the start and after each change, for a method with costs."""
        return ()

    def table(self, with_variety: bool) -> Table | None:
        return None

    def center_nodes(self) -> list[int]:
        """The nodes among which the step takes place, for a close-up."""
        graph = self.flow.graph
        return self.chains[0].nodes(graph) if self.chains else [graph.source]
