"""The figure's geometry over the gallery and generated networks, in both languages."""

from dataclasses import replace
from decimal import Decimal
from functools import cache

import pytest

from mvflow_gui import i18n
from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.fitting import fit
from mvflow_gui.figure.items import Layer
from mvflow_gui.figure.layout import layered
from mvflow_gui.figure.panes import arrange, pane_styles
from mvflow_gui.figure.shapes import Box, Rect, Text
from mvflow_gui.figure.style import Style, View
from mvflow_gui.lesson.gallery import EXAMPLES, example
from mvflow_gui.methods import METHODS
from mvflow_gui.model.network import Edge, Network, Node, Role, Variety
from mvflow_gui.painting.fonts import measure
from mvflow_gui.solver.options import Options
from tests.benchmarks.networks import grid, random_network
from tests.figure.legibility import Moment, telling_frames
from tests.support import whole_run

#: The canvas in Present, at 1024×768 and 1920×1080, with the least type size in pixels.
SCREENS = {(998, 599): 14, (1894, 860): 20}
PROJECTOR = (998, 599)
LEAST_SHARE = 0.6  # of the canvas's area, within the rectangle about the nodes and their texts

NAMES = {
    "en": ("Zhengzhou North yard", "Datong mine", "Lianyungang East", "Hub", "Huaneng power plant"),
    "zh": ("郑州北编组站", "大同煤矿", "连云港东站", "石家庄", "松嫩平原粮库"),
}
GOODS = {
    "en": ("steam coal", "grain", "steel", "oil", "timber", "cars", "ore", "cement"),
    "zh": ("动力煤炭", "粮食作物", "钢材", "石油", "木材", "汽车", "矿石", "水泥"),
}


def with_real_names(network, language):
    inner = [node.name for node in network.nodes[1:-1]]
    names = {old: f"{NAMES[language][at % 5]}{at // 5 or ''}" for at, old in enumerate(inner)}
    names |= {"x": "x", "y": "y"}
    goods = dict(zip(network.variety_index, GOODS[language], strict=False))
    nodes = (
        replace(n, name=names[n.name], admits=n.admits and frozenset(map(goods.get, n.admits)))
        for n in network.nodes
    )
    edges = (replace(e, tail=names[e.tail], head=names[e.head]) for e in network.edges)
    return Network(tuple(map(Variety, goods.values())), tuple(nodes), tuple(edges))


@cache
def frames_of(network):
    return telling_frames(whole_run(network, Options()), most=6)


def moments(network, space, style=Style(), side_by_side=False):  # noqa: B008
    _grid, fitted = arrange(network, pane_styles(network, style, side_by_side), measure, space)
    return fitted, [Moment(d, frame) for d in fitted.drawings for frame in frames_of(network)]


def faults_of(found):
    return {fault for moment in found for fault in moment.faults()}


def share_used(fitted, found):
    inked = Rect.union(moment.inked() for moment in found)
    return inked.width * inked.height * fitted.scale**2 / (fitted.space[0] * fitted.space[1])


@pytest.mark.parametrize("language", i18n.LANGUAGES)
@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_fills_the_screen_and_can_be_read(name, language):
    i18n.set_language(language)
    network = example(name)
    for space, least in SCREENS.items():
        fitted, found = moments(network, space)
        assert not faults_of(found)
        assert fitted.scale * min(moment.least_type() for moment in found) >= least
        assert share_used(fitted, found) >= LEAST_SHARE


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_is_clear_in_the_other_views(name):
    network = example(name)
    assert not faults_of(moments(network, PROJECTOR, side_by_side=True)[1])
    for view in (View.RESIDUAL, View.VARIETIES)[: len(network.varieties)]:
        assert not faults_of(moments(network, PROJECTOR, Style(view=view))[1])


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_is_clear_by_levels_in_each_method_that_has_them(name):
    network = example(name)
    for method in METHODS.values():
        if method.levels_title and not method.objection(network):
            fitted = fit(
                network,
                [Style(view=View.LEVELS, levels_across=method.levels_across)],
                measure,
                PROJECTOR,
            )
            frames = telling_frames(whole_run(network, Options(method=method.name)), most=8)
            assert not faults_of(Moment(fitted.drawings[0], frame) for frame in frames)


@pytest.mark.parametrize("language", i18n.LANGUAGES)
@pytest.mark.parametrize(("size", "varieties"), [(8, 1), (10, 2), (12, 3), (14, 4), (20, 7)])
def test_a_generated_network_with_real_names_is_clear(size, varieties, language):
    i18n.set_language(language)
    network = layered(with_real_names(random_network(size, varieties, seed=size), language))
    fitted, found = moments(network, PROJECTOR)
    assert not faults_of(found)
    assert share_used(fitted, found) >= LEAST_SHARE


def test_zoomed_in_on_a_large_grid_no_texts_overlap():
    network = grid(12)
    (drawing,) = fit(network, [Style()], measure, PROJECTOR).drawings
    assert not drawing.geometry.few
    seen = {1 + 12 * row + column for row in range(4, 8) for column in range(4, 8)}
    paths = [path for path in drawing.geometry.paths if drawing.geometry.ends(path)[0] in seen]
    timeline = whole_run(network, Options())
    frames = (timeline.frame(at) for at in range(400))
    frame = max(frames, key=lambda frame: len(frame.marks().nodes))
    moment = Moment(drawing, frame, [*paths, *(~node for node in seen)])
    assert len(moment.text_boxes) > len(paths)
    assert not [*moment.overlaps(), *moment.hidden_arrowheads(), *moment.strays()]


@pytest.mark.parametrize(
    "name",
    ["郑州北编组站货运中心集装箱场", "Chengdu north marshalling yard", "W" * 200, "a-b_c/d" * 9],
)
def test_a_long_name_is_shown_whole_within_its_node(name):
    drawing = Drawing(Network((Variety("I"),), (Node(name, at=(0, 0)),)), Style(), measure)
    shapes = drawing.item(~0, drawing.highlights(None)).shapes[Layer.NODES]
    (body,), texts = ([s for s in shapes if isinstance(s, kind)] for kind in (Box, Text))
    assert "".join(text.text for text in texts).replace(" ", "") == name.replace(" ", "")
    for text in texts:
        assert body.rect.contains((text.x, text.y - 0.8 * text.size))
        assert body.rect.contains((text.x + text.width, text.y))


@pytest.mark.parametrize("varieties", [2, 3, 8, 16])
def test_chips_cover_no_arrowhead_from_any_side(varieties):
    goods = tuple(Variety(f"货{number}") for number in range(varieties))
    for step in range(-12, 13):
        nodes = (Node("x", Role.SOURCE, at=(45.0 * step, 250.0)), Node("v", at=(0.0, 0.0)))
        drawing = Drawing(Network(goods, nodes, (Edge("x", "v", Decimal(5)),)), Style(), measure)
        moment = Moment(drawing, None)
        assert len(moment.chips) == varieties and not list(moment.hidden_arrowheads())


def test_the_checks_find_the_faults_of_a_squeezed_drawing():
    network = example("ding-2014")
    drawing = Drawing(network, Style(stretch=(0.16, 0.3)), measure)
    faults = " ".join(faults_of(Moment(drawing, frame) for frame in frames_of(network)))
    assert "hides the arrowhead" in faults
    drawing.placement.rects.update(dict.fromkeys(drawing.placement.rects, Rect(0, 0, 150, 30)))
    assert any("overlaps" in fault for fault in Moment(drawing, None).overlaps())
