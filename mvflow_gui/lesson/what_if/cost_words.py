"""The report of a what-if under a cost method: what the change did to the least cost."""

from decimal import Decimal

from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import Rich, compose, edge_text
from mvflow_gui.lesson.verdict_words import tell_verdict
from mvflow_gui.lesson.what_if.changes import WhatIf
from mvflow_gui.lesson.what_if.words import outcome_text
from mvflow_gui.lesson.wording import Narration, sentences
from mvflow_gui.model.network import Network
from mvflow_gui.model.numbers import decimal_text, exact_sum
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.verdict import Status, Verdict


def _least_cost(network: Network, verdict: Verdict) -> Decimal | None:
    if verdict.status is Status.CHEAPEST and verdict.cost:
        return network.total_cost_unit.decimal(verdict.cost.total)
    return None


def _outcome(network: Network, verdict: Verdict) -> str:
    if (cost := _least_cost(network, verdict)) is None:
        return outcome_text(network.unit, verdict.status, None)
    return decimal_text(cost).replace("-", "−")


def _outcomes(what_if: WhatIf, verdict: Verdict) -> dict[str, str]:
    return {
        "before": _outcome(what_if.original, what_if.verdict),
        "after": _outcome(what_if.network, verdict),
    }


def cost_caption(what_if: WhatIf, verdict: Verdict) -> Rich:
    return compose(_("**Least cost:** {before} → {after}"), **_outcomes(what_if, verdict))


def _only_change_text(what_if: WhatIf, flow: Flow) -> Rich:
    """Where one edge has changed, what the cheapest flow now sends along it."""
    (ref, *others), graph = dict.fromkeys(change.ref for change in what_if.changes()), flow.graph
    arc = next((at for at, edge in enumerate(graph.network.edges) if edge.ref == ref), None)
    if others or arc is None:
        return ()
    return compose(
        _("The cheapest flow on show sends {load} along {edge}."),
        load=graph.unit.text(flow.edge_load(arc)),
        edge=edge_text(graph.network.edges[arc].ref),
    )


def tell_cost_effect(what_if: WhatIf, flow: Flow, verdict: Verdict) -> Narration:
    """55 → 50, and whether the two costs are of the same total."""
    graph, outcomes = flow.graph, _outcomes(what_if, verdict)
    old, new = _least_cost(what_if.original, what_if.verdict), _least_cost(graph.network, verdict)
    template = _("**Least cost: {before} → {after},** with {changes}.")
    if new is not None and new == old:
        template = _("**The least cost stays at {after},** with {changes}.")
    elif outcomes["before"] == outcomes["after"] and verdict.status is not Status.STOPPED:
        template = _("**Still {after},** with {changes}.")
    headline = compose(template, changes=what_if.summary(), **outcomes)
    if old is None or new is None:
        return Narration(headline, sentences(*tell_verdict(graph, verdict)))
    was, value = what_if.original.unit.text(what_if.verdict.value), graph.unit.text(verdict.value)
    if was != value:
        reason = _(
            "The maximum changes too, {was} → {value}, so the costs are of different totals."
        )
    elif new < old:
        reason = _("The same total of {value} costs {difference} less.")
    elif new > old:
        reason = _("The same total of {value} costs {difference} more.")
    else:
        reason = _("The total stays at {value} as well.")
    difference = decimal_text(exact_sum((new, old.copy_negate())).copy_abs())
    told = compose(reason, was=was, value=value, difference=difference)
    return Narration(headline, sentences(told, _only_change_text(what_if, flow)))


def tell_uncompared(what_if: WhatIf, flow: Flow, verdict: Verdict) -> Narration:
    """For a method changed since the what-if began, from one with costs to one without, or back."""
    advice = _(
        "The original was solved for another aim. To compare, go back to it (O) and make the "
        "change under this method."
    )
    return Narration(tell_verdict(flow.graph, verdict).headline, compose(advice))
