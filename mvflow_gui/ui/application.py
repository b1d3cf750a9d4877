"""The QApplication, which is how macOS hands over the files that are opened in Finder."""

import sys
from pathlib import Path

from PySide6.QtCore import QEvent, QTimer, Signal
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication


class Application(QApplication):
    """Reports the files that the system asks it to open, those of one request together."""

    files_opened = Signal(list)

    def __init__(self) -> None:
        self._files: list[Path] = []
        # macOS sends the process's own arguments this way too, once, and those are dealt with.
        self._arguments = {Path(word).absolute() for word in sys.orig_argv}
        super().__init__(["mvflow", "-style", "Fusion"])

    def event(self, event: QEvent) -> bool:
        if not (isinstance(event, QFileOpenEvent) and event.file()):
            return super().event(event)
        if (file := Path(event.file()).absolute()) in self._arguments:
            self._arguments.remove(file)
        else:
            self._files.append(file)
            QTimer.singleShot(0, self, self._report)
        return True

    def _report(self) -> None:
        files, self._files = self._files, []
        if files:
            self.files_opened.emit(files)
