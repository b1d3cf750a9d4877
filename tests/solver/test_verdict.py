import subprocess
import sys
from dataclasses import replace
from decimal import Decimal

import pytest

from mvflow_gui import solve, steps
from mvflow_gui.errors import Cancelled
from mvflow_gui.formats.native import from_data, to_data
from mvflow_gui.methods import DEFAULT
from mvflow_gui.model.network import ScriptedChain, Stop
from mvflow_gui.solver import optimiser
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.highs import Reply
from mvflow_gui.solver.judge import judge
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.verdict import Doubt, Status
from tests.benchmarks.networks import random_network
from tests.solver import reference
from tests.solver.test_against_reference import check_chains
from tests.support import CASES, case


def judged(network, **arguments):
    method = DEFAULT.start(Graph(network), Options())
    list(method.rounds())
    return judge(method.flow, method.outcome, method.unlimited, **arguments)


def scaled(network, factor):
    edges = (replace(e, capacity=e.capacity and e.capacity * factor) for e in network.edges)
    return replace(network, edges=tuple(edges))


def test_the_paper_s_example():
    result = solve(case("ding-2014"))
    assert [chain["amount"] for chain in result["chains"]] == [4, 6, 4, 4, 3, 4]
    assert result["by_variety"] == {"I": 10, "II": 7, "III": 8}
    label = {"kind": "label", "node": "v1", "from": "v2", "sign": -1, "variety": "II", "amount": 3}
    assert label in steps(case("ding-2014"))


def test_a_script_that_is_not_valid_is_explained_and_dropped():
    script = (ScriptedChain("I", (Stop("x"), Stop("y"))),)
    run = list(steps(replace(case("ding-2014"), script=script)))
    assert run[1] == {"kind": "rejected", "position": 0, "fault": "no_edge"}
    assert (run[2]["strategy"], run[-1]["value"]) == ("breadth", 25)


def test_lean_floors_carry_only_what_is_lacking():
    def first(lean):
        return solve(case("infeasible"), lean_floors=lean)["chains"][0]["amount"]

    assert (first(False), first(True)) == (7, 5)


@pytest.mark.parametrize("name", ["stops-short", "floors-compete", "half-units"])
def test_chains_alone_claim_nothing_unproved(name):
    result = solve(case(name), chains_only=True)
    assert (result["status"], result["doubt"]) == ("stopped", "not_checked")
    assert all(chain["purpose"] != "exchange" for chain in result["chains"])


def swap():
    """I and II each fill the edge that the other one needs for its floor."""
    edges = [("x", "a", "I"), ("a", "y", "I"), ("x", "b", "II"), ("b", "y", "II")]
    return {
        "format": "mvflow",
        "version": 1,
        "varieties": [{"name": "I"}, {"name": "II"}],
        "nodes": [
            {"name": "x", "role": "source"},
            {"name": "a"},
            {"name": "b"},
            {"name": "y", "role": "sink"},
        ],
        "edges": [{"from": u, "to": v, "capacity": 1, "flow": {k: 1}} for u, v, k in edges],
        "constraints": [
            {"node": "b", "variety": "I", "min": 1},
            {"node": "a", "variety": "II", "min": 1},
        ],
    }


def test_parts_that_block_each_other_are_applied_together():
    result = solve(from_data(swap()))
    assert [chain.get("with_next") for chain in result["chains"]] == [True, None]
    assert (result["status"], result["value"]) == ("maximum", 2)
    check_chains(swap(), result)


@pytest.mark.parametrize("factor", ["999999", "1000001", "99999999999999", "99999999999.999999999"])
def test_one_unit_is_not_lost_among_large_numbers(factor):
    """Three varieties share a triangle: residual of an odd number of units cannot be had."""
    network = scaled(case("half-units"), Decimal(factor))
    result, units = solve(network), network.unit.count(Decimal(factor))
    assert result["status"] == "maximum"
    assert network.unit.count(Decimal(result["value"])) == 3 * units // 2
    assert result["divisible_value"] == Decimal(factor) * Decimal("1.5")


@pytest.mark.parametrize("seed", range(30))
def test_large_capacities_keep_the_optimum(seed):
    """At 720720 times the capacities, the divisible optimum is whole."""
    network, factor = random_network(14, 3, seed), 720720 * 10**7
    expected = reference.optimum(to_data(network), whole=False) * factor
    result = solve(scaled(network, factor))
    assert (result["status"], result["value"]) == ("maximum", expected)


def test_a_shortfall_of_one_unit_is_found_beside_a_huge_flow():
    data = to_data(scaled(case("stops-short"), Decimal("2e-10")))
    data["edges"].append({"from": "x", "to": "y", "capacity": 10**15})
    result = solve(from_data(data))
    assert result["value"] - result["method_value"] == Decimal("1e-9")
    assert result["status"] == "maximum"


def test_without_time_nothing_is_claimed():
    verdict = judged(case("stops-short"), time_limit=0)
    assert (verdict.status, verdict.value, verdict.doubt) == (Status.STOPPED, 5, Doubt.TIME_LIMIT)


@pytest.mark.parametrize("name", ["stops-short", "half-units", "floors-compete", "infeasible"])
@pytest.mark.parametrize("calls", range(0, 24, 2))
def test_a_cancellation_at_any_moment_leaves_a_true_verdict(name, calls):
    left = iter(range(calls))

    def progress(_done, _total):
        if next(left, None) is None:
            raise Cancelled

    verdict, whole = judged(case(name), progress=progress), judged(case(name))
    if verdict.status is Status.STOPPED:
        assert verdict.doubt is Doubt.CANCELLED
    else:
        assert (verdict.status, verdict.value) == (whole.status, whole.value)
        assert set(verdict.conflict) >= set(whole.conflict)


def test_an_answer_that_fails_the_exact_check_proves_nothing(monkeypatch):
    def lying(program, _whole, _clock):
        return Reply([7.0] * len(program.columns), optimal=True)

    monkeypatch.setattr(optimiser, "run_highs", lying)
    verdict = judged(case("stops-short"))
    assert (verdict.status, verdict.doubt) == (Status.STOPPED, Doubt.CHECK_FAILED)
    assert not verdict.exchange


@pytest.mark.parametrize(("name", "loaded"), [("ding-2014", []), ("half-units", ["highspy"])])
def test_solving_loads_only_what_it_needs(name, loaded):
    program = (
        "import sys; from mvflow_gui.cli import main; main(sys.argv[1:]);"
        "print([m for m in ('highspy', 'PySide6', 'networkx') if m in sys.modules])"
    )
    command = [sys.executable, "-c", program, "solve", CASES / f"{name}.mvflow"]
    assert subprocess.check_output(command, encoding="utf-8").splitlines()[-1] == str(loaded)
