"""argparse, speaking through the catalogue."""

import argparse
from collections.abc import Callable

from mvflow_gui.i18n import N_, _

#: argparse's own texts, listed so that the catalogue holds them.
_ARGPARSE_TEXTS = (
    N_("usage: "),
    N_("options"),
    N_("positional arguments"),
    N_("show this help message and exit"),
    N_("%(prog)s: error: %(message)s\n"),
    N_("argument %(argument_name)s: %(message)s"),
    N_("unrecognized arguments: %s"),
    N_("the following arguments are required: %s"),
    N_("expected one argument"),
    N_("not allowed with argument %s"),
    N_("ignored explicit argument %r"),
    N_("invalid choice: %(value)r (choose from %(choices)s)"),
)


def new_parser(command: str, description: str) -> argparse.ArgumentParser:
    vars(argparse)["_"] = _
    # An abbreviation that works today would stop working when a flag is added.
    return argparse.ArgumentParser(
        f"mvflow {command}".strip(),
        description=description,
        allow_abbrev=False,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )


def _ranged(
    kind: type[int | float], least: float, most: float, text: str
) -> Callable[[str], float]:
    def convert(given: str) -> float:
        try:
            if least <= kind(given) <= most:
                return kind(given)
        except ValueError:
            pass
        raise argparse.ArgumentTypeError(text.format(text=given, least=least, most=most))

    return convert


def whole_number(least: int, most: int) -> Callable[[str], float]:
    return _ranged(int, least, most, _("“{text}” is not a whole number from {least} to {most}"))


def number(least: float, most: float) -> Callable[[str], float]:
    return _ranged(float, least, most, _("“{text}” is not a number from {least} to {most}"))
