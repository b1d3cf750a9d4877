"""Practise mode: keeps the attempt in step with the document, and the canvas with the attempt."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Signal

from mvflow_gui.errors import Progress
from mvflow_gui.figure.layout import laid_out
from mvflow_gui.i18n import _
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.attempt_file import dumps, loads
from mvflow_gui.lesson.practice.moves import AskHint, Finish, Move, Undo
from mvflow_gui.lesson.text import compose, rich
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.methods import METHODS
from mvflow_gui.model.network import EdgeRef, Network, NodeRef
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.ui.canvas import Hit
from mvflow_gui.ui.editor.moving import MoveTool
from mvflow_gui.ui.mode import Mode
from mvflow_gui.ui.practice.exercise_dialog import ExerciseDialog
from mvflow_gui.ui.practice.session import Session
from mvflow_gui.ui.proof_tester import ProofTester
from mvflow_gui.ui.workspace import Workspace


class PractiseMode(Mode):
    """The student's attempt at the document's network."""

    shown = Signal()  # the panels should show the attempt anew
    clicked = Signal(object)  # a Ref on the canvas, while a question is open
    attempt_changed = Signal()  # what `attempt_text` gives may have changed
    discard_requested = Signal(object)  # a function to call once the attempt is saved or given up
    exercise_made = Signal(object)  # a Network to open
    save_requested = Signal(object)  # the text of the attempt's file

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        # It outlives an edit, so that undoing the edit brings it back and it can still be saved.
        self._session: Session | None = None
        self._saved: str | None = None
        self._tool = MoveTool(workspace)
        self._tool.clicked.connect(self._on_click)
        self.tester = ProofTester(self)
        self.tester.changed.connect(self.refresh)
        self.tester.end_requested.connect(self._end_test)
        workspace.document.problem_changed.connect(self._follow_document)
        workspace.options_changed.connect(self._follow_document)
        workspace.style_changed.connect(self.refresh)

    def enter(self) -> None:
        super().enter()
        self.workspace.canvas.set_tool(self._tool)
        self._follow_document()

    def leave(self) -> None:
        super().leave()
        self.tester.end()
        canvas = self.workspace.canvas
        canvas.set_tool(None)
        canvas.set_marks()
        canvas.show_frame(None)
        self.workspace.point_at(None)

    def reset(self) -> None:
        self._tool.cancel()
        self._begin()

    @property
    def session(self) -> Session | None:
        """The attempt, unless the network has been edited into another problem since."""
        network, session = self.workspace.document.network, self._session
        if session is None:
            return None
        # Picking a chain in Watch changes only the script, which does not spoil an attempt.
        attempted = session.attempt.network
        if network.script != attempted.script:
            network = replace(network, script=attempted.script)
        return session if attempted.poses_same_problem(network) else None

    @property
    def asking(self) -> bool:
        """Whether a question is on show and awaits an answer."""
        return self.active and self.session is not None and self.session.form is not None

    @property
    def has_moves(self) -> bool:
        """Whether the student has done anything that could be saved."""
        return self._session is not None and self._session.attempt.touched

    @property
    def assigned(self) -> bool:
        """Whether the attempt is homework, whose method and level the lecturer has chosen."""
        return self.session is not None and bool(self.session.attempt.student)

    @property
    def method(self) -> Method:
        """The attempt's method, which stays when another is chosen in Watch."""
        return self._session.attempt.method if self._session else self.workspace.method

    @property
    def level(self) -> str:
        return self._session.attempt.level if self._session else self._chosen_level()

    def _chosen_level(self) -> str:
        levels, preferred = (
            self.workspace.method.rules.levels,
            self.workspace.preferences.choices.level,
        )
        return preferred if preferred in levels else next(iter(levels))

    def narration(self) -> Narration:
        """The text below the canvas: the question and feedback, or why there is none."""
        network = self.workspace.document.network
        if self.tester.frame:
            return self.tester.frame.narration()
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

    def act(self, action: Move | None) -> None:
        """Make a move. None has the step done for the student."""
        if self.asking and self.session:
            self.session.act(action)

    def hint(self) -> None:
        self.act(AskHint())

    def finish(self) -> None:
        """Claim that the method has ended."""
        self.act(Finish())

    def can_undo(self) -> bool:
        session = self.session
        return session is not None and not session.replaying and session.attempt.can_undo

    def can_redo(self) -> bool:
        return False

    def undo(self) -> None:
        if self.session and self.can_undo():
            self.session.act(Undo())

    def step(self, delta: int) -> None:
        if session := self.session:
            session.show_at(session.position + delta)

    def replay(self) -> None:
        self.activation_requested.emit()
        if session := self.session:
            session.show_at(0)

    def start_again(self, level: str | None = None, method: str | None = None) -> None:
        """Begin a new attempt, once the old is saved or given up."""

        def begin(level: str, method: str) -> None:
            if self.assigned and self.session:
                self.activation_requested.emit()
                attempt = self.session.attempt.afresh()
                attempt.go_on()
                self._set_attempt(attempt)
                return
            self.workspace.preferences.set("level", level)
            if method != self.workspace.method.name:
                self.workspace.choose_method(method)
            self.activation_requested.emit()
            self._begin()

        self.discard_requested.emit(
            partial(begin, str(level or self.level), method or self.method.name)
        )

    def choose_method(self, name: str) -> None:
        self.start_again(method=name)

    def new_exercise(self) -> None:
        def show(network: Network) -> None:
            self.activation_requested.emit()
            self.exercise_made.emit(network)

        ExerciseDialog(self.workspace.window, show).open()

    def _on_click(self, hit: Hit) -> None:
        if self.asking:
            self.clicked.emit(hit.ref)
        elif self.tester.trial:
            self.tester.click(hit.ref)
        elif self.session and isinstance(hit.ref, EdgeRef):
            self.tester.begin(self.session.frame(), hit.ref)

    def toggle_test(self) -> None:
        """Begin or end the test of the verdict's proof."""
        if self.tester.trial:
            self._end_test()
        elif self.session:
            self.tester.begin(self.session.frame())

    def _end_test(self) -> None:
        self.tester.end()
        self.refresh()

    def _text(self) -> str:
        assert self._session
        if self.session:  # nodes may have been moved since
            self._session.attempt.network = self.workspace.document.committed
        return dumps(self._session.attempt)

    def attempt_text(self) -> str | None:
        """The text of the attempt's file; None if there is nothing unsaved."""
        text = self._text() if self.has_moves else None
        return None if text == self._saved else text

    def save(self) -> None:
        self.save_requested.emit(self._text())

    def mark_saved(self, text: str) -> None:
        """Note that this text of the attempt is now in a file."""
        self._saved = text
        self.attempt_changed.emit()

    @staticmethod
    def read(text: str, progress: Progress) -> Attempt:
        """Read an attempt's file. Run it in a job: it replays every move. Raises InputError."""

        attempt = loads(text, METHODS, progress)
        attempt.network = laid_out(attempt.network, progress)
        return attempt

    def resume(self, attempt: Attempt, saved: bool = True) -> None:
        """Carry on with an attempt that was read.

        One from a saved file opens its own network. A recovered one (`saved` is False) leaves the
        document alone, since that may have been edited after the attempt began.
        """
        if saved:
            self.workspace.document.open(attempt.network)
        self._set_attempt(attempt)
        self._saved = self._text() if saved else None
        self.activation_requested.emit()
        if saved and attempt.done:
            self.replay()

    def _follow_document(self) -> None:
        kept = self.has_moves or self.assigned
        if self.active and not kept and not self._attempt_is_current():
            self._begin()
        else:
            self.refresh()

    def _attempt_is_current(self) -> bool:
        """Whether the attempt is for this very network, level and rule for floors."""
        if self._session is None:
            return False
        attempt, choices = self._session.attempt, self.workspace.preferences.choices
        return (
            attempt.network is self.workspace.document.network
            and attempt.method is self.workspace.method
            and attempt.level == self._chosen_level()
            and attempt.lean_floors == choices.lean_floors
        )

    def _begin(self) -> None:
        network, choices = self.workspace.document.network, self.workspace.preferences.choices
        if not self.active or not network.edges or blocking_problems(network):
            self._set_attempt(None)
            return

        attempt = Attempt(network, self.workspace.method, self._chosen_level(), choices.lean_floors)
        attempt.go_on()
        self._set_attempt(attempt)

    def _set_attempt(self, attempt: Attempt | None) -> None:
        former = self.method
        if self._session:
            self._session.stop()
            self._session.deleteLater()
        self._session = self._saved = None
        if attempt:
            self._session = Session(attempt, self.workspace, self)
            self._session.changed.connect(self.refresh)
            self._session.acted.connect(self.attempt_changed)
            # A notice is about an earlier answer by then.
            self._session.acted.connect(self.workspace.canvas_area.notice.hide)
        if self.method is not former:
            self.workspace.commands_changed.emit()
        self.attempt_changed.emit()
        self.refresh()

    def refresh(self, animate: bool = False) -> None:
        """Show the attempt on the canvas, and tell the panels."""
        if self.active:
            canvas, session = self.workspace.canvas, self.session
            frame = session.frame() if session else None
            if frame is not self.tester.verdict_frame:
                self.tester.end()
            canvas.show_frame(self.tester.frame or frame, animate)
            if session:
                graph, told, form = session.state.flow.graph, session.feedback(), session.form
                side = form.shaded() if form else ()
                chosen = [*told.pointed, *(form.selected() if form else ())]
                canvas.set_marks(chosen, told.wrong, (NodeRef(graph.name_of(n)) for n in side))
            else:
                canvas.set_marks()
            self.shown.emit()
        self.state_changed.emit()
