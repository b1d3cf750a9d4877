"""Places for the notes that a frame pins to edges and badges, such as a proof's tolls."""

from collections.abc import Iterator

from mvflow_gui.figure.captions import BADGE_GAP, Captions
from mvflow_gui.figure.geometry import Geometry
from mvflow_gui.figure.pen import Pen, Size
from mvflow_gui.figure.placement import Kind, Placement
from mvflow_gui.figure.shapes import Rect
from mvflow_gui.lesson.text import Rich
from mvflow_gui.model.network import ConstraintRef, EdgeRef, NodeRef, Point, Ref
from mvflow_gui.solver.residual import forward_of

#: In the order in which they are placed. Each keeps clear of those before it.
Notes = tuple[tuple[Ref, Rich], ...]
#: A cost, a note's box, and the point that it refers to.
Offer = tuple[float, Rect, Point]

_SHARES = (0.3, 0.2, 0.4, 0.5, 0.6, 0.7, 0.8)
_GAPS = (13, 24, 40, 64)
_NEAR = 260
# What each blemish costs. Hiding an edge costs 5.
_COVERS_A_TEXT, _OUTSIDE, _BESIDE_A_NOTE, _TAKES_A_TAGS_SPACE = 100.0, 50.0, 4.0, 2.0


class NotePlacer:
    """Notes come and go, so no space is kept for them: each takes the clearest place nearby."""

    def __init__(
        self, geometry: Geometry, captions: Captions, pen: Pen, placement: Placement
    ) -> None:
        self._geometry, self._captions, self._pen = geometry, captions, pen
        self._placement = placement
        self._notes: Notes = ()
        self._places: list[Offer] = []

    def forget(self) -> None:
        self._notes, self._places = (), []

    def place(self, notes: Notes) -> tuple[Rect, Point]:
        """The box of the last note, and the point that it refers to."""
        if notes[: len(self._notes)] != self._notes[: len(notes)]:
            self.forget()
        for ref, text in notes[len(self._notes) :]:
            self._places.append(self._best(ref, self._pen.text_box_size([text], self._pen.size)))
        self._notes = max(notes, self._notes, key=len)
        return self._places[len(notes) - 1][1:]

    def _best(self, ref: Ref, size: Size) -> Offer:
        assert not isinstance(ref, NodeRef)
        offers = list(
            self._along(ref, size) if isinstance(ref, EdgeRef) else self._around(ref, size)
        )
        rects, near = self._placement.rects, offers[0][1].grown(_NEAR)
        inside = Rect.union(rects.values()).grown(16)
        taken = [(rect, _COVERS_A_TEXT) for _cost, rect, _anchor in self._places]
        taken += [(rect.grown(24), _BESIDE_A_NOTE) for _cost, rect, _anchor in self._places]
        taken += [
            (rect, _TAKES_A_TAGS_SPACE if kind is Kind.LABEL else _COVERS_A_TEXT)
            for (kind, _index), rect in rects.items()
            if rect.overlaps(near)
        ]

        def cost(offer: Offer) -> float:
            own, rect, _anchor = offer
            covered = sum(price for other, price in taken if other.overlaps(rect.grown(2)))
            outside = _OUTSIDE * (Rect.union((inside, rect)) != inside)
            return own + covered + outside + self._placement.hiding_cost(rect)

        return min(offers, key=cost)

    def _along(self, edge: EdgeRef, size: Size) -> Iterator[Offer]:
        curve = self._geometry.curve(
            forward_of(self._geometry.network.edge_index[edge.tail, edge.head])
        )
        for gap in _GAPS:
            for rank, share in enumerate(_SHARES):
                dx, dy = curve.heading(share)
                aside = (abs(dy) * size[0] + abs(dx) * size[1]) / 2 + gap
                for side in (aside, -aside):
                    rect = Rect.around(curve.at(share, side), *size)
                    yield gap / 8 + rank / 10, rect, curve.at(share)

    def _around(self, ref: ConstraintRef, size: Size) -> Iterator[Offer]:
        badge = self._badge(ref.position)
        x, y = badge.center
        for gap in (4, *_GAPS):
            across, down = (badge.width + size[0]) / 2 + gap, (badge.height + size[1]) / 2 + gap
            for dx, dy in ((1, 0), (-1, 0), (0, 1), (0, -1), (1, 1), (-1, 1), (1, -1), (-1, -1)):
                middle = x + dx * across, y + dy * down
                yield gap / 8 + abs(dx * dy), Rect.around(middle, *size), badge.nearest(middle)

    def _badge(self, position: int) -> Rect:
        network = self._geometry.network
        on = network.constraints[position].on
        if isinstance(on, NodeRef):
            space = self._placement.node_badges(network.node_index[on.name])
        else:
            space = self._placement.edge_badges(forward_of(network.edge_index[on.tail, on.head]))
        assert space
        width, height = self._captions.badge_size(position)
        row = self._captions.constraints[on].index(position)
        middle = space.center[0], space.top + row * (height + BADGE_GAP) + height / 2
        return Rect.around(middle, width, height)
