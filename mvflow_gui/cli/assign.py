"""`mvflow assign`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from mvflow_gui.cli.generate import add_exercise_flags, request_of
from mvflow_gui.cli.parser import new_parser
from mvflow_gui.cli.progress import counting
from mvflow_gui.cli.status import printable
from mvflow_gui.errors import InputError
from mvflow_gui.exercises import Request
from mvflow_gui.homework.assigning import Homework, assign, report, suited, usual_level
from mvflow_gui.homework.roster import read_roster
from mvflow_gui.i18n import _
from mvflow_gui.launch import start_without_display
from mvflow_gui.lesson.conventions import Notation, set_notation
from mvflow_gui.methods import DEFAULT, METHODS


def parser() -> ArgumentParser:
    """The command's arguments."""
    about = _("Writes an attempt for each student, each on another network of like difficulty.")
    made = new_parser("assign", about)
    add = made.add_argument
    add("folder", type=Path, metavar="FOLDER", help=_("the folder to write them in"))
    about = _("a table with a column of names")
    add("--roster", type=Path, required=True, metavar="FILE", help=about)
    add("--column", metavar="HEADING", help=_("the roster's column that holds the names"))
    add("--encoding", metavar="NAME", help=_("the text's encoding, such as gbk or cp1252"))
    add("--method", choices=list(METHODS), default=DEFAULT.name, help=_("default: labelling"))
    levels = dict.fromkeys(str(level) for each in METHODS.values() for level in each.rules.levels)
    add("--level", choices=list(levels), help=_("default: chains, or the method's first"))
    add_exercise_flags(add, seed_required=True)
    made.set_defaults(varieties=None)  # it depends on the method
    add("--sheets", type=Path, metavar="PDF", help=_("also write everyone's worksheet"))
    add("--keys", type=Path, metavar="PDF", help=_("also write everyone's answer key"))
    about = _("how edges and labels are written")
    add("--notation", choices=[each.value for each in Notation], default="pair", help=about)
    return made


def _handouts(given: Namespace) -> dict[Path, str]:
    asked = [(given.sheets, "worksheet"), (given.keys, "key")]
    handouts = {path: kind for path, kind in asked if path}
    for path in handouts:
        if path.suffix.lower() != ".pdf":
            text = _("Its ending names no format. Use one of: {endings}")
            raise InputError(text.format(endings=".pdf"), file=str(path))
    if given.sheets and given.keys and given.sheets.resolve() == given.keys.resolve():
        raise InputError(_("Give --sheets and --keys different files."))
    return handouts


def run(given: Namespace) -> int:
    """Write the attempts, and say how many there are. Returns the exit status."""
    set_notation(given.notation)
    method, request = METHODS[given.method], request_of(given)
    if given.varieties is None:
        request = suited(request._replace(varieties=Request(given.seed).varieties), method)
    homework = Homework(request, method, given.level or usual_level(method))
    students = read_roster(given.roster, given.column, given.encoding)
    if handouts := _handouts(given):
        start_without_display()
    with counting() as progress:
        made = assign(given.folder, students, homework, handouts, progress)
    print(printable(report(given.folder, made)))
    return 0
