"""Files as people really keep them, through the command line. inputs/expected.tsv has the answers.

`enough` is the least that is acceptable: `read` the value, `ask` a question, or `refuse`.
"""

import csv
import json
import shlex
from pathlib import Path

import pytest

from mvflow_gui.cli import main

INPUTS = Path(__file__).with_name("inputs")
with (INPUTS / "expected.tsv").open(encoding="utf-8") as table:
    ROWS = {row["file"]: row for row in csv.DictReader(table, delimiter="\t")}

#: Words of the question, and the flags that it must offer and that give the value.
ASKED = {
    "three-number-first-line.txt": ("“10 0 5”", "--counts mst"),
    "capacity-flow-pair-as-decimal.txt": ("decimal or a pair", "--capacity 3:1"),
    "inner-nodes-named-like-ends.txt": ("x and y are named like", "--source u --sink z"),
    "name-typed-in-two-cases.csv": ("b / B", "--similar-names same"),
    "capacity-then-cost-matrix.txt": ("matrix 2", "--capacity 1"),
    "other-marks-for-unlimited.csv": ("“-1”", "--placeholder unlimited"),
    "hidden-constraints.xlsx": ("hidden sheets: Constraints", "--hidden-sheets use"),
}
REFUSED = {
    "diagram.drawio": ("draw.io", "s a 5"),
    "modelling-data.txt": ("LINGO", "s a 5"),
    "formula-floor.xlsx": ("“Constraints”, row 2", "“=5”", "save it again"),
    "formula-matrix.xlsx": ("row 2, column “t”", "“=2+3”", "save it again"),
}


def solve(capsys, name, flags=""):
    words = ["solve", "--lang", "en", "--json", str(INPUTS / name)]
    status = main([*words, *shlex.split(f"{ROWS[name]['flags']} {flags}")])
    printed = capsys.readouterr()
    if status == 2:
        return printed.err
    result = json.loads(printed.out)
    return str(result["value"]) if result["status"] == "maximum" else result["status"]


@pytest.mark.parametrize("name", ROWS)
def test_none_is_misread(name, capsys):
    row, answer = ROWS[name], solve(capsys, name)
    if name in REFUSED:
        assert row["enough"] != "read" and all(words in answer for words in REFUSED[name])
    elif name in ASKED:
        assert row["enough"] == "ask" and all(words in answer for words in ASKED[name])
        assert solve(capsys, name, ASKED[name][1]) == row["value"]
    else:
        assert answer == row["value"]


def test_every_file_has_its_answer():
    assert {path.name for path in INPUTS.iterdir()} == {*ROWS, "expected.tsv"}
