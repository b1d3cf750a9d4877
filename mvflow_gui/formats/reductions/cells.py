"""What the readers of problems share: rows of cells, names, and the result."""

import re
from collections.abc import Container, Iterable
from typing import NamedTuple

from mvflow_gui.errors import InputError, no_progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import Amounts
from mvflow_gui.formats.decoding import plain_lines
from mvflow_gui.formats.lines import numbered_lines
from mvflow_gui.formats.tables.splitting import SPACES, split_lines
from mvflow_gui.formats.tables.table import Row, checked_rows
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import checked_name, tidy_name
from mvflow_gui.model.edits.naming import NameGenerator
from mvflow_gui.model.network import Network

_LONGEST_TEXT = 500_000
_BRACKETS = re.compile(r"[(（][^()（）\n]{0,200}[)）]")


class Built(NamedTuple):
    """A problem's network, without positions, and what was understood of the problem."""

    network: Network
    notices: list[str]  # the first sums the problem up


def _separator(text: str) -> str:
    """The first that the text has, outside brackets. Any further characters stand for the first."""
    bare = _BRACKETS.sub("", text)
    found = (each for each in ("\t", "|", ";；", ",，、") if any(map(bare.__contains__, each)))
    return next(found, SPACES)


def rows_of(text: str) -> list[Row]:
    """The rows of a typed or pasted table. A first column that is empty throughout is dropped."""
    if len(text) > _LONGEST_TEXT:
        cause = _("the text is longer than the limit of {limit} characters")
        raise InputError(cause.format(limit=f"{_LONGEST_TEXT:,}"))
    text = plain_lines(text)
    rows = checked_rows(split_lines(numbered_lines(text, no_progress), _separator(text)))
    if not rows:
        raise InputError(_("there is nothing in it to read"))
    indent = not any(row.cells[0] for row in rows)
    width = max(max(i for i, cell in enumerate(row.cells, 1) if cell) for row in rows)
    return [Row(row.number, row.cells[indent:width]) for row in rows]


def place_of(row: Row) -> str:
    return refusals.line(row.number)


def name_in(cell: str, row: Row) -> str:
    """The name that a cell holds. Refuses an empty or unprintable one."""
    with refusals.located(place_of(row)):
        return checked_name(tidy_name(cell))


def require_width(row: Row, least: int, most: int) -> None:
    """Refuse a row with too few or too many cells, which would be read in the wrong columns."""
    if len(row.cells) < least or any(row.cells[most:]):
        cause = _(
            "this row has {count} cells, where {wanted} are expected; put commas between the "
            "cells if one is empty or a name has a space"
        )
        wanted = least if len(row.cells) < least else most
        raise InputError(cause.format(count=len(row.cells), wanted=wanted), place_of(row))


def amounts_in(cells: Iterable[str], text: str) -> Amounts:
    """A reader for the numbers among these cells of a text."""
    return Amounts(cells, "comma" if ";" in text and "," in text else None)


def terminal_names(taken: Container[str]) -> tuple[str, str]:
    """Names for a new source and sink: x and y, unless the problem uses them."""
    for pair in (("x", "y"), ("s", "t")):
        if not any(name in taken for name in pair):
            return pair
    names = NameGenerator(taken)
    return names.like("x"), names.like("y")


def checked(network: Network) -> Network:
    """The network, if it is within the limits."""
    for part in ("varieties", "nodes", "edges"):
        refusals.check_count(part, len(getattr(network, part)))
    for node in network.nodes:
        checked_name(node.name)  # a prime may have made it too long
    return network
