"""Networks without positions, and a judge of layouts that shares no code with the layout."""

import random
from dataclasses import replace
from decimal import Decimal
from itertools import combinations, pairwise
from math import dist

from mvflow_gui.model.network import Edge, Network, Node, Role, Variety


def of_edges(pairs):
    """s is the source, and t the sink."""
    pairs = list(dict.fromkeys(map(tuple, pairs)))
    roles = {"s": Role.SOURCE, "t": Role.SINK}
    names = dict.fromkeys(name for pair in pairs for name in pair)
    nodes = tuple(Node(name, roles.get(name, Role.TRANSIT)) for name in names)
    return Network((Variety("I"),), nodes, tuple(Edge(*pair, Decimal(12)) for pair in pairs))


def unplaced(network):
    return replace(network, nodes=tuple(replace(node, at=None) for node in network.nodes))


def path(length):
    return of_edges(pairwise(["s", *map(str, range(length - 2)), "t"]))


def star(size):
    return of_edges(pair for n in map(str, range(size - 2)) for pair in (("s", n), (n, "t")))


def mesh(size):
    """A square grid, listed in no order."""
    side = round(size**0.5)
    rows = [["s", *(f"{r}.{c}" for c in range(side)), "t"] for r in range(side)]
    lines = [*rows, *list(zip(*rows, strict=True))[1:-1]]
    pairs = [pair for line in lines for pair in pairwise(line)]
    return of_edges(random.Random(1).sample(pairs, len(pairs)))


def tangle(size, seed=1):
    """About two edges a node, each leading a short way forward."""
    dice, reach = random.Random(seed), int(size**0.5) + 1
    names, pairs = ["s", *(f"v{n}" for n in range(1, size - 1)), "t"], []
    for n in range(size - 1):
        pairs.append((names[n], names[min(size - 1, n + dice.randint(1, reach))]))
        pairs.append((names[max(0, n + 1 - dice.randint(1, reach))], names[n + 1]))
    return of_edges(pairs)


def _segments(network):
    return {frozenset((network.node(e.tail).at, network.node(e.head).at)) for e in network.edges}


def _turn(a, b, c):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def crossings(network):
    return sum(
        _turn(a, b, c) * _turn(a, b, d) < 0 and _turn(c, d, a) * _turn(c, d, b) < 0
        for (a, b), (c, d) in combinations(_segments(network), 2)
    )


def edges_through_nodes(network):
    return sum(
        abs(_turn(a, b, node.at)) < 32 * dist(a, b)
        and max(dist(a, node.at), dist(b, node.at)) < dist(a, b)
        for a, b in _segments(network)
        for node in network.nodes
        if node.at not in (a, b)
    )
