"""Files and cells that are dragged onto the window, or opened in Finder."""

from pathlib import Path

from PySide6.QtCore import QEvent, QMimeData, QObject, Qt, Signal
from PySide6.QtGui import QDropEvent
from PySide6.QtWidgets import QApplication, QWidget

from mvflow_gui.ui.application import Application

_DRAGS = (QEvent.Type.DragEnter, QEvent.Type.DragMove, QEvent.Type.Drop)


def local_files(data: QMimeData) -> list[Path]:
    return [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()]


def _can_open(data: QMimeData) -> bool:
    return bool(local_files(data)) if data.hasUrls() else data.hasText()


class Drops(QObject):
    """Makes a widget accept drops from other programs, and reports them."""

    files_dropped = Signal(list)
    text_dropped = Signal(str)

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        window.setAcceptDrops(True)
        window.installEventFilter(self)
        if isinstance(app := QApplication.instance(), Application):
            app.files_opened.connect(self.files_dropped)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() not in _DRAGS or not isinstance(event, QDropEvent):
            return False
        data = event.mimeData()
        # A drag that began in the window is some control's own.
        if event.source() or not _can_open(data):
            return False
        event.setDropAction(Qt.DropAction.CopyAction)  # after a move, the sender deletes its cells
        event.accept()
        if event.type() == QEvent.Type.Drop:
            if files := local_files(data):
                self.files_dropped.emit(files)
            else:
                self.text_dropped.emit(data.text())
        return True
