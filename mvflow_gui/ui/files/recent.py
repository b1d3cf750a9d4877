"""The recent files and the last work, which every window shares."""

import os
from pathlib import Path

from PySide6.QtCore import QObject, QSettings, QStandardPaths, Signal

MOST_RECENT = 10


def remembered_folder(store: QSettings, key: str) -> Path | None:
    """The folder that the settings hold under this key, if it can still be reached."""
    folder = Path(str(store.value(key, "")))
    return folder if folder.is_absolute() and os.path.isdir(folder) else None


class Recent(QObject):
    """The list of recent files and the last work, as the settings file holds them."""

    changed = Signal()

    def __init__(self, store: QSettings, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._store = store

    def paths(self) -> list[Path]:
        stored = self._store.value("files/recent")
        # The settings file gives a list of one as a plain text.
        names = stored if isinstance(stored, list) else [stored]
        return [Path(name) for name in names if name and isinstance(name, str)]

    def add(self, path: Path) -> None:
        self._store.sync()  # another window may have added its own
        self._set([path, *(other for other in self.paths() if other != path)])

    def clear(self) -> None:
        self._set([])

    def _set(self, paths: list[Path]) -> None:
        self._store.setValue("files/recent", [str(path) for path in paths[:MOST_RECENT]])
        self._store.sync()
        self.changed.emit()

    def folder(self) -> Path:
        """Where a file dialog begins."""
        documents = QStandardPaths.writableLocation(
            QStandardPaths.StandardLocation.DocumentsLocation
        )
        folders = (*(path.parent for path in self.paths()[:1]), Path(documents))
        return next((folder for folder in folders if os.path.isdir(folder)), Path.home())

    @property
    def last_work(self) -> str:
        """A file's path or an example's name."""
        return str(self._store.value("files/last", ""))

    @last_work.setter
    def last_work(self, work: str) -> None:
        self._store.setValue("files/last", work)
