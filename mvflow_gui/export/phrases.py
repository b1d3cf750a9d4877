"""Runs of text joined into phrases, for formats that are set in the reader's own fonts."""

from collections.abc import Iterable
from typing import NamedTuple

from mvflow_gui.export.glyphs import printable
from mvflow_gui.figure.shapes import Box, Line, Polygon, Shape, Text


class Phrase(NamedTuple):
    """A line such as [8, (4, 0)]. A run that lies lower than the first is a subscript."""

    runs: list[Text]

    @property
    def width(self) -> float:
        return sum(run.width for run in self.runs)

    @property
    def middle(self) -> float:
        return self.runs[0].x + self.width / 2

    def goes_on_with(self, run: Text) -> bool:
        first = self.runs[0]
        return abs(first.x + self.width - run.x) < 0.01 and 0 <= run.y - first.y < first.size / 2


def with_phrases(shapes: Iterable[Shape]) -> list[Line | Polygon | Box | Phrase]:
    parts: list[Line | Polygon | Box | Phrase] = []
    for shape in shapes:
        if not isinstance(shape, Text):
            parts.append(shape)
            continue
        run = shape._replace(text=printable(shape.text))
        if parts and isinstance(last := parts[-1], Phrase) and last.goes_on_with(run):
            last.runs.append(run)
        else:
            parts.append(Phrase([run]))
    return parts


def number(value: float, places: int = 1) -> str:
    """Short, and never with an exponent."""
    text = f"{value:.{places}f}".rstrip("0").rstrip(".")
    return "0" if text == "-0" else text
