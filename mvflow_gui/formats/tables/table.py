"""Rows of cells, from a text or a sheet."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import Formula
from mvflow_gui.formats.headings import column_of
from mvflow_gui.formats.options import listed
from mvflow_gui.i18n import _
from mvflow_gui.model import limits
from mvflow_gui.model.edits.names import shown, tidy_name

MOST_CELLS = 2_500_000
#: How far down a header may stand.
HEADER_REACH = 50
_MOST_ROWS = limits.EDGES + 1000
_EDGE = re.compile(r"[(（<\[]?([^,，→>()（）]+?)(?:[,，→]|->)([^,，→>()（）]+)[)）>\]]?")


class Row(NamedTuple):
    """One row of cells, with its number in the file or sheet."""

    number: int
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


class Table(NamedTuple):
    """The rows of one text or sheet."""

    rows: list[Row]  # none is empty
    sheet: str = ""  # "" for a text
    spaced: bool = False  # split at spaces, so a space inside a name shifts the cells
    exact: frozenset[str] = frozenset()  # names that are not to be tidied
    hidden: bool = False  # a sheet that a spreadsheet does not show
    first_index: int = 1  # the number of a matrix's first node: 0 in most code

    def place(self, row: Row) -> str:
        if not self.sheet:
            return refusals.line(row.number)
        place = _("sheet “{sheet}”, row {number}")
        return place.format(sheet=shown(self.sheet), number=row.number)

    def name(self, cell: str) -> str:
        """The name of a node or a variety that a cell holds."""
        if isinstance(cell, Formula):
            return cell  # refused where it would become a node
        return str(cell) if cell in self.exact else tidy_name(cell)

    def left_out(self, rows: Sequence[Row]) -> list[str]:
        """The notice that these rows were not read, if there are any."""
        texts = (" ".join(row.filled[:6]) for row in rows)
        text = _("Titles, notes and totals were left out: {rows}.")
        return [text.format(rows=listed(texts, 4))] if rows else []

    def under_header(self, *meanings: str) -> tuple[Row, list[Row]] | None:
        """The first row that has one of these headings beside another cell, and those below."""
        for index, row in enumerate(self.rows[:HEADER_REACH]):
            headed = any(column_of(row.cells, meaning) is not None for meaning in meanings)
            if headed and (len(row.filled) > 1 or all(len(r.cells) == 1 for r in self.rows)):
                return row, self.rows[index + 1 :]
        return None


def checked_rows(rows: Iterable[Row]) -> list[Row]:
    """The rows that are not empty. Refuses more than the limits allow."""
    kept: list[Row] = []
    cells = characters = 0
    for row in rows:
        cells += len(row.cells)
        characters += sum(map(len, row.cells))  # a workbook can repeat a long text for free
        if cells > MOST_CELLS or characters > limits.FILE_BYTES:
            raise refusals.too_much()
        if any(row.cells):
            kept.append(row)
            if len(kept) > _MOST_ROWS:
                refusals.check_count("edges", len(kept))
    return kept


def edge_ends(cell: str) -> tuple[str, str] | None:
    """The two ends of an edge written in one cell, as (u, v) or u → v."""
    found = _EDGE.fullmatch(cell.strip()) if len(cell) < 500 else None
    return found and (found[1].strip(), found[2].strip())
