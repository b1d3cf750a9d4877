"""A table of links: from, to, and perhaps a capacity and a cost."""

from decimal import Decimal
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import is_absent
from mvflow_gui.formats.headings import column_of, end_columns
from mvflow_gui.formats.options import listed
from mvflow_gui.formats.reductions.cells import (
    amounts_in,
    name_in,
    place_of,
    require_width,
    rows_of,
)
from mvflow_gui.formats.tables.table import Row, edge_ends
from mvflow_gui.i18n import _

_DASHES = ("-", "–", "—", "--", "<->", "↔")
_AMOUNTS = ("capacity", "cost")


class Link(NamedTuple):
    """One row of the table."""

    tail: str
    head: str
    capacity: Decimal | None = None  # None is unlimited
    cost: Decimal | None = None


def _with_two_ends(row: Row) -> Row:
    """A row in which A → B, (A, B) or A - B stands as two cells."""
    first, *rest = row.cells
    if ends := edge_ends(first):
        return Row(row.number, [*ends, *rest])
    if len(rest) > 1 and rest[0] in _DASHES:
        return Row(row.number, [first, *rest[1:]])
    if not any(rest) and first.count("-") == 1:
        return Row(row.number, first.split("-"))
    return row


def read_links(text: str, amounts: int, both_ways: bool) -> tuple[list[Link], list[str]]:
    """The links, and notices. `amounts` is how many of capacity and cost the problem can use."""
    rows, notices = list(map(_with_two_ends, rows_of(text))), []
    least, columns = 2, list[int | None](range(2 + amounts))
    most = len(columns)
    if ends := end_columns(headings := rows[0].cells):
        del rows[0]
        columns = [*ends, *(column_of(headings, meaning) for meaning in _AMOUNTS[:amounts])]
        least = most = len(headings)
        if unread := [text for at, text in enumerate(headings) if text and at not in columns]:
            notices.append(_("These columns were not read: {names}.").format(names=listed(unread)))
    number = amounts_in((row.cell(at) for row in rows for at in columns[2:]), text)
    links: dict[tuple[str, str], Link] = {}
    for row in rows:
        require_width(row, least, most)
        tail, head, *values = map(row.cell, columns)
        link = Link(
            name_in(tail, row),
            name_in(head, row),
            *(None if is_absent(cell) else number(cell, place_of(row)) for cell in values),
        )
        if link.tail == link.head:
            raise InputError(_("an edge cannot join a node to itself"), place_of(row))
        if link.cost is None and len(values) > 1 and not is_absent(values[1]):
            raise InputError(_("a cost cannot be unlimited; leave the link out"), place_of(row))
        if link[:2] in links or (both_ways and (link.head, link.tail) in links):
            raise InputError(_("this link is given twice"), place_of(row))
        links[link.tail, link.head] = link
    if not links:
        raise InputError(_("there is nothing in it to read"))
    return list(links.values()), notices + number.notices()


def names_in(links: list[Link]) -> list[str]:
    """The ends of the links, in the order in which they are first named."""
    return list(dict.fromkeys(name for link in links for name in (link.tail, link.head)))


def each_way(links: list[Link]) -> list[Link]:
    """Each link, followed by the same from its other end."""
    turned = (link._replace(tail=link.head, head=link.tail) for link in links)
    return [way for pair in zip(links, turned, strict=True) for way in pair]
