"""A chart of flow against work, with a line for each run."""

from collections.abc import Sequence
from math import log10
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.comparison import Trial
from mvflow_gui.model.numbers import Unit
from mvflow_gui.ui.style import current_theme

_MOST_POINTS = 300
_LOGARITHMIC_FROM = 8  # times the least work


class Series(NamedTuple):
    """One run's line."""

    number: int
    color: str
    trial: Trial
    strong: bool


class WorkChart(QWidget):
    """The total flow, upward, against the edges looked at. Each line ends in its run's number."""

    def __init__(self, unit: Unit) -> None:
        super().__init__()
        self._unit, self.series = unit, list[Series]()
        self.setAccessibleName(_("Flow against edges looked at"))
        self.setMinimumHeight(9 * self.fontMetrics().height())

    def show_series(self, series: Sequence[Series]) -> None:
        self.series = sorted(series, key=lambda each: each.strong)
        ends = [max(1, each.trial.edges[-1]) for each in series] or [1]
        self._most_work = max(ends)
        self._most_flow = max((max(each.trial.values) for each in series), default=1) or 1
        self._logarithmic = max(ends) > _LOGARITHMIC_FROM * min(ends)
        self.update()

    def _plot(self) -> QRectF:
        line = self.fontMetrics().height()
        left = self.fontMetrics().horizontalAdvance(self._unit.text(self._most_flow)) + line
        return self.rect().toRectF().adjusted(left, 2.6 * line, -1.5 * line, -2.4 * line)

    def point(self, work: float, value: float) -> QPointF:
        plot, most = self._plot(), self._most_work
        across = log10(max(1, work)) / log10(most) if self._logarithmic else work / most
        up = value / self._most_flow
        return QPointF(plot.left() + across * plot.width(), plot.bottom() - up * plot.height())

    def line_of(self, trial: Trial) -> list[QPointF]:
        """A stair: the flow rises at the end of the work that found it."""
        last, points = len(trial.values) - 1, [self.point(0, trial.values[0])]
        for index in (*range(0, last, last // _MOST_POINTS + 1), last):
            reached = self.point(trial.edges[index], trial.values[index])
            points += QPointF(reached.x(), points[-1].y()), reached
        return points

    def paintEvent(self, event: QPaintEvent) -> None:
        if not self.series:
            return
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self._paint_axes(painter)
            for each in self.series:
                painter.setPen(QPen(QColor(each.color), 4.5 if each.strong else 2))
                painter.drawPolyline(self.line_of(each.trial))
            self._paint_numbers(painter)

    def _paint_text(self, painter: QPainter, center: QPointF, text: str) -> QRectF:
        area = self.fontMetrics().boundingRect(text).toRectF().adjusted(-3, 0, 3, 0)
        area.moveCenter(center)
        painter.drawText(area, Qt.AlignmentFlag.AlignCenter, text)
        return area

    def _paint_axes(self, painter: QPainter) -> None:
        plot, line, most = self._plot(), self.fontMetrics().height(), self._most_work
        painter.setPen(QColor(current_theme().muted))
        painter.drawPolyline([plot.topLeft(), plot.bottomLeft(), plot.bottomRight()])
        for value in {0, self._most_flow // 2, self._most_flow}:
            center = QPointF(plot.left() / 2 - 2, self.point(0, value).y())
            self._paint_text(painter, center, self._unit.text(value))
        powers = [10**power for power in range(len(str(most // 2)))]
        for work in (*powers, most) if self._logarithmic else {0, most // 2, most}:
            self._paint_text(painter, self.point(work, 0) + QPointF(0, 0.7 * line), str(work))
        across = _("Edges looked at (logarithmic)") if self._logarithmic else _("Edges looked at")
        self._paint_text(painter, QPointF(plot.center().x(), plot.bottom() + 1.7 * line), across)
        painter.drawText(QPointF(2, line), _("Total flow"))

    def _paint_numbers(self, painter: QPainter) -> None:
        """Above each line's end; beside the last one where ends are close together."""
        line, taken = self.fontMetrics().height(), list[QRectF]()
        for each in sorted(self.series, key=lambda each: -each.trial.edges[-1]):
            end = self.point(each.trial.edges[-1], each.trial.values[-1])
            painter.setPen(QColor(each.color))
            painter.setBrush(QColor(each.color))
            painter.drawEllipse(end, 4, 4)
            center = end - QPointF(0, 0.8 * line)
            while any(area.adjusted(-line / 2, 0, 0, 0).contains(center) for area in taken):
                center -= QPointF(2, 0)
            taken.append(self._paint_text(painter, center, str(each.number)))
