"""An edge as a pipe filled by variety, or an arc of the residual network."""

from collections.abc import Sequence

from mvflow_gui.figure.curves import Curve, direction, shifted
from mvflow_gui.figure.items import Hit, Item, ItemMaker, Layer, Part
from mvflow_gui.figure.notes import NO_NOTE, Glow, Note, Notes
from mvflow_gui.figure.pen import arrowhead
from mvflow_gui.figure.shapes import Box, Line, Rect
from mvflow_gui.figure.style import Detail, View
from mvflow_gui.lesson.text import Rich
from mvflow_gui.model.numbers import INFINITY, Amount

_PIPE, _THINNEST_STRIPE, _LANE, _MOST_LANES = 10.0, 2.2, 4.5, 6
_HEAD = 17.0
_HALO = 26.0


class StrandMaker(ItemMaker):
    def make(self, strand: int, notes: Notes) -> Item:
        note = notes.strands.get(strand, NO_NOTE)
        amounts = self._amounts(strand >> 1, note, notes)
        room = self._room(strand, notes) if self.geometry.residual else 0
        if self.geometry.residual and not room and note.glow is not Glow.BAD:
            return Item()
        if notes.detail is Detail.OUTLINE:
            return self._outline(strand, note, amounts)
        item = Item()
        curve = self.geometry.curve(strand)
        self._add_halos(item, curve, note)
        if self.geometry.residual:
            self._add_arc(item, curve, notes.residual_variety, bool(strand & 1), room)
            text = self.captions.room(notes.residual_variety, room)
        elif self.pen.style.view is View.ROUTES and notes.flow:
            self._add_lanes(item, curve, note)
            text = self.captions.parts(note.lanes) if note.lanes else []
        else:
            self._add_pipe(item, curve, strand >> 1, amounts)
            text = self.captions.vector(strand >> 1, amounts, note.changes)
        self._add_signs(item, curve, note)
        if notes.detail is Detail.FULL:
            self._add_plates(item, strand, text, note, notes)
        return item

    def _amounts(self, edge: int, note: Note, notes: Notes) -> list[int]:
        if notes.flow is None:
            network = self.geometry.network
            if not network.edges[edge].flow:
                return [0] * len(network.varieties)
            given = dict(network.edges[edge].flow)
            return [
                network.unit.count(given[k]) if k in given else 0 for k in network.variety_index
            ]
        amounts = [row[edge] for row in notes.flow.amounts]
        for variety, change in note.unmade:
            amounts[variety] -= int(change)
        return amounts

    def _room(self, strand: int, notes: Notes) -> Amount:
        if notes.flow is None:
            return 0 if strand & 1 else self.captions.capacity(strand >> 1)
        return notes.flow.room(notes.residual_variety, strand)

    def _outline(self, strand: int, note: Note, amounts: list[int]) -> Item:
        most = max(amounts) if amounts else 0
        color = self.pen.colors[amounts.index(most)] if most else self.theme.pipe
        if not (note.chosen or note.glow):
            return self.plain_outline(strand, color, self._hairline)
        item = self._hairline(strand, color)
        halo = self.theme.accent if note.chosen else self.glow_color(note)
        item.add(Layer.HALO, Line(self.geometry.chord(strand), halo, 2 * _HALO))
        return item

    def _hairline(self, strand: int, color: str) -> Item:
        """A line of no width is a hair, at any scale."""
        item = Item()
        item.add(Layer.LINES, Line(self.geometry.chord(strand), color, 0))
        return item

    def _add_halos(self, item: Item, curve: Curve, note: Note) -> None:
        narrow = self.geometry.residual or note.glow is Glow.TREE
        width = _HALO * (0.72 if narrow else 1)
        if note.shaded:
            item.add(Layer.SHADE, Line(curve.points(), self.shade_color(), 64, round=True))
        if note.chosen:
            color = self.pen.dimmed(self.theme.accent, 0.45)
            item.add(
                Layer.SHADE, Line(curve.points(), color, width + 8 if note.glow else 22, round=True)
            )
        if note.glow and note.span[1] > note.span[0]:
            item.add(
                Layer.HALO, Line(curve.points(*note.span), self.glow_color(note), width, round=True)
            )

    def _add_head(self, item: Item, curve: Curve, color: str, length: float = _HEAD) -> float:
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

    def _is_dim(self, edge: int) -> bool:
        network, focus = self.geometry.network, self.pen.style.focus
        return focus is not None and not all(
            network.nodes[end].admits_variety(network.varieties[focus].name)
            for end in self.geometry.ends(2 * edge)
        )

    def _add_pipe(self, item: Item, curve: Curve, edge: int, amounts: list[int]) -> None:
        """A pipe shows grey exactly while it has room."""
        capacity, load = self.captions.capacity(edge), sum(amounts)
        full = max(
            load, 1, max(2 * load, self.captions.largest) if capacity == INFINITY else capacity
        )
        dim = self._is_dim(edge)
        shares = [(self.pen.colors[k], amount) for k, amount in enumerate(amounts) if amount]
        if load < full:
            shares.append((self.pen.dimmed(self.theme.pipe, 0.6 * dim), int(full) - load))
        stripes = [
            (color, max(_THINNEST_STRIPE, _PIPE * amount / full)) for color, amount in shares
        ]
        self._add_stripes(item, curve, stripes, self.pen.dimmed(self.theme.muted, 0.7 * dim))

    def _add_lanes(self, item: Item, curve: Curve, note: Note) -> None:
        if not note.lanes:
            faint = self.pen.dimmed(self.theme.pipe, 0.3)
            item.add(
                Layer.LINES, Line(curve.points(0, self._add_head(item, curve, faint, 10)), faint, 2)
            )
            return
        lanes = [variety for variety, _amount in note.lanes]
        if len(lanes) > 2 * _MOST_LANES:  # too thin to count, so each variety gets a broad one
            broad = _LANE * _MOST_LANES / len(set(lanes))
            merged = [(self.pen.colors[variety], broad) for variety in sorted(set(lanes))]
            self._add_stripes(item, curve, merged, self.theme.muted)
            return
        narrowing = min(1.0, _MOST_LANES / len(lanes))
        stripes = [
            stripe
            for variety in lanes
            for stripe in (
                (self.pen.colors[variety], _LANE * narrowing),
                (self.theme.surface, 2 * narrowing),
            )
        ]
        self._add_stripes(item, curve, stripes[:-1], self.theme.muted)

    def _add_arc(
        self, item: Item, curve: Curve, variety: int, backward: bool, room: Amount
    ) -> None:
        color = (
            self.theme.pipe
            if not room
            else self.pen.colors[variety]
            if backward
            else self.theme.muted
        )
        shaft = self._add_head(item, curve, color, 14)
        item.add(Layer.LINES, Line(curve.points(0, shaft), color, 3.5, dashed=backward))

    def _add_signs(self, item: Item, curve: Curve, note: Note) -> None:
        """Shapes that say what the glow's colour says."""
        pen, inset, whole = self.pen, min(0.4, 14 / curve.length), note.span == (0, 1)
        if note.glow is Glow.LIT and note.backward and whole:
            beside = curve.points(1 - inset, min(0.5, 2 * inset), _HALO * 0.75)
            tip = curve.at(0.0, _HALO * 0.75)
            item.add(Layer.LINES, Line(beside, self.theme.ink, 3, dashed=True))
            heading = direction(beside[-1], tip)
            item.add(
                Layer.LINES,
                arrowhead(shifted(beside[-1], heading, 15), heading, 15, self.theme.ink),
            )
        elif note.glow is Glow.BAD and whole:
            item.add(
                Layer.NODES, *pen.cross(curve.at(inset if note.backward else 1 - 1.9 * inset), 11)
            )
        elif note.glow is Glow.CUT:
            bar = (curve.at(1.2 * inset, 21), curve.at(1.2 * inset, -21))
            item.add(Layer.NODES, Line(bar, self.theme.bad, 5, round=True))
        if note.runner is not None:
            disc = Rect.around(curve.at(note.runner), 24, 24)
            item.add(Layer.NODES, Box(disc, 12, pen.colors[note.variety], self.theme.surface, 3))

    def _add_plates(
        self, item: Item, strand: int, text: list[Rich], note: Note, notes: Notes
    ) -> None:
        pen, ref = self.pen, self.geometry.network.edges[strand >> 1].ref
        room = rect = self.placement.vector(strand)
        if text:
            curve = self.geometry.curve(strand)
            size = pen.fitting(text, pen.size, room.width)
            width, height = pen.plate_size(text, size)
            # A plate beside its edge keeps close to it, however much of its room it needs.
            anchor, slack = curve.at(curve.nearest(room.center)[1]), (room.width - width) / 2
            x = min(max(anchor[0], room.center[0] - slack), room.center[0] + slack)
            rect = Rect.around((x, room.center[1]), width, height)
            self.lead(item, rect, anchor)
            ink = pen.dimmed(self.theme.ink, 0.6 * self._is_dim(strand >> 1))
            rim = self.rim_color(note)
            item.add(
                Layer.PLATES,
                pen.plate(rect, rim, weight=1.6),
                *pen.lines(text, rect.center, size, ink),
            )
            item.spots.append((rect, Hit(ref, Part.VECTOR)))
        if badges := self.placement.edge_badges(strand):
            self.add_badges(item, ref, badges, rect, notes)
