"""How long the canvas may work before the interface has its turn again."""

from collections.abc import Iterator
from time import perf_counter

from mvflow_gui.figure.drawing import Drawing

# In seconds. The first slice counts from the change, since answering that has taken time too.
_FIRST_SLICE, _LATER_SLICE = 0.045, 0.02
_MOST_UNSLICED_PATHS = 48


def is_sliced(drawing: Drawing) -> bool:
    """A small network is always drawn at once."""
    return len(drawing.geometry.paths) > _MOST_UNSLICED_PATHS


class TimeBudget:
    def __init__(self) -> None:
        self._changed: float | None = None
        self._deadline = 0.0
        self._behind = False

    def note_change(self) -> None:
        self._changed = self._changed or perf_counter()

    def begin_slice(self) -> None:
        if self._changed and not self._behind:
            self._deadline = self._changed + _FIRST_SLICE
        else:  # changes that keep coming do not starve the work
            self._deadline = perf_counter() + _LATER_SLICE
        self._changed, self._behind = None, False

    def finishes(self, work: Iterator[None], drawing: Drawing) -> bool:
        """Do as much of the work as the slice has time for, and at least one piece."""
        sliced = is_sliced(drawing)
        self._behind = any(sliced and perf_counter() > self._deadline for _piece in work)
        return not self._behind
