"""The narration of a search: its start, its labels, its refusals and its failure."""

from collections.abc import Collection

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.formula import (
    marking,
    minimum,
    refusal_text,
    shown_terms,
    symbol,
    term_numbers,
    term_symbols,
)
from mvflow_gui.lesson.notation import vertex_text
from mvflow_gui.lesson.picking import fault_text
from mvflow_gui.lesson.steps import Exhausted
from mvflow_gui.lesson.text import Rich, compose, joined, place_text, pointing, rich, variety_text
from mvflow_gui.lesson.wording import (
    Narration,
    arc_text,
    constrained_place,
    listed,
    requirement,
    sentences,
    terminals,
)
from mvflow_gui.methods.labelling.steps import Label, Narrowed, Refusal, ScriptDropped, label_text
from mvflow_gui.model.network import NodeRef, Role
from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Strategy
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.residual import arc_of, forward_of, is_backward, reverse_of
from mvflow_gui.solver.search import Search

_ORDERS = {
    Strategy.SCRIPT: N_("Its route is given, so only the nodes on it are labelled."),
    Strategy.BREADTH: N_("Breadth-first: scan the nodes in the order in which they were labelled."),
    Strategy.DEPTH: N_("Depth-first: go on from the newest label, and step back at a dead end."),
    Strategy.NARROWEST: N_(
        "Narrowest: go on purpose through an edge with little room. It is a bad choice, though "
        "not always the worst."
    ),
    Strategy.WIDEST: N_(
        "Widest-first: of all the labels that could come next, give the one with the largest l."
    ),
}


def is_loop(graph: Graph, search: Search) -> bool:
    """Whether the search starts across a floor's arc, and not at the source."""
    return search.entry != forward_of(graph.return_arc)


def tell_search(flow: Flow, search: Search, number: int) -> Narration:
    graph = flow.graph
    k, order = variety_text(graph.network, search.variety), _(_ORDERS[search.strategy])
    if search.floor is None:
        one = graph.variety_count == 1
        template = _("**Look for chain {n}.**") if one else _("**Look for chain {n}, for {k}.**")
        early = _("A floor is still unmet; the method itself would meet it first.")
        detail = sentences(order, early if flow.unmet_floors() else "")
        return Narration(compose(template, n=number, k=k), detail)
    floor, heads = search.floor, graph.of_variety(search.variety).heads
    headline = compose(
        _("**A floor comes first:** “{constraint}” is not met, at {amount} so far."),
        constraint=requirement(graph, floor.constraint),
        amount=graph.unit.text(flow.amounts[floor.variety][floor.arc]),
    )
    if is_loop(graph, search):
        plan = compose(
            _(
                "Look for a loop through {place}, so start there: label {start} first, and go on "
                "until {goal} is reached."
            ),
            place=arc_text(graph, floor.arc),
            start=vertex_text(graph, floor.variety, heads[search.entry]),
            goal=vertex_text(graph, floor.variety, heads[reverse_of(search.entry)]),
        )
    elif floor.arc == graph.return_arc:
        plan = compose(_("Any chain of {k} raises it."), k=k)
    else:
        template = _(
            "Look for a chain from {x} to {y} by way of {place}; ways round it do not count."
        )
        plan = compose(template, place=arc_text(graph, floor.arc), **terminals(graph))
    return Narration(headline, sentences(plan, order if search.path else ""))


def label_formula(flow: Flow, label: Label, inherited: Amount | None, with_variety: bool) -> Rich:
    """l(v) = min{l(u), c − f} = min{3, 10 − 6} = 3. `inherited` is l(u); a first label has none."""
    graph, variety = flow.graph, label.variety

    def amount_at(vertex: int) -> Rich:
        letter = symbol("l", graph, variety, with_variety)
        return rich(letter, "(", vertex_text(graph, variety, vertex), ")")

    symbols: list[Rich] = []
    numbers: list[tuple[Rich, Amount]] = []
    if inherited is not None and label.previous is not None:
        symbols.append(amount_at(label.previous))
        previous = NodeRef(graph.name_of(label.previous))
        numbers.append((pointing(graph.unit.text(inherited), previous), inherited))
    for term in shown_terms(flow, variety, label.residual):
        symbols.append(term_symbols(graph, variety, term, with_variety))
        numbers.append((term_numbers(graph, label.residual, term), term.room))
    sides = [amount_at(label.vertex)]
    if symbols:
        sides.append(minimum(symbols))
        if len(numbers) > 1 or "−" in numbers[0][0][0].text:
            sides.append(minimum(marking(numbers, label.amount)))
    return joined(" = ", [*sides, graph.unit.text(label.amount)])


def way_in(flow: Flow, label: Label) -> Rich:
    """The arc by which a label came, and its room."""
    graph, arc, backward = flow.graph, arc_of(label.residual), is_backward(label.residual)
    if label.previous is None:
        if label.amount == INFINITY:
            return rich(_("Every search for a chain begins here."))
        return compose(_("The ceiling on this variety's total limits l from the start."))
    term = flow.tightest(label.variety, label.residual)
    if term.constraint is not None and graph.is_edge(arc):
        if backward:
            template = _("Above its floor Z = {z}, the backward edge {place} can give up {room}.")
        else:
            template = _("Under its ceiling Z = {z}, the forward edge {place} has room for {room}.")
        return compose(
            template,
            z=graph.unit.text(term.less if backward else term.have),
            place=arc_text(graph, arc),
            room=graph.unit.text(term.room),
        )
    if arc in graph.opposite and backward:
        template = _("The two-way edge carries flow along {place}, so {room} can be taken back.")
    elif flow.edge_load(arc) > flow.load[arc]:
        template = _("The two-way edge {place} has room for {room}: f counts both directions.")
    elif arc in graph.opposite:
        template = _("The two-way edge {place} has room for {room}.")
    elif arc == graph.return_arc and backward:
        template = _(
            "The return arc is no edge: it carries the total, which a loop against it would lower."
        )
    elif arc == graph.return_arc:
        template = _(
            "The return arc is no edge: it carries the total, which a loop along it would raise."
        )
    elif not graph.is_edge(arc) and backward:
        template = _("{room} of what passes {place} can be taken back.")
    elif not graph.is_edge(arc) and term.room == INFINITY:
        template = _("No ceiling limits what passes {place}.")
    elif not graph.is_edge(arc):
        template = _("{place} can pass {room} more.")
    elif backward:
        template = _("The backward edge {place} can give up {room}.")
    else:
        template = _("The forward edge {place} has room for {room}.")
    room = graph.unit.text(flow.room(label.variety, label.residual))
    return compose(template, place=arc_text(graph, arc), room=room)


def _unlike_the_paper(graph: Graph, search: Search | None, label: Label) -> Rich:
    """The paper labels an origin's floor from the origin, and a destination's only up to it."""
    if search is None or search.floor is None or is_loop(graph, search):
        return ()
    network, floor = graph.network, search.floor
    on = network.constraints[floor.constraint].on
    role = network.node(on.name).role if isinstance(on, NodeRef) else None
    if role is Role.ORIGIN and label.previous is None:
        template = _(
            "The paper starts labelling at {node}, and joins {place} on last: its labels may "
            "be larger, but the same edges give the same l(Q)."
        )
    elif role is Role.DESTINATION and arc_of(label.residual) == floor.arc:
        template = _(
            "The paper stops labelling at {node}, then joins {place} on: the same edges, so "
            "the same l(Q)."
        )
    else:
        return ()
    return compose(template, node=place_text(on), place=arc_text(graph, floor.arc))


def tell_label(
    flow: Flow, search: Search | None, label: Label, previous: Label | None, with_variety: bool
) -> Narration:
    graph = flow.graph
    given = compose(
        _("**Label {node}** with {label}."),
        node=vertex_text(graph, label.variety, label.vertex),
        label=label_text(graph, label, with_variety),
    )
    formula = label_formula(flow, label, previous.amount if previous else None, with_variety)
    return Narration(
        sentences(given, way_in(flow, label)),
        sentences(_unlike_the_paper(graph, search, label), formula),
    )


def tell_refusal(flow: Flow, refusal: Refusal) -> Narration:
    graph = flow.graph
    node = vertex_text(graph, refusal.variety, refusal.vertex)
    if refusal.previous is None:
        headline = compose(_("**{node} gets no label.**"), node=node)
    else:
        previous = vertex_text(graph, refusal.variety, refusal.previous)
        headline = compose(_("**{node} gets no label** from {u}."), node=node, u=previous)
    return Narration(headline, refusal_text(flow, refusal.variety, refusal.residual))


def tell_narrowed(graph: Graph, search: Search, step: Narrowed) -> Narration:
    assert search.floor
    return Narration(
        compose(_("**The search has passed {place}.**"), place=arc_text(graph, search.floor.arc)),
        compose(
            _("Keep only the labels that led here, and go on from {node} to {y}."),
            node=vertex_text(graph, search.variety, step.kept[-1]),
            **terminals(graph),
        ),
    )


def tell_failure(flow: Flow, search: Search, labelled: Collection[int]) -> Narration:
    graph = flow.graph
    if search.floor and is_loop(graph, search):
        template = _("**No loop raises the floor of {place}** on this flow.")
    elif search.floor:
        template = _("**The search finds no chain** for the floor of {place}.")
    elif graph.variety_count == 1:
        template = _("**{y} cannot be labelled:** there is no chain.")
    else:
        template = _("**{k} has no chain** on this flow: {y} cannot be labelled.")
    headline = compose(
        template,
        place=constrained_place(graph, search.floor.constraint) if search.floor else "",
        k=variety_text(graph.network, search.variety),
        **terminals(graph),
    )
    if not labelled:
        return Narration(headline, refusal_text(flow, search.variety, search.entry))
    if search.floor and not is_loop(graph, search) and search.floor.arc != graph.return_arc:
        template = _(
            "On the way through the floor, the labels reach only {nodes}. A loop is tried next."
        )
    else:
        template = _("The labels reach only {nodes}.")
    reached = listed([vertex_text(graph, search.variety, vertex) for vertex in labelled])
    return Narration(headline, compose(template, nodes=reached))


def tell_rejection(flow: Flow, dropped: ScriptDropped) -> Narration:
    return Narration(
        compose(
            _("**Chain {n} of the script is not valid,** so the run goes on without the script."),
            n=dropped.position + 1,
        ),
        fault_text(flow, dropped.why),
    )


def tell_exhausted(flow: Flow, step: Exhausted) -> Narration:
    graph = flow.graph
    if step.outcome is Outcome.UNLIMITED_CHAIN:
        return Narration(
            compose(_("**The method stops:** a chain with l = ∞ can never be filled."))
        )
    if step.outcome is Outcome.FLOORS_MISSED:
        floors = (requirement(graph, floor.constraint) for floor in flow.unmet_floors())
        unmet = listed([compose(_("“{constraint}”"), constraint=floor) for floor in floors])
        return Narration(
            compose(_("**No chain or loop is left** for the floors that are not met.")),
            sentences(
                compose(_("Not met: {constraints}."), constraints=unmet),
                _("Could another flow meet them?"),
            ),
        )
    headline = compose(
        _("**No chain is left,** at a flow of {value}."), value=graph.unit.text(step.value)
    )
    if graph.variety_count == 1 and not graph.labelling_is_complete(0):
        doubt = _(
            "With a floor at a two-way edge, that proves nothing. Could another flow be larger?"
        )
        return Narration(headline, rich(doubt))
    if graph.variety_count == 1:
        return Narration(headline, rich(_("Look at the edges that leave the labelled nodes.")))
    question = _("Every variety's search has failed on this flow. Could another flow be larger?")
    return Narration(headline, rich(question))
