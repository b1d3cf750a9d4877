"""Wildcards in the names of files to read, which the shells of Windows pass on as they are."""

import glob
import os
from argparse import Namespace
from pathlib import Path

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _

#: The arguments, of any command, that name what is read. What is written is never guessed.
_INPUTS = ("file", "files", "paths", "roster", "assigned")


def _matches(name: str | Path) -> list[str | Path]:
    """The files that a name stands for: itself, if it exists or if nothing matches."""
    if os.path.lexists(name) or not {"*", "?"} & set(str(name)):
        return [name]
    # On Windows a bracket is an ordinary character.
    found = sorted(glob.glob(str(name).replace("[", "[[]")))
    return [type(name)(each) for each in found] or [name]


def expand_wildcards(given: Namespace) -> None:
    """Replace * and ? in the arguments. Raises InputError if several match where one is wanted."""
    for argument in _INPUTS:
        value = getattr(given, argument, None)
        if isinstance(value, list):
            setattr(given, argument, [match for name in value for match in _matches(name)])
        elif value:
            first, *others = _matches(value)
            if others:
                text = _("{count} files match this name, and only one can be taken.")
                raise InputError(text.format(count=len(others) + 1), file=str(value))
            setattr(given, argument, first)
