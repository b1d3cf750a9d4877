"""A node: its body, its chips of admission, its tags and its badges."""

from mvflow_gui.figure.captions import BADGE_GAP
from mvflow_gui.figure.geometry import NODE_SIZE
from mvflow_gui.figure.highlights import NO_HIGHLIGHT, Highlight, Highlights
from mvflow_gui.figure.items import Hit, Item, ItemMaker, Layer, Part
from mvflow_gui.figure.shapes import Box, Rect
from mvflow_gui.figure.style import Detail
from mvflow_gui.lesson.marks import Glow
from mvflow_gui.model.network import NodeRef, Role

_TERMINALS = (Role.SOURCE, Role.SINK)


class NodeMaker(ItemMaker):
    """Makes the item of a node."""

    def make(self, index: int, highlights: Highlights) -> Item:
        highlight = highlights.nodes.get(index, NO_HIGHLIGHT)
        if highlights.detail is Detail.OUTLINE:
            return self._outline(index, highlight)
        item = Item()
        self._add_body(item, index, highlight)
        if highlights.detail is Detail.FULL:
            self._add_chips(item, index, building=highlights.flow is None)
            self._add_tags(item, index, highlight, highlights)
            if space := self.placement.node_badges(index):
                ref = NodeRef(self.geometry.network.nodes[index].name)
                self.add_badges(item, ref, space, self.rim_towards(index, space), highlights)
        return item

    def _outline(self, index: int, highlight: Highlight) -> Item:
        variety = highlight.mark.variety
        color = "" if variety is None else self.pen.colors[variety]
        if not (highlight.chosen or highlight.glow or highlight.shaded):
            return self.plain_outline(index, color, self._dot)
        item = self._dot(index, color)
        halo = self.glow_color(highlight) if highlight.glow else self.shade_color()
        rect = Rect.around(self.geometry.centers[index], 2 * NODE_SIZE, 2 * NODE_SIZE)
        item.add(Layer.HALO, Box(rect, NODE_SIZE, self.theme.accent if highlight.chosen else halo))
        return item

    def _dot(self, index: int, tint: str) -> Item:
        if self.geometry.network.nodes[index].role in _TERMINALS:
            size, fill = NODE_SIZE + 28, self.theme.ink
        elif tint:
            size, fill = NODE_SIZE + 12, tint
        else:
            size, fill = NODE_SIZE - 12, self.theme.muted
        item, rect = Item(), Rect.around(self.geometry.centers[index], size, size)
        item.add(Layer.NODES, Box(rect, size / 2, fill))
        return item

    def _add_body(self, item: Item, index: int, highlight: Highlight) -> None:
        pen, theme, body = self.pen, self.theme, self.geometry.body(index)
        node, mark = self.geometry.network.nodes[index], highlight.mark

        def ring(margin: float, color: str) -> Box:
            return Box(body.rect.grown(margin), body.radius + margin, color)

        if highlight.shaded:
            item.add(Layer.SHADE, ring(22, self.shade_color()))
        if highlight.chosen:
            item.add(Layer.HALO, ring(11 if highlight.glow else 7, pen.dimmed(theme.accent, 0.35)))
        if highlight.glow and mark.arrival:
            item.add(Layer.HALO, ring(8, self.glow_color(highlight)))
        focus = pen.style.focus
        dim = highlight.dimmed or (
            focus is not None
            and not node.admits_variety(self.geometry.network.varieties[focus].name)
        )
        ink = pen.dimmed(theme.ink, 0.6) if dim else theme.ink
        tinted = mark.variety is not None and (mark.arrival > 0 or len(mark.tags) > 1)
        color = pen.colors[mark.variety or 0] if tinted else ink
        fill = pen.dimmed(color, 0.86) if tinted else theme.surface
        if node.role in _TERMINALS:
            fill, ink = ink, theme.surface
        item.add(Layer.NODES, Box(body.rect, body.radius, fill, color, 3.5 if tinted else 2.2))
        item.add(Layer.NODES, *pen.lines(body.name, body.rect.center, body.name_size, ink))
        if highlight.glow is Glow.BAD:
            item.add(Layer.NODES, *pen.cross((body.rect.right - 5, body.rect.top + 5), 10))

    def _add_chips(self, item: Item, index: int, building: bool) -> None:
        """A variety keeps its place in the row, as it does in a vector."""
        pen, network = self.pen, self.geometry.network
        node = network.nodes[index]
        for variety, rect in enumerate(self.geometry.body(index).chips):
            text = [self.geometry.chip_texts[variety]]
            if node.admits_variety(network.varieties[variety].name):
                item.add(Layer.NODES, Box(rect, 4, pen.colors[variety], self.theme.surface))
                item.add(
                    Layer.NODES, *pen.lines(text, rect.center, pen.chip_size, self.theme.surface)
                )
            elif building:
                faint = pen.dimmed(self.theme.muted, 0.4)
                item.add(
                    Layer.NODES, Box(rect.grown(-0.5), 4, self.theme.surface, faint, dashed=True)
                )
                item.add(Layer.NODES, *pen.lines(text, rect.center, pen.chip_size, faint))
            else:
                continue
            item.spots.append((rect, Hit(NodeRef(node.name), Part.CHIP, variety)))

    def _add_tags(
        self, item: Item, index: int, highlight: Highlight, highlights: Highlights
    ) -> None:
        if not (mark := highlight.mark).tags:
            return
        assert highlights.flow
        pen, graph = self.pen, highlights.flow.graph
        color = self.theme.muted if mark.variety is None else pen.colors[mark.variety]
        space, body = self.placement.label(index), self.geometry.body(index).rect
        pitch = pen.text_box_size([()], pen.size)[1] + BADGE_GAP
        # One label in the space of two stands on the side of its node.
        spare = space.height + BADGE_GAP - pitch * len(mark.tags)
        top = space.top + (spare if space.center[1] < body.center[1] else 0)
        for row, tag in enumerate(mark.tags):
            new = tag == mark.newest
            if new and not mark.arrival:
                continue
            text = [self.captions.tag(graph, tag)]
            size = pen.fitting(text, pen.size, space.width)
            width, height = pen.text_box_size(text, size)
            slack = (space.width - width) / 2
            x = min(max(body.center[0], space.center[0] - slack), space.center[0] + slack)
            y = top + row * pitch + (pitch - BADGE_GAP) / 2
            if new and mark.arrival < 1:
                rest = (1 - mark.arrival) ** 2
                x, y = x + (body.center[0] - x) * rest, y + (body.center[1] - y) * rest
                size = max(4, round(size * (1 - rest)))
                width, height = pen.text_box_size(text, size)
            rect = Rect.around((x, y), width, height)
            if row == 0:
                self.lead(item, rect, self.rim_towards(index, rect), color)
            fill = pen.dimmed(self.theme.highlight, 0.45) if new else pen.dimmed(color, 0.92)
            item.add(Layer.TEXTS, pen.text_box(rect, color, fill), *pen.lines(text, (x, y), size))
            item.spots.append((rect, Hit(NodeRef(graph.name_of(index)), Part.LABEL)))
