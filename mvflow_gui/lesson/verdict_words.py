"""The end of a run in plain words. They claim no more than the verdict proves."""

from mvflow_gui.i18n import N_, _, ngettext
from mvflow_gui.lesson import cost_words
from mvflow_gui.lesson.notation import chain_text
from mvflow_gui.lesson.proof_terms import sum_text
from mvflow_gui.lesson.proof_words import tell_bottleneck, tell_bound, why_no_proof
from mvflow_gui.lesson.text import Rich, compose, joined, pointing, rich
from mvflow_gui.lesson.wording import Narration, arc_text, listed, requirement, sentences, terminals
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.verdict import CostFindings, Cut, Doubt, Status, Verdict

_MOST_CUT_TERMS = 12
_MOST_CAPTION_TERMS = 6
_CAPTIONS = {
    Status.MAXIMUM: N_("**Maximum:** {value}"),
    Status.STOPPED: N_("**Not proved:** {value} so far"),
    Status.INFEASIBLE: N_("**Infeasible**"),
    Status.UNBOUNDED: N_("**Unbounded**"),
}
_DOUBTS = {
    Doubt.NOT_CHECKED: N_("The exact check was not run."),
    Doubt.TIME_LIMIT: N_("The exact solver ran out of time."),
    Doubt.CANCELLED: N_("The exact solver was cancelled."),
    Doubt.CHECK_FAILED: N_("The exact solver's answer could not be confirmed in exact arithmetic."),
}


def _value(graph: Graph, verdict: Verdict) -> str:
    return graph.unit.text(verdict.value)


def tell_shortfall(graph: Graph, verdict: Verdict) -> Narration:
    if verdict.method_value is None:
        template = _("**Stopped short:** the chains missed a floor, yet every floor can be met.")
        headline = compose(template)
    else:
        headline = compose(
            _("**Stopped short:** the chains reached {reached}, and {value} is possible."),
            reached=graph.unit.text(verdict.method_value),
            value=_value(graph, verdict),
        )
    if verdict.cost:
        headline = cost_words.shortfall_headline(graph, verdict, verdict.cost) or headline
    edges = listed([arc_text(graph, arc) for arc in verdict.contested])
    parts = len(verdict.exchange)
    mend = ngettext(
        "An exchange of {count} part mends it.", "An exchange of {count} parts mends it.", parts
    )
    return Narration(
        headline,
        sentences(
            compose(_("The varieties compete for {edges}."), edges=edges) if edges else "",
            mend.format(count=parts),
        ),
    )


def cut_sum(graph: Graph, cut: Cut) -> Rich:
    """8 + 10 − 3 = 15, each term pointing at its edge."""
    total = graph.unit.text(sum(term.amount for term in cut.terms))
    if not 1 < len(cut.terms) <= _MOST_CUT_TERMS:
        return rich(total)
    parts: list[Rich | str] = []
    for term in sorted(cut.terms, key=lambda term: term.amount < 0):
        sign = " − " if term.amount < 0 else " + "
        number = graph.unit.text(abs(term.amount) if parts else term.amount)
        parts += sign if parts else "", pointing(number, graph.ref_of(term.arc))
    return rich(*parts, " = ", total)


def _cut_text(graph: Graph, cut: Cut) -> Rich:
    if not cut.terms:
        return compose(_("No edge can carry anything from the side of {x}."), **terminals(graph))
    arcs = dict.fromkeys(term.arc for term in cut.terms)
    bounds = [term for term in cut.terms if term.constraint is not None]
    return sentences(
        compose(
            _("The cut at {edges} lets through at most {sum}."),
            edges=listed([arc_text(graph, arc) for arc in arcs]),
            sum=cut_sum(graph, cut),
        ),
        _("A ceiling counts in place of a capacity.") if any(t.amount > 0 for t in bounds) else "",
        _("A floor that points back is subtracted.") if any(t.amount < 0 for t in bounds) else "",
    )


def _divisible_text(graph: Graph, verdict: Verdict) -> Rich:
    if verdict.divisible is None or verdict.divisible <= verdict.value:
        return ()
    if graph.unit.places:
        template = _("Multiples of {unit} reach {value}; divisible goods would reach {divisible}.")
    else:
        template = _("Whole units reach {value}; divisible goods would reach {divisible}.")
    return compose(
        template,
        unit=graph.unit.text(1),
        value=_value(graph, verdict),
        divisible=graph.unit.text(verdict.divisible),
    )


def _tell_maximum(graph: Graph, verdict: Verdict, cut_found: str) -> Narration:
    claim = compose(_("**{value} is the maximum.**"), value=_value(graph, verdict))
    if verdict.cut:
        found = cut_found or _("A cut of the same size proves it.")
        return Narration(sentences(claim, found), _cut_text(graph, verdict.cut))
    divisible = _divisible_text(graph, verdict)
    if verdict.proof:
        bound, reason = tell_bound(graph, verdict.proof, verdict.value)
        return Narration(sentences(claim, bound), sentences(reason, divisible))
    headline = sentences(claim, _("The exact solver proved it."))
    return Narration(headline, sentences(divisible, why_no_proof(verdict)))


def _member_text(graph: Graph, verdict: Verdict, member: int) -> Rich:
    """A constraint of the conflict. A floor comes with the most that it could have, and when."""
    text, most = requirement(graph, member), dict(verdict.reach).get(member)
    others = [graph.network.constraints[other] for other in verdict.conflict if other != member]
    if most is None:
        return text
    if not others:
        template = _("{constraint} (at most {most} can be had)")
    elif len(others) == 1 and others[0].ceiling is None:
        template = _("{constraint} (at most {most} can be had while the other floor is met)")
    elif len(others) == 1:
        template = _("{constraint} (at most {most} can be had while the other constraint is met)")
    else:
        template = _("{constraint} (at most {most} can be had while the others are met)")
    return compose(template, constraint=text, most=graph.unit.text(most))


def _tell_infeasible(graph: Graph, verdict: Verdict) -> Narration:
    members = joined(_("; "), (_member_text(graph, verdict, each) for each in verdict.conflict))
    count = len(verdict.conflict)
    template = _("These cannot be met together: {constraints}.")
    if count == 1:
        template = _("This cannot be met: {constraints}.")
    conflict = sentences(
        compose(template, constraints=members),
        # Of two, the reach has said so.
        _("Without any one of them, the rest of them can be.")
        if count > 2 and verdict.conflict_is_minimal
        else "",
    )
    claim = compose(_("**Infeasible.**"))
    if verdict.proof:
        headline, reason = tell_bottleneck(graph, verdict.proof, verdict.conflict)
        return Narration(sentences(claim, headline), sentences(reason, conflict))
    divisible = "" if verdict.divisible is None else graph.unit.text(verdict.divisible)
    escape = _("Divisible goods could meet them, with a flow of {value}.").format(value=divisible)
    return Narration(
        sentences(claim, conflict), sentences(escape if divisible else "", why_no_proof(verdict))
    )


def _tell_stopped(graph: Graph, verdict: Verdict) -> Narration:
    if verdict.exchange:
        template = _("**The exchange reached {value}.** It is not proved that no flow is larger.")
    elif verdict.method_value is None:
        template = _("**No chain is left** for a floor. It is not proved that no flow can meet it.")
    else:
        template = _("**No chain is left** at {value}. It is not proved that no flow is larger.")
    bound = "" if verdict.bound is None else graph.unit.text(verdict.bound)
    return Narration(
        compose(template, value=_value(graph, verdict)),
        sentences(
            _(_DOUBTS[verdict.doubt or Doubt.NOT_CHECKED]),
            _("No flow exceeds {bound}.").format(bound=bound) if bound else "",
        ),
    )


def _why_no_more(graph: Graph, verdict: Verdict) -> Rich:
    """Why no total is larger than the verdict's."""
    if verdict.cut:
        return _cut_text(graph, verdict.cut)
    if verdict.proof:
        return sentences(*tell_bound(graph, verdict.proof, verdict.value))
    return rich(_("The exact solver proved that no more can pass."))


def _tell_cost(graph: Graph, verdict: Verdict, findings: CostFindings) -> Narration | None:
    """None where the verdict would be the same without costs."""
    if verdict.status is Status.CHEAPEST:
        why = _why_no_more(graph, verdict) if graph.amount is None else ()
        return cost_words.tell_cheapest(graph, verdict, findings, why)
    if findings.amount_missed:
        return cost_words.tell_amount_missed(graph, findings, _why_no_more(graph, verdict))
    if verdict.unlimited and not verdict.unlimited.gain(graph):
        return cost_words.tell_unlimited_loop(graph, verdict.unlimited)
    short = graph.amount is not None and verdict.method_value is not None
    if verdict.status is Status.STOPPED and (findings.total_settled or short):
        doubt = _(_DOUBTS[verdict.doubt or Doubt.NOT_CHECKED])
        return cost_words.tell_unproved(graph, verdict, findings, doubt)
    return None


def tell_verdict(graph: Graph, verdict: Verdict, cut_found: str = "") -> Narration:
    """The verdict. `cut_found` is a method's own sentence on how it comes by the cut."""
    if verdict.cost and (told := _tell_cost(graph, verdict, verdict.cost)):
        return told
    if verdict.status is Status.MAXIMUM:
        return _tell_maximum(graph, verdict, cut_found)
    if verdict.status is Status.INFEASIBLE:
        return _tell_infeasible(graph, verdict)
    if verdict.status is Status.STOPPED:
        return _tell_stopped(graph, verdict)
    assert verdict.unlimited
    return Narration(
        compose(_("**Unbounded:** the flow can grow without end.")),
        compose(_("Nothing limits the chain {chain}."), chain=chain_text(graph, verdict.unlimited)),
    )


def verdict_caption(graph: Graph, verdict: Verdict, ended: bool) -> Rich:
    """A few words for the canvas. Before the end, the exchange is still to be played."""
    value = _value(graph, verdict)
    if verdict.cost and (caption := cost_words.cost_caption(graph, verdict, verdict.cost, ended)):
        return caption
    if not ended:
        return compose(_("**Stopped short:** {value} is possible"), value=value)
    if verdict.cut:
        few = len(verdict.cut.terms) <= _MOST_CAPTION_TERMS
        return compose(_("**Cut:** {sum}"), sum=cut_sum(graph, verdict.cut) if few else value)
    if (proof := verdict.proof) and proof.is_plain:
        written = sum_text(graph, proof, _MOST_CAPTION_TERMS)
        if not proof.fare:
            return compose(_("**Infeasible:** {sum}"), sum=written)
        return compose(_(_CAPTIONS[verdict.status]), value=written)
    return compose(_(_CAPTIONS[verdict.status]), value=value)
