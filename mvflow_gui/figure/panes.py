"""Several drawings of one network in a grid: flows beside residual, or a copy for each variety."""

from collections.abc import Sequence
from math import ceil, inf
from operator import itemgetter
from typing import NamedTuple

from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.fitting import AMPLE_TYPE, Fit, fit
from mvflow_gui.figure.pen import Measure, Size
from mvflow_gui.figure.shapes import Rect
from mvflow_gui.figure.style import Style, View
from mvflow_gui.model.network import Network

_TRIED_GRIDS = 3
_MOST_EDGES_BESIDE = 30


def pane_styles(network: Network, style: Style, side_by_side: bool = False) -> list[Style]:
    """The style of each drawing that a view consists of."""
    if style.view is View.VARIETIES and style.focus is None:
        return [style._replace(focus=k) for k in range(len(network.varieties))] or [style]
    return [style, style._replace(view=View.RESIDUAL)] if side_by_side else [style]


def fits_beside(network: Network) -> bool:
    """Whether the network is small enough to be shown twice unasked."""
    return len(network.edges) <= _MOST_EDGES_BESIDE


def has_note(styles: Sequence[Style]) -> bool:
    """Whether a text stands with these drawings, to explain the view."""
    return len(styles) > 1 and styles[0].view is View.VARIETIES


class Grid(NamedTuple):
    """Cells of one size, counted along the rows, and perhaps a line below them for a note."""

    columns: int
    rows: int
    space: Size
    gap: float
    footer: float = 0

    @property
    def cell_size(self) -> Size:
        (width, height), gap = self.space, self.gap
        return (
            max(1, (width + gap) // self.columns - gap),
            max(1, (height - self.footer + gap) // self.rows - gap),
        )

    def cell(self, number: int) -> Rect:
        (width, height), (row, column) = self.cell_size, divmod(number, self.columns)
        left, top = column * (width + self.gap), row * (height + self.gap)
        return Rect(left, top, left + width, top + height)

    def note_area(self, used: int) -> Rect:
        """The footer, or else the cells that are left when so many are used."""
        width, height = self.space
        if self.footer:
            return Rect(0, height - self.footer, width, height)
        return self.cell(used)._replace(right=width)


def arrange(
    network: Network,
    styles: Sequence[Style],
    measure: Measure,
    space: Size,
    gap: float = 0,
    note_height: float = 0,
    ample_type: float = AMPLE_TYPE,
) -> tuple[Grid, Fit]:
    """The grid that gives the drawings the largest type, and the drawings fitted to its cells.

    `note_height` is kept free below a grid that has no cell to spare.
    """
    count = len(styles)
    shapes = {(ceil(count / ceil(count / n)), ceil(count / n)) for n in range(1, count + 1)}
    grids = [
        Grid(columns, rows, space, gap, note_height * (columns * rows == count))
        for columns, rows in sorted(shapes)
    ]
    if len(grids) == 1:
        return grids[0], fit(network, styles, measure, grids[0].cell_size, ample_type)
    span = Drawing(network, styles[0], measure).span.grown(70)
    grids.sort(key=lambda g: max(span.width / g.cell_size[0], span.height / g.cell_size[1]))
    fits: list[tuple[float, Grid, Fit]] = []
    for grid in grids[:_TRIED_GRIDS]:
        to_beat = max((merit for merit, _grid, _fit in fits), default=-inf)
        found = fit(network, styles, measure, grid.cell_size, ample_type, to_beat)
        fits.append((found.merit(), grid, found))
    return max(fits, key=itemgetter(0))[1:]
