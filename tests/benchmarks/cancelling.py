"""The longest time for which a hard verdict would not notice Cancel.

python -m tests.benchmarks.cancelling [NODES VARIETIES SECONDS]
"""

import sys
from decimal import Decimal
from itertools import pairwise
from random import Random
from time import monotonic

from mvflow_gui.model.network import Edge, Network, Node, Role, Variety
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.judge import judge
from mvflow_gui.solver.outcome import Outcome


def crowded(size, varieties, seed=1):
    """Each variety goes between three pairs of nodes, and all compete for edges of capacity 1."""
    dice, names = Random(seed), [f"K{k + 1}" for k in range(varieties)]
    inner = [f"v{index + 1}" for index in range(size)]
    nodes = [Node("x", Role.SOURCE, at=(-400.0, 0.0)), Node("y", Role.SINK, at=(4000.0, 0.0))]
    nodes += [Node(v, at=(170.0 * (i % 20), 170.0 * (i // 20))) for i, v in enumerate(inner)]
    pairs = dict.fromkeys(tuple(dice.sample(inner, 2)) for _edge in range(3 * size))
    edges = [Edge(tail, head, Decimal(1)) for tail, head in pairs]
    for k, name in enumerate(names):
        origin, destination, only = f"x{k + 1}", f"y{k + 1}", frozenset([name])
        nodes += [Node(origin, Role.ORIGIN, only, (-200.0, 170.0 * k))]
        nodes += [Node(destination, Role.DESTINATION, only, (3800.0, 170.0 * k))]
        ends = [("x", origin), (destination, "y")]
        ends += [(origin, v) for v in dice.sample(inner, 3)]
        ends += [(v, destination) for v in dice.sample(inner, 3)]
        edges += [Edge(tail, head, Decimal(99)) for tail, head in ends]
    return Network(tuple(map(Variety, names)), tuple(nodes), tuple(edges))


def main(size=220, varieties=16, seconds=40):
    graph = Graph(crowded(size, varieties))
    flow, asked = Flow.initial(graph), [monotonic()]
    verdict = judge(
        flow, Outcome.NO_CHAIN_LEFT, None, seconds, lambda *_share: asked.append(monotonic())
    )
    asked.append(monotonic())
    wait, at = max((b - a, a - asked[0]) for a, b in pairwise(asked))
    print(f"{verdict.status} at {verdict.value}, in {asked[-1] - asked[0]:.1f} s")
    print(f"longest wait {wait:.2f} s, from {at:.1f} s")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
