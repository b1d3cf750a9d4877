"""The Model view: the network's linear program beneath the canvas, with the present flow put in."""

from collections.abc import Iterator

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QCheckBox, QSizePolicy, QVBoxLayout, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson import program_words as words
from mvflow_gui.lesson.text import compose
from mvflow_gui.model.network import ConstraintRef, Ref
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.linear_program import (
    LinearProgram,
    ProgramRow,
    least_cost_program,
    linear_program,
)
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.explaining.type_size import type_size
from mvflow_gui.ui.watch.feature import WatchFeature
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.widgets import plain_label
from mvflow_gui.ui.widgets.basics import row_of
from mvflow_gui.ui.widgets.rich_layout import font_size
from mvflow_gui.ui.widgets.rich_list import RichList, Row

_PANEL_STRETCH = 45  # per cent of the canvas's card
_TYPE_SHARE = 0.74  # of an explanation's type
_NAME_SHARE, _NUMBERS_SHARE = 0.22, 0.2  # of the width
_WIDEST_NAME, _STANDING_WIDTH = 13, 4.6  # in font sizes


def _refs(row: ProgramRow) -> list[Ref]:
    return [row.on] if row.constraint is None else [row.on, ConstraintRef(row.constraint)]


class ModelPanel(QWidget):
    """The objective, then a line for each row: its name, its formula, its numbers and its slack."""

    def __init__(self, mode: WatchMode, size: int) -> None:
        super().__init__()
        self._mode, workspace, self.font_pixels = mode, mode.workspace, size
        self._program: tuple[Graph, LinearProgram] | None = None
        self._rows: list[ProgramRow] = []
        self._first = 0  # the line of the first of those rows
        self._flow: Flow | None = None
        self.binding_only = QCheckBox(_("Only tight or unmet rows"))
        self.binding_only.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.binding_only.toggled.connect(self._fill)
        self.objective = RichList(_("Objective"), font_pixels=size)
        self.objective.setFixedHeight(self.objective.row_height)
        self.objective.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list = RichList(_("Linear program"), font_pixels=size)
        for table in (self.objective, self.list):
            table.pointed.connect(workspace.point_at)
        title = plain_label(_("Linear program"), "muted")
        title.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        export = workspace.menus.make_button("export_lp", _("Export .lp…"))
        close = workspace.menus.make_button("model", _("Close"))
        column = QVBoxLayout(self)
        column.setContentsMargins(6, 0, 6, 2)
        column.setSpacing(0)
        column.addWidget(row_of(title, self.binding_only, export, close, stretching=(title,)))
        column.addWidget(self.objective)
        column.addWidget(self.list, 1)
        mode.clicked.connect(self._go_to)

    def resizeEvent(self, event: QResizeEvent) -> None:
        width = self.width() / self.font_pixels
        name, numbers = min(_NAME_SHARE * width, _WIDEST_NAME), _NUMBERS_SHARE * width
        self.list.columns = (name, 0, numbers, _STANDING_WIDTH)
        self.objective.columns = (name, 0, _STANDING_WIDTH + 1)

    def show_flow(self, flow: Flow) -> None:
        if flow is not self._flow:
            self._flow = flow
            self._fill()

    def _fill(self) -> None:
        flow, colors, with_variety = (
            self._flow,
            self._mode.workspace.colors(),
            self._mode.with_variety,
        )
        assert flow
        graph = flow.graph
        timeline = self._mode.stepper.timeline
        costs = bool(timeline and timeline.method.uses_costs)
        known = self._program
        if known is None or known[0] is not graph or costs == (known[1].cost is None):
            known = (
                graph,
                least_cost_program(graph, graph.amount) if costs else linear_program(graph),
            )
        self._program = known
        program, all_rows = known[1], not self.binding_only.isChecked()
        self._rows = rows = [row for row in program.rows if all_rows or words.is_binding(flow, row)]
        self._first = first = int(costs and graph.amount is None)

        def line(index: int) -> Row:
            if (index := index - first) < 0:
                return Row(words.maximum_row(flow, program, with_variety))
            if index == len(rows):
                return Row((compose(_("Variables")), words.domain_text(graph)))
            row = rows[index]
            formula = words.row_formula(graph, row, with_variety)
            numbers = words.in_numbers(flow, row.expression)
            return Row(
                (words.row_name(graph, row), formula, numbers, words.row_standing(flow, row)),
                _refs(row),
            )

        goal = words.goal(flow, program, with_variety)
        terms = program.objective if program.cost is None else program.cost
        edges = [graph.ref_of(variable.arc) for _sign, variable in terms]
        self.objective.show_rows(1, lambda _index: Row(goal, edges), colors)
        self.list.show_rows(first + len(rows) + 1, line, colors)

    def _go_to(self, clicked: Ref) -> None:
        """Light the first row of what was clicked on the canvas."""
        lines = enumerate(self._rows, self._first)
        found = next((index for index, row in lines if clicked in _refs(row)), None)
        self.list.show_rows(self.list.rows.count, self.list.rows.row_at, self.list.colors, found)


class ModelView(WatchFeature):
    """The command that opens and closes the `ModelPanel`, which also stays in Present."""

    def __init__(self, mode: WatchMode) -> None:
        super().__init__(mode)
        self.panel: ModelPanel | None = None
        self._wanted = self._binding_only = False
        mode.state_changed.connect(self._follow)
        self.workspace.style_changed.connect(self._remake)
        self.workspace.canvas_area.installEventFilter(self)

    def commands(self) -> Iterator[Command]:
        text, runs = _("Model: the linear program"), self.mode.has_run
        yield Command(
            "model", text, self._toggle, Menu.VIEW, ("M",), "views", "", runs, lambda: self._wanted
        )

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if self.panel and event.type() == QEvent.Type.Resize:
            self._follow()
        return False

    def _toggle(self) -> None:
        self._wanted = not self._wanted
        self._follow()

    def _remove(self) -> None:
        if self.panel:
            self._binding_only = self.panel.binding_only.isChecked()
            self.panel.hide()
            self.panel.deleteLater()
            self.panel = None
            self.workspace.point_at(None)
            self.workspace.canvas.setFocus()

    def _remake(self) -> None:
        """The language, the theme or the notation may have changed."""
        self._remove()
        self._follow()

    def _follow(self) -> None:
        frame, area = self.mode.frame, self.workspace.canvas_area
        self._wanted &= self.mode.active  # leaving Watch closes it, as it resets every view
        if not (self._wanted and frame):
            self._remove()
            return
        size = round(_TYPE_SHARE * type_size(self.workspace, self.mode.presenter.active))
        size = max(size, round(font_size(area.font())))
        if self.panel and self.panel.font_pixels != size:
            self._remove()
        if self.panel is None:
            self.panel = ModelPanel(self.mode, size)
            area.body.addWidget(self.panel, _PANEL_STRETCH)
            area.body.setStretchFactor(area.panes, 100 - _PANEL_STRETCH)
            self.panel.show_flow(frame.flow)
            self.panel.binding_only.setChecked(self._binding_only)
        self.panel.show_flow(frame.flow)
