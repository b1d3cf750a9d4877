"""A sheet of ticks that says which node admits which variety."""

from collections import Counter
from itertools import takewhile

from mvflow_gui.errors import InputError
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.headings import folded, means
from mvflow_gui.formats.options import listed
from mvflow_gui.formats.refusals import check_count, no_such_node, used_twice
from mvflow_gui.formats.tables.table import HEADER_REACH, Row, Table
from mvflow_gui.formats.tables.ticks import is_mark, is_ticked, mark_of
from mvflow_gui.i18n import _

_NUMERALS = "I II III IV V VI VII VIII IX X XI XII XIII XIV XV XVI"


class NodeNames:
    """Finds the node of a cell. The paper's x_1 or x₁ is the edge sheet's x1."""

    def __init__(self, table: Table, draft: Draft) -> None:
        self._table, self._names = table, draft.nodes
        self._alike: dict[str, str | None] = {}
        for name in draft.nodes:
            self._alike[folded(name)] = None if folded(name) in self._alike else name

    def find(self, cell: str) -> str | None:
        name = self._table.name(cell)
        return name if name in self._names else self._alike.get(folded(name) or " ")

    def require(self, cell: str, row: Row) -> str:
        if (name := self.find(cell)) is None:
            raise no_such_node(self._table.name(cell), self._table.place(row))
        return name


def looks_like_admission(table: Table) -> bool:
    """Whether a sheet holds mostly ticks and crosses."""
    cells = [cell for row in table.rows[-10:] for cell in row.cells[1:50] if cell]
    return 2 * sum(is_mark(cell) and not cell.isascii() for cell in cells) > len(cells) / 2


def read_admission(table: Table, draft: Draft) -> tuple[list[str], dict[str, list[str]]]:
    """The varieties, and by node those that it admits. Nodes run across, or down."""
    names = NodeNames(table, draft)
    top = table.rows[: 1 if draft.from_mvflow else HEADER_REACH]
    titles = takewhile(lambda row: len(row.filled) == 1 and not names.find(row.filled[0]), top)
    index = len(list(titles)) % len(top)
    header, rows = table.rows[index], table.rows[index + 1 :]
    draft.notices += table.left_out(table.rows[:index])
    side = min(next(i for i, cell in enumerate(row.cells) if cell) for row in (header, *rows))
    corner = header.cell(side)
    if (
        not draft.from_mvflow
        and names.find(corner)
        and all(is_mark(row.cell(side)) for row in rows)
    ):
        side -= 1  # as printed in the paper, without the varieties' names
    columns = [(c, cell) for c, cell in enumerate(header.cells) if c > side and cell]
    labels = [row.cell(side) if side >= 0 else "" for row in rows]
    across = sum(bool(names.find(cell)) for _column, cell in columns)
    down = sum(bool(names.find(cell)) for cell in labels)
    if means(corner, "node") if draft.from_mvflow else down > across:
        varieties = [table.name(cell) for _column, cell in columns]
        nodes = [names.require(label, row) for label, row in zip(labels, rows, strict=True)]
        check_count("varieties", len(varieties), table.place(header))
        marks = [[(row, row.cell(column)) for column, _cell in columns] for row in rows]
    else:
        check_count("varieties", len(rows), table.place(header))
        varieties = [
            table.name(cell) or n for cell, n in zip(labels, _NUMERALS.split(), strict=False)
        ]
        nodes = [names.require(cell, header) for _column, cell in columns]
        marks = [[(row, row.cell(column)) for row in rows] for column, _cell in columns]
    if not varieties and not draft.from_mvflow:
        raise InputError(_("the admission table names no variety"), table.place(header))
    for group in (varieties, nodes):
        if len(set(group)) < len(group):
            raise used_twice(Counter(group).most_common(1)[0][0], table.place(header))
    crosses = {mark_of(cell) for line in marks for _row, cell in line} - {""} == {"x"}
    if crosses:
        draft.notices.append(_("In the admission table, x was read as a tick."))
    admits = {
        node: [
            variety
            for variety, (row, cell) in zip(varieties, line, strict=True)
            if (bool(mark_of(cell)) if crosses else is_ticked(cell, table.place(row)))
        ]
        for node, line in zip(nodes, marks, strict=True)
    }
    if absent := [name for name in draft.nodes if name not in admits]:
        text = _("Nodes that are not in the admission table admit every variety: {names}.")
        draft.notices.append(text.format(names=listed(absent)))
    return varieties, admits
