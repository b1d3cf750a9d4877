"""The one picture of a network that the canvas and every export show."""

from collections import deque
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import compress
from math import prod
from operator import ne
from statistics import fmean

from mvflow_gui.figure.by_variety import CopyCaptions, copy_title
from mvflow_gui.figure.captions import Captions
from mvflow_gui.figure.edge_items import EdgeMaker
from mvflow_gui.figure.geometry import NODE_SIZE, Geometry
from mvflow_gui.figure.highlights import Highlight, Highlights, Marks
from mvflow_gui.figure.items import Item, Layer, in_paint_order
from mvflow_gui.figure.levels import LevelChart
from mvflow_gui.figure.levels_across import LevelColumns
from mvflow_gui.figure.node_items import NodeMaker
from mvflow_gui.figure.pen import Measure, Pen, Size
from mvflow_gui.figure.placement import Placement
from mvflow_gui.figure.return_arc import add_return_arc
from mvflow_gui.figure.shapes import Rect, Shape
from mvflow_gui.figure.style import Detail, Style, View
from mvflow_gui.figure.two_way import TwoWayMaker
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.marks import Levels
from mvflow_gui.lesson.text import Rich
from mvflow_gui.model.network import EdgeRef, Network, NodeRef
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.residual import backward_of, forward_of

__all__ = ["Drawing", "Marks"]

#: An item's key: a path's number, `~index` for a node, or CAPTION.
Key = int
CAPTION = 1 << 30

_NO_MARKS = Marks()
_MARGIN = 10
_FRAME = 62  # about the outermost nodes' middles, for their texts
_SAMPLE = 40
_CAPTION_WIDTH = 13  # in type sizes


def _unlike(old: dict[int, Highlight], new: dict[int, Highlight]) -> list[int]:
    return [
        *(old.keys() - new.keys()),
        *(i for i, highlight in new.items() if old.get(i) != highlight),
    ]


class Drawing:
    """Everything is placed once, and stays where it is for all the frames of a run.

    Only in the view by levels do nodes move: ask `for_frame` for the drawing of each frame.
    """

    def __init__(
        self, network: Network, style: Style, measure: Measure, levels: Levels | None = None
    ) -> None:
        self.network, self.style = network, style
        self._measure, self._levels = measure, levels
        by_levels = style.view is View.LEVELS
        chart_type = LevelColumns if style.levels_across else LevelChart
        self._chart = chart = chart_type(network, levels, style.stretch) if by_levels else None
        self._pen = pen = Pen(network, style, measure)
        self.geometry = Geometry(network, pen, chart.centers() if chart else None)
        self._captions = (
            Captions(self.geometry, pen)
            if style.copy_of is None
            else CopyCaptions(self.geometry, pen, style.copy_of)
        )
        #: The rectangle through the outermost places of nodes. It grows with the stretch.
        self.span = chart.span if chart else Rect.through(self.geometry.centers or [(0, 0)])
        frame = chart.plot if chart else self.span.grown(_FRAME)
        self.placement = Placement(self.geometry, self._captions, frame, strict=by_levels)
        if style.copy_of is not None:
            self.placement.reserve(self._title_area)
        self._nodes = NodeMaker(self.geometry, self._captions, pen, self.placement)
        maker = TwoWayMaker if network.two_way_edges else EdgeMaker
        self._paths = maker(self.geometry, self._captions, pen, self.placement)

    def for_frame(self, frame: Frame | None, progress: float = 1.0) -> "Drawing":
        """This drawing, or one of the same bounds with the nodes at the frame's levels."""
        levels = frame.levels(progress) if frame and self._chart else None
        if levels == self._levels:
            return self
        return Drawing(self.network, self.style, self._measure, levels)

    def item_keys(self) -> list[Key]:
        return [
            *self.geometry.paths,
            *(~node for node in self.geometry.nodes),
            CAPTION,
        ]

    def crowding(self) -> tuple[float, int]:
        """The mean cost of the texts' places, and the number of things that are covered."""
        if self._chart:
            return self._chart.crowding(self._widest_text()), 0
        return self.placement.mean_cost(), self.placement.fault_count()

    def _widest_text(self) -> float:
        return max((self._captions.vector_size(path)[0] for path in self.geometry.paths), default=0)

    def covered_area(self) -> float:
        """An estimate of the area that the nodes and their texts take, from a sample of them."""

        def total(parts: Sequence[int], size: Callable[[int], Size]) -> float:
            sample = parts[:: len(parts) // _SAMPLE + 1]
            return len(parts) * fmean([prod(size(part)) for part in sample] or [0])

        def body_size(node: int) -> Size:
            return (whole := geometry.body(node).whole).width, whole.height

        geometry, captions = self.geometry, self._captions
        nodes = total(geometry.nodes, body_size) + total(geometry.nodes, captions.label_size)
        return nodes + total(geometry.paths, captions.vector_size)

    def key_of(self, ref: NodeRef | EdgeRef) -> Key:
        if isinstance(ref, NodeRef):
            return ~self.network.node_index[ref.name]
        return forward_of(self.network.edge_index[ref.tail, ref.head])

    @cached_property
    def _content(self) -> Rect:
        geometry = self.geometry
        if self._chart:
            return self._chart.bounds
        if not geometry.few:
            return Rect.through(geometry.centers).grown(3 * NODE_SIZE)
        # The space around a node is that of a cut's shade.
        rects = [geometry.body(node).rect.grown(14) for node in range(len(geometry.centers))]
        rects += [Rect.through(geometry.curve(s).points()).grown(16) for s in geometry.paths]
        return Rect.union([*rects, *self.placement.rects.values()] or [Rect(0, 0, 1, 1)])

    @cached_property
    def _title_area(self) -> Rect:
        """The place of a copy's title: at the top left, as low as it clears the whole network."""
        pen, total = self._pen, self.network.unit.text(self._captions.largest)
        title = copy_title(self.network, self.style.copy_of or 0, total)
        width, height = pen.text_box_size([title], pen.size + 2)
        left, top = self.span.left - NODE_SIZE, self.span.top - NODE_SIZE
        corner = Rect(left, top, left + width, top + height)
        bodies = (self.geometry.body(node).whole for node in range(len(self.network.nodes)))
        if self.geometry.few and not any(map(corner.grown(8).overlaps, bodies)):
            return corner
        return corner._replace(top=top - height, bottom=top)

    @cached_property
    def _caption_area(self) -> Rect:
        """A free corner, or else a line of its own above."""
        if self.style.copy_of is not None:
            return self._title_area
        left, top, right, bottom = self._content
        width, height = (
            _CAPTION_WIDTH * self._pen.size,
            self._pen.text_box_size([()], self._pen.size + 2)[1],
        )
        if self._chart:
            return Rect(right - width, top, right, top + height)
        corners = [
            Rect(x, y, x + width, y + height)
            for y in (top, bottom - height)
            for x in (left, right - width)
        ]
        for corner in corners if self.geometry.few else ():
            if self.placement.is_free(corner) and not self.placement.hiding_cost(corner):
                return corner
        return Rect(left, top - height - 4, left + width, top - 4)

    @property
    def bounds(self) -> Rect:
        return Rect.union((self._content, self._caption_area)).grown(_MARGIN)

    def highlights(
        self,
        frame: Frame | None,
        marks: Marks = _NO_MARKS,
        progress: float = 1.0,
        detail: Detail = Detail.FULL,
    ) -> Highlights:
        return Highlights(self.network, self.style, frame, marks, progress, detail)

    def item(self, key: Key, highlights: Highlights) -> Item:
        if self.style.copy_of is not None and key not in self._key_set:
            return Item()
        own = highlights.nodes.get(~key) if key < 0 else highlights.paths.get(key)
        if own and own.hidden:
            return Item()
        if key < 0:
            return self._nodes.make(~key, highlights)
        if key != CAPTION:
            return self._paths.make(key, highlights)
        item, pen = Item(), self._pen
        if self._chart and highlights.detail > Detail.OUTLINE:
            item.add(Layer.SHADE, *self._chart.axis(pen))
        if (mark := highlights.return_arc) and highlights.flow:
            add_return_arc(
                item, mark, highlights.flow, self.geometry, self.placement, pen, self._content
            )
        if highlights.caption and highlights.detail is Detail.FULL:
            space, text = self._caption_area, [highlights.caption]
            size = pen.fitting(text, pen.size + 2, space.width)
            rect = Rect.around(space.center, *pen.text_box_size(text, size))
            item.add(
                Layer.TEXTS, pen.text_box(rect, pen.theme.ink), *pen.lines(text, rect.center, size)
            )
        return item

    def callout(self, edge: int, text: Rich) -> list[Shape]:
        """A text box to lay over an edge's own text, if the edge is drawn."""
        if (path := forward_of(edge)) not in self._key_set:
            return []
        pen, center = self._pen, self.placement.vector(path).center
        width, height = pen.text_box_size([text], pen.size + 2)
        x = min(max(center[0], self.bounds.left + width / 2), self.bounds.right - width / 2)
        box = pen.text_box(Rect.around((x, center[1]), width, height), pen.theme.accent)
        lit = Pen(self.network, self.style._replace(focus=None), self._measure)
        return [box, *lit.lines([text], (x, center[1]), pen.size + 2)]

    def shapes(
        self, frame: Frame | None, marks: Marks = _NO_MARKS, progress: float = 1.0
    ) -> list[Shape]:
        """In paint order. Without a frame, the network as built. Motion ends at progress 1."""
        drawing, highlights = (
            self.for_frame(frame, progress),
            self.highlights(frame, marks, progress),
        )
        return in_paint_order(drawing.item(key, highlights) for key in self.item_keys())

    def differences(self, old: Highlights, new: Highlights) -> set[Key] | None:
        """The items that two moments show differently; None where that may be all."""
        if (old.detail, old.residual_variety, not old.flow) != (
            new.detail,
            new.residual_variety,
            not new.flow,
        ):
            return None
        keys = set(_unlike(old.paths, new.paths))
        keys.update(~node for node in _unlike(old.nodes, new.nodes))
        for position in _unlike(old.badges, new.badges):
            keys.add(self.key_of(self.network.constraints[position].on))
        if old.caption != new.caption or old.return_arc or new.return_arc:
            keys.add(CAPTION)
        if old.flow and new.flow and old.flow is not new.flow:
            edges = self._unlike_edges(old.flow, new.flow, new.detail)
            ways = (forward_of, backward_of) if self.geometry.shows_residual else (forward_of,)
            keys.update(way(edge) for edge in edges for way in ways)
        if self.geometry.opposite:
            paths = {key for key in keys if 0 <= key < CAPTION}
            keys = (keys - paths).union(*map(self.geometry.paths_showing, paths))
        return keys if self.style.copy_of is None else keys & self._key_set

    @cached_property
    def _key_set(self) -> set[Key]:
        return set(self.item_keys())

    def moved_since(self, old: "Drawing") -> set[Key] | None:
        """The items that lie elsewhere than in the drawing of other levels; None for all."""
        if not (self._levels and old._levels) or self._levels[1:] != old._levels[1:]:
            return None
        geometry = self.geometry
        moved = map(ne, old.geometry.centers, geometry.centers)
        nodes = list(compress(geometry.nodes, moved))
        return {key for node in nodes for key in (~node, *geometry.paths_at[node])}

    def _unlike_edges(self, old: Flow, new: Flow, detail: Detail) -> Iterator[int]:
        # A hairline of a lone variety shows only whether it carries anything.
        coarse = (
            detail is Detail.OUTLINE and len(old.amounts) == 1 and not self.geometry.shows_residual
        )
        for before, after in zip(old.amounts, new.amounts, strict=True):
            if coarse:
                before, after = list(map(bool, before)), list(map(bool, after))
            if before != after:
                yield from compress(range(len(self.network.arcs)), map(ne, before, after))

    def move(self, network: Network) -> set[Key]:
        """Follow a drag quickly: only what has moved is placed anew, and its keys are returned.

        The network must pose the same problem, in the same colours.
        """
        if self.geometry.few:
            deque(self.placement.prepare(), 0)
        old, self.network = self.network, network
        nodes = [
            i for i, (a, b) in enumerate(zip(old.nodes, network.nodes, strict=True)) if a is not b
        ]
        paths = {path for node in nodes for path in self.geometry.paths_at[node]}
        if old.edges is not network.edges:
            pairs = enumerate(zip(old.edges, network.edges, strict=True))
            paths |= {forward_of(edge) for edge, (a, b) in pairs if a is not b}
        self.geometry.move(network, nodes)
        if self.style.copy_of is not None:
            nodes, paths = [n for n in nodes if ~n in self._key_set], paths & self._key_set
        self._nodes.forget_places()
        self._paths.forget_places()
        self.placement.redo(nodes, sorted(paths))
        self.__dict__.pop("_content", None)
        return paths | {~node for node in nodes}
