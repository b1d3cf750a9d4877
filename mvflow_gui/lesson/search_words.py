"""The narration of a search: its start, its labels, its refusals and its failure."""

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.formula import label_formula, refusal_text
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.notation import label_text, vertex_text
from mvflow_gui.lesson.text import Rich, compose, node_text, rich, variety_text
from mvflow_gui.lesson.wording import (
    Narration,
    arc_text,
    constrained_place,
    listed,
    requirement,
    sentences,
    terminals,
)
from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Strategy
from mvflow_gui.solver.residual import arc_of, forward_of, is_backward, reverse_of
from mvflow_gui.solver.steps import Fault, Label, Narrowed, Refusal, Rejected, Search

_ORDERS = {
    Strategy.SCRIPT: N_("Its route is given, so only the nodes on it are labelled."),
    Strategy.BREADTH: N_("Breadth-first: scan the nodes in the order in which they were labelled."),
    Strategy.DEPTH: N_("Depth-first: always go on from the node that was labelled last."),
    Strategy.WIDEST: N_("Widest-first: always take the label with the largest l."),
}
_FAULTS = {
    Fault.UNKNOWN_VARIETY: N_("There is no variety “{first}”."),
    Fault.UNKNOWN_NODE: N_("There is no node “{first}”."),
    Fault.NO_EDGE: N_("There is no edge ({first}, {second})."),
    Fault.REPEATS_NODE: N_("It visits {first} twice."),
    Fault.WRONG_ENDS: N_("It neither runs from {x} to {y} nor is a loop that raises a floor."),
    Fault.FLOORS_FIRST: N_("It has no limit, and the floors must be met first."),
}


def _is_loop(graph: Graph, search: Search) -> bool:
    return search.entry != forward_of(graph.return_arc)


def tell_search(frame: Frame, search: Search) -> Narration:
    graph = frame.flow.graph
    k, order = variety_text(graph.network, search.variety), _(_ORDERS[search.strategy])
    if search.floor is None:
        one = graph.variety_count == 1
        template = _("**Look for chain {n}.**") if one else _("**Look for chain {n}, for {k}.**")
        early = _("A floor is still unmet; the method itself would meet it first.")
        detail = sentences(order, early if frame.flow.unmet_floors() else "")
        return Narration(compose(template, n=frame.chain_number, k=k), detail)
    floor, heads = search.floor, graph.of_variety(search.variety).heads
    headline = compose(
        _("**A floor comes first:** {constraint}, and so far it is {amount}."),
        constraint=requirement(graph, floor.constraint),
        amount=graph.unit.text(frame.flow.amounts[floor.variety][floor.arc]),
    )
    if _is_loop(graph, search):
        plan = compose(
            _("Look for a loop through {place}: label from {start} until {goal} is reached."),
            place=arc_text(graph, floor.arc),
            start=vertex_text(graph, floor.variety, heads[search.entry]),
            goal=vertex_text(graph, floor.variety, heads[reverse_of(search.entry)]),
        )
    elif floor.arc == graph.return_arc:
        plan = compose(_("Any chain of {k} raises it."), k=k)
    else:
        template = _("Look for a chain from {x} to {y} by way of {place}.")
        plan = compose(template, place=arc_text(graph, floor.arc), **terminals(graph))
    return Narration(headline, sentences(plan, order if search.path else ""))


def _way_in(flow: Flow, label: Label) -> Rich:
    graph, arc, backward = flow.graph, arc_of(label.residual), is_backward(label.residual)
    if label.previous is None:
        if label.amount == INFINITY:
            return rich(_("Every search for a chain begins here."))
        return rich(_("The ceiling on the total limits it."))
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
    if arc == graph.return_arc and backward:
        template = _("Going from {x} straight to {y} lowers the total.")
    elif arc == graph.return_arc:
        template = _("Going from {y} back to {x} raises the total.")
    elif not graph.is_edge(arc) and backward:
        template = _("{room} of what passes {place} can be taken back.")
    elif not graph.is_edge(arc):
        template = _("{place} can pass {room} more.")
    elif backward:
        template = _("The backward edge {place} can give up {room}.")
    else:
        template = _("The forward edge {place} has room for {room}.")
    room = graph.unit.text(flow.room(label.variety, label.residual))
    return compose(template, place=arc_text(graph, arc), room=room, **terminals(graph))


def tell_label(frame: Frame, label: Label, with_variety: bool) -> Narration:
    graph = frame.flow.graph
    first = frame.search is not None and label.residual == frame.search.entry
    previous = None if first or label.previous is None else frame.labels.get(label.previous)
    given = compose(
        _("**Label {node}** with {label}."),
        node=vertex_text(graph, label.variety, label.vertex),
        label=label_text(graph, label, with_variety),
    )
    return Narration(
        sentences(given, _way_in(frame.flow, label)),
        label_formula(frame.flow, label, previous.amount if previous else None, with_variety),
    )


def tell_refusal(frame: Frame, refusal: Refusal) -> Narration:
    graph = frame.flow.graph
    node = vertex_text(graph, refusal.variety, refusal.vertex)
    if refusal.previous is None:
        headline = compose(_("**{node} gets no label.**"), node=node)
    else:
        previous = vertex_text(graph, refusal.variety, refusal.previous)
        headline = compose(_("**{node} gets no label** from {u}."), node=node, u=previous)
    return Narration(headline, refusal_text(frame.flow, refusal.variety, refusal.residual))


def tell_narrowed(frame: Frame, step: Narrowed) -> Narration:
    graph, search = frame.flow.graph, frame.search
    assert search and search.floor
    return Narration(
        compose(_("**The search has passed {place}.**"), place=arc_text(graph, search.floor.arc)),
        compose(
            _("Keep only the labels that led here, and go on from {node} to {y}."),
            node=vertex_text(graph, search.variety, step.kept[-1]),
            **terminals(graph),
        ),
    )


def tell_failure(frame: Frame, search: Search) -> Narration:
    graph = frame.flow.graph
    if search.floor and _is_loop(graph, search):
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
    if not frame.labels:
        return Narration(headline)
    reached = listed([vertex_text(graph, search.variety, vertex) for vertex in frame.labels])
    return Narration(headline, compose(_("The labels reach only {nodes}."), nodes=reached))


def fault_text(flow: Flow, rejected: Rejected) -> Rich:
    """Why a given chain is not valid."""
    if rejected.residual is not None and rejected.variety is not None:
        return refusal_text(flow, rejected.variety, rejected.residual)
    first, second = [*map(node_text, rejected.names), (), ()][:2]
    return compose(_(_FAULTS[rejected.fault]), first=first, second=second, **terminals(flow.graph))


def tell_rejection(frame: Frame, rejected: Rejected) -> Narration:
    return Narration(
        compose(
            _("**Chain {n} of the script is not valid,** so the run goes on without the script."),
            n=rejected.position + 1,
        ),
        fault_text(frame.flow, rejected),
    )
