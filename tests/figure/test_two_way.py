"""Which way a two-way edge says that each variety goes."""

from dataclasses import replace
from math import dist

import pytest

from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.items import Layer
from mvflow_gui.figure.layout import layered
from mvflow_gui.figure.shapes import Box, Line, Polygon, Text
from mvflow_gui.figure.style import Style, View
from mvflow_gui.figure.theme import variety_colors
from mvflow_gui.formats.native import from_data
from mvflow_gui.lesson.gallery import example
from mvflow_gui.model.network import EdgeRef
from mvflow_gui.painting.fonts import measure
from mvflow_gui.solver.options import Options
from tests.solver.test_two_way import CROSSING, floor
from tests.support import whole_run

ROAD = EdgeRef("a", "b")


class Road:
    """The edge on which I goes from a to b, and II from b to a."""

    def __init__(self, turned, constraints=(), **style):
        network = layered(from_data(CROSSING | {"constraints": list(constraints)}))
        *others, road = network.edges
        self.network = replace(network, edges=(*others, road.from_other_end() if turned else road))
        self.timeline = whole_run(self.network, Options())
        self.drawing = Drawing(self.network, Style(**style), measure)
        self.ends = {n: self.drawing.geometry.centers[network.node_index[n]] for n in "ab"}
        self.colors = variety_colors(network, self.drawing.style.theme)

    def shapes(self, layer, kind, at=-1, progress=1.0):
        frame = self.timeline.frame(at % len(self.timeline))
        highlights = self.drawing.highlights(frame, progress=progress)
        item = self.drawing.item(self.drawing.key_of(ROAD), highlights)
        return [shape for shape in item.shapes.get(layer, []) if isinstance(shape, kind)]

    def aim(self, head):
        """The end that an arrowhead points towards."""
        tip, *corners = head.points
        base = [sum(axis) / 2 for axis in zip(*corners, strict=True)]
        return min(self.ends, key=lambda n: dist(tip, self.ends[n]) - dist(base, self.ends[n]))

    def aims(self, layer, variety):
        heads = self.shapes(layer, Polygon)
        return [self.aim(head) for head in heads if head.fill == self.colors[variety]]


@pytest.mark.parametrize("turned", [False, True])
def test_heads_and_arrows_point_the_way_of_each_variety(turned):
    road = Road(turned)
    for layer in (Layer.LINES, Layer.TEXTS):
        assert (road.aims(layer, 0), road.aims(layer, 1)) == (["b"], ["a"])
    assert "".join(text.text for text in road.shapes(Layer.TEXTS, Text)) == "[5, (3, 2)]"
    assert sorted(map(road.aim, road.shapes(Layer.LINES, Polygon, at=0))) == ["a", "b"]
    routes = Road(turned, view=View.ROUTES)
    assert (routes.aims(Layer.LINES, 0), routes.aims(Layer.LINES, 1)) == (["b"], ["a"])


@pytest.mark.parametrize("turned", [False, True])
def test_a_chain_s_amount_runs_the_way_that_it_goes(turned):
    road = Road(turned)
    for chain, start in ((1, "a"), (2, "b")):
        (dot,) = road.shapes(Layer.NODES, Box, road.timeline.traced_at(chain) + 1, 0.43)
        assert min(road.ends, key=lambda n: dist(dot.rect.center, road.ends[n])) == start


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("way", ["ab", "ba"])
def test_a_badge_points_the_way_that_it_bounds(turned, way):
    road = Road(turned, [floor(way, 0)])
    assert list(map(road.aim, road.shapes(Layer.TEXTS, Polygon, at=0))) == [way[1]]


def test_the_residual_network_takes_back_and_then_sends():
    network = example("bandwidth")
    timeline, drawing = (
        whole_run(network, Options()),
        Drawing(network, Style(view=View.RESIDUAL), measure),
    )
    highlights, said = drawing.highlights(timeline.frame(len(timeline) - 1)), {}
    for path in (0, 1):
        shapes = drawing.item(path, highlights).shapes
        text = "".join(s.text for s in shapes[Layer.TEXTS] if isinstance(s, Text))
        (line,) = (s for s in shapes[Layer.LINES] if isinstance(s, Line))
        said[drawing.geometry.ends(path)] = text, line.dashed
    assert said == {(0, 1): ("5", False), (1, 0): ("15 + 20", True)}


@pytest.mark.parametrize("view", [View.FLOWS, View.RESIDUAL, View.ROUTES])
def test_every_item_that_changes_is_named_for_repainting(view):
    road = Road(False, view=view)
    drawing, keys = road.drawing, road.drawing.item_keys()
    moments = [drawing.highlights(road.timeline.frame(at)) for at in range(len(road.timeline))]
    items = [{key: drawing.item(key, moment).shapes for key in keys} for moment in moments]
    for at in range(1, len(moments)):
        if (named := drawing.differences(moments[at - 1], moments[at])) is not None:
            assert {key for key in keys if items[at - 1][key] != items[at][key]} <= named <= {*keys}
