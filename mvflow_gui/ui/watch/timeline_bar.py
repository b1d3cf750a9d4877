"""The timeline: a segment for each chain, to scrub along."""

from PySide6.QtCore import QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import Rich
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.ui.style import current_theme, mixed
from mvflow_gui.ui.watch.stepper import Stepper
from mvflow_gui.ui.widgets.rich_layout import RichLayout, font_size, sized
from mvflow_gui.ui.workspace import Workspace

_MARGIN = 10
_NARROWEST_SEGMENT = 8  # pixels; more segments than fit are sampled


def _slots(timeline: Timeline) -> int:
    """How many segments the bar has. An unfinished run has one more, for what is to come."""
    return timeline.segment_count + (timeline.verdict is None)


class TimelineBar(QWidget):
    """A slider over the run, with a segment in its variety's colour for each chain."""

    def __init__(self, workspace: Workspace, stepper: Stepper) -> None:
        super().__init__()
        self._workspace, self._stepper = workspace, stepper
        self._captions: tuple[object, list[tuple[RichLayout, QPointF]]] = (None, [])
        self.setAccessibleName(_("Timeline"))
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        stepper.moved.connect(self._refresh)
        stepper.grew.connect(self._refresh)

    def _refresh(self) -> None:
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(100, round(font_size(self.font()) * 2.7))

    def _slot_width(self, timeline: Timeline) -> float:
        return (self.width() - 2 * _MARGIN) / _slots(timeline)

    def x_of(self, at: int) -> float:
        """The horizontal position of a step, in pixels."""
        timeline = self._stepper.timeline
        assert timeline
        place = float(index := timeline.segment_index(at))
        if index < timeline.segment_count:
            segment = timeline.segment(index)
            place += (at - segment.first + 0.5) / (segment.last - segment.first + 1)
        return _MARGIN + place * self._slot_width(timeline)

    def _scrub(self, x: float) -> None:
        if (timeline := self._stepper.timeline) is None:
            return
        index, share = divmod(max(0.0, x - _MARGIN) / self._slot_width(timeline), 1)
        if index >= timeline.segment_count:
            self._stepper.go_to(len(timeline) - 1)
        else:
            segment = timeline.segment(int(index))
            self._stepper.go_to(segment.first + int(share * (segment.last - segment.first + 1)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self._scrub(event.position().x())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if event.buttons() & Qt.MouseButton.LeftButton:
            self._scrub(event.position().x())

    def paintEvent(self, event: QPaintEvent) -> None:
        if (timeline := self._stepper.timeline) is None:
            return
        theme, size = current_theme(), font_size(self.font())
        middle, colors = self.height() - size * 0.8, self._workspace.colors()
        present = timeline.segment_index(self._stepper.position)
        length = self.width() - 2 * _MARGIN
        bar_count = max(1, min(_slots(timeline), length // _NARROWEST_SEGMENT))
        gap = 1.5 if bar_count == _slots(timeline) else 0
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing, bool(gap))
            painter.setPen(Qt.PenStyle.NoPen)
            for slot in range(bar_count):
                index = slot * _slots(timeline) // bar_count
                color = theme.pipe
                if index < timeline.segment_count:
                    segment = timeline.segment(index)
                    color = theme.ink if segment.is_verdict else theme.muted
                    color = color if segment.variety is None else colors[segment.variety]
                painter.setBrush(mixed(color, theme.surface, 0.62 if index > present else 0))
                left = _MARGIN + slot * length / bar_count + gap
                bar = QRectF(left, middle - size * 0.4, length / bar_count - 2 * gap, size * 0.8)
                painter.drawRoundedRect(bar, 2 * gap, 2 * gap)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for layout, corner in self._placed_captions(timeline):
                layout.draw(painter, corner, theme.muted)
            painter.setPen(QPen(QColor(theme.ink), 2))
            painter.setBrush(QColor(theme.surface))
            knob = QPointF(self.x_of(self._stepper.position), middle)
            painter.drawEllipse(knob, size * 0.55, size * 0.55)

    def _caption(self, text: Rich) -> RichLayout:
        return RichLayout(text, sized(self.font(), font_size(self.font()) * 0.86), ())

    def _placed_captions(self, timeline: Timeline) -> list[tuple[RichLayout, QPointF]]:
        """As many segments' captions as fit, spread evenly, each with its top left corner."""
        key = (timeline, _slots(timeline), self.size())
        if self._captions[0] != key:
            slot = self._slot_width(timeline)
            space = font_size(self.font()) * (1.3 + 0.5 * len(str(timeline.chain_count)))
            placed: list[tuple[RichLayout, QPointF]] = []
            limit = float(self.width())
            for index in range(timeline.segment_count - 1, -1, -max(1, int(space / slot) + 1)):
                layout = self._caption(timeline.segment_caption(index))
                left = min(_MARGIN + (index + 0.5) * slot, self.width() - layout.width / 2)
                left -= layout.width / 2
                if left >= 0 and left + layout.width <= limit:
                    placed.append((layout, QPointF(left, 0)))
                    limit = left - 4
            self._captions = (key, placed)
        return self._captions[1]
