"""Moving nodes and edges' vectors, and finding free positions for new nodes.

A move runs at every mouse event of a drag, so it reuses the old network's cached indexes.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count

from mvflow_gui.model.network import EdgeRef, Network, Point, Role

#: Past this, painting loses its precision.
FARTHEST = 10**7

_LEAST_SPACING = 110
_VECTOR_MARGIN = 0.08
_ROW = 180
#: How far from x towards y each role's column stands, and its first row.
_COLUMNS = {Role.ORIGIN: (0.25, -1.0), Role.TRANSIT: (0.5, -0.5), Role.DESTINATION: (0.75, -1.0)}
_CACHES_KEPT_BY_MOVES = ("node_index", "edge_index", "variety_index", "unit")


def clamped_position(point: Point) -> Point:
    """The point rounded to two places, with each coordinate limited to ±FARTHEST."""
    x, y = (float(min(max(round(value, 2), -FARTHEST), FARTHEST)) for value in point)
    return x, y


def _with_indexes(new: Network, old: Network) -> Network:
    vars(new).update((key, vars(old)[key]) for key in _CACHES_KEPT_BY_MOVES if key in vars(old))
    return new


def move_nodes(network: Network, places: Mapping[str, Point]) -> Network:
    """Give the named nodes new positions."""
    nodes = list(network.nodes)
    for name, point in places.items():
        index = network.node_index[name]
        nodes[index] = replace(nodes[index], at=clamped_position(point))
    return _with_indexes(replace(network, nodes=tuple(nodes)), network)


def move_vectors(network: Network, refs: Iterable[EdgeRef], share: float | None) -> Network:
    """Put the edges' vectors at a share of the way from tail to head.

    None returns them to automatic placement.
    """
    along = None if share is None else round(min(max(share, _VECTOR_MARGIN), 1 - _VECTOR_MARGIN), 3)
    edges = list(network.edges)
    for ref in refs:
        index = network.edge_index[ref.tail, ref.head]
        edges[index] = replace(edges[index], label_at=along)
    return _with_indexes(replace(network, edges=tuple(edges)), network)


def _spiral(center: Point) -> Iterator[Point]:
    yield center
    for ring in count(1):
        for step in sorted(range(1 - ring, ring + 1), key=abs):
            for across, down in ((step, ring), (-step, -ring), (ring, -step), (-ring, step)):
                yield center[0] + across * _ROW, center[1] + down * _ROW


class OccupancyGrid:
    """A grid of the positions that nodes occupy, for finding free ones quickly."""

    def __init__(self, network: Network) -> None:
        self._cells: dict[Point, list[Point]] = defaultdict(list)
        self._spirals: dict[Point, Iterator[Point]] = {}
        self.lowest = max((node.at[1] for node in network.nodes if node.at), default=0.0)
        for node in network.nodes:
            if node.at:
                self.take(node.at)

    def take(self, point: Point) -> None:
        """Mark a position as occupied."""
        self._cells[point[0] // _LEAST_SPACING, point[1] // _LEAST_SPACING].append(point)

    def take_near(self, point: Point) -> Point:
        """Occupy and return the first free position on a spiral around the point."""
        start = (point[0] // _LEAST_SPACING, point[1] // _LEAST_SPACING)
        # Points in one cell share a spiral, so that placing many of them takes linear time.
        spiral = self._spirals.setdefault(start, _spiral(point))
        self.take(free := next(filter(self.is_free, spiral)))
        return free

    def is_free(self, point: Point) -> bool:
        """Whether a node here would be far enough from every other."""
        x, y = point
        return not any(
            abs(a - x) < _LEAST_SPACING and abs(b - y) < _LEAST_SPACING
            for across in (0, -1, 1)
            for down in (0, -1, 1)
            for a, b in self._cells.get(
                (x // _LEAST_SPACING + across, y // _LEAST_SPACING + down), ()
            )
        )

    def offset_below(self, points: Sequence[Point]) -> float:
        """How far to move these points down, together, so that all of them are free."""
        for drop in range(0, 4 * _ROW, _ROW):
            if all(self.is_free((x, y + drop)) for x, y in points):
                return drop
        return self.lowest + _ROW - min(y for _x, y in points)


def free_place(network: Network, role: Role) -> Point:
    """A position for a node added by keyboard: the first free row of its role's column."""
    share, first_row = _COLUMNS[role]
    start = (network.source and network.source.at) or (0.0, 0.0)
    end = (network.sink and network.sink.at) or (start[0] + 1080, start[1])
    x, y = (round(a + (b - a) * share, -1) for a, b in zip(start, end, strict=True))
    last = next((node.at for node in reversed(network.nodes) if node.role is role), None)
    x, y = last or (x, y + first_row * _ROW)
    vacancies = OccupancyGrid(network)
    while not vacancies.is_free((x, y)):
        y += _ROW
    return x, y
