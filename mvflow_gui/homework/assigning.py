"""A different exercise of like difficulty for each student, as attempts without moves."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import chain, islice
from pathlib import Path
from statistics import median
from typing import NamedTuple

from mvflow_gui.errors import InputError, Progress, no_progress
from mvflow_gui.exercises import Request, generate
from mvflow_gui.exercises.dice import Dice
from mvflow_gui.exercises.drafts import draft
from mvflow_gui.exercises.request import LARGEST_SEED
from mvflow_gui.export.registry import FORMATS, write_files
from mvflow_gui.export.request import ExportRequest, Per
from mvflow_gui.export.run import Run
from mvflow_gui.figure.style import Style
from mvflow_gui.homework.file_names import file_stems
from mvflow_gui.homework.formula import steps_left
from mvflow_gui.i18n import _, ngettext
from mvflow_gui.lesson.conventions import current_notation
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.attempt_file import ENDING, dumps
from mvflow_gui.model.network import Network
from mvflow_gui.solver.options import Options

SPREAD = 0.15  # how far an exercise's steps may lie from the usual number, as a share of it
_SAMPLE = 9  # exercises, whose median is the usual number
_MOST_FAILURES = 10  # seeds in a row that give no new exercise
_USUAL_LEVEL = "chains"


class Homework(NamedTuple):
    """What is set. The request's seed chooses the seeds of all the exercises."""

    request: Request
    method: Method
    level: str


class Exercise(NamedTuple):
    """One student's network, and the steps that it takes to follow the hints through it."""

    network: Network
    steps: int


def usual_level(method: Method) -> str:
    """The level that is set unless another is asked for."""
    levels = method.rules.levels
    return _USUAL_LEVEL if _USUAL_LEVEL in levels else str(next(iter(levels)))


def suited(request: Request, method: Method) -> Request:
    """The request, with one variety if the method cannot take several."""
    one = request._replace(varieties=1)
    as_asked, with_one = (method.objection(draft(Dice(""), each)) for each in (request, one))
    return one if as_asked and not with_one else request


def _candidates(homework: Homework, progress: Progress) -> Iterator[Exercise]:
    """Exercises without end, no two on the same network."""
    request, method, level = homework
    request = request.for_method(method)
    dice, seen, failures = Dice(f"assign {request.seed}"), set[Network](), 0
    while failures < _MOST_FAILURES:
        failures += 1
        try:
            network = generate(request._replace(seed=dice.between(0, LARGEST_SEED)), progress)
        except InputError:
            continue
        if objection := method.objection(network):
            raise InputError(objection)
        if (problem := replace(network, title="", notes="")) not in seen:
            seen.add(problem)
            failures = 0
            yield Exercise(network, steps_left(Attempt(network, method, level)))
    raise InputError(
        _("No exercise was found for this request. Try another seed, a larger size or fewer needs.")
    )


def exercises(homework: Homework, count: int, progress: Progress = no_progress) -> list[Exercise]:
    """Exercises of like length. A larger count gives the same ones first. Raises InputError."""
    homework.request.check()
    if homework.level not in (levels := homework.method.rules.levels):
        text = _("This method has no level “{name}”. Use one of: {choices}")
        raise InputError(text.format(name=homework.level, choices=", ".join(levels)))
    chosen: list[Exercise] = []
    candidates = _candidates(homework, lambda _tried, _all: progress(len(chosen), count))
    sample = list(islice(candidates, _SAMPLE))
    usual = median(each.steps for each in sample)
    alike = (e for e in chain(sample, candidates) if abs(e.steps - usual) <= SPREAD * usual)
    while len(chosen) < count:
        chosen.append(next(alike))
    return chosen


class _ClassRun(Run):
    """The runs of a whole class, for one PDF of worksheets or of answer keys."""

    def __init__(self, networks: Sequence[Network], method: Method, progress: Progress) -> None:
        options, style = Options(method=method.name), Style(notation=current_notation())
        super().__init__(ExportRequest(Network(), options, style=style, per=Per.CHAIN), progress)
        self._networks = networks

    @cached_property
    def problems(self) -> list[Run]:
        return [Run(self.request._replace(network=one), self.progress) for one in self._networks]


def _check_unused(folder: Path, contents: Mapping[Path, bytes]) -> None:
    """Other attempts there may be students' work, and would later be taken for assigned ones."""
    for path in folder.glob(f"*{ENDING}"):
        if not path.name.startswith(".") and path.read_bytes() != contents.get(path):
            cause = _("It already holds other attempts, such as {file}. Choose a new folder.")
            raise InputError(cause.format(file=path.name), file=str(folder))


def assign(
    folder: Path,
    students: Sequence[str],
    homework: Homework,
    handouts: Mapping[Path, str],
    progress: Progress = no_progress,
) -> list[Exercise]:
    """Write an attempt for each student, and each PDF in `handouts`: "worksheet" or "key".

    After an InputError or a cancellation, no file has been written.
    """
    made = exercises(homework, len(students), progress)
    networks, contents = [], {}
    for student, stem, (network, _steps) in zip(students, file_stems(students), made, strict=True):
        # The title heads the student's window and sheet, and names the file that they save.
        networks.append(replace(network, title=f"{student} {network.title}"))
        attempt = Attempt(networks[-1], homework.method, homework.level, student=student)
        contents[folder / (stem + ENDING)] = dumps(attempt).encode()
    try:
        _check_unused(folder, contents)
        run = _ClassRun(networks, homework.method, progress)
        contents |= {path: FORMATS[kind].render(run) for path, kind in handouts.items()}
        progress(1, 1)
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        cause = _("This folder cannot be used. {why}").format(why=error.strerror or error)
        raise InputError(cause, file=str(folder)) from None
    write_files(contents)
    return made


def report(folder: Path, made: Sequence[Exercise]) -> str:
    """What `assign` has done, in words."""
    text = ngettext(
        "Wrote {count} attempt in {folder}. Steps to make: {fewest} to {most}.",
        "Wrote {count} attempts in {folder}. Steps to make: {fewest} to {most}.",
        len(made),
    )
    steps = [exercise.steps for exercise in made]
    return text.format(count=len(made), folder=folder, fewest=min(steps), most=max(steps))
