"""The tasks in which a method runs: practise a stretch of it, or step through it."""

from dataclasses import dataclass, replace

from mvflow_gui.course.picture import Picture
from mvflow_gui.course.task import Task, TaskForm
from mvflow_gui.course.texts import Text
from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import names_variety
from mvflow_gui.lesson.cut_frame import CutFrame
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.practice.attempt import Actor, Attempt
from mvflow_gui.lesson.practice.feedback import feedback
from mvflow_gui.lesson.practice.form import Button, Form
from mvflow_gui.lesson.practice.mistakes import Mistake
from mvflow_gui.lesson.practice.moves import AskHint, Clear, Finish, MarkCut, Move
from mvflow_gui.lesson.practice.rules import Feedback
from mvflow_gui.lesson.steps import Ended, Shortfall
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.lesson.wording import Narration, sentences
from mvflow_gui.solver.any_cut import measure_cut


class PracticeTask(Task):
    """Practise by the method's own rules, until the flow first changes or `to_end`."""

    has_own_questions = shows_total = has_hint = True

    def __init__(self, picture: Picture, advice: Text, level: str, to_end: bool) -> None:
        super().__init__(picture, advice)
        self._to_end = to_end
        self._cut_frame: Frame | None = None  # of the student's cut, once it is right
        self._missed: Form | None = None  # the last question that got a wrong answer
        self._attempt = Attempt(picture.network, picture.method, level)
        self._attempt.go_on()
        self.form = self._attempt.rules.form(self._attempt.state)

    def frame(self) -> Frame:
        frame = self._cut_frame or self._attempt.state.frame()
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
        if isinstance(move, Finish) and (good := self._move_before_finish()):
            where = attempt.rules.where_to_look(attempt.state, good)
            self._refuse(sentences(_("Finish the search first: it shows why."), where.text))
            return
        entry = attempt.record(move, actor)
        self.told, self.refused = feedback(attempt.rules, entry), entry.mistake is not None
        if self.refused and self.form is not self._missed:
            self._missed = self.form
            self._withhold_number(move)
        if entry.after is entry.before:
            return
        if isinstance(move, MarkCut):
            flow = attempt.state.flow
            self._cut_frame = CutFrame(flow, cut=measure_cut(flow, move.side))
        if not self._is_reached():
            attempt.go_on()
        self.form = None if self._is_reached() else attempt.rules.form(attempt.state)

    def _move_before_finish(self) -> Move | None:
        """A move that a true claim to have ended would skip. A beginner needs to see it."""
        good = self.good_move()
        try:
            self._attempt.rules.play(self._attempt.state, Finish())
        except Mistake:
            return None
        return None if isinstance(good, Finish | Clear) else good

    def _withhold_number(self, wrong: Move) -> None:
        """A diagnosis works the number out. At a first miss give the rule, to try again with."""
        good = self.good_move()
        if self.form and self.form.fields and good and type(good) is type(wrong):
            self._refuse(self._attempt.rules.rule(self._attempt.state, good), *self.told.wrong)

    def _is_reached(self) -> bool:
        state = self._attempt.state
        return state.done or (not self._to_end and state.flow != self.picture.flow)


@dataclass(frozen=True)
class StepBy(Move):
    """The student's request for the run's next step, or for the one before."""

    count: int


class _StepForm(TaskForm):
    def answer(self) -> Move:
        return StepBy(1)


class WatchTask(Task):
    """Step through the method's run, or only through its verdict."""

    has_own_questions = shows_total = True

    def __init__(self, picture: Picture, advice: Text, only_verdict: bool) -> None:
        super().__init__(picture, advice)
        self._frames = frames = picture.run_frames
        verdicts = (
            at for at, each in enumerate(frames) if isinstance(each.step, Shortfall | Ended)
        )
        self._first = self._at = next(verdicts) if only_verdict else 0
        self.form = _StepForm(self.graph)
        self.form.submit_text = _("Step forward")
        self.form.other_buttons = [Button(_("Step back"), lambda: StepBy(-1))]

    def frame(self) -> Frame:
        return self._frames[self._at]

    def narration(self, request: Rich) -> Narration:
        if self.told.text:
            return Narration(self.frame().narration().headline, self.told.text)
        return self.frame().narration(names_variety(self.graph.network))

    def good_move(self) -> Move:
        return StepBy(1)

    def act(self, move: Move) -> None:
        assert isinstance(move, StepBy)
        if self._at + move.count < len(self._frames):
            self._at, self.told = max(self._first, self._at + move.count), Feedback()
        else:
            self.form, self.told = None, Feedback(compose(_("**That is the end of the run.**")))
