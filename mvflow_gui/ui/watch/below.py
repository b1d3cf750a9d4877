"""Watch's panel below the canvas."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, QObject
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.cost_words import total_cost_text
from mvflow_gui.lesson.text import Span, rich
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.watch.totals import shares_text
from mvflow_gui.ui.watch.transport import Transport
from mvflow_gui.ui.widgets import Card, NarrationView, RichLabel
from mvflow_gui.ui.widgets.rich_layout import font_size

# The narration's type, as a share of the window's height.
_TYPE_SHARE = 1 / 40
_PRESENTED_TYPE_SHARE = 1 / 27
_MOST_PRESENTED_SHARES = 4


class BelowPanel(QWidget):
    """The narration and the transport. While presenting, the total flow replaces the transport."""

    def __init__(self, mode: WatchMode) -> None:
        super().__init__()
        self._mode, self._workspace = mode, mode.workspace
        self.narration, self._total = NarrationView(), RichLabel()
        self.narration.pointed.connect(self._workspace.point_at)
        self.transport = Transport(mode)
        card, row = Card(), QHBoxLayout()
        card.body.setContentsMargins(16, 4, 16, 4)
        row.setSpacing(24)
        row.addWidget(self.narration, 1)
        row.addWidget(self._total)
        card.body.addLayout(row)
        self._column = column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(8)
        column.addWidget(card)
        column.addWidget(self.transport)
        mode.shown.connect(self._show)
        mode.presenter.changed.connect(self._arrange)
        self._workspace.canvas_area.installEventFilter(self)
        self._arrange()

    def add_strips(self, strips: Iterable[QWidget]) -> None:
        for strip in strips:
            self._column.insertWidget(0, strip)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._set_font_size()
        return False

    def _set_font_size(self) -> None:
        height, base = self._workspace.window.height(), font_size(self.font())
        if self._mode.presenter.active:
            size = (
                height * _PRESENTED_TYPE_SHARE * self._workspace.preferences.choices.present_scale
            )
            self.narration.set_font_size(size, lines=3.1)
        else:
            size = max(1.2 * base, height * _TYPE_SHARE)
            self.narration.set_font_size(size)
        self._total.set_scale(size / base)

    def _arrange(self) -> None:
        presenting = self._mode.presenter.active
        self._total.setVisible(presenting)
        self.narration.set_linked(not presenting)
        self._set_font_size()
        self._show()

    def _show(self) -> None:
        interaction, presenting = self._mode.interaction, self._mode.presenter.active
        self.transport.setVisible(not presenting or bool(interaction and interaction.presented))
        self.narration.set_narration(self._mode.narration(), self._workspace.colors())
        if self._mode.presenter.active and (frame := self._mode.frame):
            value = frame.flow.graph.unit.text(frame.flow.value)
            total = (Span(_("Total flow") + " ", muted=True), Span(value, bold=True))
            few = 1 < frame.flow.graph.variety_count <= _MOST_PRESENTED_SHARES
            shares = rich("\n", shares_text(frame.flow)) if few else ()
            cost = (
                rich("\n", total_cost_text(frame.flow)) if self._workspace.method.uses_costs else ()
            )
            self._total.set_rich(total + shares + cost, self._workspace.colors())
