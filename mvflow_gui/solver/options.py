"""The choices that a run leaves open."""

from enum import StrEnum
from typing import NamedTuple

from mvflow_gui.model.network import ScriptedChain

DEFAULT_TIME_LIMIT = 10.0


class Strategy(StrEnum):
    """The orders in which a search labels the nodes."""

    SCRIPT = "script"  # the file's script, if any, then breadth-first
    BREADTH = "breadth"
    DEPTH = "depth"
    WIDEST = "widest"
    NARROWEST = "narrowest"  # a heuristic for the worst choice


class Options(NamedTuple):
    """The choices for one run."""

    strategy: str = Strategy.SCRIPT  # or another of the method's; this one stands for its default
    lean_floors: bool = False  # a floor's chain carries only what the floor lacks
    variety_order: tuple[int, ...] = ()  # empty: as in the file
    opening: tuple[ScriptedChain, ...] = ()  # chains to play first, in place of the file's script
    method: str = ""  # its name; empty for the default
