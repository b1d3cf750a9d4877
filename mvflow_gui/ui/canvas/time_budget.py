"""How long the canvas may work before the interface has its turn again."""

from collections.abc import Iterator
from time import perf_counter

from mvflow_gui.figure.drawing import Drawing

# In seconds. The first slice counts from the change, since answering that has taken time too.
_FIRST_SLICE, _LATER_SLICE = 0.045, 0.02
_MOST_UNSLICED_PATHS = 48


def is_sliced(drawing: Drawing) -> bool:
    """Whether the drawing is large enough to be painted in time slices."""
    return len(drawing.geometry.paths) > _MOST_UNSLICED_PATHS


class TimeBudget:
    """The deadline of the present slice of painting."""

    def __init__(self) -> None:
        self._changed: float | None = None
        self._deadline = 0.0
        self._behind = False

    def note_change(self) -> None:
        """Note that the picture has changed. The first slice counts from here."""
        self._changed = self._changed or perf_counter()

    def begin_slice(self) -> None:
        if self._changed and not self._behind:
            self._deadline = self._changed + _FIRST_SLICE
        else:  # changes that keep coming do not starve the work
            self._deadline = perf_counter() + _LATER_SLICE
        self._changed, self._behind = None, False

    def finishes(self, work: Iterator[None], drawing: Drawing) -> bool:
        """Advance `work` until the deadline, at least once, and say whether it is done."""
        sliced = is_sliced(drawing)
        self._behind = any(sliced and perf_counter() > self._deadline for _piece in work)
        return not self._behind
