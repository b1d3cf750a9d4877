"""What the picture says."""

from dataclasses import replace

import pytest

from mvflow_gui.figure.drawing import CAPTION, Drawing
from mvflow_gui.figure.highlights import Glow
from mvflow_gui.figure.items import Layer, Part
from mvflow_gui.figure.shapes import Line, Text
from mvflow_gui.figure.style import Detail, Notation, Style, View
from mvflow_gui.figure.theme import THEMES, contrast, variety_colors
from mvflow_gui.lesson.steps import Shortfall
from mvflow_gui.model.network import EdgeRef, NodeRef, Variety
from mvflow_gui.painting.fonts import measure
from mvflow_gui.solver.options import Options
from tests.support import ANSWERS, case, whole_run


class Picture:
    def __init__(self, name, **style):
        self.network = case(name)
        self.timeline = whole_run(self.network, Options())
        self.drawing = Drawing(self.network, Style(**style), measure)

    def highlights(self, at, **arguments):
        return self.drawing.highlights(self.timeline.frame(at % len(self.timeline)), **arguments)

    def shapes(self, what, at, layer, **arguments):
        key = what if isinstance(what, int) else self.drawing.key_of(what)
        return self.drawing.item(key, self.highlights(at, **arguments)).shapes.get(layer, [])

    def says(self, what, at, **arguments):
        shapes = self.shapes(what, at, Layer.TEXTS, **arguments)
        return "".join(shape.text for shape in shapes if isinstance(shape, Text))


def test_the_fifth_chain_shows_its_label_and_its_backward_edge():
    picture, edge = Picture("ding-2014"), EdgeRef("v1", "v2")
    at = picture.timeline.traced_at(5)
    assert picture.says(NodeRef("v1"), at) == "(v2, −II, 3)"
    assert picture.says(edge, at) == "[5, (0, 4 −3, 0)]"
    assert picture.says(EdgeRef("x", "x3"), at) == "[7, (0, 0 +3, 0)]"
    assert picture.says(edge, at + 1) == "[5, (0, 1, 0)]"
    assert picture.says(NodeRef("v1"), at + 1) == ""

    def dashed(ref):
        return any(isinstance(s, Line) and s.dashed for s in picture.shapes(ref, at, Layer.LINES))

    assert dashed(edge) and not dashed(EdgeRef("x", "x3"))


def test_subscripts_are_smaller_and_lower():
    picture = Picture("ding-2014")
    letter, digit = [
        s for s in picture.shapes(NodeRef("v1"), 0, Layer.NODES) if isinstance(s, Text)
    ][:2]
    assert (letter.text, digit.text) == ("v", "1")
    assert digit.size < letter.size and digit.y > letter.y


def test_a_chain_lights_up_from_the_sink_and_fills_from_the_source():
    picture, first, last = Picture("ding-2014"), EdgeRef("x", "x3"), EdgeRef("y2", "y")
    at = picture.timeline.traced_at(5)
    assert picture.shapes(last, at, Layer.HALO, progress=0.3)
    assert not picture.shapes(first, at, Layer.HALO, progress=0.3)
    assert picture.says(first, at + 1, progress=0.3) == "[7, (0, 3, 0)]"
    assert picture.says(last, at + 1, progress=0.3) == "[10, (6, 0 +3, 0)]"


def test_a_pipe_shows_grey_exactly_while_it_has_room():
    picture = Picture("ding-2014")
    flow = picture.timeline.frame(len(picture.timeline) - 1).flow
    for edge in range(flow.graph.edge_count):
        colors = {s.color for s in picture.shapes(2 * edge, -1, Layer.LINES) if isinstance(s, Line)}
        assert (THEMES["light"].pipe in colors) == (flow.load[edge] < flow.graph.capacity[edge])


@pytest.mark.parametrize(
    ("notation", "written", "label"),
    [
        (Notation.PAIR, "({c}, {f})", "(0, +, ∞)"),
        (Notation.FRACTION, "{f}/{c}", "(0, +, ∞)"),
        (Notation.VECTOR, "[{c}, ({f})]", "(0, +{k}, ∞)"),
    ],
)
def test_one_variety_has_the_textbook_notations(notation, written, label):
    picture = Picture("initial-flow", notation=notation)
    network = picture.network
    edge = next(edge for edge in network.edges if edge.flow)
    assert picture.says(edge.ref, 0) == written.format(c=edge.capacity, f=edge.flow[0][1])
    assert picture.says(NodeRef(network.source.name), 2) == label.format(
        k=network.varieties[0].name
    )


@pytest.mark.parametrize("name", ANSWERS)
def test_the_residual_network_shows_the_solvers_room(name):
    picture = Picture(name, view=View.RESIDUAL, focus=0)
    flow = picture.timeline.frame(len(picture.timeline) - 1).flow
    for half in range(2 * flow.graph.edge_count):
        item = picture.drawing.item(half, picture.highlights(-1))
        drawn = any(hit.part is Part.VECTOR for _rect, hit in item.spots)
        assert drawn == bool(room := flow.room(0, half))
        assert not drawn or picture.says(half, -1).startswith(flow.graph.unit.text(room))


def test_a_cut_is_drawn_with_its_sum():
    picture = Picture("ding-2014")
    cut, highlights = picture.timeline.verdict.cut, picture.highlights(-1)
    assert {s // 2 for s, n in highlights.paths.items() if n.glow is Glow.CUT} == {
        t.arc for t in cut.terms
    }
    assert {
        node for node, highlight in highlights.nodes.items() if highlight.shaded
    } == cut.source_side
    assert picture.says(CAPTION, -1).startswith("Cut: ") and picture.says(CAPTION, -1).endswith(
        "= 25"
    )


def test_contested_edges_and_conflicts_stand_out():
    short = Picture("stops-short")
    at = next(
        i for i in range(len(short.timeline)) if isinstance(short.timeline.step(i), Shortfall)
    )
    assert (
        {s // 2 for s in short.highlights(at).paths}
        == set(short.timeline.verdict.contested)
        != set()
    )
    infeasible = Picture("infeasible")
    blamed = {
        at
        for at, highlight in infeasible.highlights(-1).badges.items()
        if highlight.glow is Glow.BAD
    }
    assert blamed == set(infeasible.timeline.verdict.conflict) != set()


def test_zooming_out_sheds_detail():
    picture, edge = Picture("ding-2014"), EdgeRef("x", "x1")
    assert picture.says(edge, 0) and not picture.says(edge, 0, detail=Detail.PLAIN)
    assert len(picture.shapes(NodeRef("v1"), 0, Layer.NODES, detail=Detail.OUTLINE)) == 1


@pytest.mark.parametrize("view", View)
@pytest.mark.parametrize("name", ANSWERS)
def test_every_item_that_changes_is_reported(name, view):
    picture = Picture(name, view=view)
    drawing, old = picture.drawing, picture.highlights(0)
    for at in range(1, len(picture.timeline)):
        new = picture.highlights(at, progress=0.6 if at % 3 else 1)
        if (reported := drawing.differences(old, new)) is not None:
            for key in set(drawing.item_keys()) - reported:
                assert drawing.item(key, old).shapes == drawing.item(key, new).shapes
        old = new


@pytest.mark.parametrize("theme", THEMES.values(), ids=THEMES)
def test_every_text_colour_is_legible(theme):
    for color in (theme.ink, theme.muted, theme.good, theme.bad, *theme.varieties):
        assert contrast(color, theme.surface) >= 4.5, color
    chosen = replace(case("decimals"), varieties=(Variety("I", theme.surface),))
    assert contrast(variety_colors(chosen, theme)[0], theme.surface) >= 3
