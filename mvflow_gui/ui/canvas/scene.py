"""The shapes that the canvas shows, and which of them a change affects."""

from collections.abc import Iterator, Sequence
from itertools import chain, filterfalse
from math import dist

from mvflow_gui.figure.curves import direction, way_out
from mvflow_gui.figure.drawing import CAPTION, Drawing, Key
from mvflow_gui.figure.highlights import Highlights
from mvflow_gui.figure.items import Hit, Item, Layer, Part
from mvflow_gui.figure.placement import FURTHEST
from mvflow_gui.figure.shapes import Rect, Shape, extent
from mvflow_gui.figure.style import Detail
from mvflow_gui.model.network import Network, NodeRef, Point
from mvflow_gui.solver.residual import arc_of
from mvflow_gui.ui.canvas.outline import Outline

_NOWHERE = Rect(0, 0, 0, 0)
_NO_ITEM = Item()
_EVERYWHERE = Rect(-1e18, -1e18, 1e18, 1e18)
_MARGINS = {Detail.OUTLINE: 60, Detail.PLAIN: 120, Detail.FULL: FURTHEST + 330}
_RIM_INSIDE, _RIM_OUTSIDE, _EDGE_TOLERANCE = 7, 9, 8

#: The areas to paint again, each with the layer that changed there. None stands for everything.
Damage = list[tuple[Layer, Rect]] | None


class Scene:
    """A cache of a drawing's items under the present highlights, with their bounds.

    An item is made when it is first seen, and kept until it changes. Its key is an edge path's
    number, `~index` for a node, or CAPTION.
    """

    def __init__(self, drawing: Drawing, highlights: Highlights) -> None:
        self.drawing, self.highlights = drawing, highlights
        self.made = 0  # how many items it has ever made
        self.outline = Outline() if self.highlights.detail is Detail.OUTLINE else None
        self._items: dict[Key, Item] = {}
        #: The items' shapes again, so that a whole layer is gathered without visiting each.
        self._layers: dict[Layer, dict[Key, list[Shape]]] = {
            layer: {} for layer in ((Layer.HALO,) if self.outline else Layer)
        }
        #: By key, in paint order: what an item covers, or might cover once it is made.
        self._boxes: dict[Key, Rect] = {}
        #: By key: what each of its shapes covers. Not kept for the dots of a large network.
        self._extents: dict[Key, dict[Layer, list[Rect]]] = {}

    def _largest_bounds(self, key: Key) -> Rect:
        """What an item might cover, found without making it."""
        geometry, margin = self.drawing.geometry, _MARGINS[self.highlights.detail]
        if key == CAPTION or geometry.few:
            return _EVERYWHERE
        tail, head = (~key, ~key) if key < 0 else geometry.ends(key)
        (left, top), (right, bottom) = geometry.centers[tail], geometry.centers[head]
        if right < left:
            left, right = right, left
        if bottom < top:
            top, bottom = bottom, top
        # Twice as quick as calling the class.
        return tuple.__new__(Rect, (left - margin, top - margin, right + margin, bottom + margin))

    def item(self, key: Key) -> Item:
        return self._items.get(key) or self._make(key, _NO_ITEM)

    def missing(self, keys: list[Key]) -> list[Key]:
        """Those of the keys whose items are not made yet."""
        return list(filterfalse(self._items.__contains__, keys))

    def _make(self, key: Key, former: Item) -> Item:
        item = self._items[key] = self.drawing.item(key, self.highlights)
        self.made += 1
        if self.outline:
            self.outline.put(key, item)
        for layer, by_key in self._layers.items():
            if shapes := item.shapes.get(layer):
                by_key[key] = shapes
            elif key in by_key:
                del by_key[key]
        if self.highlights.detail > Detail.OUTLINE or self.drawing.geometry.few:
            known = self._extents.get(key, {})
            extents = self._extents[key] = {
                layer: known[layer]
                if shapes == former.shapes.get(layer)
                else [*map(extent, shapes)]
                for layer, shapes in item.shapes.items()
            }
            covered = [rect for rects in extents.values() for rect in rects]
            self._all_boxes()[key] = Rect.union(covered or [_NOWHERE])
        return item

    def _all_boxes(self) -> dict[Key, Rect]:
        if not self._boxes:
            self._boxes = {key: self._largest_bounds(key) for key in self.drawing.item_keys()}
        return self._boxes

    def keys_in(self, areas: list[Rect]) -> list[Key]:
        """The keys of the items that may touch any of the areas, in paint order."""
        left, top, right, bottom = Rect.union(areas)
        boxes = self._all_boxes()
        keys = [
            k
            for k, (a, b, c, d) in boxes.items()
            if a < right and left < c and b < bottom and top < d
        ]
        return keys if len(areas) == 1 else [k for k in keys if any(map(boxes[k].overlaps, areas))]

    def shapes_of(self, keys: list[Key], layers: Sequence[Layer]) -> list[Shape]:
        """These items' shapes on these layers, in paint order. The items must have been made."""
        found: list[Shape] = []
        for by_key in filter(None, map(self._layers.get, layers)):
            found += chain.from_iterable(filter(None, map(by_key.get, keys)))
        return found

    def shapes_in(self, keys: list[Key], layers: Sequence[Layer], areas: list[Rect]) -> list[Shape]:
        """Those of `shapes_of` that may touch the areas."""
        if not self._extents:
            return self.shapes_of(keys, layers)
        found = []
        for layer in layers:
            by_key = self._layers.get(layer, {})
            for key in filter(by_key.__contains__, keys):
                for shape, (a, b, c, d) in zip(by_key[key], self._extents[key][layer], strict=True):
                    for left, top, right, bottom in areas:
                        if a < right and left < c and b < bottom and top < d:
                            found.append(shape)
                            break
        return found

    def _remake(self, keys: set[Key], most: int, moved: bool) -> Damage:
        boxes = self._all_boxes()
        if len(keys) > most:
            for key in keys:
                self._items.pop(key, None)
                if self._extents.pop(key, None) is not None or moved:
                    boxes[key] = self._largest_bounds(key)
            return None
        return [area for key in keys for area in self._replace(key)]

    def _replace(self, key: Key) -> Iterator[tuple[Layer, Rect]]:
        old, old_extents = self._items.get(key, _NO_ITEM), self._extents.get(key, {})
        old_box, self._boxes[key] = self._boxes[key], self._largest_bounds(key)
        new = self._make(key, old)
        for layer in old.shapes.keys() | new.shapes.keys():
            before, after = old.shapes.get(layer, []), new.shapes.get(layer, [])
            if before == after:
                continue
            if key not in self._extents:
                yield from ((layer, box) for box in {old_box, self._boxes[key]})
                continue
            old_shapes = dict(zip(before, old_extents.get(layer, ()), strict=True))
            new_shapes = dict(zip(after, self._extents[key].get(layer, ()), strict=True))
            # The same shapes in another order change the picture too.
            changed = old_shapes.keys() ^ new_shapes.keys() or new_shapes.keys()
            yield layer, Rect.union(new_shapes.get(shape) or old_shapes[shape] for shape in changed)

    def show(self, highlights: Highlights, changed: set[Key], most: int) -> Damage:
        """Take new highlights, which alter the `changed` items, and return the damage.

        If more than `most` items change, they are dropped and everything counts as damaged.
        """
        self.highlights = highlights
        return self._remake(changed, most, moved=False) if changed else []

    def move(self, network: Network, most: int) -> Damage:
        """Follow a network in which only positions differ, and return the damage."""
        return self._remake(self.drawing.move(network), most, moved=True)

    def _spots(self, keys: list[Key], point: Point) -> Iterator[Hit]:
        for key in reversed(keys):
            yield from (hit for rect, hit in self.item(key).spots if rect.contains(point))

    def hit(self, point: Point, pixel: float) -> Hit | None:
        """What is at a point. `pixel` is a screen pixel's size, so tiny things can be hit too."""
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
            on_rim = gap > -_RIM_INSIDE and self.highlights.detail > Detail.OUTLINE
            return Hit(NodeRef(network.nodes[-node].name), Part.RIM if on_rim else Part.NODE)
        paths = [key for key in keys if 0 <= key < CAPTION and self.item(key).shapes]
        gap, path = min(
            ((geometry.curve(s).nearest(point)[0], s) for s in paths), default=(gap, -1)
        )
        if path >= 0 and gap <= max(_EDGE_TOLERANCE, 5 * pixel):
            return Hit(network.edges[arc_of(path)].ref, Part.EDGE)
        return None
