"""The errors that users are meant to read, and the way to stop long work."""

from collections.abc import Callable

from mvflow_gui.i18n import _

#: Told (done, total) during long work; the total is 0 where unknown. It may raise Cancelled.
Progress = Callable[[int, int], None]


def no_progress(_done: int, _total: int) -> None:
    """The Progress of work that nobody follows: it does nothing."""


class InputError(ValueError):
    """Bad input. The message names the file and the place, where known, and the cause."""

    def __init__(self, cause: str, place: str = "", file: str = "") -> None:
        super().__init__(cause)
        self.cause = cause
        self.place = place
        self.file = file

    def __str__(self) -> str:
        return _(": ").join(part for part in (self.file, self.place, self.cause) if part)


class Cancelled(Exception):
    """Raised by a progress callback to stop long work."""
