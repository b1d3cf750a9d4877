"""The line of an edge, straight or bowed, and what is measured along it."""

from itertools import pairwise
from math import dist, hypot, sqrt
from typing import NamedTuple

from mvflow_gui.figure.shapes import Rect
from mvflow_gui.model.network import Point

_PIECES = 14  # of a whole bowed line


def direction(start: Point, end: Point) -> Point:
    length = dist(start, end)
    return ((end[0] - start[0]) / length, (end[1] - start[1]) / length) if length else (1.0, 0.0)


def shifted(point: Point, heading: Point, ahead: float, aside: float = 0.0) -> Point:
    """`aside` is to the left of the heading, as the picture shows it."""
    (x, y), (dx, dy) = point, heading
    return x + dx * ahead + dy * aside, y + dy * ahead - dx * aside


class Curve(NamedTuple):
    """A quadratic Bézier curve, or a straight line where it has no control point."""

    start: Point
    end: Point
    control: Point | None = None

    @property
    def length(self) -> float:
        chord = dist(self.start, self.end)
        if self.control is None:
            return max(chord, 1.0)
        return max(
            (2 * chord + dist(self.start, self.control) + dist(self.control, self.end)) / 3, 1
        )

    def reversed(self) -> "Curve":
        return Curve(self.end, self.start, self.control)

    def after(self, share: float) -> "Curve":
        """The part from this share of the way to the end."""
        control = self.control and Curve(self.control, self.end).at(share)
        return Curve(self.at(share), self.end, control)

    def heading(self, share: float) -> Point:
        if self.control is None:
            return direction(self.start, self.end)
        (ax, ay), (cx, cy), (bx, by) = self.start, self.control, self.end
        return direction(
            (ax + (cx - ax) * share, ay + (cy - ay) * share),
            (cx + (bx - cx) * share, cy + (by - cy) * share),
        )

    def at(self, share: float, aside: float = 0.0) -> Point:
        (ax, ay), (bx, by), rest = self.start, self.end, 1 - share
        if self.control is None:
            point = ax * rest + bx * share, ay * rest + by * share
        else:
            a, c, b, (cx, cy) = rest * rest, 2 * rest * share, share * share, self.control
            point = ax * a + cx * c + bx * b, ay * a + cy * c + by * b
        return shifted(point, self.heading(share), 0, aside) if aside else point

    def points(self, begin: float = 0.0, end: float = 1.0, aside: float = 0.0) -> tuple[Point, ...]:
        pieces = 1 if self.control is None else max(2, round(_PIECES * abs(end - begin)))
        return tuple(self.at(begin + (end - begin) * i / pieces, aside) for i in range(pieces + 1))

    def nearest(self, point: Point) -> tuple[float, float]:
        """The distance to the curve, and the share of the way at which it is least."""
        line = self.points()
        found = []
        for index, ((ax, ay), (bx, by)) in enumerate(pairwise(line)):
            dx, dy, x, y = bx - ax, by - ay, point[0] - ax, point[1] - ay
            along = min(1.0, max(0.0, (x * dx + y * dy) / (dx * dx + dy * dy or 1)))
            found.append((hypot(x - dx * along, y - dy * along), (index + along) / (len(line) - 1)))
        return min(found)


def crosses(line: tuple[Point, ...], rect: Rect) -> bool:
    left, top, right, bottom = rect
    for (ax, ay), (bx, by) in pairwise(line):
        if (ax < left and bx < left) or (ax > right and bx > right):
            continue
        if (ay < top and by < top) or (ay > bottom and by > bottom):
            continue
        dx, dy = bx - ax, by - ay
        off = dx * (top + bottom - 2 * ay) - dy * (left + right - 2 * ax)
        if abs(off) <= abs(dx) * (bottom - top) + abs(dy) * (right - left):
            return True
    return False


def way_out(rect: Rect, radius: float, heading: Point) -> float:
    """How far it is from the middle of a rounded rectangle to its outline."""
    dx, dy, half_width, half_height = (
        abs(heading[0]),
        abs(heading[1]),
        rect.width / 2,
        rect.height / 2,
    )
    reach = min(half_width / (dx or 1e-9), half_height / (dy or 1e-9))
    corner_x, corner_y = half_width - radius, half_height - radius
    if reach * dx <= corner_x or reach * dy <= corner_y:
        return reach
    along = dx * corner_x + dy * corner_y
    return along + sqrt(max(0.0, along**2 - corner_x**2 - corner_y**2 + radius**2))
