"""The tabs beside the canvas: chains, the method's own table, routes and admission."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame, Table
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.notation import chain_name, chain_text, gain_text
from mvflow_gui.lesson.routes import routes
from mvflow_gui.lesson.text import Rich, Span, joined, node_text, rich, symbol_text
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.model.network import Network, NodeRef, Ref
from mvflow_gui.model.symbols import text_width
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of
from mvflow_gui.ui.widgets.rich_list import RichList, Row

Rows = tuple[int, Callable[[int], Row], int | None]  # how many, each one, and the lit one

_OWN_COLUMNS, _ANSWER_VALUE_WIDTH = (5, 0), 3  # in type sizes


def _refs(graph: Graph, chain: Chain) -> Iterator[Ref]:
    for residual in chain.on_edges(graph):
        yield graph.ref_of(arc_of(residual))


def _variety_cell(graph: Graph, variety: int) -> Rich:
    return symbol_text(graph.network, variety) if graph.variety_count > 1 else ()


def _chain_row(timeline: Timeline, reached: int, index: int) -> Row:
    """One chain's row. A chain still to come shows only its name, so the class can guess it."""
    graph, number = timeline.graph, index + 1
    if number > reached:
        return Row((tuple(s._replace(muted=True) for s in chain_name(number)), (), (), ()))
    chain = timeline.chain(number)
    amount = (Span(gain_text(graph, chain), bold=True),)
    cells = (chain_name(number), _variety_cell(graph, chain.variety), chain_text(graph, chain))
    return Row((*cells, amount), _refs(graph, chain))


def _chain_rows(timeline: Timeline, frame: Frame, position: int) -> Rows:
    reached = timeline.chains_traced(position)
    lit = frame.chain_number - 1 if 0 < frame.chain_number <= timeline.chain_count else None
    return timeline.chain_count, partial(_chain_row, timeline, reached), lit


def _method_rows(table: Table | None) -> Rows:
    if table is None:
        return 0, lambda _index: Row(()), None
    return table.row_count, lambda index: Row(*table.row(index)), table.lit


def _admission_rows(network: Network) -> Rows:
    def row(index: int) -> Row:
        node = network.nodes[index]
        admitted = [
            symbol_text(network, k)
            for k, variety in enumerate(network.varieties)
            if node.admits_variety(variety.name)
        ]
        return Row((node_text(node.name), joined("   ", admitted)), (NodeRef(node.name),))

    return len(network.nodes), row, None


class Tables(QTabWidget):
    """The four tables, of which only the one on show is kept up to date."""

    pointed = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(_("Tables"))
        self.tabBar().setDrawBase(False)
        self.chains = RichList(_("Chains"), right_aligned=(3,))
        self.own = RichList("", _OWN_COLUMNS)  # the method's table, such as its labels
        self.routes = RichList(_("Routes"), right_aligned=(2,))
        self.admission = RichList(_("Admission"), (5, 0))
        for table in (self.chains, self.own, self.routes, self.admission):
            table.pointed.connect(self.pointed)
            table.setMinimumHeight(2 * table.row_height)
            self.addTab(table, table.accessibleName())
        self._shown: object = None
        self._has_answer = False

    def clear_rows(self) -> None:
        self._shown = None
        for table in (self.chains, self.own, self.routes, self.admission):
            table.show_rows(0, table.rows.row_at)

    def first(self) -> RichList:
        """The first table that the method has."""
        return self.chains if self.isTabVisible(0) else self.own

    def _show_tabs(self, method: Method, own_title: str) -> None:
        if own_title != self.own.accessibleName():
            self.own.setAccessibleName(own_title)
            self.setTabText(self.indexOf(self.own), own_title)
        if method.has_chains != self.isTabVisible(0):
            self.setTabVisible(0, method.has_chains)
            self.setCurrentWidget(self.first())

    def _bring_answer_forward(self, is_answer: bool) -> None:
        """Open the tab of a problem's answer as it appears, and leave it as it goes."""
        if is_answer != self._has_answer:
            self._has_answer = is_answer
            self.own.columns = (0, _ANSWER_VALUE_WIDTH) if is_answer else _OWN_COLUMNS
            self.setCurrentWidget(self.own if is_answer else self.first())

    def show_moment(
        self,
        timeline: Timeline,
        position: int,
        frame: Frame,
        colors: Sequence[str],
        with_variety: bool,
        route: int | None,
    ) -> None:
        """Fill the visible table for one step. `route` is the row chosen among the routes."""
        own = frame.table(with_variety)
        self._show_tabs(timeline.method, own.title if own else _(timeline.method.table_title))
        self._bring_answer_forward(bool(own and own.is_answer))
        graph, table = timeline.graph, self.currentWidget()
        assert isinstance(table, RichList)
        if table is self.own:
            subject: object = (frame, with_variety)
        elif table is self.chains:
            closing = not frame.chain_number and position
            subject = (frame.chain_number, len(frame.chains), closing, timeline.chain_count)
        else:
            subject = (frame.flow, route)
        if self._shown == (shown := (table, timeline, colors, subject)):
            return
        self._shown = shown
        names = max(map(text_width, graph.network.symbols))
        variety_width = min(4, 0.4 + 0.55 * names) if graph.variety_count > 1 else 0.01
        amount_width = min(6, 0.62 * (1 + max(2, len(graph.unit.text(timeline.run.flow.value)))))
        if table is self.chains:
            number_width = 1 + 0.42 * len(str(timeline.chain_count))
            table.columns = (number_width, variety_width, 0, amount_width)
            count, row_at, lit = _chain_rows(timeline, frame, position)
        elif table is self.own:
            count, row_at, lit = _method_rows(own)
        elif table is self.routes:
            table.columns = (variety_width, 0, amount_width)
            count, row_at, lit = _route_rows(frame.flow, route)
        else:
            count, row_at, lit = _admission_rows(graph.network)
        table.show_rows(count, row_at, colors, lit)


def _route_rows(flow: Flow, chosen: int | None) -> Rows:
    graph, found = flow.graph, routes(flow)

    def row(index: int) -> Row:
        route = found[index]
        way = joined(" → ", [node_text(graph.name_of(node)) for node in route.nodes])
        amount = (Span(graph.unit.text(route.amount), bold=True),)
        refs = map(graph.ref_of, route.edges)
        return Row((_variety_cell(graph, route.variety), rich(way), amount), refs)

    return len(found), row, chosen
