"""A table with a row for each edge."""

import re
from collections.abc import Callable
from decimal import Decimal
from itertools import islice
from typing import Any

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import Amounts, is_absent, is_amount, is_value
from mvflow_gui.formats.draft import ONLY_VARIETY, Draft, DraftEdge
from mvflow_gui.formats.headings import column_of, folded, means
from mvflow_gui.formats.positions import point
from mvflow_gui.formats.refusals import not_understood
from mvflow_gui.formats.tables.edge_columns import Columns
from mvflow_gui.formats.tables.table import Row, Table, edge_ends
from mvflow_gui.formats.tables.ticks import is_ticked
from mvflow_gui.formats.understood import check_understood
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown

_BOTH_WAYS = ("undirected", "twoway", "both", "bidirectional", "mutual", "双向", "无向")
_FLOWS = {"flow": "initial flow", "back_flow": "back flow"}
_WITH_POINT = re.compile(r"[0-9]{1,15}\.[0-9]{1,20}(?:[eE]\+?[0-9]{1,2})?")


def read_edge_list(table: Table, columns: Columns, draft: Draft) -> None:
    """Add an edge to the draft for each row."""
    header = columns.header or Row(0, [])
    by_key = {key: _flow_columns(table, header, meaning) for key, meaning in _FLOWS.items()}
    flows = [column for found in by_key.values() for column in found]
    label_at = column_of(header.cells, "label at") if draft.from_mvflow else None
    taken = {columns.tail, columns.head, label_at, *flows}
    # A number under no heading is a value too.
    beyond = (
        c for r in columns.rows for c in range(columns.width, len(r.cells)) if is_amount(r.cells[c])
    )
    for column in (*range(columns.width), *sorted({*islice(beyond, 1000)})):
        if column not in taken:
            name = table.name(header.cell(column)) or str(column + 1)
            twice = name in draft.columns.values()
            draft.columns[column + 1] = f"{name} ({column + 1})" if twice else name
    rows, skipped = _edge_rows(columns)
    draft.notices += table.left_out(columns.above + skipped)
    if columns.header and not table.sheet:
        _check_widths(table, columns.header, rows)
    ends = [_ends(table, columns, row) for row in rows]
    whole = {} if draft.from_mvflow else _whole_names({name for pair in ends for name in pair})
    two_way = _direction(table, header)
    amounts = Amounts((row.cell(column) for row in rows for column in flows), None)
    bare = {}
    for row, pair in zip(rows, ends, strict=True):
        place = table.place(row)
        tail, head = (whole.get(name, name) for name in pair)
        draft.node(tail, place)
        draft.node(head, place)
        values = {
            draft.columns[n]: c for n, c in enumerate(row.cells, 1) if c and n in draft.columns
        }
        if not columns.header and not any(map(is_value, values.values())):
            bare[len(draft.edges)] = " ".join(row.filled[:30])
        native: dict[str, Any] = {}
        for key, found in by_key.items():
            if flow := {k: amounts(row.cell(c), place) for c, k in found.items() if row.cell(c)}:
                native |= {"from": tail, key: flow}
        if along := row.cell(label_at):
            native["label_at"] = (point(along, 0) or (along,))[0]
        draft.add(DraftEdge(tail, head, values, place, two_way(row), native))
    check_understood(draft, bare)
    draft.notices += amounts.notices()


def _flow_columns(table: Table, header: Row, meaning: str) -> dict[int, str]:
    """The varieties of the columns with such a heading as "initial flow: I"."""
    parts = (re.split(": ?|：", cell, maxsplit=1) for cell in header.cells)
    return {
        column: table.name(rest[0]) if rest else ONLY_VARIETY
        for column, (heading, *rest) in enumerate(parts)
        if means(heading, meaning)
    }


def _edge_rows(columns: Columns) -> tuple[list[Row], list[Row]]:
    """Those of edges; and the units under the header, and the totals and notes at the foot."""
    header = columns.header
    rows = [row for row in columns.rows if not header or row.cells != header.cells]
    start, stop = 0, len(rows)
    if header and len(rows) > 1 and _holds_units(rows[0], columns):
        start = 1
    for index in range(len(rows) - 1, max(start, len(rows) - 20), -1):
        row, apart = rows[index], rows[index].number > rows[index - 1].number + 1
        named = [cell for cell in (row.cell(columns.tail), row.cell(columns.head)) if cell]
        if len(named) == 2 and (columns.tail != columns.head or edge_ends(named[0])):
            break
        if not named or means(row.filled[0], "total") or (apart and len(row.filled) == 1):
            stop = index
    return rows[start:stop], rows[:start] + rows[stop:]


def _holds_units(row: Row, columns: Columns) -> bool:
    ends = (row.cell(columns.tail), row.cell(columns.head))
    blank = all(is_absent(cell) or not folded(cell) for cell in ends)
    return blank and not edge_ends(ends[0]) and not any(map(is_value, row.cells))


def _ends(table: Table, columns: Columns, row: Row) -> tuple[str, str]:
    cells = (row.cell(columns.tail), row.cell(columns.head))
    if columns.tail == columns.head:
        cells = edge_ends(cells[0]) or ("", "")
    tail, head = map(table.name, cells)
    if not tail or not head:
        if len(row.filled) == 1 and len(row.filled[0].split()) > 1:
            raise not_understood(row.filled[0], table.place(row))
        cause = _("“{text}” does not name both ends of an edge")
        raise InputError(cause.format(text=shown(" ".join(row.filled[:9]))), table.place(row))
    return tail, head


def _whole_names(names: set[str]) -> dict[str, str]:
    """pandas and NumPy write node 1 as 1.0."""
    values = {name: Decimal(name) for name in names if _WITH_POINT.fullmatch(name)}
    if any(value != int(value) for value in values.values()):
        return {}
    return {name: str(int(value)) for name, value in values.items()}


def _direction(table: Table, header: Row) -> Callable[[Row], bool]:
    """Whether a row says that it runs both ways."""
    kind, directed, both = (
        column_of(header.cells, m) for m in ("direction", "directed", "two-way")
    )

    def two_way(row: Row) -> bool:
        if row.cell(both):
            return is_ticked(row.cell(both), table.place(row))
        if row.cell(directed):
            return not is_ticked(row.cell(directed), table.place(row))
        return kind is not None and folded(row.cell(kind)) in _BOTH_WAYS

    return two_way


def _check_widths(table: Table, header: Row, rows: list[Row]) -> None:
    """An unquoted 1,5 or New York would otherwise shift the cells without a word."""
    width = 1 + max(column for column, cell in enumerate(header.cells) if cell)
    for row in rows:
        if len(row.cells) <= len(header.cells) or (extra := row.cell(width)).startswith("#"):
            continue
        if table.spaced or is_amount(extra):
            cause = _(
                "this row has more cells than the header; put a name or a number in quotes "
                "if it holds a comma or a space"
            )
            raise InputError(cause, table.place(row))
