"""Costs for an exercise, chosen so that both methods with costs have something to teach."""

from dataclasses import replace
from decimal import Decimal

from mvflow_gui.exercises.dice import Dice
from mvflow_gui.methods import METHODS
from mvflow_gui.model.network import Network
from mvflow_gui.solver.chain import Chain, Purpose
from mvflow_gui.solver.costs import length_of
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.residual import is_backward

_TRIES = 40
_DEAREST = 9
_GRAVE = 3  # the weight of a missing lesson; a blemish weighs 1
_MOST_CHAINS, _MOST_LOOPS = 5, 3  # and one chain more for each variety


def _chains(graph: Graph, method: str) -> list[Chain]:
    run = METHODS[method].start(graph, Options())
    return [found.chain for found in run.rounds() if found.chain]


def _flaws(network: Network) -> int:
    """The shortest chains should be few, of unlike lengths, and one should take flow back."""
    graph = Graph(network)
    chains = _chains(graph, "cheapest")
    shortest = [chain for chain in chains if chain.purpose is Purpose.AUGMENT]
    lengths = {length_of(graph, chain.variety, chain.residuals) for chain in shortest}
    loops = sum(chain.purpose is Purpose.SAVE for chain in _chains(graph, "cycles"))
    return (
        _GRAVE * all(not is_backward(way) for chain in chains for way in chain.residuals)
        + 2 * _GRAVE * (not loops)
        + max(0, loops - _MOST_LOOPS)
        + max(0, len(chains) - _MOST_CHAINS - graph.variety_count)
        + len(shortest)
        - len(lengths)
    )


def with_costs(dice: Dice, network: Network, strict: bool) -> Network | None:
    """The network with a cost from 1 to 9 on each edge. It opens on the method `cheapest`.

    If `strict`, None where no costs were found that need a backward edge and a negative loop.
    """
    tried = []
    for _try in range(_TRIES):
        edges = (replace(e, cost=Decimal(dice.between(1, _DEAREST))) for e in network.edges)
        costed = replace(network, edges=tuple(edges), method="cheapest")
        if not (flaws := _flaws(costed)):
            return costed
        tried.append((flaws, costed))
    flaws, costed = min(tried, key=lambda each: each[0])
    return None if strict and flaws >= _GRAVE else costed
