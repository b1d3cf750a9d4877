"""Seeded networks for benchmarks and property tests."""

from decimal import Decimal
from itertools import product
from math import isqrt
from random import Random

from mvflow_gui.model.network import Constraint, Edge, Network, Node, NodeRef, Role, Variety

PITCH = 170.0
ONE_VARIETY = (Variety("I"),)


def grid(side=32):
    """Neighbours are joined both ways; x feeds the left column, and the right one feeds y."""
    dice, cells = Random(1), list(product(range(side), repeat=2))
    middle = PITCH * (side - 1) / 2
    nodes = [Node("x", Role.SOURCE, at=(-3 * PITCH, middle))]
    nodes += [Node(f"v{side * r + c}", at=(PITCH * c, PITCH * r)) for r, c in cells]
    nodes += [Node("y", Role.SINK, at=(PITCH * (side + 2), middle))]
    edges = [Edge("x", f"v{side * row}", Decimal(10_000)) for row in range(side)]
    for (r, c), (down, across) in product(cells, ((0, 1), (1, 0), (0, -1), (-1, 0))):
        if 0 <= r + down < side and 0 <= c + across < side:
            head = f"v{side * (r + down) + c + across}"
            edges.append(Edge(f"v{side * r + c}", head, Decimal(dice.randint(1, 1000))))
    edges += [Edge(f"v{side * row + side - 1}", "y", Decimal(10_000)) for row in range(side)]
    return Network(ONE_VARIETY, tuple(nodes), tuple(edges))


def nested_diamonds(levels):
    """Depth-first search needs 2^levels chains here. Three levels are the gallery's zigzag."""
    nodes = [Node("x", Role.SOURCE, at=(-PITCH * levels, 0.0))]
    edges = [Edge("a1", "b1", Decimal(1))]
    for level in range(1, levels + 1):
        reach = PITCH * (level + 1) / 2
        at = (0.0, reach) if level % 2 else (reach, 0.0)
        nodes += [Node(f"a{level}", at=(-at[0], -at[1])), Node(f"b{level}", at=at)]
        first, second = ("x", "y") if level == levels else (f"a{level + 1}", f"b{level + 1}")
        inner, capacity = (f"a{level}", f"b{level}"), Decimal(2 ** (level - 1))
        edges += [Edge(first, name, capacity) for name in inner]
        edges += [Edge(name, second, capacity) for name in inner]
    nodes.append(Node("y", Role.SINK, at=(PITCH * levels, PITCH)))
    return Network(ONE_VARIETY, tuple(nodes), tuple(edges))


def random_network(size, varieties, seed, constraints=0):
    """Like the paper's: each origin sends one variety, and each destination takes one.

    Every transit node has edges from two of those before it, and admits each
    variety with a chance of 0.8. The constraints are floors and ceilings on origins and
    destinations in turn.
    """
    dice = Random(seed)
    names = [f"K{k + 1}" for k in range(varieties)]
    origins = [(f"x{k + 1}", Role.ORIGIN, [name]) for k, name in enumerate(names)]
    destinations = [(f"y{k + 1}", Role.DESTINATION, [name]) for k, name in enumerate(names)]
    transit = [
        (f"v{index + 1}", Role.TRANSIT, [name for name in names if dice.random() < 0.8])
        for index in range(size - 2 - 2 * varieties)
    ]
    inner = [name for name, _role, _admits in transit]
    rows = max(varieties, isqrt(len(inner)))
    columns = [origins, *(transit[i : i + rows] for i in range(0, len(inner), rows)), destinations]
    nodes = [Node("x", Role.SOURCE, at=(-300.0, 0.0))]
    for across, column in enumerate(columns):
        for down, (name, role, admits) in enumerate(column):
            at = (300.0 * across + 40 * (down % 2), 240.0 * down + 50 * (across % 2))
            nodes.append(Node(name, role, frozenset(admits), at))
    nodes.append(Node("y", Role.SINK, at=(300.0 * len(columns), 0.0)))

    def some(choices):
        return dice.sample(choices, min(2, len(choices)))

    pairs = [(origin[0], head) for origin in origins for head in some(inner[: 2 * rows])]
    for index, name in enumerate(inner):
        pairs += [(tail, name) for tail in some(inner[max(0, index - 2 * rows) : index])]
    pairs += [(tail, end[0]) for end in destinations for tail in some(inner[-2 * rows :])]
    edges = [Edge("x", origin[0], Decimal(dice.randint(8, 20))) for origin in origins]
    edges += [Edge(tail, head, Decimal(dice.randint(1, 10))) for tail, head in pairs]
    edges += [Edge(end[0], "y", Decimal(dice.randint(8, 20))) for end in destinations]

    bounds = []
    for index in range(constraints):
        name, _role, (variety,) = dice.choice(origins + destinations)
        amounts = (
            (None, Decimal(dice.randint(4, 9)))
            if index % 2
            else (Decimal(dice.randint(1, 4)), None)
        )
        bounds.append(Constraint(NodeRef(name), variety, *amounts))
    return Network(tuple(map(Variety, names)), tuple(nodes), tuple(edges), tuple(bounds))
