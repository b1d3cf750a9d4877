"""Where a node comes to rest: in line with another node if one is near, else on the grid."""

from bisect import bisect_left
from collections.abc import Container
from typing import NamedTuple

from mvflow_gui.model.network import Network, Point

GRID = 10
_SNAP_PIXELS = 9  # pixels
_LONGEST_SNAP = 24  # scene units


class Snapped(NamedTuple):
    """A snapped point, and the nodes that it has lined up with."""

    point: Point
    in_line_with: list[Point]


class Snapper:
    """Snaps points to the rows and columns of the nodes that are not `moving`, or to the grid."""

    def __init__(self, network: Network, moving: Container[str] = ()) -> None:
        points = [node.at for node in network.nodes if node.at and node.name not in moving]
        self._lines: tuple[dict[float, list[Point]], ...] = ({}, {})
        for point in points:
            for axis, lines in enumerate(self._lines):
                lines.setdefault(point[axis], []).append(point)
        self._sorted = [sorted(lines) for lines in self._lines]

    def snap(self, point: Point, scale: float) -> Snapped:
        reach, place, guides = min(_SNAP_PIXELS / scale, _LONGEST_SNAP), [], []
        for axis, (value, lines) in enumerate(zip(point, self._sorted, strict=True)):
            after = bisect_left(lines, value)
            near = [(abs(line - value), line) for line in lines[max(0, after - 1) : after + 1]]
            gap, line = min(near, default=(reach + 1, value))
            if gap <= reach:
                others = self._lines[axis][line]
                guides.append(min((abs(p[1 - axis] - point[1 - axis]), p) for p in others)[1])
            place.append(line if gap <= reach else float(round(value / GRID) * GRID))
        return Snapped((place[0], place[1]), guides)
