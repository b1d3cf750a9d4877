"""The narration of a what-if: the change, the repairs, and what came of it."""

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.notation import chain_text
from mvflow_gui.lesson.proof_terms import limit_ref, limit_text, sum_text, tolled
from mvflow_gui.lesson.text import Rich, compose, node_text, rich, variety_text
from mvflow_gui.lesson.verdict_words import tell_verdict
from mvflow_gui.lesson.what_if.changes import WhatIf
from mvflow_gui.lesson.wording import (
    Narration,
    arc_text,
    constrained_place,
    listed,
    quantity,
    sentences,
    terminals,
)
from mvflow_gui.model.network import NodeRef
from mvflow_gui.model.numbers import Unit
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.limits import Kind
from mvflow_gui.solver.repair import Carried, Overload, Remedy, Repair, overloads
from mvflow_gui.solver.verdict import Status, Verdict

_REMEDIES = {
    Remedy.REROUTE: N_("**Repair: reroute {amount}** around {place}: {chain}."),
    Remedy.CANCEL_LOOP: N_("**Repair: cancel {amount}** that only circles: {chain}."),
    Remedy.SEND_BACK: N_("**Repair: send {amount} back** to {x}: {chain}."),
}


def _closed_node(flow: Flow, overload: Overload) -> Rich:
    network = flow.graph.network
    name = network.varieties[overload.variety or 0].name
    ends = (network.nodes[end] for end in flow.graph.ends[overload.arc])
    return node_text(next(node.name for node in ends if not node.admits_variety(name)))


def _place(flow: Flow, overload: Overload) -> Rich:
    if overload.limit is None:
        return _closed_node(flow, overload)
    if overload.limit.constraint is None:
        return arc_text(flow.graph, overload.arc)
    return constrained_place(flow.graph, overload.limit.constraint)


def _overload_text(flow: Flow, overload: Overload) -> Rich:
    graph, limit, variety = flow.graph, overload.limit, overload.variety or 0
    if limit is None:
        return compose(
            _("{edge} carries {amount}, which {node} does not admit."),
            edge=arc_text(graph, overload.arc),
            amount=quantity(graph, variety, overload.surplus),
            node=_closed_node(flow, overload),
        )
    if limit.constraint is None:
        template = _("{place} carries {load}, which is {surplus} above its capacity of {limit}.")
    else:
        template = _(
            "The flow of {k} at {place} is {load}: {surplus} above its ceiling of {limit}."
        )
    return compose(
        template,
        place=_place(flow, overload),
        k=variety_text(graph.network, variety),
        load=graph.unit.text(limit.amount + overload.surplus),
        surplus=graph.unit.text(overload.surplus),
        limit=graph.unit.text(limit.amount),
    )


def _state_text(flow: Flow) -> Rich:
    """What is to be done next with the flow in hand."""
    if found := overloads(flow):
        return sentences(_overload_text(flow, found[0]), _("That must be repaired first."))
    if flow.unmet_floors():
        template = _("The run goes on from this flow of {value}, which has a floor still to meet.")
    else:
        template = _("This flow of {value} is within every limit, so the run goes on from it.")
    return compose(template, value=flow.graph.unit.text(flow.value))


def tell_change(what_if: WhatIf, carried: Carried) -> Narration:
    graph = carried.flow.graph
    excess = compose(_("The excess that waited at nodes has gone back to {x}."), **terminals(graph))
    rounded = _("Flow now moves in multiples of {unit}, so each route was rounded down.")
    return Narration(
        compose(_("**What if:** {changes}."), changes=what_if.summary()),
        sentences(
            excess if carried.had_excess else "",
            rounded.format(unit=graph.unit.text(1)) if carried.rounded else "",
            _state_text(carried.flow),
        ),
    )


def tell_repair(flow: Flow, repair: Repair) -> Narration:
    graph, chain, place = flow.graph, repair.chain, _place(flow, repair.overload)
    headline = compose(
        _(_REMEDIES[repair.remedy]),
        amount=quantity(graph, chain.variety, chain.amount),
        place=place,
        chain=chain_text(graph, chain),
        **terminals(graph),
    )
    if repair.remedy is not Remedy.SEND_BACK:
        reason = _("It is added along → and taken back along ←, so the total stays.")
    elif repair.overload.arc == graph.return_arc:
        reason = _("A ceiling on the total has no way round.")
    elif graph.floors_in_order and not repair.breaks_floor:
        reason = _("No way round has room for it, with the floors kept.")
    else:
        reason = _("No way round has room for it.")
    return Narration(headline, sentences(_overload_text(flow, repair.overload), reason))


def tell_repaired(flow: Flow, repair: Repair) -> Narration:
    text, amount = flow.graph.unit.text, int(repair.chain.amount)
    if repair.remedy is Remedy.SEND_BACK:
        template = _("**The total falls** to {before} − {change} = **{after}**.")
    else:
        template = _("**The flow moves,** and the total stays at **{after}**.")
    headline = compose(
        template, before=text(flow.value + amount), change=text(amount), after=text(flow.value)
    )
    floor = _("This left a floor short.") if repair.breaks_floor else ""
    return Narration(headline, sentences(floor, _state_text(flow)))


def outcome_text(unit: Unit, status: Status, value: int | None) -> str:
    """A problem's answer in a word or a number."""
    if status is Status.MAXIMUM and value is not None:
        return unit.text(value)
    words = {Status.INFEASIBLE: _("infeasible"), Status.UNBOUNDED: _("unbounded")}
    return words.get(status, _("not known"))


def _outcomes(what_if: WhatIf, verdict: Verdict) -> dict[str, str]:
    old = what_if.verdict
    return {
        "before": outcome_text(what_if.original.unit, old.status, old.value),
        "after": outcome_text(what_if.network.unit, verdict.status, verdict.value),
    }


def effect_caption(what_if: WhatIf, verdict: Verdict) -> Rich:
    return compose(_("**Maximum:** {before} → {after}"), **_outcomes(what_if, verdict))


def _held_text(flow: Flow, verdict: Verdict) -> Rich:
    """What holds the new maximum down."""
    graph, proof = flow.graph, verdict.proof
    if proof is None or not tolled(proof):
        return sentences(*tell_verdict(graph, verdict))
    terms = (*tolled(proof), *proof.of_kind(Kind.FLOOR))
    return compose(
        _("No flow can exceed {sum}, because of {limits}."),
        sum=sum_text(graph, proof),
        limits=listed([limit_text(graph, term.limit) for term in terms]),
    )


def _unchanged_text(what_if: WhatIf, flow: Flow, verdict: Verdict) -> Rich:
    """Why the maximum is what it was."""
    changes, value = what_if.changes(), flow.graph.unit.text(verdict.value)
    eased = {change.ref for change in changes if change.eases}
    if not eased:
        return compose(
            _("The flow on show still carries {value} within the new limits."), value=value
        )
    terms = verdict.proof.terms if verdict.proof else ()
    counted = {limit_ref(flow.graph, term.limit) for term in terms}
    if not terms or eased & counted or any(isinstance(ref, NodeRef) for ref in eased):
        return _held_text(flow, verdict)
    return sentences(_("The bottleneck lies elsewhere."), _held_text(flow, verdict))


def tell_effect(what_if: WhatIf, flow: Flow, verdict: Verdict) -> Narration:
    """23 → 24, or why nothing has changed."""
    graph, outcomes = flow.graph, _outcomes(what_if, verdict)
    same = outcomes["before"] == outcomes["after"] and verdict.status is not Status.STOPPED
    if verdict.status is not Status.MAXIMUM:
        template = _("**Still {after},** with {changes}.")
        reason = sentences(*tell_verdict(graph, verdict))
    else:
        template = _("**The maximum stays at {after},** with {changes}.")
        reason = _unchanged_text(what_if, flow, verdict) if same else _held_text(flow, verdict)
    if not same:
        template = _("**Maximum: {before} → {after},** with {changes}.")
    # With one variety the optimum does not depend on the unit.
    if graph.unit != what_if.original.unit and graph.variety_count > 1:
        unit = _("Flow now moves in multiples of {new}, not {old}, which can itself matter.")
        reason = sentences(
            reason, unit.format(new=graph.unit.text(1), old=what_if.original.unit.text(1))
        )
    return Narration(compose(template, changes=what_if.summary(), **outcomes), rich(reason))
