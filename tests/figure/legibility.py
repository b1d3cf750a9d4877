"""What makes a drawing hard to read, judged from the shapes that are painted."""

from itertools import combinations, pairwise
from math import dist

from mvflow_gui.figure.curves import crosses
from mvflow_gui.figure.drawing import CAPTION
from mvflow_gui.figure.items import Layer, Part
from mvflow_gui.figure.shapes import Box, Line, Polygon, Rect, Text, extent


def is_disc(box):
    return abs(box.radius - box.rect.width / 2) < 0.01


def covers(box, point):
    """Whether a point lies within a rounded box, by more than the width of its rim."""
    core = box.rect.grown(-min(box.radius, box.rect.height / 2, box.rect.width / 2))
    return dist(point, core.nearest(point)) < box.radius - 1


def along(corners):
    """Points all round a polygon."""
    for (ax, ay), (bx, by) in pairwise((*corners, corners[0])):
        yield from ((ax + (bx - ax) * i / 4, ay + (by - ay) * i / 4) for i in range(4))


class Moment:
    """The shapes of one frame. Of a large network, only those of the items in `keys`."""

    def __init__(self, drawing, frame, keys=None):
        self.drawing = drawing = drawing.for_frame(frame)
        highlights = drawing.highlights(frame)
        self.items = {key: drawing.item(key, highlights) for key in keys or drawing.item_keys()}
        self.text_boxes = [box for box in self.shapes(Box, Layer.TEXTS) if not is_disc(box)]
        self.node_boxes = [
            box for box in self.shapes(Box, Layer.NODES, lambda key: key < 0) if box.rect.width > 40
        ]
        self.chips = [Box(rect, 4, None) for rect, _key in self.spots(Part.CHIP)]

    def shapes(self, kind, layer, wanted=lambda key: True):
        found = (item.shapes.get(layer, ()) for key, item in self.items.items() if wanted(key))
        return [shape for shapes in found for shape in shapes if isinstance(shape, kind)]

    def spots(self, *parts):
        spots = ((rect, hit, key) for key, item in self.items.items() for rect, hit in item.spots)
        return [(rect, key) for rect, hit, key in spots if hit.part in parts]

    def words(self, rect):
        return "".join(t.text for t in self.shapes(Text, Layer.TEXTS) if rect.contains((t.x, t.y)))

    def least_type(self):
        """Of the vectors and labels, in scene units. A subscript counts as its text does."""
        sizes = (
            max(t.size for t in self.shapes(Text, Layer.TEXTS, key.__eq__) if rect.contains(t[:2]))
            for rect, key in self.spots(Part.VECTOR, Part.LABEL)
        )
        return min(sizes, default=float("inf"))

    def overlaps(self):
        for first, second in combinations(self.text_boxes, 2):
            if first.rect.overlaps(second.rect):
                yield f"{self.words(first.rect)} overlaps {self.words(second.rect)}"
        for box in self.text_boxes:
            if any(box.rect.overlaps(other.rect) for other in self.node_boxes + self.chips):
                yield f"{self.words(box.rect)} covers a node"
        for text in self.shapes(Text, Layer.TEXTS):
            ends = (text.x, text.y), (text.x + text.width, text.y)
            if not any(all(map(box.rect.contains, ends)) for box in self.text_boxes):
                yield f"{text.text} is outside its box"

    def hidden_arrowheads(self):
        boxes = self.text_boxes + self.node_boxes + self.chips
        for head in self.shapes(Polygon, Layer.LINES):
            area = extent(head)
            near = [box for box in boxes if area.overlaps(box.rect)]
            for box in (b for b in near if any(covers(b, p) for p in along(head.points))):
                yield f"{self.words(box.rect) or 'a node'} hides the arrowhead at {head.points[0]}"

    def strays(self):
        """Texts that stand away from what they belong to, with no line that leads there."""
        geometry = self.drawing.geometry
        for key, item in self.items.items():
            rects = [rect for rect, hit in item.spots if hit.part in (Part.VECTOR, Part.LABEL)]
            if not rects:
                continue
            rect, lines = Rect.union(rects).grown(1), self.shapes(Line, Layer.LINES, key.__eq__)
            led = any(line.width < 3 and rect.contains(line.points[0]) for line in lines)
            if key < 0:
                near = rect.grown(20).overlaps(geometry.body(~key).whole)
            else:
                near = crosses(geometry.curve(key).points(), rect)
            if not (near or led):
                yield f"{self.words(rect)} has no leader line"

    def outside(self):
        bounds = self.drawing.bounds.grown(0.5)
        for box in self.text_boxes + self.node_boxes:
            if Rect.union((box.rect, bounds)) != bounds:
                yield f"{self.words(box.rect) or 'a node'} is cut off"

    def faults(self):
        return [*self.overlaps(), *self.hidden_arrowheads(), *self.strays(), *self.outside()]

    def inked(self):
        """The rectangle about the nodes and their texts."""
        texts = self.shapes(Box, Layer.TEXTS, CAPTION.__ne__)
        return Rect.union(box.rect for box in texts + self.node_boxes)


def telling_frames(timeline, most=14):
    """The frames with most on them: of each kind of step, the first, the last and a few between."""
    by_kind = {}
    for at in range(len(timeline)):
        by_kind.setdefault(type((frame := timeline.frame(at)).step), []).append(frame)
    each = max(2, most // len(by_kind))
    return [f for frames in by_kind.values() for f in frames[:: -(len(frames) // each + 1)]]
