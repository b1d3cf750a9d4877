"""The textbooks' runs, the special endings, the pictures' meaning and the mistakes of practice."""

import json
from dataclasses import replace
from decimal import Decimal

import pytest

from mvflow_gui import InputError, solve, steps
from mvflow_gui.cli import main
from mvflow_gui.exercises import Need, Request, Size, generate
from mvflow_gui.export.glyphs import measure
from mvflow_gui.export.registry import FORMATS
from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.items import in_paint_order
from mvflow_gui.figure.shapes import Text
from mvflow_gui.figure.style import Style, View
from mvflow_gui.lesson.gallery import example
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.moves import Finish
from mvflow_gui.lesson.text import plain
from mvflow_gui.lesson.wording import sentences
from mvflow_gui.methods import METHODS
from mvflow_gui.methods.cheapest.moves import GiveCost, GiveLength, Kind
from mvflow_gui.methods.labelling.practice.moves import GiveAmount, Walk
from mvflow_gui.model.network import (
    Constraint,
    Edge,
    EdgeRef,
    Network,
    Node,
    Role,
    ScriptedChain,
    Stop,
    Variety,
)
from mvflow_gui.paths import RESOURCES
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.script import as_scripted
from tests.support import case, whole_run

both = pytest.mark.parametrize("method", ["cheapest", "cycles"])
TSINGHUA = "tsinghua-cheapest"


def network_of(*edges):
    """From (tail, head, capacity, cost), between x and y."""
    names = dict.fromkeys(name for edge in edges for name in edge[:2])
    roles = {"x": Role.SOURCE, "y": Role.SINK}
    return Network(
        (Variety("I"),),
        tuple(Node(name, roles.get(name, Role.TRANSIT)) for name in names),
        tuple(Edge(u, v, c and Decimal(c), cost=Decimal(b)) for u, v, c, b in edges),
    )


def told(timeline):
    return [plain(sentences(*timeline.frame(at).narration())) for at in range(len(timeline))]


@both
@pytest.mark.parametrize(
    ("name", "value", "cost"),
    [
        (TSINGHUA, 11, 55),
        ("tsinghua-cheapest-10", 10, 48),
        ("tongji-cycles", 4, 15),
        ("bradley-hax-magnanti", 20, 150),
    ],
)
def test_the_textbooks_answers(method, name, value, cost):
    result = solve(example(name), method=method, chains_only=True)
    assert (result["status"], result["value"], result["cost"]) == ("cheapest", value, cost)


def test_the_textbooks_chains_and_running_cost():
    chains = solve(example(TSINGHUA))["chains"]
    assert [(c["amount"], c["length"]) for c in chains] == [(5, 4), (2, 5), (3, 6), (1, 7)]
    said = " ".join(told(whole_run(example(TSINGHUA), Options())))
    assert "Its length is 4 − 2 + 3 + 2 = 7." in said and "Cost: 48 + 1 × 7 = 55." in said


def test_result_only_skips_the_labels_and_nothing_else():
    whole, brief = (list(steps(example(TSINGHUA), strategy)) for strategy in ("labels", "result"))
    assert brief == [s for s in whole if s["kind"] not in ("distance", "shortest_search")] != whole


def test_w_has_b_where_there_is_room_and_minus_b_where_flow_can_go_back(qapp):
    network = example(TSINGHUA)
    timeline = whole_run(network, Options())
    drawing = Drawing(network, Style(view=View.RESIDUAL, lengths=True), measure)
    highlights = drawing.highlights(timeline.frame(timeline.traced_at(2)))

    def texts(*ends):
        path = drawing.key_of(EdgeRef(*ends))
        items = (in_paint_order([drawing.item(way, highlights)]) for way in (path, path + 1))
        return ["".join(s.text for s in shapes if isinstance(s, Text)) for shapes in items]

    assert texts("vs", "v1") == ["4", ""]
    assert texts("vs", "v2") == ["1", "−1"]
    assert texts("v2", "v1") == ["", "−2"]


@both
def test_a_negative_loop_that_x_cannot_reach(method):
    edges = ("x", "y", 2, "0.5"), ("a", "b", 3, -2), ("b", "a", 4, "0.75")
    assert solve(network_of(*edges), method=method)["cost"] == Decimal("-2.75")


@both
def test_an_unlimited_negative_loop_is_unbounded_only_if_the_amount_can_be_sent(method):
    network = network_of(("x", "y", 2, 1), ("a", "b", None, -2), ("b", "a", None, 1))
    ending = told(whole_run(network, Options(method=method)))[-1]
    assert "Unbounded" in ending and "−2 + 1 = −1" in ending
    assert solve(network, method=method, amount=2)["status"] == "unbounded"
    assert solve(network, method=method, amount=3)["status"] == "infeasible"


@both
def test_an_amount_limits_an_unlimited_chain(method):
    network = network_of(("x", "y", None, 3))
    assert solve(network, method=method)["status"] == "unbounded"
    assert solve(network, method=method, amount="2.5")["cost"] == Decimal("7.5")


@both
def test_too_large_an_amount_has_its_proof(method, capsys):
    file = str(RESOURCES / "examples" / f"{TSINGHUA}.mvflow")
    assert main(["solve", file, "--json", "--method", method, "--amount", "12"]) == 1
    result = json.loads(capsys.readouterr().out)
    assert (result["status"], result["cost"]) == ("infeasible", None)
    assert result["proof"]["sum"] == result["nearest_amount"] == 11


@both
def test_too_small_an_amount_and_a_flow_above_it(method):
    floor = Constraint(EdgeRef("x", "y"), "I", Decimal(3))
    network = replace(network_of(("x", "y", 5, 1)), constraints=(floor,))
    assert solve(network, method=method, amount=2)["nearest_amount"] == 3
    # From a flow of 4: three units go by v2 for 3 each.
    assert solve(example("tongji-cycles"), method=method, amount=3)["cost"] == 9


def test_a_bad_amount_is_named():
    with pytest.raises(InputError, match="--amount: -1 is negative"):
        solve(example(TSINGHUA), amount=-1)


@both
def test_a_network_without_costs_costs_nothing(method):
    result = solve(case("ding-2014"), method=method)
    assert (result["status"], result["value"], result["cost"]) == ("cheapest", 25, 0)


def test_several_varieties_are_not_called_cheapest_without_proof():
    network = example("barge-or-lorry")
    unchecked, result = solve(network, chains_only=True), solve(network)
    assert unchecked["status"] == "stopped" and unchecked["cost"] == result["method_cost"]
    assert result["cost"] < result["method_cost"] and result["prices"]["tolls"]


def test_a_dear_pick_is_told_and_mended():
    pick = ScriptedChain("I", tuple(map(Stop, ("vs", "v1", "v3", "vt"))))
    said = told(whole_run(example(TSINGHUA), Options(opening=(pick,))))
    assert "A cheaper one exists: vs → v2 → v1 → vt, of length 4." in said[1]
    assert "Loop 2 is negative" in said[3] and "costs 55" in said[-1]


@both
def test_a_run_that_is_kept_as_a_script_plays_again(method):
    network, options = generate(Request(1, 1, Size.MEDIUM, {Need.COSTS})), Options(method=method)
    run = whole_run(network, options)
    script = tuple(as_scripted(run.graph, run.chain(n + 1)) for n in range(run.chain_count))
    assert told(whole_run(replace(network, script=script), options)) == told(run)


@pytest.mark.parametrize("kind", FORMATS)
def test_a_run_with_loops_has_every_export(qapp, tmp_path, kind):
    file, out = RESOURCES / "examples" / "tongji-cycles.mvflow", tmp_path / "out"
    flags = ["--method", "cycles", "--format", kind, "--per", "chain", "--width", "320"]
    assert main(["export", str(file), str(out), *flags]) == 0
    assert out.stat().st_size > 40


def test_an_exercise_with_costs_has_both_lessons():
    network = generate(Request(1, 1, Size.MEDIUM, {Need.COSTS}))
    assert any(sign < 0 for c in solve(network)["chains"] for _u, _v, sign in c["edges"])
    assert any(c["purpose"] == "save" for c in solve(network, method="cycles")["chains"])


def walk(attempt, *names):
    index = attempt.network.node_index
    return [attempt.act(Walk(index[name], 0)).mistake for name in names][-1]


def test_the_mistakes_of_shortest_chains():
    attempt = Attempt(example(TSINGHUA), METHODS["cheapest"], "chains")
    assert walk(attempt, "v2", "v3", "vt") is Kind.NOT_SHORTEST
    while len(attempt.state.applied) < 3:
        attempt.help()
    assert walk(attempt, "v1", "v2", "v3", "vt") is None
    moves = [GiveLength(Decimal(n)) for n in (11, 8, 7)] + [GiveAmount(Decimal(1))]
    moves += [GiveCost(Decimal(n)) for n in (7, 55)] + [Finish()]
    kinds = [Kind.BACKWARD_SIGN, Kind.WRONG_LENGTH, None, None, Kind.WRONG_COST, None, None]
    assert [attempt.act(move).mistake for move in moves] == kinds and attempt.done


def test_the_mistakes_of_loops_and_amounts():
    attempt = Attempt(example("tongji-cycles"), METHODS["cycles"], "chains")
    assert attempt.act(Finish()).mistake is Kind.LOOP_REMAINS
    assert walk(attempt, "v1", "y", "v2", "v1") is Kind.NOT_NEGATIVE
    attempt = Attempt(replace(example(TSINGHUA), amount=Decimal(2)), METHODS["cycles"], "chains")
    assert walk(attempt, "v1", "vt") is None
    attempt.help()
    assert attempt.act(GiveAmount(Decimal(7))).mistake is Kind.PAST_AMOUNT
