"""The Practise menu."""

from collections.abc import Iterator
from functools import partial

from mvflow_gui.i18n import N_, _
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.practice.mode import PractiseMode

LEVELS = {
    "predict": N_("Predict: say what comes next"),
    "chains": N_("Chains: click them out"),
    "labels": N_("Labels: write every one"),
}


def practice_commands(mode: PractiseMode) -> Iterator[Command]:
    """The entries of the Practise menu."""

    def asking() -> bool:
        return mode.asking

    def searching() -> bool:
        return mode.asking and mode.session is not None and mode.session.searching

    def has_moves() -> bool:
        return mode.has_moves

    def is_level(level: str) -> bool:
        return mode.level == level

    command = partial(Command, menu=Menu.PRACTISE)
    yield command("exercise", _("New exercise…"), mode.new_exercise, keys=("Ctrl+Shift+E",))
    yield command("start_again", _("Start again"), mode.start_again)
    for level, text in LEVELS.items():
        run, checked = partial(mode.start_again, level), partial(is_level, level)
        yield command(f"level_{level}", _(text), run, group="level", checked=checked)
    for name, text, act, key, enabled in (
        ("hint", _("Hint"), mode.hint, "F3", asking),
        ("do_step", _("Do this step for me"), partial(mode.act, None), "F4", asking),
        ("finish", _("No chain is left"), mode.finish, "F6", searching),
    ):
        yield command(name, text, act, keys=(key,), group="moves", enabled=enabled)
    yield command("replay", _("Replay the attempt"), mode.replay, group="file", enabled=has_moves)
    yield command(
        "save_attempt", _("Save the attempt…"), mode.save, group="file", enabled=has_moves
    )
