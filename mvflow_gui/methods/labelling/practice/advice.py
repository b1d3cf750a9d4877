"""A good next move from wherever the student stands: for hints, for help and for Predict."""

from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace

from mvflow_gui.lesson.practice.cuts import source_side
from mvflow_gui.lesson.practice.mistakes import Mistake, as_given
from mvflow_gui.lesson.practice.moves import Clear, Finish, MarkCut, Move
from mvflow_gui.methods.labelling.practice import chain_rules, moves
from mvflow_gui.methods.labelling.practice.end_rules import next_round
from mvflow_gui.methods.labelling.practice.label_rules import exits_of, label_by
from mvflow_gui.methods.labelling.practice.state import Level, Phase, State
from mvflow_gui.solver.chain import return_arc_last
from mvflow_gui.solver.residual import arc_of, forward_of, is_backward, reverse_of, sign_of
from mvflow_gui.solver.script import search_along
from mvflow_gui.solver.search import Exits, Search, label, reach, way_to

Plan = tuple[Search, tuple[int, ...]] | None


def _plan(state: State) -> Plan:
    """Asked several times for each move, and it changes only with the flow."""
    if not state.memo:
        state.memo.append(_work_out_plan(state))
    plan: Plan = state.memo[0]
    return plan


def _work_out_plan(state: State) -> Plan:
    """The next search and its closed walk: the script's where that fits, or else the method's."""
    script, done = state.graph.network.script, len(state.applied)
    search: object = search_along(state.flow, script[done]) if done < len(script) else None
    if not isinstance(search, Search) or (state.flow.unmet_floors() and not search.floor):
        if (found := next_round(state)) is None:
            return None
        search = found.search
    assert isinstance(search, Search)
    walk = label(state.flow, search)[1]
    assert walk
    return search, walk


def _shortest_way(
    state: State, exits: Exits, starts: list[int], barred: Collection[int], goal: int
) -> tuple[int, ...]:
    return way_to(reach(exits, state.flow.rooms(state.variety), starts, goal, barred), goal)


def _way_by_a_floor(
    state: State, exits: Exits, starts: list[int], passed: Collection[int], goal: int
) -> tuple[int, ...]:
    """A way on to the goal across a floor that is not met; none where none is found."""
    subgraph = state.graph.of_variety(state.variety)
    for floor in state.flow.unmet_floors():
        across = forward_of(floor.arc)
        if floor.variety != state.variety or not state.flow.room(floor.variety, across):
            continue
        tail, head = subgraph.tails[across], subgraph.heads[across]
        if head in passed or tail == goal or (tail in passed and tail not in starts):
            continue
        barred = {*passed, head, goal}
        to = () if tail in starts else _shortest_way(state, exits, starts, barred, tail)
        barred = {*passed, head, *(subgraph.heads[residual] for residual in to)}
        on = () if head == goal else _shortest_way(state, exits, [head], barred, goal)
        if (to or tail in starts) and (on or head == goal):
            return (*to, across, *on)
    return ()


def _labelling(state: State, residual: int) -> moves.GiveLabel:
    graph, given = state.graph, label_by(state, residual)
    previous = None if given.previous is None else graph.node_of(given.previous)
    amount = as_given(graph, given.amount)
    return moves.GiveLabel(
        graph.node_of(given.vertex), previous, sign_of(residual), state.variety, amount
    )


def _next_label(state: State) -> Move:
    graph, flow, plan = state.graph, state.flow, _plan(state)
    if not state.labels:
        if plan:
            return _labelling(replace(state, variety=plan[0].variety), plan[0].entry)
        # The last search finds no chain, but it shows that, and with one variety it shows the cut.
        entry = forward_of(graph.return_arc)
        shows = not flow.unmet_floors() and flow.room(state.variety, entry)
        return _labelling(state, entry) if shows else Finish()

    heads, exits, labels = graph.of_variety(state.variety).heads, exits_of(state), state.labels
    if plan and (plan[0].path or plan[0].floor) and plan[0].variety == state.variety:
        given = [label.residual for label in labels.values()]
        if (
            all(residual in given for residual in plan[1] if heads[residual] in labels)
            and plan[1][0] == given[0]
        ):
            return _labelling(
                state, next(residual for residual in plan[1] if residual not in given)
            )
    if flow.unmet_floors():
        passed = [vertex for vertex in labels if state.raises_a_floor(state.way_to(vertex))]
        goal = heads[reverse_of(state.entry)]
        residuals = _shortest_way(state, exits, passed, labels, goal) or _way_by_a_floor(
            state, exits, list(labels), labels, goal
        )
    else:
        rooms = flow.rooms(state.variety)
        residuals = tuple(
            h
            for v in labels
            for h, head in exits[v]
            if rooms[h] and head not in labels and state.can_carry(h)
        )
    if residuals and state.can_carry(residuals[0]):
        return _labelling(state, residuals[0])
    return Clear() if plan else Finish()


def _walking(state: State, variety: int, residuals: tuple[int, ...]) -> moves.Walk:
    residual = next(residual for residual in residuals if state.graph.is_edge(arc_of(residual)))
    return moves.Walk(
        state.graph.head_of(residual),
        variety,
        is_backward(residual),
    )


def _next_stop(state: State) -> Move:
    graph, plan = state.graph, _plan(state)
    if plan is None:
        return Finish()
    variety, walk = plan[0].variety, plan[1]
    edges = tuple(
        residual for residual in return_arc_last(graph, walk) if graph.is_edge(arc_of(residual))
    )
    if graph.tail_of(edges[0]) == graph.head_of(edges[-1]):
        # A click on an origin whose floor is not met begins at x, so a loop begins elsewhere.
        floors = {graph.ends[f.arc] for f in state.flow.unmet_floors() if f.variety == variety}
        tails = enumerate(map(graph.tail_of, edges))
        turn = next((at for at, tail in tails if (graph.source, tail) not in floors), 0)
        edges = edges[turn:] + edges[:turn]
    start = graph.tail_of(edges[0])
    if not state.stops:
        return moves.Walk(start, variety)
    walked = tuple(residual for residual in state.residuals if graph.is_edge(arc_of(residual)))
    begins_alike = state.stops[0].node == graph.name_of(start)
    if begins_alike and walked == edges[: len(walked)] and (not walked or variety == state.variety):
        return _walking(state, variety, edges[len(walked) :])

    subgraph = graph.of_variety(state.variety)
    may_end = not state.flow.unmet_floors() or state.raises_a_floor(state.residuals)
    from_source = state.stops[0].node == graph.name_of(graph.source)
    if from_source and state.flow.room(state.variety, forward_of(graph.return_arc)):
        passed = [graph.source, *(subgraph.heads[residual] for residual in state.residuals)]
        find = _shortest_way if may_end else _way_by_a_floor
        if residuals := find(state, subgraph.exits, passed[-1:], passed, graph.sink):
            with suppress(Mistake):  # a chain may not come back to a split node's other side
                chain_rules.walk(state, move := _walking(state, state.variety, residuals))
                return move
    return Clear()


def good_move(state: State) -> Move | None:
    """None once the exercise is done. Following this advice always gets there."""
    graph, chain = state.graph, state.chain
    if state.phase is Phase.SEARCH:
        return _next_stop(state) if state.level is Level.CHAINS else _next_label(state)
    if state.phase is Phase.CUT:
        return MarkCut(source_side(state.flow))
    if state.phase is Phase.DONE:
        return None
    assert chain
    if state.phase is Phase.TRACE:
        previous = graph.of_variety(state.variety).heads[reverse_of(state.untraced[0])]
        return moves.TraceBack(graph.node_of(previous))
    if state.phase is Phase.AMOUNT:
        return moves.GiveAmount(as_given(graph, chain.amount))
    return new_vector(state, state.unadjusted[0])


def new_vector(state: State, residual: int) -> moves.GiveVector:
    assert state.chain
    amounts = [row[arc_of(residual)] for row in state.flow.amounts]
    amounts[state.variety] += sign_of(residual) * int(state.chain.amount)
    return moves.GiveVector(arc_of(residual), tuple(map(state.graph.unit.decimal, amounts)))


def routine_move(state: State) -> Move | None:
    """At the Predict level, the move that the run makes by itself before it next asks."""
    if state.level is not Level.PREDICT:
        return None
    if state.phase is Phase.ADJUST:
        # One vector is asked for: a backward edge's where there is one, else the fullest edge's.
        asked = max(
            state.unadjusted,
            key=lambda residual: (is_backward(residual), state.flow.load[arc_of(residual)]),
        )
        others = [residual for residual in state.unadjusted if residual != asked]
        return new_vector(state, others[0]) if others else None
    move = good_move(state)
    opens = isinstance(move, moves.GiveLabel) and not state.labels
    return move if opens or isinstance(move, moves.TraceBack | Clear) else None
