"""The base class of what a step of a lesson asks the student to do."""

from abc import ABC, abstractmethod

from mvflow_gui.course.picture import Picture
from mvflow_gui.course.texts import Text
from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.practice.form import Form
from mvflow_gui.lesson.practice.moves import Move
from mvflow_gui.lesson.practice.rules import Feedback
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.lesson.wording import Narration, sentences
from mvflow_gui.model.network import Ref


class Task(ABC):
    """One go at a step. It is answered in a `Form`, as Practise's questions are."""

    #: Whether it words its own questions, so that the step's request must stand elsewhere.
    has_own_questions = False
    #: Whether the total flow is shown. Elsewhere it might be the answer.
    shows_total = False

    def __init__(self, picture: Picture, advice: Text) -> None:
        self.picture, self.graph = picture, picture.flow.graph
        self.advice = advice
        self.form: Form | None = None  # None once the task is done
        self.told = Feedback()  # about the last move
        self.refused = False  # whether the last answer had a wrong move
        self._helped = False  # while a move is made for the student

    @property
    def done(self) -> bool:
        return self.form is None

    def frame(self) -> Frame:
        return self.picture.then_frame if self.done else self.picture.frame

    def selected(self) -> list[Ref]:
        """What stands out on the canvas."""
        return [
            *self.picture.pointed,
            *self.told.pointed,
            *(self.form.selected() if self.form else ()),
        ]

    def narration(self, request: Rich) -> Narration:
        """The open question, and what is said about the last move."""
        return Narration(request, self.told.text)

    @abstractmethod
    def act(self, move: Move) -> None:
        """Judge a move that the form gave."""

    def act_on(self, moves: list[Move]) -> None:
        """Make the moves of one answer, until one is wrong or a question of another kind is due."""
        kind, self.refused = type(self.form), False
        for move in moves:
            if type(self.form) is kind and not self.refused:
                self.act(move)

    @abstractmethod
    def good_move(self) -> Move | None:
        """A right move. None where the task cannot be done."""

    def help(self) -> None:
        """Make a good move for the student."""
        if move := self.good_move():
            self._helped, self.refused = True, False
            self.act(move)
            self._helped = False

    @property
    def has_hint(self) -> bool:
        return bool(self.advice.by_language)

    def hint(self) -> None:
        self.told = Feedback(sentences(compose(_("**Hint:**")), self.advice.rich()))

    def _approval(self) -> Rich:
        return compose(_("**Done for you.**") if self._helped else _("**Right.**"))

    def _accept(self, text: Rich = ()) -> None:
        """End the task."""
        self.form, self.told = None, Feedback(sentences(self._approval(), text))

    def _disapproval(self) -> Rich:
        return compose(_("**Not quite.**"))

    def _refuse(self, reason: Rich, *wrong: Ref) -> None:
        self.refused = True
        self.told = Feedback(sentences(self._disapproval(), reason), wrong)


class TaskForm(Form):
    """A form whose question is the step's own request."""

    def question(self) -> Rich:
        return ()
