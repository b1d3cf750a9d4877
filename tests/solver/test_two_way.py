"""Two-way edges, against a model that knows only that two directions share a capacity."""

from collections import Counter

import networkx
import pytest

from mvflow_gui import solve, steps
from mvflow_gui.formats.native import from_data
from tests.solver import proof_reference, reference, test_linear_program, test_sensitivity
from tests.solver.samples import wild, with_initial_flow, with_two_way_edges
from tests.solver.test_against_reference import STRATEGIES, check


def awkward(seed, **sizes):
    return with_two_way_edges(wild(seed, **sizes), seed)


def drawn(edges, constraints=(), admits=None, varieties=("I",)):
    """From words such as a>b:3 for an edge, and a-b:3 for a two-way edge."""
    listed = []
    for word in edges.split():
        ends, capacity = word.split(":")
        tail, head = ends.replace(">", "-").split("-")
        listed.append({"from": tail, "to": head, "capacity": int(capacity), "two_way": "-" in ends})
    names = dict.fromkeys(edge[end] for edge in listed for end in ("from", "to"))
    roles, admits = {"x": "source", "y": "sink"}, admits or {}
    return {
        "format": "mvflow",
        "version": 2,
        "varieties": [{"name": name} for name in varieties],
        "nodes": [
            {"name": n, "role": roles.get(n, "transit"), "admits": admits.get(n, [*varieties])}
            for n in names
        ],
        "edges": listed,
        "constraints": list(constraints),
    }


def floor(on, amount):
    place = {"node": on} if len(on) == 1 else {"edge": list(on)}
    return place | {"variety": "I", "min": amount}


#: I must go from a to b, and II from b to a.
CROSSING = drawn(
    "x>p:9 p>a:3 b>q:9 q>y:9 x>r:9 r>b:9 a>s:9 s>y:9 a-b:5",
    admits={"p": ["I"], "q": ["I"], "r": ["II"], "s": ["II"]},
    varieties=("I", "II"),
)


def test_varieties_that_go_opposite_ways_share_the_capacity():
    result = solve(from_data(CROSSING))
    assert (result["status"], result["value"]) == ("maximum", 5)
    assert result["edges"][-2:] == [
        {"from": "a", "to": "b", "flow": {"I": 3, "II": 0}},
        {"from": "b", "to": "a", "flow": {"I": 0, "II": 2}},
    ]
    assert [term["edge"] for term in result["proof"]["terms"]] == [["a", "b"]]


@pytest.mark.parametrize("strategy", STRATEGIES)
def test_a_search_takes_back_before_it_sends_the_other_way(strategy):
    data = drawn("x>a:1 a-b:9 b>y:1 x>b:7 a>y:7")
    for edge in data["edges"][:3]:
        edge["flow"] = {"I": 1}
    chains = solve(from_data(data), strategy)["chains"]
    assert [(c["edges"][1], c["amount"]) for c in chains] == [
        (["a", "b", -1], 1),
        (["b", "a", 1], 6),
    ]


def test_a_search_meets_a_two_way_edge_once():
    network = from_data(drawn("x-a:2 a-y:1"))
    tried = [(s["kind"], s["node"], s["sign"]) for s in steps(network) if s.get("from")]
    assert tried == [("label", "a", 1), ("label", "y", 1), ("label", "a", 1), ("refusal", "y", 1)]


@pytest.mark.parametrize("method", ["labelling", "push-relabel"])
@pytest.mark.parametrize(("capacity", "status"), [(3, "infeasible"), (4, "maximum")])
def test_a_floor_at_a_dead_end_needs_the_edge_both_ways(method, capacity, status):
    data = drawn(f"x>a:1 a>y:1 a-b:{capacity}", [floor("b", 2)])
    assert solve(from_data(data), method=method)["status"] == status


def test_a_floor_against_the_stream_costs_twice_its_amount():
    result = check(drawn("x>a:9 a-b:7 b>y:9", [floor("ba", 2)]), reference.optimum)
    assert result["value"] == 3
    assert [term["toll"] for term in result["proof"]["terms"]] == [1, 2]


def test_tiny_networks_agree_with_brute_force():
    for seed in range(25):
        check(awkward(seed, nodes=4, edges=5, varieties=2, largest=2), reference.brute_force)


def test_awkward_networks_agree_with_another_model_and_have_proofs():
    seen = Counter()
    for seed in range(50):
        data = awkward(seed, edges=13, constraints=4, unlimited=0.5 * (seed % 5 == 0))
        result = check(data, reference.optimum)
        seen[result["status"]] += 1
        if result["proof"]:
            assert proof_reference.holds(data, result["proof"]["terms"], result["value"])
        elif result["status"] != "unbounded":
            assert result["divisible_value"] is not None
    assert seen.keys() == {"maximum", "infeasible", "unbounded"}


def alone(seed):
    """One variety that every node admits, starting from a flow that ignores the floors."""
    data = awkward(seed, edges=13, varieties=1, constraints=5, unlimited=0.3 * (seed % 5 == 0))
    for node in data["nodes"]:
        del node["admits"]
    if seed % 2:
        return data
    ceilings = [{k: v for k, v in c.items() if k != "min"} for c in data["constraints"]]
    some = solve(from_data(data | {"constraints": ceilings}), "depth")
    return with_initial_flow(data, some)


def check_push_relabel(data):
    best = reference.optimum(data)
    has_floors = any(constraint.get("min") for constraint in data["constraints"])
    for strategy in ("fifo", "highest"):
        result = solve(from_data(data), strategy, method="push-relabel")
        if best is None or best > 5000:
            assert result["status"] == ("infeasible" if best is None else "unbounded")
            continue
        flow = {("K0", (e["from"], e["to"])): e["flow"]["K0"] for e in result["edges"]}
        assert not list(reference.faults(data, flow)) and not reference.unmet_floors(data, flow)
        assert (result["status"], result["value"]) == ("maximum", best)
        assert has_floors or result["method_value"] == best


def test_one_variety_agrees_with_another_model_by_either_method():
    for seed in range(30):
        data = alone(seed)
        check(data, reference.optimum, [STRATEGIES[seed % 3]])
        check_push_relabel(data)


@pytest.mark.parametrize("method", ["labelling", "push-relabel"])
def test_one_variety_without_constraints_is_the_undirected_maximum_flow(method):
    for seed in range(20):
        data = awkward(seed, nodes=12, edges=40, varieties=1, largest=50, constraints=0)
        graph = networkx.DiGraph()
        for node in data["nodes"]:
            del node["admits"]
            graph.add_node(node["name"])
        for edge, pair in reference.directions(data):
            graph.add_edge(*pair, capacity=edge["capacity"])
        result = solve(from_data(data), method=method)
        assert result["method_value"] == networkx.maximum_flow_value(graph, "x", "y")
        assert sum(graph.edges[pair]["capacity"] for pair in result["cut"]) == result["value"]


def test_sensitivity_agrees_with_solving_each_change_afresh():
    for seed in range(8):
        test_sensitivity.check(awkward(seed, nodes=5, edges=9, largest=4))


def test_the_written_program_has_the_same_optimum(tmp_path):
    for data in (CROSSING, *map(awkward, range(15))):
        test_linear_program.check(from_data(data), tmp_path)
