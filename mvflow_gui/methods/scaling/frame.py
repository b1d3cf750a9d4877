"""A step of scaling as words and marks: labelling's, with Δ on show and narrow edges faded."""

from dataclasses import dataclass

from mvflow_gui.i18n import _
from mvflow_gui.lesson.marks import ArcMark, Glow, StepMarks, share_between
from mvflow_gui.lesson.notation import vertex_text
from mvflow_gui.lesson.text import Rich, compose, joined, pointing, rich
from mvflow_gui.lesson.wording import Narration, arc_text, sentences, terminals
from mvflow_gui.methods.labelling.frame import LabellingFrame
from mvflow_gui.methods.labelling.steps import SearchBegun
from mvflow_gui.methods.scaling.steps import PhaseBegun, PhaseEnded, TooNarrow
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.residual import arc_of, is_backward

_MOST_TERMS = 10


def too_narrow_text(flow: Flow, residual: int, delta: int) -> Rich:
    """Why a residual arc with some room is not used."""
    graph = flow.graph
    if arc_of(residual) == graph.return_arc:
        template = _("The ceiling on the total leaves only {room}, less than Δ = {delta}.")
    elif is_backward(residual):
        template = _("{place} can give up only {room}, less than Δ = {delta}.")
    else:
        template = _("{place} has room for only {room}, less than Δ = {delta}.")
    room, least = map(graph.unit.text, (flow.room(0, residual), delta))
    return compose(template, place=arc_text(graph, arc_of(residual)), room=room, delta=least)


@dataclass(frozen=True)
class ScalingFrame(LabellingFrame):
    """A labelling frame within a phase."""

    delta: int = 0  # 0 once the phases are over
    fades: bool = True  # in practice, faded edges would give the answer away

    def narration(self, with_variety: bool = True) -> Narration:
        graph, delta = self.flow.graph, self.flow.graph.unit.text(self.delta)
        match step := self.step:
            case PhaseBegun():
                return self._tell_phase_begun(step)
            case SearchBegun():
                template = _("**Look for chain {n},** along room of at least Δ = {delta}.")
                headline = compose(template, n=self.chain_number, delta=delta)
                return super().narration(with_variety)._replace(headline=headline)
            case TooNarrow():
                node = vertex_text(graph, 0, graph.of_variety(0).heads[step.residual])
                headline = compose(_("**{node} gets no label** this way."), node=node)
                return Narration(headline, too_narrow_text(self.flow, step.residual, self.delta))
            case PhaseEnded():
                return self._tell_phase_ended(step)
        return super().narration(with_variety)

    def _tell_phase_begun(self, step: PhaseBegun) -> Narration:
        text = self.flow.graph.unit.text
        if step.number > 1:
            why = compose(_("That is half of the last Δ, {last}."), last=text(2 * step.delta))
        else:
            template = _(
                "Doubling from {unit} as far as the largest limited room allows gives this."
            )
            why = compose(template, unit=text(1))
        rule = _(
            "Only room of at least Δ is used, so each chain carries Δ or more. Other edges fade."
        )
        headline = compose(_("**Phase {n}: Δ = {delta}.**"), n=step.number, delta=text(step.delta))
        return Narration(sentences(headline, why), compose(rule))

    def _tell_phase_ended(self, step: PhaseEnded) -> Narration:
        graph, text = self.flow.graph, self.flow.graph.unit.text
        ended = compose(_("**No chain has room of Δ = {delta}.**"), delta=text(step.delta))
        if not step.bound:
            return Narration(
                sentences(ended, _("Nothing more can pass.")), self._why_nothing_passes()
            )
        if not self.labels:
            why = too_narrow_text(self.flow, step.leaving[0][0], step.delta)
        else:
            terms = [pointing(text(room), graph.ref_of(arc_of(way))) for way, room in step.leaving]
            written = rich(joined(" + ", terms), " = ") if 1 < len(terms) <= _MOST_TERMS else ()
            template = _(
                "All that is added must leave the labelled nodes, whose room out is {sum}."
            )
            why = compose(template, sum=rich(written, text(step.bound)))
        left = compose(_("At most {bound} more can pass."), bound=text(step.bound))
        return Narration(sentences(ended, left), why)

    def _why_nothing_passes(self) -> Rich:
        if not self.labels:
            return rich(_("The ceiling on the total allows no more."))
        template = _("No room leads out of the labelled nodes, and {y} is not among them.")
        return compose(template, **terminals(self.flow.graph))

    def add_own_marks(self, marks: StepMarks, progress: float, from_afar: bool) -> None:
        super().add_own_marks(marks, progress, from_afar)
        graph, step, rooms = self.flow.graph, self.step, self.flow.rooms(0)
        if isinstance(step, TooNarrow):
            marks.arcs.append(
                ArcMark(step.residual, Glow.BAD, 0, (0, share_between(progress, 0, 0.5)))
            )
        elif isinstance(step, PhaseEnded):
            marks.shaded = frozenset(vertex for vertex in self.labels if vertex < graph.node_count)
            marks.arcs += [ArcMark(way, Glow.LIT, 0) for way, _room in step.leaving]
        if self.delta:
            marks.caption = compose("**Δ = {delta}**", delta=graph.unit.text(self.delta))
            if self.fades and not from_afar:
                marks.fade_all_but(graph, (w for w, room in enumerate(rooms) if room >= self.delta))
