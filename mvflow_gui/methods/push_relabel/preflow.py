"""A preflow with its heights, and the two operations on it: push and lift."""

import copy
from bisect import insort

from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.chain import Chain, Purpose
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import VarietyGraph
from mvflow_gui.solver.residual import backward_of, forward_of
from mvflow_gui.solver.search import reach, unlimited_rooms


def unlimited_bound(flow: Flow) -> int | None:
    """The most that can still leave the source, where one of its edges is unlimited.

    That is the room out of the vertices that unlimited edges reach, or what a ceiling on the total
    leaves. The flow must not be unbounded.
    """
    graph, rooms = flow.graph, flow.rooms(0)
    exits = graph.of_variety(0).exits
    inside = reach(exits, unlimited_rooms(flow, 0), [graph.source])
    if len(inside) == 1:
        return None
    ways = (way for vertex in inside for way, head in exits[vertex] if head not in inside)
    leaving = sum(flow.room_after_taking_back(0, way) for way in ways)
    return int(
        min(rooms[forward_of(graph.return_arc)], INFINITY if graph.sink in inside else leaving)
    )


def _reversible_part(flow: Flow) -> VarietyGraph:
    """The working graph without the pushes that could leave an excess with no way back.

    At a split node the two directions of a two-way edge join different vertices. Where a floor is
    at stake there, capacity that one direction gives up is not lent to the other.
    """
    graph, subgraph = flow.graph, flow.graph.of_variety(0)
    barred = set()
    for arc in subgraph.floored_two_way:
        opposite = graph.opposite[arc]
        if flow.load[opposite] and not subgraph.split.keys().isdisjoint(graph.ends[arc]):
            barred |= {forward_of(arc), backward_of(arc)}
    if not barred:
        return subgraph
    exits = [[way for way in ways if way[0] not in barred] for ways in subgraph.exits]
    return subgraph._replace(exits=exits)


class Preflow:
    """A flow in which vertices may hold an excess, with a height for each.

    The sink keeps what arrives, up to any ceiling on the total. Past that it has an excess like any
    other vertex. So the flow's return arc always holds what has been delivered.
    """

    def __init__(self, flow: Flow, highest_first: bool = False) -> None:
        """Takes the flow over, which must meet every floor."""
        self.flow, self.graph = flow, flow.graph
        self.subgraph = _reversible_part(flow)
        self.heights = [0] * len(self.subgraph.exits)
        self.excess = [0] * len(self.heights)
        #: The vertices with an excess, in the order of their turns.
        self.queue: list[int] = []
        self.heights[self.graph.source] = self.graph.node_count + len(self.subgraph.split)
        self.bound = unlimited_bound(flow)
        self._highest_first = highest_first

    def copy(self, flow: Flow) -> "Preflow":
        """A copy that works on the given copy of its flow."""
        other = copy.copy(self)
        other.flow, other.heights = flow, self.heights.copy()
        other.excess, other.queue = self.excess.copy(), self.queue.copy()
        return other

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Preflow) and (
            (self.flow, self.heights, self.queue) == (other.flow, other.heights, other.queue)
        )

    @property
    def source_height(self) -> int:
        return self.heights[self.graph.source]

    def room(self, residual: int) -> Amount:
        return self.flow.rooms(0)[residual]

    def fillings(self) -> list[tuple[int, int]]:
        """Each residual arc out of the source that has room, with the amount that fills it."""
        exits = self.subgraph.exits[self.graph.source]
        ways = [(way, self.flow.room_after_taking_back(0, way)) for way, _head in exits]
        filled = [(way, self.bound if room == INFINITY else int(room)) for way, room in ways]
        return [(way, amount) for way, amount in filled if amount]

    def open_ways(self, vertex: int) -> list[tuple[int, int]]:
        """The residual arcs with room that leave a vertex, each with its head."""
        rooms = self.flow.rooms(0)
        return [way for way in self.subgraph.exits[vertex] if rooms[way[0]]]

    def downhill(self, vertex: int) -> int | None:
        """The first residual arc along which the vertex may push.

        It leads down by 1. Only a two-way edge at a split node can open one that is steeper.
        """
        rooms, heights, below = self.flow.rooms(0), self.heights, self.heights[vertex] - 1
        for residual, head in self.subgraph.exits[vertex]:
            if heights[head] <= below and rooms[residual]:
                return residual
        return None

    def push_amount(self, residual: int) -> int:
        return int(min(self.excess[self.subgraph.tails[residual]], self.room(residual)))

    def lifted_height(self, vertex: int) -> int:
        return 1 + min(self.heights[head] for _residual, head in self.open_ways(vertex))

    def push(self, residual: int, amount: int) -> None:
        graph, tail, head = self.graph, self.subgraph.tails[residual], self.subgraph.heads[residual]
        self._send(residual, amount)
        if tail != graph.source:
            self.excess[tail] -= amount
            if not self.excess[tail]:
                self.queue.remove(tail)
        if head == graph.sink:
            total = forward_of(graph.return_arc)
            delivered = int(min(amount, self.room(total)))
            self._send(total, delivered)
            amount -= delivered
        if amount and head != graph.source:
            if not self.excess[head]:
                self._enqueue(head)
            self.excess[head] += amount

    def lift(self, vertex: int, height: int) -> None:
        self.heights[vertex] = height

    def _send(self, residual: int, amount: int) -> None:
        self.flow.adjust(Chain(0, (residual,), amount, Purpose.AUGMENT))

    def _enqueue(self, vertex: int) -> None:
        if self._highest_first:
            insort(self.queue, vertex, key=lambda waiting: -self.heights[waiting])
        else:
            self.queue.append(vertex)
