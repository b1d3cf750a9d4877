"""Which columns of an edge list hold what, from its header or else from its cells."""

import re
from collections import Counter
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import is_absent, is_value
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.headings import column_of, end_columns, means
from mvflow_gui.formats.options import Question, ReadOptions, choose
from mvflow_gui.formats.positions import point
from mvflow_gui.formats.tables.table import HEADER_REACH, Row, Table, edge_ends
from mvflow_gui.i18n import _
from mvflow_gui.model.connectivity import Connectivity
from mvflow_gui.model.edits.names import shown

_SAMPLE_ROWS = 500
_MOST_COLUMNS = 1000
_CAPTION = re.compile(
    r"(?i)exercise|example|problem|question|fig(?:ure|\.)|table|network|graph|case|test"
    r"|aufgabe|ejercicio|exercice|习题|例题?|练习|图|表"
)
_SERIAL = re.compile(r"(?i)(?:[#(（]|e_?|edge ?|arc ?)?([0-9]{1,9})[.:)）、]?")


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
        tail, head = end_columns(cells) or (None, None)
        below = table.rows[index + 1 : index + _SAMPLE_ROWS]
        if tail is None or head is None:
            edge = column_of(cells, "edge")
            if edge is None or not below or not edge_ends(below[0].cell(edge)):
                continue
            tail = head = edge
        # "u, v, 3" and "Start, End, 3" are edges, and "s, u, v, t" heads a matrix.
        others = ["" if column in (tail, head) else cell for column, cell in enumerate(cells)]
        capacity = column_of(others, "capacity")
        if capacity is None and any(map(is_value, cells)):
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
    above, header, rows = _top(table, usual)
    width = len(header.cells) if header else max(len(row.cells) for row in rows)
    if not header and not options.capacity:
        _check_even(table, rows, usual)
    if width > _MOST_COLUMNS:
        raise refusals.too_much()
    sample = rows if width < 10 else rows[:_SAMPLE_ROWS]
    texts = {
        column: cells
        for column in range(width)
        if (cells := [row.cell(column) for row in sample if row.cell(column)])
    }
    asked = options.capacity
    free = [
        column
        for column in texts
        if asked != str(column + 1)
        and not (header and (header.cell(column) == asked or _heads_value(header.cell(column))))
    ]
    if free and all(map(edge_ends, texts[free[0]])):
        if not header:
            _name_values(texts, [column for column in texts if column != free[0]], draft)
        return Columns(free[0], free[0], header, width, above, rows)
    if len(free) < 2:
        raise InputError(_("an edge needs two columns of nodes, from and to"), table.place(rows[0]))
    tail, head = _chosen_ends(texts, free, draft, options)
    if header and draft.serial:
        draft.serial = table.name(header.cell(int(draft.serial) - 1)) or draft.serial
    if (
        header
        and not options.ends
        and (means(header.cell(tail), "to") or means(header.cell(head), "from"))
    ):
        tail, head = head, tail
    if not header:
        rest = [c for c in texts if c not in (tail, head) and str(c + 1) != draft.serial]
        _name_values(texts, rest, draft)
    names = [shown(header.cell(c)) if header else "" for c in (tail, head)]
    text = (
        _("There is no header: edges run from column {tail} to column {head}.")
        if not header
        else _("Edges were taken to run from “{tail}” to “{head}”.")
    )
    draft.notices.append(text.format(tail=names[0] or tail + 1, head=names[1] or head + 1))
    return Columns(tail, head, header, width, above, rows)


def _check_even(table: Table, rows: list[Row], usual: int) -> None:
    """A few rows with further numbers are not edges with a further column."""
    longer = [r for r in rows if len(r.filled) > usual and any(map(is_value, r.filled[usual:]))]
    if longer and usual > 2:
        raise refusals.not_understood(" ".join(longer[0].filled[:30]), table.place(longer[0]))


def _heads_value(cell: str) -> bool:
    return any(
        means(cell, meaning) for meaning in ("capacity", "weight", "serial", "cost", "lower bound")
    )


def _top(table: Table, usual: int) -> tuple[list[Row], Row | None, list[Row]]:
    """The titles, the header and the edges."""
    rows = table.rows
    sample = rows[:_SAMPLE_ROWS]
    uses = Counter(cell for row in sample for cell in set(row.cells))
    numbered = 2 * sum(any(map(is_value, row.cells)) for row in sample) >= len(sample)
    start = 0
    for row in rows[: min(HEADER_REACH, len(rows) - 1)]:
        cells = row.filled
        prose = table.spaced and len(cells) > usual
        words = not any(is_value(cell) or (uses[cell] > 1 and not prose) for cell in cells)
        caption = uses[cells[0]] == 1 and len(cells) != usual and _CAPTION.fullmatch(cells[0])
        if len(cells) > 1 and not caption and not (words and numbered and not is_absent(cells[-1])):
            break
        start += 1
    last = len(rows[start - 1].filled) if start else 0
    headed = last == usual or (last > usual and not table.spaced)
    return rows[: start - headed], rows[start - 1] if headed else None, rows[start:]


def _serial_column(texts: dict[int, list[str]], free: list[int]) -> int | None:
    """The first column, if it only numbers the rows: 1, 2, 3 or e1, e2, e3."""
    cells = texts[free[0]]
    found = [_SERIAL.fullmatch(cell) for cell in cells]
    numbers = [int(match[1]) for match in found if match]
    start = numbers[0] if numbers else 2
    counting = start < 2 and numbers == list(range(start, start + len(cells)))
    return free[0] if counting and len(cells) > 2 and len(free) > 2 else None


def _chosen_ends(
    texts: dict[int, list[str]], free: list[int], draft: Draft, options: ReadOptions
) -> tuple[int, int]:
    """As asked for; else as the cells suggest, weighing a first column that counts the rows."""
    if options.ends:
        asked = [int(word) - 1 for word in re.findall(r"\d{1,4}", options.ends)]
        if len(asked) != 2 or asked[0] == asked[1] or not {*asked} <= texts.keys():
            doubt = _("“{text}” does not give the numbers of two columns.")
            raise Question("ends", doubt.format(text=shown(options.ends)))
        usual = asked[0], asked[1]
    else:
        usual = _ends(free, texts)
    serial = _serial_column(texts, free)
    if serial is None:
        return usual
    if _ends(free, texts)[0] == serial and len(texts) > 3:
        pairs = {
            f"{a + 1},{b + 1}": (a, b) for a, b in (_ends(free[1:], texts), _ends(free, texts))
        }
        plain = [key for key, ends in pairs.items() if _graph(texts, ends).is_plain]
        best = plain[0] if len(plain) == 1 else None
        if not plain and not texts[serial][0].isdecimal():
            best = next(iter(pairs))
        if options.ends:
            best = f"{usual[0] + 1},{usual[1] + 1}"
            pairs[best] = usual
        text = _("Edges run from column {tail} to column {head}")
        choices = {key: text.format(tail=a + 1, head=b + 1) for key, (a, b) in pairs.items()}
        doubt = _("The first column may number the edges, or name their first nodes.")
        setting = draft.settings["ends"] = choose("ends", doubt, choices, best)
        usual = pairs[setting.present or ""]
    if serial not in usual:
        draft.serial = str(serial + 1)
    return usual


def _graph(texts: dict[int, list[str]], ends: tuple[int, int]) -> Connectivity:
    return Connectivity(zip(texts[ends[0]], texts[ends[1]], strict=False))


def _name_values(texts: dict[int, list[str]], rest: list[int], draft: Draft) -> None:
    """Without a header: one value is the capacity, and contests put a cost after it."""
    numeric = [column for column in rest if any(map(is_value, texts[column]))]
    if len(only := numeric or rest) == 1:
        draft.capacity = str(only[0] + 1)
    elif len(numeric) == 2 and draft.sources:
        pairs = zip(*(texts[column] for column in numeric), strict=False)
        # Where the first is never above the second, they may be a lower and an upper bound.
        if any(_exceeds(first, second) for first, second in pairs):
            draft.capacity, draft.cost = (str(column + 1) for column in numeric)


def _exceeds(first: str, second: str) -> bool:
    numbers = point(first, second)
    return bool(numbers and numbers[0] > numbers[1])


def _ends(free: list[int], texts: dict[int, list[str]]) -> tuple[int, int]:
    """The first two, unless names or fractions show that they stand elsewhere."""
    words = {
        column: {cell for cell in texts[column] if not is_value(cell) and not is_absent(cell)}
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
