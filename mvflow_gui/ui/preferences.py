"""Settings that are remembered from one start to the next."""

import os
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, QSettings, QStandardPaths, Signal

from mvflow_gui.lesson.conventions import Notation
from mvflow_gui.solver.options import DEFAULT_TIME_LIMIT
from mvflow_gui.terms import TERMS


def home_folder() -> Path:
    """The folder of the settings, the error log and the recovery copies."""
    if chosen := os.environ.get("MVFLOW_HOME"):
        return Path(chosen)
    data = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)
    return Path(data) / "MVFlow"


class Choices(NamedTuple):
    """The user's preferences, with their defaults. A field's name is its key in the file."""

    language: str = "system"
    theme: str = "system"
    notation: str = "pair"
    terms: str = "paper"
    level: str = "predict"
    reduced_motion: bool = False
    show_refusals: bool = True
    lean_floors: bool = False
    snap: bool = True
    speed: float = 1.0
    time_limit: float = DEFAULT_TIME_LIMIT
    present_scale: float = 1.0
    explain_pointed: bool = True
    show_key: bool = False


_ALLOWED = {
    "language": ("system", "en", "zh"),
    "theme": ("system", "light", "dark", "contrast"),
    "level": ("predict", "chains", "labels"),
    "notation": tuple(Notation),
    "terms": TERMS,
}
RANGES = {"speed": (0.25, 8.0), "time_limit": (0.1, 3600.0), "present_scale": (0.6, 2.5)}


class Preferences(QObject):
    """Holds the `choices`, and writes each change to the settings file."""

    changed = Signal(str)  # the name of the choice

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        #: Also holds what is not a choice: the window's layout, recent files.
        self.store = QSettings(
            str(home_folder() / "settings.ini"), QSettings.Format.IniFormat, self
        )
        self.choices = Choices(*map(self._stored, Choices._fields, Choices()))

    def _stored(self, name: str, default: Any) -> Any:
        """One stored choice, or its default if the file holds nothing valid for it."""
        text = str(self.store.value(name, default)).lower()
        if isinstance(default, bool):
            return {"true": True, "false": False}.get(text, default)
        if name in _ALLOWED:
            return text if text in _ALLOWED[name] else default
        try:
            least, most = RANGES[name]
            return float(text) if least <= float(text) <= most else default
        except ValueError:
            return default

    def assume(self, name: str, value: Any) -> None:
        """Use a value without remembering or announcing it."""
        self.choices = self.choices._replace(**{name: value})

    def set(self, name: str, value: Any) -> None:
        """Change a choice, remember it, and send `changed`."""
        if getattr(self.choices, name) != value:
            self.assume(name, value)
            self.store.setValue(name, value)
            self.changed.emit(name)
