"""The arithmetic of rooms and chains, with its numbers filled in and the deciding term marked."""

from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import (
    Rich,
    compose,
    joined,
    marked,
    node_text,
    pointing,
    rich,
    variable,
    variety_text,
)
from mvflow_gui.lesson.wording import arc_text, constrained_place, quantity, requirement
from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow, Reason, Term
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of

_MOST_TERMS = 12


def symbol(letter: str, graph: Graph, variety: int, with_variety: bool) -> Rich:
    """l or f, with the variety as its subscript."""
    if not with_variety:
        return variable(letter)
    return compose("{letter}~{k}~", letter=variable(letter), k=variety_text(graph.network, variety))


def shown_terms(flow: Flow, variety: int, residual: int) -> list[Term]:
    """Inner and return arcs have no capacity to speak of."""
    terms = flow.terms(variety, residual)
    return (
        terms if flow.graph.is_edge(arc_of(residual)) else [t for t in terms if t.have != INFINITY]
    )


def term_symbols(graph: Graph, variety: int, term: Term, with_variety: bool) -> Rich:
    own = symbol("f", graph, variety, with_variety)
    return {
        Reason.FULL: compose("c − f"),
        Reason.CEILING: compose("Z − {f}", f=own),
        Reason.FLOOR: compose("{f} − Z", f=own),
    }.get(term.reason, own)


def _difference(graph: Graph, have: Amount, less: Amount) -> str:
    subtracted = graph.unit.text(less)
    return f"{graph.unit.text(have)} − {f'({subtracted})' if less < 0 else subtracted}"


def term_numbers(graph: Graph, residual: int, term: Term) -> Rich:
    """10 − 6, pointing at its edge."""
    bare = term.reason in (Reason.NOTHING_TO_TAKE_BACK, Reason.NOT_ADMITTED)
    text = graph.unit.text(term.have) if bare else _difference(graph, term.have, term.less)
    return pointing(text, graph.ref_of(arc_of(residual)))


def minimum(terms: list[Rich]) -> Rich:
    return terms[0] if len(terms) == 1 else rich("min{", joined(", ", terms), "}")


def marking(terms: list[tuple[Rich, Amount]], least: Amount) -> list[Rich]:
    """The terms of a minimum, with those that decide it marked."""
    return [marked(text) if room == least else text for text, room in terms]


def limits_along(flow: Flow, chain: Chain) -> list[tuple[int, Term]]:
    """The tightest term of each residual of a chain that has any."""
    return [
        (residual, flow.tightest(chain.variety, residual))
        for residual in chain.residuals
        if shown_terms(flow, chain.variety, residual)
    ]


def chain_formula(flow: Flow, chain: Chain, with_variety: bool) -> Rich:
    """l(Q) = min{3 − 0, 7 − 0, 4} = 3, given the flow before the chain."""
    graph = flow.graph
    terms = [
        (term_numbers(graph, residual, t), t.room) for residual, t in limits_along(flow, chain)
    ]
    for residual in flow.crossed_both_ways(chain.residuals):
        arc = arc_of(residual)
        if (half := flow.half_room(residual)) != INFINITY:
            spare = _difference(graph, graph.capacity[arc], flow.edge_load(arc))
            terms.append((pointing(f"({spare}) / 2", graph.ref_of(arc)), half))
    if chain.floor is not None and all(room > chain.amount for _text, room in terms):
        arc = graph.bounded[chain.floor][1]
        floor, carried = graph.floors[chain.variety][arc].amount, flow.amounts[chain.variety][arc]
        terms.append(
            (pointing(_difference(graph, floor, carried), graph.ref_of(arc)), chain.amount)
        )
    elif graph.amount is not None and all(room > chain.amount for _text, room in terms):
        more, less = sorted((graph.amount, flow.value), reverse=True)
        terms.append((rich(_difference(graph, more, less)), chain.amount))
    texts = marking(terms, chain.amount)
    if len(texts) > _MOST_TERMS:
        deciding = next(i for i, (_text, room) in enumerate(terms) if room == chain.amount)
        kept = sorted({0, 1, 2, deciding, len(texts) - 2, len(texts) - 1})
        texts = [
            text
            for before, index in zip([-1, *kept], kept, strict=False)
            for text in ([rich("…")] if index > before + 1 else []) + [texts[index]]
        ]
    name = rich(symbol("l", graph, chain.variety, with_variety), compose("(Q)"))
    return joined(" = ", [name, minimum(texts), graph.unit.text(chain.amount)])


def bottleneck_text(flow: Flow, chain: Chain) -> Rich:
    graph = flow.graph
    deciding = [
        (residual, t) for residual, t in limits_along(flow, chain) if t.room == chain.amount
    ]
    for residual in flow.crossed_both_ways(chain.residuals):
        if flow.half_room(residual) == chain.amount:
            template = _(
                "It crosses {place} both ways, so each way gets half the room, rounded down."
            )
            return compose(template, place=arc_text(graph, graph.edge_of(arc_of(residual))))
    if not deciding and chain.floor is None and graph.amount is not None:
        return rich(_("That brings the total to the amount."))
    if not deciding:
        return rich(_("It carries only what the floor lacks."))
    residual, term = deciding[0]
    if term.constraint is not None:
        place = constrained_place(graph, term.constraint)
        if term.reason is Reason.CEILING:
            return compose(_("The ceiling of {place} is the bottleneck."), place=place)
        return compose(_("The floor of {place} is the bottleneck."), place=place)
    if arc_of(residual) == graph.return_arc:
        return rich(_("The variety's total is the bottleneck: it may not fall below 0."))
    if len(deciding) > 1:
        return compose(
            _("{place} is one of the bottlenecks."), place=arc_text(graph, arc_of(residual))
        )
    return compose(_("{place} is the bottleneck."), place=arc_text(graph, arc_of(residual)))


def refusal_text(flow: Flow, variety: int, residual: int) -> Rich:
    """Why a residual has no room, with its numbers."""
    graph, arc = flow.graph, arc_of(residual)
    term, k = flow.tightest(variety, residual), variety_text(graph.network, variety)
    if term.reason is Reason.NOT_ADMITTED:
        name = graph.network.varieties[variety].name
        ends = [graph.network.nodes[node] for node in graph.ends[arc]]
        closed = next(node for node in reversed(ends) if not node.admits_variety(name))
        return compose(_("{node} does not admit {k}."), node=node_text(closed.name), k=k)
    if term.reason is Reason.TAKE_BACK_FIRST:
        opposite = graph.opposite[arc]
        return compose(
            _("{place} carries {amount}. Take that back before sending any the other way."),
            place=arc_text(graph, opposite),
            amount=quantity(graph, variety, flow.amounts[variety][opposite]),
        )
    several = graph.variety_count > 1
    sides = [
        term_symbols(graph, variety, term, several),
        marked(term_numbers(graph, residual, term)),
    ]
    if term.reason is not Reason.NOTHING_TO_TAKE_BACK:
        sides.append(rich(graph.unit.text(term.have - term.less)))
    values = {"sum": joined(" = ", sides), "place": arc_text(graph, arc), "k": k}
    if term.constraint is not None:
        values["constraint"] = requirement(graph, term.constraint)
    if term.reason is Reason.FULL and flow.edge_load(arc) > flow.load[arc]:
        template = _("The two-way edge {place} is full, as f counts both directions: {sum}.")
    elif term.reason is Reason.FULL:
        template = _("{place} is full: {sum}.")
    elif term.reason is Reason.CEILING:
        template = _("The ceiling “{constraint}” is reached: {sum}.")
    elif term.reason is Reason.FLOOR:
        template = _("The floor “{constraint}” allows nothing to be taken back: {sum}.")
    elif arc == graph.return_arc:
        template = _(
            "Going against the return arc would lower the total of {k}, which is 0 and "
            "may not be negative."
        )
    elif not graph.is_edge(arc):
        template = _("No {k} passes {place}, so there is nothing to take back: {sum}.")
    elif flow.load[arc]:
        template = _(
            "{place} carries only other varieties, so {k} has nothing to take back: {sum}."
        )
    else:
        template = _("{place} carries nothing to take back: {sum}.")
    return compose(template, **values)
