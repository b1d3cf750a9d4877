"""The return arc from the sink to the source, which is drawn only while a floor's loop uses it."""

from math import dist

from mvflow_gui.figure.curves import Curve, direction, shifted, way_out
from mvflow_gui.figure.geometry import Geometry
from mvflow_gui.figure.items import Item, Layer
from mvflow_gui.figure.pen import Pen, arrowhead
from mvflow_gui.figure.placement import Placement
from mvflow_gui.figure.shapes import Line, Rect
from mvflow_gui.i18n import _
from mvflow_gui.lesson.marks import ArcMark, Glow
from mvflow_gui.lesson.text import compose
from mvflow_gui.lesson.wording import quantity
from mvflow_gui.model.network import Point
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.residual import is_backward

_HALO, _HEAD = 16, 17
_TEXT_PLACES = (
    0.5,
    0.42,
    0.58,
    0.35,
    0.65,
    0.27,
    0.73,
    0.2,
    0.8,
    0.08,
    0.92,
    0,
    1,
)  # as shares of the way


def _route(geometry: Geometry, sink: int, source: int, content: Rect) -> list[Point]:
    """From the sink to the source along a border of the content, so it needs no new space."""
    (x0, y0), (x1, y1) = geometry.centers[sink], geometry.centers[source]
    if abs(x1 - x0) >= abs(y1 - y0):
        turns = [(x0, content.bottom), (x1, content.bottom)]
    else:
        turns = [(content.right, y0), (content.right, y1)]

    def rim(node: int, turn: Point) -> Point:
        body, center = geometry.body(node), geometry.centers[node]
        heading = direction(center, turn)
        return shifted(center, heading, way_out(body.rect, body.radius, heading) + 2)

    return [rim(sink, turns[0]), *turns, rim(source, turns[1])]


def add_return_arc(
    item: Item,
    mark: ArcMark,
    flow: Flow,
    geometry: Geometry,
    placement: Placement,
    pen: Pen,
    content: Rect,
) -> None:
    """A dashed arrow with the mark's glow, and a text box with the total that it carries."""
    graph, theme, variety = flow.graph, pen.theme, mark.variety or 0
    *shaft, tip = points = _route(geometry, graph.sink, graph.source, content)
    halo = {
        Glow.TREE: pen.dimmed(pen.colors[variety], 0.8),
        Glow.BAD: pen.dimmed(theme.bad, 0.62),
    }.get(mark.glow, theme.backward if is_backward(mark.residual) else theme.highlight)
    heading = direction(shaft[-1], tip)
    neck = shifted(tip, heading, -min(_HEAD - 1, dist(shaft[-1], tip)))
    item.add(Layer.HALO, Line(tuple(points), halo, _HALO, round=True))
    item.add(Layer.LINES, Line((*shaft, neck), theme.ink, 3, dashed=True))
    item.add(Layer.LINES, arrowhead(tip, heading, _HEAD, theme.ink))

    total = quantity(graph, variety, flow.total(variety))
    text = [compose(_("return arc: total {amount}"), amount=total)]
    width, height = pen.text_box_size(text, pen.size)
    inside = content.grown(_HALO / 2)
    places = []
    # Along the border if there is space, and else on the legs that lead there.
    for start, end in (shaft[1:], shaft[:2], (shaft[2], neck)):
        for share in _TEXT_PLACES:
            x, y = Curve(start, end).at(share)
            x = min(max(x, inside.left + width / 2), inside.right - width / 2)
            y = min(y, inside.bottom - height / 2)
            places.append(Rect.around((x, y), width, height))
    rect = min(places, key=lambda r: (not placement.is_free(r), placement.hiding_cost(r)))
    item.add(Layer.TEXTS, pen.text_box(rect, theme.ink), *pen.lines(text, rect.center, pen.size))
