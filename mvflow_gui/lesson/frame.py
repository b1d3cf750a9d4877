"""Everything that one moment of a run shows."""

from collections.abc import Mapping
from typing import NamedTuple

from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.steps import Label, Search, Step


class Frame(NamedTuple):
    """Nothing in it is changed once it is made. Frames with the same flow may share its object.

    A verdict is drawn where `step` is a Shortfall or Ended, and a refused edge where a Refusal.
    """

    flow: Flow
    step: Step | None = None
    search: Search | None = None  # the search that the step belongs to
    labels: Mapping[int, Label] = {}  # by vertex, oldest first
    chains: tuple[Chain, ...] = ()  # lit
    pending: bool = False  # the lit chains are traced, and `flow` does not hold them yet
    chain_number: int = 0  # from 1: of the lit chain, or the one being looked for
