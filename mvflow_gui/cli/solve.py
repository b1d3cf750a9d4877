"""`mvflow solve`."""

import gc
import sys
from argparse import ArgumentParser, Namespace
from pathlib import Path

from mvflow_gui.cli.arguments import add_reading_flags, add_run_flags, read_options, run_options
from mvflow_gui.cli.parser import new_parser
from mvflow_gui.cli.report import report
from mvflow_gui.cli.status import BAD_INPUT, NO_MAXIMUM, complain, print_json, printable
from mvflow_gui.errors import InputError
from mvflow_gui.formats.reading import read_file
from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import Notation, set_notation
from mvflow_gui.lesson.gallery import localised
from mvflow_gui.lesson.solving import Plan, solution, step_records
from mvflow_gui.lesson.text import plain
from mvflow_gui.lesson.wording import sentences
from mvflow_gui.methods import method_for, with_amount
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.verdict import Status


def parser() -> ArgumentParser:
    made = new_parser("solve", _("Prints the chains, the flow and the verdict."))
    made.add_argument("files", nargs="+", metavar="FILE", help=_("a network to solve"))
    add = made.add_mutually_exclusive_group().add_argument
    add("--json", action="store_true", help=_("print one JSON object per file"))
    add("--steps", action="store_true", help=_("print one JSON object per step"))
    about = _("add the optimum with one unit more or less on each edge, and each bound eased")
    made.add_argument("--sensitivity", action="store_true", help=about)
    about = _("how edges and labels are written")
    made.add_argument("--notation", choices=[*map(str, Notation)], default="vector", help=about)
    add_run_flags(made)
    add_reading_flags(made)
    return made


def run(given: Namespace) -> int:
    gc.set_threshold(200_000)  # a run makes many objects, and no cycles
    set_notation(given.notation)
    worst = 0
    for file in given.files:
        try:
            if _solve(file, given) in (Status.INFEASIBLE, Status.UNBOUNDED):
                worst = max(worst, NO_MAXIMUM)
        except InputError as error:
            error.file = file
            sys.stdout.flush()
            complain(str(error))
            worst = BAD_INPUT
    return worst


def _solve(file: str, given: Namespace) -> Status:
    network, notices, _format = read_file(Path(file), read_options(given))
    if not (given.json or given.steps):
        network = localised(Path(file), network)
    options = run_options(given)
    graph = Graph(with_amount(network, options, given.amount))
    method = method_for(network, options)
    plan = Plan(method, options, given.time_limit, not given.chains_only, given.sensitivity)
    about = {"file": file, "notices": notices}
    if given.steps:
        records = step_records(graph, plan)
        print_json(next(records) | about)
        for record in records:
            print_json(record)
        return Status(record["status"])

    solved = solution(graph, plan)
    notices = (*notices, *(plain(sentences(*notice)) for notice in solved.notices))
    if given.json:
        print_json(solved.record() | about | {"notices": notices})
    else:
        print(*map(printable, report(file, notices, solved)), sep="\n")
        if len(given.files) > 1:
            print()
    return solved.verdict.status
