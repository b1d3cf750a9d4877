"""Proofs, sensitivity and the linear program on the command line and in the API."""

import json
from decimal import Decimal

import pytest

from mvflow_gui import solve, steps
from mvflow_gui.cli import main
from mvflow_gui.formats.native import to_data
from tests.solver import proof_reference
from tests.solver.test_linear_program import read_by_highs
from tests.support import ANSWERS, CASES, case


def printed(capsys, name, *flags):
    main(["solve", str(CASES / f"{name}.mvflow"), "--lang", "en", *flags])
    return capsys.readouterr().out


@pytest.mark.parametrize("name", ANSWERS)
def test_the_proof_in_json_holds_on_the_file_alone(name, capsys):
    result = json.loads(printed(capsys, name, "--json"), parse_float=Decimal)
    proof, data = result["proof"], to_data(case(name))
    assert result["sensitivity"] is None
    if result["status"] == "unbounded":
        assert proof is None
    else:
        assert proof_reference.holds(
            data, proof["terms"], result["value"], case(name).unit.decimal(1)
        )
        assert proof_reference.proof_sum(data, proof["terms"]) == proof["sum"]


def test_sensitivity_in_json_and_in_the_api(capsys):
    table = json.loads(printed(capsys, "infeasible", "--json", "--sensitivity"))["sensitivity"]
    assert [(e["from"], e["to"], e["more"]) for e in table["edges"] if e["more"]] == [("a", "b", 9)]
    assert {(edge["less"], edge["less_status"]) for edge in table["edges"]} == {
        (None, "infeasible")
    }
    eased = [(each["constraint"], each["bound"], each["eased"]) for each in table["constraints"]]
    assert eased == [(0, "min", 8), (1, "min", 8), (2, "max", None)]
    assert solve(case("infeasible"), sensitivity=True)["sensitivity"] == table
    assert list(steps(case("infeasible"), sensitivity=True))[-1]["sensitivity"] == table


def test_the_report_lists_the_terms_and_the_changes(capsys):
    lines = [
        " ".join(line.split()) for line in printed(capsys, "decimals", "--sensitivity").split("\n")
    ]
    assert {"(s, a) (capacity: 0.1) + 0.1", "Sum = 0.3", "(s, a) 0.3 0.2 (−0.1)"} <= set(lines)


def test_an_lp_file_is_exported(tmp_path):
    out = tmp_path / "out.lp"
    assert main(["export", str(CASES / "ding-2014.mvflow"), str(out)]) == 0
    assert read_by_highs(out.read_text(encoding="utf-8"), tmp_path) == 25
