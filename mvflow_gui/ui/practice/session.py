"""An attempt in the window: which of its moments is on show, and the verdict once it is done."""

from dataclasses import replace

from PySide6.QtCore import QObject, Signal

from mvflow_gui.errors import Progress
from mvflow_gui.i18n import _, language
from mvflow_gui.lesson.conventions import current_notation
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.practice.attempt import Actor, Attempt, Entry
from mvflow_gui.lesson.practice.feedback import feedback
from mvflow_gui.lesson.practice.form import Form
from mvflow_gui.lesson.practice.moves import MarkCut, Move
from mvflow_gui.lesson.practice.own_cut import with_own_cut
from mvflow_gui.lesson.practice.rules import Feedback, PracticeState
from mvflow_gui.lesson.text import compose
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.terms import current_terms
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
        self._workspace = workspace
        self._form: tuple[object, Form] | None = None  # with how it is worded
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
    def form(self) -> Form | None:
        """The attempt's open question, while that is on show."""
        if self.replaying or self.attempt.done:
            return None
        wording = (language(), current_terms(), current_notation())
        if self._form is None or self._form[0] != wording:
            self._form = wording, self.attempt.rules.form(self.attempt.state)
        return self._form[1]

    @property
    def state(self) -> PracticeState:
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
        # The last step's glow would compete with the mark of a mistake.
        return replace(frame, step=None) if entry and entry.mistake else frame

    def feedback(self) -> Feedback:
        entry = None if self._verdict_frame() else self._entry()
        return feedback(self.attempt.rules, entry) if entry else Feedback()

    def narration(self, with_variety: bool) -> Narration:
        if frame := self._verdict_frame():
            return frame.narration(with_variety)
        if self.replaying and (entry := self._entry()):
            headline = compose(
                _("**Move {n} of {count}.** {move}"),
                n=self.position,
                count=len(self.attempt.log),
                move=self.attempt.move_text(entry),
            )
            return Narration(headline, self.feedback().text)
        if self.replaying:
            return Narration(compose(_("**The attempt begins here.** Step forward to replay it.")))
        done = compose(_("**You are done.** Now for the verdict on your flow."))
        return Narration(self.form.question() if self.form else done, self.feedback().text)

    def show_at(self, position: int) -> None:
        """Show the attempt as it was after this many moves."""
        position = max(0, min(self.last, position))
        forward, self.position = position == self.position + 1, position
        self.changed.emit(forward)

    def act(self, move: Move | None) -> None:
        """Make a move. None has the step done for the student."""
        before = self.attempt.state
        if move is None:
            self.attempt.help()
        else:
            self.attempt.act(move)
        self._follow(before)

    def act_on(self, moves: list[Move]) -> None:
        """Make the moves of one answer, until one is wrong or a question of another kind is due."""
        attempt, before, kind = self.attempt, self.attempt.state, type(self.form)
        for move in moves:
            if attempt.act(move).mistake or attempt.done or move is moves[-1]:
                break
            if type(attempt.rules.form(attempt.state)) is not kind:
                break
        self._follow(before)

    def _follow(self, before: PracticeState) -> None:
        moved = self.attempt.state is not before
        self.position = len(self.attempt.log)
        if moved:
            self._prepare_question()
        self.acted.emit()
        self.changed.emit(moved)

    def stop(self) -> None:
        """Cancel the search for the verdict."""
        if self._job:
            self._job.cancel()
        self._job = None

    def _prepare_question(self) -> None:
        """Clear the half-made answer, and start the verdict's job if the attempt is done."""
        self._form, self._verdict_frames = None, []
        self.stop()
        if self.attempt.done:
            run = self.attempt.rules.finished_run(self.attempt.state)
            time_limit = self._workspace.preferences.choices.time_limit
            last = next((e.action for e in reversed(self.attempt.log) if not e.mistake), None)

            def work(progress: Progress) -> list[Frame]:
                frames = run.verdict_frames(run.verdict(time_limit, progress))
                if isinstance(last, MarkCut):
                    frames[-1] = with_own_cut(frames[-1], last.side)
                return frames

            self._job = Job(work, self)
            show_progress(self._job, self._workspace.window, _("Checking the result exactly…"))
            self._job.succeeded.connect(self._on_verdict)

    def _on_verdict(self, frames: list[Frame]) -> None:
        if self.sender() is self._job:
            self._job, self._verdict_frames = None, frames
            self.changed.emit(False)
