"""Practise mode: keeps the attempt in step with the document, and the canvas with the attempt."""

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QWidget

from mvflow_gui.errors import Progress
from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import compose, rich
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.network import Network, NodeRef
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.ui.build.moving import MoveTool
from mvflow_gui.ui.canvas import Hit
from mvflow_gui.ui.commands import Command
from mvflow_gui.ui.mode import Mode
from mvflow_gui.ui.practice.commands import practice_commands
from mvflow_gui.ui.workspace import Workspace

# The rest is imported on first use, so that the window opens sooner.
if TYPE_CHECKING:
    from mvflow_gui.lesson.practice.attempt import Attempt
    from mvflow_gui.lesson.practice.moves import Action
    from mvflow_gui.ui.practice.session import Session


class PractiseMode(Mode):
    shown = Signal()
    clicked = Signal(object)  # a Ref on the canvas, while a question is open
    attempt_changed = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        # It outlives an edit, so that undoing the edit brings it back and it can still be saved.
        self._session: Session | None = None
        self._saved: str | None = None
        self._tool = MoveTool(workspace)
        self._tool.setParent(self)
        self._tool.clicked.connect(self._on_click)
        workspace.document.problem_changed.connect(self._follow_document)
        workspace.document.opened.connect(self._on_opened)
        workspace.options_changed.connect(self._follow_document)
        workspace.style_changed.connect(self._show)

    def make_below(self) -> QWidget:
        from mvflow_gui.ui.practice.below import BelowPanel

        return BelowPanel(self)

    def make_bar(self) -> QWidget:
        from mvflow_gui.ui.practice.bar import PracticeBar

        return PracticeBar(self)

    def make_side(self, parent: QWidget | None) -> QWidget:
        from mvflow_gui.ui.practice.side import SidePanel

        return SidePanel(self, parent)

    def commands(self) -> Iterable[Command]:
        return practice_commands(self)

    def enter(self) -> None:
        super().enter()
        self.workspace.canvas.set_tool(self._tool)
        self._follow_document()

    def leave(self) -> None:
        super().leave()
        canvas = self.workspace.canvas
        canvas.set_tool(None)
        canvas.set_marks()
        canvas.show_frame(None)
        self.workspace.point_at(None)

    @property
    def session(self) -> "Session | None":
        """The attempt at the network as it is now."""
        network, session = self.workspace.document.network, self._session
        return session if session and session.attempt.network.poses_same_problem(network) else None

    @property
    def asking(self) -> bool:
        return self.active and self.session is not None and self.session.asking

    @property
    def has_moves(self) -> bool:
        return self._session is not None and self._session.attempt.touched

    @property
    def level(self) -> str:
        session = self.session
        return session.attempt.start.level if session else self.workspace.preferences.choices.level

    def narration(self) -> Narration:
        network = self.workspace.document.network
        if session := self.session:
            return session.narration(self.workspace.style().with_variety(network))
        if self._session:
            headline = compose(_("**The network has changed** since your attempt began."))
            advice = _("Start again to practise on it, or undo the change in Build to go on.")
            return Narration(headline, rich(advice))
        found = blocking_problems(network)
        headline = compose(
            _("**Nothing to practise yet.** Mend it in Build, or take a new exercise.")
        )
        return Narration(headline, rich(found[0].text) if found else ())

    def act(self, action: "Action | None") -> None:
        """None has the step done for the student."""
        if self.asking and self.session:
            self.session.act(action)

    def hint(self) -> None:
        from mvflow_gui.lesson.practice.moves import AskHint

        self.act(AskHint())

    def finish(self) -> None:
        from mvflow_gui.lesson.practice.moves import Finish

        self.act(Finish())

    def can_undo(self) -> bool:
        session = self.session
        return session is not None and not session.replaying and session.attempt.can_undo

    def undo(self) -> None:
        from mvflow_gui.lesson.practice.moves import Undo

        if self.session and self.can_undo():
            self.session.act(Undo())

    def step(self, delta: int) -> None:
        if session := self.session:
            session.show_at(session.position + delta)

    def replay(self) -> None:
        self.wants_showing.emit()
        if session := self.session:
            session.show_at(0)

    def start_again(self, level: str | None = None) -> None:
        def begin(level: str) -> None:
            self.workspace.preferences.set("level", level)
            self.wants_showing.emit()
            self._begin()

        self.workspace.window.files.confirm_attempt(partial(begin, str(level or self.level)))

    def new_exercise(self) -> None:
        from mvflow_gui.ui.practice.exercise_dialog import ExerciseDialog

        def show(network: Network) -> None:
            self.wants_showing.emit()
            self.workspace.window.files.open_made(network)

        ExerciseDialog(self.workspace.window, show).open()

    def _on_click(self, hit: Hit) -> None:
        if self.asking:
            self.clicked.emit(hit.ref)

    def _text(self) -> str:
        from mvflow_gui.lesson.practice.attempt_file import dumps

        assert self._session
        if self.session:  # nodes may have been moved since
            self._session.attempt.network = self.workspace.document.settled
        return dumps(self._session.attempt)

    def attempt_text(self) -> str | None:
        """The attempt's file, unless there is nothing to lose."""
        text = self._text() if self.has_moves else None
        return None if text == self._saved else text

    def save(self) -> None:
        self.workspace.window.files.save_attempt(self._text())

    def mark_saved(self, text: str) -> None:
        self._saved = text
        self.attempt_changed.emit()

    @staticmethod
    def read(text: str, progress: Progress) -> "Attempt":
        """For a job, since it plays every move again. Raises InputError."""
        from mvflow_gui.figure.layout import laid_out
        from mvflow_gui.lesson.practice.attempt_file import loads

        attempt = loads(text, progress)
        attempt.network = laid_out(attempt.network, progress)
        return attempt

    def resume(self, attempt: "Attempt", saved: bool = True) -> None:
        """One that is recovered leaves the document alone, which may have been edited since."""
        if saved:
            self.workspace.document.open(attempt.network)
        self._take(attempt)
        self._saved = self._text() if saved else None
        self.wants_showing.emit()
        if saved and attempt.done:
            self.replay()

    def _follow_document(self) -> None:
        if self.active and not self.has_moves and not self._is_begun():
            self._begin()
        else:
            self._show()

    def _on_opened(self) -> None:
        if self.has_moves or not (self.active and self._is_begun()):
            self._begin()

    def _is_begun(self) -> bool:
        """Opening a network sends several signals, and one attempt answers them all."""
        if self._session is None:
            return False
        attempt, choices = self._session.attempt, self.workspace.preferences.choices
        return (
            attempt.network is self.workspace.document.network
            and attempt.start.level == choices.level
            and attempt.start.lean_floors == choices.lean_floors
        )

    def _begin(self) -> None:
        network, choices = self.workspace.document.network, self.workspace.preferences.choices
        if not self.active or not network.edges or blocking_problems(network):
            self._take(None)
            return
        from mvflow_gui.lesson.practice.attempt import Attempt
        from mvflow_gui.lesson.practice.state import Level

        attempt = Attempt(network, Level(choices.level), choices.lean_floors)
        attempt.go_on()
        self._take(attempt)

    def _take(self, attempt: "Attempt | None") -> None:
        if self._session:
            self._session.stop()
            self._session.deleteLater()
        self._session = self._saved = None
        if attempt:
            from mvflow_gui.ui.practice.session import Session

            self._session = Session(attempt, self.workspace, self)
            self._session.changed.connect(self._show)
            self._session.acted.connect(self.attempt_changed)
        self.attempt_changed.emit()
        self._show()

    def _show(self, animate: bool = False) -> None:
        if self.active:
            canvas, session = self.workspace.canvas, self.session
            canvas.show_frame(session.frame() if session else None, animate)
            if session:
                graph, told = session.state.graph, session.feedback()
                side = session.side if session.asking else ()
                chosen = [*told.pointed, *session.chosen()]
                canvas.set_marks(chosen, told.wrong, (NodeRef(graph.name_of(n)) for n in side))
            else:
                canvas.set_marks()
            self.shown.emit()
        self.state_changed.emit()
