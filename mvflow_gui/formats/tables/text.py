"""Tables as text: CSV, TSV, columns set apart by spaces, LaTeX, and iFlow's lists."""

import re

from mvflow_gui.errors import Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.lines import numbered_lines
from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.formats.positions import point
from mvflow_gui.formats.tables.network_table import read_network_table
from mvflow_gui.formats.tables.splitting import SPACES, find_separator, split_lines, split_one_line
from mvflow_gui.formats.tables.table import MOST_CELLS, Table, checked_rows
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import tidy_name

_POSITION = re.compile(r"\s*+([^\s(),]++)\(([^\s(),]++), ?([^\s(),]++)\)")
_LATEX_ROW = re.compile(r"&[^&\n]{0,99}\\\\")
_LATEX_MARKUP = re.compile(
    r"(?:\w{1,9} ?= ?)?\\begin\{\w{1,20}\*?\}(?:\{[^{}\n]{0,99}\})?|\\end\{\w{1,20}\*?\}"
    r"|\\(?:hline|(?:top|mid|bottom)rule|centering|text\w{0,2}|math\w\w|left.|right.|[\[\]])|[${}]"
)
_SAMPLE_OUTPUT = re.compile(r"(?im)^(?:sample output|output:|样例输出|输出样例)[ #\d:：]*$")
#: A row of a matrix, as it is drawn.
_BETWEEN_BARS = re.compile(r"(?m)^ {0,99}[|│⎡⎢⎣]([\d.∞ ]{5,}+)[|│⎤⎥⎦] {0,99}$")
_SHORT_TEXT = 200_000


def read_text_table(text: str, draft: Draft, options: ReadOptions, progress: Progress) -> None:
    """Split a text into cells, and add them to the draft as an edge list or a matrix."""
    text = _take_positions(text, draft)
    if answer := _SAMPLE_OUTPUT.search(text, 0, _SHORT_TEXT):
        notice = _("What follows {place} was not read.")
        draft.notices.append(notice.format(place=refusals.line_at(text, answer.start())))
        text = text[: answer.start()]
    if len(text) < _SHORT_TEXT:
        text = _BETWEEN_BARS.sub(r"\1", text)
    if len(text) < _SHORT_TEXT and (rows := split_one_line(text)):
        read_network_table(Table(rows, spaced=True), draft, options)
        return
    lines = numbered_lines(text, progress)
    if told := re.match(r'\s*+"?sep=([^"\n])"?[ \t]*+(?=\n)', text, re.IGNORECASE):
        separator = told[1]
        lines = numbered_lines("\n" * told[0].count("\n") + text[told.end() :], progress)
    elif _LATEX_ROW.search(text, 0, _SHORT_TEXT):
        separator = "&"
        plain = ((n, _LATEX_MARKUP.sub("", line).replace("\\infty", "∞")) for n, line in lines)
        lines = (
            (number, row) for number, line in plain for row in line.split("\\\\") if row.strip()
        )
    else:
        separator = find_separator(text)
    if separator != SPACES and sum(map(text.count, separator)) > MOST_CELLS:
        raise refusals.too_much()
    draft.semicolons = separator[0] == ";"
    table = Table(checked_rows(split_lines(lines, separator)), spaced=separator == SPACES)
    read_network_table(table, draft, options)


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
