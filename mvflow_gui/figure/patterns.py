"""Edges in black and white: a line pattern for each variety, and a heavy line for the chain."""

from collections.abc import Iterator, Sequence
from itertools import cycle

from mvflow_gui.figure.curves import Curve
from mvflow_gui.figure.shapes import Line
from mvflow_gui.figure.theme import Theme

CHAIN_WIDTH = 11.0
_WIDTH, _PITCH, _BAND = 2.0, 4.6, 7.0
_DASH, _DOT, _GAP = 11.0, 2.2, 4.0


def _pattern(variety: int) -> tuple[float, ...]:
    """The lengths of its strokes: dashed, dotted, and then a dash with ever more dots."""
    return {1: (_DASH,), 2: (_DOT,)}.get(variety) or (_DASH, *[_DOT] * (variety - 2))


def variety_line(
    curve: Curve, variety: int, color: str, end: float = 1.0, aside: float = 0.0
) -> Iterator[Line]:
    """The variety's pattern along a curve, up to the share `end`. The first variety's is solid."""
    if variety == 0:
        yield Line(curve.points(0, end, aside), color, _WIDTH)
        return
    start, length = 0.0, max(1.0, curve.length)
    for stroke in cycle(_pattern(variety)):
        if start >= end:
            return
        stop = min(end, start + stroke / length)
        yield Line((curve.at(start, aside), curve.at(stop, aside)), color, _WIDTH)
        start = stop + _GAP / length


def printed_pipe(
    curve: Curve, end: float, varieties: Sequence[int], has_room: bool, theme: Theme
) -> Iterator[Line]:
    """A line for each variety that flows, on a grey band while the edge has room."""
    if has_room or not varieties:
        yield Line(curve.points(0, end), theme.pipe, max(_BAND, _PITCH * len(varieties) + 2))
    for place, variety in enumerate(varieties):
        aside = _PITCH * ((len(varieties) - 1) / 2 - place)
        yield from variety_line(curve, variety, theme.ink, end, aside)
