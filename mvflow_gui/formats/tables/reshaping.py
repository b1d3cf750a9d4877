"""Turns other arrangements of edges into one row for each edge."""

from collections import Counter
from itertools import zip_longest

from mvflow_gui.errors import InputError
from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import is_amount, is_value
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.headings import column_of, end_columns
from mvflow_gui.formats.positions import point
from mvflow_gui.formats.tables.table import Row, Table, checked_rows
from mvflow_gui.i18n import _

_NODE_TAGS = ("n", "v", "node", "vertex")
_EDGE_TAGS = ("e", "a", "edge", "arc")
_MOST_ARRAYS = 8


def reshaped(table: Table, draft: Draft) -> Table:
    """The table with a row for each edge, if it has them in another way; else as it is."""
    for change in (_transposed, _untagged, _from_adjacency, _from_one_row):
        if table.rows and (rows := change(table, draft)):
            return table._replace(rows=checked_rows(rows))
    return table


def _transposed(table: Table, _draft: Draft) -> list[Row]:
    """A row of tails, a row of heads and a row of capacities, each after its heading."""
    rows = [row for row in table.rows[: _MOST_ARRAYS + 1] if len(row.filled) > 2]
    headings = [row.filled[0].rstrip(":=") for row in rows]
    if len(table.rows) > _MOST_ARRAYS or not end_columns(headings):
        return []
    named = (column_of(headings, meaning) for meaning in ("capacity", "weight"))
    values = next((rows[index] for index in named if index is not None), None)
    if values is None or not all(map(is_value, values.filled[1:])):
        return []
    heads = {cell for row in rows for cell in row.filled[1:]}
    if len(set(headings)) < len(headings) or heads & {*headings}:  # nodes called u, v and c
        return []
    if uneven := [row for row in rows if len(row.cells) != len(values.cells)]:
        raise unequal_lists(uneven[0].filled[0], values.filled[0], table.place(uneven[0]))
    start = values.cells.index(values.filled[0]) + 1
    columns = zip_longest(*(row.cells[start:] for row in rows), fillvalue="")
    return [Row(rows[0].number, headings), *(Row(values.number, [*c]) for c in columns)]


def unequal_lists(first: str, second: str, place: str) -> InputError:
    cause = _("the lists “{first}” and “{second}” differ in length")
    return InputError(cause.format(first=first[:40], second=second[:40]), place)


def _untagged(table: Table, draft: Draft) -> list[Row]:
    """Lines that begin with n for a node and e for an edge."""
    tags = Counter(row.cells[0].lower() for row in table.rows if len(row.cells) > 1)
    tag = max(_EDGE_TAGS, key=tags.__getitem__)
    edges = [row for row in table.rows if row.cells[0].lower() == tag]
    nodes = [row for row in table.rows if row.cells[0].lower() in _NODE_TAGS]
    others = tags.keys() - {tag, *_NODE_TAGS, "c", "p"}
    if others or len(edges) < 2 or min(len(row.filled) for row in edges) < 4:
        return []
    heads = {row.cells[2] for row in edges}
    if not any(row.cells[1] in heads for row in edges):  # edges out of a node called a or e
        return []
    used = heads | {row.cells[1] for row in edges}
    for index, row in enumerate(nodes, int("0" not in used)):
        cells, place = row.filled[1:], table.place(row)
        if len(cells) == 2 and cells[1] in ("s", "t"):
            (draft.sources if cells[1] == "s" else draft.sinks).append(cells[0])
            draft.node(cells[0], place)
        elif len(cells) == 2 and all(map(is_amount, cells)):  # only a position
            if all(map(str.isdecimal, used)):
                draft.node(str(index), place).at = point(*cells)
        elif cells:
            node = draft.node(table.name(cells[0]), place)
            node.at = point(*cells[-2:]) if len(cells) > 2 else None
            if len(cells) in (2, 4):
                node.label = table.name(cells[1])
    return [Row(row.number, row.cells[1:]) for row in edges]


def _from_adjacency(table: Table, draft: Draft) -> list[Row]:
    """A row for each node: its name, then each neighbour and the capacity of the edge to it."""
    rows = [row.filled for row in table.rows]
    widths = {*map(len, rows)} - {1}
    if len(widths) < 2 or any(width % 2 == 0 for width in widths):
        return []
    tails = {cells[0] for cells in rows}
    further = [name for cells in rows for name in cells[3::2]]
    known = tails | {cells[1] for cells in rows if len(cells) > 1}
    if len(tails) < len(rows) or not all(is_value(c) for cells in rows for c in cells[2::2]):
        return []
    if len({*further} - known) > 1 or not {*further} & known:
        return []
    draft.notices.append(_("Each row was read as a node, then its neighbours and capacities."))
    return [
        Row(row.number, [cells[0], *cells[at : at + 2]])
        for row, cells in zip(table.rows, rows, strict=True)
        for at in range(1, len(cells), 2)
    ]


def _from_one_row(table: Table, _draft: Draft) -> list[Row]:
    """Edges that lost their line ends, as when they are copied from a web page."""
    row = table.rows[0]
    cells = row.filled
    if len(table.rows) > 1 or len(cells) < 6:
        return []
    for start, width in ((4, 3), (2, 3), (4, 4), (0, 3)):
        count, left = divmod(len(cells) - start, width)
        if not left and (not start or cells[1] == str(count)):
            edges = [cells[at : at + width] for at in range(start, len(cells), width)]
            if all(is_value(edge[2]) for edge in edges):
                return [Row(row.number, part) for part in (cells[:start], *edges)]
    raise refusals.not_understood(" ".join(cells[:30]), table.place(row))
