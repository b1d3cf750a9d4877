"""A two-way edge: one pipe with a head at each end, which shows where each variety goes."""

from mvflow_gui.figure.curves import Curve, direction, shifted
from mvflow_gui.figure.edge_items import EdgeMaker
from mvflow_gui.figure.geometry import ARROWHEAD, FLOW_HEAD, HEAD_PITCH
from mvflow_gui.figure.highlights import NO_HIGHLIGHT, Highlight, Highlights
from mvflow_gui.figure.items import Item, Layer
from mvflow_gui.figure.pen import arrowhead
from mvflow_gui.figure.shapes import Polygon
from mvflow_gui.figure.style import Detail, View
from mvflow_gui.figure.vectors import Way
from mvflow_gui.lesson.marks import Glow
from mvflow_gui.solver.residual import arc_of, backward_of, forward_of, is_backward

_MOST_HEADS = 3
#: Of two marks on the one line, the one that ranks higher is shown.
_RANKS = {None: 0, Glow.TREE: 1, Glow.CONTESTED: 2}


def _merged(own: Highlight, other: Highlight) -> tuple[Highlight, bool]:
    """One highlight for both directions, and whether its glow is that of the other direction."""
    turned = _RANKS.get(other.glow, 3) > _RANKS.get(own.glow, 3)
    shown = other if turned else own
    merged = shown._replace(
        chosen=own.chosen,
        notes=own.notes,
        dimmed=own.dimmed,
        shaded=own.shaded or other.shaded,
        routed=own.routed + other.routed,
    )
    return merged, turned


class TwoWayMaker(EdgeMaker):
    """Makes the edges of a network that has two-way ones. Each of those has one path for both arcs.

    In the residual network it has a path each way, dashed while there is flow to take back.
    """

    def make(self, path: int, highlights: Highlights) -> Item:
        edge = arc_of(path)
        if (opposite := self.geometry.opposite.get(edge)) is None:
            return super().make(path, highlights)
        if self.geometry.shows_residual:
            return self._residual_arc(path, opposite, highlights)
        arcs = edge, opposite
        marks = [highlights.paths.get(forward_of(arc), NO_HIGHLIGHT) for arc in arcs]
        highlight, turned = _merged(*marks)
        x, y = direction(*self.geometry.chord(path))
        ways = [
            Way(sign, heading, self._amounts(arc, mark, highlights), mark.changes, mark.routed)
            for sign, heading, arc, mark in zip("→←", ((x, y), (-x, -y)), arcs, marks, strict=True)
        ]
        amounts = list(map(sum, zip(ways[0].amounts, ways[1].amounts, strict=True)))
        if highlights.detail is Detail.OUTLINE:
            return self._outline(path, highlight, amounts)
        item, curve = Item(), self.geometry.curve(path)
        curves = curve, curve.reversed()
        self._add_halos(item, curves[turned], highlight)
        routes = self.pen.style.view is View.ROUTES and highlights.flow is not None
        shaft, inner = Item(), curve.after(min(0.4, (ARROWHEAD - 1) / curve.length))
        if routes:
            self._add_routes(shaft, inner, highlight)
            text = self.captions.two_way_parts(ways)
            going = [[variety for variety, _amount in way.routed] for way in ways]
        else:
            self._add_pipe(shaft, inner, edge, amounts, highlight)
            text = self.captions.two_way_vector(edge, ways)
            going = [  # with the variety that a traced chain is about to send
                [k for k, amount in (*enumerate(way.amounts), *way.changes) if amount > 0]
                for way in ways
            ]
        item.add(Layer.LINES, *(s for s in shaft.shapes[Layer.LINES] if not isinstance(s, Polygon)))
        if (only := self.pen.style.copy_of) is not None:
            going = [[k for k in varieties if k == only] for varieties in going]
        idle = routes or any(going) or self._is_dim(edge, highlight)
        for towards, varieties in zip(curves, going, strict=True):
            self._add_heads(item, towards, sorted(set(varieties)), idle, highlight.dimmed)
        signed = curves[turned]
        if highlight.glow is Glow.CUT:  # its bar must clear the head at that end
            signed = signed.after(min(0.25, 1.4 * ARROWHEAD / curve.length))
        self._add_signs(item, signed, highlight)
        if highlights.detail is Detail.FULL:
            self._add_texts(item, path, text, highlight, highlights)
        return item

    def _add_heads(
        self, item: Item, curve: Curve, varieties: list[int], idle: bool, dimmed: bool
    ) -> None:
        """A head in the colour of each variety that goes to this end; else a plain or pale one."""
        if not varieties:
            self._add_head(item, curve, self.theme.pipe if idle else self.theme.muted)
            return
        pitch = min(HEAD_PITCH, HEAD_PITCH * _MOST_HEADS / len(varieties)) / curve.length
        for place, variety in enumerate(varieties):
            share = max(0.5, 1 - place * pitch)
            tip = curve.at(share)
            heading = direction(curve.at(max(0.0, share - FLOW_HEAD / curve.length)), tip)
            color = self.pen.colors[variety]
            if place:  # a rim, to part it from the head before it
                rim = arrowhead(
                    shifted(tip, heading, 3), heading, FLOW_HEAD + 3, self.theme.surface
                )
                item.add(Layer.LINES, rim)
            color = self.pen.dimmed(color) if dimmed else color
            item.add(Layer.LINES, arrowhead(tip, heading, FLOW_HEAD, color))

    def _residual_arc(self, path: int, opposite: int, highlights: Highlights) -> Item:
        """Its text is what can be taken back, and then what can be sent."""
        edge, variety, flow = arc_of(path), highlights.residual_variety, highlights.flow
        along, against = (opposite, edge) if is_backward(path) else (edge, opposite)
        same_way = forward_of(opposite) if is_backward(path) else backward_of(opposite)
        highlight, _turned = _merged(
            *(highlights.paths.get(p, NO_HIGHLIGHT) for p in (path, same_way))
        )
        taken = flow.room(variety, backward_of(against)) if flow else 0
        sent = self.captions.capacity(edge)
        if flow:
            sent = flow.room_after_taking_back(variety, forward_of(along))
        if not (taken or sent or highlight.glow is Glow.BAD):
            return Item()
        if highlights.detail is Detail.OUTLINE:
            return self._outline(path, highlight, [])
        item, curve = Item(), self.geometry.curve(path)
        self._add_halos(item, curve, highlight)
        self._add_arc(item, curve, variety, bool(taken), taken + sent, highlight.glow is Glow.LIT)
        self._add_signs(item, curve, highlight)
        if highlights.detail is Detail.FULL:
            text = self.captions.rooms(variety, [room for room in (taken, sent) if room] or [0])
            if self.pen.style.lengths:
                text = self.captions.length(variety, path)
            self._add_texts(item, path, text, highlight, highlights)
        return item
