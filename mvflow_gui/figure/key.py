"""The key to the notation: a sample of each thing that a drawing shows, with a few words on it."""

from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from mvflow_gui.figure.pen import Measure, Pen, arrowhead
from mvflow_gui.figure.shapes import Box, Line, Rect, Shape
from mvflow_gui.figure.style import Style, View
from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import Notation, edge_pattern
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.text import Rich, Span, compose, rich, variety_text
from mvflow_gui.model.network import Network, NodeRef, Role

# In type sizes.
_LINE_LENGTH, _ROW_PITCH, _SAMPLE_GAP, _ENTRY_GAP = 2.2, 1.8, 0.35, 1.2
_SMALLEST_SIZE = 6


class Look(Enum):
    """How a sample is drawn."""

    VECTOR = auto()
    TAG = auto()
    CHIP = auto()
    BADGE = auto()
    FORWARD = auto()
    BACKWARD = auto()
    REFUSED = auto()
    CUT = auto()
    ARC = auto()
    DASHED_ARC = auto()


class Entry(NamedTuple):
    """One sample and its meaning. A sample without text is a short arrow."""

    look: Look
    meaning: Rich
    text: Rich = ()


def _edge_entries(
    network: Network, view: View, notation: Notation, lengths: bool
) -> Iterator[Entry]:
    if view is View.RESIDUAL and lengths:
        yield Entry(Look.ARC, compose(_("room to send more: length b")))
        yield Entry(Look.DASHED_ARC, compose(_("flow to take back: length −b")))
        return
    if view is View.RESIDUAL:
        yield Entry(Look.ARC, compose(_("room to send more")))
        yield Entry(Look.DASHED_ARC, compose(_("flow that can be taken back")))
    elif view is View.VARIETIES:
        yield Entry(Look.VECTOR, compose(_("the flow of this copy's variety")), compose("f~k~"))
    elif view is View.ROUTES:
        yield Entry(Look.VECTOR, compose(_("what each route carries")), compose("f~1~ + f~2~"))
    else:
        if notation is Notation.ARROWS:
            meaning = _("room ahead, and flow")
        elif len(network.varieties) == 1:
            meaning = _("c capacity, f flow")
        else:
            meaning = _("c shared capacity, f each variety's flow")
        yield Entry(Look.VECTOR, compose(meaning), edge_pattern(network))
    if network.has_costs and view not in (View.RESIDUAL, View.ROUTES):
        listed = view is not View.VARIETIES and any(
            isinstance(e.cost, tuple) for e in network.edges
        )
        meaning = _("cost of one unit, by variety") if listed else _("cost of one unit")
        yield Entry(Look.VECTOR, compose(meaning), compose("b"))
    if network.two_way_edges and view is View.RESIDUAL:
        yield Entry(Look.VECTOR, compose(_("two-way: take back, then send")), rich("3 + 5"))
    elif network.two_way_edges:
        sample = rich((Span("→", arrow=(1, 0)),), compose("f"))
        yield Entry(Look.VECTOR, compose(_("two-way: which way f goes")), sample)


def _constraint_entries(network: Network) -> Iterator[Entry]:
    constraints = network.constraints
    if any(constraint.floor is not None for constraint in constraints):
        yield Entry(Look.BADGE, compose(_("floor: at least Z")), compose("≥ Z"))
    if any(constraint.ceiling is not None for constraint in constraints):
        yield Entry(Look.BADGE, compose(_("ceiling: at most Z")), compose("≤ Z"))
    roles = (network.node(c.on.name).role for c in constraints if isinstance(c.on, NodeRef))
    if any(role in (Role.SOURCE, Role.SINK) for role in roles):
        yield Entry(Look.BADGE, compose(_("a variety's total")), rich("Σ"))


def key_entries(
    network: Network, style: Style, method: Method | None, side_by_side: bool = False
) -> list[Entry]:
    """Only what this network and view can show. Without a method, there is no run."""
    lengths = method is not None and method.uses_costs
    entries = list(_edge_entries(network, style.view, style.notation, lengths))
    if side_by_side:
        entries += _edge_entries(network, View.RESIDUAL, style.notation, lengths)
    if len(network.varieties) > 1:
        meaning = compose(_("the node admits {k}"), k=variety_text(network, 0))
        entries.append(Entry(Look.CHIP, meaning, (Span(network.symbols[0], bold=True),)))
    entries += _constraint_entries(network)
    if method and style.view is not View.ROUTES:
        entries += [Entry(Look.TAG, meaning, form) for form, meaning in method.tag_key(network)]
        entries.append(Entry(Look.FORWARD, compose(_("in use now"))))
        if style.view is not View.RESIDUAL:
            entries.append(Entry(Look.BACKWARD, compose(_("used backward"))))
        entries.append(Entry(Look.REFUSED, compose(_("blocked, or not met"))))
        entries.append(Entry(Look.CUT, compose(_("in the cut or proof"))))
    return entries


class KeyLayout:
    """Entries in centred rows, `width` wide and with their top left corner at the origin."""

    def __init__(
        self,
        entries: list[Entry],
        network: Network,
        style: Style,
        measure: Measure,
        width: float,
        size: int,
    ) -> None:
        self._pen = Pen(network, style._replace(focus=None), measure)
        self._width, self._size = width, size
        while self._size > _SMALLEST_SIZE and max(map(self._entry_width, entries)) > width:
            self._size -= 1
        self._rows: list[list[Entry]] = [[]]
        for entry in entries:
            if self._rows[-1] and self._row_width([*self._rows[-1], entry]) > width:
                self._rows.append([])
            self._rows[-1].append(entry)
        self.height = len(self._rows) * _ROW_PITCH * self._size

    def _sample_width(self, entry: Entry) -> float:
        if entry.text:
            return self._pen.text_box_size([entry.text], self._size)[0]
        return _LINE_LENGTH * self._size

    def _entry_width(self, entry: Entry) -> float:
        words = self._pen.width(entry.meaning, self._size)
        return self._sample_width(entry) + _SAMPLE_GAP * self._size + words

    def _row_width(self, row: list[Entry]) -> float:
        return sum(map(self._entry_width, row)) + _ENTRY_GAP * self._size * (len(row) - 1)

    def _text_sample(self, entry: Entry, rect: Rect) -> list[Shape]:
        pen, theme, color = self._pen, self._pen.theme, self._pen.colors[0]
        rim, fill = {
            Look.TAG: (color, pen.dimmed(color, 0.92)),
            Look.CHIP: (color, color),
            Look.BADGE: ("", theme.window),
        }.get(entry.look, ("", ""))
        ink = theme.surface if entry.look is Look.CHIP else ""
        return [
            pen.text_box(rect, rim, fill),
            *pen.lines([entry.text], rect.center, self._size, ink),
        ]

    def _arrow_sample(self, look: Look, rect: Rect) -> Iterator[Shape]:
        pen, theme, size, (x, y) = self._pen, self._pen.theme, self._size, rect.center
        if halo := {Look.FORWARD: theme.highlight, Look.BACKWARD: theme.backward}.get(look):
            yield Box(rect.grown(-0.1 * size), 0.55 * size, halo)
        dashed, tip = look is Look.DASHED_ARC, rect.right - 0.25 * size
        color = pen.colors[0] if dashed else theme.muted
        yield Line(((rect.left + 0.25 * size, y), (tip - 0.5 * size, y)), color, size / 7, dashed)
        yield arrowhead((tip, y), (1, 0), 0.6 * size, color)
        x -= 0.25 * size
        if look is Look.REFUSED:
            yield from pen.cross((x, y), 0.5 * size)
        elif look is Look.CUT:
            yield Line(
                ((x, y - 0.55 * size), (x, y + 0.55 * size)), theme.bad, size / 4, round=True
            )

    def shapes(self) -> list[Shape]:
        pen, size, shapes = self._pen, self._size, list[Shape]()
        height = pen.text_box_size([()], size)[1]
        for number, row in enumerate(self._rows):
            left, y = (self._width - self._row_width(row)) / 2, (number + 0.5) * _ROW_PITCH * size
            for entry in row:
                rect = Rect(left, y - height / 2, left + self._sample_width(entry), y + height / 2)
                shapes += (
                    self._text_sample(entry, rect)
                    if entry.text
                    else self._arrow_sample(entry.look, rect)
                )
                right = left + self._entry_width(entry)
                shapes += pen.lines(
                    [entry.meaning], (right - pen.width(entry.meaning, size) / 2, y), size
                )
                left = right + _ENTRY_GAP * size
        return shapes
