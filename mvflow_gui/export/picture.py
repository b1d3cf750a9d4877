"""The canvas's drawing, or the several of a view, as the exports take it."""

from collections.abc import Iterable
from math import ceil, sqrt
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.export.glyphs import measure
from mvflow_gui.export.run import Run
from mvflow_gui.export.typesetter import MIDDLE, PITCH, Typesetter
from mvflow_gui.figure.by_variety import explanation
from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.fitting import AMPLE_TYPE, PLAIN_TYPE
from mvflow_gui.figure.key import KeyLayout, key_entries
from mvflow_gui.figure.layout import laid_out
from mvflow_gui.figure.panes import Grid, arrange, has_note, pane_styles
from mvflow_gui.figure.pen import Size
from mvflow_gui.figure.shapes import Box, Rect, Shape, Text
from mvflow_gui.figure.style import Style, View
from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.steps import Ended, Shortfall
from mvflow_gui.lesson.text import Rich
from mvflow_gui.lesson.wording import symbols_key
from mvflow_gui.methods import method_or_default
from mvflow_gui.model import limits
from mvflow_gui.model.network import Network, Point
from mvflow_gui.painting.headless import ensure_application

_PANE_GAP = 30
_KEY_LINE_LENGTH = 70  # in type sizes; a wider figure gets larger type
_KEY_SHARE = 0.17  # of a given height, kept for the key to the notation
_SCREEN_ASPECT = 16 / 9
_NOTE_SHARE = 0.15  # of the height
_NOTE_SIZES = range(26, 7, -1)
_KEY_SIZE, _VERDICT_SIZE = 17, 22


def shifted_shape(shape: Shape, by: Point) -> Shape:
    """The shape, moved by this much."""
    dx, dy = by
    if isinstance(shape, Text):
        return shape._replace(x=shape.x + dx, y=shape.y + dy)
    if isinstance(shape, Box):
        return shape._replace(rect=_shifted_rect(shape.rect, by))
    return shape._replace(points=tuple((x + dx, y + dy) for x, y in shape.points))


def _shifted_rect(rect: Rect, by: Point) -> Rect:
    return Rect(rect.left + by[0], rect.top + by[1], rect.right + by[0], rect.bottom + by[1])


def texts_of(shapes: Iterable[Shape]) -> list[str]:
    return [shape.text for shape in shapes if isinstance(shape, Text)]


def _natural_space(network: Network, styles: list[Style]) -> Size:
    """That of the layout as it is; for several drawings, their area in the shape of a screen."""
    bounds = Drawing(network, styles[0], measure).bounds
    if len(styles) == 1:
        return bounds.width, bounds.height
    height = sqrt(len(styles) * bounds.width * bounds.height / _SCREEN_ASPECT)
    return _SCREEN_ASPECT * height, height


def _paragraph(setter: Typesetter, text: Rich, area: Rect) -> list[Shape]:
    """The text in the largest type at which it fits the area."""
    for size in _NOTE_SIZES:
        lines = setter.wrapped(text, size, area.width - 2 * size)
        if (spare := area.height - len(lines) * PITCH * size) >= 0:
            break
    return setter.block(lines, area.left + size, area.top + spare / 2, size)


class Pane(NamedTuple):
    """One drawing of a view, and where it stands among the others."""

    drawing: Drawing
    offset: Point


class Figure:
    """Its bounds begin at (0, 0), and are the same for every frame."""

    def __init__(self, run: Run, space: Size | None = None, type_size: float = AMPLE_TYPE) -> None:
        """The layout is stretched so that the bounds, once scaled, fill `space`.

        Nodes move closer together only to reach `type_size`, which is in the space's units.
        """
        network, style = run.network, run.request.style
        if not network.nodes:
            raise InputError(_("There is nothing to draw: the network has no nodes."))
        if len(network.nodes) > limits.CANVAS_NODES or len(network.edges) > limits.CANVAS_EDGES:
            text = _(
                "A network of more than {nodes} nodes or {edges} edges is too large to draw. "
                "Export its flows or its chains as CSV."
            )
            raise InputError(text.format(nodes=limits.CANVAS_NODES, edges=limits.CANVAS_EDGES))
        if style.view is View.LEVELS and not (method := run.timeline.method).levels_title:
            text = _("{method} has no view by levels. Choose another view or method.")
            raise InputError(text.format(method=_(method.title)))
        if style.view is View.LEVELS:
            style = style._replace(levels_across=run.timeline.method.levels_across)
        style = style._replace(lengths=method_or_default(network, run.request.options).uses_costs)
        ensure_application()
        network = laid_out(network, lambda _done, _total: run.progress(0, 0))
        styles = pane_styles(network, style, run.request.side_by_side)
        if space is None:
            space, type_size = _natural_space(network, styles), PLAIN_TYPE
        elif run.request.with_key:
            space = space[0], space[1] * (1 - _KEY_SHARE)
        note_height = _NOTE_SHARE * space[1] * has_note(styles)
        gap = _PANE_GAP * type_size / PLAIN_TYPE
        grid, fit = arrange(network, styles, measure, space, gap, note_height, type_size)
        # The same grid in scene units, with no space to spare.
        own, footer = fit.bounds, grid.footer / fit.scale
        width = grid.columns * (ceil(own.width) + _PANE_GAP) - _PANE_GAP
        height = grid.rows * (ceil(own.height) + _PANE_GAP) - _PANE_GAP + ceil(footer)
        grid = Grid(grid.columns, grid.rows, (width, height), _PANE_GAP, ceil(footer))
        self.panes = [
            Pane(drawing, (grid.cell(at).left - own.left, grid.cell(at).top - own.top))
            for at, drawing in enumerate(fit.drawings)
        ]
        self.bounds = Rect(0, 0, width, height)
        #: What explains the view, and the key to the notation: the same in every frame.
        self.note: list[Shape] = []
        if has_note(styles):
            setter = Typesetter(network, style.theme)
            self.note = _paragraph(setter, explanation(network), grid.note_area(len(styles)))
        if run.request.with_key:
            self._add_key(run, network)
        #: How much there is to draw in each frame.
        self.parts = (len(network.nodes) + len(network.edges)) * len(self.panes)

    def _add_key(self, run: Run, network: Network) -> None:
        """Put the key to the notation beneath everything else."""
        request, (_left, _top, width, height) = run.request, self.bounds
        built = request.still is not None and request.still.frame is None
        method = None if built else run.timeline.method
        entries = key_entries(network, request.style, method, request.side_by_side)
        size = max(_KEY_SIZE, round(width / _KEY_LINE_LENGTH))
        key = KeyLayout(entries, network, request.style, measure, width, size)
        self.note += [shifted_shape(shape, (0, height)) for shape in key.shapes()]
        self.bounds = Rect(0, 0, width, height + ceil(key.height))

    def shapes(self, frame: Frame | None, progress: float = 1.0) -> list[Shape]:
        return [
            shifted_shape(shape, offset)
            for drawing, offset in self.panes
            for shape in drawing.shapes(frame, progress=progress)
        ] + self.note


class Picture(NamedTuple):
    """The shapes of a figure, and its size."""

    shapes: list[Shape]
    width: float
    height: float


def picture_of(run: Run, space: Size | None = None, type_size: float = AMPLE_TYPE) -> Picture:
    """One moment, fitted as a `Figure` is. Below stand a key to any symbols, and any verdict."""
    figure, network, style = Figure(run, space, type_size), run.network, run.request.style
    frame = run.moment()
    shapes, (_left, _top, width, height) = figure.shapes(frame), figure.bounds
    below = [(symbols_key(network), _KEY_SIZE)]
    if frame and isinstance(frame.step, Shortfall | Ended):
        told = frame.narration(style.with_variety(network))
        below += [(told.headline, _VERDICT_SIZE), (told.detail, PLAIN_TYPE)]
    setter = Typesetter(network, style.theme)
    for text, size in below:
        if lines := setter.wrapped(text, size, width - 2 * _KEY_SIZE):
            shapes += setter.block(lines, width / 2, height, size, MIDDLE)
            height += (len(lines) + 0.3) * PITCH * size
    return Picture(shapes, width, height)
