"""The commands that belong to no one mode."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtGui import QAction

from mvflow_gui.i18n import _, language
from mvflow_gui.lesson.conventions import Notation
from mvflow_gui.ui.commands import Command, Menu, one_of, switch
from mvflow_gui.ui.help_dialogs import show_about, show_shortcuts
from mvflow_gui.ui.workspace import Workspace

_ZOOM_STEP = 1.25
_Role = QAction.MenuRole


def _notations() -> dict[object, str]:
    """The menu's text for each notation. Numbers stand for letters, since a menu has no italic."""
    labelled, for_one = _("{edge}, with labels {labels}"), _("{edge} for one variety")
    minus, signed = "(u, 3), (−u, 2)", "(+u, 3), (−u, 2)"
    texts = {
        Notation.PAIR: for_one.format(edge="(c, f)"),
        Notation.FRACTION: for_one.format(edge="f/c"),
        Notation.VECTOR: _("The paper's whole vector, always: [8, (3, 0, 2)]"),
        Notation.FLOWING: _("Only the varieties that flow: [8, I:3, III:2]"),
        Notation.PAIR_MINUS: labelled.format(edge="(c, f)", labels=minus),
        Notation.PAIR_SIGNED: labelled.format(edge="(c, f)", labels=signed),
        Notation.BRACKET: labelled.format(edge="c(f)", labels=minus),
        Notation.ARROWS: labelled.format(edge=_("Two arrows"), labels=signed),
        Notation.COST_FIRST: labelled.format(edge=_("Cost first: (b, c) f"), labels=minus),
        Notation.COST_SECOND: labelled.format(edge=_("Cost second: (c, b) f"), labels=minus),
    }
    return {notation.value: text for notation, text in texts.items()}


def window_commands(workspace: Workspace) -> Iterator[Command]:
    """Zooming, the settings of the View menu, Quit and Help."""
    window, preferences = workspace.window, workspace.preferences

    def zoom(factor: float | None) -> None:
        for canvas in workspace.canvas_area.canvases():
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
    yield from one_of(preferences, "notation", _("Notation"), _notations(), Menu.VIEW)
    if language() == "zh":
        # Not from the catalogue, whose terms follow this very choice.
        terms: dict[object, str] = {"paper": "增流链、边、割", "textbook": "增广链、弧、截集"}
        yield from one_of(preferences, "terms", _("Chinese terms"), terms, Menu.VIEW)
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
    yield Command(
        "quit", _("Quit"), window.close, Menu.FILE, ("Ctrl+Q",), "quit", role=_Role.QuitRole
    )

    shortcuts = partial(show_shortcuts, window, workspace.menus)
    yield Command("shortcuts", _("Keyboard shortcuts"), shortcuts, Menu.HELP, ("F1",))
    yield Command(
        "about", _("About MVFlow"), partial(show_about, window), Menu.HELP, role=_Role.AboutRole
    )
