"""The narration of a chain: tracing it, adjusting the flow, and the floors that it meets."""

from mvflow_gui.i18n import _, ngettext
from mvflow_gui.lesson.formula import bottleneck_text, chain_formula
from mvflow_gui.lesson.notation import chain_text
from mvflow_gui.lesson.steps import Adjusted, FloorMet, Traced
from mvflow_gui.lesson.text import Rich, compose, joined, rich, variety_text
from mvflow_gui.lesson.wording import Narration, arc_text, listed, quantity, requirement, sentences
from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.chain import Chain, Purpose
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of, is_backward


def _backward_edges(graph: Graph, chain: Chain) -> list[Rich]:
    return [
        arc_text(graph, arc_of(residual))
        for residual in chain.on_edges(graph)
        if is_backward(residual)
    ]


def _giving_up(graph: Graph, chain: Chain) -> Rich:
    if not (edges := _backward_edges(graph, chain)):
        return ()
    template = ngettext(
        "{edges} is used backward, so it will give up {amount}.",
        "{edges} are used backward, so each will give up {amount}.",
        len(edges),
    )
    return compose(template, edges=listed(edges), amount=graph.unit.text(chain.amount))


def _tell_exchange_part(graph: Graph, chain: Chain) -> Narration:
    template = {
        1: _("**Exchange: {k} can send {amount} more,** along a chain: {chain}."),
        0: _("**Exchange: {k} can reroute {amount},** round a loop: {chain}."),
        -1: _("**Exchange: {k} can make room,** by taking {amount} back: {chain}."),
    }[chain.gain(graph)]
    headline = compose(
        template,
        k=variety_text(graph.network, chain.variety),
        amount=graph.unit.text(chain.amount),
        chain=chain_text(graph, chain),
    )
    return Narration(headline, _giving_up(graph, chain))


def _tell_joint_parts(graph: Graph, chains: tuple[Chain, ...]) -> Narration:
    parts = [
        rich(quantity(graph, chain.variety, chain.amount), _(": "), chain_text(graph, chain))
        for chain in chains
    ]
    template = _("**Exchange: {count} parts must move together,** since none has room to go first.")
    return Narration(compose(template, count=len(chains)), joined(_("; "), parts))


def tell_traced(flow: Flow, step: Traced, number: int, with_variety: bool) -> Narration:
    graph, chain = flow.graph, step.chains[0]
    if len(step.chains) > 1:
        return _tell_joint_parts(graph, step.chains)
    if chain.purpose is Purpose.EXCHANGE:
        return _tell_exchange_part(graph, chain)
    formula = compose(_("{formula}."), formula=chain_formula(flow, chain, with_variety))
    route = chain_text(graph, chain)
    if chain.amount == INFINITY:
        template = _("**Chain {n} has no limit:** {chain}.")
        return Narration(compose(template, n=number, chain=route), formula)
    if chain.gain(graph) > 0:
        template = _("**Chain {n} carries {amount}:** {chain}.")
    elif chain.gain(graph) < 0:
        template = _("**Loop {n} takes back {amount}:** {chain}, closed by the return arc.")
    else:
        template = _("**Loop {n} moves {amount}:** {chain}.")
    amount = quantity(graph, chain.variety, chain.amount)
    found = compose(template, n=number, amount=amount, chain=route)
    return Narration(
        sentences(found, bottleneck_text(flow, chain)),
        sentences(formula, _giving_up(graph, chain)),
    )


def tell_adjusted(graph: Graph, step: Adjusted, has_labels: bool = True) -> Narration:
    chain = step.chains[0]
    gained = sum(part.gain(graph) * int(part.amount) for part in step.chains)
    if gained > 0:
        template = _("**The total rises** to {before} + {change} = **{after}**.")
    elif gained < 0:
        template = _("**The total falls** to {before} − {change} = **{after}**.")
    else:
        template = _("**The flow moves,** and the total stays at **{after}**.")
    text = graph.unit.text
    headline = compose(
        template, before=text(step.value - gained), change=text(abs(gained)), after=text(step.value)
    )
    if len(step.chains) > 1:
        return Narration(
            headline,
            rich(_("Together the parts keep within every capacity, though none could alone.")),
        )
    backward = _backward_edges(graph, chain)
    if not backward and not gained:
        template = _("Add {amount} on every edge of the loop.")
    elif not backward:
        template = _("Add {amount} on every edge of the chain.")
    elif len(backward) == len(chain.on_edges(graph)):
        template = _("Every edge is used backward, so subtract {amount} on each.")
    else:
        template = _("Add {amount} on the forward edges, and subtract it on {edges}.")
    amount = quantity(graph, chain.variety, chain.amount)
    done = compose(template, amount=amount, edges=listed(backward))
    cleared = _("Clear the labels.") if has_labels and chain.purpose is not Purpose.EXCHANGE else ""
    return Narration(headline, sentences(done, cleared))


def tell_floor_met(graph: Graph, step: FloorMet) -> Narration:
    headline = compose(
        _("**The floor is met:** “{constraint}” now holds, at {amount}."),
        constraint=requirement(graph, step.floor.constraint),
        amount=graph.unit.text(step.amount),
    )
    kept = compose(
        _("From now on, only what lies above {floor} may be taken back there."),
        floor=graph.unit.text(step.floor.amount),
    )
    circles = _(
        "It is met with flow that only circles and delivers nothing, but the definition allows it."
    )
    return Narration(headline, sentences(circles if step.circling else "", kept))
