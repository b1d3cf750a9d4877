"""`mvflow generate`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Callable
from pathlib import Path

from mvflow_gui.cli.parser import new_parser, whole_number
from mvflow_gui.exercises import MOST_VARIETIES, Need, Request, Size, generate
from mvflow_gui.exercises.request import LARGEST_SEED
from mvflow_gui.export.registry import FORMATS, Subject, export
from mvflow_gui.export.request import ExportRequest
from mvflow_gui.export.run import Run
from mvflow_gui.i18n import _


def add_exercise_flags(add: Callable[..., object], seed_required: bool) -> None:
    add(
        "--seed",
        type=whole_number(0, LARGEST_SEED),
        required=seed_required,
        default=1,
        metavar="N",
        help=_("The same seed gives the same exercise again."),
    )
    varieties = whole_number(1, MOST_VARIETIES)
    add("--varieties", type=varieties, default=2, metavar="Q", help=_("1 to 4; default: 2"))
    sizes = [size.value for size in Size]
    add("--size", choices=sizes, default=Size.MEDIUM.value, help=_("default: medium"))
    add(
        "--needs",
        choices=[need.value for need in Need],
        action="append",
        help=_("what the exercise must need; repeat for several"),
    )


def request_of(given: Namespace) -> Request:
    needs = frozenset(map(Need, given.needs or ()))
    return Request(given.seed, given.varieties, Size(given.size), needs)


def parser() -> ArgumentParser:
    made = new_parser("generate", _("Writes an exercise: a .mvflow file, GraphML or a workbook."))
    made.add_argument("out", type=Path, metavar="OUT", help=_("the file to write"))
    add_exercise_flags(made.add_argument, seed_required=True)
    return made


def run(given: Namespace) -> int:
    problems = (each for each in FORMATS.values() if each.subject is Subject.PROBLEM)
    ending = given.out.suffix.lower()
    kind = next((each for each in problems if ending in each.endings), FORMATS["mvflow"])
    export(Run(ExportRequest(generate(request_of(given)))), {given.out: kind})
    return 0
