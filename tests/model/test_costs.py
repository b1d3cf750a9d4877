"""Costs and the amount: in the model, its edits, the .mvflow file and the working graph."""

from dataclasses import replace
from decimal import Decimal

import pytest

from mvflow_gui import InputError
from mvflow_gui.figure.vectors import VectorWriter
from mvflow_gui.formats import native
from mvflow_gui.lesson.conventions import Notation
from mvflow_gui.lesson.explanations import explain_edge
from mvflow_gui.lesson.text import plain
from mvflow_gui.model import edits
from mvflow_gui.model.edits import fragments, naming, structure, typed, varieties
from mvflow_gui.model.edits.costs import set_amount, set_cost
from mvflow_gui.solver.graph import Graph
from tests.support import case

PLAIN = case("ding-2014")
FIRST, SECOND = (edge.ref for edge in PLAIN.edges[:2])


def numbers(text):
    return [Decimal(part) for part in text.split()]


COSTED = set_cost(set_cost(PLAIN, [FIRST], numbers("-1.25")), [SECOND], numbers("2 0 3"))


def test_costs_are_whole_numbers_of_their_own_unit():
    graph = Graph(set_amount(COSTED, Decimal(7)))
    assert COSTED.has_costs and not PLAIN.has_costs
    assert (graph.unit.places, graph.cost_unit.places, graph.amount) == (0, 2, 7)
    assert [costs[:3] for costs in graph.costs] == [[-125, 200, 0], [-125, 0, 0], [-125, 300, 0]]
    assert len(graph.costs[0]) == graph.arc_count


def test_the_file_keeps_costs_and_the_amount_in_version_2():
    for network in (COSTED, set_amount(PLAIN, Decimal(0)), set_cost(PLAIN, [FIRST], numbers("0"))):
        assert native.loads(native.dumps(network)) == network
        assert native.to_data(network)["version"] == 2
    assert native.to_data(COSTED)["edges"][1]["cost"] == {"I": 2, "III": 3}


@pytest.mark.parametrize("cost", ["3", [1], {"IV": 1}, {"I": None}, -(10**16), True])
def test_a_bad_cost_in_a_file_is_refused_with_its_place(cost):
    data = native.to_data(PLAIN)
    data["edges"][0]["cost"] = cost
    with pytest.raises(InputError, match="edge 1"):
        native.from_data(data)


def test_costs_follow_their_varieties():
    renamed = naming.rename_variety(COSTED, "III", "Coal")
    assert renamed.edge(SECOND).cost_of("Coal") == 3
    assert varieties.remove_variety(renamed, "I").edge(SECOND).cost == (("Coal", 3),)
    pasted = fragments.paste(edits.blank(), fragments.fragment(renamed, [SECOND]))
    assert pasted.edges[0].cost_of("Coal") == 3 and "Coal" in pasted.variety_index


def test_a_two_way_edge_takes_no_cost_by_any_road():
    data = native.to_data(COSTED)
    data["edges"][0]["two_way"] = True
    both = replace(COSTED.edges[0], two_way=True)
    for attempt in (
        lambda: structure.set_two_way(COSTED, [FIRST], True),
        lambda: set_cost(structure.set_two_way(PLAIN, [FIRST], True), [FIRST], numbers("1")),
        lambda: native.from_data(data),
        lambda: Graph(replace(COSTED, edges=(both, *COSTED.edges[1:]))),
    ):
        with pytest.raises(InputError, match="Use two opposite edges"):
            attempt()


@pytest.mark.parametrize(
    ("text", "position", "written"),
    [
        ("8 b=4", None, "8 b=4"),
        ("8（2，0，1）＠ -1.5", None, "8 (2, 0, 1) b=-1.5"),
        ("b = (1, 0, 3)", None, "5 b=1, 0, 3"),
        ("inf ¥2 2 2", None, "∞ b=2"),
        ("7", None, "7 b=9"),
        ("b=", None, "5"),
        ("(4, 8)", 0, "8 b=4"),
        ("(8, 4) (1, 0, 0)", 1, "8 (1, 0, 0) b=4"),
        ("((1, 2, 3), 8)", 0, "8 b=1, 2, 3"),
    ],
)
def test_a_cost_is_typed_beside_the_capacity(text, position, written):
    before = typed.with_vector(PLAIN, [FIRST], "5 b9")
    after = typed.with_vector(before, [FIRST], text, position)
    assert typed.vector_text(after, after.edge(FIRST)) == written
    assert typed.with_vector(after, [FIRST], written) == after


@pytest.mark.parametrize("text", ["8 b=1, 2", "8 b=inf", "b=0.0000000001", "b=1 b=2"])
def test_a_mistyped_cost_is_refused(text):
    with pytest.raises(InputError):
        typed.with_vector(PLAIN, [FIRST], text)


@pytest.mark.parametrize(
    ("notation", "first", "second", "free"),
    [
        ("pair", "[9, (2, 0, 1)] b = −1.25", "[9, (2, 0, 1)] b = (2, 0, 3)", "[9, (2, 0, 1)]"),
        ("cost-first", "(−1.25, 9) (2, 0, 1)", "((2, 0, 3), 9) (2, 0, 1)", "(0, 9) (2, 0, 1)"),
        ("cost-second", "(9, −1.25) (2, 0, 1)", "(9, (2, 0, 3)) (2, 0, 1)", "(9, 0) (2, 0, 1)"),
    ],
)
def test_costs_are_written_in_the_notation(notation, first, second, free):
    writer = VectorWriter(COSTED, Notation(notation))
    written = [writer.lines(9, [2, 0, 1], (), (1, 0), edge.cost) for edge in COSTED.edges[:3]]
    assert [" ".join(map(plain, lines)) for lines in written] == [first, second, free]


def test_an_edge_explains_what_its_flow_costs():
    told = plain(explain_edge(COSTED, 1, [2, 0, 1], (), True))
    assert "2 for I, 0 for II and 3 for III" in told and "2 × 2 + 3 × 1 = 7" in told
    assert "(−1.25) × 2 = −2.5" in plain(explain_edge(COSTED, 0, [0, 2, 0], (), True))
    assert "cost" not in plain(explain_edge(PLAIN, 0, [0, 2, 0], (), True))
