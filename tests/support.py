"""The sample networks that tests share."""

import csv
from pathlib import Path

from mvflow_gui.formats.native import loads

CASES = Path(__file__).parent / "cases"

with (CASES / "answers.tsv").open(encoding="utf-8") as table:
    ANSWERS = {row["case"]: row for row in csv.DictReader(table, delimiter="\t")}


def case(name):
    return loads((CASES / f"{name}.mvflow").read_text(encoding="utf-8"))
