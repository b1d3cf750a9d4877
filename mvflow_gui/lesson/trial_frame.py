"""A doubter's test of a proof, as a frame to show."""

from dataclasses import dataclass

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.marks import StepMarks
from mvflow_gui.lesson.proof_terms import limit_ref, toll_text
from mvflow_gui.lesson.proof_trial import Trial
from mvflow_gui.lesson.text import compose
from mvflow_gui.lesson.trial_words import tell_trial
from mvflow_gui.lesson.verdict_marks import mark_proof
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.solver.limits import Kind
from mvflow_gui.solver.proof import ProofTerm

__all__ = ["Trial", "TrialFrame"]


@dataclass(frozen=True, kw_only=True)
class TrialFrame(Frame):
    """The verdict's flow, with one variety's share of the proof, and its reach or a route."""

    trial: Trial  # a copy that nothing changes

    @property
    def variety(self) -> int:
        return self.trial.case.variety

    def narration(self, with_variety: bool = True) -> Narration:
        return tell_trial(self.trial)

    def marks(self, progress: float = 1.0, from_afar: bool = False) -> StepMarks:
        marks, graph, case = StepMarks(), self.flow.graph, self.trial.case
        proof, name = self.trial.proof, graph.network.varieties[case.variety].name
        own = tuple(term for term in proof.terms if term.limit.applies_to(case.variety))
        mark_proof(
            marks, graph, proof._replace(terms=own), not (proof.is_plain or self.trial.route)
        )
        nodes = enumerate(graph.network.nodes)
        marks.dimmed = frozenset(at for at, node in nodes if not node.admits_variety(name))
        if case.floor or graph.variety_count > 1:
            marks.caption = compose(_("**Testing:** {case}"), case=case.name)
        if route := self.trial.route:
            marks.chosen = frozenset(map(graph.ref_of, case.arcs_of(route)))
            for term in case.payments(route):
                self._mark_payment(marks, term)
        elif case.reach:
            marks.shaded = case.reach.nodes
            marks.shaded_edges = frozenset(filter(graph.is_edge, case.reach.arcs))
        return marks

    def _mark_payment(self, marks: StepMarks, term: ProofTerm) -> None:
        is_floor = term.limit.kind is Kind.FLOOR
        if self.trial.proof.is_plain:
            template = _("**serves**") if is_floor else _("**crosses**")
        else:
            template = _("**earns {toll}**") if is_floor else _("**pays {toll}**")
        note = compose(template, toll=toll_text(term.toll))
        marks.notes[limit_ref(self.flow.graph, term.limit)] = note
