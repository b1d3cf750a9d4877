"""Judging the claim that no chain is left, and a minimum cut."""

from collections.abc import Iterable
from dataclasses import replace

from mvflow_gui.i18n import _
from mvflow_gui.lesson.notation import chain_text
from mvflow_gui.lesson.practice.mistakes import Kind, Mistake, node_ref
from mvflow_gui.lesson.practice.moves import MarkCut
from mvflow_gui.lesson.practice.state import Phase, State
from mvflow_gui.lesson.text import compose
from mvflow_gui.lesson.wording import arc_text, quantity, terminals
from mvflow_gui.solver.chain import Purpose
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.method import Method, Round
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.residual import arc_of, is_backward


def next_round(state: State) -> Round | None:
    """The search in which the method would find its next chain on the student's flow."""
    count = state.graph.variety_count
    turn = next((c.variety for c in reversed(state.applied) if c.purpose is Purpose.AUGMENT), 0)
    order = tuple((turn + offset) % count for offset in range(count))
    method = Method(state.graph, Options(Strategy.BREADTH, state.lean_floors, order), state.flow)
    return next((found for found in method.rounds() if found.chain), None)


def reached_from(flow: Flow, vertices: Iterable[int]) -> dict[int, int | None]:
    """With one variety: each vertex that can be labelled from these, and by which residual arc."""
    reached: dict[int, int | None] = dict.fromkeys(vertices)
    queue, rooms = list(reached), flow.rooms(0)
    for vertex in queue:
        for residual, head in flow.graph.of_variety(0).exits[vertex]:
            if rooms[residual] and head not in reached:
                reached[head] = residual
                queue.append(head)
    return reached


def finish(state: State) -> State:
    graph, flow = state.graph, state.flow
    if (found := next_round(state)) and (chain := found.chain):
        if chain.floor is None:
            template = _("A chain remains: {chain} can carry {amount}.")
        else:
            template = _("A floor can still be raised: {chain} can carry {amount}.")
        amount = quantity(graph, chain.variety, chain.amount)
        text = compose(template, chain=chain_text(graph, chain), amount=amount)
        refs = [graph.ref_of(arc_of(residual)) for residual in chain.on_edges(graph)]
        raise Mistake(Kind.STOPPED_EARLY, text, instead=refs)
    # A ceiling on the total can end the run where no cut of edges does.
    has_cut = graph.variety_count == 1 and graph.sink not in reached_from(flow, [graph.source])
    if has_cut and not flow.unmet_floors():
        return replace(state.afresh(), phase=Phase.CUT, labels=state.labels)
    return replace(state.afresh(), phase=Phase.DONE)


def mark_cut(state: State, move: MarkCut) -> State:
    graph, flow = state.graph, state.flow
    if graph.source not in move.side or graph.sink in move.side:
        text = compose(
            _("A cut has {x} on the marked side, and {y} on the other."), **terminals(graph)
        )
        astray = graph.sink if graph.sink in move.side else graph.source
        raise Mistake(Kind.NOT_MINIMUM, text, [node_ref(graph, astray)])
    reached, split = reached_from(flow, sorted(move.side)), graph.of_variety(0).split
    for vertex, residual in reached.items():
        node = graph.node_of(vertex)
        # A cut may pass through a constrained node, which then belongs to either side.
        halved = node in split and not {node, node + graph.node_count} <= reached.keys()
        if residual is not None and node not in move.side and not halved:
            if is_backward(residual):
                template = _(
                    "This cut lets through more than {value}: "
                    "{place} enters the marked side, and could give up {room}."
                )
            else:
                template = _(
                    "This cut lets through more than {value}: "
                    "{place} leaves the marked side, and has room for {room}."
                )
            value, room = graph.unit.text(flow.value), graph.unit.text(flow.room(0, residual))
            text = compose(
                template, value=value, place=arc_text(graph, arc_of(residual)), room=room
            )
            raise Mistake(Kind.NOT_MINIMUM, text, [graph.ref_of(arc_of(residual))])
    return replace(state.afresh(), phase=Phase.DONE)
