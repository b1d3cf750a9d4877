"""Proofs by tolls, and their check in exact arithmetic.

A variety pays a toll on some capacities and ceilings, and gets a rebate on some floors. If every
route from x to y pays at least the *fare* and no loop pays less than 0, then in any feasible flow

    fare × total ≤ Σ toll × capacity + Σ toll × ceiling − Σ rebate × floor.

A fare of 1 bounds the total. With a fare of 0, a negative sum shows that no flow is feasible.
The check knows nothing of how a proof was found.
"""

from collections import Counter, deque
from collections.abc import Iterable, Iterator, Mapping
from fractions import Fraction
from math import lcm
from typing import NamedTuple

from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.limits import Kind, Limit
from mvflow_gui.solver.residual import backward_of, forward_of


class ProofTerm(NamedTuple):
    """A limit and its toll. The toll is positive, also where it is a floor's rebate."""

    limit: Limit
    toll: Fraction = Fraction(1)

    @property
    def price(self) -> Fraction:
        """What one unit pays to cross: negative for a rebate."""
        return self.limit.sign * self.toll


class Proof(NamedTuple):
    """Tolls that bound the total (`fare` 1), or show that no flow is feasible (`fare` 0)."""

    terms: tuple[ProofTerm, ...]
    fare: int

    @classmethod
    def plain(cls, limits: Iterable[Limit], fare: int) -> "Proof":
        """A toll of 1 on each limit."""
        return cls(tuple(map(ProofTerm, limits)), fare)

    @property
    def is_plain(self) -> bool:
        return all(term.toll == 1 for term in self.terms)

    @property
    def sum(self) -> Fraction:
        """In units."""
        return sum((term.price * term.limit.amount for term in self.terms), Fraction(0))

    def of_kind(self, *kinds: Kind) -> list[ProofTerm]:
        return [term for term in self.terms if term.limit.kind in kinds]

    def paid_by(self, variety: int) -> dict[int, list[ProofTerm]]:
        """By arc: the terms that the variety pays there."""
        paid: dict[int, list[ProofTerm]] = {}
        for term in self.terms:
            if term.limit.applies_to(variety):
                for arc in term.limit.arcs:
                    paid.setdefault(arc, []).append(term)
        return paid


def usable_arcs(graph: Graph, variety: int) -> Iterator[tuple[int, int, int]]:
    """(arc, tail vertex, head vertex) for each arc that a variety may use, the return arc last."""
    seen = graph.of_variety(variety)
    for arc, admitted in enumerate(seen.admitted):
        tail, head = seen.heads[backward_of(arc)], seen.heads[forward_of(arc)]
        if admitted and tail != head:
            yield arc, tail, head


def proves(graph: Graph, proof: Proof, value: int | None) -> bool:
    """Whether the proof shows that no flow exceeds `value` units or, for None, that none exists."""
    fare, below = (0, 0) if value is None else (1, value + 1)
    return (
        proof.fare == fare
        and proof.sum < below
        and all(term.toll > 0 for term in proof.terms)
        and all(variety_pays(graph, proof, variety) for variety in range(graph.variety_count))
    )


def variety_pays(graph: Graph, proof: Proof, variety: int) -> bool:
    """Whether each of the variety's routes pays at least the fare, and each loop at least 0."""
    scale = lcm(*(term.toll.denominator for term in proof.terms))
    # The return arc refunds the fare, so a route that pays too little closes a negative loop.
    prices = Counter({graph.return_arc: -proof.fare * scale})
    for arc, terms in proof.paid_by(variety).items():
        prices[arc] += int(scale * sum(term.price for term in terms))
    return not _has_negative_loop(graph, variety, prices)


def _has_negative_loop(graph: Graph, variety: int, prices: Mapping[int, int]) -> bool:
    """Bellman-Ford from every vertex at once."""
    size = len(graph.of_variety(variety).exits)
    leaving: list[list[tuple[int, int]]] = [[] for _ in range(size)]
    for arc, tail, head in usable_arcs(graph, variety):
        leaving[tail].append((head, prices.get(arc, 0)))
    # A walk without a repeated arc cannot collect more than every rebate.
    lowest = sum(price for price in prices.values() if price < 0)
    cheapest, queue = [0] * size, deque(range(size))
    while queue:
        tail = queue.popleft()
        for head, price in leaving[tail]:
            if cheapest[tail] + price < cheapest[head]:
                cheapest[head] = cheapest[tail] + price
                if cheapest[head] < lowest:
                    return True
                queue.append(head)
    return False
