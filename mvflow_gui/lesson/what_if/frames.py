"""The frames that a what-if adds to a run: the change, each repair, and the report."""

from dataclasses import dataclass

from mvflow_gui.lesson.chain_marks import mark_applied, mark_traced
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.marks import ArcMark, Glow, StepMarks
from mvflow_gui.lesson.what_if import cost_words, words
from mvflow_gui.lesson.what_if.changes import WhatIf
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.repair import Carried, Repair, overloads
from mvflow_gui.solver.residual import forward_of
from mvflow_gui.solver.verdict import Verdict


def _mark_overloads(marks: StepMarks, flow: Flow) -> None:
    for overload in overloads(flow):
        marks.arcs.append(ArcMark(forward_of(overload.arc), Glow.CONTESTED))
        if overload.limit and overload.limit.constraint is not None:
            marks.badges[overload.limit.constraint] = Glow.BAD


@dataclass(frozen=True, kw_only=True)
class ChangeFrame(Frame):
    """The flow in hand on the changed network, before any repair."""

    what_if: WhatIf
    carried: Carried

    def narration(self, with_variety: bool = True) -> Narration:
        return words.tell_change(self.what_if, self.carried)

    def add_own_marks(self, marks: StepMarks, progress: float, from_afar: bool) -> None:
        _mark_overloads(marks, self.flow)
        if not marks.arcs:
            marks.chosen = frozenset(change.ref for change in self.what_if.changes())


@dataclass(frozen=True, kw_only=True)
class RepairFrame(Frame):
    """A repair that has been found or, if `applied`, made."""

    repair: Repair
    applied: bool

    @property
    def variety(self) -> int:
        return self.repair.chain.variety

    def narration(self, with_variety: bool = True) -> Narration:
        tell = words.tell_repaired if self.applied else words.tell_repair
        return tell(self.flow, self.repair)

    def add_own_marks(self, marks: StepMarks, progress: float, from_afar: bool) -> None:
        _mark_overloads(marks, self.flow)
        mark = mark_applied if self.applied else mark_traced
        mark(marks, self.flow, self.repair.chain, progress)

    def center_nodes(self) -> list[int]:
        return self.repair.chain.nodes(self.flow.graph)


@dataclass(frozen=True, kw_only=True)
class ReportFrame(Frame):
    """The new verdict beside the original's."""

    what_if: WhatIf
    verdict: Verdict

    @property
    def _is_comparable(self) -> bool:
        return (self.verdict.cost is None) == (self.what_if.verdict.cost is None)

    def narration(self, with_variety: bool = True) -> Narration:
        tell = cost_words.tell_cost_effect if self.verdict.cost else words.tell_effect
        tell = tell if self._is_comparable else cost_words.tell_uncompared
        return tell(self.what_if, self.flow, self.verdict)

    def marks(self, progress: float = 1.0, from_afar: bool = False) -> StepMarks:
        marks = super().marks(progress, from_afar)
        marks.chosen = frozenset(change.ref for change in self.what_if.changes())
        caption = cost_words.cost_caption if self.verdict.cost else words.effect_caption
        marks.caption = caption(self.what_if, self.verdict) if self._is_comparable else ()
        return marks
