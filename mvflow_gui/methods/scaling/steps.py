"""The steps that scaling adds to those of labelling."""

from typing import NamedTuple

from mvflow_gui.lesson.steps import PHASE, REFUSAL, Pace
from mvflow_gui.lesson.text import Rich


class PhaseBegun(NamedTuple):
    """From now on, only room of at least `delta` is used."""

    number: int
    delta: int
    chain: None = None
    caption: Rich = ()
    pace: Pace = PHASE


class TooNarrow(NamedTuple):
    """A residual arc has room, but less than Δ, so it gives no label."""

    residual: int
    pace: Pace = REFUSAL


class PhaseEnded(NamedTuple):
    """No chain has room of Δ. The room out of the labelled vertices bounds what is left."""

    number: int
    delta: int
    leaving: tuple[tuple[int, int], ...]  # each residual arc with its room
    pace: Pace = PHASE

    @property
    def bound(self) -> int:
        return sum(room for _residual, room in self.leaving)
