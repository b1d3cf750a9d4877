"""A table of who can do what, as the network of a matching."""

import re
from decimal import Decimal

from mvflow_gui.errors import InputError
from mvflow_gui.formats.headings import end_columns, folded
from mvflow_gui.formats.reductions.cells import (
    Built,
    checked,
    name_in,
    place_of,
    require_width,
    rows_of,
    terminal_names,
)
from mvflow_gui.formats.refusals import used_twice
from mvflow_gui.formats.tables.table import Row
from mvflow_gui.formats.tables.ticks import is_mark, is_ticked
from mvflow_gui.i18n import _
from mvflow_gui.model.network import Edge, Network, Node, Role, Variety
from mvflow_gui.model.reduction import ENTRY, ReductionKind

#: For each on the left, the possible partners.
Partners = dict[str, list[str]]

_WHO = frozenset(
    [
        "person",
        "people",
        "name",
        "who",
        "worker",
        "workers",
        "employee",
        "applicant",
        "student",
        "teacher",
        "left",
        "姓名",
        "人",
        "人员",
        "工人",
        "员工",
        "学生",
        "教师",
        "应聘者",
    ]
)
_COLON = re.compile("[:：]")
_LIST_SEPARATOR = re.compile("[,，、;；\t]")


def _lists(text: str) -> list[Row]:
    """Rows written as "Ann: welding, painting". Spaces separate only where nothing else does."""
    rows, spaced = [], not _LIST_SEPARATOR.search(text)
    for number, line in enumerate(text.splitlines(), 1):
        if line.strip():
            who, *rest = _COLON.split(line, 1)
            if not rest:
                cause = _("a colon is missing after the name")
                raise InputError(cause, place_of(Row(number, [])))
            partners = rest[0].split() if spaced else _LIST_SEPARATOR.split(rest[0])
            rows.append(Row(number, [who, *(cell.strip() for cell in partners)]))
    return rows


def _is_matrix(rows: list[Row]) -> bool:
    if len(rows) < 2 or not rows[0].cells[0]:
        return len(rows) > 1
    cells = [cell for row in rows[1:] for cell in row.cells[1:] if cell]
    numbered = any(cell.isdecimal() and not is_mark(cell) for cell in cells)
    wide = max(len(row.cells) for row in rows) > 2
    return wide and not numbered and 2 * sum(map(is_mark, cells)) > len(cells)


def _from_matrix(rows: list[Row]) -> tuple[Partners, list[str]]:
    header, *body = rows
    if all(map(is_mark, header.cells)) and all(is_mark(row.cells[0]) for row in body):
        body = [Row(row.number, [f"x{n}", *row.cells]) for n, row in enumerate(rows, 1)]
        header = Row(header.number, ["", *(f"y{n + 1}" for n in range(len(header.cells)))])
    has_corner = not header.cells[0] or len(header.cells) >= max(len(r.cells) for r in body)
    right = [name_in(cell, header) for cell in header.cells[has_corner:]]
    if twice := [name for index, name in enumerate(right) if name in right[:index]]:
        raise used_twice(twice[0], place_of(header))
    partners: Partners = {}
    for row in body:
        require_width(row, len(right) + 1, len(right) + 1)
        if (who := name_in(row.cells[0], row)) in partners:
            raise used_twice(who, place_of(row))
        cells = zip(right, row.cells[1:], strict=False)
        partners[who] = [name for name, cell in cells if is_ticked(cell, place_of(row))]
    return partners, right


def _from_lists(rows: list[Row]) -> tuple[Partners, list[str]]:
    partners: Partners = {}
    for row in rows:
        named = [name_in(cell, row) for cell in row.cells[1:] if cell]
        partners.setdefault(name_in(row.cells[0], row), []).extend(named)
    return partners, list(dict.fromkeys(name for names in partners.values() for name in names))


def matching_network(text: str) -> Built:
    """From a table of ticks, from lines such as "Ann: welding, painting", or from pairs."""
    rows, notices = rows_of(text), []
    if _COLON.search(text) and rows[0].cells[0]:
        partners, right = _from_lists(_lists(text))
    elif _is_matrix(rows):
        partners, right = _from_matrix(rows)
    else:
        if folded(rows[0].cells[0]) in _WHO or end_columns(rows[0].cells):
            notices.append(_("The first row was read as headings."))
            del rows[0]
        partners, right = _from_lists(rows)
    if not any(partners.values()):
        raise InputError(_("no pair is possible; list the partners, or tick them with √ or 1"))
    taken, names = {*partners, *right}, {}
    for name in right:
        names[name] = name
        while name in partners and names[name] in taken:
            names[name] += ENTRY
        taken.add(names[name])
    if not partners.keys().isdisjoint(right):
        notices.append(_("A name that is on both sides has a ′ on the right."))
    source, sink = terminal_names(taken)
    pairs = list(dict.fromkeys((who, names[n]) for who, each in partners.items() for n in each))
    ends = [(source, who) for who in partners] + pairs + [(name, sink) for name in names.values()]
    network = Network(
        (Variety("I"),),
        (
            Node(source, Role.SOURCE),
            *map(Node, [*partners, *names.values()]),
            Node(sink, Role.SINK),
        ),
        tuple(Edge(tail, head, Decimal(1)) for tail, head in ends),
        reduction=ReductionKind.MATCHING,
    )
    summary = _("On the left: {left}. On the right: {right}. Possible pairs: {pairs}.")
    counts = {"left": len(partners), "right": len(right), "pairs": len(pairs)}
    return Built(checked(network), [summary.format(**counts), *notices])
