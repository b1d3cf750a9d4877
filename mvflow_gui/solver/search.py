"""One search for a chain: breadth-first, depth-first, widest, narrowest or scripted.

A search writes a log of the residual arcs that it tries, in order: `residual` where it labels the
head and `~residual` where it has no room. Steps are made from the log only for those who want them.
"""

from collections.abc import Callable, Iterable, Sequence
from heapq import heappop, heappush
from itertools import islice
from typing import NamedTuple

from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Floor, Graph
from mvflow_gui.solver.options import Strategy

Exits = list[list[tuple[int, int]]]
#: By vertex: the residual that labelled it, or None.
Via = list[int | None]
Spread = Callable[[Exits, list[Amount], Via, int, int, list[int]], bool]

_BARRED = -1
_MOST_NARROW_TRIES = 40


class Search(NamedTuple):
    """A search for a way from the head of `entry` back to its tail.

    `entry` walks the return arc forward for a chain from x to y, and the floor's arc for a loop.
    """

    variety: int
    strategy: Strategy
    entry: int
    floor: Floor | None = None  # the floor that it is meant to raise
    path: tuple[int, ...] = ()  # the residuals that a script dictates, after `entry`
    least_room: int = 1  # residuals with less count as having none


def _breadth(
    exits: Exits, rooms: list[Amount], via: Via, start: int, goal: int, log: list[int]
) -> bool:
    return _scan(exits, rooms, via, [start], 0, goal, log)


def _scan(
    exits: Exits,
    rooms: list[Amount],
    via: Via,
    queue: list[int],
    at: int,
    goal: int,
    log: list[int],
) -> bool:
    for vertex in islice(queue, at, None):
        for residual, head in exits[vertex]:
            if via[head] is None:
                if rooms[residual]:
                    via[head] = residual
                    log.append(residual)
                    if head == goal:
                        return True
                    queue.append(head)
                else:
                    log.append(~residual)
    return False


def _depth(
    exits: Exits, rooms: list[Amount], via: Via, start: int, goal: int, log: list[int]
) -> bool:
    stack = [iter(exits[start])]
    while stack:
        for residual, head in stack[-1]:
            if via[head] is None:
                if rooms[residual]:
                    via[head] = residual
                    log.append(residual)
                    if head == goal:
                        return True
                    stack.append(iter(exits[head]))
                    break
                log.append(~residual)
        else:
            stack.pop()
    return False


def _widest(
    exits: Exits, rooms: list[Amount], via: Via, start: int, goal: int, log: list[int]
) -> bool:
    offers: list[tuple[Amount, int, int, int]] = []
    vertex, width, offered = start, rooms[log[-1]], 0
    while vertex != goal:
        for residual, head in exits[vertex]:
            if via[head] is None:
                if rooms[residual]:
                    offered += 1
                    heappush(offers, (-min(width, rooms[residual]), offered, residual, head))
                else:
                    log.append(~residual)
        while offers and via[offers[0][3]] is not None:
            heappop(offers)
        if not offers:
            return False
        negated, _order, residual, vertex = heappop(offers)
        width, via[vertex] = -negated, residual
        log.append(residual)
    return True


def _narrowest(
    exits: Exits, rooms: list[Amount], via: Via, start: int, goal: int, log: list[int]
) -> bool:
    """Label just one way: by the least room that a shortest way to it and one from it can join."""
    barred = [vertex for vertex, residual in enumerate(via) if residual is not None]
    reached = reach(exits, rooms, [start], barred=barred)
    if not (best := way_to(reach(exits, rooms, [start], goal, barred), goal)):
        return _breadth(exits, rooms, via, start, goal, log)
    heads = {way: head for vertex in reached for way, head in exits[vertex] if rooms[way]}
    least = min(rooms[way] for way in best)
    narrower = sorted(
        (rooms[way], way, tail)
        for tail in reached.keys() - {goal}
        for way, head in exits[tail]
        if 0 < rooms[way] < least and (via[head] is None or head == goal)
    )
    for _room, way, tail in narrower[:_MOST_NARROW_TRIES]:
        head = heads[way]
        first = way_to(reach(exits, rooms, [start], tail, [*barred, head, goal]), tail)
        passed = [*barred, *(heads[residual] for residual in first)]
        last = way_to(reach(exits, rooms, [head], goal, passed), goal)
        if (first or tail == start) and (last or head == goal):
            best = (*first, way, *last)
            break
    for way in best:
        via[heads[way]] = way
    log += best
    return True


_SPREADS: dict[Strategy, Spread] = {
    Strategy.BREADTH: _breadth,
    Strategy.DEPTH: _depth,
    Strategy.WIDEST: _widest,
    Strategy.NARROWEST: _narrowest,
}


def exits_for(graph: Graph, search: Search) -> Exits:
    """The residuals open to a search. Only a loop may use the return arc on its way."""
    exits = graph.of_variety(search.variety).exits
    forward = 2 * graph.return_arc
    if search.entry != forward:
        exits = exits.copy()
        exits[graph.sink] = [*exits[graph.sink], (forward, graph.source)]
        exits[graph.source] = [*exits[graph.source], (forward + 1, graph.sink)]
    return exits


def forced_residual(search: Search) -> int | None:
    """The residual that a floor's chain must cross between its two legs."""
    if search.floor is None or search.path or 2 * search.floor.arc == search.entry:
        return None
    return 2 * search.floor.arc


def _trace(heads: list[int], via: Via, start: int, vertex: int) -> list[int]:
    residuals = []
    while vertex != start:
        residual = via[vertex]
        assert residual is not None
        residuals.append(residual)
        vertex = heads[residual ^ 1]
    return residuals[::-1]


def label(flow: Flow, search: Search) -> tuple[list[int], tuple[int, ...] | None]:
    """The search's log, and the closed walk that it found, beginning with its entry. O(edges)."""
    if search.path:
        return [search.entry, *search.path], (search.entry, *search.path)
    exits = exits_for(flow.graph, search)
    while True:
        log, walk = _label(flow, search, exits)
        twice = [way for way in flow.crossed_both_ways(walk or ()) if not flow.half_room(way)]
        if not twice:
            return log, walk
        # A last unit of room cannot go both ways, so search again without one of them.
        barred = twice[0]
        if barred == forced_residual(search):
            barred = 2 * flow.graph.opposite[barred >> 1]
        exits = [[way for way in ways if way[0] != barred] for ways in exits]


def _label(flow: Flow, search: Search, exits: Exits) -> tuple[list[int], tuple[int, ...] | None]:
    entry, spread = search.entry, _SPREADS[search.strategy]
    rooms, heads = flow.rooms(search.variety), flow.graph.of_variety(search.variety).heads
    if search.least_room > 1:
        rooms = [room if room >= search.least_room else 0 for room in rooms]
    if not rooms[entry]:
        return [~entry], None
    start, goal = heads[entry], heads[entry ^ 1]
    log, walk = [entry], [entry]

    def leg(origin: int, target: int, barred: tuple[int, ...] = ()) -> bool:
        via: Via = [None] * len(exits)
        for vertex in barred:
            via[vertex] = _BARRED
        for residual in walk:
            via[heads[residual]] = residual
        if origin != target and not spread(exits, rooms, via, origin, target, log):
            return False
        walk.extend(_trace(heads, via, origin, target))
        return True

    if (forced := forced_residual(search)) is not None:
        if not leg(start, heads[forced ^ 1], barred=(heads[forced], goal)):
            return log, None
        if not rooms[forced]:
            return [*log, ~forced], None
        log.append(forced)
        walk.append(forced)
        start = heads[forced]
    return log, tuple(walk) if leg(start, goal) else None


def tried(flow: Flow, search: Search, log: list[int]) -> list[int]:
    """A log as it is shown, in which a two-way edge is refused once at most."""
    if not flow.graph.opposite:
        return log
    return [entry for entry in log if entry >= 0 or not flow.goes_untried(search.variety, ~entry)]


class BreadthRun:
    """Breadth-first searches of one variety in a row, each after the last one's chain was applied.

    Such a search goes exactly as the last did until it meets the first residual that the chain
    filled, so it is taken up from there. The result is that of `label`.
    """

    def __init__(self, graph: Graph, search: Search) -> None:
        self.search = search
        self._arcs = graph.of_variety(search.variety)
        self._via: Via = []
        self._queue: list[int] = []
        self._log: list[int] = []
        self._walk: list[int] = []

    def label(self, flow: Flow) -> tuple[list[int], tuple[int, ...] | None]:
        if flow.graph.opposite and self._arcs.split:  # a chain may then open room off its own way
            return label(flow, self.search)
        entry, rooms = self.search.entry, flow.rooms(self.search.variety)
        if not rooms[entry]:
            return [~entry], None
        heads, exits, via, queue = self._arcs.heads, self._arcs.exits, self._via, self._queue
        start, goal = heads[entry], heads[entry ^ 1]
        filled = next((residual for residual in self._walk if not rooms[residual]), None)
        if filled is None:
            via[:], queue[:], log, at = [None] * len(exits), [start], [entry], 0
            via[start] = entry
        else:
            tail, head = heads[filled ^ 1], heads[filled]
            queue.append(goal)
            kept = queue.index(head)
            for vertex in queue[kept:]:
                via[vertex] = None
            del queue[kept:]
            log, at, exits = self._log[: self._log.index(filled)], queue.index(tail), exits.copy()
            exits[tail] = exits[tail][exits[tail].index((filled, head)) :]
        found = _scan(exits, rooms, via, queue, at, goal, log)
        self._log, self._walk = log, _trace(heads, via, start, goal) if found else []
        return log, (entry, *self._walk) if found else None


def reach(
    exits: Exits,
    rooms: list[Amount],
    starts: Sequence[int],
    goal: int = _BARRED,
    barred: Iterable[int] = (),
) -> dict[int, tuple[int, int] | None]:
    """Search breadth-first from several vertices, as far as room allows or until the goal.

    Gives each vertex reached, in order, with the vertex and the residual arc that led to it.
    """
    via: Via = [None] * len(exits)
    for vertex in (*(vertex for vertex in barred if vertex != goal), *starts):
        via[vertex] = _BARRED
    queue = list(starts)
    if _scan(exits, rooms, via, queue, 0, goal, []):
        queue.append(goal)
    reached: dict[int, tuple[int, int] | None] = dict.fromkeys(queue)
    for vertex in queue:
        reached.update((head, (vertex, way)) for way, head in exits[vertex] if via[head] == way)
    return reached


def way_to(reached: dict[int, tuple[int, int] | None], vertex: int) -> tuple[int, ...]:
    """The residual arcs by which `reach` came to a vertex; none where it did not."""
    residuals = []
    while came := reached.get(vertex):
        vertex, residual = came
        residuals.append(residual)
    return tuple(reversed(residuals))


def unlimited_rooms(flow: Flow, variety: int) -> list[Amount]:
    """The rooms of the residual arcs without a limit, and 0 for all others."""
    return [room if room == INFINITY else 0 for room in flow.rooms(variety)]


def unlimited_walk(flow: Flow, variety: int) -> tuple[int, ...] | None:
    """A closed walk through the return arc on which nothing limits the variety."""
    graph, rooms = flow.graph, unlimited_rooms(flow, variety)
    entry = 2 * graph.return_arc
    reached = reach(graph.of_variety(variety).exits, rooms, [graph.source], graph.sink)
    return (entry, *way_to(reached, graph.sink)) if rooms[entry] and graph.sink in reached else None
