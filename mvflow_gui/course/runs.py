"""The tasks in which a method runs: practise a stretch of it, or step through it."""

from dataclasses import dataclass, replace

from mvflow_gui.course.picture import Picture
from mvflow_gui.course.task import Task, TaskForm
from mvflow_gui.course.texts import Text
from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import names_variety
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.practice.attempt import Actor, Attempt
from mvflow_gui.lesson.practice.feedback import feedback
from mvflow_gui.lesson.practice.form import Form
from mvflow_gui.lesson.practice.moves import AskHint, Move
from mvflow_gui.lesson.practice.rules import Feedback
from mvflow_gui.lesson.steps import Ended, Shortfall
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.lesson.wording import Narration


class PracticeTask(Task):
    """Practise by the method's own rules, until the flow first changes or `to_end`."""

    has_own_questions = shows_total = has_hint = True

    def __init__(self, picture: Picture, advice: Text, level: str, to_end: bool) -> None:
        super().__init__(picture, advice)
        self._to_end = to_end
        self._missed: Form | None = None  # the last question that got a wrong answer
        self._attempt = Attempt(picture.network, picture.method, level)
        self._attempt.go_on()
        self.form = self._attempt.rules.form(self._attempt.state)

    def frame(self) -> Frame:
        frame = self._attempt.state.frame()
        # The last step's glow would compete with the mark of a mistake.
        return replace(frame, step=None) if self.told.wrong else frame

    def narration(self, request: Rich) -> Narration:
        return super().narration(self.form.question() if self.form else ())

    def good_move(self) -> Move | None:
        return self._attempt.rules.good_move(self._attempt.state)

    def help(self) -> None:
        if move := self.good_move():
            self.act(move, Actor.HELP)

    def hint(self) -> None:
        self.act(AskHint())

    def act(self, move: Move, actor: Actor = Actor.STUDENT) -> None:
        attempt = self._attempt
        entry = attempt.record(move, actor)
        self.told, self.refused = feedback(attempt.rules, entry), entry.mistake is not None
        if self.refused and self.form is not self._missed:
            self._missed = self.form
            self._withhold_number(move)
        if entry.after is entry.before:
            return
        if not self._is_reached():
            attempt.go_on()
        self.form = None if self._is_reached() else attempt.rules.form(attempt.state)

    def _withhold_number(self, wrong: Move) -> None:
        """A diagnosis works the number out. At a first miss give the rule, to try again with."""
        good = self.good_move()
        if self.form and self.form.fields and good and type(good) is type(wrong):
            self._refuse(self._attempt.rules.rule(self._attempt.state, good), *self.told.wrong)

    def _is_reached(self) -> bool:
        state = self._attempt.state
        return state.done or (not self._to_end and state.flow != self.picture.flow)


@dataclass(frozen=True)
class StepForward(Move):
    """The student's request for the run's next step."""


class _StepForm(TaskForm):
    def answer(self) -> Move:
        return StepForward()


class WatchTask(Task):
    """Step through the method's run, or only through its verdict."""

    has_own_questions = shows_total = True

    def __init__(self, picture: Picture, advice: Text, only_verdict: bool) -> None:
        super().__init__(picture, advice)
        self._frames = frames = picture.run_frames
        verdicts = (
            at for at, each in enumerate(frames) if isinstance(each.step, Shortfall | Ended)
        )
        self._at = next(verdicts) if only_verdict else 0
        self.form = _StepForm(self.graph)
        self.form.submit_text = _("Step forward")

    def frame(self) -> Frame:
        return self._frames[self._at]

    def narration(self, request: Rich) -> Narration:
        if self.told.text:
            return Narration(self.frame().narration().headline, self.told.text)
        return self.frame().narration(names_variety(self.graph.network))

    def good_move(self) -> Move:
        return StepForward()

    def act(self, move: Move) -> None:
        if self._at + 1 < len(self._frames):
            self._at, self.told = self._at + 1, Feedback()
        else:
            self.form, self.told = None, Feedback(compose(_("**That was the last step.**")))
