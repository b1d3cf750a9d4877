"""A handout's figure: its size, and whether the pages are turned, so that its type is legible."""

from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.export.paper import PRINT, UNITS_A_POINT, body_of
from mvflow_gui.export.picture import Figure
from mvflow_gui.export.run import Run
from mvflow_gui.figure.pen import Size
from mvflow_gui.figure.style import Style, View
from mvflow_gui.i18n import _

#: In scene units. Chips and subscripts are almost as large as the vectors, which have 18.
_LEAST_TYPE = 17
_LEGIBLE_SCALE = 7.05 * UNITS_A_POINT / _LEAST_TYPE
_LARGEST_SCALE, _SMALLEST_SCALE = 0.75, 0.24
_AMPLE_TYPE = 11.6  # in the paper's units: about 8 pt
_MOST_CROWDING = 3.4  # a mean cost of the texts' places
#: Whether the page is turned, and the figure's height. The first leaves space for two on a page.
_SPACES = ((False, 420), (True, 490), (False, 800))


class PrintedFigure(NamedTuple):
    """A figure in black and white, with the scale at which it is printed."""

    figure: Figure
    scale: float
    turned: bool

    @property
    def crowding(self) -> float:
        mean_cost, covered = self.figure.panes[0].drawing.crowding()
        return mean_cost + covered * _MOST_CROWDING


def _fitted(run: Run, turned: bool, space: Size) -> PrintedFigure:
    figure = Figure(run, space, _AMPLE_TYPE)
    bounds = figure.bounds
    scale = min(_LARGEST_SCALE, space[0] / bounds.width, space[1] / bounds.height)
    return PrintedFigure(figure, scale, turned)


def printed_cost_network(problem: Run, space: Size) -> PrintedFigure:
    """W(f), within the space that the flows take."""
    style = Style(PRINT, View.RESIDUAL, least_type=_LEAST_TYPE)
    run = Run(problem.request._replace(style=style, side_by_side=False), problem.progress)
    return _fitted(run, False, space)


def printed_figure(problem: Run) -> PrintedFigure:
    """The figure in the first space where it is clear, with no type under 7 pt.

    Failing that, it is the clearest with such type, or else the largest.
    """
    style = Style(PRINT, notation=problem.request.style.notation, least_type=_LEAST_TYPE)
    run = Run(problem.request._replace(style=style, side_by_side=False), problem.progress)
    tried = []
    for turned, height in _SPACES:
        tried.append(printed := _fitted(run, turned, (body_of(turned).width, height)))
        if printed.scale >= _LEGIBLE_SCALE and printed.crowding <= _MOST_CROWDING:
            return printed
    if legible := [each for each in tried if each.scale >= _LEGIBLE_SCALE]:
        return min(legible, key=lambda each: each.crowding)
    largest = max(tried, key=lambda each: each.scale)
    if largest.scale < _SMALLEST_SCALE:
        raise InputError(
            _("This network would be too small to read on a sheet of paper. Choose a smaller one.")
        )
    return largest
