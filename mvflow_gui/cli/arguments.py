"""Which command is meant, and the flags that several commands share."""

from argparse import ArgumentParser, Namespace
from importlib import import_module
from itertools import pairwise

from mvflow_gui.cli.parser import number
from mvflow_gui.formats.options import (
    ANY_COLUMN,
    DASHES,
    DECIMAL_MARKS,
    HIDDEN_SHEETS,
    PLACEHOLDERS,
    SIMILAR_NAMES,
    TABLE_KINDS,
    ReadOptions,
)
from mvflow_gui.i18n import LANGUAGES, _, set_language, system_language
from mvflow_gui.methods import METHODS, STRATEGIES
from mvflow_gui.solver.options import DEFAULT_TIME_LIMIT, Options, Strategy
from mvflow_gui.terms import TERMS, set_terms

_COMMANDS = ("solve", "export", "generate", "assign", "mark")


def parse(words: list[str]) -> tuple[str, Namespace]:
    """The command's module in this package, and its arguments."""
    asked = [after for flag, after in pairwise(words) if flag == "--lang"]
    asked += [word.removeprefix("--lang=") for word in words if word.startswith("--lang=")]
    set_language(asked[-1] if asked and asked[-1] in LANGUAGES else system_language())
    first = words[0] if words else ""
    at = 2 if first == "--lang" else int(first.startswith("--lang="))
    command = words.pop(at) if at < len(words) and words[at] in _COMMANDS else "window"
    parser: ArgumentParser = import_module(f"{__package__}.{command}").parser()
    parser.add_argument("--lang", choices=LANGUAGES, help=_("the language; default: the system's"))
    if command != "window":  # which has a setting for it
        about = _("the Chinese terms: the paper's, or the common textbooks'")
        parser.add_argument("--terms", choices=TERMS, default="paper", help=about)
    # Left to itself, parse_intermixed_args cuts off as many characters as "usage: " has in English.
    parser.usage = parser.format_usage().removeprefix(_("usage: ")).rstrip()
    given = parser.parse_intermixed_args(words)
    set_terms(getattr(given, "terms", "paper"))
    return command, given


def add_reading_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument_group(_("where a file leaves it open")).add_argument
    add("--source", action="append", metavar="NAME", help=_("the source; repeat for several"))
    add("--sink", action="append", metavar="NAME", help=_("the sink; repeat for several"))
    add("--capacity", metavar="COLUMN", help=_("the column or attribute that holds the capacity"))
    add("--missing-capacity", metavar="N", help=_("what a missing capacity means: a number or inf"))
    add("--two-way", action="store_true", help=_("every edge runs both ways"))
    add("--encoding", metavar="NAME", help=_("the text's encoding, such as gbk or cp1252"))
    add("--decimal-mark", choices=DECIMAL_MARKS, help=_("what parts a number from its decimals"))
    add("--table", choices=TABLE_KINDS, help=_("whether a table lists edges or is a matrix"))
    add("--sheet", metavar="NAME", help=_("the sheet of a workbook that holds the edges"))
    add("--floor", metavar="COLUMN", help=_("the column or attribute that holds lower bounds"))
    add("--cost", metavar="COLUMN", help=_("the column or attribute that holds the costs"))
    add("--ends", metavar="FROM,TO", help=_("the numbers of the columns that hold the two nodes"))
    add("--counts", metavar="LETTERS", help=_("what the numbers above the edges are, as in nmst"))
    add("--placeholder", choices=PLACEHOLDERS, help=_("what -1, M, 9999 or ∞ stands for"))
    add("--similar-names", choices=SIMILAR_NAMES, help=_("whether B and b are one node"))
    add("--hidden-sheets", choices=HIDDEN_SHEETS, help=_("what to do with hidden sheets"))
    add("--dash", choices=DASHES, help=_("how an edge written A-B runs"))


def read_options(given: Namespace) -> ReadOptions:
    flags = {field: getattr(given, field) for field in ReadOptions._fields[2:]}
    method = METHODS.get(getattr(given, "method", None) or "")
    if method and method.uses_costs and not given.cost:
        flags["cost"] = ANY_COLUMN
    return ReadOptions(tuple(given.source or ()), tuple(given.sink or ()), **flags)


def add_run_flags(parser: ArgumentParser) -> None:
    add = parser.add_argument_group(_("the run")).add_argument
    add("--method", choices=list(METHODS), help=_("default: the file's, or else labelling"))
    add(
        "--strategy",
        choices=[*map(str, STRATEGIES)],
        default=Strategy.SCRIPT.value,
        help=_("how chains are chosen; default: the file's script, then breadth-first"),
    )
    about = _("the total that a method with costs must send; default: the file's, or the maximum")
    add("--amount", metavar="N", help=about)
    add("--chains-only", action="store_true", help=_("stop where the paper's method stops"))
    add("--lean-floors", action="store_true", help=_("raise floors by only what they lack"))
    add(
        "--time-limit",
        type=number(0, 1_000_000),
        default=DEFAULT_TIME_LIMIT,
        metavar="SECONDS",
        help=_("for the exact solver; default: 10"),
    )


def run_options(given: Namespace) -> Options:
    return Options(given.strategy, given.lean_floors, method=given.method or "")
