"""One step as a 16:9 page: the totals, the figure, the chains so far and the narration."""

from mvflow_gui.export.page import Inset, Page
from mvflow_gui.export.picture import Figure
from mvflow_gui.export.run import Run
from mvflow_gui.export.summary import gain_text, shares, title_of
from mvflow_gui.export.typesetter import PITCH, RIGHT, Typesetter, strong
from mvflow_gui.figure.shapes import Box, Line, Rect, Shape
from mvflow_gui.i18n import _
from mvflow_gui.lesson.cost_words import total_cost_text
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.notation import chain_name, chain_text, constraint_text
from mvflow_gui.lesson.text import Rich, Span, plain, rich, symbol_text

WIDTH, HEIGHT = 1280, 720

_LEFT, _RIGHT = 32, WIDTH - 32
_HEADER, _FOOTER = 32, 702  # the middles of their lines
_FIGURE = Rect(_LEFT - 12, 62, _RIGHT + 12, 560)
_COLUMN = Rect(950, 70, _RIGHT, _FIGURE.bottom - 6)
_BESIDE_COLUMN = _FIGURE._replace(right=_COLUMN.left - 20)
_CAPTION = Rect(_LEFT - 12, 566, _RIGHT + 12, 686)
_CAPTION_SIZES = ((27, 22), (24, 20), (22, 18), (19, 16), (16, 14))
_SMALL = 16
_MOST_CONSTRAINTS = 5
_LARGEST_SCALE = 1.5
_AMPLE_TYPE = 21
_SEVEN_POINTS = 9.4
_LEAST_TYPES = (12, 17)  # in scene units: the canvas's, and that of a figure that had to shrink
_ENOUGH_SCALE = 0.85  # with type of 15 units, the column is always worth its space
_COLUMN_WORTH = 0.85  # of the size that the figure could have without the column


def _scale(bounds: Rect, space: Rect) -> float:
    return min(_LARGEST_SCALE, space.width / bounds.width, space.height / bounds.height)


def _figure(run: Run, space: Rect, least_type: int) -> Figure:
    request = run.request._replace(style=run.request.style._replace(least_type=least_type))
    return Figure(Run(request, run.progress), (space.width, space.height), _AMPLE_TYPE)


class SlideMaker:
    """Lays out the pages of one run, all alike."""

    def __init__(self, run: Run) -> None:
        self._run, self._theme = run, run.request.style.theme
        self._type = Typesetter(run.network, self._theme)
        for least_type in _LEAST_TYPES:
            wide, legible = _figure(run, _FIGURE, least_type), _SEVEN_POINTS / least_type
            if _scale(wide.bounds, _FIGURE) >= legible:
                break
        narrow = _figure(run, _BESIDE_COLUMN, least_type)
        worth = min(_COLUMN_WORTH * _scale(wide.bounds, _FIGURE), _ENOUGH_SCALE)
        if len(wide.panes) > 1:  # their type is small enough without it
            worth = _ENOUGH_SCALE
        self._has_column = _scale(narrow.bounds, _BESIDE_COLUMN) >= max(worth, legible)
        self.figure, space = (narrow, _BESIDE_COLUMN) if self._has_column else (wide, _FIGURE)
        bounds = self.figure.bounds
        scale = _scale(bounds, space)
        self._target = Rect.around(space.center, bounds.width * scale, bounds.height * scale)

    def page(self, at: int, frame: Frame, progress: float = 1.0) -> Page:
        """`progress` below 1 is the middle of the step's animation."""
        shapes = [*self._header(frame), *self._caption(at), *self._footer(at, frame)]
        if self._has_column:
            shapes += self._column(at, frame)
        inset = Inset(self.figure.shapes(frame, progress), self.figure.bounds, self._target)
        return Page(WIDTH, HEIGHT, self._theme.surface, shapes, [inset])

    def _header(self, frame: Frame) -> list[Shape]:
        setter, flow = self._type, frame.flow
        total, label = strong(flow.graph.unit.text(flow.value)), _("Total flow")
        shapes = setter.line(total, _RIGHT, _HEADER, 36, RIGHT)
        right = _RIGHT - max(setter.width(total, 36), setter.width(strong("00"), 36)) - 12
        shapes += setter.line(label, right, _HEADER + 4, 20, RIGHT, self._theme.muted)
        right -= setter.width(label, 20) + 32
        if self._run.timeline.method.uses_costs:
            shapes += setter.line(cost := total_cost_text(flow), right, _HEADER + 4, 22, RIGHT)
            right -= setter.width(cost, 22) + 32
        parts, space = shares(flow), (right - _LEFT) * 0.7
        size, most = (22, 1) if setter.width(parts, 22) <= space else (14, 2)
        lines = setter.clipped(parts, size, space, most)
        top = _HEADER + 4 - len(lines) * PITCH * size / 2
        shapes += setter.block(lines, right, top, size, RIGHT)
        right -= max((setter.width(line, size) for line in lines), default=0) + 32
        title = setter.clipped(strong(title_of(self._run.network)), 22, right - _LEFT)
        shapes += setter.block(title, _LEFT, _HEADER + 4 - PITCH * 11, 22)
        rule = ((_LEFT, _FIGURE.top - 3), (_RIGHT, _FIGURE.top - 3))
        return [*shapes, Line(rule, self._theme.line, 1.5)]

    def _caption(self, at: int) -> list[Shape]:
        """In the largest type at which the narration fits."""
        setter, told, space = self._type, self._run.narration(at), _CAPTION.grown(-4)
        left, width = _LEFT + 4, _RIGHT - _LEFT - 8
        for large, small in _CAPTION_SIZES:
            headline = setter.clipped(told.headline, large, width, 3)
            detail = setter.wrapped(told.detail, small, width)
            spare = space.height - PITCH * (len(headline) * large + len(detail) * small)
            if spare >= 0:
                break
        else:
            kept = len(detail) + int(spare // (PITCH * small))
            detail, spare = setter.clipped(told.detail, small, width, kept), 0
        top = space.top + min(spare / 2, 14)
        below = top + len(headline) * PITCH * large
        return [
            Box(_CAPTION, 10, self._theme.window),
            *setter.block(headline, left, top, large),
            *setter.block(detail, left, below, small),
        ]

    def _footer(self, at: int, frame: Frame) -> list[Shape]:
        setter, method, muted = self._type, self._run.timeline.method, self._theme.muted
        line = method.outline_line(frame)
        text = rich(f"{line + 1}. ", method.outline(frame.flow.graph)[line])
        step = _("Step {step}").format(step=at)
        return [
            *setter.line(setter.clipped(text, 15, WIDTH * 0.8)[0], _LEFT, _FOOTER, 15, ink=muted),
            *setter.line(step, _RIGHT, _FOOTER, 15, RIGHT, muted),
        ]

    def _row(self, text: Rich, value: str, top: float) -> tuple[list[Shape], float]:
        """An entry of the column, and its height."""
        setter = self._type
        space = max(_COLUMN.width - setter.width(strong(value), _SMALL) - 14, _COLUMN.width / 4)
        lines = setter.clipped(text, _SMALL, space, 2)
        shapes = setter.block(lines, _COLUMN.left, top + 3, _SMALL)
        shapes += setter.block([strong(value)], _COLUMN.right, top + 3, _SMALL, RIGHT)
        return shapes, len(lines) * PITCH * _SMALL + 6

    def _column(self, at: int, frame: Frame) -> list[Shape]:
        network, graph = self._run.network, frame.flow.graph
        shapes: list[Shape] = []
        top = _COLUMN.top

        def add(text: Rich, value: str = "") -> None:
            nonlocal top
            row, height = self._row(text, value, top)
            shapes.extend(row)
            top += height

        if 0 < len(network.constraints) <= _MOST_CONSTRAINTS:
            add((Span(_("Constraints"), muted=True),))
            for constraint, (variety, arc) in zip(network.constraints, graph.bounded, strict=True):
                amount = graph.unit.text(frame.flow.amounts[variety][arc])
                add(constraint_text(network, constraint), amount)
            top += 12
        table = frame.table(False)
        is_answer = bool(table and table.is_answer)
        if table and table.row_count and (is_answer or not self._run.timeline.method.has_chains):
            add((Span(table.title, muted=True),))
            for index in range(table.row_count):
                name, text = table.row(index)[0]
                if top > _COLUMN.bottom - 3 * PITCH * _SMALL:
                    add(rich("…"))
                    break
                if is_answer:
                    add(name, plain(text))
                else:
                    add(rich(name, "   ", text))
        if is_answer:
            return shapes
        if entries := self._latest_chains(at, _COLUMN.bottom - top - PITCH * _SMALL - 6):
            add((Span(_("Chains"), muted=True),))
        for number, text, value in entries:
            above, index = top, len(shapes)
            add(text, value)
            if 0 <= number - frame.chain_number < len(frame.chains):
                rect = Rect(_COLUMN.left - 8, above, _COLUMN.right + 8, top)
                shapes.insert(
                    index, Box(rect, 6, self._type.pen.dimmed(self._theme.highlight, 0.5))
                )
        return shapes

    def _latest_chains(self, at: int, space: float) -> list[tuple[int, Rich, str]]:
        timeline, graph = self._run.timeline, self._run.timeline.graph
        entries: list[tuple[int, Rich, str]] = []
        for number in range(timeline.chains_traced(at), 0, -1):
            chain = timeline.chain(number)
            several = graph.variety_count > 1
            variety = rich(symbol_text(graph.network, chain.variety), "  ") * several
            text = rich(chain_name(number), "  ", variety, chain_text(graph, chain))
            value = gain_text(graph, chain)
            space -= self._row(text, value, 0)[1]
            if space < 0:
                break
            entries.insert(0, (number, text, value))
        return entries
