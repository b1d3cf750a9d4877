"""Long work, off the interface thread."""

import threading
import time
from collections.abc import Callable
from typing import Any, ClassVar

from PySide6.QtCore import QObject, QTimer, Signal

from mvflow_gui.errors import Cancelled, Progress

_POLL_MS = 15
# In seconds. A thread that calls Qt without a break keeps winning the interpreter's lock back.
_WORK_BETWEEN_RESTS, _REST = 0.01, 0.0003


class Job(QObject):
    """Runs `work(progress)` on a thread of its own, starting at once.

    The work must touch no widget. A timer polls it, so every signal comes on the interface thread.
    The job deletes itself after `finished`.
    """

    progressed = Signal(int, int)
    succeeded = Signal(object)
    failed = Signal(object)  # an error of the `expected` kinds; any other is raised
    finished = Signal()  # last, also after a cancellation

    _running: ClassVar[dict[threading.Thread, threading.Event]] = {}

    def __init__(
        self,
        work: Callable[[Progress], Any],
        parent: QObject,
        expected: tuple[type[Exception], ...] = (),
    ) -> None:
        super().__init__(parent)
        self._expected = expected
        self._stop = stop = threading.Event()
        self._news: dict[str, Any] = {}
        news = self._news
        rested = time.perf_counter()

        def progress(done: int, total: int) -> None:
            nonlocal rested
            if stop.is_set():
                raise Cancelled
            news["progress"] = (done, total)
            if time.perf_counter() - rested > _WORK_BETWEEN_RESTS:
                time.sleep(_REST)
                rested = time.perf_counter()

        def run() -> None:
            try:
                news["result"] = work(progress)
            except Cancelled:
                pass
            except Exception as error:
                news["error"] = error
            finally:
                del Job._running[threading.current_thread()]

        self._thread = threading.Thread(target=run, daemon=True)
        Job._running[self._thread] = stop
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)
        self._timer.start()
        self._thread.start()

    def cancel(self) -> None:
        """Make the work's next `progress` call raise Cancelled. If it catches that, it succeeds."""
        self._stop.set()

    @classmethod
    def stop_all(cls) -> None:
        """Cancel every job and wait for it, so that the process can exit cleanly."""
        running = dict(cls._running)
        for stop in running.values():
            stop.set()
        for thread in running:
            thread.join()

    def _poll(self) -> None:
        if self._thread.is_alive():
            if "progress" in self._news:
                self.progressed.emit(*self._news.pop("progress"))
            return
        self._timer.stop()
        error = self._news.get("error")
        try:
            if "result" in self._news:
                self.succeeded.emit(self._news["result"])
            elif isinstance(error, self._expected):
                self.failed.emit(error)
            elif error:
                raise error
        finally:
            self.finished.emit()
            self.deleteLater()
