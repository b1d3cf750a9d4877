"""The command `mvflow [FILE]`, which opens the window."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from mvflow_gui.cli.arguments import add_reading_flags, read_options
from mvflow_gui.cli.parser import new_parser
from mvflow_gui.i18n import _
from mvflow_gui.launch import open_window
from mvflow_gui.version import installed_version


def parser() -> ArgumentParser:
    """The command's arguments, and the help that also lists the other commands."""
    made = new_parser(
        "",
        _(
            "Opens the window, on FILE or else on your last work or the paper's example.\n\n"
            "Other commands, each with its own --help:\n"
            "  mvflow solve FILE…      print the chains, the flow and the verdict\n"
            "  mvflow export FILE OUT  write a picture, slides, a web page or a table\n"
            "  mvflow generate OUT     write an exercise\n"
            "  mvflow assign FOLDER    write an exercise for each student of a class\n"
            "  mvflow mark PATH…       mark the attempts that were handed in"
        ),
    )
    made.add_argument("file", nargs="?", type=Path, metavar="FILE", help=_("a network to open"))
    made.add_argument("--version", action="store_true", help=_("print the version"))
    add_reading_flags(made)
    return made


def run(given: Namespace) -> int:
    """Open the window, or print the version. Returns the exit status."""
    if given.version:
        print("MVFlow", installed_version())
        return 0

    return open_window(given.file, given.lang, read_options(given))
