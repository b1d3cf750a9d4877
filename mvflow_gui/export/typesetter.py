"""Styled text in lines and paragraphs, as shapes."""

from itertools import groupby
from typing import NamedTuple

from mvflow_gui.export.glyphs import is_wide, measure, printable
from mvflow_gui.figure.pen import Pen
from mvflow_gui.figure.shapes import Box, Rect, Shape
from mvflow_gui.figure.style import Style
from mvflow_gui.figure.theme import Theme
from mvflow_gui.lesson.text import Rich, Span, rich
from mvflow_gui.model.network import Network

PITCH = 1.45  # of lines, in type sizes
LEFT, MIDDLE, RIGHT = 0.0, 0.5, 1.0

_NEVER_FIRST = "，。、；：！？）》”’,.;:!?)]} "
_NEVER_LAST = "（《“‘([{"


class _Letter(NamedTuple):
    text: str
    span: Span


def _may_break(before: _Letter, after: _Letter) -> bool:
    if after.text in _NEVER_FIRST or before.text in _NEVER_LAST or after.span.sub:
        return False
    if before.span.ref and before.span.ref == after.span.ref:  # a name, an edge or a term
        return False
    if before.span is after.span and after.span.variety is not None:
        return False
    return before.text == " " or is_wide(before.text) or is_wide(after.text)


def _joined(letters: list[_Letter]) -> Rich:
    end = len("".join(letter.text for letter in letters).rstrip(" "))
    return tuple(
        span._replace(text="".join(letter.text for letter in own))
        for span, own in groupby(letters[:end], key=lambda letter: letter.span)
    )


def strong(text: Rich | str) -> Rich:
    return tuple(span._replace(bold=True) for span in rich(text))


class Typesetter:
    """Measures, wraps and places styled text."""

    def __init__(self, network: Network, theme: Theme) -> None:
        self.theme = theme
        self.pen = Pen(network, Style(theme), measure)

    def width(self, text: Rich | str, size: int) -> float:
        return self.pen.width(rich(text), size)

    def wrapped(self, text: Rich | str, size: int, width: float) -> list[Rich]:
        """A name is broken only where it is longer than a line."""
        letters = [_Letter(each, span) for span in rich(text) for each in printable(span.text)]
        widths = [self.width((span._replace(text=each),), size) for each, span in letters]
        lines: list[Rich] = []
        start = last_break = 0
        used = 0.0
        for index, letter in enumerate(letters):
            if index and _may_break(letters[index - 1], letter):
                last_break = index
            if used + widths[index] > width + 0.01 and index > start and letter.text != " ":
                end = last_break if last_break > start else index
                lines.append(_joined(letters[start:end]))
                start, used = end, sum(widths[end:index])
            used += widths[index]
        return [*lines, _joined(letters[start:])] if letters else []

    def clipped(self, text: Rich | str, size: int, width: float, most: int = 1) -> list[Rich]:
        """At most so many lines, the last with an ellipsis if text is left out."""
        lines = self.wrapped(text, size, width)
        if len(lines) <= most:
            return lines
        rest = rich(lines[most - 1], " ", lines[most])
        letters = [_Letter(each, span) for span in rest for each in span.text]
        while letters and self.width(rich(_joined(letters), "…"), size) > width:
            letters.pop()
        return [*lines[: most - 1], rich(_joined(letters), "…")]

    def line(
        self, text: Rich | str, x: float, y: float, size: int, align: float = LEFT, ink: str = ""
    ) -> list[Shape]:
        """`y` is the middle of the line. A deciding term gets a tinted ground."""
        text = tuple(span._replace(text=printable(span.text)) for span in rich(text))
        width = self.width(text, size)
        left = start = x - align * width
        grounds: list[Shape] = []
        for is_marked, spans in groupby(text, key=lambda span: span.marked):
            end = start + self.width(tuple(spans), size)
            if is_marked:
                rect = Rect(start - size / 8, y - 0.62 * size, end + size / 8, y + 0.62 * size)
                grounds.append(Box(rect, size / 5, self.pen.dimmed(self.theme.highlight, 0.3)))
            start = end
        return grounds + self.pen.lines([text], (left + width / 2, y), size, ink)

    def block(
        self, lines: list[Rich], x: float, top: float, size: int, align: float = LEFT, ink: str = ""
    ) -> list[Shape]:
        return [
            shape
            for row, text in enumerate(lines)
            for shape in self.line(text, x, top + (row + 0.5) * PITCH * size, size, align, ink)
        ]
