"""Work on the interface thread that is done a slice at a time, between the user's events."""

from collections import deque
from collections.abc import Callable
from functools import cache
from weakref import WeakMethod

from PySide6.QtCore import QCoreApplication, QObject, QTimer
from shiboken6 import isValid

_waiting: deque["IdleTask"] = deque()


class IdleTask(QObject):
    """Calls the method `work` repeatedly on the interface thread, between `start` and `stop`.

    It is for long work that must touch widgets, or the timeline that they read; each call does a
    few milliseconds of it. Tasks take turns, one to each round of the event loop, so that their
    slices never add up. A task that raises is stopped.
    """

    def __init__(self, work: Callable[[], object], parent: QObject) -> None:
        super().__init__(parent)
        # Weak, or a deleted canvas would keep its scene and pixmaps until a full collection.
        self._work = WeakMethod(work)

    @property
    def started(self) -> bool:
        return self in _waiting

    def start(self) -> None:
        if not self.started:
            _waiting.append(self)
            _timer().start()

    def stop(self) -> None:
        if self.started:
            _waiting.remove(self)


@cache
def _timer() -> QTimer:
    timer = QTimer(QCoreApplication.instance(), interval=0)
    timer.timeout.connect(_do_next)
    return timer


def _do_next() -> None:
    if not _waiting:
        _timer().stop()
    elif isValid(task := _waiting.popleft()):  # or its owner is gone
        _waiting.append(task)
        try:
            if work := task._work():
                work()
        except BaseException:
            task.stop()  # it would only fail again
            raise
