"""Two-way edges in files. test_round_trips.py takes them through every writer."""

import networkx as nx
import pytest

from mvflow_gui import InputError, from_networkx, to_networkx
from mvflow_gui.formats.native import from_data, to_data
from mvflow_gui.model.problems import blocking_problems
from tests.formats.helpers import capacities, read, told, workbook
from tests.solver.test_two_way import drawn


def test_only_a_two_way_edge_makes_the_file_version_2():
    assert [to_data(from_data(drawn(e)))["version"] for e in ("x>y:1", "x-y:1")] == [1, 2]


@pytest.mark.parametrize("edges", ["x-y:1 y>x:1", "y>x:1 x-y:1", "x-y:1 y-x:1", "x-y:1 x>y:1"])
def test_no_other_edge_may_join_the_same_nodes(edges):
    with pytest.raises(InputError, match=r"edge 2.*no other edge may join"):
        from_data(drawn(edges))


def test_back_flow_needs_a_two_way_edge():
    data = drawn("x>y:1")
    data["edges"][0]["back_flow"] = {"I": 1}
    with pytest.raises(InputError, match="needs “two_way”"):
        from_data(data)


def test_both_directions_of_an_initial_flow_count_against_the_capacity():
    data = drawn("x-y:4")
    data["edges"][0] |= {"flow": {"I": 3}, "back_flow": {"I": 2}}
    assert [problem.text for problem in blocking_problems(from_data(data))] == [
        "The initial flow on (x, y) is 5, above its capacity of 4."
    ]


MIXED = [["from", "to", "capacity", "two-way"], ["s", "t", 5, "yes"], ["s", "t", 3, "no"]]


def test_an_undirected_edge_beside_a_one_way_edge_is_exact_or_refused():
    found = read(workbook(Edges=MIXED))
    assert capacities(found) == {("s", "t"): "8", ("t", "s"): "5"}
    assert told(found, "two opposite edges") and not found.network.two_way_edges
    with pytest.raises(InputError, match="both a two-way and a one-way edge"):
        read(workbook(Edges=MIXED, Varieties=[["variety"], ["I"], ["II"]]))


def test_networkx_sees_both_directions_and_may_not_make_them_differ():
    graph = to_networkx(from_data(drawn("x>b:9 a-b:4 a>y:9")))
    assert nx.maximum_flow_value(graph, "x", "y") == 4
    graph.edges["b", "a"]["capacity"] = 5
    with pytest.raises(InputError, match="same capacity"):
        from_networkx(graph)
    graph.remove_edge("b", "a")
    assert not from_networkx(graph).two_way_edges
