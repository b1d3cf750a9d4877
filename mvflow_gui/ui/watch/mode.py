"""Watch mode: keeps the run in step with the document, and the canvas in step with the run."""

from collections.abc import Sequence

from PySide6.QtCore import Signal

from mvflow_gui.figure.panes import fits_beside
from mvflow_gui.figure.style import View
from mvflow_gui.i18n import _
from mvflow_gui.lesson.commentary import with_commentary
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.text import compose, rich
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.lesson.what_if.changes import WhatIf
from mvflow_gui.lesson.what_if.timeline import WhatIfTimeline
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.ui.canvas import Canvas, Hit
from mvflow_gui.ui.editor.moving import MoveTool
from mvflow_gui.ui.mode import Mode
from mvflow_gui.ui.watch.choices import ViewChoice
from mvflow_gui.ui.watch.interaction import Interaction, SecondRun
from mvflow_gui.ui.watch.presenter import Presenter
from mvflow_gui.ui.watch.stepper import Stepper
from mvflow_gui.ui.workspace import ViewOptions, Workspace


class WatchMode(Mode):
    """The run that is being watched, and the frame of it that is on the canvas."""

    shown = Signal()  # `frame` or the way of showing it has changed
    clicked = Signal(object)  # a Ref on the canvas, while there is no interaction

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.stepper = Stepper(workspace.preferences, self)
        self.presenter = Presenter(workspace, self.stepper)
        self.interaction: Interaction | None = None
        self.second_run: SecondRun | None = None
        self.frame: Frame | None = None  # on the canvas: the stepper's, or the interaction's
        self._graph: Graph | None = None
        self._needs_restart = True
        self._opened_costs = False  # W(f) was put beside the flows, for the method in use
        self._position_in_original = 0  # while a what-if is on show
        self._tool = MoveTool(workspace)
        self._tool.clicked.connect(self._on_click)
        workspace.canvas_area.panes.canvas_added.connect(self._add_tool)
        workspace.document.problem_changed.connect(self._on_problem_changed)
        workspace.options_changed.connect(self._restart)
        workspace.style_changed.connect(self.refresh)
        self.stepper.moved.connect(self._on_moved)
        self.stepper.state_changed.connect(self._on_stepper_state)
        self.presenter.starting.connect(self.activation_requested)
        self.presenter.changed.connect(self.state_changed)

    def enter(self) -> None:
        super().enter()
        self.workspace.canvas.set_tool(self._tool)
        if self._needs_restart:
            self._restart()
        else:
            self._follow_costs()
            self.refresh()

    def _follow_costs(self) -> None:
        """A method with costs opens with W(f) beside the flows, where both can be read."""
        workspace, options = self.workspace, self.workspace.view_options
        wanted = self.has_run() and workspace.method.uses_costs and fits_beside(workspace.network)
        if wanted != self._opened_costs:
            self._opened_costs = wanted
            if options.view is View.FLOWS and not options.two_runs:
                workspace.set_view_options(options._replace(side_by_side=wanted))

    def leave(self) -> None:
        self.presenter.end()
        self.end_interaction()
        self.end_second_run()
        if self.workspace.what_if:
            self.end_what_if()
            self.workspace.notify(_("The what-if was not kept. This is the original network."))
        self.stepper.pause()
        super().leave()
        self._opened_costs = False
        self.workspace.set_view_options(ViewOptions())
        self.workspace.point_at(None)
        self.workspace.canvas.set_tool(None)
        self.workspace.canvas.show_frame(None)
        self.state_changed.emit()

    def reset(self) -> None:
        self._tool.cancel()
        self._on_problem_changed()

    def has_run(self) -> bool:
        """Whether a run is on show. Most of Watch's commands are enabled only then."""
        return self.active and self.stepper.timeline is not None

    def begin_interaction(self, interaction: Interaction) -> None:
        """Pause the run, and show the interaction. Call `refresh` whenever that changes."""
        self.stepper.pause()
        self.end_second_run()
        if interaction is not self.interaction:
            self._drop_interaction()
        self.interaction = interaction
        self.refresh()

    def end_interaction(self) -> None:
        """Show the run again, where it stood."""
        if self.interaction:
            self._drop_interaction()
            self.refresh()

    def _drop_interaction(self) -> None:
        if interaction := self.interaction:
            self.interaction = None
            self.workspace.point_at(None)
            interaction.end()

    def begin_second_run(self, second: SecondRun) -> None:
        """Show another run beside this one, until a new run, an interaction or another view."""
        self.second_run = second
        views = self.workspace.view_options._replace(
            view=View.FLOWS, side_by_side=False, route=None
        )
        self.workspace.set_view_options(views._replace(two_runs=True))

    def end_second_run(self) -> None:
        self._drop_second_run()
        self.workspace.set_view_options(self.workspace.view_options._replace(two_runs=False))

    def _drop_second_run(self) -> None:
        if second := self.second_run:
            self.second_run = None
            second.end()

    def begin_what_if(self, what_if: WhatIf) -> None:
        """Show a changed network, and the run that goes on there from the flow in hand."""
        if not self.workspace.what_if:
            self._position_in_original = self.stepper.position
        self.workspace.set_what_if(what_if)

    def end_what_if(self) -> None:
        """Go back to the document's network, and to the step at which it was left."""
        if self.workspace.what_if:
            self.workspace.set_what_if(None)
            self.stepper.go_to(self._position_in_original)

    def can_undo(self) -> bool:
        return self.workspace.what_if is not None or super().can_undo()

    def undo(self) -> None:
        """A what-if is undone before any edit of the document."""
        if self.workspace.what_if:
            self.end_what_if()
        else:
            super().undo()

    @property
    def with_variety(self) -> bool:
        """Whether labels are written with their variety."""
        return self.workspace.style().with_variety(self.workspace.document.network)

    def moment(self) -> tuple[Options, int | None]:
        """What an export should show: the run's options, and the step being watched, if any."""
        return self.workspace.options, self.stepper.position if self.has_run() else None

    def narration(self) -> Narration:
        """The text below the canvas: about the step, or about why there is no run."""
        if self.interaction:
            return self.interaction.narration()
        if self.frame is None:
            found = blocking_problems(self.workspace.document.network)
            headline = compose(_("**This network cannot be run yet.** Mend it in Build."))
            return Narration(headline, rich(found[0].text) if found else ())
        narration = self.frame.narration(self.with_variety)
        if self.presenter.active and self.stepper.waiting:
            return narration._replace(detail=rich(self.waiting_text()))
        if self.second_run:
            return self.second_run.narration(narration)
        if self.workspace.what_if:
            return narration
        notes, options = self.workspace.document.network.notes, self.workspace.options
        return with_commentary(narration, self.frame, self.stepper.position, notes, options)

    def waiting_text(self) -> str:
        """What to say while a requested step is still being worked out."""
        if self.stepper.solver_share is not None or self.stepper.timeline is None:
            return _("Checking the result exactly…")
        if not self.stepper.timeline.method.has_chains:
            return _("Working out step {n}…").format(n=len(self.stepper.timeline))
        return _("Working out chain {n}…").format(n=self.stepper.timeline.chain_count + 1)

    def step(self, delta: int) -> None:
        if self.presenter.unblank():
            return
        if delta > 0:
            self.stepper.forward()
        else:
            self.stepper.back()

    def escape(self) -> None:
        """Answer Esc: end the first of a blank screen, an interaction, a wait and Present."""
        if self.presenter.unblank():
            return
        if self.interaction:
            self.end_interaction()
        elif self.stepper.waiting:
            self.stepper.cancel()
        elif self.second_run and not self.presenter.active:
            self.end_second_run()
        else:
            self.presenter.end()

    def choose_strategy(self, strategy: str | None) -> None:
        if strategy:
            self.workspace.set_options(Options(strategy, method=self.workspace.options.method))

    def choose_view(self, choice: ViewChoice) -> None:
        view, side_by_side = choice
        self.end_second_run()
        view_options = self.workspace.view_options._replace(
            view=view, side_by_side=side_by_side, route=None
        )
        self.workspace.set_view_options(view_options)
        if view is View.ROUTES and self.frame and not any(self.frame.flow.load):
            self.stepper.to_end()  # the zero flow has no routes

    def show_flows(self) -> None:
        """Change to the view that has every edge and every mark."""
        self.choose_view((View.FLOWS, self.workspace.view_options.side_by_side))

    def choose_focus(self, variety: int | None) -> None:
        """Dim every variety but this one. None shows them all."""
        self.workspace.set_view_options(self.workspace.view_options._replace(focus=variety))

    def _on_problem_changed(self) -> None:
        self._graph = None
        self._restart()

    def _restart(self) -> None:
        """Begin a new run. An inactive Watch puts that off, so that editing stays quick."""
        self._drop_interaction()
        self._drop_second_run()
        self.frame = None
        self._needs_restart = not self.active
        network = self.workspace.document.network
        if self.active and self._graph is None and not blocking_problems(network):
            self._graph = Graph(network)
        runs = self.active and self._graph
        method, options = self.workspace.method, self.workspace.options
        if what_if := self.workspace.what_if:
            self.stepper.load(WhatIfTimeline(method, what_if, options))
        else:
            self.stepper.load(Timeline(method, runs, options) if runs else None)
        self.end_second_run()  # its canvas goes only now that the frame fits the network
        self._follow_costs()

    def _on_moved(self, animate: bool) -> None:
        if self.interaction and not self.interaction.survives_steps:
            self._drop_interaction()
        flow, view_options = (
            self.stepper.frame and self.stepper.frame.flow,
            self.workspace.view_options,
        )
        if view_options.route is not None and not (self.frame and self.frame.flow == flow):
            self.workspace.set_view_options(view_options._replace(route=None))
        self.refresh(animate)

    def _on_stepper_state(self) -> None:
        if self.presenter.active:
            self.shown.emit()
        self.state_changed.emit()

    def _add_tool(self, canvas: Canvas) -> None:
        """A view's further canvases take drags and clicks as the main one does."""
        canvas.set_tool(tool := MoveTool(self.workspace, canvas))
        tool.clicked.connect(self._on_click)

    def _on_click(self, hit: Hit) -> None:
        if self.interaction:
            self.interaction.click(hit.ref)
        else:
            self.clicked.emit(hit.ref)

    def refresh(self, animate: bool = False) -> None:
        """Show the present frame on the canvases, and tell the panels."""
        self.frame = self.interaction.frame() if self.interaction else self.stepper.frame
        if self.active:
            canvases = self.workspace.canvas_area.canvases()
            frames: Sequence[Frame | None] = [self.frame] * len(canvases)
            if self.second_run and self.frame:
                frames = self.second_run.frames(self.frame)
            for canvas, frame in zip(canvases, frames, strict=True):
                if canvas.frame is not frame:
                    canvas.show_frame(frame, animate)
            self.shown.emit()
        self.state_changed.emit()
