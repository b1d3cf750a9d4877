"""Tables as text: CSV, TSV, columns set apart by spaces, and iFlow's lists."""

import csv
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from itertools import chain, islice

from mvflow_gui.errors import InputError, Progress, no_progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import is_amount
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.lines import check_lines, numbered_lines
from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.formats.positions import point
from mvflow_gui.formats.tables.network_table import read_network_table
from mvflow_gui.formats.tables.table import MOST_CELLS, Row, Table, checked_rows
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import tidy_name

_SPACES = " "
#: In order of preference. Any further characters stand for the first.
_SEPARATORS = ("\t", ";", ",", ";；", ",，", ",，、", "|", _SPACES)
_SAMPLE_LINES = 120
_SAMPLE_SIZE = 200_000
_ARROWS = ("->", "→", "-->", "=>")
_WORD = re.compile(r'"([^"]*)"(?!\S)|((?:#+ )?\S+)')
_POSITION = re.compile(r"\s*+([^\s(),]++)\(([^\s(),]++), ?([^\s(),]++)\)")
_RULE = re.compile(r"[-=:+| ]{3,}")
_DICTIONARY_ITEM = re.compile(r"'([^']{1,99})': (?:np\.\w{1,9}\()?'?([^,'})]{0,400})")
_END = "\0"  # decoding refuses it, so no cell holds it


def read_text_table(text: str, options: ReadOptions, progress: Progress) -> Draft:
    """Split a text into cells, and read them as an edge list or a matrix."""
    check_lines(text)
    draft = Draft("table")
    text = _take_positions(text, draft)
    if re.match(r"(?:#.*\n|\s)*+\S++ \S++ \{['}]", text):
        table = Table(checked_rows(_networkx_rows(text, progress)))
    else:
        if told := re.match(r'\s*+"?sep=([^"\n])"?[ \t]*+(?=\n)', text, re.IGNORECASE):
            separator, text = told[1], "\n" * told[0].count("\n") + text[told.end() :]
        else:
            separator = _separator(text)
        if separator != _SPACES and sum(map(text.count, separator)) > MOST_CELLS:
            raise refusals.too_much()
        draft.semicolons = separator[0] == ";"
        rows = _split(numbered_lines(text, progress), separator)
        table = Table(checked_rows(rows), spaced=separator == _SPACES)
    read_network_table(table, draft, options)
    return draft


def _take_positions(text: str, draft: Draft) -> str:
    """iFlow's first line, of `id(x,y)`. What is left keeps its line numbers."""
    start = offset = len(text) - len(text.lstrip())
    end = text.find("\n", start)
    found = []
    while match := _POSITION.match(text, offset, end):
        found.append(match)
        offset = match.end()
    if not found or text[offset:end].strip():
        return text
    for match in found:
        draft.node(tidy_name(match[1]), refusals.line(1)).at = point(match[2], match[3])
    return text[:start] + text[end:]


def _networkx_rows(text: str, progress: Progress) -> Iterator[Row]:
    """`write_edgelist` puts each edge's attributes in braces."""
    header = Row(0, ["from", "to"])
    yield header  # it grows as names are met
    for number, line in numbered_lines(text, progress):
        if line.strip() and not line.startswith("#"):
            ends, _brace, rest = line.partition("{")
            if len(names := ends.split()) != 2 or not rest.rstrip().endswith("}"):
                cause = _("this line is not two nodes and their attributes in braces")
                raise InputError(cause, refusals.line(number))
            values = dict(_DICTIONARY_ITEM.findall(rest))
            header.cells.extend(name for name in islice(values, 99) if name not in header.cells)
            if len(header.cells) > 100:
                raise refusals.too_much(refusals.line(number))
            yield Row(number, [*names, *(values.get(name, "") for name in header.cells[2:])])


def _separator(text: str) -> str:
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
    return best if scores[best][1] else _SPACES


def _split_loosely(line: tuple[int, str], separator: str) -> list[list[str]]:
    try:
        rows = [row.cells for row in _split([line], separator)]
    except InputError:
        return []
    if separator != _SPACES:
        return rows
    # Prose splits at spaces too, and so does "a, b, 3".
    return [
        cells
        for cells in rows
        if not any(cell.endswith((",", ";", "|", "，", "；")) for cell in cells[:-1])
        and (len(cells) == 2 or any(map(is_amount, cells)))
    ]


def _split(lines: Iterable[tuple[int, str]], separator: str) -> Iterator[Row]:
    if separator == _SPACES:
        for number, line in lines:
            words = [quoted or bare for quoted, bare in _WORD.findall(line.rstrip().rstrip(";"))]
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
                yield Row(number, [cell.strip() for cell in cells])
            number = reader.line_num + 1
    except csv.Error:
        pass
    cause = _("a quote is opened here and never closed, or a cell is far too long")
    raise InputError(cause, refusals.line(number))
