"""`mvflow assign` and `mvflow mark`, with simulated students between them."""

import csv
import json
import shutil
import subprocess
from pathlib import Path

import pytest
from openpyxl import load_workbook

from mvflow_gui import solve
from mvflow_gui.cli import main
from mvflow_gui.homework.assigning import SPREAD
from mvflow_gui.lesson.practice.moves import Clear
from mvflow_gui.methods import METHODS
from tests.homework.students import opened, saved, worked

NAMES = ["Ann", "Bo", "=1+1", "张伟", "张伟"]
RELEASED = Path(__file__).parents[1] / "released" / "data"


def assign(folder, *flags, names=NAMES):
    (roster := folder.parent / "roster.csv").write_text("\n".join(names), encoding="utf-8")
    return main([*map(str, ("assign", folder, "--roster", roster, "--seed", 1, *flags))])


@pytest.fixture(scope="module")
def given(tmp_path_factory):
    folder = tmp_path_factory.mktemp("class") / "given"
    assert assign(folder, "--size", "small") == 0
    return folder


@pytest.fixture
def mark(capsys):
    def mark(*words):
        capsys.readouterr()
        assert main(["mark", "--json", *map(str, words)]) == 0
        return [json.loads(line) for line in capsys.readouterr().out.splitlines()]

    return mark


@pytest.fixture
def ann(given):
    return opened(given / "Ann.mvattempt")


def test_each_student_gets_another_network_of_like_length(given, tmp_path):
    files = {path.name: path.read_text(encoding="utf-8") for path in given.iterdir()}
    data = [json.loads(text) for text in files.values()]
    assert sorted(each["student"] for each in data) == sorted(NAMES)
    assert all(each["moves"] == [] and each["version"] == 1 for each in data)
    assert len({str(each["network"]["edges"]) for each in data}) == len(NAMES)
    steps = [len(worked(opened(path)).log) for path in given.iterdir()]
    assert max(steps) / min(steps) <= (1 + SPREAD) / (1 - SPREAD)

    shutil.copytree(given, later := tmp_path / "later")
    assert assign(later, "--size", "small", names=[*NAMES, "Late"]) == 0
    assert all((later / name).read_text(encoding="utf-8") == text for name, text in files.items())


def test_assigning_never_writes_over_work(ann, tmp_path, capsys):
    before = saved(worked(ann, 3), path := tmp_path / "given" / "Ann.mvattempt").read_bytes()
    assert assign(path.parent, "--size", "small") == 2
    assert "Ann.mvattempt" in capsys.readouterr().err
    assert [each.read_bytes() for each in path.parent.iterdir()] == [before]


@pytest.mark.parametrize(
    ("flags", "cause"),
    [(("--varieties", 2), "one variety only"), (("--level", "labels"), "no level")],
)
def test_a_method_that_cannot_take_the_request_says_why(tmp_path, capsys, flags, cause):
    assert assign(tmp_path / "given", "--method", "push-relabel", *flags) == 2
    assert cause in capsys.readouterr().err and not (tmp_path / "given").exists()


@pytest.mark.parametrize(
    ("method", "level"),
    [(name, str(level)) for name, method in METHODS.items() for level in method.rules.levels],
)
def test_the_mark_follows_the_work_by_every_method(tmp_path, mark, method, level):
    flags = "--method", method, "--level", level, "--size", "small"
    given = tmp_path / "given"
    assert assign(given, *flags, names=["Ann"]) == 0

    def marked(*how, **more):
        attempt = worked(opened(given / "Ann.mvattempt"), *how, **more)
        (row,) = mark(saved(attempt, tmp_path / "back.mvattempt"), "--assigned", given)
        return row

    nothing, whole, slipped = marked(0), marked(), marked(slips=(0, 1))
    steps = nothing["steps_left"]
    assert (nothing["mark"], nothing["steps"], nothing["flags"]) == (0, 0, ["unfinished"])
    assert (whole["mark"], whole["finished"], whole["flags"]) == (100, True, [])
    optimum = solve(opened(given / "Ann.mvattempt").network)["value"]
    assert whole["optimum"] == nothing["optimum"] == optimum
    assert 75 <= slipped["mark"] < 100 and slipped["mistakes"] == 2
    assert 30 <= marked(steps // 2)["mark"] <= 55
    helped = marked(helped=True)
    assert helped["mark"] == 0 and helped["help"] >= helped["steps"] > 0


def test_walking_and_clearing_earns_nothing(ann, tmp_path, mark):
    for _round in range(20):
        worked(ann, 3).act(Clear())
    assert mark(saved(ann, tmp_path / "ann.mvattempt"))[0]["mark"] == 0


def rows_by_file(rows):
    return {Path(r["file"]).stem: (r["student"], r["mark"], r["flags"]) for r in rows if r["file"]}


def test_copies_and_bad_files_are_flagged_and_stop_nothing(given, ann, tmp_path, mark):
    saved(worked(ann), tmp_path / "ann.mvattempt")
    ann.student = "Bo"
    saved(ann, tmp_path / "below" / "copied.txt")
    for most, name in ((4, "early"), (10_000, "late")):
        saved(worked(opened(given / "=1+1.mvattempt"), most), tmp_path / f"{name}.mvattempt")
    saved(worked(opened(given / "张伟 (2).mvattempt")), tmp_path / "wei.mvattempt")
    (tmp_path / "cut.mvattempt").write_bytes((given / "Bo.mvattempt").read_bytes()[:300])
    (tmp_path / "._ann.mvattempt").write_bytes(b"\0\5")
    (tmp_path / "notes.txt").write_text("not an attempt")
    shutil.copytree(given, tmp_path / "given")

    rows = mark(tmp_path, tmp_path / "ann.mvattempt", "--assigned", tmp_path / "given")
    found = rows_by_file(rows)
    assert found.pop("early")[::2] == ("=1+1", ["unfinished", "duplicate"])
    assert found == {
        "ann": ("Ann", 100, ["duplicate"]),
        "copied": ("Bo", 0, ["other_network", "duplicate"]),
        "late": ("=1+1", 100, ["duplicate"]),
        "wei": ("张伟", 100, []),
        "cut": (None, 0, ["unreadable"]),
    }
    missing = [(row["student"], row["mark"], row["flags"]) for row in rows if not row["file"]]
    assert missing == [("张伟", 0, ["missing"])]


@pytest.mark.parametrize(
    ("change", "flags"),
    [
        (lambda data: data["network"]["nodes"][1].update(at=[5, 5]), []),
        (lambda data: data.pop("student"), []),  # as the first release saves it
        (lambda data: data["network"]["edges"][0].update(capacity=99), ["other_network"]),
        (lambda data: data.update(level="labels"), ["other_network"]),
    ],
)
def test_only_a_change_of_the_problem_is_flagged(given, tmp_path, mark, change, flags):
    change(data := json.loads((given / "Ann.mvattempt").read_text(encoding="utf-8")))
    (path := tmp_path / "mine.mvattempt").write_text(json.dumps(data))
    assert rows_by_file(mark(path, "--assigned", given)) == {
        "mine": ("Ann", 0, ["unfinished", *flags])
    }


def test_attempts_of_the_first_release_are_marked(mark):
    finished, unfinished = mark(RELEASED / "finished.mvattempt", RELEASED / "unfinished.mvattempt")
    assert (finished["finished"], finished["value"]) == (True, finished["optimum"])
    assert (unfinished["value"], unfinished["optimum"], unfinished["mistakes"]) == (4, 7, 1)
    assert 0 < unfinished["mark"] < 50 < finished["mark"]


def test_a_name_stays_text_in_the_table(given, tmp_path, mark):
    back = saved(worked(opened(given / "=1+1.mvattempt")), tmp_path / "back.mvattempt")
    for ending in ("xlsx", "csv"):
        mark(back, "--out", tmp_path / f"marks.{ending}")
    name, earned, *_rest = load_workbook(tmp_path / "marks.xlsx").active[2]
    assert (name.value, name.data_type, earned.value) == ("=1+1", "s", 100)
    with (tmp_path / "marks.csv").open(encoding="utf-8-sig", newline="") as file:
        assert [row[:2] for row in csv.reader(file)] == [["Student", "Mark"], ["\t=1+1", "100"]]


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext")
def test_sheets_and_keys_bear_the_names(qapp, tmp_path):
    sheets, keys = tmp_path / "sheets.pdf", tmp_path / "keys.pdf"
    flags = "--size", "small", "--varieties", 1, "--sheets", sheets, "--keys", keys
    assert assign(tmp_path / "given", *flags, names=["Ann", "Bo"]) == 0
    titles = [opened(path).network.title for path in sorted((tmp_path / "given").iterdir())]
    for path, answered in ((sheets, False), (keys, True)):
        text = " ".join(subprocess.check_output(["pdftotext", path, "-"], text=True).split())
        assert text.index(titles[0]) < text.index(titles[1])
        assert ("One correct sequence" in text) == answered
