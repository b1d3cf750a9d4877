"""No text covers another or a node, judged from the shapes that are painted."""

from dataclasses import replace
from decimal import Decimal
from itertools import combinations

import pytest

from mvflow_gui import i18n
from mvflow_gui.figure.curves import crosses
from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.items import Layer
from mvflow_gui.figure.shapes import Box, Rect, Text, extent
from mvflow_gui.figure.style import Notation, Style, View
from mvflow_gui.lesson.gallery import EXAMPLES, example
from mvflow_gui.model.network import Edge, Network, Node, Role, Variety
from mvflow_gui.painting.fonts import measure
from mvflow_gui.solver.options import Options, Strategy
from tests.support import ANSWERS, case, whole_run

SMALLEST_TYPE = 13


def check_moment(drawing, frame, smallest=SMALLEST_TYPE):
    highlights = drawing.highlights(frame)
    items = [drawing.item(key, highlights) for key in drawing.item_keys()]
    bodies = [drawing.geometry.body(node) for node in range(len(drawing.network.nodes))]
    nodes = [rect for body in bodies for rect in (body.rect, *body.chips)]
    boxes = []
    for item in items:
        for shape in item.shapes.get(Layer.TEXTS, ()):
            is_mark = isinstance(shape, Box) and shape.radius == pytest.approx(shape.rect.width / 2)
            if isinstance(shape, Box) and not is_mark:
                boxes.append(shape.rect)
            elif isinstance(shape, Text):
                box = boxes[-1]
                assert box.left <= shape.x and shape.x + shape.width <= box.right, shape
                assert box.top < shape.y < box.bottom, shape
                assert shape.size >= round(smallest * 0.72), shape
    assert boxes or frame.marks().hidden
    for first, second in combinations(boxes, 2):
        assert not first.overlaps(second), frame.step
    for box in boxes:
        assert not any(box.overlaps(node) for node in nodes), frame.step
        assert Rect.union((box, drawing.bounds)) == drawing.bounds


def check_run(network, style, options=Options(), smallest=SMALLEST_TYPE):  # noqa: B008
    drawing, timeline = Drawing(network, style, measure), whole_run(network, options)
    for at in range(len(timeline)):
        check_moment(drawing, timeline.frame(at), smallest)


@pytest.mark.parametrize("language", i18n.LANGUAGES)
@pytest.mark.parametrize("name", EXAMPLES)
def test_nothing_is_covered_at_any_step_of_an_example(name, language):
    i18n.set_language(language)
    check_run(example(name), Style())


@pytest.mark.parametrize(
    "style",
    [Style(view=View.RESIDUAL), Style(text_scale=1.4), Style(notation=Notation.VECTOR)],
    ids=["residual", "large", "vector"],
)
@pytest.mark.parametrize("name", EXAMPLES)
def test_nor_in_other_styles_under_another_strategy(name, style):
    check_run(example(name), style, Options(Strategy.WIDEST, method="labelling"))


@pytest.mark.parametrize("name", ANSWERS)
def test_nor_in_the_cases(name):
    check_run(case(name), Style())


def test_eight_varieties_and_long_names_stay_readable():
    names = ["Chengdu north marshalling yard", "成都北编组站货运中心集装箱场", "W" * 200]
    varieties = ["anthracite", "antimony", "grain", "oil", "钢材", "timber", "containers", "cars"]
    network = Network(
        tuple(map(Variety, varieties)),
        (
            Node("x", Role.SOURCE, at=(0, 200)),
            *(Node(name, at=(330, 200 * row)) for row, name in enumerate(names)),
            Node("y", Role.SINK, at=(660, 200)),
        ),
        tuple(Edge(*ends, Decimal(120)) for name in names for ends in (("x", name), (name, "y"))),
    )
    check_run(network, Style(), smallest=15)
    chips = Drawing(network, Style(), measure).geometry.chip_texts
    assert len(set(chips)) == 8


def test_a_dragged_vector_stays_where_it_was_put():
    network = case("ding-2014")
    position = network.edge_index["x1", "y1"]
    edges = list(network.edges)
    edges[position] = replace(edges[position], label_at=0.2)
    drawing = Drawing(replace(network, edges=tuple(edges)), Style(), measure)
    wanted = drawing.geometry.curve(2 * position).at(0.2)
    assert drawing.placement.vector(2 * position).center == pytest.approx(wanted)


def line_of_three(*pairs):
    nodes = (
        Node("x", Role.SOURCE, at=(0, 0)),
        Node("v", at=(250, 0)),
        Node("y", Role.SINK, at=(500, 0)),
    )
    return Network((Variety("I"),), nodes, tuple(Edge(*pair, None) for pair in pairs))


def test_opposite_edges_curve_apart():
    geometry = Drawing(line_of_three("xv", "vx"), Style(), measure).geometry
    assert geometry.curve(0).at(0.5)[1] < -15 and geometry.curve(2).at(0.5)[1] > 15


def test_an_edge_goes_around_a_node_in_its_way():
    geometry = Drawing(line_of_three("xy"), Style(), measure).geometry
    assert not crosses(geometry.curve(0).points(), geometry.body(1).rect)


def test_nodes_on_one_spot_can_be_drawn():
    network = line_of_three("xv", "vx", "vy")
    network = replace(network, nodes=tuple(replace(node, at=(5, 5)) for node in network.nodes))
    drawing = Drawing(network, Style(), measure)
    assert all(extent(shape).overlaps(drawing.bounds) for shape in drawing.shapes(None))
