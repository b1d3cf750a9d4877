"""The total cost, and a small chart of cost against amount."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.text import Span
from mvflow_gui.solver.costs import total_cost
from mvflow_gui.solver.graph import Graph
from mvflow_gui.ui.style import current_theme
from mvflow_gui.ui.widgets import Card, RichLabel, plain_label

_MOST_POINTS, _MOST_DOTS = 300, 24
_LONG_NUMBER = 5


class CostChart(QWidget):
    """The cost, upward, against the total flow. It has a corner for each change so far."""

    def __init__(self) -> None:
        super().__init__()
        self.curve: Sequence[tuple[int, int]] = ()
        self._graph: Graph | None = None
        self.setAccessibleName(_("Cost against total flow"))
        self.setToolTip(_("Cost against total flow"))
        self.setMinimumHeight(4 * self.fontMetrics().height())

    def show_curve(self, graph: Graph, curve: Sequence[tuple[int, int]]) -> None:
        if curve is not self.curve:
            self._graph, self.curve = graph, curve
            self.update()

    def _ranges(self) -> tuple[int, int, int]:
        """The largest total, and the least and the largest cost. Both axes include 0."""
        totals, costs = zip((0, 0), *self.curve, strict=True)
        return max(*totals, (self._graph and self._graph.amount) or 0), min(costs), max(costs)

    def _plot(self) -> QRectF:
        line = self.fontMetrics().height()
        return QRectF(self.rect()).adjusted(5, 5, -6, -line - 1)

    def points(self) -> list[QPointF]:
        plot, (most, low, high) = self._plot(), self._ranges()
        shown = [*self.curve[:: len(self.curve) // _MOST_POINTS + 1], self.curve[-1]]
        return [
            QPointF(
                plot.left() + plot.width() * (total / (most or 1)),
                plot.bottom() - plot.height() * ((cost - low) / (high - low or 1)),
            )
            for total, cost in shown
        ]

    def paintEvent(self, event: QPaintEvent) -> None:
        if not (self.curve and self._graph):
            return
        theme, plot, points = current_theme(), self._plot(), self.points()
        (most, low, high), align = self._ranges(), Qt.AlignmentFlag
        cost_text = self._graph.total_cost_unit.text
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QColor(theme.muted))
            painter.drawPolyline([plot.topLeft(), plot.bottomLeft(), plot.bottomRight()])
            below = QRectF(plot.left(), plot.bottom(), plot.width(), self.height() - plot.bottom())
            painter.drawText(below, align.AlignLeft, "0")
            painter.drawText(below, align.AlignHCenter, _("flow"))
            painter.drawText(below, align.AlignRight, self._graph.unit.text(most) if most else "")
            inside = plot.adjusted(5, -5, 0, 0)
            painter.drawText(inside, align.AlignTop, cost_text(high) if high > low else "")
            painter.drawText(inside, align.AlignBottom, cost_text(low) if low else "")
            painter.setPen(QPen(QColor(theme.accent), 2.5))
            painter.setBrush(QColor(theme.accent))
            painter.drawPolyline(points)
            for point in points if len(points) <= _MOST_DOTS else points[-1:]:
                painter.drawEllipse(point, 2, 2)


class CostCard(Card):
    """The total cost in large figures, beside the chart."""

    def __init__(self) -> None:
        super().__init__()
        self.total, self.chart = RichLabel(scale=2.3), CostChart()
        figures, row = QVBoxLayout(), QHBoxLayout()
        figures.setSpacing(0)
        figures.addWidget(plain_label(_("Total cost")))
        figures.addWidget(self.total, 1)
        row.addLayout(figures)
        row.addWidget(self.chart, 1)
        self.body.addLayout(row)

    def show_frame(self, frame: Frame) -> None:
        flow, graph = frame.flow, frame.flow.graph
        cost = total_cost(flow)
        text = graph.total_cost_unit.text(cost)
        self.total.set_scale(2.3 if len(text) <= _LONG_NUMBER else 1.3)
        self.total.set_rich((Span(text, bold=True),))
        # A frame that is no step of the method's keeps the curve, if that ends on its flow.
        now, shown = (flow.value, cost), self.chart.curve
        self.chart.show_curve(graph, frame.cost_curve() or (shown if now in shown[-1:] else [now]))
