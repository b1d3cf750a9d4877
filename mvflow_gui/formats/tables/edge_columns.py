"""Which columns of an edge list hold what, from its header or else from its cells."""

from collections import Counter
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import is_absent, is_amount
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.headings import column_of, means
from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.formats.tables.table import HEADER_REACH, Row, Table, edge_ends
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown

_SAMPLE_ROWS = 500
_MOST_COLUMNS = 1000


class Columns(NamedTuple):
    """The layout of an edge list: the columns of the ends, the header, and the rows around it."""

    tail: int
    head: int  # the same as `tail` where one cell holds the whole edge
    header: Row | None
    width: int
    above: list[Row]
    rows: list[Row]


def find_header(table: Table) -> Columns | None:
    """The layout of a table whose header names the two ends in known words."""
    for index, row in enumerate(table.rows[:HEADER_REACH]):
        cells = row.cells
        if len(cells) > _MOST_COLUMNS:
            continue
        tail, head = column_of(cells, "from"), column_of(cells, "to")
        below = table.rows[index + 1 : index + _SAMPLE_ROWS]
        if tail is None or head is None:
            edge = column_of(cells, "edge")
            if edge is None or not below or not edge_ends(below[0].cell(edge)):
                continue
            tail = head = edge
        # "u, v, 3" and "Start, End, 3" are edges, and "s, u, v, t" heads a matrix.
        capacity = column_of(cells, "capacity")
        if capacity is None and any(map(is_amount, cells)):
            continue
        data = (other for other in below if other.cells != cells)
        nodes = {other.cell(column) for other in data for column in (0, tail, head)}
        if any(cells[c] not in nodes for c in (tail, head, capacity) if c is not None):
            return Columns(tail, head, row, len(cells), table.rows[:index], table.rows[index + 1 :])
    return None


def without_header(table: Table, draft: Draft, options: ReadOptions) -> Columns:
    """The layout as the cells suggest it. There may be a header, in words that are not known."""
    widths = Counter(len(row.filled) for row in reversed(table.rows[:_SAMPLE_ROWS]))
    usual = max(widths, key=lambda width: (width > 1, widths[width]), default=0)
    if usual < 2:
        raise refusals.unknown_kind()
    above, header, rows = _top(table, usual, draft)
    width = len(header.cells) if header else max(len(row.cells) for row in rows)
    if width > _MOST_COLUMNS:
        raise refusals.too_much()
    texts = {
        column: cells
        for column in range(width)
        if (cells := [row.cell(column) for row in rows[:_SAMPLE_ROWS] if row.cell(column)])
    }
    asked = options.capacity
    free = [
        column
        for column in texts
        if asked != str(column + 1)
        and not (header and (header.cell(column) == asked or _heads_value(header.cell(column))))
    ]
    if free and all(map(edge_ends, texts[free[0]])):
        return Columns(free[0], free[0], header, width, above, rows)
    if len(free) < 2:
        raise InputError(_("an edge needs two columns of nodes, from and to"), table.place(rows[0]))
    tail, head = _ends(free, texts)
    if header and (means(header.cell(tail), "to") or means(header.cell(head), "from")):
        tail, head = head, tail
    rest = [column for column in texts if column not in (tail, head)]
    numeric = [column for column in rest if any(map(is_amount, texts[column]))]
    if not header and len(only := numeric or rest) == 1:
        draft.capacity = str(only[0] + 1)
    names = [shown(header.cell(c)) if header else "" for c in (tail, head)]
    text = (
        _("There is no header: edges run from column {tail} to column {head}.")
        if not header
        else _("Edges were taken to run from “{tail}” to “{head}”.")
    )
    draft.notices.append(text.format(tail=names[0] or tail + 1, head=names[1] or head + 1))
    return Columns(tail, head, header, width, above, rows)


def _heads_value(cell: str) -> bool:
    return any(means(cell, meaning) for meaning in ("capacity", "weight", "serial"))


def _top(table: Table, usual: int, draft: Draft) -> tuple[list[Row], Row | None, list[Row]]:
    """The titles, the header and the edges."""
    rows = table.rows
    if counted := _after_counts(rows, draft):
        return rows[:1], None, counted
    sample = rows[:_SAMPLE_ROWS]
    uses = Counter(cell for row in sample for cell in set(row.cells))
    numbered = 2 * sum(any(map(is_amount, row.cells)) for row in sample) >= len(sample)
    start = 0
    for row in rows[: min(HEADER_REACH, len(rows) - 1)]:
        cells = row.filled
        prose = table.spaced and len(cells) > usual
        words = not any(is_amount(cell) or (uses[cell] > 1 and not prose) for cell in cells)
        if len(cells) > 1 and not (words and numbered and not is_absent(cells[-1])):
            break
        start += 1
    last = len(rows[start - 1].filled) if start else 0
    headed = last == usual or (last > usual and not table.spaced)
    return rows[: start - headed], rows[start - 1] if headed else None, rows[start:]


def _after_counts(rows: list[Row], draft: Draft) -> list[Row]:
    """Programming contests begin with "nodes edges", or with "nodes edges source sink"."""
    first, rest = rows[0].filled, rows[1:]
    if (
        len(first) not in (2, 4)
        or not all(cell.isdecimal() and len(cell) < 10 for cell in first)
        or int(first[1]) != len(rest)
        or any(len(row.filled) != 3 for row in rest)
    ):
        return []
    for cell, terminals in zip(first[2:], (draft.sources, draft.sinks), strict=False):
        terminals.append(str(int(cell)))
        draft.node(terminals[0])
    return rest


def _ends(free: list[int], texts: dict[int, list[str]]) -> tuple[int, int]:
    """The first two, unless names or fractions show that they stand elsewhere."""
    words = {
        column: {cell for cell in texts[column] if not is_amount(cell) and not is_absent(cell)}
        for column in free
    }
    wordy = [column for column in free if words[column]]
    if len(wordy) >= 2:
        first, second = wordy[:2]
        mostly = all(2 * len(words[c]) > len(set(texts[c])) for c in (first, second))
        # A stray word among the capacities is a mistake, and must not make nodes of them.
        if mostly or words[first] & words[second] or words[second] <= {"t", "T", "y"}:
            return first, second
    whole = [column for column in free if all(map(str.isdecimal, texts[column]))]
    if not wordy and len(free) == 3 and len(whole) == 2:
        return whole[0], whole[1]
    return free[0], free[1]
