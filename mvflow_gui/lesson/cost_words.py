"""Lengths, running costs and the verdict on a cost, in words."""

from collections.abc import Sequence

from mvflow_gui.i18n import _
from mvflow_gui.lesson.notation import chain_text
from mvflow_gui.lesson.text import Rich, Span, compose, joined, pointing, rich, variety_text
from mvflow_gui.lesson.wording import Narration, arc_text, listed, sentences, terminals
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.costs import cost_change, length_of, total_cost
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of
from mvflow_gui.solver.verdict import CostFindings, Prices, Status, Verdict

_MOST_TERMS = 14


def operand(number: str) -> str:
    """A number as it stands after an operator: (−2)."""
    return f"({number})" if number.startswith("−") else number


def length_sum(graph: Graph, variety: int, residuals: Sequence[int]) -> Rich:
    """4 − 2 + 3 = 5, each term pointing at its edge."""
    text, lengths = graph.cost_unit.text, graph.lengths[variety]
    total = text(length_of(graph, variety, residuals))
    edges = [way for way in residuals if graph.is_edge(arc_of(way))]
    if not 1 < len(edges) <= _MOST_TERMS:
        return rich(total)
    parts: list[Rich | str] = []
    for way in edges:
        sign = " − " if lengths[way] < 0 else " + "
        number = text(abs(lengths[way]) if parts else lengths[way])
        parts += sign if parts else "", pointing(number, graph.ref_of(arc_of(way)))
    return rich(*parts, " = ", total)


def total_cost_text(flow: Flow) -> Rich:
    """The flow's cost behind its label, to stand beside the total flow."""
    cost = flow.graph.total_cost_unit.text(total_cost(flow))
    return Span(_("Total cost") + " ", muted=True), Span(cost, bold=True)


def running_cost(graph: Graph, chains: Sequence[Chain], after: int) -> Rich:
    """The sentence "Cost: 20 + 2 × 5 = 30.", given the cost once the chains are applied."""
    text = graph.total_cost_unit.text
    before = after - sum(cost_change(graph, chain) for chain in chains)
    products = (
        f"{graph.unit.text(chain.amount)} × "
        + operand(graph.cost_unit.text(length_of(graph, chain.variety, chain.residuals)))
        for chain in chains
    )
    written = joined(" + ", [text(before), *products])
    return compose(_("**Cost:** {sum} = **{after}**."), sum=written, after=text(after))


def _values(graph: Graph, verdict: Verdict, findings: CostFindings) -> dict[str, Rich | str]:
    return {
        "value": graph.unit.text(verdict.value),
        "cost": graph.total_cost_unit.text(findings.total),
        **terminals(graph),
    }


def _prices_text(graph: Graph, prices: Prices) -> Rich:
    if prices.fare is None and not prices.tolls:
        return compose(
            _(
                "No arc of W(f) is shorter than the rise in price p along it. Round a loop the "
                "rises sum to 0, so no loop is negative."
            )
        )
    text = graph.cost_unit.text
    tolls = [
        compose(_("{toll} on {edge}"), toll=text(toll), edge=arc_text(graph, edge))
        for edge, toll in prices.tolls
    ]
    paid = _("Charge a toll where full edges are shared: {tolls}.")
    earned = _("Let each unit that reaches {y} earn {fare}.")
    shown = _(
        "The prices p show that no variety could then do better, even with the network to itself."
    )
    return sentences(
        compose(paid, tolls=listed(tolls)) if tolls else "",
        compose(earned, fare=text(prices.fare), **terminals(graph)) if prices.fare else "",
        shown if tolls or prices.fare else _("The prices p show that no variety can do better."),
    )


def tell_cheapest(graph: Graph, verdict: Verdict, findings: CostFindings, why: Rich) -> Narration:
    """`why` says why no total is larger, where the maximum was asked for."""
    if graph.amount is None:
        claim = _("**The cheapest maximum flow sends {value} and costs {cost}.**")
    else:
        claim = _("**The cheapest flow of {value} costs {cost}.**")
    headline = compose(claim, **_values(graph, verdict, findings))
    if findings.prices:
        proof = _prices_text(graph, findings.prices)
        return Narration(sentences(headline, _("The prices prove it.")), sentences(proof, why))
    reason = _("No prices that prove it were found.")
    if findings.divisible is not None and findings.divisible < findings.total:
        reason = _("No prices can show it, since divisible goods would cost only {cost}.")
        reason = reason.format(cost=graph.total_cost_unit.text(findings.divisible))
    return Narration(sentences(headline, _("The exact solver proved it.")), sentences(reason, why))


def tell_unproved(graph: Graph, verdict: Verdict, findings: CostFindings, why: str) -> Narration:
    """`why` says what kept the exact solver from an answer."""
    if findings.total_settled:
        template = _(
            "**This flow of {value} costs {cost}.** It is not proved that none is cheaper."
        )
    else:
        template = _(
            "**The total stays at {value}.** It is not proved that {amount} cannot be had."
        )
    amount = graph.unit.text(graph.amount or 0)
    return Narration(
        compose(template, amount=amount, **_values(graph, verdict, findings)), rich(why)
    )


def tell_amount_missed(graph: Graph, findings: CostFindings, why: Rich) -> Narration:
    """`why` says why no total is larger, where the amount is too large."""
    amount, nearest = graph.amount or 0, findings.nearest_total
    if nearest is None:
        template = _("**Infeasible:** no flow has a total of just {amount}.")
        why = rich(_("The exact solver proved it."))
    elif nearest < amount:
        template = _("**Infeasible:** {amount} is asked for, but at most {nearest} can pass.")
    else:
        template = _("**Infeasible:** {amount} is asked for, but the floors force {nearest}.")
        why = rich(_("Every flow with a smaller total would miss a floor."))
    text = graph.unit.text
    return Narration(compose(template, amount=text(amount), nearest=text(nearest or 0)), why)


def tell_unlimited_loop(graph: Graph, loop: Chain) -> Narration:
    if graph.variety_count == 1:
        template = _("Nothing limits the loop {loop}, and each unit sent round it costs {sum}.")
    else:
        template = _("Nothing limits {k} on the loop {loop}, and each unit there costs {sum}.")
    return Narration(
        compose(_("**Unbounded:** the cost can fall without end.")),
        compose(
            template,
            k=variety_text(graph.network, loop.variety),
            loop=chain_text(graph, loop),
            sum=length_sum(graph, loop.variety, loop.residuals),
        ),
    )


def shortfall_headline(graph: Graph, verdict: Verdict, findings: CostFindings) -> Rich:
    """For an exchange that lowers the cost or the total; nothing where it raises the total."""
    if verdict.method_value is None or verdict.method_value < verdict.value:
        return ()
    if verdict.method_value > verdict.value:
        template = _("**Stopped short:** the total stayed at {reached}, and {value} is possible.")
        reached = graph.unit.text(verdict.method_value)
    else:
        template = _("**Too dear:** this flow costs {reached}, and {cost} is possible.")
        reached = graph.total_cost_unit.text(findings.method_total or 0)
    return compose(template, reached=reached, **_values(graph, verdict, findings))


def cost_caption(graph: Graph, verdict: Verdict, findings: CostFindings, ended: bool) -> Rich:
    """A few words for the canvas; nothing where they would be the same without costs."""
    if not ended:
        same_total = verdict.method_value == verdict.value
        template = _("**Too dear:** {cost} is possible") if same_total else ""
    elif verdict.status is Status.CHEAPEST:
        template = _("**Cheapest:** {value} for {cost}")
    elif findings.amount_missed:
        template = _("**Infeasible**")
    else:
        template = _("**Not proved:** {value} for {cost}") if findings.total_settled else ""
    return compose(template, **_values(graph, verdict, findings))
