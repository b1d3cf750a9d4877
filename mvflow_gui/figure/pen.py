"""Styled text and small marks, as shapes."""

from collections.abc import Callable, Sequence

from mvflow_gui.figure.curves import shifted
from mvflow_gui.figure.shapes import Box, Line, Polygon, Rect, Shape, Text
from mvflow_gui.figure.style import Style
from mvflow_gui.figure.theme import blend, variety_colors
from mvflow_gui.lesson.text import Rich, Span
from mvflow_gui.model.network import Network, Point

#: The width of a text, bold or not and italic or not, at a size of 1.
Measure = Callable[[str, bool, bool], float]
Size = tuple[float, float]

_SUBSCRIPT = 0.72
_PITCH = 1.24
_TEXT_BOX_MARGINS = (0.34, 0.13)  # in type sizes
_DIMMED = 0.72
_ARROW_WIDTH = 1.35  # in type sizes, with the gap after it


class Pen:
    """Type sizes are whole numbers, so that a painter needs few fonts."""

    def __init__(self, network: Network, style: Style, measure: Measure) -> None:
        self.style, self.theme, self._measure = style, style.theme, measure
        self.colors = [
            color if style.focus in (None, variety) else self.dimmed(color)
            for variety, color in enumerate(variety_colors(network, style.theme))
        ]
        self.size = round(18 * style.text_scale)
        self.small = max(round(15 * style.text_scale), style.least_type)
        self.chip_size = max(12, style.least_type)

    def _subscript(self, size: int) -> int:
        return max(round(size * _SUBSCRIPT), min(size, self.style.least_type))

    def dimmed(self, color: str, share: float = _DIMMED) -> str:
        return blend(color, self.theme.surface, share)

    def _advance(self, span: Span) -> float:
        return _ARROW_WIDTH if span.arrow else self._measure(span.text, span.bold, span.italic)

    def width(self, text: Rich, size: int) -> float:
        small = self._subscript(size)
        return sum(self._advance(s) * (small if s.sub else size) for s in text)

    def shortened(self, text: str, size: int, space: float, bold: bool = False) -> str:
        if self._measure(text, bold, False) * size <= space:
            return text
        kept = min(len(text), int(4 * space / size))
        while kept > 1 and self._measure(text[:kept] + "…", bold, False) * size > space:
            kept -= 1
        return text[:kept].rstrip() + "…"

    def _color(self, span: Span, ink: str) -> str:
        if span.variety is not None:
            return self.colors[span.variety]
        return self.theme.muted if span.muted else ink

    def lines(self, lines: Sequence[Rich], center: Point, size: int, ink: str = "") -> list[Shape]:
        """Lines of text, centred on a point."""
        runs: list[Text] = []
        arrows: list[Shape] = []
        for row, text in enumerate(lines):
            aligned = lines if text and text[0].arrow else [text]  # one arrow under the other
            x = center[0] - max(self.width(each, size) for each in aligned) / 2
            baseline = center[1] + size * (0.35 + _PITCH * (row - (len(lines) - 1) / 2))
            last = None  # the run that the next span may continue
            for span in filter(lambda span: span.text, text):
                own = self._subscript(size) if span.sub else size
                width = self._advance(span) * own
                y, color = (
                    baseline + span.sub * size * 0.2,
                    self._color(span, ink or self.theme.ink),
                )
                look = (y, own, color, span.bold, span.italic)
                if span.arrow:
                    arrows += _arrow((x + size / 2, y - 0.37 * size), span.arrow, size, color)
                elif last and (last.y, last.size, last.color, last.bold, last.italic) == look:
                    runs[-1] = last._replace(text=last.text + span.text, width=last.width + width)
                else:
                    runs.append(Text(x, y, span.text, own, color, span.bold, width, span.italic))
                last = None if span.arrow else runs[-1]
                x += width
        return [*arrows, *runs]

    def text_box_size(self, lines: Sequence[Rich], size: int) -> Size:
        return (
            max(self.width(line, size) for line in lines) + 2 * _TEXT_BOX_MARGINS[0] * size,
            (len(lines) * _PITCH + 2 * _TEXT_BOX_MARGINS[1]) * size,
        )

    def fitting(self, lines: Sequence[Rich], size: int, space: float) -> int:
        """The size at which a text box is no wider than the space that was kept for it."""
        least = max(1, self.style.least_type)
        while size > least and self.text_box_size(lines, size)[0] > space + 0.01:
            size -= 1
        return size

    def text_box(self, rect: Rect, rim: str = "", fill: str = "", weight: float = 2.0) -> Box:
        fill = fill or self.theme.surface
        return Box(rect, 5, fill, rim or self.theme.line, weight if rim else 1.0)

    def cross(self, center: Point, radius: float) -> list[Shape]:
        """A white cross on a disc."""
        (x, y), arm = center, radius * 0.42
        disc = Box(Rect.around(center, 2 * radius, 2 * radius), radius, self.theme.bad)
        return [
            disc._replace(stroke=self.theme.surface, width=1.5),
            *(
                Line(
                    ((x - arm, y - s), (x + arm, y + s)), self.theme.surface, radius / 4, round=True
                )
                for s in (arm, -arm)
            ),
        ]

    def tick(self, center: Point, radius: float, color: str) -> Line:
        strokes = ((-0.8, 0.1), (-0.2, 0.7), (0.9, -0.7))
        points = tuple((center[0] + x * radius, center[1] + y * radius) for x, y in strokes)
        return Line(points, color, radius / 2.6, round=True)


def _arrow(center: Point, heading: Point, size: int, color: str) -> list[Shape]:
    """An arrow as large as a letter."""
    shaft = (shifted(center, heading, -0.55 * size), shifted(center, heading, 0.2 * size))
    tip = shifted(center, heading, 0.55 * size)
    return [Line(shaft, color, size / 9), arrowhead(tip, heading, 0.48 * size, color)]


def arrowhead(tip: Point, heading: Point, length: float, color: str) -> Polygon:
    wing = length * 0.56
    return Polygon(
        (tip, shifted(tip, heading, -length, wing), shifted(tip, heading, -length, -wing)), color
    )
