"""The four shapes that every picture is made of. Scene units, y down, colours "#rrggbb"."""

from collections.abc import Iterable
from typing import NamedTuple

from mvflow_gui.model.network import Point

#: A dash and its gap, in line widths.
DASH = (2.2, 1.6)


class Rect(NamedTuple):
    """A rectangle, given by its sides."""

    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, center: Point, width: float, height: float) -> "Rect":
        x, y = center
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @classmethod
    def through(cls, points: Iterable[Point]) -> "Rect":
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @classmethod
    def union(cls, rects: Iterable["Rect"]) -> "Rect":
        lefts, tops, rights, bottoms = zip(*rects, strict=True)
        return cls(min(lefts), min(tops), max(rights), max(bottoms))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def center(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def grown(self, margin: float) -> "Rect":
        left, top, right, bottom = self
        return Rect(left - margin, top - margin, right + margin, bottom + margin)

    def overlaps(self, other: "Rect") -> bool:
        return (
            self[0] < other[2] and other[0] < self[2] and self[1] < other[3] and other[1] < self[3]
        )

    def contains(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom

    def nearest(self, point: Point) -> Point:
        return min(max(point[0], self.left), self.right), min(max(point[1], self.top), self.bottom)


class Line(NamedTuple):
    """A line through several points."""

    points: tuple[Point, ...]
    color: str
    width: float
    dashed: bool = False
    round: bool = False  # its ends; its joins always are


class Polygon(NamedTuple):
    """A filled polygon."""

    points: tuple[Point, ...]
    fill: str


class Box(NamedTuple):
    """A rounded rectangle; a circle where the radius is half of its side."""

    rect: Rect
    radius: float
    fill: str | None
    stroke: str | None = None
    width: float = 1
    dashed: bool = False


class Text(NamedTuple):
    """One run of text, from the left end of its baseline."""

    x: float
    y: float
    text: str
    size: float
    color: str
    bold: bool
    width: float
    italic: bool = False


Shape = Line | Polygon | Box | Text


def extent(shape: Shape) -> Rect:
    """Everything that the shape paints lies within this."""
    if isinstance(shape, Text):
        x, y, size = shape.x, shape.y, shape.size
        return Rect(x - size / 4, y - size * 1.2, x + shape.width + size / 4, y + size * 0.4)
    if isinstance(shape, Box):
        return shape.rect.grown(shape.width / 2)
    return Rect.through(shape.points).grown(shape.width / 2 if isinstance(shape, Line) else 0)
