"""Every method that takes a network gets every export of it."""

import csv

import pytest

from mvflow_gui.cli import main
from mvflow_gui.export.registry import FORMATS
from mvflow_gui.lesson.gallery import example
from mvflow_gui.methods import DEFAULT, METHODS
from mvflow_gui.paths import RESOURCES

NAME = "push-relabel"
FILE = str(RESOURCES / "examples" / f"{NAME}.mvflow")
OTHERS = [m for m in METHODS.values() if m is not DEFAULT and not m.objection(example(NAME))]


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("method", OTHERS, ids=lambda method: method.name)
def test_it_is_written(qapp, tmp_path, method, kind):
    out = tmp_path / "out"
    flags = ["--method", method.name, "--format", kind, "--per", "chain", "--width", "320"]
    view = ["--view", "levels"] * bool(method.levels_title)
    assert main(["export", FILE, str(out), *flags, *view]) == 0
    assert out.stat().st_size > 40


def test_a_method_without_chains_lists_its_moves(tmp_path):
    out = tmp_path / "moves.csv"
    assert main(["export", FILE, str(out), "--format", "chains"]) == 0
    rows = list(csv.reader(out.read_text(encoding="utf-8-sig").splitlines()))
    assert rows[1:3] == [["1", "Lift", "x", "5"], ["2", "Push", "x → v1", "8"]]
    assert sum(int(row[3]) for row in rows if row[2].endswith("→ y")) == 8
