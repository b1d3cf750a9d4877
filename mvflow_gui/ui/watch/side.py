"""Watch's panel beside the canvas."""

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QVBoxLayout, QWidget

from mvflow_gui.figure.style import View
from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import rich
from mvflow_gui.ui.watch.cost_chart import CostCard
from mvflow_gui.ui.watch.gauges import GaugesCard
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.watch.tables import Tables
from mvflow_gui.ui.watch.totals import TotalsCard
from mvflow_gui.ui.widgets import Card
from mvflow_gui.ui.widgets.rich_list import RichList, Row

_GAP = 8


class SidePanel(QWidget):
    """The totals, the constraints' gauges, the method's outline and the tables."""

    def __init__(self, mode: WatchMode) -> None:
        super().__init__()
        self._mode, self._workspace = mode, mode.workspace
        self.totals, self.gauges, self.tables = TotalsCard(), GaugesCard(), Tables()
        self.cost = CostCard()
        self.method = RichList(_("Method"), (0.7, 0))
        self._outline_shown: tuple[object, object] = (None, -1)
        method_card, tables_card = Card(_("Method")), Card()
        method_card.body.addWidget(self.method)
        self._method_card, self._tables_card = method_card, tables_card
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Ignored)
        tables_card.body.addWidget(self.tables)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(_GAP)
        for card in (self.totals, self.cost, self.gauges, method_card):
            column.addWidget(card)
        column.addWidget(tables_card, 1)

        self.gauges.list.pointed.connect(self._workspace.point_at)
        self.tables.pointed.connect(self._workspace.point_at)
        self.tables.currentChanged.connect(self._show_tables)
        self.tables.chains.chosen.connect(self._jump)
        self.tables.routes.chosen.connect(self._toggle_route)
        mode.shown.connect(self._show)
        mode.stepper.grew.connect(self._show_tables)
        self._view = View.FLOWS
        self._show()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._hide_what_does_not_fit()

    def _hide_what_does_not_fit(self) -> None:
        """On a very low screen, hide the method's outline so that nothing is cut off."""
        cards = (self.totals, self.cost, self.gauges, self._method_card, self._tables_card)
        wanted = (
            card for card in cards if card not in (self.cost, self.gauges) or not card.isHidden()
        )
        needed = sum(card.minimumSizeHint().height() + _GAP for card in wanted) - _GAP
        self._method_card.setHidden(needed > self.height())

    def _show(self) -> None:
        frame, colors = self._mode.frame, self._workspace.colors()
        flow = frame.flow if frame else None
        self.totals.show_flow(flow, colors)
        self.gauges.show_flow(flow, colors)
        has_cost = frame is not None and self._workspace.method.uses_costs
        self.cost.setVisible(has_cost)
        if frame and has_cost:
            self.cost.show_frame(frame)
        self._show_outline()
        if (view := self._workspace.view_options.view) is not self._view:
            if View.ROUTES in (view, self._view):
                routes = view is View.ROUTES
                self.tables.setCurrentWidget(self.tables.routes if routes else self.tables.first())
            self._view = view
        self._show_tables()

    def _show_outline(self) -> None:
        frame, method = self._mode.frame, self._workspace.method
        if frame and frame.step is None:  # an interaction's picture, laid over the run
            frame = self._mode.stepper.frame
        subject = frame and (method, frame.flow.graph)
        lit = method.outline_line(frame) if frame else None
        if self._outline_shown != (subject, lit):
            lines = method.outline(frame.flow.graph) if frame else []
            self.method.show_rows(len(lines), lambda i: Row((rich(str(i + 1)), lines[i])), (), lit)
            if subject != self._outline_shown[0]:
                self.method.setFixedHeight(len(lines) * self.method.row_height)
                self._hide_what_does_not_fit()
            self._outline_shown = subject, lit

    def _show_tables(self) -> None:
        stepper, frame, workspace = self._mode.stepper, self._mode.frame, self._workspace
        if stepper.timeline is None or frame is None:
            self.tables.clear_rows()
            return
        self.tables.show_moment(
            stepper.timeline,
            stepper.position,
            frame,
            workspace.colors(),
            self._mode.with_variety,
            workspace.view_options.route,
        )

    def _jump(self, row: int) -> None:
        self._mode.stepper.to_chain(row + 1)

    def _toggle_route(self, row: int) -> None:
        view_options = self._workspace.view_options
        route = None if view_options.route == row else row
        self._workspace.set_view_options(
            view_options._replace(view=View.ROUTES, side_by_side=False, route=route)
        )
