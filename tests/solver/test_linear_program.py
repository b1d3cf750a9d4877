import json

import highspy
import pytest

from mvflow_gui import solve
from mvflow_gui.formats.lp import lp_text
from mvflow_gui.formats.native import from_data, to_data
from mvflow_gui.model.network import EdgeRef
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.linear_program import Meaning, evaluate, linear_program
from tests.solver.samples import wild
from tests.support import ANSWERS, case


def read_by_highs(text, folder):
    path = folder / "program.lp"
    path.write_text(text, encoding="utf-8")
    highs = highspy.Highs()
    highs.silent()
    assert highs.readModel(str(path)) == highspy.HighsStatus.kOk
    highs.run()
    solved = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return highs.getObjectiveValue() if solved else None


def check(network, folder):
    value = solve(network)["value"]
    expected = None if value is None else pytest.approx(float(value))
    assert read_by_highs(lp_text(Graph(network)), folder) == expected


@pytest.mark.parametrize("name", ANSWERS)
def test_highs_reads_each_case_to_the_same_optimum(name, tmp_path):
    check(case(name), tmp_path)


def test_highs_reads_awkward_networks_to_the_same_optimum(tmp_path):
    for seed in range(80):
        check(from_data(wild(seed, 6, 4 + seed % 18, unlimited=0.2)), tmp_path)


def test_without_the_section_general_goods_are_divisible(tmp_path):
    text = lp_text(Graph(case("half-units")))
    assert read_by_highs(text[: text.index("\nGeneral")] + "\nEnd\n", tmp_path) == 1.5


def test_any_names_are_safe(tmp_path):
    text = json.dumps(to_data(case("ding-2014")) | {"title": "one\nEnd\rMinimize"})
    names = {
        "v1": "武汉",
        "v2": "a_b: <= 3",
        "x1": "n.1",
        "x2": "End",
        "y1": "1e5",
        "y2": "名" * 200,
    }
    for old, new in (names | {"I": "\\ coal", "II": "free", "III": "k.1"}).items():
        text = text.replace(f'"{old}"', json.dumps(new))
    written = lp_text(Graph(from_data(json.loads(text))))
    assert read_by_highs(written, tmp_path) == 25
    assert "= 武汉" in written
    assert all(line.isascii() for line in written.splitlines() if not line.startswith("\\"))


def test_rows_know_their_place_and_their_slack():
    graph = Graph(case("infeasible"))
    flow = Flow.on_edges(graph, [[0] * graph.edge_count for _variety in range(2)])
    for edge in solve(graph.network)["edges"]:
        arc = graph.network.edge_index[edge["from"], edge["to"]]
        for name, amount in edge["flow"].items():
            flow.amounts[graph.network.variety_index[name]][arc] = amount
    program = linear_program(graph)

    def rows(*meanings):
        return [row for row in program.rows if row.meaning in meanings]

    assert evaluate(program.objective, flow) == 8
    assert [r.on for r in rows(Meaning.CAPACITY) if not r.slack(flow)] == [EdgeRef("a", "b")]
    assert {row.slack(flow) for row in rows(Meaning.BALANCE)} == {0}
    bounds = [
        (r.constraint, r.relation, r.slack(flow)) for r in rows(Meaning.FLOOR, Meaning.CEILING)
    ]
    assert bounds == [(0, "≥", 2), (1, "≥", -3), (2, "≤", 0)]
