"""Watch mode: keeps the run in step with the document, and the canvas in step with the run."""

from collections.abc import Iterable
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from mvflow_gui.figure.style import View
from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.narration import Narration, narrate
from mvflow_gui.lesson.text import compose, rich
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.model.network import NodeRef
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.ui.build.moving import MoveTool
from mvflow_gui.ui.canvas import Hit
from mvflow_gui.ui.commands import Command
from mvflow_gui.ui.mode import Mode
from mvflow_gui.ui.watch.bar import WatchBar
from mvflow_gui.ui.watch.below import BelowPanel
from mvflow_gui.ui.watch.choices import Look
from mvflow_gui.ui.watch.commands import watch_commands
from mvflow_gui.ui.watch.picker import LONGEST_SCRIPT, Picker, chains_as_script
from mvflow_gui.ui.watch.presenter import Presenter
from mvflow_gui.ui.watch.stepper import Stepper
from mvflow_gui.ui.workspace import Showing, Workspace


class WatchMode(Mode):
    shown = Signal()  # `frame` or the way of showing it has changed

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.stepper = Stepper(workspace.preferences, self)
        self.picker = Picker(workspace, self.stepper)
        self.presenter = Presenter(workspace, self)
        self.frame: Frame | None = None  # on the canvas: the stepper's, or a pick's
        self._graph: Graph | None = None
        self._stale = True
        self._tool = MoveTool(workspace)
        self._tool.setParent(self)
        self._tool.clicked.connect(self._on_click)
        workspace.document.problem_changed.connect(self._on_problem_changed)
        workspace.options_changed.connect(self._restart)
        workspace.style_changed.connect(self._show)
        self.stepper.moved.connect(self._on_moved)
        self.stepper.state_changed.connect(self._on_stepper_state)
        self.picker.changed.connect(self._on_pick)
        self.presenter.changed.connect(self.state_changed)

    def make_below(self) -> QWidget:
        return BelowPanel(self)

    def make_bar(self) -> QWidget:
        return WatchBar(self)

    def make_side(self, parent: QWidget | None) -> QWidget:
        from mvflow_gui.ui.watch.side import SidePanel

        return SidePanel(self, parent)

    def commands(self) -> Iterable[Command]:
        return watch_commands(self)

    def enter(self) -> None:
        super().enter()
        self.workspace.canvas.set_tool(self._tool)
        if self._stale:
            self._restart()
        else:
            self._show()

    def leave(self) -> None:
        self.presenter.end()
        self.picker.cancel()
        self.stepper.pause()
        super().leave()
        self.workspace.set_showing(Showing())
        self.workspace.point_at(None)
        self.workspace.canvas.set_tool(None)
        self.workspace.canvas.show_frame(None)

    @property
    def with_variety(self) -> bool:
        return self.workspace.style().with_variety(self.workspace.document.network)

    def moment(self) -> tuple[Options, int | None]:
        """What an export should show."""
        watching = self.active and self.stepper.timeline is not None
        return self.workspace.options, self.stepper.position if watching else None

    def narration(self) -> Narration:
        if self.picker.pick:
            return self.picker.narration()
        if self.frame is None:
            found = blocking_problems(self.workspace.document.network)
            headline = compose(_("**This network cannot be run yet.** Mend it in Build."))
            return Narration(headline, rich(found[0].text) if found else ())
        told = narrate(self.frame, self.with_variety)
        if self.presenter.active and self.stepper.waiting:
            return told._replace(detail=rich(self.waiting_text()))
        if self.stepper.position == 0 and (notes := self.workspace.document.network.notes):
            return told._replace(detail=rich(" ".join(notes[:400].split())))
        return told

    def waiting_text(self) -> str:
        if self.stepper.solver_share is not None or self.stepper.timeline is None:
            return _("Checking the result exactly…")
        return _("Working out chain {n}…").format(n=self.stepper.timeline.chain_count + 1)

    def step(self, delta: int) -> None:
        if self.presenter.unblank():
            return
        if delta > 0:
            self.stepper.forward()
        else:
            self.stepper.back()

    def escape(self) -> None:
        """Leave the innermost thing that can be left."""
        if self.presenter.unblank():
            return
        if self.picker.pick:
            self.picker.cancel()
        elif self.stepper.waiting:
            self.stepper.cancel()
        else:
            self.presenter.end()

    def choose_strategy(self, strategy: Strategy | None) -> None:
        if strategy:
            self.workspace.set_options(Options(strategy))

    def choose_view(self, look: Look) -> None:
        view, side_by_side = look
        showing = self.workspace.showing._replace(view=view, side_by_side=side_by_side, route=None)
        self.workspace.set_showing(showing)
        if view is View.ROUTES and self.frame and not any(self.frame.flow.load):
            self.stepper.to_end()  # the zero flow has no routes

    def choose_focus(self, variety: int | None) -> None:
        self.workspace.set_showing(self.workspace.showing._replace(focus=variety))

    def compare(self) -> None:
        from mvflow_gui.ui.watch.compare import CompareDialog

        if self.stepper.timeline:
            self.stepper.pause()
            CompareDialog(self.workspace, self.stepper.timeline).open()

    def keep_script(self) -> None:
        """Make this run's chains the file's script, and stay at the same chain."""
        timeline, frame, document = self.stepper.timeline, self.frame, self.workspace.document
        if timeline is None or frame is None:
            return
        while timeline.method_chain_count <= LONGEST_SCRIPT and timeline.extend():
            pass
        count = min(timeline.method_chain_count, LONGEST_SCRIPT)
        script = chains_as_script(timeline, count)
        document.edit(_("Keep the chains as the script"), replace(document.settled, script=script))
        self.workspace.set_options(Options(Strategy.SCRIPT))
        if frame.chain_number and count:
            self.stepper.to_chain(min(frame.chain_number, count))
        if count < timeline.method_chain_count:
            self.workspace.notify(
                _("Only the first {count} chains can be picked or kept.").format(count=count)
            )
        else:
            self.workspace.notify(_("These chains are now the script. Save the file to keep them."))

    def _on_problem_changed(self) -> None:
        self._graph = None
        self._restart()

    def _restart(self) -> None:
        """The run is made only while it is watched, so that editing stays quick."""
        self.picker.pick = self.frame = None
        self._stale = not self.active
        network = self.workspace.document.network
        if self.active and self._graph is None and not blocking_problems(network):
            self._graph = Graph(network)
        runs = self.active and self._graph
        self.stepper.load(Timeline(runs, self.workspace.options) if runs else None)

    def _on_moved(self, animate: bool) -> None:
        if self.picker.pick:
            self.picker.pick = None
            self.workspace.point_at(None)
        flow, showing = self.stepper.frame and self.stepper.frame.flow, self.workspace.showing
        if showing.route is not None and not (self.frame and self.frame.flow == flow):
            self.workspace.set_showing(showing._replace(route=None))
        self._show(animate)

    def _on_stepper_state(self) -> None:
        if self.presenter.active:
            self.shown.emit()
        self.state_changed.emit()

    def _on_pick(self) -> None:
        self._show()
        pick = self.picker.pick
        self.workspace.point_at(map(NodeRef, pick.next_nodes()) if pick and pick.stops else None)

    def _on_click(self, hit: Hit) -> None:
        """A click on x begins a pick."""
        source = self.workspace.document.network.source
        if self.picker.pick:
            self.picker.click(hit.ref)
        elif source and hit.ref == NodeRef(source.name):
            self.picker.begin()

    def _show(self, animate: bool = False) -> None:
        self.frame = self.picker.pick.frame() if self.picker.pick else self.stepper.frame
        if self.active:
            for canvas in self.workspace.stage.canvases():
                if canvas.frame is not self.frame:
                    canvas.show_frame(self.frame, animate)
            self.shown.emit()
        self.state_changed.emit()
