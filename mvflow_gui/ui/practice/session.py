"""An attempt in the window: which of its moments is on show, and the verdict once it is done."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, Signal

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.narration import narrate
from mvflow_gui.lesson.practice.advice import good_move
from mvflow_gui.lesson.practice.attempt import Actor, Attempt, Entry
from mvflow_gui.lesson.practice.ending import ending
from mvflow_gui.lesson.practice.feedback import Feedback, feedback
from mvflow_gui.lesson.practice.mistakes import node_ref
from mvflow_gui.lesson.practice.moves import Action, GiveLabel
from mvflow_gui.lesson.practice.state import Level, Phase, State
from mvflow_gui.lesson.practice.words import action_text, question
from mvflow_gui.lesson.text import compose
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.network import NodeRef, Ref
from mvflow_gui.solver.residual import arc_of
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.progress_dialog import show_progress
from mvflow_gui.ui.workspace import Workspace


class Session(QObject):
    """An attempt, with the point of it that is on show and the answer being put together.

    `position` counts the moves on show. Past the last move come the verdict's frames.
    """

    changed = Signal(bool)  # whether the change may be animated
    acted = Signal()

    def __init__(self, attempt: Attempt, workspace: Workspace, parent: QObject) -> None:
        super().__init__(parent)
        self.attempt = attempt
        self.position = len(attempt.log)
        self.edge: int | None = None  # whose vector is being asked for
        self.side: frozenset[int] = frozenset()  # of the cut being marked
        self._workspace = workspace
        self._verdict_frames: list[Frame] = []
        self._job: Job | None = None
        self._prepare_question()

    @property
    def last(self) -> int:
        """The largest `position`."""
        return len(self.attempt.log) + max(0, len(self._verdict_frames) - 1)

    @property
    def replaying(self) -> bool:
        """Whether an earlier move is on show."""
        return self.position < len(self.attempt.log)

    @property
    def asking(self) -> bool:
        """Whether the attempt's open question is on show."""
        return not self.replaying and not self.attempt.done

    @property
    def searching(self) -> bool:
        return self.state.phase is Phase.SEARCH

    @property
    def state(self) -> State:
        return self.attempt.log[self.position].before if self.replaying else self.attempt.state

    def _verdict_frame(self) -> Frame | None:
        if self.replaying or not self._verdict_frames:
            return None
        return self._verdict_frames[self.position - len(self.attempt.log)]

    def _entry(self) -> Entry | None:
        """The move that is being answered. The run's own moves follow it without a word."""
        shown = self.attempt.log[: self.position]
        if self.replaying:
            return shown[-1] if shown else None
        return next((entry for entry in reversed(shown) if entry.actor is not Actor.RUN), None)

    def frame(self) -> Frame:
        entry, frame = self._entry(), self._verdict_frame() or self.state.frame()
        # The newest label's glow would compete with the mark of a mistake.
        return frame._replace(step=None) if entry and entry.mistake else frame

    def feedback(self) -> Feedback:
        entry = None if self._verdict_frame() else self._entry()
        return feedback(entry) if entry else Feedback()

    def chosen(self) -> list[Ref]:
        """The nodes or edges that the open question is about."""
        state, graph = self.state, self.state.graph
        if not self.asking:
            return []
        if self.edge is not None:
            return [graph.ref_of(self.edge)]
        if state.phase is Phase.TRACE:
            return [node_ref(graph, state.traced_to)]
        if state.phase is Phase.SEARCH and state.stops:
            return [NodeRef(state.stops[-1].node)]
        return [] if (node := self.asked_node()) is None else [node_ref(graph, node)]

    def asked_node(self) -> int | None:
        """The node whose label is to be predicted."""
        move = good_move(self.state) if self.state.level is Level.PREDICT else None
        return move.node if isinstance(move, GiveLabel) else None

    def narration(self, with_variety: bool) -> Narration:
        if frame := self._verdict_frame():
            return narrate(frame, with_variety)
        if self.replaying and (entry := self._entry()):
            headline = compose(
                _("**Move {n} of {count}.** {move}"),
                n=self.position,
                count=len(self.attempt.log),
                move=action_text(self.state.graph, entry.action),
            )
            return Narration(headline, self.feedback().text)
        if self.replaying:
            return Narration(compose(_("**The attempt begins here.** Step forward to replay it.")))
        return Narration(question(self.state, self.edge), self.feedback().text)

    def show_at(self, position: int) -> None:
        """Show the attempt as it was after this many moves."""
        position = max(0, min(self.last, position))
        forward, self.position = position == self.position + 1, position
        self.changed.emit(forward)

    def act(self, action: Action | None) -> None:
        """Make a move. None has the step done for the student."""
        before = self.attempt.state
        if action is None:
            self.attempt.help()
        else:
            self.attempt.act(action)
        moved = self.attempt.state is not before
        self.position = len(self.attempt.log)
        if moved:
            self._prepare_question()
        self.acted.emit()
        self.changed.emit(moved)

    def choose_edge(self, edge: int) -> None:
        """Ask for this edge's vector next, if it is still to be adjusted."""
        if edge != self.edge and any(
            arc_of(residual) == edge for residual in self.state.unadjusted
        ):
            self.edge = edge
            self.changed.emit(False)

    def toggle(self, node: int) -> None:
        """Move a node to the other side of the cut that is being marked."""
        self.side ^= {node}
        self.changed.emit(False)

    def stop(self) -> None:
        """Cancel the search for the verdict."""
        if self._job:
            self._job.cancel()
        self._job = None

    def _prepare_question(self) -> None:
        """Clear the half-made answer, and start the verdict's job if the attempt is done."""
        state = self.attempt.state
        self.edge = arc_of(state.unadjusted[0]) if state.unadjusted else None
        self.side = frozenset({state.graph.source} if state.phase is Phase.CUT else ())
        self._verdict_frames = []
        self.stop()
        if self.attempt.done:
            own = replace(state, flow=state.flow.copy())
            time_limit = self._workspace.preferences.choices.time_limit
            self._job = Job(partial(ending, own, time_limit), self)
            show_progress(self._job, self._workspace.window, _("Checking the result exactly…"))
            self._job.succeeded.connect(self._on_verdict)

    def _on_verdict(self, frames: list[Frame]) -> None:
        if self.sender() is self._job:
            self._job, self._verdict_frames = None, frames
            self.changed.emit(False)
