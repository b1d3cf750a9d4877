"""Which value of an edge is its capacity. That is read or asked, never guessed."""

import re
from collections import defaultdict
from decimal import Decimal
from itertools import permutations

from mvflow_gui.formats.amounts import parts_of
from mvflow_gui.formats.edge_values import EdgeValues
from mvflow_gui.formats.headings import folded, means
from mvflow_gui.formats.options import ANY_COLUMN, NO_COLUMN, Question, Reading, ReadOptions
from mvflow_gui.i18n import _
from mvflow_gui.model.connectivity import Connectivity
from mvflow_gui.model.edits.names import shown

_MOST_ALIKE = 4
_MOST_READINGS = 4
_ROUND_FRACTIONS = ("0", "5", "25", "50", "75")
#: What a column may be called without being a rival of "weight" for the capacity.
_NO_CAPACITY = ("cost", "flow", "lower bound", "measure", "drawing", "label")


def capacity_column(values: EdgeValues, options: ReadOptions, notices: list[str]) -> str:
    """The column, or the part of one, that holds the capacities. Raises a Question if unclear."""
    if options.capacity:
        column = values.find("capacity", options.capacity)
    else:
        column = values.draft.capacity or _by_heading(values, options, notices)
    if column in values.with_commas:
        _check_decimals(values, column, options)
    elif column in values.parts:
        others = [part for part in values.parts[column] if part != cost_column(values, options)]
        if len(others) == 1:
            return others[0]
        return _capacity_part(values, column)
    return column


def cost_column(values: EdgeValues, options: ReadOptions) -> str | None:
    """The column that the user has named for the costs, if any."""
    if not options.cost or options.cost in (ANY_COLUMN, NO_COLUMN):
        return None
    return values.find("cost", options.cost)


def is_cost_heading(word: str) -> bool:
    return means(word, "cost") or folded(word) == "b"


def part_headings(values: EdgeValues, column: str) -> dict[str, str]:
    """For each part of a column, its word in a heading such as "flow/capacity" or "(b, c)"."""
    words = [word for word in re.split(r"[/|,，;()（）\[\]]", column) if word.strip()]
    parts = values.parts[column]
    return dict(zip(parts, words, strict=True)) if len(words) == len(parts) else {}


def flow_part(values: EdgeValues, capacity: str) -> str | None:
    """The other number in cells such as 3/5, if it is a flow within these capacities."""
    column = values.whole(capacity)
    others = [part for part in values.parts.get(column, ()) if part != capacity]
    if column == capacity or not others:
        return None
    if is_cost_heading(part_headings(values, column).get(others[0], "")):
        return None
    flows = [p for p in others if values.never_above(p, capacity) and _is_balanced(values, p)]
    return flows[0] if len(others) == 1 and flows else None


def _is_balanced(values: EdgeValues, column: str) -> bool:
    """Whether as much enters each node as leaves it, but for a source and a sink."""
    amounts = values.numbers(column, "0")
    if amounts is None or not all(amount.is_finite() for amount in amounts):
        return False
    sent: dict[str, Decimal] = defaultdict(Decimal)
    for edge, amount in zip(values.edges, amounts, strict=True):
        sent[edge.tail] += amount
        sent[edge.head] -= amount
    graph = Connectivity(edge[:2] for edge in values.edges)
    senders = {node for node, amount in sent.items() if amount > 0}
    takers = {node for node, amount in sent.items() if amount < 0}
    return all(
        nodes <= set(ends) if ends else len(nodes) <= 1
        for nodes, ends in ((senders, graph.without_edges_in), (takers, graph.without_edges_out))
    )


def _by_heading(values: EdgeValues, options: ReadOptions, notices: list[str]) -> str:
    floor = options.floor and values.find("floor", options.floor)
    cost = cost_column(values, options)
    columns = [name for name in values.names if name not in (floor, cost, *values.serial)]
    filled = [name for name in columns if name in values.numeric or name in values.parts]
    named = [name for name in columns if means(name, "capacity")]
    found = [name for name in named if folded(name) in ("capacity", "容量")] or named
    # Beside a word for capacity, a lone c is the cost. Beside u, either may be the capacity.
    found = [name for name in found if len(folded(name)) > 1 or not name.isascii()] or found
    found = found or [name for name in filled if name in values.parts and _named_part(values, name)]
    if not found:
        found = [name for name in columns if means(name, "weight")]
        found += [name for name in filled if means(name, "label")]
        if found:
            found += [name for name in filled if name not in found and _may_be_capacity(name)]
    if (floor or cost) and not found and len(filled) == 1:
        found = filled
    if 0 < len(found) <= _MOST_ALIKE and all(_agree(values, found[0], o) for o in found[1:]):
        if folded(found[0]) not in ("capacity", "容量"):
            notices.append(_("“{name}” was taken as the capacity.").format(name=shown(found[0])))
        return found[0]
    if values.choices == [NO_COLUMN]:
        return NO_COLUMN
    rivals = [name for name in found if name in filled] or filled
    doubt = _("The file does not say which value of an edge is its capacity.")
    raise Question("capacity", doubt, values.choices, readings=_readings(values, rivals))


def _may_be_capacity(name: str) -> bool:
    return not any(means(name, meaning) for meaning in _NO_CAPACITY)


def _agree(values: EdgeValues, first: str, second: str) -> bool:
    pairs = zip(values.texts(first), values.texts(second), strict=True)
    return all(a.removesuffix(".0") == b.removesuffix(".0") for a, b in pairs)


def _readings(values: EdgeValues, columns: list[str]) -> list[Reading]:
    """Each column as the capacity; first, one with another as its floor. None among many."""
    if not 2 <= len(columns) <= _MOST_READINGS:
        return []
    readings = []
    for column in columns:
        text = _("The capacity is {column}").format(column=values.describe(column))
        readings.append(Reading(text, {"capacity": column}))
    for lower, upper in permutations(columns, 2):
        unnamed = lower.isdecimal() or lower != values.whole(lower)
        below = unnamed and not values.draft.matrix_cells and values.never_above(lower, upper)
        if below and len(readings) < _MOST_READINGS:
            text = _("The capacity is {column}, and {other} is a floor").format(
                column=values.describe(upper), other=values.describe(lower)
            )
            readings.insert(0, Reading(text, {"capacity": upper, "floor": lower}))
    return readings


def _named_part(values: EdgeValues, column: str) -> str | None:
    """The part that a heading such as "flow/capacity" or "(c, f)" calls the capacity."""
    words = part_headings(values, column)
    named = [part for part, word in words.items() if means(word, "capacity")]
    others = (word for part, word in words.items() if part not in named)
    known = all(is_cost_heading(word) or not _may_be_capacity(word) for word in others)
    return named[0] if known and len(named) == 1 else None


def _capacity_part(values: EdgeValues, column: str) -> str:
    """Textbooks differ on the order in a cell, but a flow is balanced and within its capacity."""
    if part := _named_part(values, column):
        return part
    parts, cells = values.parts[column], values.texts(column)
    first = next(index for index, cell in enumerate(cells) if parts_of(cell))
    # [2, 5] is how bounds are written, and bounds may balance by chance.
    fitting = [] if cells[first].startswith("[") else [p for p in parts if flow_part(values, p)]
    if fitting and len(values.edges) > 1:
        return fitting[0]
    doubt = _("“{text}” holds several numbers, and the file does not say which is the capacity.")
    raise Question(
        "capacity",
        doubt.format(text=shown(cells[first])),
        values.choices,
        values.edges[first].place,
        _readings(values, parts),
    )


def _check_decimals(values: EdgeValues, column: str, options: ReadOptions) -> None:
    """Ask whether 7,3 is a decimal, unless the file or the user has made that plain."""
    cells = values.texts(column)
    fractions = {cell.partition(",")[2] for cell in cells if cell}
    if options.decimal_mark or fractions == {"0"} or all(len(part) == 3 for part in fractions):
        return
    parts = values.parts[column]
    with_flow = [part for part in parts if flow_part(values, part)] if len(cells) > 1 else []
    if named := _named_part(values, column):
        with_flow = [named]
    usual = values.draft.semicolons or not column.isdecimal() or fractions <= {*_ROUND_FRACTIONS}
    if usual and not with_flow:
        return
    first = next((i for i, cell in enumerate(cells) if cell and not cell.endswith(",0")), 0)
    decimal = _("It is one number, {number}").format(number=cells[first].replace(",", "."))
    readings = [Reading(decimal, {"decimal_mark": "comma"})]
    for part in with_flow or parts:
        text = _("They are two numbers, and the capacity is {column}")
        readings.append(Reading(text.format(column=values.describe(part)), {"capacity": part}))
    doubt = _("“{text}” may be a decimal or a pair of numbers.").format(text=shown(cells[first]))
    if with_flow:  # the likelier reading comes first
        readings.reverse()
    raise Question("capacity", doubt, values.choices, values.edges[first].place, readings)
