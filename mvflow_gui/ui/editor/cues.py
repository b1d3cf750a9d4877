"""Shapes laid over the canvas that show what can be done there."""

from math import dist

from mvflow_gui.figure.curves import direction, shifted
from mvflow_gui.figure.geometry import NODE_SIZE
from mvflow_gui.figure.shapes import Box, Line, Polygon, Rect, Shape, Text
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.places import OccupancyGrid, free_place
from mvflow_gui.model.edits.structure import joining_edge
from mvflow_gui.model.network import Network, NodeRef, Point, Role
from mvflow_gui.painting.fonts import measure
from mvflow_gui.ui.canvas import Canvas
from mvflow_gui.ui.editor.words import ADDING, ROLE_NAMES
from mvflow_gui.ui.style import current_theme

_SQUARE = (Role.ORIGIN, Role.DESTINATION)
_ARROWHEAD = 16
_CAPTION_SIZE = 19
_MOST_BEGUN = 14  # nodes
_HINT_HEIGHT = 3.2  # in font sizes


def _body(canvas: Canvas, name: str) -> Rect:
    box = canvas.view_rect(NodeRef(name))
    return Rect(*canvas.to_scene(box.topLeft()), *canvas.to_scene(box.bottomRight()))


def ring(canvas: Canvas, name: str) -> Shape:
    """An outline around a node."""
    rect, square = _body(canvas, name).grown(4), canvas.network.node(name).role in _SQUARE
    return Box(rect, 15 if square else rect.height / 2, None, current_theme().accent, 3)


def handles(canvas: Canvas, name: str) -> list[Shape]:
    """A ring with arrowheads that point outward: an edge can be pulled from here."""
    rect, accent = _body(canvas, name).grown(4), current_theme().accent
    x, y = rect.center
    shapes = [ring(canvas, name)]
    for foot in ((rect.left, y), (x, rect.top), (rect.right, y)):
        heading = direction((x, y), foot)
        corners = (
            shifted(foot, heading, 10),
            shifted(foot, heading, 0, 8),
            shifted(foot, heading, 0, -8),
        )
        shapes.append(Polygon(corners, accent))
    return shapes


def arrow(start: Point, end: Point, short_by: float) -> list[Shape]:
    """An arrow from the rim of the node at `start`, which stops `short_by` before `end`."""
    if dist(start, end) < NODE_SIZE / 2 + _ARROWHEAD + short_by:
        return []
    heading, accent = direction(start, end), current_theme().accent
    tip = shifted(end, heading, -short_by)
    neck = shifted(tip, heading, -_ARROWHEAD)
    head = Polygon((tip, shifted(neck, heading, 0, 9), shifted(neck, heading, 0, -9)), accent)
    return [Line((shifted(start, heading, NODE_SIZE / 2 + 2), neck), accent, 4), head]


def node_outline(point: Point, role: Role = Role.TRANSIT, lit: bool = True) -> list[Shape]:
    """A dashed node with a plus sign, where a new node would go."""
    theme, (x, y) = current_theme(), point
    color, radius = theme.accent if lit else theme.muted, 11 if role in _SQUARE else NODE_SIZE / 2
    return [
        Box(Rect.around(point, NODE_SIZE, NODE_SIZE), radius, theme.surface, color, 2, dashed=True),
        Line(((x - 10, y), (x + 10, y)), color, 3),
        Line(((x, y - 10), (x, y + 10)), color, 3),
    ]


def placeholder(point: Point, role: Role, lit: bool) -> list[Shape]:
    """A `node_outline` captioned with its role. It is `lit` under the mouse."""
    text, theme = _(ROLE_NAMES[role]), current_theme()
    width, color = measure(text, False) * _CAPTION_SIZE, theme.accent if lit else theme.muted
    left, baseline = point[0] - width / 2, point[1] + NODE_SIZE / 2 + _CAPTION_SIZE + 4
    caption = Text(left, baseline, text, _CAPTION_SIZE, color, False, width)
    return [*node_outline(point, role, lit), caption]


def just_begun(network: Network) -> bool:
    """Whether the network is small, and no edge has been drawn by hand yet."""
    if len(network.nodes) > _MOST_BEGUN:
        return False
    joining = {joining_edge(network, node) for node in network.nodes}
    return all(edge.ref in joining for edge in network.edges)


def placeholders(canvas: Canvas) -> dict[Role, Point]:
    """Where in the scene a click adds a node of each role, in a network that is just begun."""
    network = canvas.network
    if not just_begun(network):
        return {}
    found, vacancies = {}, OccupancyGrid(network)
    area = canvas.rect().toRectF().adjusted(0, 0, 0, -_HINT_HEIGHT * canvas.font().pixelSize())
    for role in ADDING:
        point = free_place(network, role)
        left, top, right, bottom = Rect.around(
            canvas.stretched(point), 2 * NODE_SIZE, 2 * NODE_SIZE
        )
        seen = all(area.contains(canvas.to_view(p)) for p in ((left, top), (right, bottom)))
        if seen and vacancies.is_free(point):
            found[role] = canvas.stretched(point)
            vacancies.take(point)
    return found


def hint(network: Network) -> str:
    """The advice to show on the canvas of a network that has just been begun."""
    if not just_begun(network):
        return ""
    if all(node.role in (Role.SOURCE, Role.SINK) for node in network.nodes):
        return _("Click a +, or double-click anywhere, to add a node.")
    return _("Drag from a node's rim to another node to draw an edge, then type its capacity.")
