"""The canvas's drawing, or two side by side, as the exports take it."""

from collections.abc import Iterable
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.export.glyphs import measure
from mvflow_gui.export.run import Run
from mvflow_gui.export.typesetter import PITCH, Typesetter
from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.layout import laid_out
from mvflow_gui.figure.shapes import Box, Rect, Shape, Text
from mvflow_gui.figure.style import View
from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.wording import symbols_key
from mvflow_gui.model import limits
from mvflow_gui.model.network import Point
from mvflow_gui.painting.headless import ensure_application

_PANE_GAP = 30
_STACKED_ASPECT = 1.9  # wider drawings stand one above the other
_KEY_SIZE = 17


def _shifted(shape: Shape, by: Point) -> Shape:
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


class Pane(NamedTuple):
    drawing: Drawing
    offset: Point


class Figure:
    """Its bounds begin at (0, 0), and are the same for every frame."""

    def __init__(self, run: Run) -> None:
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
        ensure_application()
        network = laid_out(network, lambda _done, _total: run.progress(0, 0))
        first = Drawing(network, style, measure)
        rect = first.bounds
        self.panes = [Pane(first, (-rect.left, -rect.top))]
        if run.request.side_by_side:
            twin = Drawing(network, style._replace(view=View.RESIDUAL), measure)
            if rect.width > _STACKED_ASPECT * rect.height:
                x, y = 0.0, rect.height + _PANE_GAP
            else:
                x, y = rect.width + _PANE_GAP, 0.0
            self.panes.append(Pane(twin, (x - twin.bounds.left, y - twin.bounds.top)))
        self.bounds = Rect.union(_shifted_rect(p.drawing.bounds, p.offset) for p in self.panes)
        #: How much there is to draw in each frame.
        self.parts = (len(network.nodes) + len(network.edges)) * len(self.panes)

    def shapes(self, frame: Frame | None, progress: float = 1.0) -> list[Shape]:
        return [
            _shifted(shape, offset)
            for drawing, offset in self.panes
            for shape in drawing.shapes(frame, progress=progress)
        ]


class Picture(NamedTuple):
    shapes: list[Shape]
    width: float
    height: float


def picture_of(run: Run) -> Picture:
    """One moment. Where the chips abbreviate the varieties, a key spells them out."""
    figure, network = Figure(run), run.network
    shapes, (_left, _top, width, height) = figure.shapes(run.moment()), figure.bounds
    if key := symbols_key(network):
        setter = Typesetter(network, run.request.style.theme)
        lines = setter.wrapped(key, _KEY_SIZE, width - 2 * _KEY_SIZE)
        shapes += setter.block(lines, width / 2, height, _KEY_SIZE, align=0.5)
        height += (len(lines) + 0.4) * PITCH * _KEY_SIZE
    return Picture(shapes, width, height)
