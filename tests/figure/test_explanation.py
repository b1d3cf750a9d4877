"""Explanations hold for every method, view and language; the key fits; the return arc is drawn."""

import re
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

import pytest

from mvflow_gui import i18n
from mvflow_gui.figure.drawing import CAPTION, Drawing
from mvflow_gui.figure.explanation import explain, explainable
from mvflow_gui.figure.items import Hit, Layer, Part
from mvflow_gui.figure.key import KeyLayout, key_entries
from mvflow_gui.figure.shapes import Polygon, Text, extent
from mvflow_gui.figure.style import Style, View
from mvflow_gui.lesson.gallery import example
from mvflow_gui.lesson.text import plain
from mvflow_gui.methods import DEFAULT, METHODS
from mvflow_gui.model.network import EdgeRef, NodeRef
from mvflow_gui.painting.fonts import measure
from mvflow_gui.solver.options import Options
from tests.support import case, whole_run


def explained(network, at, hit, worked_out=True, **style):
    drawing = Drawing(network, Style(**style), measure)
    highlights = drawing.highlights(whole_run(network, Options()).frame(at))
    return plain(explain(hit, drawing, highlights, DEFAULT, worked_out))


@pytest.mark.parametrize("language", i18n.LANGUAGES)
@pytest.mark.parametrize("method", METHODS.values(), ids=list(METHODS))
@pytest.mark.parametrize("name", ["transit-ceiling", "floor-by-loop", "unbounded"])
def test_every_part_of_every_frame_is_explained(name, method, language):
    i18n.set_language(language)
    network = case(name)
    if method.objection(network):
        pytest.skip("the method does not take this network")
    timeline = whole_run(network, Options(method=method.name))
    for view in (View.FLOWS, View.RESIDUAL, View.ROUTES):
        drawing = Drawing(network, Style(view=view), measure)
        for at in range(0, len(timeline), 3):
            highlights = drawing.highlights(timeline.frame(at))
            for hit in explainable(network, highlights):
                for worked_out in (True, False):
                    text = plain(explain(hit, drawing, highlights, method, worked_out))
                    assert re.search("[\u4e00-\u9fff]" if language == "zh" else "[a-z]{3}", text)
                    assert not re.search(r"\*\*|\{[a-z]+\}", text)


def test_the_fifth_chains_backward_edge_is_explained_in_each_view():
    network, edge = case("ding-2014"), Hit(EdgeRef("v1", "v2"), Part.VECTOR)
    assert explained(network, 42, edge).endswith("5 − 4 = 1. This chain will take back 3 of II.")
    assert "will" not in explained(network, 43, edge)
    residual = explained(network, 42, edge, view=View.RESIDUAL)
    assert "1 of II can still go along" in residual and "4 of II can be taken back" in residual


def test_a_two_way_edge_counts_both_directions_against_its_capacity():
    network = example("two-varieties")
    flows = {"flow": (("I", Decimal(2)),), "back_flow": (("II", Decimal(3)),)}
    edge = replace(network.edge(EdgeRef("v1", "v2")), two_way=True, **flows)
    drawing = Drawing(replace(network, edges=(edge,)), Style(), measure)
    text = plain(explain(Hit(edge.ref, Part.VECTOR), drawing, drawing.highlights(None), DEFAULT))
    assert text.endswith("From v1 to v2: 2 of I. From v2 to v1: 3 of II. Room left: 8 − 5 = 3.")


def test_a_label_names_its_predecessor_except_in_practice():
    network, label = case("ding-2014"), Hit(NodeRef("v1"), Part.LABEL)
    assert "from v2, against the arrow of (v1, v2)" in explained(network, 42, label)
    assert "v2" not in explained(network, 42, label, worked_out=False)


@pytest.mark.parametrize("width", [200, 700])
def test_the_keys_texts_keep_inside_it_and_apart(width):
    network = case("ding-2014")
    entries = key_entries(network, Style(), DEFAULT)
    layout = KeyLayout(entries, network, Style(), measure, width, 16)
    texts = [shape for shape in layout.shapes() if isinstance(shape, Text)]
    assert all(0 <= t.x <= t.x + t.width <= width + 0.01 and t.y < layout.height for t in texts)
    for first, second in pairwise(texts):
        assert first.x + first.width <= second.x + 0.01 or second.y - first.y > first.size


def test_the_key_names_only_what_the_network_has():
    entries = key_entries(example("first-network"), Style(), DEFAULT)
    assert not re.search("floor|ceiling|admits", " ".join(plain(e.meaning) for e in entries))


def test_the_return_arc_points_at_the_source_just_while_a_loop_uses_it():
    network = example("floor-by-loop")
    timeline, drawing = whole_run(network, Options()), Drawing(network, Style(), measure)
    source, drawn = drawing.geometry.body(timeline.graph.source).rect, []
    for at in range(len(timeline)):
        frame = timeline.frame(at)
        shapes = drawing.item(CAPTION, drawing.highlights(frame)).shapes.get(Layer.LINES, ())
        for head in (shape for shape in shapes if isinstance(shape, Polygon)):
            assert source.grown(4).contains(head.points[0])
            drawn.append(plain(frame.narration().headline))
        assert all(
            drawing.bounds.union([drawing.bounds, extent(s)]) == drawing.bounds for s in shapes
        )
    assert drawn[0].startswith("Label x") and "return arc" in drawn[0]
    assert not any(line.startswith(("Chain", "Loop", "The total")) for line in drawn)
