"""What the text boxes on the canvas say, and how much space each is given."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from typing import TypeGuard

from mvflow_gui.figure.abbreviations import abbreviated
from mvflow_gui.figure.curves import direction
from mvflow_gui.figure.geometry import Geometry
from mvflow_gui.figure.pen import Pen, Size
from mvflow_gui.figure.style import View
from mvflow_gui.figure.vectors import VectorWriter, Way
from mvflow_gui.lesson.marks import Tag
from mvflow_gui.lesson.notation import side_text
from mvflow_gui.lesson.text import (
    Rich,
    Span,
    joined,
    node_text,
    rich,
    symbol_text,
    variable,
    variety_text,
    with_symbols,
)
from mvflow_gui.model.network import Cost, EdgeRef, Network, NodeRef, Role
from mvflow_gui.model.numbers import INFINITY, Amount, decimal_text
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of, backward_of, forward_of, sign_of

#: What a traced chain is about to do on an edge: (variety, signed amount).
Changes = tuple[tuple[int, Amount], ...]

BADGE_GAP = 2
_MOST_ROUTE_TERMS = 3
_MOST_ARROWS = 3  # for which a two-way edge's text keeps space
_WIDEST_NAME = 5.2  # in type sizes


class Captions:
    """A text box's space is the same at every step, so that nothing moves while a run is watched.

    A rare text that outgrows its space is set smaller.
    """

    def __init__(self, geometry: Geometry, pen: Pen) -> None:
        self._geometry, self._pen = geometry, pen
        self._network: Network = geometry.network
        self._count = len(self._network.varieties)
        self._with_variety = pen.style.with_variety(self._network)
        self._vectors = VectorWriter(self._network, pen.style.notation)
        self._two_way_vectors = VectorWriter.for_two_way(self._network, pen.style.notation)
        self._short_names: dict[str, str] = {}
        self._vector_sizes: dict[tuple[Amount, Cost, bool], Size] = {}
        #: The constraints that are set on each node and edge.
        self.constraints: dict[NodeRef | EdgeRef, list[int]] = defaultdict(list)
        for position, constraint in enumerate(self._network.constraints):
            self.constraints[constraint.on].append(position)
            if self._is_two_way(on := constraint.on):  # both directions share one stack of badges
                self.constraints[on.opposite] = self.constraints[on]

    def _is_two_way(self, on: NodeRef | EdgeRef) -> TypeGuard[EdgeRef]:
        return isinstance(on, EdgeRef) and self._network.edge(on).two_way

    def capacity(self, edge: int) -> Amount:
        capacity = self._network.edges[edge].capacity
        return INFINITY if capacity is None else self._network.unit.count(capacity)

    @cached_property
    def largest(self) -> int:
        """An amount as long as any that an unlimited edge is likely to carry."""
        bounds = [c.floor or c.ceiling or 0 for c in self._network.constraints]
        numbers = [*bounds, *(edge.capacity or 0 for edge in self._network.edges)]
        return 2 * int(max(numbers, default=0) * 10**self._network.unit.places) or 1

    def _longest(self, capacity: Amount) -> str:
        text = self._network.unit.text
        most = self.largest if capacity == INFINITY else int(capacity)
        return max(text(most), text(max(0, most - 1)), key=len)

    def _short_name(self, name: str) -> str:
        def width(text: str) -> float:
            return self._pen.width((Span(text, bold=True),), 1)

        if name not in self._short_names:
            short = name
            if width(name) > _WIDEST_NAME + 1:  # or the ellipsis would gain nothing
                names = self._network.node_index
                short = abbreviated(name, names, lambda text: width(text) <= _WIDEST_NAME)
            self._short_names[name] = short
        return self._short_names[name]

    def _brief(self, text: Rich) -> Rich:
        """The text with symbols for the varieties, and long names of nodes shortened."""
        return tuple(
            span._replace(text=self._short_name(span.text))
            if isinstance(span.ref, NodeRef) and span.ref.name == span.text
            else span
            for span in with_symbols(text)
        )

    def vector(self, edge: int, amounts: Sequence[int], changes: Changes) -> list[Rich]:
        """An edge's capacity, flow and cost, in the style's notation."""
        heading = (1.0, 0.0)
        if self._vectors.has_arrows:
            heading = direction(*self._geometry.chord(forward_of(edge)))
        cost = self._network.edges[edge].cost
        return self._vectors.lines(self.capacity(edge), amounts, changes, heading, cost)

    def parts(self, routed: Sequence[tuple[int, int]]) -> list[Rich]:
        """4 + 3: what the routes on an edge carry. Many are summed by variety."""
        if len(routed) > _MOST_ROUTE_TERMS:
            sums = [sum(a for k, a in routed if k == variety) for variety in range(self._count)]
            routed = [(variety, amount) for variety, amount in enumerate(sums) if amount]
        terms = [
            self._vectors.amount(k, amount) + symbol_text(self._network, k) * (self._count > 1)
            for k, amount in routed
        ]
        return [joined(" + ", terms)]

    def room(self, variety: int, room: Amount) -> list[Rich]:
        return self.rooms(variety, [room])

    def length(self, variety: int, residual: int) -> list[Rich]:
        """Of an arc of the cost network."""
        network, unit = self._network, self._network.cost_unit
        cost = network.edges[arc_of(residual)].cost_of(network.varieties[variety].name)
        return [(Span(unit.text(sign_of(residual) * unit.count(cost)), bold=True),)]

    def rooms(self, variety: int, rooms: Sequence[Amount]) -> list[Rich]:
        text = " + ".join(map(self._network.unit.text, rooms))
        return [(Span(text, bold=True, variety=variety),)]

    def two_way_vector(self, edge: int, ways: Sequence[Way]) -> list[Rich]:
        return self._two_way_vectors.two_way_lines(self.capacity(edge), ways)

    def two_way_parts(self, ways: Sequence[Way]) -> list[Rich]:
        """What the routes carry each way."""
        parts = [way.arrow() + self.parts(way.routed)[0] for way in ways if way.routed]
        return [joined("  ", parts)] if parts else []

    def _arrows_width(self, count: int) -> float:
        return count * self._pen.width((Span("→", arrow=(1, 0)),), self._pen.size)

    def vector_size(self, path: int) -> Size:
        capacity, cost = self.capacity(arc_of(path)), self._network.edges[arc_of(path)].cost
        key = capacity, cost, (two_way := arc_of(path) in self._geometry.opposite)
        if key not in self._vector_sizes:
            pen, longest = self._pen, (Span(self._longest(capacity), bold=True),)
            if pen.style.view is View.RESIDUAL and pen.style.lengths:
                arcs = forward_of(arc_of(path)), backward_of(arc_of(path))
                texts = (self.length(k, arc) for k in range(self._count) for arc in arcs)
                width, height = max(pen.text_box_size(text, pen.size) for text in texts)
                self._vector_sizes[key] = max(width, height), height
            elif pen.style.view is View.RESIDUAL:
                width, height = pen.text_box_size(
                    [joined(" + ", [longest] * (1 + two_way))], pen.size
                )
                self._vector_sizes[key] = max(width, height), height
            else:
                shorter = longest[0].text[1:] or "0"
                writer = self._two_way_vectors if two_way else self._vectors
                lines = writer.largest(capacity, longest[0].text, cost)
                width, height = pen.text_box_size(lines, pen.size)
                change = pen.width(rich(" +", shorter), pen.size)
                change += self._arrows_width(
                    two_way * int(min(self._count, capacity, _MOST_ARROWS))
                )
                self._vector_sizes[key] = width + change, height
        return self._vector_sizes[key]

    def tag(self, graph: Graph, tag: Tag) -> Rich:
        return self._brief(tag.text(graph, self._with_variety))

    def _is_split(self, node: int) -> bool:
        found = self._network.nodes[node]
        return found.role is Role.TRANSIT and NodeRef(found.name) in self.constraints

    @cached_property
    def _widest_variety(self) -> Rich:
        names = [self._brief(variety_text(self._network, k)) for k in range(self._count)]
        widest = max(names, key=lambda name: self._pen.width(name, self._pen.size), default=())
        return widest if self._with_variety else ()

    def label_size(self, node: int) -> Size:
        """The space for a node's tags: that of a neighbour's name, a variety and an amount.

        A node that is split has a tag for each side, one above the other.
        """
        geometry, pen, split = self._geometry, self._pen, self._is_split(node)
        paths = geometry.paths_at[node]
        near = {end for path in paths for end in geometry.ends(path) if split or end != node}
        names = [
            rich(
                node_text(self._network.nodes[other].name),
                side_text("exit") * self._is_split(other),
            )
            for other in near
        ]
        name = max(map(self._brief, names), key=lambda t: pen.width(t, pen.size), default=rich("0"))
        widest = max((self.capacity(arc_of(path)) for path in paths), default=0)
        amount = max(self._longest(widest), "00", key=len)
        text = rich(
            side_text("exit") * split, "(", name, ", +", self._widest_variety, f", {amount})"
        )
        width, height = pen.text_box_size([tuple(s._replace(bold=True) for s in text)], pen.size)
        return width, 2 * height + BADGE_GAP if split else height

    def badge(self, position: int) -> Rich:
        """II ≥ 4. A total is marked Σ, and a two-way edge's direction by an arrow."""
        network = self._network
        constraint, on = network.constraints[position], network.constraints[position].on
        total = isinstance(on, NodeRef) and network.node(on.name).role in (Role.SOURCE, Role.SINK)
        name = self._brief(variety_text(network, network.variety_index[constraint.variety]))
        subject = rich("Σ " * total, name if self._with_variety else variable("f"))
        if self._is_two_way(on):
            ends = (self._geometry.centers[network.node_index[end]] for end in (on.tail, on.head))
            subject = rich(subject, " ", (Span("→", arrow=direction(*ends)),))
        floor, ceiling = decimal_text(constraint.floor), decimal_text(constraint.ceiling)
        if constraint.ceiling is None:
            return rich(subject, " ≥ ", "0" if constraint.floor is None else floor)
        if constraint.floor is None:
            return rich(subject, " ≤ ", ceiling)
        if constraint.floor == constraint.ceiling:
            return rich(subject, " = ", floor)
        return rich(floor, " ≤ ", subject, " ≤ ", ceiling)

    def badge_size(self, position: int) -> Size:
        """A floor has space for its tick."""
        width, height = self._pen.text_box_size([self.badge(position)], self._pen.small)
        has_floor = self._network.constraints[position].floor is not None
        return width + has_floor * self._pen.small, height

    def badges_size(self, on: NodeRef | EdgeRef) -> Size | None:
        sizes = [self.badge_size(position) for position in self.constraints.get(on, ())]
        if not sizes:
            return None
        return max(w for w, _h in sizes), sum(h + BADGE_GAP for _w, h in sizes) - BADGE_GAP
