"""Splits the lines of a text into cells, at whichever separator it uses."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from mvflow_gui.errors import InputError, no_progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import is_value, parts_of
from mvflow_gui.formats.lines import numbered_lines
from mvflow_gui.formats.tables.table import Row, edge_ends
from mvflow_gui.i18n import _

SPACES = " "
#: In order of preference. Any further characters stand for the first.
_SEPARATORS = ("\t", ";", ",", ";；", ",，", ",，、", "|", SPACES)
_SAMPLE_LINES = 120
_SAMPLE_SIZE = 200_000
_ARROWS = ("->", "→", "-->", "=>")
_NUMBERS_IN_BRACKETS = r"[(（\[][\d.,，/ ∞]{1,60}[)）\]](?!\S)"
_WORD = re.compile(
    r'"([^"]*)"(?!\S)|('
    rf"(?:[\d.]{{1,30}} ?)?(?=[(（\[][\d. ]{{1,30}}[)）\]]){_NUMBERS_IN_BRACKETS}"  # 5 (3)
    r"|[(（\[<][^\s,，()]{1,40}(?:[,，] ?[^\s,，()]{1,40}){1,2}[)）\]>](?!\S)"  # (s, a) and (5, 3)
    r"|[\d.]{1,30} ?/ ?[\d.∞]{1,30}(?!\S)"  # 3 / 5
    r"|(?:#+ )?\S+)"
)
_SPECIAL = re.compile(r"[^\w\s.]")
_REMARK = re.compile(r"(?<=\S)\s(?:# |//|% ).*")
_RULE = re.compile(r"[-=:+| ]{3,}")
_END = "\0"  # decoding refuses it, so no cell holds it


def find_separator(text: str) -> str:
    """The one that gives the most rows of one width, of three cells if any does."""
    lines = numbered_lines(text[:_SAMPLE_SIZE], no_progress)
    full = ((n, line) for n, line in lines if line.strip() and not line.startswith(("# ", "% ")))
    sample = list(islice(full, _SAMPLE_LINES))
    scores = {}
    for separator in _SEPARATORS:
        rows = [row for line in sample for row in _split_loosely(line, separator)]
        wide = Counter(len(row) for row in rows if len(row) > 2)
        pairs = sum(len(row) == 2 for row in rows)
        most = max(wide.values(), default=0)
        scores[separator] = (2 * most > pairs and 4 * most >= len(sample), max(most, pairs))
    best = max(scores, key=scores.__getitem__)
    return best if scores[best][1] else SPACES


def _split_loosely(line: tuple[int, str], separator: str) -> list[list[str]]:
    try:
        rows = [row.cells for row in split_lines([line], separator)]
    except InputError:
        return []
    if separator != SPACES:  # but not at the comma of (s,a)
        return [cells for cells in rows if not any(c[:1] == "(" and ")" not in c for c in cells)]
    # Prose splits at spaces too, and so does "a, b, 3".
    return [
        cells
        for cells in rows
        if not any(cell.endswith((",", ";", "|", "，", "；")) for cell in cells[:-1])
        and (len(cells) == 2 or any(map(is_value, cells)))
    ]


def split_lines(lines: Iterable[tuple[int, str]], separator: str) -> Iterator[Row]:
    """The cells of each numbered line. Rules drawn with dashes are left out."""
    if separator == SPACES:
        for number, line in lines:
            if not _SPECIAL.search(line):  # most lines, and much quicker
                yield Row(number, line.split())
                continue
            plain = line if '"' in line else _REMARK.sub("", line)
            words = [quoted or bare for quoted, bare in _WORD.findall(plain.rstrip().rstrip(";,"))]
            if not _RULE.fullmatch(line):
                yield Row(number, [word for word in words if word not in _ARROWS])
        return
    equivalents = str.maketrans(dict.fromkeys(separator[1:], separator[0]))
    texts = (line.translate(equivalents) + "\n" for _number, line in lines)
    reader = csv.reader(chain(texts, [_END]), delimiter=separator[0], skipinitialspace=True)
    number = 1
    try:
        for cells in reader:
            if cells == [_END]:
                return
            if cells and cells[-1].endswith(_END):
                break
            if not (cells and all(_RULE.fullmatch(cell) or not cell for cell in cells)):
                yield Row(number, _rejoined([cell.strip() for cell in cells], separator[0]))
            number = reader.line_num + 1
    except csv.Error:
        pass
    cause = _("a quote is opened here and never closed, or a cell is far too long")
    raise InputError(cause, refusals.line(number))


def _rejoined(cells: list[str], separator: str) -> list[str]:
    """With (5,3) and (s,a) in one cell each, although nobody put them in quotes."""
    if not any(cell.startswith(("(", "（", "[", "<")) for cell in cells):
        return cells
    joined: list[str] = []
    for cell in cells:
        both = f"{joined[-1]}{separator}{cell}" if joined else ""
        opened = both.startswith(("(", "（", "[", "<")) and joined[-1][-1] not in ")）]>"
        if opened and cell.endswith((")", "）", "]", ">")) and (parts_of(both) or edge_ends(both)):
            joined[-1] = both
        else:
            joined.append(cell)
    return joined


def split_one_line(text: str) -> list[Row]:
    """The rows of a text such as "s a 5; s b 3" or "s,a,5 s,b,3". Any other text has none."""
    if text.count("\n", 0, len(text.rstrip())) > _SAMPLE_LINES:
        return []
    for outer, inner in (
        (r"[;；]", r"[\s,，]+"),
        (r"[,，、] ?(?=\S{1,200}+ )", r"\s+"),
        (r"\s+", r"[,，]"),
    ):
        rows = [
            Row(number, re.split(inner, piece.strip()))
            for number, line in numbered_lines(text, no_progress)
            for piece in re.split(outer, line.strip().rstrip(".。"))
            if piece.strip()
        ]
        widths = {len(row.cells) for row in rows}
        several = len(rows) > len({row.number for row in rows})
        if (
            several
            and len(widths) == 1
            and min(widths) > 2
            and all(is_value(r.cells[-1]) for r in rows)
        ):
            return rows
    return []
