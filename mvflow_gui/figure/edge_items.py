"""An edge as a pipe filled by variety, or an arc of the residual network."""

from collections.abc import Sequence

from mvflow_gui.figure.curves import Curve, crosses, direction, shifted
from mvflow_gui.figure.geometry import ARROWHEAD
from mvflow_gui.figure.highlights import NO_HIGHLIGHT, Highlight, Highlights
from mvflow_gui.figure.items import Hit, Item, ItemMaker, Layer, Part
from mvflow_gui.figure.patterns import CHAIN_WIDTH, printed_pipe
from mvflow_gui.figure.pen import arrowhead
from mvflow_gui.figure.shapes import Box, Line, Polygon, Rect
from mvflow_gui.figure.style import Detail, View
from mvflow_gui.lesson.marks import Glow
from mvflow_gui.lesson.text import Rich
from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.residual import arc_of, forward_of, is_backward

_PIPE, _THINNEST_STRIPE, _ROUTE_WIDTH, _MOST_ROUTES = 10.0, 2.2, 4.5, 6
_HALO = 26.0


class EdgeMaker(ItemMaker):
    """Makes the shapes of an edge's path."""

    def make(self, path: int, highlights: Highlights) -> Item:
        highlight = highlights.paths.get(path, NO_HIGHLIGHT)
        amounts = self._amounts(arc_of(path), highlight, highlights)
        room = self._room(path, highlights) if self.geometry.shows_residual else 0
        if self.geometry.shows_residual and not room and highlight.glow is not Glow.BAD:
            return Item()
        if highlights.detail is Detail.OUTLINE:
            return self._outline(path, highlight, amounts)
        item = Item()
        curve = self.geometry.curve(path)
        self._add_halos(item, curve, highlight)
        if self.geometry.shows_residual:
            lit = highlight.glow is Glow.LIT
            self._add_arc(item, curve, highlights.residual_variety, is_backward(path), room, lit)
            if self.pen.style.lengths:
                text = self.captions.length(highlights.residual_variety, path) if room else []
            else:
                text = self.captions.room(highlights.residual_variety, room)
        elif self.pen.style.view is View.ROUTES and highlights.flow:
            self._add_routes(item, curve, highlight)
            text = self.captions.parts(highlight.routed) if highlight.routed else []
        else:
            self._add_pipe(item, curve, arc_of(path), amounts, highlight)
            text = self.captions.vector(arc_of(path), amounts, highlight.changes)
        self._add_signs(item, curve, highlight)
        if highlights.detail is Detail.FULL:
            self._add_texts(item, path, text, highlight, highlights)
        return item

    def _amounts(self, edge: int, highlight: Highlight, highlights: Highlights) -> list[int]:
        if highlights.flow is None:
            network = self.geometry.network
            if not network.arcs[edge].flow:
                return [0] * len(network.varieties)
            given = dict(network.arcs[edge].flow)
            return [
                network.unit.count(given[k]) if k in given else 0 for k in network.variety_index
            ]
        amounts = [row[edge] for row in highlights.flow.amounts]
        for variety, change in highlight.unmade:
            amounts[variety] -= int(change)
        return amounts

    def _room(self, path: int, highlights: Highlights) -> Amount:
        if highlights.flow is None:
            return 0 if is_backward(path) else self.captions.capacity(arc_of(path))
        return highlights.flow.room(highlights.residual_variety, path)

    def _outline(self, path: int, highlight: Highlight, amounts: list[int]) -> Item:
        most = max(amounts) if amounts else 0
        color = self.pen.colors[amounts.index(most)] if most else self.theme.pipe
        if not (highlight.chosen or highlight.glow):
            return self.plain_outline(path, color, self._hairline)
        item = self._hairline(path, color)
        halo = self.theme.accent if highlight.chosen else self.glow_color(highlight)
        item.add(Layer.HALO, Line(self.geometry.chord(path), halo, 2 * _HALO))
        return item

    def _hairline(self, path: int, color: str) -> Item:
        """A line of no width is a hair, at any scale."""
        item = Item()
        item.add(Layer.LINES, Line(self.geometry.chord(path), color, 0))
        return item

    def _add_halos(self, item: Item, curve: Curve, highlight: Highlight) -> None:
        narrow = self.geometry.shows_residual or highlight.glow is Glow.TREE
        width = _HALO * (0.72 if narrow else 1)
        if highlight.shaded:
            item.add(Layer.SHADE, Line(curve.points(), self.shade_color(), 64, round=True))
        if highlight.chosen:
            color = self.pen.dimmed(self.theme.accent, 0.45)
            item.add(
                Layer.SHADE,
                Line(curve.points(), color, width + 8 if highlight.glow else 22, round=True),
            )
        # On paper a halo would read as the grey band of an edge that has room.
        if highlight.glow and highlight.span[1] > highlight.span[0] and not self.theme.monochrome:
            item.add(
                Layer.HALO,
                Line(curve.points(*highlight.span), self.glow_color(highlight), width, round=True),
            )

    def _add_head(self, item: Item, curve: Curve, color: str, length: float = ARROWHEAD) -> float:
        """Returns the share of the curve that is left for the shaft."""
        shaft = max(0.0, 1 - (length - 1) / curve.length)
        item.add(
            Layer.LINES, arrowhead(curve.end, direction(curve.at(shaft), curve.end), length, color)
        )
        return shaft

    def _add_stripes(
        self, item: Item, curve: Curve, stripes: Sequence[tuple[str, float]], head: str
    ) -> None:
        """Side by side. Each also lies under the next, so that no seam shows between them."""
        tip = Item()
        shaft = self._add_head(tip, curve, head)
        width = sum(own for _color, own in stripes)
        rest = width
        for color, own in stripes:
            painted = min(rest, own + 1)
            item.add(
                Layer.LINES,
                Line(curve.points(0, shaft, rest - (width + painted) / 2), color, painted),
            )
            rest -= own
        item.add(Layer.LINES, *tip.shapes[Layer.LINES])

    def _is_dim(self, edge: int, highlight: Highlight) -> bool:
        network, focus = self.geometry.network, self.pen.style.focus
        if highlight.dimmed or focus is None:
            return highlight.dimmed
        return not all(
            network.nodes[end].admits_variety(network.varieties[focus].name)
            for end in self.geometry.ends(forward_of(edge))
        )

    def _add_pipe(
        self, item: Item, curve: Curve, edge: int, amounts: list[int], highlight: Highlight
    ) -> None:
        """A pipe shows grey exactly while it has room."""
        capacity, load = self.captions.capacity(edge), sum(amounts)
        full = max(
            load, 1, max(2 * load, self.captions.largest) if capacity == INFINITY else capacity
        )
        if self.theme.monochrome:
            self._add_printed(item, curve, amounts, load < full, highlight)
            return
        dim = self._is_dim(edge, highlight)
        colors = (
            [self.pen.dimmed(c) for c in self.pen.colors] if highlight.dimmed else self.pen.colors
        )
        shares = [(colors[k], amount) for k, amount in enumerate(amounts) if amount]
        if load < full:
            shares.append((self.pen.dimmed(self.theme.pipe, 0.6 * dim), int(full) - load))
        stripes = [
            (color, max(_THINNEST_STRIPE, _PIPE * amount / full)) for color, amount in shares
        ]
        self._add_stripes(item, curve, stripes, self.pen.dimmed(self.theme.muted, 0.7 * dim))

    def _add_printed(
        self, item: Item, curve: Curve, amounts: list[int], has_room: bool, highlight: Highlight
    ) -> None:
        """A halo is pale without its colour, so the chain is drawn as the heaviest line."""
        if highlight.glow is Glow.LIT:
            shaft = self._add_head(item, curve, self.theme.ink, 1.35 * ARROWHEAD)
            item.add(Layer.LINES, Line(curve.points(0, shaft), self.theme.ink, CHAIN_WIDTH))
            return
        shaft = self._add_head(item, curve, self.theme.muted)
        flowing = [variety for variety, amount in enumerate(amounts) if amount]
        item.add(Layer.LINES, *printed_pipe(curve, shaft, flowing, has_room, self.theme))

    def _add_routes(self, item: Item, curve: Curve, highlight: Highlight) -> None:
        if not highlight.routed:
            faint = self.pen.dimmed(self.theme.pipe, 0.3)
            item.add(
                Layer.LINES, Line(curve.points(0, self._add_head(item, curve, faint, 10)), faint, 2)
            )
            return
        routed = [variety for variety, _amount in highlight.routed]
        if len(routed) > 2 * _MOST_ROUTES:  # too thin to count, so each variety gets a broad one
            broad = _ROUTE_WIDTH * _MOST_ROUTES / len(set(routed))
            merged = [(self.pen.colors[variety], broad) for variety in sorted(set(routed))]
            self._add_stripes(item, curve, merged, self.theme.muted)
            return
        narrowing = min(1.0, _MOST_ROUTES / len(routed))
        stripes = [
            stripe
            for variety in routed
            for stripe in (
                (self.pen.colors[variety], _ROUTE_WIDTH * narrowing),
                (self.theme.surface, 2 * narrowing),
            )
        ]
        self._add_stripes(item, curve, stripes[:-1], self.theme.muted)

    def _add_arc(
        self, item: Item, curve: Curve, variety: int, backward: bool, room: Amount, lit: bool
    ) -> None:
        color = (
            self.theme.pipe
            if not room
            else self.pen.colors[variety]
            if backward
            else self.theme.muted
        )
        heavy = lit and self.theme.monochrome  # paper has no halo
        shaft = self._add_head(item, curve, color, 1.35 * ARROWHEAD if heavy else 14)
        width = CHAIN_WIDTH if heavy else 3.5
        item.add(Layer.LINES, Line(curve.points(0, shaft), color, width, dashed=backward))

    def _backward_arrow(self, curve: Curve, inset: float) -> tuple[Line, Polygon] | tuple[()]:
        """A dashed arrow beside an edge and against it, with its head where nothing covers it.

        In a crowd without such a place, the halo and the minus in the vector must do.
        """
        ink, first = self.theme.ink, min(0.5, 2 * inset)
        arrows = (
            (curve.points(1 - inset, share, aside), curve.heading(share))
            for distance in (0.75 * _HALO, 1.2 * _HALO, 1.7 * _HALO)
            for share in (first + (0.8 - first) * step / 6 for step in range(7))
            for aside in (distance, -distance)
            if share < 1 - inset
        )
        made = [
            (
                Line(line, ink, 3, dashed=True),
                arrowhead(shifted(line[-1], (x, y), -15), (-x, -y), 15, ink),
            )
            for line, (x, y) in arrows
        ]
        if not (self.geometry.few and self.placement.rects):
            return made[0]
        is_free = self.placement.is_free
        return next((a for a in made if is_free(Rect.through(a[1].points).grown(-3))), ())

    def _add_signs(self, item: Item, curve: Curve, highlight: Highlight) -> None:
        """Shapes that say what the glow's colour says."""
        pen, inset, whole = self.pen, min(0.4, 14 / curve.length), highlight.span == (0, 1)
        if highlight.glow is Glow.LIT and highlight.backward and whole:
            item.add(Layer.LINES, *self._backward_arrow(curve, inset))
        elif highlight.glow is Glow.BAD and whole:
            item.add(
                Layer.NODES,
                *pen.cross(curve.at(inset if highlight.backward else 1 - 1.9 * inset), 11),
            )
        elif highlight.glow is Glow.CUT:
            bar = (curve.at(1.2 * inset, 21), curve.at(1.2 * inset, -21))
            item.add(Layer.NODES, Line(bar, self.theme.bad, 5, round=True))
        if highlight.runner is not None:
            disc = Rect.around(curve.at(highlight.runner), 24, 24)
            item.add(
                Layer.NODES, Box(disc, 12, pen.colors[highlight.variety], self.theme.surface, 3)
            )

    def _add_texts(
        self, item: Item, path: int, text: list[Rich], highlight: Highlight, highlights: Highlights
    ) -> None:
        pen, ref = self.pen, self.geometry.network.edges[arc_of(path)].ref
        space = rect = self.placement.vector(path)
        if text:
            curve = self.geometry.curve(path)
            size = pen.fitting(text, pen.size, space.width)
            width, height = pen.text_box_size(text, size)
            # A text box beside its edge keeps close to it, however much of its space it needs.
            anchor, slack = curve.at(curve.nearest(space.center)[1]), (space.width - width) / 2
            x = min(max(anchor[0], space.center[0] - slack), space.center[0] + slack)
            rect = Rect.around((x, space.center[1]), width, height)
            if not crosses(curve.points(), rect):
                self.lead(item, rect, anchor, longest_gap=0)
            ink = pen.dimmed(self.theme.ink, 0.6 * self._is_dim(arc_of(path), highlight))
            rim = self.rim_color(highlight)
            item.add(
                Layer.TEXTS,
                pen.text_box(rect, rim, weight=1.6),
                *pen.lines(text, rect.center, size, ink),
            )
            item.spots.append((rect, Hit(ref, Part.VECTOR)))
        self.add_note(item, highlight)
        if badges := self.placement.edge_badges(path):
            self.add_badges(item, ref, badges, rect.nearest(badges.center), highlights)
