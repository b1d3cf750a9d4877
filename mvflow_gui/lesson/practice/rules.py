"""The protocol between a method's rules of practice and an attempt."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Mapping
from enum import Enum
from typing import ClassVar, Generic, NamedTuple, Protocol, TypeVar

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.practice import moves
from mvflow_gui.lesson.practice.form import Form
from mvflow_gui.lesson.practice.mistakes import Topic
from mvflow_gui.lesson.practice.moves import Move
from mvflow_gui.lesson.run import Run
from mvflow_gui.lesson.text import Rich, compose, node_text, rich
from mvflow_gui.lesson.wording import listed
from mvflow_gui.model.network import Ref
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph


class PracticeState(Protocol):
    """Where an exercise stands. Immutable: a valid move makes a new state."""

    @property
    def flow(self) -> Flow: ...

    @property
    def done(self) -> bool: ...

    def question(self) -> Hashable:
        """A key that is equal for two states that ask the same of the student."""

    def frame(self) -> Frame:
        """The picture, which gives no answer away."""


class Feedback(NamedTuple):
    """What is said about a move, and what it marks on the canvas."""

    text: Rich = ()
    wrong: tuple[Ref, ...] = ()
    pointed: tuple[Ref, ...] = ()


State = TypeVar("State", bound=PracticeState)


class Rules(ABC, Generic[State]):
    """How a method is practised: whether a move is right, what a good one is, and the words."""

    #: Untranslated titles by name. The first is the default.
    levels: ClassVar[Mapping[str, str]]
    #: Its own moves, by their names in an attempt's file.
    moves: ClassVar[Mapping[str, type[Move]]]
    #: What to practise after each of its kinds of mistake. For the others any exercise will do.
    topics: ClassVar[Mapping[Enum, Topic]] = {}
    finish_text: ClassVar[str] = N_("No chain is left")

    @abstractmethod
    def start(self, graph: Graph, level: str, lean_floors: bool) -> State: ...

    @abstractmethod
    def play(self, state: State, move: Move) -> State:
        """The state after a valid move. Any other raises a Mistake."""

    @abstractmethod
    def good_move(self, state: State) -> Move | None:
        """A right move; None once the exercise is done. Following this always gets there."""

    def routine_move(self, state: State) -> Move | None:
        """The move that the program makes by itself before it next asks, if any."""
        return None

    def clears(self, state: State, move: Move) -> bool:
        """Whether a valid move gives up the search in hand, whose steps then earn nothing."""
        return isinstance(move, moves.Clear)

    def has_routine_moves(self, level: str) -> bool:
        return False

    @abstractmethod
    def form(self, state: State) -> Form:
        """The open question."""

    @abstractmethod
    def where_to_look(self, state: State, move: Move) -> Feedback:
        """The first hint towards a good move."""

    @abstractmethod
    def rule(self, state: State, move: Move) -> Rich:
        """The second hint. The third is the move itself."""

    def remark(self, before: State, after: State) -> Rich:
        """A sentence to follow a right move."""
        return ()

    @abstractmethod
    def finished_run(self, state: State) -> Run:
        """A run that has ended on the student's flow, to take the verdict from."""

    def move_text(self, graph: Graph, move: Move) -> Rich:
        """A shared move in a few words. Extend it for the method's own."""
        match move:
            case moves.MarkCut(side):
                nodes = listed([node_text(graph.name_of(node)) for node in sorted(side)])
                return compose(_("Cut around {nodes}"), nodes=nodes or "–")
            case moves.Clear():
                return rich(_("Clear this search"))
            case moves.Finish():
                return rich(_(self.finish_text))
            case moves.AskHint():
                return rich(_("Hint"))
        return rich(_("Undo"))
