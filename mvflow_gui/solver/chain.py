"""A chain or loop of one variety, and the amount that it carries."""

from enum import StrEnum
from typing import NamedTuple

from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.graph import Graph


class Purpose(StrEnum):
    FLOOR = "floor"
    AUGMENT = "augment"
    EXCHANGE = "exchange"


class Chain(NamedTuple):
    """A closed walk of the working graph. The return arc, where it is used, comes last."""

    variety: int
    halves: tuple[int, ...]
    amount: Amount
    purpose: Purpose
    floor: int | None = None  # the constraint whose floor it raises
    with_next: bool = False  # applied together with the next chain

    def gain(self, graph: Graph) -> int:
        """+1 for a chain from x to y, 0 for a loop, −1 for a loop that lowers the total."""
        return {2 * graph.return_arc: 1, 2 * graph.return_arc + 1: -1}.get(self.halves[-1], 0)

    def on_edges(self, graph: Graph) -> list[int]:
        """The halves that are edges of the network, in the order walked."""
        limit = 2 * graph.edge_count
        return [half for half in self.halves if half < limit]

    def nodes(self, graph: Graph) -> list[int]:
        """The nodes in the order walked: one more than `on_edges`."""
        halves = self.on_edges(graph)
        first = graph.ends[halves[0] >> 1][halves[0] & 1]
        return [first, *(graph.ends[half >> 1][1 - (half & 1)] for half in halves)]


def return_arc_last(graph: Graph, halves: tuple[int, ...]) -> tuple[int, ...]:
    for half in (2 * graph.return_arc, 2 * graph.return_arc + 1):
        if half in halves:
            after = halves.index(half) + 1
            return halves[after:] + halves[:after]
    return halves
