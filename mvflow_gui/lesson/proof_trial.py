"""A doubter's test of a proof: what a variety reaches for free, and what any route of it pays."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

import networkx

from mvflow_gui.lesson.proof_terms import limit_text
from mvflow_gui.lesson.text import Rich, variety_text
from mvflow_gui.model.network import ConstraintRef, EdgeRef, Ref
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.limits import Kind, Limit
from mvflow_gui.solver.proof import Proof, ProofTerm, usable_arcs
from mvflow_gui.solver.residual import backward_of, forward_of

#: What an arc weighs beside its toll, so that the shortest of the cheapest routes is chosen.
_STEP = 1e-9


class Reach(NamedTuple):
    """What a variety reaches without paying a toll. Its goal is never among it."""

    nodes: frozenset[int]
    arcs: frozenset[int]
    from_floor: bool = False  # it sets out from the floor for y, and not from x


class Case:
    """One part of a proof: the routes of one variety or, for infeasibility, those of one floor."""

    def __init__(self, graph: Graph, proof: Proof, variety: int, floor: Limit | None) -> None:
        self.graph, self.variety, self.floor = graph, variety, floor
        self._paid = proof.paid_by(variety)

    @property
    def name(self) -> Rich:
        """II, or for a floor: x2 (floor: 4 of II)."""
        if self.floor:
            return limit_text(self.graph, self.floor)
        return variety_text(self.graph.network, self.variety)

    @cached_property
    def _arcs(self) -> networkx.DiGraph:
        """The variety's vertices and arcs, but for the return arc."""
        arcs = networkx.DiGraph()
        arcs.add_nodes_from((self.graph.source, self.graph.sink))
        for arc, tail, head in usable_arcs(self.graph, self.variety):
            if arc != self.graph.return_arc:
                arcs.add_edge(tail, head, arc=arc, weight=float(self._toll(arc)) + _STEP)
        return arcs

    def _toll(self, arc: int) -> Fraction:
        return sum((t.toll for t in self._paid.get(arc, ()) if t.price > 0), Fraction(0))

    def _ends(self, arc: int) -> tuple[int, int]:
        heads = self.graph.of_variety(self.variety).heads
        return heads[backward_of(arc)], heads[forward_of(arc)]

    def _free_from(self, start: int, from_floor: bool) -> Reach:
        queue, seen, arcs = [start], {start}, set()
        for tail in queue:
            for head, way in self._arcs.adj.get(tail, {}).items():
                if not self._toll(way["arc"]):
                    arcs.add(way["arc"])
                    queue += {head} - seen
                    seen.add(head)
        return Reach(frozenset(map(self.graph.node_of, seen)), frozenset(arcs), from_floor)

    @cached_property
    def reach(self) -> Reach | None:
        """None where there is nothing to search: the variety cannot set out without paying."""
        graph, floor = self.graph, self.floor
        if floor:
            if self._toll(floor.arc) or not graph.of_variety(self.variety).admitted[floor.arc]:
                return None
            onward = self._free_from(self._ends(floor.arc)[1], floor.arc != graph.return_arc)
            if graph.sink not in onward.nodes:
                return onward
        return None if self._toll(graph.return_arc) else self._free_from(graph.source, False)

    def arcs_of(self, vertices: Sequence[int]) -> list[int]:
        """The arcs of a route or loop. A route ends with the return arc, which bounds totals."""
        arcs = [self._arcs.edges[pair]["arc"] for pair in pairwise(vertices)]
        return arcs if vertices[0] == vertices[-1] else [*arcs, self.graph.return_arc]

    def payments(self, vertices: Sequence[int]) -> list[ProofTerm]:
        """The tolls and rebates on a route or loop, in the order met."""
        return [term for arc in self.arcs_of(vertices) for term in self._paid.get(arc, ())]

    def _cheapest(self, start: int, goal: int, barred: Sequence[int] = ()) -> list[int] | None:
        open_arcs = networkx.restricted_view(self._arcs, set(barred) - {start}, ())
        try:
            return list(networkx.dijkstra_path(open_arcs, start, goal))
        except (networkx.NetworkXNoPath, networkx.NodeNotFound):
            return None

    def _vertices_at(self, ref: Ref) -> tuple[int, ...]:
        """The vertices that a route passes there; none where the variety cannot."""
        network = self.graph.network
        if isinstance(ref, ConstraintRef):
            constraint = network.constraints[ref.position]
            ref = network.bounded_edge(constraint) or constraint.on
        if isinstance(ref, EdgeRef):
            ends = self._ends(network.arc_index[ref.tail, ref.head])
            return ends if self._arcs.has_edge(*ends) else ()
        return (node,) if (node := network.node_index[ref.name]) in self._arcs else ()

    def route_through(self, ref: Ref, begun: Sequence[int] = ()) -> tuple[list[int], int] | None:
        """The cheapest route that begins so and passes a place, and its length up to there."""
        if not (place := self._vertices_at(ref)):
            return None
        begun, sink = begun or (self.graph.source,), self.graph.sink
        if set(place[1:]) & set(begun):
            return None
        if not (way_in := self._cheapest(begun[-1], place[0], (*begun, *place[1:]))):
            return None
        start = [*begun[:-1], *way_in, *place[1:]]
        way_out = self._cheapest(start[-1], sink, start)
        return ([*start, *way_out[1:]], len(start)) if way_out else None

    def walk_through(self, ref: Ref) -> list[int] | None:
        """Where no route is found: a way from x to y that repeats a node, or else a loop."""
        if not (place := self._vertices_at(ref)):
            return None
        way_in = self._cheapest(self.graph.source, place[0])
        way_out = self._cheapest(place[-1], self.graph.sink)
        if way_in and way_out:
            return [*way_in[:-1], *place, *way_out[1:]]
        loops = (self._cheapest(head, place[0]) for head in place[1:] or self._arcs.adj[place[0]])
        return next(([place[0], *loop] for loop in loops if loop), None)

    def routes(self) -> Iterator[list[int]]:
        """Every route, the cheapest first. For a floor, one through it comes before them."""
        first = None
        if self.floor and self.floor.constraint is not None:
            ref = ConstraintRef(self.floor.constraint)
            found = self.route_through(ref)
            if first := found[0] if found else self.walk_through(ref):
                yield first
        source, sink = self.graph.source, self.graph.sink
        if networkx.has_path(self._arcs, source, sink):
            every = networkx.shortest_simple_paths(self._arcs, source, sink, "weight")
            yield from (route for route in every if route != first)


class Trial:
    """The case that is being looked at, and the route that is being tried in it, if any."""

    def __init__(self, graph: Graph, proof: Proof) -> None:
        self.graph, self.proof = graph, proof
        if proof.fare:
            self.cases = [Case(graph, proof, k, None) for k in range(graph.variety_count)]
        else:
            floors = (term.limit for term in proof.of_kind(Kind.FLOOR))
            self.cases = [Case(graph, proof, floor.variety or 0, floor) for floor in floors]
        self.choose(0)

    @property
    def case(self) -> Case:
        return self.cases[self.index]

    def choose(self, index: int) -> None:
        """Look at another case, without a route. The first follows the last."""
        self.index = index % len(self.cases)
        self.route: list[int] = []  # vertices
        self.closed: Ref | None = None  # what was clicked last, if no route passes there
        self.has_no_route = False  # found out by `next_route`
        self._clicked = 0  # how many of the route's vertices later clicks keep
        self._routes: Iterator[list[int]] = iter(())

    def next_route(self) -> None:
        """Try the case's next route. The first follows the last."""
        route = next(self._routes, None)
        if route is None:
            self._routes = self.case.routes()
            route = next(self._routes, [])
        self.route, self.has_no_route, self.closed, self._clicked = route, not route, None, 0

    def click(self, ref: Ref) -> None:
        """Lead the route through a place: after the earlier clicks if it can, or else afresh.

        Where this variety cannot pass there, the next one that can takes over.
        """
        two_way = isinstance(ref, EdgeRef) and self.graph.network.edge(ref).two_way
        ways = [ref, ref.opposite] if two_way and isinstance(ref, EdgeRef) else [ref]

        def through(case: Case, begun: Sequence[int] = ()) -> tuple[list[int], int] | None:
            found = filter(None, (case.route_through(way, begun) for way in ways))
            return min(found, key=lambda route: len(route[0]), default=None)

        if found := through(self.case, self.route[: self._clicked]):
            (self.route, self._clicked), self.closed = found, None
            return
        for index in range(self.index, self.index + len(self.cases)):
            case = self.cases[index % len(self.cases)]
            route, clicked = through(case) or (case.walk_through(ref), 0)
            if route:
                self.choose(index)
                self.route, self._clicked = route, clicked
                return
        self.choose(self.index)
        self.closed = ref
