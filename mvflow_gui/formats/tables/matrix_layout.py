"""Finds a matrix of capacities in a table: with names on two sides, on one, or on none."""

import re
from collections.abc import Iterable
from itertools import islice
from typing import NamedTuple

from mvflow_gui.formats.amounts import is_absent, is_amount, is_unlimited, is_value, parts_of
from mvflow_gui.formats.headings import means
from mvflow_gui.formats.positions import point
from mvflow_gui.formats.tables.table import HEADER_REACH, Row, Table

_ZERO = re.compile(r"[0０]*+[.,]?[0０]*+(?:[eE][+-]?0+)?")
_SAMPLE = 40
_MOST_TITLES = 5


class Matrix(NamedTuple):
    """Where a matrix stands in a table, and the names of its rows and columns."""

    heads: list[str]  # empty, like `tails`, where the nodes have no names
    tails: list[str]
    rows: list[Row]
    first: int  # the column of the first capacity
    above: list[Row]
    named: bool  # on both sides
    certain: bool  # it cannot be a list of edges


def find_matrix(table: Table, forced: bool = False) -> Matrix | None:
    """The matrix in a table, if it looks like one or the user has `forced` that reading."""
    margin = min(
        (next(i for i, cell in enumerate(row.cells) if cell) for row in table.rows), default=0
    )
    tops = (i for i, row in enumerate(table.rows[:HEADER_REACH]) if _may_begin(row))
    for index in islice(tops, _MOST_TITLES):
        top, rest = table.rows[index], table.rows[index + 1 :]
        found = (
            _with_names(table, top, rest, margin, forced)
            or _with_blanks(table, top, rest, margin)
            or _names_on_top(table, top, rest, margin)
            or _names_at_side(table, [top, *rest], margin)
            or _without_names([top, *rest], margin)
        )
        if found:
            return found._replace(above=table.rows[:index] + found.above)
        if len(top.filled) > 2 and any(map(is_amount, top.cells)):  # no title
            break
    return None


def _may_begin(row: Row) -> bool:
    """Whether a row is more than a title. One of a sparse matrix may hold a single number."""
    return len(row.filled) > 1 or (not row.cells[0] and is_value(row.filled[0]))


def is_cell(cell: str) -> bool:
    """Whether this could be a cell of a matrix."""
    return is_value(cell) or is_absent(cell)


def is_nothing(cell: str) -> bool:
    """Whether a cell of a matrix says that there is no edge."""
    if (
        cell == "0"
        or _ZERO.fullmatch(cell)
        or cell in ("-", "--", "—", "–", "/", "×", "None", "null")
    ):
        return True
    return set(parts_of(cell)) == {"0"}


def is_empty_diagonal(cell: str) -> bool:
    return is_nothing(cell) or cell == "-1" or is_unlimited(cell)


def _mostly_values(cells: Iterable[str]) -> bool:
    filled = [cell for cell in cells if cell]
    return 4 * sum(is_cell(cell) or is_unlimited(cell) for cell in filled) >= 3 * len(filled)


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
    numbered = all(map(is_cell, header))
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


def _is_numbering(cells: list[str]) -> bool:
    """Whether these are 0, 1, 2… or 1, 2, 3…, also as 0.0, 1.0, 2.0."""
    numbers = [point(cell, 0) for cell in cells]
    return any(numbers == [(start + i, 0) for i in range(len(cells))] for start in (0, 1))


def _square(rows: list[Row], first: int, names: list[str]) -> Matrix | None:
    """These rows as a matrix from the column `first` on, if they make a square of numbers."""
    size = len(rows)
    if size < 2 or max(len(_trimmed(row.cells)) for row in rows) > first + size:
        return None
    cells = [row.cells[first : first + _SAMPLE] for row in rows[:_SAMPLE]]
    if not _mostly_values(cell for row in cells for cell in row):
        return None
    empty = all(is_empty_diagonal(row.cell(first + index)) for index, row in enumerate(rows))
    if not empty and (size <= 3 or not all(is_cell(row[0]) for row in cells if row)):
        return None
    # Three rows of three may be three edges, unless those would be loops or lack an end.
    pairs = [(row.cell(first), row.cell(first + 1)) for row in rows]
    as_edges = size == 3 and all(tail and head and tail != head for tail, head in pairs)
    return Matrix(names, names, rows, first, [], named=False, certain=empty and not as_edges)


def _without_names(rows: list[Row], margin: int) -> Matrix | None:
    whole = all(len(row.cells) >= margin + len(rows) for row in rows)
    return _square(rows, margin, []) if whole else None


def _with_blank_rows(rows: list[Row], top: int, size: int) -> list[Row]:
    """`size` rows from the number `top` on, with the empty ones that a table leaves out."""
    if len(rows) == size:
        return rows
    if not rows or rows[-1].number >= top + size or len(rows) < size // 2:
        return []
    by_number = {row.number: row for row in rows}
    return [by_number.get(number, Row(number, [])) for number in range(top, top + size)]


def _names_on_top(table: Table, top: Row, rest: list[Row], margin: int) -> Matrix | None:
    names = [table.name(cell) for cell in _trimmed(top.cells)[margin:]]
    numbered = len(names) > 2 and _is_numbering(names)
    if not all(names) or (any(map(is_cell, names)) and not numbered):
        return None
    if numbered:
        names = [str(int(float(name))) for name in names]
    rows = rest
    if any("" in row.cells[margin : margin + len(names)] for row in rest[:_SAMPLE]):
        rows = _with_blank_rows(rest, top.number + 1, len(names))
    elif any(len(row.cells) < margin + len(names) for row in rest):
        return None
    found = _square(rows, margin, names) if len(rows) == len(names) else None
    return found if found and (found.certain or not (numbered or rows is not rest)) else None


def _names_at_side(table: Table, rows: list[Row], margin: int) -> Matrix | None:
    names = [table.name(row.cell(margin)).rstrip(":") for row in rows]
    if len(rows) < 3 or any(len(row.cells) <= margin + len(rows) for row in rows):
        return None
    if len(set(names)) < len(names) or (any(map(is_cell, names)) and not _is_numbering(names)):
        return None
    found = _square(rows, margin + 1, names)
    return found if found and found.certain else None


def _with_blanks(table: Table, top: Row, rest: list[Row], margin: int) -> Matrix | None:
    """Without names or zeros. The source's column and the sink's row are then wholly empty."""
    rows = [top, *rest]
    right = max(len(_trimmed(row.cells)) for row in rows)
    gaps = any(not row.cell(column) for row in rows[:_SAMPLE] for column in range(margin, right))
    if table.spaced or not gaps or not all(map(is_cell, top.cells)):
        return None
    for first in range(max(0, margin - 1), margin + 1):
        size = max(right - first, len(rows))
        square = _with_blank_rows(rows, top.number, size)
        blank = all(not row.cell(first + index) for index, row in enumerate(square))
        zeros = any(is_nothing(cell) for row in rows[:_SAMPLE] for cell in row.filled)
        if square and (first == margin or (blank and not zeros)):
            found = _square(square, first, [])
            if found and found.certain:
                return found
    return None


def find_two_matrices(table: Table) -> tuple[Matrix, Matrix] | None:
    """One above the other and of the same nodes, such as capacities and then costs."""
    width = max((len(row.filled) for row in table.rows), default=0)
    if width < 3 or len(table.rows) > 2 * len(table.rows[-1].cells) + 2 * _MOST_TITLES:
        return None
    wide = [
        index
        for index, row in enumerate(table.rows)
        if len(row.cells) >= width - 1 and (len(row.filled) > 2 or any(map(is_value, row.cells)))
    ]
    if len(wide) < 6 or len(wide) % 2:
        return None
    middle = wide[len(wide) // 2 - 1] + 1
    first, second = (
        find_matrix(table._replace(rows=rows))
        for rows in (table.rows[:middle], table.rows[middle:])
    )
    if not (first and second and first.certain and second.certain):
        return None
    alike = first.heads == second.heads and len(first.rows) == len(second.rows)
    return (first, second) if alike else None
