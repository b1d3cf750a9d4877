"""The Practise menu."""

from collections.abc import Callable, Iterator
from functools import partial

from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.moves import Clear
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.method_choice import method_commands
from mvflow_gui.ui.practice import next_exercise
from mvflow_gui.ui.practice.mode import PractiseMode


def practice_commands(mode: PractiseMode) -> Iterator[Command]:
    """The entries of the Practise menu."""

    def asking() -> bool:
        return mode.asking

    def may_finish() -> bool:
        form = mode.session.form if mode.active and mode.session else None
        return form is not None and form.may_finish

    def may_clear() -> bool:
        form = mode.session.form if mode.active and mode.session else None
        return form is not None and any(b.press is Clear and b.enabled for b in form.other_buttons)

    def has_moves() -> bool:
        return mode.has_moves

    def may_choose(otherwise: Callable[[], bool] = lambda: True) -> bool:
        return not mode.assigned and otherwise()

    def is_level(level: str) -> bool:
        return mode.level == level

    command = partial(Command, menu=Menu.PRACTISE)
    yield command("exercise", _("New exercise…"), mode.new_exercise, keys=("Ctrl+Shift+E",))
    yield command(
        "next_exercise",
        _("Next exercise"),
        partial(next_exercise.begin, mode),
        keys=("F9",),
        enabled=lambda: next_exercise.offer(mode) is not None,
    )
    yield command("start_again", _("Start again"), mode.start_again)
    network, rules = mode.workspace.document.network, mode.method.rules
    for choice in method_commands(Menu.PRACTISE, network, mode.method, mode.choose_method):
        yield choice._replace(enabled=partial(may_choose, choice.enabled))
    for level, text in rules.levels.items():
        run, checked = partial(mode.start_again, level), partial(is_level, level)
        yield command(
            f"level_{level}", _(text), run, group="level", checked=checked, enabled=may_choose
        )
    for name, text, act, key, enabled in (
        ("hint", _("Hint"), mode.hint, "F3", asking),
        ("do_step", _("Do this step for me"), partial(mode.act, None), "F4", asking),
        ("clear_search", _("Clear this search"), partial(mode.act, Clear()), "Shift+F6", may_clear),
        ("finish", _(rules.finish_text), mode.finish, "F6", may_finish),
    ):
        yield command(name, text, act, keys=(key,), group="moves", enabled=enabled)
    yield command("replay", _("Replay the attempt"), mode.replay, group="file", enabled=has_moves)
    yield command(
        "save_attempt", _("Save the attempt…"), mode.save, group="file", enabled=has_moves
    )
