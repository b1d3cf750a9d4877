"""The shapes of one node or path, and the parts of it that can be pointed at."""

from collections.abc import Callable, Iterable
from enum import Enum, IntEnum, auto
from math import dist
from typing import NamedTuple

from mvflow_gui.figure.captions import BADGE_GAP, Captions
from mvflow_gui.figure.curves import direction, shifted, way_out
from mvflow_gui.figure.geometry import Geometry
from mvflow_gui.figure.highlights import NO_HIGHLIGHT, Highlight, Highlights
from mvflow_gui.figure.notes import NotePlacer
from mvflow_gui.figure.pen import Pen
from mvflow_gui.figure.placement import Placement
from mvflow_gui.figure.shapes import Box, Line, Rect, Shape
from mvflow_gui.lesson.marks import Glow
from mvflow_gui.model.network import ConstraintRef, EdgeRef, NodeRef, Point, Ref

_LONGEST_UNLED_GAP = 19


class Layer(IntEnum):
    """The order of painting, from the bottom up."""

    SHADE = 0
    HALO = 1
    LINES = 2
    NODES = 3
    TEXTS = 4


class Part(Enum):
    """The parts of a node or an edge that can be pointed at."""

    NODE = auto()
    RIM = auto()
    CHIP = auto()
    EDGE = auto()
    VECTOR = auto()
    LABEL = auto()
    BADGE = auto()


class Hit(NamedTuple):
    """What lies under a point of the drawing."""

    ref: Ref
    part: Part
    variety: int | None = None  # of a chip


class Item:
    """The shapes of one node or path, by layer."""

    __slots__ = ("shapes", "spots")

    def __init__(self) -> None:
        self.shapes: dict[Layer, list[Shape]] = {}
        self.spots: list[tuple[Rect, Hit]] = []

    def add(self, layer: Layer, *shapes: Shape) -> None:
        self.shapes.setdefault(layer, []).extend(shapes)


def in_paint_order(items: Iterable[Item]) -> list[Shape]:
    layers: list[list[Shape]] = [[] for _ in Layer]
    for item in items:
        for layer, shapes in item.shapes.items():
            layers[layer] += shapes
    return [shape for shapes in layers for shape in shapes]


class ItemMaker:
    """What the makers of nodes and of paths share."""

    def __init__(
        self, geometry: Geometry, captions: Captions, pen: Pen, placement: Placement
    ) -> None:
        self.geometry, self.captions, self.pen, self.placement = geometry, captions, pen, placement
        self.theme = pen.theme
        self._notes = NotePlacer(geometry, captions, pen, placement)
        self._plain: dict[tuple[int, str], Item] = {}

    def plain_outline(self, index: int, color: str, make: Callable[[int, str], Item]) -> Item:
        """A hairline or a dot has few looks, and a jump turns thousands from one to another."""
        if (item := self._plain.get((index, color))) is None:
            item = self._plain[index, color] = make(index, color)
        return item

    def forget_places(self) -> None:
        self._plain.clear()
        self._notes.forget()

    def glow_color(self, highlight: Highlight) -> str:
        if highlight.glow is Glow.TREE:
            return self.pen.dimmed(self.pen.colors[highlight.variety], 0.8)
        if highlight.glow in (Glow.BAD, Glow.CONTESTED):
            return self.pen.dimmed(self.theme.bad, 0.62)
        return self.theme.backward if highlight.backward else self.theme.highlight

    def rim_color(self, highlight: Highlight) -> str:
        """Of a text box; empty where it has no cause to stand out."""
        if highlight.glow in (Glow.BAD, Glow.CONTESTED):
            return self.theme.bad
        if highlight.chosen:
            return self.theme.accent
        return self.theme.ink if highlight.glow in (Glow.LIT, Glow.CUT) else ""

    def shade_color(self) -> str:
        return self.pen.dimmed(self.theme.accent, 0.84)

    def lead(
        self,
        item: Item,
        box: Rect,
        target: Point,
        color: str = "",
        longest_gap: float = _LONGEST_UNLED_GAP,
    ) -> None:
        """A thin line with a dot at its end, from a text box that had to stand apart."""
        start, color = box.nearest(target), color or self.theme.muted
        if dist(start, target) > longest_gap:
            item.add(Layer.LINES, Line((start, target), color, 1.8))
            item.add(Layer.NODES, Box(Rect.around(target, 7, 7), 3.5, color, self.theme.surface))

    def rim_towards(self, node: int, box: Rect) -> Point:
        """The point of a node's outline, or of its chips, that faces a text box."""
        body = self.geometry.body(node)
        near = box.nearest(center := body.rect.center)
        if body.chips and near[1] > body.whole.bottom:
            return body.whole.nearest(near)
        heading = direction(center, near)
        return shifted(center, heading, way_out(body.rect, body.radius, heading))

    def add_note(self, item: Item, highlight: Highlight) -> None:
        if highlight.notes:
            pen, color = self.pen, self.theme.bad
            (rect, anchor), text = self._notes.place(highlight.notes), highlight.notes[-1][1]
            item.add(Layer.LINES, Line((rect.nearest(anchor), anchor), color, 2))
            item.add(Layer.TEXTS, pen.text_box(rect, color, color))
            item.add(Layer.TEXTS, *pen.lines([text], rect.center, pen.size, self.theme.surface))

    def add_badges(
        self, item: Item, on: NodeRef | EdgeRef, space: Rect, target: Point, highlights: Highlights
    ) -> None:
        pen, top = self.pen, space.top
        self.lead(item, space, target)
        for position in self.captions.constraints[on]:
            highlight, (width, height) = (
                highlights.badges.get(position, NO_HIGHLIGHT),
                self.captions.badge_size(position),
            )
            rect = Rect.around((space.center[0], top + height / 2), width, height)
            top += height + BADGE_GAP
            lit = (
                pen.dimmed(self.glow_color(highlight), 0.5) if highlight.glow else self.theme.window
            )
            item.add(Layer.TEXTS, pen.text_box(rect, self.rim_color(highlight), lit))
            has_floor = self.geometry.network.constraints[position].floor is not None
            x, y = rect.center
            marked = has_floor and highlights.flow is not None
            text = [self.captions.badge(position)]
            item.add(Layer.TEXTS, *pen.lines(text, (x - marked * pen.small / 2, y), pen.small))
            mark = rect.right - pen.small * 0.68, y
            if marked and highlight.met:
                item.add(Layer.TEXTS, pen.tick(mark, pen.small * 0.36, self.theme.good))
            elif marked:
                item.add(Layer.TEXTS, *pen.cross(mark, pen.small * 0.44))
            item.spots.append((rect, Hit(ConstraintRef(position), Part.BADGE)))
            self.add_note(item, highlight)
