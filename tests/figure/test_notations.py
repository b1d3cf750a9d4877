"""What edges and labels say in each notation, and with long names."""

from dataclasses import replace

import pytest

from mvflow_gui.figure.abbreviations import abbreviated
from mvflow_gui.figure.curves import direction
from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.items import Layer
from mvflow_gui.figure.shapes import Polygon, Text
from mvflow_gui.figure.style import Notation, Style
from mvflow_gui.figure.vectors import VectorWriter
from mvflow_gui.lesson.text import plain
from mvflow_gui.model.edits import naming
from mvflow_gui.model.network import Network, NodeRef, Variety
from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.painting.fonts import measure
from mvflow_gui.solver.options import Options
from tests.support import case, whole_run


def written(notation, amounts, changes=(), capacity=9):
    network = Network(tuple(map(Variety, "ABCDEFGH"[: len(amounts)])))
    lines = VectorWriter(network, Notation(notation)).lines(capacity, amounts, changes, (1, 0))
    return " ".join(map(plain, lines))


@pytest.mark.parametrize(
    ("notation", "one", "three", "six"),
    [
        ("vector", "[9, (2)]", "[9, (2, 0, 1)]", "[9, (2, 0, 1, 0, 0, 0)]"),
        ("flowing", "(9, 2)", "[9, A:2, C:1]", "[9, A:2, C:1]"),
        ("pair", "(9, 2)", "[9, (2, 0, 1)]", "[9, A:2, C:1]"),
        ("fraction", "2/9", "[9, (2, 0, 1)]", "[9, A:2, C:1]"),
        ("bracket", "9(2)", "9(2, 0, 1)", "9(A:2, C:1)"),
        ("arrows", "→7 ←2", "→6 ←(2, 0, 1)", "→6 ←A:2, C:1"),
    ],
)
def test_an_edge_in_each_notation(notation, one, three, six):
    flows = ([2], [2, 0, 1], [2, 0, 1, 0, 0, 0])
    assert [written(notation, amounts) for amounts in flows] == [one, three, six]


def test_changes_empty_edges_and_unlimited_ones():
    assert written("flowing", [0, 0]) == "[9, 0]"
    assert written("flowing", [0, 4], [(0, 3)]) == "[9, A:0 +3, B:4]"
    assert written("pair", [1, 0, 0, 0, 0]) == "[9, (1, 0, 0, 0, 0)]"
    assert written("arrows", [4], [(0, -3)]) == "→5 +3 ←4 −3"
    assert written("arrows", [4], [(0, 3)], INFINITY) == "→∞ ←4 +3"


def texts_layer(drawing, ref, frame):
    return drawing.item(drawing.key_of(ref), drawing.highlights(frame)).shapes.get(Layer.TEXTS, [])


@pytest.mark.parametrize("mirror", [1, -1])
def test_the_upper_arrow_points_as_its_edge_does_and_the_lower_against_it(mirror):
    network = case("ding-2014")
    nodes = tuple(replace(node, at=(mirror * node.at[0], node.at[1])) for node in network.nodes)
    network = replace(network, nodes=nodes)
    drawing = Drawing(network, Style(notation=Notation.ARROWS), measure)
    frame = whole_run(network, Options()).frame(0)
    for edge in network.edges:
        ends = (drawing.geometry.centers[network.node_index[end]] for end in (edge.tail, edge.head))
        along = direction(*ends)
        heads = [s.points for s in texts_layer(drawing, edge.ref, frame) if isinstance(s, Polygon)]
        ways = [direction(((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), tip) for tip, a, b in heads]
        assert [x * along[0] + y * along[1] for x, y in ways] == pytest.approx([1, -1])


@pytest.mark.parametrize(
    ("names", "short"),
    [
        (["Northern depot", "South"], "Northern…"),
        (["Warehouse North", "Warehouse South"], "War…North"),
        (["Terminal-12-east", "Terminal-13-east"], "Te…2-east"),
        (["Long road 1 of the north", "Long road 2 of the north"], "Long road 1 of the north"),
    ],
)
def test_a_shortened_name_suits_no_other_node(names, short):
    made = abbreviated(names[0], names, lambda text: len(text) <= 9)
    assert made == short


def test_labels_from_nodes_with_similar_long_names_differ():
    names = {"v1": "郑州北编组站上行场", "v2": "郑州北编组站下行场"}
    network = naming.rename_variety(
        naming.with_node_names(case("ding-2014"), names), "II", "粮食作物"
    )
    drawing, timeline = Drawing(network, Style(), measure), whole_run(network, Options())
    frame = timeline.frame(timeline.traced_at(1))
    layers = (texts_layer(drawing, NodeRef(node.name), frame) for node in network.nodes)
    said = "\n".join("".join(s.text for s in shapes if isinstance(s, Text)) for shapes in layers)
    assert "上行场, +粮, 4)" in said and "下行场, +粮, 4)" in said
