"""Both methods with costs against independent answers, and every step of their runs."""

import os
from collections import Counter
from itertools import pairwise

import pytest

from mvflow_gui import solve, steps
from mvflow_gui.formats.native import from_data
from mvflow_gui.lesson.practice import attempt_file
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.text import plain
from mvflow_gui.methods import METHODS
from mvflow_gui.solver.costs import total_cost
from mvflow_gui.solver.options import Options
from tests.methods.costs import cost_reference as costs
from tests.solver import reference
from tests.support import whole_run

SEEDS = int(os.environ.get("MVFLOW_SEEDS", "40"))
both = pytest.mark.parametrize("method", ["cheapest", "cycles"])


def samples(count):
    for seed in range(count):
        varieties, unlimited = (1, 3)[seed % 2], 0.7 * (seed % 5 == 0)
        yield (
            seed,
            costs.costed(seed, varieties, seed % 7 == 3, unlimited=unlimited, constraints=seed % 4),
        )


@both
def test_one_variety_agrees_with_networkx(method):
    for seed in range(0, 3 * SEEDS, 3):
        data = costs.costed(seed, 1, nodes=9, edges=28, constraints=0)
        result = solve(from_data(data), method=method, chains_only=True)
        assert result["status"] == "cheapest", seed
        assert (result["value"], result["cost"]) == costs.by_networkx(data), seed
        assert not list(costs.price_faults(data, result)), seed


def test_any_network_agrees_with_an_integer_program():
    seen = Counter()
    for seed, data in samples(3 * SEEDS):
        wanted = costs.answer(data)
        seen[wanted[0]] += 1
        for method in ("cheapest", "cycles"):
            result = solve(from_data(data), method=method)
            assert (result["status"], result["value"], result["cost"]) == wanted, (seed, method)
            flow = costs.flow_of(result)
            assert not list(reference.faults(data, flow))
            if wanted[0] == "cheapest":
                assert costs.total_cost(data, flow) == result["cost"]
                assert not reference.unmet_floors(data, flow)
                assert result["prices"] or result["divisible_cost"] < result["cost"], seed
            unchecked = solve(from_data(data), method=method, chains_only=True)
            claim = unchecked["status"], unchecked["value"], unchecked["cost"]
            assert claim[0] == "stopped" or claim == wanted, (seed, method)
    assert len(seen) == 3


@both
def test_the_prices_and_tolls_of_several_varieties_hold(method):
    seen = Counter()
    for seed in range(SEEDS):
        data = costs.costed(seed, 3, nodes=7, edges=22, constraints=0)
        result = solve(from_data(data), method=method)
        if result["prices"]:
            assert not list(costs.price_faults(data, result)), seed
            seen["tolls"] += bool(result["prices"]["tolls"])
            seen["too dear"] += result["method_cost"] > result["cost"]
    assert seen["tolls"] and seen["too dear"]


def test_the_cost_is_convex_in_the_amount():
    for seed in range(0, 3 * SEEDS, 3):
        network = from_data(costs.costed(seed, 1, nodes=9, edges=28, constraints=0))
        chains = solve(network, method="cheapest")["chains"]
        lengths = [chain["length"] for chain in chains if chain["purpose"] == "augment"]
        assert lengths == sorted(lengths)
        assert all(chain["length"] < 0 for chain in chains if chain["purpose"] == "save")


def test_loops_come_by_least_mean():
    for seed in range(0, 3 * SEEDS, 3):
        network = from_data(costs.costed(seed, 1, nodes=9, edges=28, constraints=0))
        loops = [c for c in solve(network, method="cycles")["chains"] if c["purpose"] == "save"]
        means = [loop["length"] / len(loop["edges"]) for loop in loops]
        assert all(first <= second for first, second in pairwise(means)), seed


@pytest.mark.parametrize(
    "options",
    [Options(method="cheapest"), Options("result", method="cheapest"), Options(method="cycles")],
    ids=["labels", "result", "cycles"],
)
def test_every_step_can_be_told_and_shown_in_any_order(options):
    for seed, data in samples(SEEDS):
        network = from_data(data)
        timeline, method = whole_run(network, options), METHODS[options.method]
        records = list(steps(network, options.strategy, method=options.method))
        assert len(records) == len(timeline), seed
        for at in reversed(range(len(timeline))):
            frame = timeline.frame(at)
            assert plain(frame.narration().headline) and frame.marks(0.5)
            assert method.outline(timeline.graph)[method.outline_line(frame)]
            if table := frame.table(True):
                assert all(table.row(row) for row in range(table.row_count))
            if at:
                assert frame.cost_curve()[-1] == (frame.flow.value, total_cost(frame.flow))


@both
def test_good_moves_reach_the_right_verdict_and_survive_saving(method):
    for seed, data in samples(SEEDS):
        attempt = Attempt(network := from_data(data), METHODS[method], "chains")
        while not attempt.done:
            assert plain(attempt.rules.form(attempt.state).question())
            attempt.help()
            assert len(attempt.log) < 1000 and not attempt.log[-1].mistake, seed
        run = attempt.rules.finished_run(attempt.state)
        verdict, result = run.verdict(10), solve(network, method=method)
        assert verdict.status == result["status"], seed
        assert result["cost"] in (None, verdict.cost.total)
        assert attempt_file.loads(attempt_file.dumps(attempt), METHODS).done
