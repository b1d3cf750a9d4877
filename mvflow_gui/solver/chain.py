"""A chain or loop of one variety, and the amount that it carries."""

from enum import StrEnum
from typing import NamedTuple

from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import backward_of, forward_of


class Purpose(StrEnum):
    FLOOR = "floor"
    AUGMENT = "augment"
    EXCHANGE = "exchange"
    REPAIR = "repair"
    SAVE = "save"  # a negative loop


class Chain(NamedTuple):
    """A closed walk of the working graph. The return arc, where it is used, comes last."""

    variety: int
    residuals: tuple[int, ...]
    amount: Amount
    purpose: Purpose
    floor: int | None = None  # the constraint whose floor it raises
    with_next: bool = False  # applied together with the next chain

    def gain(self, graph: Graph) -> int:
        """+1 for a chain from x to y, 0 for a loop, −1 for a loop that lowers the total."""
        return {forward_of(graph.return_arc): 1, backward_of(graph.return_arc): -1}.get(
            self.residuals[-1], 0
        )

    def on_edges(self, graph: Graph) -> list[int]:
        """The residuals that are edges of the network, in the order walked."""
        limit = 2 * graph.edge_count
        return [residual for residual in self.residuals if residual < limit]

    def nodes(self, graph: Graph) -> list[int]:
        """The nodes in the order walked: one more than `on_edges`."""
        residuals = self.on_edges(graph)
        first = graph.tail_of(residuals[0])
        return [
            first,
            *(graph.head_of(residual) for residual in residuals),
        ]


def return_arc_last(graph: Graph, residuals: tuple[int, ...]) -> tuple[int, ...]:
    for residual in (forward_of(graph.return_arc), backward_of(graph.return_arc)):
        if residual in residuals:
            after = residuals.index(residual) + 1
            return residuals[after:] + residuals[:after]
    return residuals
