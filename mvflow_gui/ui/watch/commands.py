"""The commands of Watch mode and of Present."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from mvflow_gui.figure.style import View
from mvflow_gui.i18n import _, pgettext
from mvflow_gui.methods import DEFAULT
from mvflow_gui.solver.verdict import Status
from mvflow_gui.ui.commands import Command, Menu, one_of, switch
from mvflow_gui.ui.method_choice import method_commands
from mvflow_gui.ui.watch.choices import ViewChoice, plain_strategy, view_names
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.watch.transport import SPEEDS

_TIME_LIMITS = (1.0, 3.0, 10.0, 30.0, 60.0, 300.0)


def watch_commands(mode: WatchMode) -> Iterator[Command]:
    """The commands of Watch itself. Each feature brings its own."""
    yield from _stepping(mode)
    yield from _strategies(mode)
    yield from _settings(mode)
    yield from _views(mode)
    yield from _presenting(mode)


def _stepping(mode: WatchMode) -> Iterator[Command]:
    stepper, method = mode.stepper, mode.workspace.method

    def ahead() -> bool:
        return mode.has_run() and (not stepper.at_end or mode.presenter.blanked)

    def behind() -> bool:
        return mode.has_run() and (stepper.position > 0 or mode.presenter.blanked)

    for name, text, run, keys, enabled in (
        ("forward", _("Next step"), partial(mode.step, 1), ("Right", "Down"), ahead),
        ("back", _("Previous step"), partial(mode.step, -1), ("Left", "Up"), behind),
        ("next_chain", _(method.next_segment), stepper.next_segment, ("Shift+Right",), ahead),
        (
            "previous_chain",
            _(method.previous_segment),
            stepper.previous_segment,
            ("Shift+Left",),
            behind,
        ),
        ("to_start", _("To the start"), stepper.to_start, ("Home",), behind),
        ("to_end", _("To the end"), stepper.to_end, ("End",), ahead),
        ("play", _("Play or pause"), stepper.toggle_play, ("Space",), mode.has_run),
    ):
        yield Command(name, text, run, Menu.RUN, keys, "stepping", enabled=enabled)


def _strategies(mode: WatchMode) -> Iterator[Command]:
    workspace, method, document = mode.workspace, mode.workspace.method, mode.workspace.document

    name_in_file = "" if method is DEFAULT else method.name

    def offered(strategy: str) -> bool:
        return mode.has_run() and strategy in method.strategies_for(workspace.network)

    def chosen(strategy: str) -> bool:
        return plain_strategy(method, workspace.network, workspace.options) == strategy

    yield from method_commands(Menu.RUN, document.network, method, workspace.choose_method)
    yield Command(
        "keep_method",
        keep_text := _("Open this file on this method"),
        lambda: document.edit(keep_text, replace(document.committed, method=name_in_file)),
        Menu.RUN,
        group="method",
        submenu=pgettext("to be used", "Method"),
        enabled=lambda: document.network.method != name_in_file,
    )
    for strategy, name in method.strategies.items():
        yield Command(
            f"strategy_{strategy}",
            _(name).capitalize(),
            partial(mode.choose_strategy, strategy),
            Menu.RUN,
            group="chains",
            submenu=_(method.strategy_title),
            enabled=partial(offered, strategy),
            checked=partial(chosen, strategy),
        )


def _settings(mode: WatchMode) -> Iterator[Command]:
    preferences = mode.workspace.preferences

    def unproved() -> bool:
        verdict = mode.stepper.timeline.verdict if mode.stepper.timeline else None
        return mode.has_run() and verdict is not None and verdict.status is Status.STOPPED

    refusals = switch(preferences, "show_refusals", _("Show refused edges"), Menu.RUN, "settings")
    yield refusals._replace(keys=("R",), enabled=mode.has_run)
    lean = _("Raise floors by only what they lack")
    yield switch(preferences, "lean_floors", lean, Menu.RUN, "settings")
    speeds: dict[object, str] = {speed: f"{speed:g}×" for speed in SPEEDS}
    yield from one_of(preferences, "speed", _("Speed"), speeds, Menu.RUN)
    limits: dict[object, str] = {
        limit: _("{seconds} s").format(seconds=f"{limit:g}") for limit in _TIME_LIMITS
    }
    yield from one_of(preferences, "time_limit", _("Exact solver's time limit"), limits, Menu.RUN)
    again = _("Check the result again")
    yield Command("judge", again, mode.stepper.judge_again, Menu.RUN, (), "settings", "", unproved)


def _views(mode: WatchMode) -> Iterator[Command]:
    workspace = mode.workspace

    def shown(choice: ViewChoice) -> bool:
        return (workspace.view_options.view, workspace.view_options.side_by_side) == choice

    def several() -> bool:
        varieties = workspace.document.network.varieties
        return mode.has_run() and (len(varieties) > 1 or mode.interaction is not None)

    def next_variety() -> None:
        count, focus = len(workspace.document.network.varieties), workspace.view_options.focus
        if not (mode.interaction and mode.interaction.next_variety()) and count > 1:
            mode.choose_focus(0 if focus is None else focus + 1 if focus + 1 < count else None)

    for number, (choice, name) in enumerate(
        view_names(workspace.method, workspace.document.network).items(), 1
    ):
        yield Command(
            "view_levels" if choice[0] is View.LEVELS else f"view_{number}",
            _(name).capitalize(),
            partial(mode.choose_view, choice),
            Menu.VIEW,
            (str(number),),
            "views",
            enabled=mode.has_run,
            checked=partial(shown, choice),
        )
    yield Command("focus", _("Next variety"), next_variety, Menu.VIEW, ("V",), "views", "", several)


def _presenting(mode: WatchMode) -> Iterator[Command]:
    presenter = mode.presenter

    def presenting() -> bool:
        return presenter.active

    def leavable() -> bool:
        return presenter.active or bool(mode.interaction or mode.second_run) or mode.stepper.waiting

    yield Command(
        "present", _("Present"), presenter.begin, Menu.VIEW, ("F5", "Shift+F5"), "present"
    )
    for name, text, run, keys, enabled in (
        ("blank", _("Blank the screen"), presenter.toggle_blank, ("B", "."), presenting),
        ("larger", _("Larger type"), partial(presenter.resize_text, 1), ("+", "="), presenting),
        ("smaller", _("Smaller type"), partial(presenter.resize_text, -1), ("-",), presenting),
        ("escape", _("Cancel, or leave Present"), mode.escape, ("Esc",), leavable),
    ):
        yield Command(name, text, run, Menu.VIEW, keys, "present", _("While presenting"), enabled)
