"""The outlines of the nodes and the lines of the edges. Each is worked out when first wanted.

An edge path is the line between two nodes, numbered as the residual arc that it draws. An edge has
a forward path, and in the residual network also a backward one.
"""

from collections.abc import Iterable
from functools import cached_property
from math import dist, isqrt
from typing import NamedTuple

from mvflow_gui.figure.curves import Curve, crosses, direction, shifted, way_out, way_past
from mvflow_gui.figure.pen import Pen
from mvflow_gui.figure.shapes import Rect
from mvflow_gui.figure.style import View
from mvflow_gui.lesson.text import Rich, Span, node_text
from mvflow_gui.model.network import Network, Point, Role
from mvflow_gui.solver.residual import arc_of, is_backward

NODE_SIZE = 52
#: Up to this many nodes and edges together, every line and text minds all the others.
FEW = 240

_NAME_SIZE, _LONG_NAME_SIZE, _WIDEST_NAME = 23, 17, 118
_CHIP_ROW = 112
_DETOURS = (46, -46, 70, -70, 100, -100)
_UNPLACED_PITCH = 180


class Body(NamedTuple):
    """A node's outline, with its name and chips."""

    rect: Rect
    radius: float
    name: tuple[Rich, ...]  # its lines
    name_size: int
    chips: tuple[Rect, ...]  # by variety, or none
    whole: Rect


class Geometry:
    """Where the nodes and the edge paths lie."""

    def __init__(self, network: Network, pen: Pen, centers: list[Point] | None = None) -> None:
        """`centers` replace the places at which the nodes were drawn."""
        self.network, self._pen = network, pen
        self.shows_residual = pen.style.view is View.RESIDUAL
        self.few = len(network.nodes) + len(network.edges) <= FEW
        index = network.node_index
        self._ends = [(index[edge.tail], index[edge.head]) for edge in network.edges]
        self._opposed = set(self._ends)
        self.paths = range(0, 2 * len(network.edges), 1 if self.shows_residual else 2)
        self.centers = centers or [self._center(node) for node in range(len(network.nodes))]
        self._bodies: dict[int, Body] = {}
        self._curves: dict[int, Curve] = {}

    def _center(self, node: int) -> Point:
        row, column = divmod(node, isqrt(len(self.network.nodes)) + 1)
        return self.network.nodes[node].at or (column * _UNPLACED_PITCH, row * _UNPLACED_PITCH)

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
        if pen.width(text, _LONG_NAME_SIZE) <= _WIDEST_NAME * 0.75:
            return (text,), _LONG_NAME_SIZE
        fits = len(pen.shortened(name, _LONG_NAME_SIZE, _WIDEST_NAME))
        spaces = [at for at, letter in enumerate(name[: fits + 1]) if letter == " "]
        if not spaces and fits == len(name):
            return (text,), _LONG_NAME_SIZE
        cut = min(spaces, key=lambda at: abs(2 * at - len(name)), default=min(fits, len(name) // 2))
        parts = (
            pen.shortened(p.strip(), _LONG_NAME_SIZE, _WIDEST_NAME)
            for p in (name[:cut], name[cut:])
        )
        return tuple((Span(part),) for part in parts), _LONG_NAME_SIZE

    def body(self, index: int) -> Body:
        if body := self._bodies.get(index):
            return body
        node, varieties = self.network.nodes[index], self.network.varieties
        lines, size = self._name_lines(node.name)
        width = max(self._pen.width(line, size) for line in lines)
        width = NODE_SIZE if width <= NODE_SIZE - 8 else width + 22
        rect = Rect.around(self.centers[index], width, NODE_SIZE + 8 * (len(lines) - 1))
        radius = 11 if node.role in (Role.ORIGIN, Role.DESTINATION) else rect.height / 2
        restricted = not all(node.admits_variety(variety.name) for variety in varieties)
        chips: tuple[Rect, ...] = ()
        if restricted or (len(varieties) > 1 and node.role not in (Role.SOURCE, Role.SINK)):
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
            if gap and body.chips:
                reach = max(reach, way_past(Rect.union(body.chips), center, heading))
            return shifted(center, heading, min(reach + gap, dist(center, control) * 0.9))

        return Curve(rim(tail, 0), rim(head, 2), control if bow else None)

    def _runs_clear(self, path: int, curve: Curve) -> bool:
        line, ends = curve.points(), self.ends(path)
        left, top, right, bottom = Rect.through(line).grown(_WIDEST_NAME)
        return not any(
            left < x < right
            and top < y < bottom
            and node not in ends
            and crosses(line, self.body(node).rect.grown(-3))
            for node, (x, y) in enumerate(self.centers)
        )

    def curve(self, path: int) -> Curve:
        """An edge that would run through another node goes around it."""
        if curve := self._curves.get(path):
            return curve
        bow, tail_first = self.bow(path), self.ends(path)[0] < self.ends(path)[1]
        curve = self._curve_with(path, bow)
        if self.few and not self._runs_clear(path, curve):
            # Opposite paths go round the same side, and stay apart.
            around = (self._curve_with(path, bow + (d if tail_first else -d)) for d in _DETOURS)
            curve = next((each for each in around if self._runs_clear(path, each)), curve)
        self._curves[path] = curve
        return curve
