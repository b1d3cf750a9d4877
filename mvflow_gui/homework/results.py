"""What one handed-in file comes to, found by replaying its moves."""

from collections.abc import Hashable
from dataclasses import dataclass, field, replace
from decimal import Decimal
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from mvflow_gui.errors import Cancelled, InputError, Progress
from mvflow_gui.formats.decoding import decode, read_bytes
from mvflow_gui.homework.formula import mark_of, steps_left
from mvflow_gui.homework.roster import LONGEST_NAME
from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.attempt import Actor, Attempt, Score
from mvflow_gui.lesson.practice.attempt_file import loads
from mvflow_gui.methods import METHODS
from mvflow_gui.model.edits.names import printable, tidy_name
from mvflow_gui.model.network import Network
from mvflow_gui.solver.options import DEFAULT_TIME_LIMIT, Options
from mvflow_gui.solver.verdict import Status

_NO_OPTIMUM = (Status.STOPPED, Status.INFEASIBLE, Status.UNBOUNDED)


class Flag(StrEnum):
    """Something about a result that the lecturer should look at."""

    UNFINISHED = "unfinished"
    OTHER_NETWORK = "other_network"
    MISSING = "missing"
    DUPLICATE = "duplicate"
    UNREADABLE = "unreadable"


class Task(NamedTuple):
    """What an attempt is an attempt at."""

    network: Network
    rules: tuple[str, str, bool]  # the method, the level and the rule for floors

    @classmethod
    def of(cls, attempt: Attempt) -> "Task":
        # Picking a chain in Watch edits the script, which is no change of the problem.
        network = replace(attempt.network, script=())
        return cls(network, (attempt.method.name, attempt.level, attempt.lean_floors))


class Work(NamedTuple):
    """What is kept of a replayed attempt."""

    task: Task
    moves: tuple[Hashable, ...]  # without the run's own
    finished: bool
    value: Decimal
    optimum: Decimal | None  # None where there is none, or none was proved in time
    score: Score
    steps_left: int


@dataclass
class Result:
    """A row of the class's table: a file, or a student who handed in nothing."""

    file: Path | None
    student: str = ""
    work: Work | None = None
    mark: int = 0
    flags: dict[Flag, str] = field(default_factory=dict)  # each with its reason, if it needs one

    @property
    def name(self) -> str:
        """The student's, or else the file's."""
        return self.student or (printable(self.file.name) if self.file else "")


def read_attempt(path: Path, progress: Progress) -> Attempt:
    """The attempt in a file, with the student's name tidied. Raises InputError."""
    attempt = loads(decode(read_bytes(path)), METHODS, progress)
    attempt.student = tidy_name(printable(attempt.student[:LONGEST_NAME]))
    return attempt


def _optimum(attempt: Attempt, progress: Progress) -> Decimal | None:
    graph = attempt.state.flow.graph
    if attempt.done:
        run = attempt.rules.finished_run(attempt.state)
    else:
        run = attempt.method.start(graph, Options())
        for _round in run.rounds():
            progress(0, 0)
    verdict = run.verdict(DEFAULT_TIME_LIMIT, progress)
    return None if verdict.status in _NO_OPTIMUM else graph.unit.decimal(verdict.value)


def _work(attempt: Attempt, progress: Progress) -> Work:
    flow = attempt.state.flow
    return Work(
        Task.of(attempt),
        tuple(entry.action for entry in attempt.log if entry.actor is not Actor.RUN),
        attempt.done,
        flow.graph.unit.decimal(flow.value),
        _optimum(attempt, progress),
        attempt.score(),
        steps_left(attempt, progress),
    )


def unreadable(path: Path, error: Exception) -> Result:
    """The result of a file that could not be read or replayed."""
    reason = _("its moves cannot be replayed")
    if isinstance(error, InputError):
        reason = str(InputError(error.cause, error.place))
    return Result(path, flags={Flag.UNREADABLE: printable(reason)})


def result_of(path: Path, progress: Progress) -> Result:
    """Replay and mark one file, without regard to the rest of the class."""
    try:
        attempt = read_attempt(path, progress)
        work = _work(attempt, progress)
    except Cancelled:
        raise
    except Exception as error:  # whatever one student's file holds, the others are still marked
        return unreadable(path, error)
    flags = {} if work.finished else {Flag.UNFINISHED: ""}
    return Result(path, attempt.student, work, mark_of(work.score, work.steps_left), flags)
