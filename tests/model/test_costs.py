"""Costs and the amount: in the model, its edits, the .mvflow file and the working graph."""

from dataclasses import replace
from decimal import Decimal

import pytest

from mvflow_gui import InputError
from mvflow_gui.formats import native
from mvflow_gui.model import edits
from mvflow_gui.model.edits import fragments, naming, structure, varieties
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
