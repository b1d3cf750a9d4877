import json
import subprocess
import sys
from decimal import Decimal

import networkx
import pytest

import mvflow_gui
from mvflow_gui.cli import main
from tests.support import ANSWERS, CASES, case

#: Released keys. None may be dropped or renamed.
KEYS = """status value by_variety edges chains method_value divisible_value cut conflict notices
file divisible_fraction cut_terms conflict_is_minimal reach unlimited_chain bound doubt
unmet_floors"""


@pytest.fixture
def run(capsys):
    def run(*words):
        try:
            status = main(list(map(str, words)))
        except SystemExit as leaving:
            status = leaving.code
        return status, *capsys.readouterr()

    return run


def path(name):
    return CASES / f"{name}.mvflow"


def records(out):
    return [json.loads(line, parse_float=Decimal) for line in out.splitlines()]


@pytest.mark.parametrize("name", ANSWERS)
def test_every_known_answer(run, name):
    status, out, err = run("solve", path(name), "--json")
    (result,), answer = records(out), ANSWERS[name]
    assert (status, err) == (int(answer["status"] != "maximum"), "")
    assert result.keys() >= set(KEYS.split())
    for key in ("status", "value", "divisible_value"):
        assert str(result[key]) == (answer[key] or "None")
    assert run("solve", path(name), "--steps")[0] == run("solve", path(name))[0] == status


def test_steps_are_those_of_the_api(run):
    first, *rest = records(run("solve", "--steps", path("floors-compete"))[1])
    assert first["kind"] == "start" and first["file"].endswith("floors-compete.mvflow")
    assert rest == list(mvflow_gui.steps(case("floors-compete")))[1:]
    kinds = "search label refusal trace adjust floor_met fail exhausted shortfall end"
    assert {step["kind"] for step in rest} >= set(kinds.split())


def test_chains_only_stops_where_the_paper_does(run):
    status, out, _err = run("solve", path("stops-short"), "--chains-only")
    assert status == 0 and "No chain is left at 5" in out and "is the maximum" not in out


def test_a_bad_file_does_not_stop_the_rest(run, tmp_path):
    (bad := tmp_path / "bad.csv").write_text("from,to,capacity\ns,t,much\n")
    files = (path("decimals"), bad, tmp_path / "absent", path("infeasible"))
    status, out, err = run("solve", *files, "--json")
    assert status == 2
    assert [result["status"] for result in records(out)] == ["maximum", "infeasible"]
    assert all(words in err for words in ("bad.csv", "2", "much", "absent"))


def test_what_is_missing_is_asked_for_by_its_flag(run, tmp_path):
    (file := tmp_path / "roads.csv").write_text("from,to,capacity\na,b,2\nb,c,\nc,a,1\n")
    status, _out, err = run("solve", file)
    assert status == 2 and all(flag in err for flag in ("--source", "--missing-capacity"))
    flags = ("--source", "a", "--sink", "c", "--missing-capacity", "inf", "--json")
    assert records(run("solve", file, *flags)[1])[0]["value"] == 2
    assert records(run("solve", file, *flags, "--two-way")[1])[0]["value"] == 3


@pytest.mark.parametrize("command", [(), ("solve",), ("export",), ("generate",)])
def test_every_command_speaks_chinese(run, command):
    status, out, _err = run("--lang", "zh", *command, "--help")
    assert status == 0 and out.startswith("用法：")
    status, _out, err = run(*command, "--lang=zh", "--nonsense")
    assert status == 2 and "错误" in err and err.startswith("用法：mvflow")
    assert out.startswith("用法：mvflow")


def test_a_strategy_of_another_method_is_refused_as_such(run, tmp_path):
    (file := tmp_path / "edges.csv").write_text("s,a,2\na,t,3")
    status, _out, err = run("solve", file, "--method", "dinic", "--strategy", "widest")
    assert status and "dinic does not use the strategy “widest”" in err


def test_a_name_cannot_steer_the_terminal(run, tmp_path):
    assert "\x1b" not in run("solve", tmp_path / "\x1b[2J")[2]


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (("out.doc",), "names no format"),
        (("out.png", "--step", "999"), "no step 999"),
        (("out.png", "--focus", "IV"), "no variety"),
        (("nowhere/out.svg",), "folder does not exist"),
    ],
)
def test_a_refused_export_leaves_no_file(qapp, run, tmp_path, words, cause):
    status, _out, err = run("export", path("ding-2014"), tmp_path / words[0], *words[1:])
    assert status == 2 and cause in err and not list(tmp_path.iterdir())


def test_exporting_needs_no_display(tmp_path, monkeypatch):
    for name in ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    out = tmp_path / "out.png"
    subprocess.run(
        [sys.executable, "-m", "mvflow_gui", "export", path("decimals"), out], check=True
    )
    assert out.read_bytes().startswith(b"\x89PNG")


def test_generate(run, tmp_path):
    out = tmp_path / "exercise.mvflow"
    assert run("generate", out, "--seed", 5, "--varieties", 3, "--needs", "floor")[0] == 0
    assert records(run("solve", out, "--json")[1])[0]["chains"][0]["purpose"] == "floor"
    status, _out, err = run("generate", out, "--seed", 5, "--varieties", 1, "--needs", "exchange")
    assert status == 2 and "two varieties" in err


@pytest.mark.filterwarnings("ignore::UserWarning")
def test_the_public_api(tmp_path):
    names = "InputError from_networkx load save solve steps to_networkx"
    assert [name for name in dir(mvflow_gui) if getattr(mvflow_gui, name)] == names.split()
    graph = networkx.DiGraph(
        [("s", "a", {"capacity": 0.1}), ("a", "t", {}), ("s", "t", {"capacity": 0.2})]
    )
    mvflow_gui.save(mvflow_gui.from_networkx(graph), file := tmp_path / "small.mvflow")
    assert mvflow_gui.solve(mvflow_gui.load(file), "widest")["value"] == Decimal("0.3")
    with pytest.raises(mvflow_gui.InputError, match="no strategy"):
        mvflow_gui.steps(case("decimals"), "longest")
