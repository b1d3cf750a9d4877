"""Stretching a layout to fill a space, with the largest type that keeps it clear.

Only the distances between the nodes are stretched. Nodes, lines and texts keep their shapes, and
the network keeps its positions.
"""

from collections.abc import Iterator, Sequence
from math import inf, log, sqrt
from typing import NamedTuple

from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.pen import Measure, Size
from mvflow_gui.figure.shapes import Rect
from mvflow_gui.figure.style import Style
from mvflow_gui.model.network import Network, Point

#: Nodes are drawn closer together than the user put them only to reach this type size.
AMPLE_TYPE = 24
#: The type size of vectors and labels, in scene units.
PLAIN_TYPE = 18

_SMALLEST_SCENE = (760, 380)  # so that a few nodes are not blown up to fill the space
_MOST_DISTORTION, _MOST_STRETCH = 2.5, 4.0
_MOST_TRIED_EDGES = 36  # a larger network takes too long to place several times
_SCALE_STEP, _MOST_TRIES = 0.93, 14
_LEGIBLE_TYPE, _LEGIBLE_SHARE = 12.0, 1 / 39  # in pixels, and as a share of the height
# In merit, where 0.1 stands for a tenth more type: a unit of mean cost, and a covered text.
_CROWDING, _FAULT = 0.11, 0.8
_DENSEST = 0.22  # the share of a large drawing that its nodes and texts may cover


class Fit(NamedTuple):
    """Drawings of one network with their nodes in the same places, for spaces of one size."""

    drawings: tuple[Drawing, ...]
    space: Size

    @property
    def stretch(self) -> Point:
        return self.drawings[0].style.stretch

    @property
    def bounds(self) -> Rect:
        """The part of the scene that holds any of the drawings."""
        return Rect.union(drawing.bounds for drawing in self.drawings)

    @property
    def scale(self) -> float:
        """The size of a scene unit in the space."""
        return scale_for(self.bounds, self.space)

    def merit(self) -> float:
        """Greater for larger type, and less for texts that had to leave their best places."""
        if not is_tried(self.drawings[0].network):
            return log(min(self.space[0] / self._span[0], self.space[1] / self._span[1]))
        costs, faults = zip(*(drawing.crowding() for drawing in self.drawings), strict=True)
        # The larger the type is already, the less crowding it is worth to enlarge it.
        crowding: float = _CROWDING * min(self.scale, 1.2) ** 2 * max(costs)
        return _worth(self.scale, self.space) - crowding - _FAULT * sqrt(sum(faults))

    def is_cramped(self) -> bool:
        return any(drawing.geometry.is_cramped() for drawing in self.drawings)

    @property
    def _span(self) -> Size:
        span = Rect.union(drawing.span for drawing in self.drawings)
        return max(span.width, 1), max(span.height, 1)


def is_tried(network: Network) -> bool:
    """Whether the network is small enough for its texts to be placed at several stretches."""
    return len(network.edges) <= _MOST_TRIED_EDGES and len(network.nodes) <= _MOST_TRIED_EDGES


def _worth(scale: float, space: Size) -> float:
    """What type of this scale is worth. Below the size that a hall can read, it falls steeply."""
    legible = min(AMPLE_TYPE, max(_LEGIBLE_TYPE, _LEGIBLE_SHARE * space[1])) / PLAIN_TYPE
    return log(scale) + 3 * min(0.0, log(scale / legible))


def _largest_scale(space: Size) -> float:
    blown_up = min(space[0] / _SMALLEST_SCENE[0], space[1] / _SMALLEST_SCENE[1])
    return max(blown_up, AMPLE_TYPE / PLAIN_TYPE)


def scale_for(bounds: Rect, space: Size) -> float:
    """The scale at which the bounds fit the space."""
    return min(space[0] / bounds.width, space[1] / bounds.height, _largest_scale(space))


def _restrained(across: float, down: float) -> Point:
    """A stretch that still shows the user's layout. An axis without extent comes as infinity."""
    if across == down == inf:
        return 1.0, 1.0
    across, down = (down if across == inf else across), (across if down == inf else down)
    most = _MOST_DISTORTION * min(across, down)
    return round(min(across, most), 6), round(min(down, most), 6)


def _filling(last: Fit, scale: float) -> Point | None:
    """The stretch that fills the space at this scale, if texts stick out as far as they did."""
    stretch = []
    for side, whole, span, old in zip(
        last.space, (last.bounds.width, last.bounds.height), last._span, last.stretch, strict=True
    ):
        wanted = side / scale - (whole - span)
        if span > 1 and wanted <= 1:
            return None
        stretch.append(old * wanted / span if span > 1 else inf)
    return _restrained(*stretch)


def _spread(plain: Fit) -> Point:
    """For a large network: widened to the space's shape, and further if its texts need it."""
    (width, height), space = plain._span, plain.space
    scale = min(space[0] / width, space[1] / height)
    across, down = _restrained(
        space[0] / scale / width if width > 1 else inf,
        space[1] / scale / height if height > 1 else inf,
    )
    area = max(width * across, 200) * max(height * down, 200)
    needed = max(drawing.covered_area() for drawing in plain.drawings) / _DENSEST
    more = min(_MOST_STRETCH, max(1.0, sqrt(needed / area)))
    return round(across * more, 6), round(down * more, 6)


def fit(
    network: Network,
    styles: Sequence[Style],
    measure: Measure,
    space: Size,
    ample_type: float = AMPLE_TYPE,
    to_beat: float = -inf,
) -> Fit:
    """A drawing in each style, stretched to fill `space`. `ample_type` is in the space's units.

    The search gives up once it cannot reach the merit `to_beat`.
    """

    def stretched(stretch: Point) -> Fit:
        made = (Drawing(network, style._replace(stretch=stretch), measure) for style in styles)
        return Fit(tuple(made), space)

    def scales(plain: Fit) -> Iterator[float]:
        first = min(max(plain.scale, ample_type / PLAIN_TYPE), _largest_scale(space))
        # Past twice the plain scale, no layout that a person drew stays clear.
        first = min(first, max(2.2 * plain.scale, first * _SCALE_STEP**8))
        return (first * _SCALE_STEP**number for number in range(_MOST_TRIES))

    plain = stretched((1.0, 1.0))
    if not network.edges:
        return plain
    if not is_tried(network):
        return stretched(_spread(plain))
    best, best_merit, last = plain, -inf, plain
    for scale in scales(plain):
        if _worth(scale, space) <= max(best_merit, to_beat):
            break
        for _pass in range(2):  # the second knows how far the texts stick out at this scale
            stretch = _filling(last, scale)
            if stretch is None or (stretch == last.stretch and last is not plain):
                break
            if (trial := stretched(stretch)).is_cramped():
                break
            last, merit = trial, trial.merit()
            if merit > best_merit:
                best, best_merit = trial, merit
            if merit < best_merit - 0.05:
                break
    return best
