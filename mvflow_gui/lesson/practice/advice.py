"""A good next move from wherever the student stands: for hints, for help and for Predict."""

from collections.abc import Collection
from dataclasses import replace

from mvflow_gui.lesson.practice import moves
from mvflow_gui.lesson.practice.end_rules import next_round, reached_from
from mvflow_gui.lesson.practice.label_rules import exits_of, label_by
from mvflow_gui.lesson.practice.mistakes import as_given
from mvflow_gui.lesson.practice.state import Level, Phase, State
from mvflow_gui.solver.chain import return_arc_last
from mvflow_gui.solver.graph import sign_of
from mvflow_gui.solver.labelling import Exits, label
from mvflow_gui.solver.script import search_along
from mvflow_gui.solver.steps import Search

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
    search = search_along(state.flow, script[done]) if done < len(script) else None
    if not isinstance(search, Search) or (state.flow.unmet_floors() and not search.floor):
        if (found := next_round(state)) is None:
            return None
        search = found.search
    assert isinstance(search, Search)
    walk = label(state.flow, search)[1]
    assert walk
    return search, walk


def _first_step(
    state: State, exits: Exits, starts: list[int], barred: Collection[int], goal: int
) -> tuple[int, ...]:
    """The first two halves of a shortest way to the goal; none where there is no way."""
    rooms = state.flow.rooms(state.variety)
    opening: dict[int, tuple[int, ...]] = dict.fromkeys(starts, ())
    queue = starts.copy()
    for vertex in queue:
        for half, head in exits[vertex]:
            if rooms[half] and head not in opening and (head == goal or head not in barred):
                opening[head] = (*opening[vertex], half)[:2]
                if head == goal:
                    return opening[head]
                queue.append(head)
    return ()


def _labelling(state: State, half: int) -> moves.GiveLabel:
    graph, given = state.graph, label_by(state, half)
    previous = None if given.previous is None else graph.node_of(given.previous)
    amount = as_given(graph, given.amount)
    return moves.GiveLabel(
        graph.node_of(given.vertex), previous, sign_of(half), state.variety, amount
    )


def _next_label(state: State) -> moves.Move:
    graph, flow, plan = state.graph, state.flow, _plan(state)
    if not state.labels:
        if plan:
            return _labelling(replace(state, variety=plan[0].variety), plan[0].entry)
        # The last search finds no chain, but it shows that, and with one variety it shows the cut.
        entry = 2 * graph.return_arc
        shows = not flow.unmet_floors() and flow.room(state.variety, entry)
        return _labelling(state, entry) if shows else moves.Finish()

    heads, exits, labels = graph.lane(state.variety).heads, exits_of(state), state.labels
    if plan and (plan[0].path or plan[0].floor) and plan[0].variety == state.variety:
        given = [label.half for label in labels.values()]
        if (
            all(half in given for half in plan[1] if heads[half] in labels)
            and plan[1][0] == given[0]
        ):
            return _labelling(state, next(half for half in plan[1] if half not in given))
    if flow.unmet_floors():
        passed = [vertex for vertex in labels if state.raises_a_floor(state.way_to(vertex))]
        halves = _first_step(state, exits, passed, labels, heads[state.entry ^ 1])
    else:
        rooms = flow.rooms(state.variety)
        halves = tuple(h for v in labels for h, head in exits[v] if rooms[h] and head not in labels)
    if halves:
        return _labelling(state, halves[0])
    return moves.Clear() if plan else moves.Finish()


def _walking(state: State, variety: int, halves: tuple[int, ...]) -> moves.Walk:
    half = next(half for half in halves if state.graph.is_edge(half >> 1))
    return moves.Walk(state.graph.ends[half >> 1][1 - (half & 1)], variety, bool(half & 1))


def _next_stop(state: State) -> moves.Move:
    graph, plan = state.graph, _plan(state)
    if plan is None:
        return moves.Finish()
    variety, walk = plan[0].variety, plan[1]
    edges = tuple(half for half in return_arc_last(graph, walk) if graph.is_edge(half >> 1))
    start = graph.ends[edges[0] >> 1][edges[0] & 1]
    if not state.stops:
        return moves.Walk(start, variety)
    walked = tuple(half for half in state.halves if graph.is_edge(half >> 1))
    begins_alike = state.stops[0].node == graph.name_of(start)
    if begins_alike and walked == edges[: len(walked)] and (not walked or variety == state.variety):
        return _walking(state, variety, edges[len(walked) :])

    lane = graph.lane(state.variety)
    may_end = not state.flow.unmet_floors() or state.raises_a_floor(state.halves)
    from_source = state.stops[0].node == graph.name_of(graph.source)
    if may_end and from_source and state.flow.room(state.variety, 2 * graph.return_arc):
        passed = [graph.source, *(lane.heads[half] for half in state.halves)]
        if halves := _first_step(state, lane.exits, passed[-1:], passed, graph.sink):
            return _walking(state, state.variety, halves)
    return moves.Clear()


def good_move(state: State) -> moves.Move | None:
    """None once the exercise is done. Following this advice always gets there."""
    graph, chain = state.graph, state.chain
    if state.phase is Phase.SEARCH:
        return _next_stop(state) if state.level is Level.CHAINS else _next_label(state)
    if state.phase is Phase.CUT:
        reached = reached_from(state.flow, [graph.source])
        return moves.MarkCut(frozenset(vertex for vertex in reached if vertex < graph.node_count))
    if state.phase is Phase.DONE:
        return None
    assert chain
    if state.phase is Phase.TRACE:
        previous = graph.lane(state.variety).heads[state.untraced[0] ^ 1]
        return moves.TraceBack(graph.node_of(previous))
    if state.phase is Phase.AMOUNT:
        return moves.GiveAmount(as_given(graph, chain.amount))
    return new_vector(state, state.unadjusted[0])


def new_vector(state: State, half: int) -> moves.GiveVector:
    assert state.chain
    amounts = [row[half >> 1] for row in state.flow.amounts]
    amounts[state.variety] += sign_of(half) * int(state.chain.amount)
    return moves.GiveVector(half >> 1, tuple(map(state.graph.unit.decimal, amounts)))


def routine_move(state: State) -> moves.Move | None:
    """At the Predict level, the move that the run makes by itself before it next asks."""
    if state.level is not Level.PREDICT:
        return None
    if state.phase is Phase.ADJUST:
        # One vector is asked for: a backward edge's where there is one, else the fullest edge's.
        asked = max(state.unadjusted, key=lambda half: (half & 1, state.flow.load[half >> 1]))
        others = [half for half in state.unadjusted if half != asked]
        return new_vector(state, others[0]) if others else None
    move = good_move(state)
    opens = isinstance(move, moves.GiveLabel) and not state.labels
    return move if opens or isinstance(move, moves.TraceBack | moves.Clear) else None
