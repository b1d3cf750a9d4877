"""The steps of push-relabel. Each is a round of its own."""

from typing import NamedTuple

from mvflow_gui.lesson.steps import CHANGE, MOVE, PLAIN, Pace
from mvflow_gui.lesson.text import Rich


class Raised(NamedTuple):
    """The source is put at its height, and every other vertex at 0."""

    height: int
    bound: int | None  # to which an unlimited edge at the source is filled, if there is one
    chain: None = None
    caption: Rich = ()
    pace: Pace = PLAIN


class Pushed(NamedTuple):
    """An amount is sent along one residual arc."""

    residual: int
    amount: int
    chain: None = None
    caption: Rich = ()  # the vertex's name, where this ends its turn
    pace: Pace = CHANGE


class Lifted(NamedTuple):
    """A vertex that cannot push gets a greater height."""

    vertex: int
    height: int
    chain: None = None
    caption: Rich = ()
    pace: Pace = MOVE


OwnStep = Raised | Pushed | Lifted
