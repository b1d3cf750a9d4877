"""A whole problem as an xlsx workbook, laid out for people to edit."""

import io
import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any

from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from mvflow_gui.formats.json_text import json_line
from mvflow_gui.formats.native_reader import FORMAT, VERSION
from mvflow_gui.i18n import pgettext
from mvflow_gui.model.edits.names import printable, tidy_name
from mvflow_gui.model.network import Network, NodeRef, Role
from mvflow_gui.model.numbers import decimal_text

Row = Sequence[str | Decimal | float | None]

TICK = "√"
_MOST_COLUMNS = 16_000
_CELL_LENGTH = 4_000  # a cell holds 32,767 characters, and an escape makes seven of one
_ESCAPED = re.compile("\r|_(?=x[0-9A-Fa-f]{4})")


def dumps(network: Network) -> bytes:
    sheets = (
        (pgettext("sheet", "Edges"), _edges),
        (pgettext("sheet", "Admission"), _admission),
        (pgettext("sheet", "Constraints"), _constraints),
        (pgettext("sheet", "Nodes"), _nodes),
        (pgettext("sheet", "Varieties"), _varieties),
        (pgettext("sheet", "Script"), _script),
        (pgettext("sheet", "About"), _about),
    )
    return workbook_bytes({title: list(rows(network)) for title, rows in sheets})


def workbook_bytes(sheets: Mapping[str, Sequence[Row]]) -> bytes:
    """An xlsx file of these sheets, by title. Each begins with its header; a text stays text."""
    book = Workbook(write_only=True)
    for title, rows in sheets.items():
        _fill(book.create_sheet(title), rows)
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()


def _fill(sheet: Any, rows: Sequence[Row]) -> None:
    for column in range(min(len(rows[0]), 50)):
        longest = max(len(str(row[column] or "").encode()) for row in rows[:200])
        sheet.column_dimensions[get_column_letter(column + 1)].width = min(60, max(6, longest + 3))
    sheet.freeze_panes = "A2"
    for row in rows:
        cells = [WriteOnlyCell(sheet, _stored(value)) for value in row]
        for cell in cells:
            if isinstance(cell.value, str):
                cell.data_type = "s"  # never a formula or an error code
                if cell.value.startswith(tuple("=+-@'")):
                    cell.quotePrefix = True  # nor once it has been edited
                if cell.value == "∞":
                    cell.alignment = Alignment(horizontal="right")
            if row is rows[0]:
                cell.font = Font(name="Calibri", size=11, bold=True)
        sheet.append(cells)


def _stored(value: str | Decimal | float | None) -> str | float | None:
    """A number with more digits than a spreadsheet keeps is stored as text."""
    if value is None:
        return None
    if isinstance(value, str):
        return _ESCAPED.sub(lambda found: f"_x{ord(found[0]):04X}_", value)
    text = decimal_text(value) if isinstance(value, Decimal) else repr(value)
    return float(text) if Decimal(f"{float(text):.15g}") == Decimal(text) else text


def _edges(network: Network) -> Iterator[Row]:
    flowing = [*network.variety_index] if any(edge.flow for edge in network.edges) else []
    returning = [*network.variety_index] if any(edge.back_flow for edge in network.edges) else []
    two_way = bool(network.two_way_edges)
    differing = any(isinstance(edge.cost, tuple) for edge in network.edges)
    costed = [*network.variety_index][: None if differing else network.has_costs]
    cost = pgettext("column", "cost")
    placed = any(edge.label_at is not None for edge in network.edges)
    yield [
        pgettext("column", "from"),
        pgettext("column", "to"),
        pgettext("column", "capacity"),
        *(f"{cost}: {name}" if differing else cost for name in costed),
        *[pgettext("column", "two-way")] * two_way,
        *(f"{pgettext('column', 'initial flow')}: {name}" for name in flowing),
        *(f"{pgettext('column', 'back flow')}: {name}" for name in returning),
        *[pgettext("column", "label at")] * placed,
    ]
    for edge in network.edges:
        capacity = "∞" if edge.capacity is None else edge.capacity
        tick = [TICK if edge.two_way else None] * two_way
        amounts = [*map(dict(edge.flow).get, flowing), *map(dict(edge.back_flow).get, returning)]
        costs = [None if edge.cost is None else edge.cost_of(name) for name in costed]
        yield [edge.tail, edge.head, capacity, *costs, *tick, *amounts, *[edge.label_at] * placed]


def _admission(network: Network) -> Iterator[Row]:
    """Like the paper's table, a column per node, unless a sheet has too few columns for that."""
    across = len(network.nodes) <= _MOST_COLUMNS
    corner = pgettext("column", "variety") if across else pgettext("column", "node")
    rows: list[Row] = [[corner, *network.node_index]]
    for name in network.variety_index:
        rows.append([name, *(TICK if n.admits_variety(name) else None for n in network.nodes)])
    yield from rows if across else zip(*rows, strict=True)


def _constraints(network: Network) -> Iterator[Row]:
    yield [
        pgettext("column", "node"),
        pgettext("column", "from"),
        pgettext("column", "to"),
        pgettext("column", "variety"),
        pgettext("column", "at least"),
        pgettext("column", "at most"),
    ]
    for constraint in network.constraints:
        on = constraint.on
        place = (on.name, None, None) if isinstance(on, NodeRef) else (None, on.tail, on.head)
        yield [*place, constraint.variety, constraint.floor, constraint.ceiling]


def _nodes(network: Network) -> Iterator[Row]:
    roles = {
        Role.SOURCE: pgettext("role cell", "source"),
        Role.ORIGIN: pgettext("role cell", "origin"),
        Role.TRANSIT: pgettext("role cell", "transit"),
        Role.DESTINATION: pgettext("role cell", "destination"),
        Role.SINK: pgettext("role cell", "sink"),
    }
    # A row of ticks cannot tell a node that has every variety from one that is open to new ones.
    every = pgettext("column", "admits any variety")
    yield [pgettext("column", "node"), pgettext("column", "role"), "x", "y", every]
    for node in network.nodes:
        at = node.at or (None, None)
        yield [node.name, roles[node.role], *at, TICK if node.admits is None else None]


def _varieties(network: Network) -> Iterator[Row]:
    width = 3 if any(variety.symbol for variety in network.varieties) else 2
    header: Row = [
        pgettext("column", "variety"),
        pgettext("column", "colour"),
        pgettext("column", "symbol"),
    ]
    rows: list[Row] = [[v.name, v.color, v.symbol] for v in network.varieties]
    yield from (row[:width] for row in (header, *rows))


def _script(network: Network) -> Iterator[Row]:
    yield [
        pgettext("column", "chain"),
        pgettext("column", "variety"),
        pgettext("column", "node"),
        pgettext("column", "backward"),
    ]
    for number, chain in enumerate(network.script, 1):
        if not chain.stops:
            yield [number, chain.variety, None, None]
        for stop in chain.stops:
            yield [number, chain.variety, stop.node, TICK if stop.backward else None]


def _about(network: Network) -> Iterator[Row]:
    yield ["format", FORMAT]
    yield ["version", VERSION]
    if network.method:
        yield ["method", network.method]
    if network.amount is not None:
        yield [pgettext("column", "amount"), network.amount]
    names = [*network.variety_index, *network.node_index]
    for chain in network.script:
        names += [chain.variety, *(stop.node for stop in chain.stops)]
    for key, text in (
        (pgettext("column", "title"), printable(network.title)),
        (pgettext("column", "notes"), printable(network.notes)),
    ):
        for start in range(0, len(text), _CELL_LENGTH):
            yield [key, text[start : start + _CELL_LENGTH]]
    # Reading trims stray spaces and narrows full-width digits, except in these.
    yield from (["exact name", json_line(n)] for n in dict.fromkeys(names) if n != tidy_name(n))
