"""Judging a chain or loop as it is clicked out, and finding a good way on."""

from dataclasses import replace

from mvflow_gui.i18n import _
from mvflow_gui.lesson.cost_words import length_sum
from mvflow_gui.lesson.picking import Pick, fault_text
from mvflow_gui.lesson.practice.mistakes import Mistake, node_ref
from mvflow_gui.lesson.practice.moves import Clear, Finish, Move
from mvflow_gui.lesson.text import compose
from mvflow_gui.lesson.wording import sentences
from mvflow_gui.methods.cheapest.moves import Asked, Kind, State
from mvflow_gui.methods.cheapest.rounds import (
    best_move,
    entry_for,
    negative_loop,
    still_to_send,
    within_amount,
)
from mvflow_gui.methods.labelling.practice import mistakes
from mvflow_gui.methods.labelling.practice.moves import Walk
from mvflow_gui.model.network import Stop
from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.augmenting import chain_along
from mvflow_gui.solver.chain import Chain, Purpose
from mvflow_gui.solver.costs import length_of, shortest
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.residual import arc_of, is_backward
from mvflow_gui.solver.script import Fault, Rejected, follow
from mvflow_gui.solver.search import reach, way_to

_FAULT_KINDS = {Fault.NO_EDGE: mistakes.Kind.NO_EDGE, Fault.BOTH_WAYS: mistakes.Kind.NO_ROOM}


def open_loop(flow: Flow) -> Chain | None:
    """A negative loop that can carry something."""
    loop = negative_loop(flow)
    return loop if isinstance(loop, Chain) and loop.amount else None


def _followed(state: State, closed: bool = False) -> tuple[int, ...]:
    flow, graph = state.flow, state.flow.graph
    found = follow(flow, Pick(flow, 0, state.variety, state.stops).scripted(), closed)
    if not isinstance(found, Rejected):
        return tuple(found)
    if found.residual is not None:
        raise mistakes.refused(flow, state.variety, found.residual)
    last = node_ref(graph, graph.network.node_index[state.stops[-1].node])
    kind = _FAULT_KINDS.get(found.fault, mistakes.Kind.REPEATED)
    raise Mistake(kind, fault_text(flow, found), [last])


def walk(state: State, move: Walk, shortest_only: bool) -> State:
    flow, graph, entry = state.flow, state.flow.graph, entry_for(state.flow)
    if len(state.stops) > 1 and move.variety != state.variety:
        refs = [node_ref(graph, move.node)]
        raise mistakes.variety_changed(graph, state.variety, move.variety, refs)
    stops = (*state.stops, Stop(graph.name_of(move.node), move.backward))
    if state.asked is Asked.CHAIN and not still_to_send(flow):
        text = compose(_("The total is {amount} already."), amount=graph.unit.text(flow.value))
        raise Mistake(Kind.PAST_AMOUNT, text)
    if state.asked is Asked.CHAIN and not state.stops and move.node != graph.head_of(entry):
        stops = (Stop(graph.name_of(graph.head_of(entry))), *stops)
    state = replace(state, variety=move.variety, stops=stops)
    if state.asked is Asked.LOOP and len(stops) > 1 and stops[0].node == stops[-1].node:
        return _close_loop(state)
    residuals = _followed(state)
    if state.asked is Asked.LOOP or move.node != graph.tail_of(entry):
        return replace(state, residuals=residuals)
    if not flow.room(move.variety, entry):
        raise mistakes.refused(flow, move.variety, entry)
    chain = within_amount(flow, chain_along(flow, move.variety, (*residuals, entry), True))
    if shortest_only:
        _check_shortest(flow, chain)
    return replace(state, asked=Asked.LENGTH, residuals=residuals, chain=chain)


def _check_shortest(flow: Flow, chain: Chain) -> None:
    graph, best = flow.graph, best_move(flow)
    own = length_of(graph, chain.variety, chain.residuals)
    if best is None or best.purpose is Purpose.SAVE:
        return
    if length_of(graph, best.variety, best.residuals) < own:
        if any(map(is_backward, best.on_edges(graph))):
            template = _(
                "This chain has length {sum}, and a shorter one exists. Remember the backward "
                "arcs, of length −b."
            )
        else:
            template = _("This chain has length {sum}, and a shorter one exists.")
        text = compose(template, sum=length_sum(graph, chain.variety, chain.residuals))
        raise Mistake(Kind.NOT_SHORTEST, sentences(text, _("Clear this search to try another.")))


def _close_loop(state: State) -> State:
    """At a split node the walk may only have come to the other side, and then goes on."""
    flow, graph, variety = state.flow, state.flow.graph, state.variety
    try:
        loop = _followed(state, closed=True)
        if length_of(graph, variety, loop) >= 0:
            template = _("This loop has length {sum}, so it saves nothing.")
            raise Mistake(
                Kind.NOT_NEGATIVE, compose(template, sum=length_sum(graph, variety, loop))
            )
    except Mistake as mistake:
        try:
            return replace(state, residuals=_followed(state))
        except Mistake:
            raise mistake from None
    chain = Chain(variety, loop, flow.room_along(variety, loop), Purpose.SAVE)
    return replace(state, asked=Asked.LENGTH, residuals=loop, chain=chain)


def _allowed_rooms(flow: Flow, variety: int, shortest_only: bool) -> list[Amount] | None:
    """The rooms of the arcs that a right chain of the variety may use; None where it has none."""
    graph, entry, rooms = flow.graph, entry_for(flow), flow.rooms(variety)
    if not (shortest_only and rooms[entry]):
        return rooms if rooms[entry] else None
    best, subgraph, lengths = best_move(flow), graph.of_variety(variety), graph.lengths[variety]
    if best is None or best.purpose is Purpose.SAVE:
        return None
    distance = shortest(flow, variety, graph.head_of(entry), [0] * len(subgraph.exits)).distance
    if distance[graph.tail_of(entry)] != length_of(graph, best.variety, best.residuals):
        return None
    ends = zip(rooms, subgraph.tails, subgraph.heads, lengths, strict=True)
    return [
        room if (near := distance[tail]) is not None and near + length == distance[head] else 0
        for room, tail, head, length in ends
    ]


def _rest_of_chain(
    flow: Flow, variety: int, walked: tuple[int, ...], shortest_only: bool
) -> tuple[int, ...]:
    graph, entry = flow.graph, entry_for(flow)
    rooms, subgraph = _allowed_rooms(flow, variety, shortest_only), graph.of_variety(variety)
    if rooms is None or not still_to_send(flow) or not all(rooms[way] for way in walked):
        return ()
    passed = [graph.head_of(entry), *(subgraph.heads[way] for way in walked)]
    goal = graph.tail_of(entry)
    rest = way_to(reach(subgraph.exits, rooms, passed[-1:], goal, passed), goal)
    return rest if flow.room_along(variety, (entry, *walked, *rest)) else ()


def variety_with_chain(flow: Flow, shortest_only: bool) -> int | None:
    varieties = range(flow.graph.variety_count)
    return next((k for k in varieties if _rest_of_chain(flow, k, (), shortest_only)), None)


def _rest_of_loop(state: State, loop: Chain) -> tuple[int, ...]:
    graph, edges = state.flow.graph, loop.on_edges(state.flow.graph)
    walked = [way for way in state.residuals if graph.is_edge(arc_of(way))]
    for turned in (edges[at:] + edges[:at] for at in range(len(edges))):
        begins = graph.name_of(graph.tail_of(turned[0])) == state.stops[0].node
        if begins and loop.variety == state.variety and turned[: len(walked)] == walked:
            return tuple(turned[len(walked) :])
    return ()


def good_walk(state: State, shortest_only: bool) -> Move:
    flow, graph = state.flow, state.flow.graph
    if state.asked is Asked.LOOP:
        if (loop := open_loop(flow)) is None:
            return Finish()
        if not state.stops:
            return Walk(loop.nodes(graph)[0], loop.variety)
        rest = _rest_of_loop(state, loop)
    else:
        if (variety := variety_with_chain(flow, shortest_only)) is None:
            return Finish()
        if not state.stops:
            return Walk(graph.head_of(entry_for(flow)), variety)
        rest = _rest_of_chain(flow, state.variety, state.residuals, shortest_only)
    way = next((way for way in rest if graph.is_edge(arc_of(way))), None)
    return Clear() if way is None else Walk(graph.head_of(way), state.variety, is_backward(way))
