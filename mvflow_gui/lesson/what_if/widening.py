"""Which edge is worth widening: the sensitivity table as marks on the network, and in words."""

from dataclasses import dataclass
from functools import cached_property

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.marks import ArcMark, Glow, StepMarks
from mvflow_gui.lesson.proof_terms import limit_ref, limit_text
from mvflow_gui.lesson.text import Rich, compose, joined
from mvflow_gui.lesson.what_if.words import outcome_text
from mvflow_gui.lesson.wording import Narration, listed, sentences
from mvflow_gui.model.network import Ref
from mvflow_gui.solver.limits import Limit
from mvflow_gui.solver.residual import forward_of
from mvflow_gui.solver.sensitivity import Answer, Sensitivity
from mvflow_gui.solver.verdict import Status

_SIGNS = {Status.INFEASIBLE: "×", Status.UNBOUNDED: "∞", Status.STOPPED: "?"}
_RANKS = {Status.INFEASIBLE: 0, Status.MAXIMUM: 1, Status.UNBOUNDED: 2}


def _improves(base: Answer, eased: Answer) -> bool:
    if Status.STOPPED in (base.status, eased.status):
        return False
    return (_RANKS[eased.status], eased.value or 0) > (_RANKS[base.status], base.value or 0)


@dataclass(frozen=True, kw_only=True)
class WideningFrame(Frame):
    """A flow, with what one unit more or less would do to the maximum on each edge and bound."""

    effects: Sensitivity
    chosen: Ref | None = None  # the edge or constraint that is told in full

    @cached_property
    def worth_easing(self) -> list[Limit]:
        eased = [(edge.limit, edge.more) for edge in self.effects.edges]
        eased += [(bound.limit, bound.eased) for bound in self.effects.bounds]
        return [limit for limit, answer in eased if _improves(self.effects.base, answer)]

    def _outcome(self, answer: Answer) -> str:
        return outcome_text(self.flow.graph.unit, answer.status, answer.value)

    def _difference(self, answer: Answer) -> str:
        """+1, 0 or −2; =12 where there was no maximum to compare with."""
        base, text = self.effects.base, self.flow.graph.unit.text
        if answer.value is None:
            return _SIGNS[answer.status]
        if base.value is None:
            return "=" + text(answer.value)
        return "+" * (answer.value > base.value) + text(answer.value - base.value)

    @cached_property
    def notes(self) -> dict[Ref, list[str]]:
        """The figures of each edge and constraint at which one unit makes a difference."""
        graph, base, answers = self.flow.graph, self.effects.base, dict[Ref, list[Answer]]()
        for edge in self.effects.edges:
            # A capacity of 0 has no "one less".
            figures = [edge.more, edge.less] if edge.limit.amount else [edge.more]
            answers[limit_ref(graph, edge.limit)] = figures
        for bound in self.effects.bounds:
            answers.setdefault(limit_ref(graph, bound.limit), []).append(bound.eased)
        return {
            ref: list(map(self._difference, figures))
            for ref, figures in answers.items()
            if any(each != base or each.status is Status.STOPPED for each in figures)
        }

    def _chosen_sentences(self) -> list[Rich]:
        graph, told = self.flow.graph, list[Rich]()
        text, base = graph.unit.text, self._outcome(self.effects.base)
        for limit, more, less in self.effects.edges:
            if limit_ref(graph, limit) == self.chosen:
                wider = _("With {place} at {more_capacity}: {base} → **{more}**.")
                narrower = _("At {less_capacity}: {base} → **{less}**.") if limit.amount else ""
                told += [
                    compose(
                        template,
                        place=limit_text(graph, limit),
                        more_capacity=text(limit.amount + 1),
                        less_capacity=text(limit.amount - 1),
                        more=self._outcome(more),
                        less=self._outcome(less),
                        base=base,
                    )
                    for template in (wider, narrower)
                ]
        for limit, eased in self.effects.bounds:
            if limit_ref(graph, limit) == self.chosen:
                template = _("With {place} eased by {unit}: {base} → **{eased}**.")
                place, outcome = limit_text(graph, limit), self._outcome(eased)
                told.append(compose(template, place=place, unit=text(1), eased=outcome, base=base))
        return told

    def _key(self) -> Rich:
        graph, shown = self.flow.graph, "".join(map("".join, self.notes.values()))
        if not shown:
            return compose(_("Nor does {unit} less on any edge matter."), unit=graph.unit.text(1))
        key = _("A mark gives the change in the maximum with {unit} more / less capacity.")
        signs = {"×": _("×: infeasible."), "?": _("?: not known."), "=": _("=: the new maximum.")}
        return sentences(
            key.format(unit=graph.unit.text(1)),
            _("On a bound: with that bound eased.") if self.effects.bounds else "",
            _("No mark: no change."),
            *(meaning for sign, meaning in signs.items() if sign in shown),
        )

    def narration(self, with_variety: bool = True) -> Narration:
        graph, base = self.flow.graph, self.effects.base
        unknown = any("?" in figures for figures in self.notes.values())
        if self.worth_easing and base.status is Status.INFEASIBLE:
            template = _("**Worth widening:** {places}. Easing one by {unit} allows a flow.")
        elif self.worth_easing:
            template = _("**Worth widening:** {places}. Easing one by {unit} beats {base}.")
        elif unknown or base.status is Status.STOPPED:
            template = _("**No gain was proved** within the exact solver's time limit.")
        else:
            template = _("**No single limit is worth widening** by {unit}: it stays {base}.")
        headline = compose(
            template,
            places=listed([limit_text(graph, limit) for limit in self.worth_easing]),
            unit=graph.unit.text(1),
            base=self._outcome(base),
        )
        return Narration(headline, sentences(*self._chosen_sentences()) or self._key())

    def marks(self, progress: float = 1.0, from_afar: bool = False) -> StepMarks:
        marks = StepMarks(notes={ref: joined(" / ", each) for ref, each in self.notes.items()})
        marks.caption = compose(_("**Maximum:** {value}"), value=self._outcome(self.effects.base))
        for limit in self.worth_easing:
            if limit.constraint is None:
                marks.arcs.append(ArcMark(forward_of(limit.arc), Glow.LIT))
            else:
                marks.badges[limit.constraint] = Glow.LIT
        return marks
