"""What a problem adds to a run: the frames that build its network, and those of the reading."""

from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Any

from mvflow_gui.i18n import _, language
from mvflow_gui.lesson.frame import Frame, Table
from mvflow_gui.lesson.marks import ArcMark, Glow, StepMarks
from mvflow_gui.lesson.records import Record
from mvflow_gui.lesson.reductions.reduction import Misfit, Reading, Reduction, Statement
from mvflow_gui.lesson.steps import Begun, Ended
from mvflow_gui.lesson.text import Rich, compose, rich
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.network import NodeRef, Ref
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import forward_of
from mvflow_gui.solver.verdict import Status, Verdict


@lru_cache(maxsize=2)
def _fitted(graph: Graph, _language: str) -> Reduction | str:
    """The network's problem, or else why it does not fit."""
    from mvflow_gui.lesson.reductions.kinds import REDUCTIONS  # most networks stand for none

    assert graph.network.reduction
    try:
        return REDUCTIONS[graph.network.reduction](graph)
    except Misfit as misfit:
        return str(misfit)


def reduction_of(graph: Graph) -> Reduction | None:
    """The problem that the network stands for, if it has one and still fits it."""
    found = graph.network.reduction and _fitted(graph, language())
    return found if isinstance(found, Reduction) else None


def misfit_text(graph: Graph) -> Rich:
    """Why the network's problem is not read back; empty where it is, or there is none."""
    if not graph.network.reduction or reduction_of(graph):
        return ()
    template = _("**The answer is not read back,** as the network no longer fits its problem.")
    return compose(
        _("{claim} {reason}"), claim=compose(template), reason=str(_fitted(graph, language()))
    )


def reading_of(flow: Flow, verdict: Verdict) -> Reading | None:
    """The end of a run in its problem's terms."""
    reduction = reduction_of(flow.graph)
    if reduction is None or verdict.status in (Status.INFEASIBLE, Status.UNBOUNDED):
        return None
    return reduction.read(flow, verdict)


def reading_record(flow: Flow, verdict: Verdict) -> Record | None:
    """The key `reading` of `--json`."""

    def for_json(value: Any) -> Any:
        if isinstance(value, dict):
            return {key: for_json(each) for key, each in value.items()}
        if isinstance(value, list):
            return list(map(for_json, value))
        return int(value) if isinstance(value, Decimal) and value == int(value) else value

    reading = reading_of(flow, verdict)
    return reading and {"kind": str(flow.graph.network.reduction), **for_json(reading.record)}


@dataclass(frozen=True, kw_only=True)
class ConstructionFrame(Frame):
    """The network so far, with its newest edges lit."""

    number: int

    def _steps(self) -> list[Statement]:
        graph = self.flow.graph
        reduction = reduction_of(graph)
        return reduction.construction() if reduction else [Statement(Narration(misfit_text(graph)))]

    def narration(self, with_variety: bool = True) -> Narration:
        return self._steps()[self.number].narration

    def add_own_marks(self, marks: StepMarks, progress: float, from_afar: bool) -> None:
        graph, (step, *later) = self.flow.graph, self._steps()[self.number :]
        hidden: list[Ref] = [NodeRef(graph.name_of(node)) for each in later for node in each.nodes]
        marks.hidden = frozenset(hidden + [graph.ref_of(e) for each in later for e in each.arcs])
        marks.arcs += [ArcMark(forward_of(edge), Glow.LIT) for edge in sorted(step.arcs)]


@dataclass(frozen=True, kw_only=True)
class ReadingFrame(Frame):
    """The answer in the problem's terms, or a part of its proof."""

    verdict: Verdict
    number: int

    def reading(self) -> Reading:
        """Worked out when it is asked for, so that it is in the present language."""
        reading = reading_of(self.flow, self.verdict)
        assert reading
        return reading

    def narration(self, with_variety: bool = True) -> Narration:
        return self.reading().statements[self.number].narration

    def marks(self, progress: float = 1.0, from_afar: bool = False) -> StepMarks:
        statement = self.reading().statements[self.number]
        marks = StepMarks(shaded=statement.shaded, caption=statement.caption)
        for arcs, glow in ((statement.arcs, Glow.LIT), (statement.barred, Glow.CUT)):
            marks.arcs += [ArcMark(forward_of(arc), glow) for arc in sorted(arcs)]
        for node in statement.nodes:
            marks.light_node(node, Glow.LIT)
        return marks

    def table(self, with_variety: bool) -> Table:
        reading = self.reading()

        def row(index: int) -> tuple[tuple[Rich, Rich], tuple[Ref, ...]]:
            text, value, refs = reading.rows[index]
            return (text, rich(value)), refs

        return Table(reading.title, len(reading.rows), row, is_answer=True)


def construction_frames(flow: Flow) -> list[Frame]:
    """The frames that come before the start of a run from this flow."""
    if not flow.graph.network.reduction:
        return []
    reduction = reduction_of(flow.graph)
    count = len(reduction.construction()) if reduction else 1
    return [ConstructionFrame(flow, Begun(flow.value), number=n) for n in range(count)]


def reading_frames(flow: Flow, verdict: Verdict) -> list[Frame]:
    """The frames that follow the verdict."""
    reading = reading_of(flow, verdict)
    count = len(reading.statements) if reading else 0
    return [ReadingFrame(flow, Ended(verdict), verdict=verdict, number=n) for n in range(count)]
