"""The moment at which a window has been seen, and can take time over the rest."""

from PySide6.QtCore import QEvent, QObject, QTimer, Signal
from PySide6.QtWidgets import QWidget


class FirstPicture(QObject):
    shown = Signal()  # once; sooner if a key comes first, so that its shortcut can be made in time

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        # Not 0: the picture reaches the screen when the event loop rests.
        self._timer = QTimer(self, interval=1, singleShot=True)
        self._timer.timeout.connect(self._announce)
        window.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint and not self._timer.isActive():
            self._timer.start()
        elif event.type() == QEvent.Type.ShortcutOverride:
            self._announce()
        return False

    def _announce(self) -> None:
        self._timer.stop()
        self._window.removeEventFilter(self)
        self.shown.emit()
