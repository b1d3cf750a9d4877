"""The capacities, ceilings and floors of a working graph, each as one inequality.

The exact model, the proofs, the sensitivity table and the written program all take them from here.
"""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph


class Kind(StrEnum):
    """What sets a limit."""

    CAPACITY = "capacity"
    CEILING = "ceiling"
    FLOOR = "floor"


class Limit(NamedTuple):
    """The flow on `arcs` is at most `amount` units or, for a floor, at least that."""

    kind: Kind
    arcs: tuple[int, ...]  # the first stands for it in words and pictures
    amount: int
    variety: int | None = None  # None: all varieties together
    constraint: int | None = None  # None: a capacity

    @property
    def arc(self) -> int:
        return self.arcs[0]

    @property
    def sign(self) -> int:
        """−1 for a floor, else +1."""
        return -1 if self.kind is Kind.FLOOR else 1

    def applies_to(self, variety: int) -> bool:
        return self.variety in (None, variety)

    def slack(self, flow: Flow) -> int:
        """How far the flow is inside the limit; negative where it is outside."""
        carried = flow.load if self.variety is None else flow.amounts[self.variety]
        return self.sign * (self.amount - sum(carried[arc] for arc in self.arcs))


def capacity_of(graph: Graph, arc: int) -> Limit | None:
    """The capacity that an arc's flow counts against. None where it is unlimited."""
    if graph.capacity[arc] == INFINITY:
        return None
    return Limit(Kind.CAPACITY, graph.arcs_of_edge(arc), int(graph.capacity[arc]))


def ceiling_of(graph: Graph, variety: int, arc: int) -> Limit | None:
    """The tightest ceiling of a variety on an arc."""
    bound = graph.ceilings[variety].get(arc)
    return bound and Limit(Kind.CEILING, (arc,), bound.amount, variety, bound.constraint)


def floor_of(graph: Graph, variety: int, arc: int) -> Limit | None:
    """The tightest floor of a variety on an arc, if it is above zero."""
    bound = graph.floors[variety].get(arc)
    if bound is None or not bound.amount:
        return None
    return Limit(Kind.FLOOR, (arc,), bound.amount, variety, bound.constraint)


def capacities(graph: Graph) -> list[Limit]:
    """The capacity of each limited edge, once, in file order."""
    found = (capacity_of(graph, arc) for arc in range(graph.edge_count))
    return list(dict.fromkeys(filter(None, found)))


def all_limits(graph: Graph) -> Iterator[Limit]:
    """The capacities, then each variety's tightest ceilings and floors."""
    yield from capacities(graph)
    for variety in range(graph.variety_count):
        yield from filter(None, (ceiling_of(graph, variety, a) for a in graph.ceilings[variety]))
        yield from filter(None, (floor_of(graph, variety, a) for a in graph.floors[variety]))
