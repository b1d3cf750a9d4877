"""Finding each text box a place where it covers no other text box, no node and no arrowhead."""

from collections import defaultdict, deque
from collections.abc import Callable, Iterable, Iterator, Sequence
from enum import Enum, auto
from itertools import pairwise, product
from math import cos, dist, inf, pi, sin
from statistics import fmean
from typing import Any

from mvflow_gui.figure.captions import Captions
from mvflow_gui.figure.curves import Curve, crosses
from mvflow_gui.figure.geometry import ARROWHEAD, Geometry
from mvflow_gui.figure.pen import Size
from mvflow_gui.figure.shapes import Rect
from mvflow_gui.model.network import NodeRef, Point
from mvflow_gui.solver.residual import arc_of, is_backward, reverse_of

#: No text box lies further than this from what it belongs to.
FURTHEST = 190

_CELL = 160
_MOST_CELLS = _MOST_HEADS = 60
_CLEARANCE = 2
_SHARES = (0.5, 0.45, 0.55, 0.39, 0.61, 0.32, 0.68, 0.25, 0.75, 0.18, 0.82)
_GAPS = (5, 20, 42, 70, 105, 145, FURTHEST)
# What each blemish costs, where a text box at its favourite place costs nothing.
_HIDES_AN_EDGE, _BESIDE_ITS_EDGE, _NEARER_ANOTHER_NODE, _WORST = 5.0, 7.0, 6.0, 60.0
_STICKS_OUT = 0.09  # for each unit, since the whole drawing is then shown smaller


class Kind(Enum):
    """What a place is taken by."""

    NODE = auto()
    ARROWHEAD = auto()
    TITLE = auto()
    VECTOR = auto()
    EDGE_BADGES = auto()
    NODE_BADGES = auto()
    LABEL = auto()


Slot = tuple[Kind, int]  # with a node's index, or a path's
Offer = tuple[float, Point]  # a cost, and a middle for the text box


def _bearings(favourite: float) -> list[tuple[float, float, float]]:
    """Sixteen directions, each with its cost: the least for up (−1) or down (+1)."""
    around = [(cos(i * pi / 8), sin(i * pi / 8)) for i in range(16)]
    return sorted((round(1 - favourite * y, 6), x, y) for x, y in around)


_ABOVE, _BELOW = _bearings(-1), _bearings(1)


def _ring(rect: Rect, size: Size, bearings: list[tuple[float, float, float]]) -> Iterator[Offer]:
    x, y = rect.center
    for gap in _GAPS:
        across, down = (rect.width + size[0]) / 2 + gap, (rect.height + size[1]) / 2 + gap
        for cost, dx, dy in bearings:
            stretch = 1 / max(abs(dx), abs(dy))
            yield cost + gap / 6, (x + dx * stretch * across, y + dy * stretch * down)


def _cells(rect: Rect) -> Iterator[tuple[int, int]]:
    left, top, right, bottom = rect
    return product(
        range(int(left // _CELL), int(right // _CELL) + 1),
        range(int(top // _CELL), int(bottom // _CELL) + 1),
    )


def _cells_along(line: tuple[Point, ...]) -> set[tuple[int, int]]:
    """Of an edge that is longer than any screen could show with its texts, only its two ends."""
    cells: set[tuple[int, int]] = set()
    for start, end in pairwise(line):
        piece, count = Curve(start, end), int(dist(start, end) / _CELL) + 1
        for i in range(count) if count <= _MOST_CELLS else (0, count - 1):
            cells.update(_cells(Rect.through((piece.at(i / count), piece.at((i + 1) / count)))))
    return cells


class Placement:
    """A small network is placed whole, in a fixed order. A large one is placed as it is seen.

    The first question does the work that `prepare` has not done by then.
    """

    def __init__(self, geometry: Geometry, captions: Captions, frame: Rect, strict: bool) -> None:
        """Texts had better stay within `frame`. If `strict`, they leave it only in a crowd."""
        self._geometry, self._captions, self._frame = geometry, captions, frame
        self._sticks_out = _STICKS_OUT * (100 if strict else geometry.few)
        self._costs: dict[Slot, float] = {}
        self._heads_taken: set[int] = set()  # at these nodes
        self._rects: dict[Slot, Rect] = {}
        self._grid: dict[tuple[int, int], dict[Slot, Rect]] = defaultdict(dict)
        self._lines: dict[int, tuple[Point, ...]] = {}
        self._lines_in: dict[tuple[int, int], set[int]] = defaultdict(set)
        self._hasty = self._working = False
        # Unbound methods, so that a placement that is dropped half done is freed at once.
        self._tasks: deque[tuple[Callable[[Placement, Any], object], object]] = deque()
        network = geometry.network
        if network.source and any(each.floor for each in network.constraints):
            self._tasks.append(
                (Placement._take_return_head, network.node_index[network.source.name])
            )
        self._plan(geometry.nodes, geometry.paths)

    def _plan(self, nodes: Sequence[int], paths: Sequence[int]) -> None:
        self._tasks += product([Placement._take_body], nodes)
        if self._geometry.few:
            self._tasks += product([Placement._take_head], paths)
            self._tasks += product([Placement._take_line], () if self._hasty else paths)
            self._tasks.append((Placement._plan_vectors, paths))
            self._tasks += product([Placement.edge_badges], paths)
            self._tasks += product([Placement.label, Placement.node_badges], nodes)

    def _take_body(self, node: int) -> None:
        self._take((Kind.NODE, node), self._geometry.body(node).whole)

    def _take_return_head(self, source: int) -> None:
        """A floor's loop may draw the return arc, which comes to the source from below."""
        body = self._geometry.body(source).rect
        head = Rect.around((body.center[0], body.bottom + 2 + ARROWHEAD / 2), ARROWHEAD, ARROWHEAD)
        self._take((Kind.ARROWHEAD, ~source), head)

    def _take_head(self, path: int) -> None:
        self._take((Kind.ARROWHEAD, path), self._geometry.head(path))
        if self._geometry.has_two_heads(path):
            self._take((Kind.ARROWHEAD, reverse_of(path)), self._geometry.head(path, at_tail=True))

    def _take_heads_near(self, node: int) -> None:
        """In a large network, the arrowheads about a node and its neighbours, when first needed."""
        geometry = self._geometry
        if geometry.few or node in self._heads_taken:
            return
        self._heads_taken.add(node)
        for near in {end for path in geometry.paths_at[node] for end in geometry.ends(path)}:
            for path in geometry.paths_at[near][:_MOST_HEADS]:
                if (Kind.ARROWHEAD, path) not in self._rects:
                    self._take_head(path)

    def _take_line(self, path: int) -> None:
        line = self._lines[path] = self._geometry.curve(path).points()
        for cell in _cells_along(line):
            self._lines_in[cell].add(path)

    def _plan_vectors(self, paths: Sequence[int]) -> None:
        """Those that were dragged keep their places; then short edges, which have least choice."""
        curve, edges = self._geometry.curve, self._geometry.network.edges
        ordered = sorted(
            paths, key=lambda s: (edges[arc_of(s)].label_at is None, curve(s).length, s)
        )
        self._tasks.extendleft(product([Placement.vector], reversed(ordered)))

    @property
    def pending(self) -> bool:
        return bool(self._tasks)

    def prepare(self) -> Iterator[None]:
        """The work, a small piece at a time."""
        while self._tasks and not self._working:
            task, subject = self._tasks.popleft()
            self._working = True
            try:
                task(self, subject)
            finally:
                self._working = False
            yield

    @property
    def rects(self) -> dict[Slot, Rect]:
        if self._tasks:
            deque(self.prepare(), 0)
        return self._rects

    def redo(self, nodes: list[int], paths: list[int]) -> None:
        """Place these anew in the first free places, and leave the rest where they are."""
        self._hasty = self._geometry.few  # a small network is placed afresh after the drag
        slots = [(kind, n) for n in nodes for kind in (Kind.NODE, Kind.LABEL, Kind.NODE_BADGES)]
        slots += [
            (kind, s) for s in paths for kind in (Kind.ARROWHEAD, Kind.VECTOR, Kind.EDGE_BADGES)
        ]
        self._heads_taken.clear()
        for slot in slots:
            if rect := self._rects.pop(slot, None):
                for cell in _cells(rect):
                    del self._grid[cell][slot]
        self._plan(nodes, paths)

    def _take(self, slot: Slot, rect: Rect) -> Rect:
        self._rects[slot] = rect
        for cell in _cells(rect):
            self._grid[cell][slot] = rect
        return rect

    def reserve(self, rect: Rect) -> None:
        """Keep the texts that are yet to be placed out of the drawing's title."""
        self._take((Kind.TITLE, 0), rect)

    def is_free(self, rect: Rect) -> bool:
        left, top, right, bottom = wide = rect.grown(_CLEARANCE)
        for cell in _cells(wide):
            for a, b, c, d in self._grid[cell].values():
                if a < right and left < c and b < bottom and top < d:
                    return False
        return True

    def hiding_cost(self, rect: Rect, own: int | None = None) -> float:
        """The cost of the edges that a text box would hide here, other than its own."""
        wide = rect.grown(5)
        near = {path for cell in _cells(wide) for path in self._lines_in[cell]} - {own}
        return _HIDES_AN_EDGE * sum(crosses(self._lines[path], wide) for path in near)

    def _overhang(self, rect: Rect) -> float:
        left, top, right, bottom = self._frame
        across = max(0, left - rect.left, rect.right - right)
        return across + max(0, top - rect.top, rect.bottom - bottom)

    def mean_cost(self) -> float:
        """How far a small drawing's texts are from their best places: 1 is clear, 6 is crowded."""
        deque(self.prepare(), 0)
        return fmean([min(cost, _WORST) for cost in self._costs.values()] or [0])

    def fault_count(self) -> int:
        """In a small drawing: the texts that cover something, and the edges that a node hides."""
        geometry, rects = self._geometry, self.rects
        count = sum(cost == inf for cost in self._costs.values())
        for path in geometry.paths:
            head, end = rects[Kind.ARROWHEAD, path], geometry.ends(path)[1]
            hidden = any(head.overlaps(rects[Kind.NODE, n]) for n in geometry.nodes if n != end)
            count += hidden or not geometry.runs_clear(path, geometry.curve(path))
        return count

    def _stray_cost(self, rect: Rect, node: int) -> float:
        def gap(other: int) -> float:
            center = self._geometry.centers[other]
            return dist(center, rect.nearest(center))

        near = {i for cell in _cells(rect.grown(60)) for k, i in self._grid[cell] if k is Kind.NODE}
        return _NEARER_ANOTHER_NODE * any(gap(other) < gap(node) + 8 for other in near - {node})

    def _choose(self, slot: Slot, size: Size, offers: Iterable[Offer]) -> Rect:
        """Offers come cheapest first. In a crowd with no free place, the first is taken."""
        kind, index = slot
        best: tuple[float, Rect] | None = None
        first = None
        for cost, middle in offers:
            if best and cost >= best[0]:
                break
            rect = Rect.around(middle, *size)
            first = first or rect
            if self.is_free(rect):
                if self._hasty:
                    return self._take(slot, rect)
                cost += self._sticks_out * self._overhang(rect)
                cost += self.hiding_cost(rect, index if kind is Kind.VECTOR else None)
                if kind in (Kind.LABEL, Kind.NODE_BADGES) and not (best and cost >= best[0]):
                    cost += self._stray_cost(rect, index)
                if best is None or cost < best[0]:
                    best = cost, rect
        assert first
        self._costs[slot] = best[0] if best else inf
        return self._take(slot, best[1] if best else first)

    def _along(self, path: int, size: Size) -> Iterator[Offer]:
        curve = self._geometry.curve(path)
        for share in _SHARES:
            yield 12 * abs(share - 0.5), curve.at(share)
        for gap in _GAPS if self._geometry.few else _GAPS[:2]:
            for share in _SHARES[:7]:
                dx, dy = curve.heading(share)
                aside = (abs(dy) * size[0] + abs(dx) * size[1]) / 2 + gap
                cost = _BESIDE_ITS_EDGE + gap / 4 + 12 * abs(share - 0.5)
                yield cost, curve.at(share, aside)
                yield cost, curve.at(share, -aside)

    def vector(self, path: int) -> Rect:
        if rect := self.rects.get(slot := (Kind.VECTOR, path)):
            return rect
        size, geometry = self._captions.vector_size(path), self._geometry
        self._take_heads_near(geometry.ends(path)[0])
        dragged = geometry.network.edges[arc_of(path)].label_at
        if dragged is not None and not geometry.shows_residual:
            rect = Rect.around(geometry.curve(path).at(dragged), *size)
            self._costs[slot] = 0 if self.is_free(rect) else inf
            return self._take(slot, rect)
        return self._choose(slot, size, self._along(path, size))

    def edge_badges(self, path: int) -> Rect | None:
        size = self._captions.badges_size(self._geometry.network.edges[arc_of(path)].ref)
        if size is None or is_backward(path):
            return None
        slot = Kind.EDGE_BADGES, path
        return self.rects.get(slot) or self._choose(
            slot, size, _ring(self.vector(path), size, _BELOW)
        )

    def _beside(self, slot: Slot, size: Size, bearings: list[tuple[float, float, float]]) -> Rect:
        self._take_heads_near(slot[1])
        return self._choose(slot, size, _ring(self._geometry.body(slot[1]).whole, size, bearings))

    def label(self, node: int) -> Rect:
        slot = Kind.LABEL, node
        return self.rects.get(slot) or self._beside(slot, self._captions.label_size(node), _ABOVE)

    def node_badges(self, node: int) -> Rect | None:
        size = self._captions.badges_size(NodeRef(self._geometry.network.nodes[node].name))
        slot = Kind.NODE_BADGES, node
        return size and (self.rects.get(slot) or self._beside(slot, size, _BELOW))
