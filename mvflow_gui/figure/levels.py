"""The view by levels: each node has a column of its own, and stands as high as its level."""

from math import ceil

from mvflow_gui.figure.pen import Pen
from mvflow_gui.figure.shapes import Line, Rect, Shape
from mvflow_gui.lesson.marks import Levels
from mvflow_gui.lesson.text import rich, variable
from mvflow_gui.model.network import Network, Point, Role

_COLUMN_PITCH, _LEAST_PITCH, _WIDEST = 165, 64, 3100
_ASPECT = 0.46  # the axis, as a share of the width
_LEAST_HEIGHT = 340
_AXIS_GAP, _MARGIN = 95, 80
_CAPTION_HEIGHT = 30
_MOST_LINES = 13


class LevelChart:
    """The axis and the nodes' places. Its bounds are the same for all levels."""

    def __init__(self, network: Network, levels: Levels | None, stretch: Point) -> None:
        nodes = network.nodes
        self.levels = levels or Levels((0,) * len(nodes), len(nodes) + 1, "")
        ends = {Role.SOURCE: -1, Role.SINK: 1}
        order = sorted(
            range(len(nodes)), key=lambda i: (ends.get(nodes[i].role, 0), nodes[i].at or ())
        )
        self._columns = {node: column for column, node in enumerate(order)}
        gaps = max(1, len(nodes) - 1)
        pitch = min(_COLUMN_PITCH, max(_LEAST_PITCH, _WIDEST / gaps))
        self._pitch = pitch * stretch[0]
        self._width = self._pitch * gaps
        self._height = max(_LEAST_HEIGHT, _ASPECT * pitch * gaps) * stretch[1]
        self.span = Rect(0, -self._height, self._width, 0)
        self.bounds = Rect(
            -_AXIS_GAP - _MARGIN / 2,
            -self._height - _MARGIN - _CAPTION_HEIGHT,
            self._width + _MARGIN,
            1.1 * _MARGIN,
        )
        #: Where texts may stand: right of the axis's numbers, and below the caption.
        self.plot = self.bounds._replace(left=24 - _AXIS_GAP, top=6 - self._height - _MARGIN)

    def crowding(self, widest_text: float) -> float:
        """Like `Placement.mean_cost`, for all levels: neighbours need space for a text between."""
        return 40 * max(0.0, 1 - self._pitch / (widest_text + 45))

    def _y(self, level: float) -> float:
        return -self._height * level / self.levels.top

    def centers(self) -> list[Point]:
        values = enumerate(self.levels.values)
        return [(self._pitch * self._columns[node], self._y(level)) for node, level in values]

    def axis(self, pen: Pen) -> list[Shape]:
        """A numbered line for each level, or for every few of many."""
        shapes: list[Shape] = []
        top, ink = self.levels.top, pen.theme.muted
        for level in range(0, top + 1, ceil(top / _MOST_LINES)):
            y = self._y(level)
            ends = ((24 - _AXIS_GAP, y), (self._width + _MARGIN / 2, y))
            shapes.append(Line(ends, pen.dimmed(ink, 0.75), 1.2, dashed=True))
            shapes += pen.lines([rich(str(level))], (-_AXIS_GAP, y), pen.size, ink)
        name = (-_AXIS_GAP, -self._height - 0.55 * _MARGIN)
        return shapes + pen.lines([variable(self.levels.symbol)], name, pen.size + 4)
