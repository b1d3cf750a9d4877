"""The canvas and every exported picture say what is true at their step."""

import json
import re
from math import dist

import pytest
from PIL import Image, ImageSequence

from tests.meaning import inner, media
from tests.meaning.inner import PRINT, SCREEN
from tests.meaning.picture import Picture, commonest_color, has_color, phrases_of
from tests.meaning.truth import (
    ADMITS,
    BOUNDS,
    CAPACITIES,
    CHAINS,
    CUT,
    FINAL,
    LESSON,
    MOMENTS,
    PICTURED,
    PLACES,
    SOURCE_SIDE,
    VARIETIES,
    bounded_amounts,
    edge_of,
    squeezed,
)

WITH_TEXT = ["canvas", "svg", "tikz", "slides", "web"]
in_every_medium = pytest.mark.parametrize("pictures", [*WITH_TEXT, "png", "gif"], indirect=True)
with_text = pytest.mark.parametrize("pictures", WITH_TEXT, indirect=True)

VECTOR, LABEL, BOUND = r"\[.*\]", r"\(\w,[-+−]I+,\S+\)", r".*[≥≤].*"
_made = {}


def canvas_picture(window):
    canvas = inner.canvas_of(window)
    image = media.pillow_image(canvas.grab().toImage())
    return Picture(image, SCREEN, phrases_of(inner.canvas_words(canvas)))


@pytest.fixture
def pictures(request, qapp, tmp_path):
    """For each kind of step in PICTURED: its picture in one medium, and what is true then."""
    medium, steps = request.param, PICTURED.values()
    if medium not in _made:
        if medium == "canvas":
            made = map(canvas_picture, request.getfixturevalue("stepping")(steps))
        elif medium == "web":
            seen = request.getfixturevalue("web_page")
            made = (media.svg_picture(seen[at]["svg"].encode()) for at in steps)
        else:
            made = getattr(media, medium)(tmp_path)
        pairs = zip(made, (MOMENTS[at] for at in steps), strict=True)
        _made[medium] = dict(zip(PICTURED, pairs, strict=True))
    return _made[medium]


def numbers(text):
    return [int(number) for number in re.findall(r"-?\d+", text.replace("−", "-"))]


def vectors(picture, pattern=VECTOR):
    return {edge: numbers(text) for edge, text in picture.texts(pattern, CAPACITIES).items()}


def true_vectors(moment):
    return {edge: [capacity, *moment.flows[edge]] for edge, capacity in CAPACITIES.items()}


def arrows(picture):
    return {edge: picture.arrow_along(edge, picture.theme.muted) for edge in CAPACITIES}


@in_every_medium
def test_arrowheads_point_from_tail_to_head(pictures):
    for kind in ("start", "adjust", "end"):
        assert arrows(pictures[kind][0]) == dict.fromkeys(CAPACITIES, 1), kind


@in_every_medium
def test_an_edge_has_the_colours_of_what_it_carries_and_grey_while_it_has_room(pictures):
    for kind, (picture, moment) in pictures.items():
        for edge, amounts in moment.flows.items():
            widths = [picture.width_of(edge, color, tolerance=30) for color in SCREEN.varieties[:2]]
            assert [width > 0 for width in widths] == [f > 0 for f in amounts], (kind, edge)
    picture, moment = pictures["refusal"]
    with_room = {edge for edge, flow in moment.flows.items() if sum(flow) < CAPACITIES[edge]}
    assert {edge for edge in CAPACITIES if picture.width_of(edge, SCREEN.pipe, 5)} == with_room
    full, partly = (picture.width_of(edge, SCREEN.varieties[1]) for edge in ("ac", "cy"))
    assert full > 1.5 * partly


@in_every_medium
def test_just_the_edges_walked_are_lit_and_a_backward_one_differs(pictures):
    for kind in ("start", "label", "trace", "adjust"):
        picture, moment = pictures[kind]
        lit = dict.fromkeys(picture.edges_in(SCREEN.highlight), 1)
        assert lit | dict.fromkeys(picture.edges_in(SCREEN.backward), -1) == moment.walked, kind


@in_every_medium
def test_the_arrow_beside_a_backward_edge_points_against_it(pictures):
    assert pictures["adjust"][0].arrow_along(("a", "b"), SCREEN.ink, half_width=30) == -1


@in_every_medium
def test_the_refused_edge_is_crossed(pictures):
    picture, moment = pictures["refusal"]
    assert picture.edges_with(SCREEN.bad) == {edge_of(moment.step)}


@in_every_medium
def test_the_source_side_is_shaded_and_the_cut_is_marked_at_the_end(pictures):
    picture = pictures["end"][0]
    assert picture.shaded_nodes() == SOURCE_SIDE
    assert picture.edges_in(SCREEN.highlight) == picture.edges_with(SCREEN.bad) == CUT
    assert pictures["adjust"][0].shaded_nodes() == set()


@in_every_medium
def test_a_floor_is_ticked_once_it_is_met(pictures):
    assert not pictures["start"][0].shows(SCREEN.good) and pictures["start"][0].shows(SCREEN.bad)
    assert pictures["adjust"][0].shows(SCREEN.good) and not pictures["adjust"][0].shows(SCREEN.bad)


@with_text
def test_each_vector_gives_the_capacity_then_each_variety(pictures):
    for kind, (picture, moment) in pictures.items():
        expected = true_vectors(moment)
        if kind == "trace":  # the change to come follows the entry of II
            for edge, sign in moment.walked.items():
                expected[edge].append(sign * moment.step["chains"][0]["amount"])
        assert vectors(picture) == expected, kind


@with_text
def test_each_label_stands_at_its_node(pictures):
    for kind in ("start", "label", "trace", "adjust", "refusal"):
        picture, moment = pictures[kind]
        assert picture.texts(LABEL, PLACES) == moment.labels, kind


@with_text
def test_names_floors_and_ceilings_are_as_in_the_file(pictures):
    picture = pictures["start"][0]
    assert picture.texts("[a-z]", PLACES) == {name: name for name in PLACES}
    assert picture.texts(BOUND, CAPACITIES) == BOUNDS
    chips = picture.texts("I+", PLACES, reach=70)
    assert all(chips[node] == "".join(ADMITS[node]) for node in "abc")


@in_every_medium
def test_a_labelled_node_is_ringed_in_the_colour_of_the_search(pictures):
    picture = pictures["trace"][0]  # of II, which has labelled c; I never reaches c
    around = picture.patch(PLACES["c"], 32)[:40]  # without the chips below it
    assert [has_color(around, color).sum() > 50 for color in SCREEN.varieties[:2]] == [False, True]


@with_text
def test_a_chip_has_the_colour_of_its_variety(pictures):
    picture = pictures["start"][0]
    chips = [(point, text) for point, text in picture.phrases if text in VARIETIES]
    chips = [(point, text) for point, text in chips if dist(point, PLACES["c"]) < 70]
    ((point, text),) = chips
    assert has_color(picture.patch(point, 8), SCREEN.varieties[VARIETIES.index(text)]).sum() > 40


def test_flow_runs_along_a_chain_from_the_source_and_against_a_backward_edge(qapp, tmp_path):
    steps = ("--first", PICTURED["trace"], "--last", PICTURED["adjust"])
    seen = []
    with Image.open(media.exported(tmp_path / "a.gif", *steps, "--between", 8)) as animation:
        for frame in ImageSequence.Iterator(animation):
            picture = Picture(frame, SCREEN)
            shares = {edge: picture.disc_along(edge, SCREEN.varieties[1]) for edge in CAPACITIES}
            seen += [(edge, share) for edge, share in shares.items() if share is not None]
    walked = MOMENTS[PICTURED["adjust"]].walked
    progress = [(list(walked).index(edge), walked[edge] * share) for edge, share in seen]
    assert progress == sorted(progress) and len(progress) > len(walked)


def test_a_slide_lists_constraints_and_chains_and_lights_the_present_chain(qapp, tmp_path):
    document = json.loads(LESSON.read_text("utf-8"))
    for node in document["nodes"]:  # narrower, so that the lists fit beside it
        node["at"][0] *= 0.6
    (narrow := tmp_path / "narrow.mvflow").write_text(json.dumps(document))
    out = media.exported(tmp_path / "a.pdf", "--step", PICTURED["adjust"], network=narrow)
    text = squeezed(media.pdf_pages(out)[0])
    assert "".join(bounded_amounts(MOMENTS[PICTURED["adjust"]])) in text
    assert "".join("Q{}{}{}+{}".format(n, *chain) for n, chain in enumerate(CHAINS, 1)) in text
    picture = media.pdf_picture(out, 0, 130)
    grounds = {
        text: commonest_color(picture.patch(point, 12))
        for point, text in picture.phrases
        if re.fullmatch(r"\+\d", text)
    }
    assert [text for text, c in grounds.items() if not has_color(c, SCREEN.surface)] == ["+3"]


def test_a_variety_has_one_colour_in_its_numbers_labels_and_names(qapp, tmp_path):
    svg = media.exported(tmp_path / "a.svg", "--step", PICTURED["label"]).read_text("utf-8")
    first, second = (re.findall(f'fill="{c}"[^>]*>([^<\n]+)<', svg) for c in SCREEN.varieties[:2])
    flows = MOMENTS[PICTURED["label"]].flows.values()
    for k, texts in enumerate((first, second)):
        assert set(texts) == {VARIETIES[k], *(str(flow[k]) for flow in flows if flow[k])}


@pytest.mark.parametrize(("kind", "moment"), [("worksheet", MOMENTS[0]), ("key", FINAL)])
def test_the_printed_figure_is_the_problem_or_its_answer(qapp, tmp_path, kind, moment):
    picture = media.pdf_picture(media.exported(tmp_path / "a.pdf", "--format", kind), 0, 200, PRINT)
    assert arrows(picture) == dict.fromkeys(CAPACITIES, 1)
    assert vectors(picture, r"\[\d.*\]") == true_vectors(moment)
    assert picture.texts(BOUND, CAPACITIES) == BOUNDS
    assert picture.shaded_nodes() == (SOURCE_SIDE if kind == "key" else set())


def test_the_routes_on_an_edge_add_up_to_its_flow(qapp, tmp_path):
    picture = media.svg_picture(media.exported(tmp_path / "a.svg", "--view", "routes").read_bytes())
    texts = picture.texts(r"(\d+I+\+?)+", CAPACITIES)
    for edge, flow in FINAL.flows.items():
        terms = re.findall(r"(\d+)(I+)", texts[edge])
        assert tuple(sum(int(n) for n, name in terms if name == k) for k in VARIETIES) == flow


@pytest.mark.parametrize(
    ("variety", "rooms"),
    [
        # I must keep its floors, 2 on (x, b) and 1 on (b, y), and may not enter c.
        ("I", {"xa": "2", "xb": "34", "ab": "3", "by": "4"}),
        # II has 3 of its ceiling of 7 on (c, y).
        ("II", {"xa": "24", "xb": "34", "ab": "13", "ac": "3", "by": "4", "cy": "34"}),
    ],
)
def test_the_residual_network_shows_the_room_each_way(qapp, tmp_path, variety, rooms):
    out = media.exported(tmp_path / "a.svg", "--view", "residual", "--focus", variety)
    picture = media.svg_picture(out.read_bytes())
    texts = picture.texts(r"\d", CAPACITIES)
    assert {"".join(edge): "".join(sorted(text)) for edge, text in texts.items()} == rooms
    color = SCREEN.varieties[VARIETIES.index(variety)]
    assert picture.arrow_along(("b", "y"), color, half_width=30) == -1


@pytest.mark.parametrize(
    ("notation", "shown"), [("pair", "(9,7)"), ("fraction", "7/9"), ("vector", "[9,(7)]")]
)
def test_each_notation_for_one_variety_keeps_capacity_and_flow_apart(
    qapp, tmp_path, notation, shown
):
    network = media.one_variety(tmp_path, {("x", "b"): 7, ("b", "y"): 9})
    out = media.exported(tmp_path / "a.svg", "--notation", notation, network=network)
    assert (
        media.svg_picture(out.read_bytes()).texts(r"[\[(]?\d[,/].*", CAPACITIES)["b", "y"] == shown
    )
