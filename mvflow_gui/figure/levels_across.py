"""The view by levels with its axis across: the nodes of each level stand in one column."""

from collections import defaultdict
from math import ceil, sqrt

from mvflow_gui.figure.pen import Pen
from mvflow_gui.figure.shapes import Line, Rect, Shape
from mvflow_gui.lesson.marks import Levels
from mvflow_gui.lesson.text import rich, variable
from mvflow_gui.model.network import Network, Point

_COLUMN_PITCH, _ROW_PITCH = 200, 150
_MARGIN, _AXIS_GAP = 85, 80
_CAPTION_LINE = 36
_MOST_LINES = 16


class LevelColumns:
    """The axis and the nodes' places. Before there are levels, the nodes stand as drawn."""

    def __init__(self, network: Network, levels: Levels | None, stretch: Point) -> None:
        self.levels = levels
        self._drawn = [node.at or (0.0, 0.0) for node in network.nodes]
        side = sqrt(len(network.nodes))
        self._width = _COLUMN_PITCH * 1.6 * side * stretch[0]
        self._height = _ROW_PITCH * max(2.0, side - 0.5) * stretch[1]
        self._pitch = _COLUMN_PITCH * stretch[0]
        self.span = Rect(0, 0, self._width, self._height)
        self.plot = self.span.grown(_MARGIN)._replace(bottom=self._height + _AXIS_GAP - 16)
        self.bounds = self.plot._replace(
            top=-_MARGIN - _CAPTION_LINE, bottom=self._height + _AXIS_GAP + 18
        )

    def crowding(self, widest_text: float) -> float:
        """Like `Placement.mean_cost`, for all levels: columns need space for a text between."""
        return 40 * max(0.0, 1 - self._pitch / (widest_text + 90))

    def _columns(self, levels: Levels) -> list[float]:
        """Each node's column. Those without a level fill a few more, in the order drawn."""
        columns = list(levels.values)
        rest = [node for node, level in enumerate(columns) if level > levels.top]
        for place, node in enumerate(sorted(rest, key=self._drawn.__getitem__)):
            columns[node] += place // max(2, int(sqrt(len(rest))))
        return columns

    def _places(self, levels: Levels | None) -> list[Point]:
        if levels is None:
            drawn = Rect.through(self._drawn)
            across, down = self._width / (drawn.width or 1), self._height / (drawn.height or 1)
            return [((x - drawn.left) * across, (y - drawn.top) * down) for x, y in self._drawn]
        own = self._columns(levels)
        columns: dict[float, list[int]] = defaultdict(list)
        for node in sorted(range(len(self._drawn)), key=lambda node: self._drawn[node][::-1]):
            columns[own[node]].append(node)
        places = [(0.0, 0.0)] * len(self._drawn)
        for level, nodes in columns.items():
            for row, node in enumerate(nodes):
                share = row / (len(nodes) - 1) if len(nodes) > 1 else 0.5
                places[node] = self._width * level / max(1, *columns), share * self._height
        return places

    def centers(self) -> list[Point]:
        places = self._places(self.levels)
        if self.levels is None or self.levels.arrival == 1:
            return places
        share, pairs = (
            self.levels.arrival,
            zip(self._places(self.levels.former), places, strict=True),
        )
        return [(a + share * (x - a), b + share * (y - b)) for (a, b), (x, y) in pairs]

    def axis(self, pen: Pen) -> list[Shape]:
        """A numbered line for each level, or for every few of many. Nodes with none stand last."""
        if (levels := self.levels) is None:
            return []
        shapes: list[Shape] = []
        ink, foot = pen.theme.muted, self._height + _AXIS_GAP
        names = {n: str(n) for n in range(0, levels.top + 1, ceil((levels.top + 1) / _MOST_LINES))}
        last = int(max(1, *self._columns(levels)))
        names |= dict.fromkeys(range(levels.top + 1, last + 1), "–")
        for level, name in names.items():
            x = self._width * level / last
            shapes.append(
                Line(((x, -_MARGIN / 2), (x, foot - 18)), pen.dimmed(ink, 0.75), 1.2, dashed=True)
            )
            shapes += pen.lines([rich(name)], (x, foot), pen.size, ink)
        return shapes + pen.lines([variable(levels.symbol)], (-0.6 * _MARGIN, foot), pen.size + 4)
