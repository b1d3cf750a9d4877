"""A drawing's items at one moment. Each is made when first seen, and kept until it changes."""

from collections.abc import Iterable, Iterator
from math import dist

from mvflow_gui.figure.curves import direction, way_out
from mvflow_gui.figure.drawing import CAPTION, Drawing, Key
from mvflow_gui.figure.items import Hit, Item, Layer, Part
from mvflow_gui.figure.notes import Notes
from mvflow_gui.figure.placement import FURTHEST
from mvflow_gui.figure.shapes import Rect, Shape, extent
from mvflow_gui.figure.style import Detail
from mvflow_gui.model.network import Network, NodeRef, Point

_NOWHERE = Rect(0, 0, 0, 0)
_EVERYWHERE = Rect(-1e18, -1e18, 1e18, 1e18)
_REACHES = {Detail.OUTLINE: 60, Detail.PLAIN: 120, Detail.FULL: FURTHEST + 330}
_RIM_INSIDE, _RIM_OUTSIDE, _EDGE_GRIP = 7, 9, 8


class Scene:
    def __init__(self, drawing: Drawing, notes: Notes) -> None:
        self.drawing, self.notes = drawing, notes
        self.made = 0  # how many items it has ever made
        self._items: dict[Key, Item] = {}
        #: By key, in paint order: what an item covers, or might cover once it is made.
        self._boxes: dict[Key, Rect] = {}
        #: By key: what each of its shapes covers. Not kept for the dots of a large network.
        self._extents: dict[Key, dict[Shape, Rect]] = {}

    def _reach(self, key: Key) -> Rect:
        geometry, margin = self.drawing.geometry, _REACHES[self.notes.detail]
        if key == CAPTION or geometry.few:
            return _EVERYWHERE
        tail, head = (~key, ~key) if key < 0 else geometry.ends(key)
        (ax, ay), (bx, by) = geometry.centers[tail], geometry.centers[head]
        left, right = (ax, bx) if ax < bx else (bx, ax)
        top, bottom = (ay, by) if ay < by else (by, ay)
        return Rect(left - margin, top - margin, right + margin, bottom + margin)

    def item(self, key: Key) -> Item:
        if (item := self._items.get(key)) is None:
            item = self._items[key] = self.drawing.item(key, self.notes)
            self.made += 1
            if self.notes.detail > Detail.OUTLINE or self.drawing.geometry.few:
                known = self._extents.get(key, {})
                extents = self._extents[key] = {
                    shape: known.get(shape) or extent(shape)
                    for shapes in item.shapes.values()
                    for shape in shapes
                }
                self._all_boxes()[key] = Rect.union(list(extents.values()) or [_NOWHERE])
        return item

    def _all_boxes(self) -> dict[Key, Rect]:
        if not self._boxes:
            self._boxes = {key: self._reach(key) for key in self.drawing.item_keys()}
        return self._boxes

    def keys_in(self, areas: list[Rect]) -> list[Key]:
        left, top, right, bottom = Rect.union(areas)
        boxes = self._all_boxes()
        keys = [
            k
            for k, (a, b, c, d) in boxes.items()
            if a < right and left < c and b < bottom and top < d
        ]
        return keys if len(areas) == 1 else [k for k in keys if any(map(boxes[k].overlaps, areas))]

    def shapes_in(self, areas: list[Rect]) -> list[Shape]:
        """In paint order."""
        layers: list[list[Shape]] = [[] for _ in Layer]
        for key in self.keys_in(areas):
            item, extents = self.item(key), self._extents.get(key)
            near = list(filter(self._boxes[key].overlaps, areas))
            for layer, shapes in item.shapes.items():
                if extents:
                    shapes = [s for s in shapes if any(map(extents[s].overlaps, near))]
                layers[layer] += shapes
        return [shape for shapes in layers for shape in shapes]

    def _renew(self, keys: Iterable[Key], most: int) -> list[Rect] | None:
        """Returns the areas to paint again, or None where that is as good as all."""
        boxes, keys = self._all_boxes(), list(keys)
        before = {key: boxes[key] for key in keys if self._items.pop(key, None) is not None}
        for key in keys:
            boxes[key] = self._reach(key)
        if len(keys) > most:
            return None
        areas = []
        for key in keys:
            old, shown = self._extents.get(key), self.item(key).shapes
            if old is not None and key in before:
                new = self._extents[key]
                changed = [new.get(shape) or old[shape] for shape in old.keys() ^ new.keys()]
                areas += [Rect.union(changed)] if changed else []
            else:
                areas += [before[key]] if key in before else []
                areas += [boxes[key]] if shown else []
        return areas

    def show(self, notes: Notes, most: int) -> list[Rect] | None:
        changed, self.notes = self.drawing.differences(self.notes, notes), notes
        if changed is None:
            self._items, self._boxes, self._extents = {}, {}, {}
            return None
        return self._renew(changed, most) if changed else []

    def move(self, network: Network, most: int) -> list[Rect] | None:
        return self._renew(self.drawing.move(network), most)

    def _spots(self, keys: list[Key], point: Point) -> Iterator[Hit]:
        for key in reversed(keys):
            yield from (hit for rect, hit in self.item(key).spots if rect.contains(point))

    def hit(self, point: Point, pixel: float) -> Hit | None:
        """`pixel` is the size of one in the scene: what is tiny on the screen is gripped wider."""
        geometry, network = self.drawing.geometry, self.drawing.network
        keys = self.keys_in([Rect.around(point, 0, 0).grown(_RIM_OUTSIDE + 6 * pixel)])
        spot = next(self._spots(keys, point), None)
        outside = []
        for node in (~key for key in keys if key < 0):
            body, center = geometry.body(node), geometry.centers[node]
            rim = way_out(body.rect, body.radius, direction(center, point))
            outside.append((dist(center, point) - rim, -node))
        gap, node = min(outside, default=(_EVERYWHERE.right, 0))
        if spot and (spot.part is Part.CHIP or gap > 0):
            return spot
        if gap <= max(_RIM_OUTSIDE, 4 * pixel):
            on_rim = gap > -_RIM_INSIDE and self.notes.detail > Detail.OUTLINE
            return Hit(NodeRef(network.nodes[-node].name), Part.RIM if on_rim else Part.NODE)
        strands = [key for key in keys if 0 <= key < CAPTION and self.item(key).shapes]
        gap, strand = min(
            ((geometry.curve(s).nearest(point)[0], s) for s in strands), default=(gap, -1)
        )
        if strand >= 0 and gap <= max(_EDGE_GRIP, 5 * pixel):
            return Hit(network.edges[strand >> 1].ref, Part.EDGE)
        return None
