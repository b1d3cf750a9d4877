"""The events of a run. They state facts; the words come from `lesson`."""

from enum import StrEnum
from typing import NamedTuple

from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Reason
from mvflow_gui.solver.graph import Floor
from mvflow_gui.solver.options import Strategy
from mvflow_gui.solver.verdict import Verdict


class Begun(NamedTuple):
    """The initial flow, before any search."""

    value: int


class Search(NamedTuple):
    """A search starts. It looks for a way from the head of `entry` back to its tail.

    `entry` walks the return arc forward for a chain from x to y, and the floor's arc for a loop.
    """

    variety: int
    strategy: Strategy
    entry: int
    floor: Floor | None = None  # the floor that it is meant to raise
    path: tuple[int, ...] = ()  # the residuals that a script dictates, after `entry`


class Label(NamedTuple):
    """`vertex` gets (previous, ±variety, amount), by way of `residual`."""

    vertex: int
    previous: int | None  # None: the 0 in the label of x
    residual: int
    variety: int
    amount: Amount


class Refusal(NamedTuple):
    """`residual` has no room, so it does not label `vertex`."""

    vertex: int
    previous: int | None
    residual: int
    variety: int
    reason: Reason


class Narrowed(NamedTuple):
    """A floor's search has crossed the floor's arc, and keeps only the labels that led there."""

    kept: tuple[int, ...]  # vertices


class Traced(NamedTuple):
    chains: tuple[Chain, ...]  # several only where parts of an exchange go together


class Adjusted(NamedTuple):
    chains: tuple[Chain, ...]
    value: int


class FloorMet(NamedTuple):
    floor: Floor
    amount: int
    circling: bool  # met by flow that only circles


class Failed(NamedTuple):
    search: Search


class Fault(StrEnum):
    UNKNOWN_VARIETY = "unknown_variety"
    UNKNOWN_NODE = "unknown_node"
    NO_EDGE = "no_edge"
    NO_ROOM = "no_room"
    REPEATS_NODE = "repeats_node"
    WRONG_ENDS = "wrong_ends"
    FLOORS_FIRST = "floors_first"


class Rejected(NamedTuple):
    """A scripted chain is not valid. The rest of the script is dropped with it."""

    fault: Fault
    names: tuple[str, ...] = ()  # the variety, the node or the two nodes at fault
    variety: int | None = None
    residual: int | None = None  # for NO_ROOM
    position: int = 0  # in the script


class Outcome(StrEnum):
    NO_CHAIN_LEFT = "no_chain_left"
    FLOORS_MISSED = "floors_missed"
    UNLIMITED_CHAIN = "unlimited_chain"


class Exhausted(NamedTuple):
    """The labelling method stops here. That alone proves no maximum."""

    outcome: Outcome
    value: int


class Shortfall(NamedTuple):
    """A better flow exists, and the exchange that follows reaches it."""

    verdict: Verdict


class Ended(NamedTuple):
    verdict: Verdict


Step = (
    Begun
    | Search
    | Label
    | Refusal
    | Narrowed
    | Traced
    | Adjusted
    | FloorMet
    | Failed
    | Rejected
    | Exhausted
    | Shortfall
    | Ended
)
