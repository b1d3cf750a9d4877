from collections import Counter
from decimal import Decimal

import networkx
import pytest

from mvflow_gui import solve, to_networkx
from mvflow_gui.formats.native import from_data, to_data
from tests.benchmarks.networks import random_network
from tests.solver import reference
from tests.solver.samples import wild
from tests.support import ANSWERS, case

STRATEGIES = ("breadth", "depth", "widest")


def check_chains(data, result):
    """Each chain is a walk, keeps the flow feasible and met floors met, and they give the flow."""
    flow = Counter()
    for edge in data["edges"]:
        for pair, key in zip(reference.ways(edge), ("flow", "back_flow"), strict=False):
            flow.update({(k, pair): amount for k, amount in edge.get(key, {}).items()})
    unmet = reference.unmet_floors(data, flow)
    for chain in result["chains"]:
        walked = [(u, v)[::sign] for u, v, sign in chain["edges"]]
        assert [way[1] for way in walked[:-1]] == [way[0] for way in walked[1:]]
        assert chain["amount"] > 0
        for u, v, sign in chain["edges"]:
            flow[chain["variety"], (u, v)] += sign * chain["amount"]
        if not chain.get("with_next"):
            assert list(reference.faults(data, flow)) == []
            assert reference.unmet_floors(data, flow) <= unmet
            unmet = reference.unmet_floors(data, flow)
    for edge in result["edges"]:
        assert all(flow[k, (edge["from"], edge["to"])] == a for k, a in edge["flow"].items())
    if result["status"] == "maximum":
        assert not unmet
        assert reference.value(data, flow) == result["value"] == sum(result["by_variety"].values())
    if result["cut_terms"] is not None:
        assert sum(term["amount"] for term in result["cut_terms"]) == result["value"]


def keeping(data, positions):
    return data | {"constraints": [data["constraints"][position] for position in positions]}


def check_conflict(data, result, best):
    members = result["conflict"]
    assert result["conflict_is_minimal"]
    assert best(keeping(data, members)) is None
    for spared in members:
        assert best(keeping(data, [member for member in members if member != spared])) is not None
    for reach in result["reach"]:
        rest = keeping(data, [member for member in members if member != reach["constraint"]])
        own = {k: v for k, v in data["constraints"][reach["constraint"]].items() if k != "min"}
        rest["constraints"].append(own)
        assert reach["most"] == reference.optimum(rest, objective=own)


def check(data, best, strategies=STRATEGIES):
    expected = best(data)
    for strategy in strategies:
        result = solve(from_data(data), strategy, lean_floors=len(data["edges"]) % 2 == 0)
        check_chains(data, result)
        if expected is None:
            assert result["status"] == "infeasible"
            check_conflict(data, result, best)
        elif expected > 5000:  # the reference stands 10,000 in for ∞
            assert result["status"] == "unbounded"
        else:
            assert (result["status"], result["value"]) == ("maximum", expected)
            divisible = float(reference.optimum(data, whole=False))
            assert float(result["divisible_value"]) == pytest.approx(divisible)
    return result


@pytest.mark.parametrize("strategy", ("script", *STRATEGIES))
@pytest.mark.parametrize("name", ANSWERS)
def test_known_answers(name, strategy):
    result, answer = solve(case(name), strategy), ANSWERS[name]
    assert result["status"] == answer["status"]
    for key in ("value", "divisible_value"):
        assert result[key] == (Decimal(answer[key]) if answer[key] else None)
    check_chains(to_data(case(name)), result)


@pytest.mark.parametrize("seed", range(100))
def test_tiny_networks_agree_with_brute_force(seed):
    check(wild(seed, nodes=4, edges=7, varieties=2, largest=2), reference.brute_force)


@pytest.mark.parametrize("seed", range(150))
def test_awkward_networks_agree_with_another_model(seed):
    check(wild(seed, nodes=7, edges=26, unlimited=0.4 * (seed % 4 == 0)), reference.optimum)


def test_classroom_networks_agree_with_another_model():
    networks = (random_network(12, 2, seed, 4 * (seed % 2 == 0)) for seed in range(60))
    results = [check(to_data(network), reference.optimum) for network in networks]
    mended = [r for r in results if any(c["purpose"] == "exchange" for c in r["chains"])]
    assert any(result["method_value"] is None for result in mended)
    assert any(result["method_value"] is not None for result in mended)
    assert any(result["status"] == "infeasible" for result in results)


@pytest.mark.parametrize("strategy", STRATEGIES)
@pytest.mark.parametrize("seed", range(25))
def test_one_variety_agrees_with_networkx(seed, strategy):
    data = wild(seed, nodes=15, edges=70, varieties=1, largest=50, constraints=0)
    for node in data["nodes"]:
        del node["admits"]
    graph, result = to_networkx(from_data(data)), solve(from_data(data), strategy)
    assert result["value"] == result["method_value"] == networkx.maximum_flow_value(graph, "x", "y")
    assert sum(graph.edges[pair]["capacity"] for pair in result["cut"]) == result["value"]
    graph.remove_edges_from(result["cut"])
    assert not networkx.has_path(graph, "x", "y")
