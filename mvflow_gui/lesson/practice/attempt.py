"""An attempt: everything that was done, in order. Its score follows from that record alone."""

from collections import Counter
from collections.abc import Hashable
from enum import Enum, StrEnum
from typing import NamedTuple

from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.practice.mistakes import Mistake
from mvflow_gui.lesson.practice.moves import AskHint, Clear, Move, Undo
from mvflow_gui.lesson.practice.rules import PracticeState
from mvflow_gui.lesson.text import Rich
from mvflow_gui.model.network import Network
from mvflow_gui.solver.graph import Graph

HINT_STAGES = 3


class Actor(StrEnum):
    """Who made a move."""

    STUDENT = "student"
    HELP = "help"  # "do this step for me"
    RUN = "run"  # a routine move, between two questions


class Entry(NamedTuple):
    """One move in an attempt's log, right or wrong."""

    action: Move
    actor: Actor
    before: PracticeState
    after: PracticeState
    mistake: Enum | None = None
    hint: int = 0  # its stage, from 1


class Score(NamedTuple):
    """The counts in an attempt's summary.

    A step is a question that has an answer which still stands, or that drew a mistake or help.
    So a right move that was cleared or undone earns nothing, and a wrong one is never forgotten.
    """

    steps: int
    unaided: int  # right first time, without a hint
    hints: int
    done_for_you: int
    mistakes: Counter[Enum]
    finished: bool


class _Kept(NamedTuple):
    entry: Entry
    question: int
    unaided: bool
    cleared_to: int | None  # where it gives up a search: the question at which that began


class Attempt:
    """One student's work on one network, by one method."""

    def __init__(
        self,
        network: Network,
        method: Method,
        level: str,
        lean_floors: bool = False,
        student: str = "",
    ) -> None:
        """Raises InputError where the network cannot be run."""
        self.network, self.method, self.rules = network, method, method.rules
        self.level, self.lean_floors = level, lean_floors
        self.student = student  # to whom it was assigned as homework; else empty
        self.state: PracticeState = self.rules.start(Graph(network), level, lean_floors)
        self.log: list[Entry] = []
        self._kept: list[_Kept] = []  # the valid moves that have not been undone
        # Undoing and answering again does not make an answer a first one.
        self._spoilt: set[int] = set()
        self._hints: Counter[int] = Counter()
        self._questions: dict[Hashable, int] = {}  # numbered, since their keys are slow to hash

    def afresh(self) -> "Attempt":
        """The same task for the same student, without any moves."""
        return Attempt(self.network, self.method, self.level, self.lean_floors, self.student)

    @property
    def touched(self) -> bool:
        """Whether the student has done anything yet."""
        return any(entry.actor is not Actor.RUN for entry in self.log)

    @property
    def can_undo(self) -> bool:
        return any(kept.entry.actor is not Actor.RUN for kept in self._kept)

    def _question(self, state: PracticeState) -> int:
        return self._questions.setdefault(state.question(), len(self._questions))

    def record(self, action: Move, actor: Actor = Actor.STUDENT) -> Entry:
        """One action, and nothing that follows from it. A wrong move changes no state."""
        before, question = self.state, self._question(self.state)
        entry = Entry(action, actor, before, before)
        if isinstance(action, Undo):
            while self.can_undo:
                undone = self._kept.pop().entry
                entry = entry._replace(after=undone.before)
                if undone.actor is not Actor.RUN:
                    break
        elif isinstance(action, AskHint):
            self._spoilt.add(question)
            self._hints[question] += 1
            entry = entry._replace(hint=min(self._hints[question], HINT_STAGES))
        else:
            try:
                entry = entry._replace(after=self.rules.play(before, action))
            except Mistake as mistake:
                entry = entry._replace(mistake=mistake.kind)
            if entry.mistake or actor is Actor.HELP:
                self._spoilt.add(question)
            if not entry.mistake:
                cleared_to = None
                if self.rules.clears(before, action):
                    cleared_to = self._question(self.rules.play(before, Clear()))
                self._kept.append(_Kept(entry, question, question not in self._spoilt, cleared_to))
        self.state = entry.after
        self.log.append(entry)
        return entry

    def go_on(self) -> None:
        """Let the run go on to its next question."""
        while (move := self.rules.routine_move(self.state)) and not self.record(
            move, Actor.RUN
        ).mistake:
            pass

    def act(self, action: Move, actor: Actor = Actor.STUDENT) -> Entry:
        entry = self.record(action, actor)
        self.go_on()
        return entry

    def help(self) -> None:
        """Make a good move for the student."""
        if move := self.rules.good_move(self.state):
            self.act(move, Actor.HELP)

    @property
    def done(self) -> bool:
        return self.state.done

    def move_text(self, entry: Entry) -> Rich:
        return self.rules.move_text(entry.before.flow.graph, entry.action)

    def _standing(self) -> list[_Kept]:
        """The student's steps, without those of the searches that were given up."""
        standing: dict[int, _Kept] = {}  # by question, oldest first
        for kept in self._kept:
            while kept.cleared_to in standing:
                standing.popitem()
            if not isinstance(kept.entry.action, Clear):
                standing[kept.question if kept.cleared_to is None else kept.cleared_to] = kept
        return [kept for kept in standing.values() if kept.entry.actor is not Actor.RUN]

    def score(self) -> Score:
        standing = self._standing()
        return Score(
            len(self._spoilt | {kept.question for kept in standing}),
            sum(kept.unaided for kept in standing),
            sum(entry.hint > 0 for entry in self.log),
            sum(entry.actor is Actor.HELP for entry in self.log),
            Counter(entry.mistake for entry in self.log if entry.mistake),
            self.done,
        )
