"""An attempt: everything that was done, in order. Its score follows from that record alone."""

from collections import Counter
from collections.abc import Hashable
from enum import StrEnum
from typing import NamedTuple

from mvflow_gui.lesson.practice.advice import good_move, routine_move
from mvflow_gui.lesson.practice.mistakes import Kind, Mistake
from mvflow_gui.lesson.practice.moves import Action, AskHint, Clear, Undo
from mvflow_gui.lesson.practice.rules import play
from mvflow_gui.lesson.practice.state import Level, Phase, State
from mvflow_gui.model.network import Network
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph

HINT_STAGES = 3


class Actor(StrEnum):
    STUDENT = "student"
    HELP = "help"  # "do this step for me"
    RUN = "run"  # between the questions of Predict


class Entry(NamedTuple):
    action: Action
    actor: Actor
    before: State
    after: State
    mistake: Kind | None = None
    hint: int = 0  # its stage, from 1


class Score(NamedTuple):
    steps: int
    unaided: int  # right first time, without a hint
    hints: int
    done_for_you: int
    mistakes: Counter[Kind]


class _Kept(NamedTuple):
    entry: Entry
    unaided: bool


class Attempt:
    def __init__(self, network: Network, level: Level, lean_floors: bool = False) -> None:
        """Raises InputError where the network cannot be run."""
        self.network = network
        self.start = self.state = State(level, lean_floors, Flow.initial(Graph(network)))
        self.log: list[Entry] = []
        self._kept: list[_Kept] = []  # the valid moves that have not been undone
        # Undoing and answering again does not make an answer a first one.
        self._spoilt: set[Hashable] = set()
        self._hints: Counter[Hashable] = Counter()

    @property
    def touched(self) -> bool:
        return any(entry.actor is not Actor.RUN for entry in self.log)

    @property
    def can_undo(self) -> bool:
        return any(kept.entry.actor is not Actor.RUN for kept in self._kept)

    def record(self, action: Action, actor: Actor = Actor.STUDENT) -> Entry:
        """One action, and nothing that follows from it. A wrong move changes no state."""
        before, question = self.state, self.state.question()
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
                entry = entry._replace(after=play(before, action))
            except Mistake as mistake:
                entry = entry._replace(mistake=mistake.kind)
            if entry.mistake or actor is Actor.HELP:
                self._spoilt.add(question)
            if not entry.mistake:
                self._kept.append(_Kept(entry, question not in self._spoilt))
        self.state = entry.after
        self.log.append(entry)
        return entry

    def go_on(self) -> None:
        """Let the run go on to its next question."""
        while (move := routine_move(self.state)) and not self.record(move, Actor.RUN).mistake:
            pass

    def act(self, action: Action, actor: Actor = Actor.STUDENT) -> Entry:
        entry = self.record(action, actor)
        self.go_on()
        return entry

    def help(self) -> None:
        if move := good_move(self.state):
            self.act(move, Actor.HELP)

    @property
    def done(self) -> bool:
        return self.state.phase is Phase.DONE

    def score(self) -> Score:
        steps = [
            kept
            for kept in self._kept
            if kept.entry.actor is not Actor.RUN and not isinstance(kept.entry.action, Clear)
        ]
        return Score(
            len(steps),
            sum(kept.unaided for kept in steps),
            sum(entry.hint > 0 for entry in self.log),
            sum(entry.actor is Actor.HELP for entry in self.log),
            Counter(entry.mistake for entry in self.log if entry.mistake),
        )
