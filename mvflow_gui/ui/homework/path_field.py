"""A field for a file or a folder, with a button that opens a file dialog."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.widgets import button, fill_row

#: Opens a file dialog over a widget, in a folder, and passes on the answer.
Ask = Callable[[QWidget, Path, Callable[[Path], object]], None]


class PathField(QWidget):
    """A path that is typed or browsed for. A relative one starts from `folder`."""

    def __init__(self, ask: Ask, folder: Path, path: Path | None = None) -> None:
        super().__init__()
        self._ask, self._folder = ask, folder
        self.edit, self.browse = QLineEdit(str(path or "")), button(_("Browse…"))
        self.browse.setAutoDefault(False)
        self.browse.clicked.connect(self._browse)
        fill_row(self, self.edit, self.browse, stretching=(self.edit,))
        self.setFocusProxy(self.edit)

    def path(self) -> Path | None:
        text = self.edit.text().strip().strip('"')  # Windows copies a path in quotes
        if text == "~" or text.startswith("~/"):
            return Path(text).expanduser()
        return self._folder / text if text else None

    def _browse(self) -> None:
        start = path.parent if (path := self.path()) else self._folder
        self._ask(self.window(), start, self._show)

    def _show(self, path: Path) -> None:
        self.edit.setText(str(path))
