"""`mvflow mark`."""

from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from pathlib import Path
from unicodedata import east_asian_width

from mvflow_gui.cli.parser import new_parser
from mvflow_gui.cli.progress import counting
from mvflow_gui.cli.status import print_json, printable
from mvflow_gui.homework import table
from mvflow_gui.homework.marking import commonest_mistakes, mark_class
from mvflow_gui.homework.results import Result
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown

_PRINTED = ("student", "mark", "value", "optimum", "mistakes", "help", "remarks")
_MOST_KINDS = 5


def parser() -> ArgumentParser:
    """The command's arguments."""
    made = new_parser("mark", _("Replays every attempt in these files and folders, and marks it."))
    add = made.add_argument
    add("paths", nargs="+", type=Path, metavar="PATH", help=_("an attempt, or a folder of them"))
    about = _("what was assigned, to find missing students and changed networks")
    add("--assigned", type=Path, metavar="FOLDER", help=about)
    add("--json", action="store_true", help=_("print a line of JSON for each attempt"))
    add("--out", type=Path, metavar="TABLE", help=_("also write the table as .csv or .xlsx"))
    return made


def _width(text: str) -> int:
    return sum(1 + (east_asian_width(letter) in "WF") for letter in text)


def _lines(results: Sequence[Result]) -> Iterator[str]:
    rows = [[_(table.COLUMNS[key]) for key in _PRINTED]]
    rows += ([table.cell_text(row[key]) for key in _PRINTED] for row in map(table.cells, results))
    rows = [[shown(name), *rest] for name, *rest in rows]
    widths = [max(map(_width, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        gaps = [" " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)]
        numbers = map(str.__add__, gaps[1:-1], row[1:-1])
        yield "  ".join((row[0] + gaps[0], *numbers, row[-1])).rstrip()
    yield ""
    yield table.summary(results)
    if mistakes := commonest_mistakes(results)[:_MOST_KINDS]:
        yield _("Commonest mistakes, by the number of attempts")
        yield from (f"{count:5}  {_(kind.value)}" for kind, count in mistakes)


def run(given: Namespace) -> int:
    """Print the marks. A bad file is a row like any other, so the status is still 0."""
    if given.out:
        table.check_ending(given.out)
    with counting() as progress:
        results = mark_class(given.paths, given.assigned, progress)
    if given.out:
        table.write_table(given.out, results)
    if given.json:
        for result in results:
            print_json(table.record(result))
    else:
        print(*map(printable, _lines(results)), sep="\n")
    return 0
