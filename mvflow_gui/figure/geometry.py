"""The outlines of the nodes and the lines of the edges. Each is worked out when first wanted.

An edge path is the line between two nodes, numbered as the residual arc that it draws. An edge has
a forward path, and in the residual network also a backward one.
"""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import combinations
from math import dist, isqrt
from typing import NamedTuple

from mvflow_gui.figure.curves import Curve, crosses, direction, shifted, way_out
from mvflow_gui.figure.name_lines import name_lines
from mvflow_gui.figure.pen import Pen, arrowhead
from mvflow_gui.figure.shapes import Rect
from mvflow_gui.figure.style import View
from mvflow_gui.lesson.text import Rich, Span, node_text
from mvflow_gui.model.network import Network, Point, Role
from mvflow_gui.solver.residual import arc_of, backward_of, forward_of, is_backward

NODE_SIZE = 52
#: Up to this many nodes and edges together, every line and text minds all the others.
FEW = 240
_FEW_MOVING = 20  # the same, in nodes, where a step may move them and all is placed anew

ARROWHEAD = 17.0  # its length
#: On a two-way edge: the length of a variety's head, and how far the next one stands behind it.
FLOW_HEAD, HEAD_PITCH = 24.0, 15.0

_NAME_SIZE, _LONG_NAME_SIZE = 23, 18
_CHIP_ROW = 100
_SHORTEST_EDGE = 30
_CLEARANCE = 7  # between an edge's middle line and a node that it passes, where there is space
_DETOURS = (24, -24, 46, -46, 70, -70, 100, -100)
_UNPLACED_PITCH = 180


class Body(NamedTuple):
    """A node's outline, with its name and chips."""

    rect: Rect
    radius: float
    name: tuple[Rich, ...]  # its lines
    name_size: int
    chips: tuple[Rect, ...]  # by variety, or none
    whole: Rect


def _touches(tip: Point, outward: Point, chips: Sequence[Rect]) -> bool:
    """Whether an arrowhead that points at a node would touch one of its chips."""
    if not chips or outward[1] < -0.2:
        return False
    corners = arrowhead(tip, (-outward[0], -outward[1]), ARROWHEAD, "").points
    return any(crosses((*corners, tip), chip.grown(1)) for chip in chips)


class Geometry:
    """Where the nodes and the edge paths lie."""

    def __init__(self, network: Network, pen: Pen, centers: list[Point] | None = None) -> None:
        """`centers` replace the places at which the nodes were drawn."""
        self.network, self._pen = network, pen
        self.shows_residual = pen.style.view is View.RESIDUAL
        self.few = len(network.nodes) + len(network.edges) <= FEW
        if centers and len(centers) > _FEW_MOVING:
            self.few = False
        index = network.node_index
        self._ends = [(index[edge.tail], index[edge.head]) for edge in network.edges]
        self._opposed = set(self._ends)
        #: By two-way edge: the arc of its other direction, which has no path of its own.
        self.opposite = {e: arc for arc, e in enumerate(network.two_way_edges, len(self._ends))}
        #: Those that are drawn. A variety's copy has only the nodes that admit it.
        self.nodes: Sequence[int] = range(len(network.nodes))
        self.paths: Sequence[int] = range(0, 2 * len(network.edges), 2 - self.shows_residual)
        if pen.style.copy_of is not None:
            name = network.varieties[pen.style.copy_of].name
            admits = [node.admits_variety(name) for node in network.nodes]
            self.nodes = [node for node in self.nodes if admits[node]]
            self.paths = [p for p in self.paths if all(admits[end] for end in self.ends(p))]
        self.centers = centers or [self._center(node) for node in range(len(network.nodes))]
        self._bodies: dict[int, Body] = {}
        self._curves: dict[int, Curve] = {}

    def _center(self, node: int) -> Point:
        row, column = divmod(node, isqrt(len(self.network.nodes)) + 1)
        x, y = self.network.nodes[node].at or (column * _UNPLACED_PITCH, row * _UNPLACED_PITCH)
        across, down = self._pen.style.stretch
        return x * across, y * down

    def ends(self, path: int) -> tuple[int, int]:
        tail, head = self._ends[arc_of(path)]
        return (head, tail) if is_backward(path) else (tail, head)

    @cached_property
    def paths_at(self) -> list[list[int]]:
        touching: list[list[int]] = [[] for _ in self.centers]
        for path in self.paths:
            for node in self._ends[arc_of(path)]:
                touching[node].append(path)
        return touching

    def move(self, network: Network, nodes: Iterable[int]) -> None:
        """Take up a network that differs only in where these nodes are."""
        self.network = network
        for node in nodes:
            self.centers[node] = self._center(node)
            self._bodies.pop(node, None)
            for path in self.paths_at[node]:
                self._curves.pop(path, None)

    @cached_property
    def chip_texts(self) -> list[Rich]:
        """The varieties' symbols."""
        return [(Span(symbol, bold=True),) for symbol in self.network.symbols]

    @cached_property
    def _chip_row(self) -> list[Rect]:
        """Below a node whose foot is at the origin."""
        rows: list[list[float]] = [[]]
        height = self._pen.chip_size + 4
        for text in self.chip_texts:
            width = max(height + 2, self._pen.width(text, self._pen.chip_size) + 7)
            if sum(rows[-1]) + width > _CHIP_ROW:
                rows.append([])
            rows[-1].append(width + 2)
        chips = []
        for number, row in enumerate(rows):
            left, top = -sum(row) / 2, number * (height + 2) - 7
            for width in row:
                chips.append(Rect(left + 1, top, left + width - 1, top + height))
                left += width
        return chips

    def _name_lines(self, name: str) -> tuple[tuple[Rich, ...], int]:
        pen, text = self._pen, node_text(name)
        if pen.width(text, _NAME_SIZE) <= NODE_SIZE - 8:
            return (text,), _NAME_SIZE
        lines = name_lines(name, lambda part: pen.width((Span(part),), 1))
        return (text,) if len(lines) == 1 else tuple((Span(p),) for p in lines), _LONG_NAME_SIZE

    @cached_property
    def widest_half(self) -> float:
        """About the furthest that a node reaches from its middle."""
        names = [node.name for node in self.network.nodes]
        longest = max(range(len(names)), key=lambda node: len(names[node].encode()), default=None)
        return 120 if longest is None else max(120, 0.7 * self.body(longest).rect.width)

    def body(self, index: int) -> Body:
        if body := self._bodies.get(index):
            return body
        node, varieties = self.network.nodes[index], self.network.varieties
        lines, size = self._name_lines(node.name)
        width = max(self._pen.width(line, size) for line in lines)
        width = NODE_SIZE if width <= NODE_SIZE - 8 else width + 22
        rect = Rect.around(self.centers[index], width, max(NODE_SIZE, 16 + 22.5 * len(lines)))
        radius = 11 if node.role in (Role.ORIGIN, Role.DESTINATION) else min(rect.height / 2, 31)
        restricted = not all(node.admits_variety(variety.name) for variety in varieties)
        chips: tuple[Rect, ...] = ()
        several = len(varieties) > 1 and node.role not in (Role.SOURCE, Role.SINK)
        if (restricted or several) and self._pen.style.copy_of is None:
            x, y = rect.center[0], rect.bottom
            chips = tuple(Rect(a + x, b + y, c + x, d + y) for a, b, c, d in self._chip_row)
        body = self._bodies[index] = Body(
            rect, radius, lines, size, chips, Rect.union((rect, *chips))
        )
        return body

    def bow(self, path: int) -> float:
        """How far to its left the path's middle lies, so that it parts from its opposites."""
        tail, head = self._ends[arc_of(path)]
        opposed = (head, tail) in self._opposed
        if not self.shows_residual:
            return 22 * opposed
        return 46 if opposed and not is_backward(path) else 16

    def chord(self, path: int) -> tuple[Point, Point]:
        """The path as it is seen from afar: straight, and beside its opposite."""
        tail, head = self.ends(path)
        start, end = self.centers[tail], self.centers[head]
        if aside := self.bow(path) / 2:
            heading = direction(start, end)
            start, end = shifted(start, heading, 0, aside), shifted(end, heading, 0, aside)
        return start, end

    def _curve_with(self, path: int, bow: float) -> Curve:
        tail, head = self.ends(path)
        start, end = self.centers[tail], self.centers[head]
        middle = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
        control = shifted(middle, direction(start, end), 0, 1.7 * bow)

        def rim(node: int, gap: float) -> Point:
            body, center = self.body(node), self.centers[node]
            heading = direction(center, control)
            reach = way_out(body.rect, body.radius, heading)
            furthest = dist(center, control) * 0.9
            tip = shifted(center, heading, min(reach + gap, furthest))
            furthest *= 1 if bow else 1.6
            while gap and dist(center, tip) < furthest and _touches(tip, heading, body.chips):
                tip = shifted(tip, heading, 2)
            return tip

        return Curve(
            rim(tail, 2 * self.has_two_heads(path)), rim(head, 2), control if bow else None
        )

    def _is_in_the_way(self, node: int, line: tuple[Point, ...], margin: float) -> bool:
        body = self.body(node)
        return crosses(line, body.rect.grown(margin)) or any(crosses(line, c) for c in body.chips)

    def runs_clear(self, path: int, curve: Curve, margin: float = -3) -> bool:
        """Whether the curve keeps clear of every node but its own two."""
        line, ends = curve.points(), self.ends(path)
        left, top, right, bottom = Rect.through(line).grown(self.widest_half)
        return not any(
            left < x < right
            and top < y < bottom
            and node not in ends
            and self._is_in_the_way(node, line, margin)
            for node, (x, y) in enumerate(self.centers)
        )

    def curve(self, path: int) -> Curve:
        """An edge that would run through another node goes around it."""
        if curve := self._curves.get(path):
            return curve
        bow, tail_first = self.bow(path), self.ends(path)[0] < self.ends(path)[1]
        curve = self._curve_with(path, bow)
        if self.few and not self.runs_clear(path, curve, _CLEARANCE):
            # Opposite paths go round the same side, and stay apart.
            bows = [bow + (d if tail_first else -d) for d in (0, *_DETOURS)]
            around = (
                (self._curve_with(path, b), margin) for margin in (_CLEARANCE, -3) for b in bows
            )
            curve = next((c for c, margin in around if self.runs_clear(path, c, margin)), curve)
        self._curves[path] = curve
        return curve

    def is_cramped(self) -> bool:
        """Whether two nodes touch, or an edge is too short to show its direction."""
        bodies = [self.body(node).whole.grown(5) for node in self.nodes]
        return any(a.overlaps(b) for a, b in combinations(bodies, 2)) or any(
            self._curve_with(path, 0).length < _SHORTEST_EDGE for path in self.paths
        )

    def has_two_heads(self, path: int) -> bool:
        return arc_of(path) in self.opposite and not self.shows_residual

    def paths_showing(self, residual: int) -> tuple[int, ...]:
        """The paths that draw a residual arc of an edge, or may: a two-way edge's are all given."""
        edge = arc_of(residual)
        if edge >= len(self._ends):
            edge = self.network.two_way_edges[edge - len(self._ends)]
        elif edge not in self.opposite:
            return (residual,)
        return (forward_of(edge), backward_of(edge)) if self.shows_residual else (forward_of(edge),)

    def head(self, path: int, at_tail: bool = False) -> Rect:
        """What the path's arrowhead covers. A two-way edge may have several, one behind another."""
        curve = self.curve(path).reversed() if at_tail else self.curve(path)
        length, behind = ARROWHEAD, 0.0
        if self.has_two_heads(path):
            length, behind = FLOW_HEAD, HEAD_PITCH * min(2, len(self.network.varieties) - 1)
        heading = direction(curve.at(max(0.0, 1 - length / curve.length)), curve.end)
        tips = {curve.end, shifted(curve.end, heading, -behind)}
        return Rect.through(p for tip in tips for p in arrowhead(tip, heading, length, "").points)
