"""The commands that belong to no one mode."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING

from mvflow_gui.i18n import _
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.preferences import Preferences
from mvflow_gui.ui.top_bar import mode_names

if TYPE_CHECKING:
    from mvflow_gui.ui.window import MainWindow

_ZOOM_STEP = 1.25


def switch(preferences: Preferences, name: str, text: str, menu: Menu, group: str) -> Command:
    """A command that turns a preference on and off."""

    def is_on() -> bool:
        return bool(getattr(preferences.choices, name))

    return Command(
        name, text, lambda: preferences.set(name, not is_on()), menu, group=group, checked=is_on
    )


def one_of(
    preferences: Preferences, name: str, title: str, texts: dict[object, str], menu: Menu
) -> Iterator[Command]:
    """A submenu with a command for each value of a preference."""

    def is_chosen(value: object) -> bool:
        return bool(getattr(preferences.choices, name) == value)

    for value, text in texts.items():
        choose, chosen = partial(preferences.set, name, value), partial(is_chosen, value)
        yield Command(f"{name}_{value}", text, choose, menu, (), "settings", title, checked=chosen)


def leading_commands(window: "MainWindow") -> Iterator[Command]:
    yield Command(
        "undo", _("Undo"), window.undo, Menu.EDIT, ("Ctrl+Z",), "undo", "", window.can_undo
    )
    keys: tuple[str, ...] = ("Ctrl+Y", "Ctrl+Shift+Z")
    yield Command("redo", _("Redo"), window.redo, Menu.EDIT, keys, "undo", "", window.can_redo)

    def is_shown(index: int) -> bool:
        return window.mode_index == index

    for index, name in enumerate(mode_names()):
        show, keys = partial(window.show_mode_at, index), (f"Ctrl+{index + 1}",)
        yield Command(
            f"mode_{index}", name, show, Menu.VIEW, keys, "modes", checked=partial(is_shown, index)
        )
    for name, text, delta, key in (
        ("page_down", _("Step forward"), 1, "PgDown"),
        ("page_up", _("Step back"), -1, "PgUp"),
    ):
        yield Command(name, text, partial(window.step, delta), Menu.RUN, (key,), "steps")


def trailing_commands(window: "MainWindow") -> Iterator[Command]:
    stage, preferences = window.workspace.stage, window.workspace.preferences

    def zoom(factor: float | None) -> None:
        for canvas in stage.canvases():
            if factor:
                canvas.zoom_by(factor)
            else:
                canvas.fit()

    for name, text, factor, keys in (
        ("zoom_in", _("Zoom in"), _ZOOM_STEP, ("Ctrl++", "Ctrl+=")),
        ("zoom_out", _("Zoom out"), 1 / _ZOOM_STEP, ("Ctrl+-",)),
        ("fit", _("Fit to the window"), None, ("Ctrl+0",)),
    ):
        yield Command(name, text, partial(zoom, factor), Menu.VIEW, keys, "zoom")
    notations: dict[object, str] = {"pair": "(c, f)", "fraction": "f/c", "vector": "[c, (f)]"}
    yield from one_of(preferences, "notation", _("Notation for one variety"), notations, Menu.VIEW)
    system = _("As the system")
    themes: dict[object, str] = {
        "system": system,
        "light": _("Light"),
        "dark": _("Dark"),
        "contrast": _("High contrast"),
    }
    yield from one_of(preferences, "theme", _("Theme"), themes, Menu.VIEW)
    # Each language is named in itself, for those who cannot read the other.
    languages: dict[object, str] = {"system": system, "en": "English", "zh": "简体中文"}
    yield from one_of(preferences, "language", _("Language / 语言"), languages, Menu.VIEW)
    yield switch(preferences, "reduced_motion", _("Reduced motion"), Menu.VIEW, "settings")
    yield Command("quit", _("Quit"), window.close, Menu.FILE, ("Ctrl+Q",), "quit")

    def show_help(name: str) -> None:
        from mvflow_gui.ui import help_dialogs

        getattr(help_dialogs, name)(window)

    shortcuts, about = partial(show_help, "show_shortcuts"), partial(show_help, "show_about")
    yield Command("shortcuts", _("Keyboard shortcuts"), shortcuts, Menu.HELP, ("F1",))
    yield Command("about", _("About MVFlow"), about, Menu.HELP)
