"""A program written against the release keeps working: results, steps, flags and functions."""

import json
from decimal import Decimal
from importlib.metadata import version

import networkx
import pytest

import mvflow_gui
from tests.released import recording
from tests.released.recording import ROOT, RUNS, command, recorded

SURFACE, RECORDS, EXERCISES = map(recorded, ("surface", "runs", "exercises"))
# Where several flows are best, another version of HiGHS may choose another of them.
SAME_EXACT_SOLVER = version("highspy") == SURFACE["highspy"]
PAPER = ROOT / "tests" / "cases" / "ding-2014.mvflow"


def without_file(record):
    return {key: value for key, value in record.items() if key not in ("file", "notices")}


@pytest.mark.parametrize("name", RECORDS)
def test_a_run_gives_the_released_result_and_steps(name, tmp_path):
    path = recording.network_file(name, tmp_path)
    network = mvflow_gui.load(path)
    for flags, arguments in RUNS.items():
        status, result, steps = recording.printed(path, flags)
        outcome, *digests = RECORDS[name][flags].split(" | ")
        assert f"exit {status}, {result['status']}, value {result['value']}" == outcome, flags
        groups = list(zip(recording.parts(result, steps, SURFACE["keys"]), digests, strict=True))
        for parts, expected in groups[: 2 if SAME_EXACT_SOLVER else 1]:
            for (title, part), digest in zip(parts.items(), expected.split(), strict=True):
                if recording.digest(part) != digest:
                    lines = "\n".join(map(str, part if isinstance(part, list) else part.items()))
                    pytest.fail(f"{name} {flags}: not as released, in {title}. Now:\n{lines}")
        assert mvflow_gui.solve(network, **arguments) == without_file(result), flags
        assert list(mvflow_gui.steps(network, **arguments)) == list(map(without_file, steps)), flags


@pytest.mark.parametrize(("case", "kind"), [("ding-2014", int), ("decimals", Decimal)])
def test_amounts_keep_their_type(case, kind):
    assert type(mvflow_gui.solve(mvflow_gui.load(PAPER.with_stem(case)))["value"]) is kind


def test_a_script_that_cannot_be_played_is_reported(tmp_path):
    document = json.loads(PAPER.read_text(encoding="utf-8"))
    document["script"] = [{"variety": "I", "chain": ["x", "y"]}]
    (path := tmp_path / "wrong.mvflow").write_text(json.dumps(document), encoding="utf-8")
    _status, result, steps = recording.printed(path, "")
    rejected = [(step["position"], step["fault"]) for step in steps if step["kind"] == "rejected"]
    assert rejected == [(0, "no_edge")] and len(result["notices"]) == 1


@pytest.mark.parametrize("flags", EXERCISES)
def test_a_seed_gives_the_released_exercise(flags, tmp_path):
    assert recording.exercise(flags, tmp_path) == EXERCISES[flags]


@pytest.mark.parametrize("name", SURFACE["flags"])
def test_every_released_flag_and_choice_is_offered(name):
    offered = recording.flags_of(name)
    for flag, choices in SURFACE["flags"][name].items():
        assert flag in offered and set(choices) <= set(offered[flag]), flag


@pytest.mark.parametrize(
    ("out", "flags", "start"),
    [
        ("a.png", "--step 3 --width 400 --theme dark --view residual --focus II", b"\x89PNG"),
        ("a.svg", "--chain 1 --side-by-side --notation fraction --lean-floors", b"<"),
        ("a.tex", "--view routes --strategy depth --time-limit 5", b"%"),
        ("a.tikz", "--format tikz --chains-only", b"%"),
        ("a.pdf", "--first 1 --last 2 --skip-refusals", b"%PDF"),
        ("a.gif", "--last 1 --width 320 --between 1 --speed 2", b"GIF"),
        ("a.html", "--per chain --chain 2 --lang zh", b"<"),
        ("a.pdf", "--format worksheet", b"%PDF"),
        ("a.pdf", "--format key --exercises 1 --seed 3 --varieties 1 --size small", b"%PDF"),
        ("a.graphml", "", b"<"),
        ("a.xlsx", "", b"PK"),
        ("a.mvflow", "", b"{"),
        ("a.csv", "--format flows", b""),
        ("a.csv", "--format chains", b""),
    ],
)
def test_a_released_export_command_writes_its_format(qapp, tmp_path, out, flags, start):
    files = [tmp_path / out] if "--exercises" in flags else [PAPER, tmp_path / out]
    assert command("export", *files, *flags.split())[0] == 0
    data = files[-1].read_bytes()
    assert data.startswith(start) and len(data) > 100


def test_the_released_reading_flags_and_arguments_mean_the_same(tmp_path):
    path = tmp_path / "roads.csv"
    path.write_bytes("from;to;old;new\né;甲;9;1,5\nc;甲;9;\n".encode("gbk"))
    options = {"source": "é", "sink": "c", "capacity": "new", "missing_capacity": "inf"}
    options |= {"encoding": "gbk", "decimal_mark": "comma", "table": "edges"}
    flags = " ".join(f"--{key.replace('_', '-')} {value}" for key, value in options.items())
    assert recording.printed(path, f"{flags} --two-way")[1]["value"] == Decimal("1.5")
    with pytest.warns(UserWarning):
        network = mvflow_gui.load(path, two_way=True, **options)
    assert mvflow_gui.solve(network)["value"] == Decimal("1.5")


def test_bad_input_keeps_its_status_and_its_exception(tmp_path):
    assert command("solve", tmp_path / "absent.mvflow")[0] == 2
    assert issubclass(mvflow_gui.InputError, ValueError)
    with pytest.raises(mvflow_gui.InputError):
        mvflow_gui.solve(mvflow_gui.load(PAPER), "no such strategy")


@pytest.mark.parametrize("name", SURFACE["functions"])
def test_a_function_takes_its_released_arguments(name):
    released, present = SURFACE["functions"][name], recording.parameters(name)
    positional = [each for each in released if each.startswith("positional")]
    assert name in mvflow_gui.__all__ and present[: len(positional)] == positional
    assert set(released) <= set(present)
    assert all("=" in added for added in set(present) - set(released))


def test_a_network_passes_through_networkx_and_a_file(tmp_path):
    network = mvflow_gui.load(PAPER)
    graph = mvflow_gui.to_networkx(network)
    assert isinstance(graph, networkx.DiGraph) and graph.edges["x1", "v1"]["capacity"] > 0
    mvflow_gui.save(mvflow_gui.from_networkx(graph), tmp_path / "saved.mvflow")
    assert mvflow_gui.load(tmp_path / "saved.mvflow") == network
