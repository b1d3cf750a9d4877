"""The moves that all methods share. A method adds its own, as frozen dataclasses."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Move:
    """Something that a student does. Nodes, edges and varieties are indices; None is ∞."""


@dataclass(frozen=True)
class Clear(Move):
    """Give up the search in hand. It is not counted as a step."""


@dataclass(frozen=True)
class Finish(Move):
    """Claim that the method has ended."""


@dataclass(frozen=True)
class MarkCut(Move):
    """The student's cut, given by the nodes on the source's side."""

    side: frozenset[int]


@dataclass(frozen=True)
class AskHint(Move):
    """The student's request for the next hint."""


@dataclass(frozen=True)
class Undo(Move):
    """The student takes back the last move."""


#: By their names in an attempt's file.
SHARED_MOVES: dict[str, type[Move]] = {
    "clear": Clear,
    "finish": Finish,
    "cut": MarkCut,
    "hint": AskHint,
    "undo": Undo,
}
