"""The cost network W(f) of a variety: its lengths, negative loops and shortest chains.

W(f) has an arc for each residual with room: of length +b forward, and −b backward. It has no return
arc, so its loops keep the total. *Prices* are numbers on the vertices such that no arc is shorter
than the rise in price along it. They exist just when no loop is negative.
"""

from collections import deque
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from heapq import heappop, heappush
from operator import mul
from typing import NamedTuple

from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.chain import Chain, Purpose
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of, forward_of, reverse_of
from mvflow_gui.solver.search import Exits, Via, unlimited_rooms


def total_cost(flow: Flow) -> int:
    """In `graph.total_cost_unit`."""
    return sum(sum(map(mul, *rows)) for rows in zip(flow.graph.costs, flow.amounts, strict=True))


def length_of(graph: Graph, variety: int, residuals: Iterable[int]) -> int:
    """What one unit costs along a walk, in `graph.cost_unit`."""
    return sum(map(graph.lengths[variety].__getitem__, residuals))


def cost_change(graph: Graph, chain: Chain) -> int:
    """What a chain with a limit adds to the total cost."""
    return int(chain.amount) * length_of(graph, chain.variety, chain.residuals)


def lower_prices(
    exits: Exits, rooms: Sequence[Amount], lengths: Sequence[int], prices: list[int]
) -> tuple[int, ...]:
    """Lower the numbers, in place, until they are prices; or else give a negative loop.

    This is Bellman-Ford from every vertex at once. O(vertices × arcs), and far less as a rule.
    """
    count = len(exits)
    came: list[tuple[int, int] | None] = [None] * count
    queue, waiting, until_check = deque(range(count)), [True] * count, count
    while queue:
        tail = queue.popleft()
        waiting[tail], here = False, prices[tail]
        for way, head in exits[tail]:
            if rooms[way] and here + lengths[way] < prices[head]:
                prices[head], came[head] = here + lengths[way], (tail, way)
                if not waiting[head]:
                    waiting[head] = True
                    queue.append(head)
        if not (until_check := until_check - 1):
            if loop := _loop_among(came):
                return loop
            until_check = count
    return ()


def _loop_among(came: list[tuple[int, int] | None]) -> tuple[int, ...]:
    """A loop among the arcs that last lowered each price. Any such loop is negative."""
    walked_from = [-1] * len(came)
    for start in range(len(came)):
        vertex = start
        while walked_from[vertex] < 0 and (back := came[vertex]):
            walked_from[vertex], vertex = start, back[0]
        if walked_from[vertex] == start:
            loop, at = list[int](), vertex
            while (back := came[at]) and (at != vertex or not loop):
                at = back[0]
                loop.append(back[1])
            return tuple(reversed(loop))
    return ()


def loop_chain(flow: Flow, variety: int, loop: tuple[int, ...]) -> Chain:
    """As much as a loop can carry, beginning at its first node in the file."""
    at = min(range(len(loop)), key=lambda place: flow.graph.tail_of(loop[place]))
    loop = loop[at:] + loop[:at]
    return Chain(variety, loop, flow.room_along(variety, loop), Purpose.SAVE)


def least_mean_loop(flow: Flow, variety: int, prices: list[int]) -> Chain | None:
    """The negative loop of least length per arc. Without any, `prices` are made valid in place."""
    graph, rooms = flow.graph, flow.rooms(variety)
    exits, lengths = graph.of_variety(variety).exits, graph.lengths[variety]
    best, loop = tuple[int, ...](), lower_prices(exits, rooms, lengths, prices)
    while loop:
        # With its mean taken off every edge, only a loop of a lower mean is negative.
        best, total = loop, length_of(graph, variety, loop)
        edges = sum(graph.is_edge(arc_of(way)) for way in loop)
        end = forward_of(graph.edge_count)
        shifted = [*(length * edges - total for length in lengths[:end]), *lengths[end:]]
        loop = lower_prices(exits, rooms, shifted, [0] * len(exits))
    return loop_chain(flow, variety, best) if best else None


def unlimited_loop(flow: Flow) -> Chain | None:
    """A negative loop on which nothing limits its variety, if there is one."""
    graph = flow.graph
    for variety, lengths in enumerate(graph.lengths):
        exits, rooms = graph.of_variety(variety).exits, unlimited_rooms(flow, variety)
        if loop := lower_prices(exits, rooms, lengths, [0] * len(exits)):
            return loop_chain(flow, variety, loop)
    return None


class Distances(NamedTuple):
    """The result of a search for shortest chains, by vertex."""

    distance: list[int | None]  # None: not reached
    via: Via
    log: list[int]  # each residual that gave or lowered a label, in order

    def way_to(self, tails: Sequence[int], vertex: int) -> tuple[int, ...]:
        """The residuals of the shortest way to a vertex that was reached."""
        residuals = []
        while (residual := self.via[vertex]) is not None:
            residuals.append(residual)
            vertex = tails[residual]
        return tuple(reversed(residuals))

    def as_prices(self, former: Sequence[int]) -> list[int]:
        """Prices that hold on after any shortest chain, given those that guided the search."""
        pairs = list(zip(self.distance, former, strict=True))
        rise = max(new - old for new, old in pairs if new is not None)
        return [old + rise if new is None else new for new, old in pairs]


def shortest(flow: Flow, variety: int, start: int, prices: Sequence[int]) -> Distances:
    """The distances in a W(f) without a negative loop.

    A label is lowered whenever an arc allows it. Scanning first the vertex whose label lies least
    above its price scans each only once, as in Dijkstra's algorithm. O(arcs × log vertices).
    """
    graph, rooms = flow.graph, flow.rooms(variety)
    exits, lengths = graph.of_variety(variety).exits, graph.lengths[variety]
    distance: list[int | None] = [None] * len(exits)
    via: Via = [None] * len(exits)
    distance[start], log, heap = 0, list[int](), [(0, 0, start, 0)]
    while heap:
        _key, _order, tail, here = heappop(heap)
        if here != distance[tail]:
            continue
        for way, head in exits[tail]:
            if rooms[way]:
                new, old = here + lengths[way], distance[head]
                if old is None or new < old:
                    distance[head], via[head] = new, way
                    log.append(way)
                    heappush(heap, (new - prices[head], len(log), head, new))
    return Distances(distance, via, log)


def equally_short(
    flow: Flow, first: Chain, distance: Sequence[int | None], most: Amount
) -> Iterator[Chain]:
    """After a shortest chain, all others of its length, until `most` has been sent.

    They use only arcs along which the distance rises by just the arc's length, so they need no new
    search. There must be no two-way edge, whose rooms change in other ways.
    """
    subgraph, lengths = flow.graph.of_variety(first.variety), flow.graph.lengths[first.variety]
    rooms, closing, chain = flow.rooms(first.variety).copy(), first.residuals[-1], first
    start, goal = subgraph.heads[closing], subgraph.tails[closing]

    @cache
    def entering(head: int) -> list[tuple[int, int]]:
        return [
            (back ^ 1, tail)
            for back, tail in subgraph.exits[head]
            if (near := distance[tail]) is not None and near - lengths[back] == distance[head]
        ]

    while chain.amount != INFINITY:
        most -= chain.amount
        for way in chain.residuals:
            rooms[way] -= chain.amount
            rooms[reverse_of(way)] += chain.amount
        if not (most and rooms[closing]):
            return
        # From the goal, since few vertices lie on a shortest way to it.
        onward, queue = {goal: closing}, [goal]
        for head in queue:
            for way, tail in entering(head):
                if rooms[way] and tail not in onward:
                    onward[tail] = way
                    queue.append(tail)
            if start in onward:
                break
        else:
            return
        walk = [onward[start]]
        while walk[-1] != closing:
            walk.append(onward[subgraph.heads[walk[-1]]])
        chain = first._replace(residuals=tuple(walk), amount=min(most, *(rooms[w] for w in walk)))
        yield chain
