"""Each constraint as a sentence, with a gauge of how it stands."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from mvflow_gui.i18n import _
from mvflow_gui.lesson.notation import constraint_text
from mvflow_gui.lesson.text import Span, with_symbols
from mvflow_gui.model.network import ConstraintRef
from mvflow_gui.solver.flow import Flow
from mvflow_gui.ui.style import current_theme
from mvflow_gui.ui.widgets import Card
from mvflow_gui.ui.widgets.marks import paint_mark
from mvflow_gui.ui.widgets.rich_list import RichList, Row

_MOST_ROWS = 5


def _paint_gauge(
    amount: int, bounds: list[int], color: str, painter: QPainter, box: QRectF
) -> None:
    theme, full = current_theme(), max(1, amount, *(1.5 * bound for bound in bounds))
    track = QRectF(box.left(), box.center().y() - box.height() / 5, box.width(), box.height() / 2.5)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(theme.pipe))
    painter.drawRoundedRect(track, 3, 3)
    if amount > 0:
        painter.setBrush(QColor(color))
        painter.drawRoundedRect(track.adjusted(0, 0, (amount / full - 1) * box.width(), 0), 3, 3)
    painter.setPen(QPen(QColor(theme.ink), 2))
    for bound in bounds:
        x = box.left() + box.width() * bound / full
        painter.drawLine(QPointF(x, track.top() - 3), QPointF(x, track.bottom() + 3))


def _row(flow: Flow, colors: Sequence[str], position: int) -> Row:
    graph = flow.graph
    constraint, (variety, arc) = graph.network.constraints[position], graph.bounded[position]
    amount = flow.amounts[variety][arc]
    floor, ceiling = (
        None if bound is None else graph.unit.count(bound)
        for bound in (constraint.floor, constraint.ceiling)
    )
    met = (floor is None or amount >= floor) and (ceiling is None or amount <= ceiling)
    bounds = [bound for bound in (floor, ceiling) if bound is not None]
    return Row(
        (
            with_symbols(constraint_text(graph.network, constraint)),
            partial(_paint_gauge, amount, bounds, colors[variety]),
            (Span(graph.unit.text(amount), bold=True),),
            partial(paint_mark, met),
        ),
        (ConstraintRef(position), constraint.on),
    )


class GaugesCard(Card):
    """A row for each constraint: its sentence, a gauge, the amount, and a tick or a cross.

    It is hidden where there are no constraints.
    """

    def __init__(self) -> None:
        super().__init__(_("Constraints"))
        self.list = RichList(_("Constraints"), right_aligned=(2,))
        self.body.addWidget(self.list)
        self._shown: tuple[Flow | None, Sequence[str]] = (None, ())
        self.hide()

    def show_flow(self, flow: Flow | None, colors: Sequence[str]) -> None:
        if flow is self._shown[0] and colors == self._shown[1]:
            return
        self._shown = (flow, colors)
        count = len(flow.graph.network.constraints) if flow else 0
        self.setVisible(count > 0)
        if flow is None or not count:
            self.list.show_rows(0, self.list.rows.row_at)
            return
        digits = max(len(flow.graph.unit.text(flow.amounts[k][a])) for k, a in flow.graph.bounded)
        self.list.columns = (0, 4.2, min(5, 0.62 * max(2, digits)), 0.95)
        self.list.setFixedHeight(min(count, _MOST_ROWS) * self.list.row_height)
        self.list.show_rows(count, partial(_row, flow, colors), colors)
