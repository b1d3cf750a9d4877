"""Unexpected exceptions: logged, and told calmly, while the window goes on."""

import sys
import threading
import time
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QDialog, QWidget

from mvflow_gui.ui.safety.failure_dialog import FailureDialog
from mvflow_gui.ui.safety.log import describe, write_to_log

_QUIET_SECONDS = 30


def _place_of(error: BaseException) -> tuple[object, ...]:
    trace = error.__traceback__
    while trace and trace.tb_next:
        trace = trace.tb_next
    return (type(error), trace and trace.tb_frame.f_code, trace and trace.tb_lineno)


class FailureHandler(QObject):
    """Logs and shows uncaught exceptions. One that repeats is shown ever more rarely."""

    reported = Signal()  # the user has been told of a failure
    _failed = Signal(str, object)  # the details, and the log that holds them

    def __init__(self, window: QWidget) -> None:
        super().__init__(window)
        self._window = window
        self._dialog: QDialog | None = None
        self._reports: dict[tuple[object, ...], tuple[int, float]] = {}  # how often, and when last
        self._dismissed = float("-inf")
        # Queued: the failure may be on another thread, or in the middle of painting.
        self._failed.connect(self._show_dialog, Qt.ConnectionType.QueuedConnection)

    def handle(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        place, now = _place_of(error), time.monotonic()
        times, last = self._reports.get(place, (0, now))
        if times and now - max(last, self._dismissed) < _QUIET_SECONDS * 4 ** (times - 1):
            return
        self._reports[place] = (times + 1, now)
        sys.__excepthook__(kind, error, trace)

        details = describe(error)
        self._failed.emit(details, write_to_log(details))

    def handle_in_thread(self, failure: threading.ExceptHookArgs) -> None:
        if failure.exc_value:
            self.handle(failure.exc_type, failure.exc_value, failure.exc_traceback)

    def _show_dialog(self, details: str, log: Path | None) -> None:
        if self._dialog or not self._window.isVisible():
            return

        self._dialog = FailureDialog(self._window, details, log)
        self._dialog.finished.connect(self._on_dismissed)
        self._dialog.open()
        self.reported.emit()

    def _on_dismissed(self) -> None:
        self._dialog, self._dismissed = None, time.monotonic()


def install_exception_handler(window: QWidget) -> FailureHandler:
    """Send every thread's uncaught exceptions to a new handler, with dialogs on `window`."""
    handler = FailureHandler(window)
    sys.excepthook = handler.handle
    threading.excepthook = handler.handle_in_thread
    return handler
