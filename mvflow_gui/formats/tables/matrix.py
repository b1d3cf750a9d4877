"""A table of capacities, from the node of each row to the node of each column."""

import re
from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import is_absent, is_amount
from mvflow_gui.formats.draft import Draft, DraftEdge
from mvflow_gui.formats.headings import means
from mvflow_gui.formats.refusals import used_twice, within
from mvflow_gui.formats.tables.table import HEADER_REACH, Row, Table
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown

_ZERO = re.compile(r"[0０]*+[.,]?[0０]*+(?:[eE][+-]?0+)?")
_SAMPLE = 40
_MOST_TITLES = 5


class Matrix(NamedTuple):
    """Where a matrix stands in a table, and the names of its rows and columns."""

    heads: list[str]
    tails: list[str]
    rows: list[Row]
    first: int  # the column of the first capacity
    above: list[Row]
    named: bool
    certain: bool  # it cannot be a list of edges


def find_matrix(table: Table, forced: bool = False) -> Matrix | None:
    """The matrix in a table, if it looks like one or the user has `forced` that reading."""
    margin = min(
        (next(i for i, cell in enumerate(row.cells) if cell) for row in table.rows), default=0
    )
    tops = (i for i, row in enumerate(table.rows[:HEADER_REACH]) if len(row.filled) > 1)
    for index in islice(tops, _MOST_TITLES):
        top, rest = table.rows[index], table.rows[index + 1 :]
        found = _with_names(table, top, rest, margin, forced) or _without_row_names(
            table, top, rest, margin
        )
        if found:
            return found._replace(above=table.rows[:index] + found.above)
        if len(top.filled) > 2 and any(map(is_amount, top.cells)):  # no title
            break
    return None


def _is_value(cell: str) -> bool:
    return is_amount(cell) or is_absent(cell)


def _is_nothing(cell: str) -> bool:
    return cell == "0" or bool(_ZERO.fullmatch(cell)) or cell in ("-", "--", "—", "–", "/", "×")


def _mostly_values(cells: Iterable[str]) -> bool:
    filled = [cell for cell in cells if cell]
    return 4 * sum(map(_is_value, filled)) >= 3 * len(filled)


def _trimmed(cells: list[str]) -> list[str]:
    return cells[: 1 + max((i for i, cell in enumerate(cells) if cell), default=-1)]


def _with_names(
    table: Table, top: Row, rest: list[Row], margin: int, forced: bool
) -> Matrix | None:
    """Names down the side and across the top, where the corner may be missing."""
    header = [table.name(cell) for cell in _trimmed(top.cells)[margin:]]
    known = set(header)
    rows = [row for row in rest if len(row.filled) > 1 or table.name(row.cell(margin)) in known]
    widest = max((len(_trimmed(row.cells)) - margin for row in rows), default=0)
    tails = [table.name(row.cell(margin)) for row in rows]
    cornerless = widest == len(header) + 1 and header[0] and 2 * len(known & {*tails}) > len(known)
    corner, *heads = ["", *header] if cornerless else header
    body = (cell for row in rows[:_SAMPLE] for cell in row.cells[margin + 1 :][:_SAMPLE])
    if len(heads) < 2 or not rows or widest > len(heads) + 1 or not all(heads):
        return None
    if not _mostly_values(body):
        return None
    alike = {tail.casefold(): tail for tail in tails}
    if (
        not known & {*tails}
        and len(alike) == len(tails)
        and all(h.casefold() in alike for h in heads)
    ):
        heads = [alike[head.casefold()] for head in heads]
    numbered = all(map(_is_value, header))
    if not _are_names(corner, heads, tails, numbered) and (numbered or not forced):
        return None
    kept = {row.number for row in rows}
    notes = [row for row in rest if row.number not in kept]
    return Matrix(heads, tails, rows, margin + 1, notes, named=True, certain=True)


def _are_names(corner: str, heads: list[str], tails: list[str], numbered: bool) -> bool:
    """Whether the top row names nodes, and is not an edge, a header or a row of capacities."""
    if numbered:
        same = set(heads) == set(tails) and len(set(heads)) == len(heads) == len(tails)
        return same and (not corner or (corner == "0" and heads == tails and len(heads) > 2))
    if not corner or re.search(r"[\\/＼]", corner):
        return any(not is_amount(name) for name in heads) or bool(set(heads) & set(tails))
    if any(map(is_amount, heads)):
        return heads == tails and (len(heads) > 2 or means(corner, "node") or means(corner, "from"))
    return 2 * len(set(heads) & set(tails)) > min(len(heads), len(tails))


def _without_row_names(table: Table, top: Row, rest: list[Row], margin: int) -> Matrix | None:
    """A square of numbers, perhaps under a row of names."""
    header = [table.name(cell) for cell in _trimmed(top.cells)[margin:]]
    named = not any(map(_is_value, header))
    rows = rest if named else [top, *rest]
    size = len(rows)
    cells = [row.cells[margin:] for row in rows[:_SAMPLE]]
    if (
        not 2 <= size <= len(top.cells)
        or max(len(_trimmed(row.cells)) for row in rows) > margin + size
    ):
        return None
    if (named and len(header) != size) or any(len(row.cells) < margin + size for row in rows):
        return None
    if not _mostly_values(cell for row in cells for cell in row[:_SAMPLE]):
        return None
    empty_diagonal = all(_is_nothing(row.cell(margin + index)) for index, row in enumerate(rows))
    if not empty_diagonal and (size <= 3 or not all(_is_value(row[0]) for row in cells)):
        return None
    # Three rows of three may be three edges, unless those would be loops or lack an end.
    as_edges = size == 3 and all(row[0] and row[1] and row[0] != row[1] for row in cells)
    names = header if named else [str(number) for number in range(1, size + 1)]
    return Matrix(
        names, names, rows, margin, [], named=False, certain=empty_diagonal and not as_edges
    )


def _remark_columns(matrix: Matrix) -> list[str]:
    """Those that hold only words, under a heading that names no row."""
    tails, remarks = set(matrix.tails), []
    for column, head in enumerate(matrix.heads, matrix.first):
        cells = [] if head in tails else [c for row in matrix.rows if (c := row.cell(column))]
        if cells and not any(_is_value(c) or _is_nothing(c) or c[0].isdigit() for c in cells):
            remarks.append(head)
    return remarks


def read_matrix(table: Table, matrix: Matrix, draft: Draft) -> None:
    """Add an edge to the draft for each cell that holds a capacity."""
    draft.capacity = "capacity"
    draft.notices += table.left_out(matrix.above)
    draft.notices.append(
        _("The table was read as a matrix, from each row to each column; 0 or nothing is no edge.")
    )
    if matrix.heads[0] == "1" and not matrix.named:
        draft.notices.append(_("Its nodes were numbered from 1."))
    for names in (matrix.tails, matrix.heads):
        seen = set()
        for name in names:
            if name in seen:
                raise used_twice(name)
            seen.add(name)
    if skipped := [name for name in (matrix.tails[-1], matrix.heads[-1]) if means(name, "total")]:
        draft.notices += table.left_out([Row(0, skipped[:1])])
    if remarks := _remark_columns(matrix):
        draft.notices += table.left_out([Row(0, remarks)])
        skipped += remarks
    for tail, row in zip(matrix.tails, matrix.rows, strict=True):
        if tail not in skipped:
            _read_row(table, matrix, row, tail, skipped, draft)
    for head in matrix.heads:
        if head not in skipped:
            draft.node(head)
    order = dict.fromkeys([*matrix.tails, *matrix.heads, *draft.nodes])
    draft.nodes = {name: draft.nodes[name] for name in order if name in draft.nodes}


def _read_row(
    table: Table, matrix: Matrix, row: Row, tail: str, skipped: list[str], draft: Draft
) -> None:
    place, cells = table.place(row), row.cells[matrix.first :]
    if table.spaced and len(cells) != len(matrix.heads):
        cause = _("this row of the matrix has {found} values, not {wanted}")
        raise InputError(cause.format(found=len(cells), wanted=len(matrix.heads)), place)
    draft.node(tail, place)
    for head, cell in zip(matrix.heads, cells, strict=False):
        if not _is_nothing(cell) and head not in skipped:
            at = within(place, _("column “{name}”").format(name=shown(head)))
            draft.add(DraftEdge(tail, head, {"capacity": cell}, at))
