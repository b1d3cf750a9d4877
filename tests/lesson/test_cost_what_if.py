"""What-ifs and the linear program under a cost method."""

import json
import random
from dataclasses import replace
from decimal import Decimal

import pytest

from mvflow_gui import save, solve
from mvflow_gui.cli import main
from mvflow_gui.formats.native import from_data
from mvflow_gui.lesson.gallery import example
from mvflow_gui.lesson.text import plain
from mvflow_gui.lesson.what_if.changes import with_typed
from mvflow_gui.model.edits.costs import set_amount, set_cost
from mvflow_gui.model.network import EdgeRef
from mvflow_gui.solver.options import Options
from tests.lesson.test_what_if import go_on
from tests.solver.samples import wild
from tests.solver.test_linear_program import read_by_highs

TEXTBOOK = example("tsinghua-cheapest")


def costed(seed):
    dice, network = random.Random(seed), from_data(wild(seed, 6, 8 + seed % 8))
    for edge in network.edges:
        count = dice.choice((1, len(network.varieties)))
        costs = [Decimal(dice.randint(-2, 9)) / 2 for _ in range(count)]
        network = set_cost(network, [edge.ref], costs)
    return set_amount(network, dice.choice((None, Decimal(2))))


@pytest.mark.parametrize(
    ("ends", "text", "told"),
    [
        ("v1 vt", "b=3", "Least cost: 55 → 69, with cost of (v1, vt): 1 → 3. The same total"),
        ("v1 v3", "2 b=7", "The least cost stays at 55"),
        ("vs v1", "@-1", "costs 31 less"),
        ("v3 vt", "+1", "The maximum changes too, 11 → 12"),
    ],
)
def test_the_report_tells_the_change_in_cost(ends, text, told):
    changed = with_typed(TEXTBOOK, EdgeRef(*ends.split()), text)
    assert told in " ".join(map(plain, go_on(TEXTBOOK, changed)[-1].narration()))


@pytest.mark.parametrize("method", ["cheapest", "cycles"])
def test_a_what_if_from_any_step_ends_where_a_fresh_run_does(method):
    proved = 0
    for seed in range(40):
        dice, network = random.Random(seed), costed(seed)
        text = f"{dice.randint(0, 6)} b={dice.randint(-3, 9)}"
        changed = with_typed(network, dice.choice(network.edges).ref, text)
        frames = go_on(network, changed, dice.randrange(999), Options(method=method))
        assert all(frame.narration().headline for frame in frames)
        verdict, fresh = frames[-1].verdict, solve(frames[-1].flow.graph.network, method=method)
        assert verdict.status == fresh["status"]
        if fresh["status"] == "cheapest":
            proved += 1
            assert changed.total_cost_unit.decimal(verdict.cost.total) == fresh["cost"]
    assert proved >= 10


def test_highs_reads_the_exported_program_to_the_least_cost(tmp_path):
    file, program, proved = tmp_path / "a.mvflow", tmp_path / "a.lp", 0
    for network in (TEXTBOOK, example("barge-or-lorry"), *map(costed, range(30))):
        save(network := replace(network, method="cheapest"), file)
        assert main(["export", str(file), str(program)]) == 0
        found = solve(network)
        least = pytest.approx(float(found["cost"])) if found["status"] == "cheapest" else None
        assert read_by_highs(program.read_text(encoding="utf-8"), tmp_path) == least
        proved += least is not None
    assert proved >= 10


def test_a_cost_method_on_the_command_line_asks_for_the_costs(tmp_path, capsys):
    (file := tmp_path / "a.csv").write_text("from,to,capacity,weight\ns,t,4,1\ns,t,3,5")
    main(["solve", str(file), "--json", "--method", "cheapest", "--amount", "5"])
    assert json.loads(capsys.readouterr().out)["cost"] == 9


def test_a_change_of_method_compares_no_cost_with_a_maximum():
    changed = with_typed(TEXTBOOK, EdgeRef("v3", "vt"), "5")
    report = go_on(TEXTBOOK, changed)[-1]
    maximum = go_on(TEXTBOOK, changed, options=Options(method="labelling"))[-1]
    for mixed in (
        replace(report, what_if=maximum.what_if),
        replace(maximum, what_if=report.what_if),
    ):
        assert "another aim" in " ".join(map(plain, mixed.narration()))
        assert not mixed.marks().caption
