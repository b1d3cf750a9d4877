"""Any cut: the user puts nodes on the source's side, and sees the flow and the capacity across."""

from collections.abc import Iterator

from PySide6.QtWidgets import QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.cut_frame import CutFrame
from mvflow_gui.lesson.steps import Ended
from mvflow_gui.lesson.text import Span, compose, plain, rich
from mvflow_gui.lesson.wording import Narration, terminals
from mvflow_gui.model.network import NodeRef, Ref
from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.any_cut import measure_cut
from mvflow_gui.solver.graph import Graph
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.watch.cursor import KeyCursor
from mvflow_gui.ui.watch.feature import WatchFeature
from mvflow_gui.ui.watch.interaction import Interaction
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.widgets import RichLabel, fill_row
from mvflow_gui.ui.widgets.rich_layout import font_size

_TYPE_SHARES = {False: 1 / 46, True: 1 / 34}  # of the window's height; True while presenting


class AnyCut(WatchFeature, Interaction):
    """Lays a cut over the run, which can be stepped meanwhile."""

    survives_steps = presented = True

    def __init__(self, mode: WatchMode) -> None:
        super().__init__(mode)
        self._graph: Graph | None = None
        self._side = frozenset[int]()
        self._frame: CutFrame | None = None
        self.least: Amount = INFINITY  # of the cuts that have been tried on this graph
        self.cursor = KeyCursor(mode, self, self._movable_nodes)
        self.cursor.chosen.connect(self.click)

    def commands(self) -> Iterator[Command]:
        text, runs = _("Try any cut"), self.mode.has_run
        yield Command(
            "any_cut", text, self._toggle, Menu.RUN, ("X",), "what_if", _("What if"), runs
        )

    def _movable_nodes(self) -> list[Ref]:
        network = self.workspace.network
        ends = (network.source, network.sink)
        return [NodeRef(node.name) for node in network.nodes if node not in ends]

    def _toggle(self) -> None:
        if self.mode.interaction is self:
            self.mode.end_interaction()
        elif timeline := self.stepper.timeline:
            if self._graph is not timeline.graph:
                self._graph, self.least = timeline.graph, INFINITY
                self._side = frozenset({timeline.graph.source})
            self.cursor.ref = None
            self.mode.show_flows()
            self.mode.begin_interaction(self)
            self.workspace.canvas.setFocus()
            self.workspace.notify(
                _("Click nodes to move them between S and T, or use ↑, ↓ and Enter.")
            )

    def click(self, ref: Ref) -> None:
        """Move a node to the other side."""
        graph = self._graph
        if graph is None or not isinstance(ref, NodeRef):
            return
        node = graph.network.node_index[ref.name]
        if node in (graph.source, graph.sink):
            text = compose(_("A cut has {x} in S, and {y} in T."), **terminals(graph))
            self.workspace.notify(plain(text))
        else:
            self._side ^= {node}
            self.mode.refresh()

    def frame(self) -> CutFrame:
        assert self.stepper.frame
        flow, frame = self.stepper.frame.flow, self._frame
        step = self.stepper.frame.step
        verdict = step.verdict if isinstance(step, Ended) else None
        current = frame and frame.flow is flow and frame.verdict is verdict
        if frame is None or not current or frame.cut.side != self._side:
            frame = self._frame = CutFrame(flow, cut=measure_cut(flow, self._side), verdict=verdict)
        self.least = min(self.least, frame.cut.capacity)
        return frame

    def narration(self) -> Narration:
        return self.frame().narration()

    def make_controls(self) -> QWidget:
        return CutControls(self)


class CutControls(QWidget):
    """S and T by name, the least cut so far, and buttons to step the run under the cut."""

    def __init__(self, cut: AnyCut) -> None:
        super().__init__()
        self._cut, menus = cut, cut.workspace.menus
        self.sides = RichLabel()
        self.sides.pointed.connect(cut.workspace.point_at)
        buttons = (
            menus.make_button("previous_chain", "", "previous_chain"),
            menus.make_button("next_chain", "", "next_chain"),
            menus.make_button("escape", _("Done")),
        )
        fill_row(self, self.sides, *buttons, stretching=(self.sides,))
        cut.mode.shown.connect(self._show)
        self._show()

    def _show(self) -> None:
        cut = self._cut
        if cut.mode.interaction is cut:
            frame = cut.frame()
            least = _("Least cut so far: {value}").format(
                value=frame.flow.graph.unit.text(cut.least)
            )
            size = cut.workspace.window.height() * _TYPE_SHARES[cut.mode.presenter.active]
            self.sides.set_scale(max(1.0, size / font_size(self.font())))
            self.sides.set_rich(rich(frame.sides_text(), "     ", (Span(least, muted=True),)))
