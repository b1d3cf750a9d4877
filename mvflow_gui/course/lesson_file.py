"""Reading a .mvlesson file. docs/lessons.md describes the format."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from mvflow_gui.course.names import chain_named, of_variety, place_named
from mvflow_gui.course.picture import MOST_STEPS, Picture, read_network, read_picture
from mvflow_gui.course.questions import ClickTask, CutTask, NumberTask
from mvflow_gui.course.runs import PracticeTask, WatchTask
from mvflow_gui.course.table import Table, parse_toml
from mvflow_gui.course.task import Task
from mvflow_gui.course.texts import NO_TEXT, Text, read_text
from mvflow_gui.course.walks import SendTask, StuckTask
from mvflow_gui.errors import InputError, Progress, no_progress
from mvflow_gui.formats.decoding import decode, read_bytes
from mvflow_gui.formats.refusals import located
from mvflow_gui.i18n import _
from mvflow_gui.model.network import Network
from mvflow_gui.paths import RESOURCES

FOLDER = RESOURCES / "course"
_FORMAT, _VERSION = "mvlesson", 1
_MOST_LESSON_STEPS = 50

Start = Callable[[Picture, Text], Task]


class LessonStep(NamedTuple):
    """A few sentences, and something to do before going on."""

    text: Text
    request: Text
    conclusion: Text  # shown once the task is done
    start: Callable[[], Task]


class Lesson(NamedTuple):
    """One lesson of a course, as its file gives it."""

    file: Path
    title: Text
    steps: tuple[LessonStep, ...]

    @property
    def bundled(self) -> bool:
        return self.title.bundled


def _click(table: Table, picture: Picture) -> Start:
    texts = table.texts("click") or [""]
    with located("click"):
        return partial(ClickTask, wanted=[place_named(picture.network, text) for text in texts])


def _number(table: Table, picture: Picture) -> Start:
    return partial(NumberTask, number=table.number("number"))


def _cut(table: Table, picture: Picture) -> Start:
    return partial(CutTask, capacity=table.number("cut"))


def _send(table: Table, picture: Picture) -> Start:
    text = table.get("send", str)
    with located("send"):
        variety, rest = of_variety(picture.network, text)
        if rest == "stuck":
            return partial(StuckTask, variety=variety)
        chain = None if rest == "any" else chain_named(picture.flow, text)
    return partial(SendTask, variety=variety, chain=chain)


def _practise(table: Table, picture: Picture) -> Start:
    level = table.one_of("practise", picture.method.rules.levels)
    until = table.one_of("until", ("change", "end"), "change")
    return partial(PracticeTask, level=level, to_end=until == "end")


def _watch(table: Table, picture: Picture) -> Start:
    return partial(WatchTask, only_verdict=table.one_of("watch", ("run", "verdict")) == "verdict")


#: The reader of each kind of task, by the key that sets it.
_TASKS = {
    "click": _click,
    "number": _number,
    "send": _send,
    "cut": _cut,
    "practise": _practise,
    "watch": _watch,
}


def _read_step(table: Table, network: Network, bundled: bool) -> LessonStep:
    def text(key: str, required: bool = False) -> Text:
        return read_text(table, key, network, bundled) if required or key in table else NO_TEXT

    kinds = [key for key in _TASKS if key in table]
    if len(kinds) != 1:
        cause = _("a step needs exactly one of these keys: {keys}")
        raise InputError(cause.format(keys=", ".join(_TASKS)))
    picture = read_picture(table, network)
    start = partial(_TASKS[kinds[0]](table, picture), picture, text("hint"))
    step = LessonStep(text("text", True), text("ask", True), text("then"), start)
    table.refuse_other_keys()
    return step


def check_playable(step: LessonStep) -> None:
    """Do the step's task, so that no student meets one that cannot be done."""
    task = step.start()
    for _move in range(MOST_STEPS):
        task.frame()
        if task.done:
            return
        if (move := task.good_move()) is None:
            break
        task.act(move)
    raise InputError(_("the task cannot be done on this network and flow"))


def _read(file: Path, bundled: bool, progress: Progress) -> Lesson:
    table = parse_toml(decode(read_bytes(file)))
    table.one_of("format", [_FORMAT])
    if table.get("version", int) != _VERSION:
        raise InputError(_("this MVFlow reads lessons of version {known}").format(known=_VERSION))
    title, tables = read_text(table, "title", None, bundled), table.tables("step")
    if len(tables) > _MOST_LESSON_STEPS:
        cause = _("a lesson may have {limit} steps at most")
        raise InputError(cause.format(limit=_MOST_LESSON_STEPS))
    network, steps = read_network(table, file.parent), []
    table.refuse_other_keys()
    for number, each in enumerate(tables, 1):
        progress(number, len(tables))
        with located(_("step {number}").format(number=number)):
            own = read_network(each, file.parent) if "network" in each else network
            steps.append(_read_step(each, own, bundled))
            if not bundled:
                check_playable(steps[-1])
    return Lesson(file, title, tuple(steps))


def read_lesson(file: Path, progress: Progress = no_progress) -> Lesson:
    """A lecturer's lesson, with each task tried. Raises InputError."""
    try:
        return _read(file, False, progress)
    except InputError as error:
        error.file = str(file)
        raise


def bundled_lessons() -> list[Lesson]:
    """The course, in the order of its files' names."""
    return [_read(file, True, no_progress) for file in sorted(FOLDER.glob("*.mvlesson"))]
