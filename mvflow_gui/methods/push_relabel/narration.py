"""The narration of push-relabel: each push's minimum, and each lift's reason."""

from mvflow_gui.i18n import _
from mvflow_gui.lesson.formula import marking, minimum, shown_terms, term_numbers, term_symbols
from mvflow_gui.lesson.notation import vertex_text
from mvflow_gui.lesson.text import Rich, compose, joined, rich, variable
from mvflow_gui.lesson.wording import Narration, arc_text, sentences, terminals
from mvflow_gui.methods.push_relabel.preflow import Preflow
from mvflow_gui.methods.push_relabel.steps import Lifted, Pushed, Raised
from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of, is_backward

_MOST_NEIGHBOURS = 5


def name(graph: Graph, vertex: int) -> Rich:
    return vertex_text(graph, 0, vertex)


def _of(letter: str, graph: Graph, vertex: int) -> Rich:
    return rich(variable(letter), "(", name(graph, vertex), ")")


def push_formula(preflow: Preflow, residual: int) -> Rich:
    """δ = min{e(u), c − f} = min{8, 4 − 0} = 4, given the preflow before the push."""
    graph, tail, amount = (
        preflow.graph,
        preflow.subgraph.tails[residual],
        preflow.push_amount(residual),
    )
    symbols = [_of("e", graph, tail)]
    numbers: list[tuple[Rich, Amount]] = [
        (rich(graph.unit.text(preflow.excess[tail])), preflow.excess[tail])
    ]
    for term in shown_terms(preflow.flow, 0, residual):
        symbols.append(term_symbols(graph, 0, term, with_variety=False))
        numbers.append((term_numbers(graph, residual, term), term.room))
    worked = [minimum(marking(numbers, amount))] if len(numbers) > 1 else []
    return joined(" = ", ["δ", minimum(symbols), *worked, graph.unit.text(amount)])


def lift_formula(preflow: Preflow, vertex: int) -> Rich:
    """h(u) = 1 + min{h(v), h(x)} = 1 + min{1, 6} = 2, over the vertices to which it has room."""
    graph, heights, lifted = preflow.graph, preflow.heights, preflow.lifted_height(vertex)
    heads = list(dict.fromkeys(head for _residual, head in preflow.open_ways(vertex)))
    more = [rich("…")] * (len(heads) > _MOST_NEIGHBOURS)
    heads = sorted(heads, key=heights.__getitem__)[:_MOST_NEIGHBOURS] if more else heads
    symbols = [_of("h", graph, head) for head in heads]
    numbers = marking([(rich(str(heights[head])), heights[head]) for head in heads], lifted - 1)
    sides = (rich("1 + ", minimum(terms + more)) for terms in (symbols, numbers))
    return joined(" = ", [_of("h", graph, vertex), *sides, str(lifted)])


def tell_raised(graph: Graph, step: Raised) -> Narration:
    if graph.of_variety(0).split:
        template = _(
            "**Put {x} at height {n},** the number of nodes; one with a constraint counts twice."
        )
    else:
        template = _("**Put {x} at height {n},** the number of nodes, and all others at 0.")
    key = _("h is a node's height. e is its excess: what has come in and not yet gone out.")
    if step.bound is not None:
        text = _("At most {bound} more can reach {y}, so that much fills an unlimited edge.")
        bound = compose(text, bound=graph.unit.text(step.bound), **terminals(graph))
    else:
        bound = ()
    return Narration(compose(template, n=step.height, **terminals(graph)), sentences(key, bound))


def _arrival(before: Preflow, now: Preflow, head: int) -> Rich:
    graph = now.graph
    if head == graph.source:
        return compose(_("It could not be delivered, and is back at {x}."), **terminals(graph))
    if head != graph.sink:
        template = _("The excess of {node} is now {excess}.")
    elif now.excess[head] > before.excess[head]:
        template = _("The ceiling on the total is reached, so {node} has an excess of {excess}.")
    else:
        template = _("The total is now {value}.")
    excess, value = map(graph.unit.text, (now.excess[head], now.flow.value))
    return compose(template, node=name(graph, head), excess=excess, value=value)


def _tell_filling(before: Preflow, now: Preflow, step: Pushed) -> Narration:
    graph, head = now.graph, now.subgraph.heads[step.residual]
    if is_backward(step.residual):
        template = _("**Take back {amount} on {place}.** {x} uses all the room that it has.")
    elif before.room(step.residual) == INFINITY:
        template = _("**Send {amount} along {place}.** It is unlimited, but no more can reach {y}.")
    else:
        template = _("**Fill {place}** with {amount}. {x} uses all the room that it has.")
    place, amount = arc_text(graph, arc_of(step.residual)), graph.unit.text(step.amount)
    headline = compose(template, place=place, amount=amount, **terminals(graph))
    return Narration(headline, _arrival(before, now, head))


def tell_pushed(before: Preflow, now: Preflow, step: Pushed) -> Narration:
    graph, residual = now.graph, step.residual
    tail, head = now.subgraph.tails[residual], now.subgraph.heads[residual]
    if tail == graph.source:
        return _tell_filling(before, now, step)
    if is_backward(residual):
        template = _("**Push {amount} back from {u} to {v},** downhill from {high} to {low}.")
    else:
        template = _("**Push {amount} from {u} to {v},** downhill from {high} to {low}.")
    headline = compose(
        template,
        amount=graph.unit.text(step.amount),
        u=name(graph, tail),
        v=name(graph, head),
        high=now.heights[tail],
        low=now.heights[head],
    )
    formula = compose(_("{formula}."), formula=push_formula(before, residual))
    return Narration(headline, sentences(formula, _arrival(before, now, head)))


def tell_lifted(before: Preflow, step: Lifted) -> Narration:
    graph = before.graph
    headline = compose(
        _("**Lift {node} from {old} to {new}:** it has an excess, and no room leads downhill."),
        node=name(graph, step.vertex),
        old=before.heights[step.vertex],
        new=step.height,
    )
    formula = compose(_("{formula}."), formula=lift_formula(before, step.vertex))
    if step.height >= before.source_height:
        template = _("From this height nothing can be delivered, so its excess returns to {x}.")
    else:
        template = _("Only neighbours to which it has room count.")
    return Narration(headline, sentences(formula, compose(template, **terminals(graph))))


def tell_exhausted(preflow: Preflow) -> Narration:
    graph, flow = preflow.graph, preflow.flow
    headline = compose(
        _("**No node has an excess,** so this is a flow, of {value}."),
        value=graph.unit.text(flow.value),
    )
    if graph.ceilings[0].get(graph.return_arc, (None,))[0] == flow.value:
        return Narration(headline, rich(_("The ceiling on the total allows no more.")))
    if not graph.labelling_is_complete(0):
        template = _(
            "With a floor at a two-way edge, that proves nothing. Could another flow be larger?"
        )
    elif preflow.bound is not None:
        template = _(
            "{x} sent out all that could reach {y}, and only what could not has come back."
        )
    else:
        template = _(
            "No chain is left: an edge with room drops at most 1, and a chain has too few edges "
            "to come down from {x} at {high} to {y} at 0."
        )
    return Narration(headline, compose(template, high=preflow.source_height, **terminals(graph)))
