"""The sample networks and runs that tests share."""

import csv
from pathlib import Path

from mvflow_gui.formats.native import loads
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.methods import method_for
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import DEFAULT_TIME_LIMIT

CASES = Path(__file__).parent / "cases"

with (CASES / "answers.tsv").open(encoding="utf-8") as table:
    ANSWERS = {row["case"]: row for row in csv.DictReader(table, delimiter="\t")}


def case(name):
    return loads((CASES / f"{name}.mvflow").read_text(encoding="utf-8"))


def whole_run(network, options):
    """A timeline that has been worked out to its verdict."""
    timeline = Timeline(method_for(network, options), Graph(network), options)
    while timeline.extend():
        pass
    timeline.conclude(timeline.run.verdict(DEFAULT_TIME_LIMIT))
    return timeline
