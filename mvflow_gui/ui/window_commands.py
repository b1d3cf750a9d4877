"""The commands that belong to no one mode."""

from collections.abc import Iterator
from functools import partial

from mvflow_gui.i18n import _
from mvflow_gui.ui.commands import Command, Menu, one_of, switch
from mvflow_gui.ui.help_dialogs import show_about, show_shortcuts
from mvflow_gui.ui.workspace import Workspace

_ZOOM_STEP = 1.25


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

    shortcuts = partial(show_shortcuts, window, workspace.menus)
    yield Command("shortcuts", _("Keyboard shortcuts"), shortcuts, Menu.HELP, ("F1",))
    yield Command("about", _("About MVFlow"), partial(show_about, window), Menu.HELP)
