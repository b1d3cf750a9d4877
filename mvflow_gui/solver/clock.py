"""The time that a verdict may take, and the caller's way to cancel it."""

from time import monotonic

from mvflow_gui.errors import Cancelled, Progress
from mvflow_gui.solver.verdict import Doubt

_TICKS = 1000


class Clock:
    """A time limit that also reports progress and notices Cancel."""

    def __init__(self, seconds: float, progress: Progress | None = None) -> None:
        self._seconds = seconds
        self._begun = monotonic()
        self._progress = progress
        self.doubt: Doubt | None = None

    @property
    def left(self) -> float:
        return max(0.0, self._seconds - (monotonic() - self._begun))

    def running(self) -> bool:
        """Report progress. Once this is False, `doubt` says why."""
        if self.doubt is None and not self.left:
            self.doubt = Doubt.TIME_LIMIT
        if self.doubt is None and self._progress:
            try:
                self._progress(int(_TICKS * (monotonic() - self._begun) / self._seconds), _TICKS)
            except Cancelled:
                self.doubt = Doubt.CANCELLED
        return self.doubt is None
