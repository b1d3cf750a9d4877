"""The verdict on an attempt, proved by the cut that the student has marked."""

from dataclasses import dataclass

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.steps import Ended
from mvflow_gui.lesson.text import compose
from mvflow_gui.lesson.verdict_words import tell_verdict
from mvflow_gui.lesson.wording import Narration, arc_text, listed, sentences
from mvflow_gui.solver.cut import proof_of_cut, proving_cut


@dataclass(frozen=True)
class OwnCutFrame(Frame):
    """A verdict that draws the student's cut, and names the method's where its edges differ."""

    other_arcs: tuple[int, ...] = ()

    def narration(self, with_variety: bool = True) -> Narration:
        assert isinstance(self.step, Ended)
        graph = self.flow.graph
        told = tell_verdict(graph, self.step.verdict, _("Your cut proves it."))
        if not self.other_arcs:
            return told
        edges = listed([arc_text(graph, arc) for arc in self.other_arcs])
        other = compose(_("Another minimum cut is at {edges}."), edges=edges)
        return Narration(told.headline, sentences(told.detail, other))


def with_own_cut(frame: Frame, side: frozenset[int]) -> Frame:
    """A verdict's last frame, with the minimum cut around these nodes in place of the method's."""
    step, flow = frame.step, frame.flow
    if not (isinstance(step, Ended) and step.verdict.cut and (own := proving_cut(flow, side))):
        return frame
    other = tuple(dict.fromkeys(term.arc for term in step.verdict.cut.terms))
    alike = set(other) == {term.arc for term in own.terms}
    verdict = step.verdict._replace(
        cut=own._replace(source_side=side), proof=proof_of_cut(flow, own) or step.verdict.proof
    )
    return OwnCutFrame(flow, Ended(verdict), other_arcs=() if alike else other)
