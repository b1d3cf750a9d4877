"""Random networks in columns, drawn so that no two edges cross."""

from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

from mvflow_gui.exercises.dice import Dice
from mvflow_gui.exercises.request import Need, Request, Size
from mvflow_gui.model.network import Edge, Network, Node, Role, Variety

_VARIETY_NAMES = ("I", "II", "III", "IV")
#: The numbers of nodes in the columns between x and y.
_SHAPES = {
    Size.SMALL: ((2, 2, 2),),
    Size.MEDIUM: ((3, 2, 3), (2, 3, 3), (3, 3, 2)),
    Size.LARGE: ((3, 2, 3, 3), (3, 3, 2, 3), (3, 3, 3, 3)),
}
_ROW_GAP = 220
_ADMISSION = {2: 0.72, 3: 0.62, 4: 0.55}


def _columns(dice: Dice, request: Request) -> list[list[Node]]:
    shape = dice.pick(_SHAPES[request.size])
    # One variety without a floor is the textbook's network, which has only transit nodes.
    textbook = request.varieties == 1 and Need.FLOOR not in request.needs
    ends = {} if textbook else {0: ("x", Role.ORIGIN), len(shape) - 1: ("y", Role.DESTINATION)}
    gap = 210 + 20 * request.varieties  # a longer vector needs a longer edge
    middle = (max(shape) - 1) * _ROW_GAP / 2
    columns = [[Node("x", Role.SOURCE, at=(0.0, middle))]]
    counts = dict.fromkeys("xvy", 0)
    for index, height in enumerate(shape):
        letter, role = ends.get(index, ("v", Role.TRANSIT))
        column = []
        for row in range(height):
            counts[letter] += 1
            at = (float(gap * (index + 1)), middle + (row - (height - 1) / 2) * _ROW_GAP)
            column.append(Node(f"{letter}{counts[letter]}", role, at=at))
        columns.append(column)
    return [*columns, [Node("y", Role.SINK, at=(float(gap * (len(shape) + 1)), middle))]]


def _ladder(dice: Dice, left: list[Node], right: list[Node]) -> list[tuple[Node, Node]]:
    """Edges between two columns that touch every node. Both ends only move down, so none cross."""
    pairs, row, other = [(left[0], right[0])], 0, 0
    while (row, other) != (len(left) - 1, len(right) - 1):
        moves = [
            (row + down, other + across)
            for down, across in ((1, 0), (1, 0), (0, 1), (0, 1), (1, 1))
            if row + down < len(left) and other + across < len(right)
        ]
        if min(len(left), len(right)) > 1:  # a steep edge would crowd its neighbours' vectors
            slant = (len(left) - len(right)) / 2
            moves = [move for move in moves if abs(move[0] - move[1] - slant) <= 1]
        row, other = dice.pick(moves)
        pairs.append((left[row], right[other]))
    if len(left) == 1:
        return pairs
    # Scanned from the top, a ladder is filled without a regret, and no backward edge is ever used.
    return sorted(pairs, key=lambda pair: (left.index(pair[0]), -right.index(pair[1])))


def _capacity(dice: Dice, tail: str, head: str) -> Decimal:
    """Roomy at the ends, so that the bottlenecks are inside."""
    return Decimal(dice.between(5, 12) if tail == "x" or head == "y" else dice.between(2, 8))


def _admitting(dice: Dice, node: Node, names: tuple[str, ...]) -> Node:
    if len(names) == 1 or node.role in (Role.SOURCE, Role.SINK):
        return node
    chance = _ADMISSION[len(names)] + 0.12 * (node.role is Role.TRANSIT)
    admits = [name for name in names if dice.chance(chance)] or [dice.pick(names)]
    return replace(node, admits=frozenset(admits))


def draft(dice: Dice, request: Request) -> Network:
    columns = _columns(dice, request)
    pairs = []
    for left, right in pairwise(columns):
        if left[0].role is Role.TRANSIT:
            pairs += [
                (upper, lower) if dice.chance(0.5) else (lower, upper)
                for upper, lower in pairwise(left)
                if dice.chance(0.5)
            ]
        pairs += _ladder(dice, left, right)
    names = _VARIETY_NAMES[: request.varieties]
    network = Network(
        tuple(map(Variety, names)),
        tuple(_admitting(dice, node, names) for column in columns for node in column),
        tuple(Edge(u.name, v.name, _capacity(dice, u.name, v.name)) for u, v in pairs),
    )
    return _with_a_trap(dice, network) if Need.BACKWARD in request.needs else network


def _with_a_trap(dice: Dice, network: Network) -> Network:
    """Make it likely that the first chain takes the only way out of its neighbour.

    It runs x → u → w and fills both the edge into u and the edges out of w. Then a later chain
    reaches w from another node, and must send u's flow elsewhere.
    """
    pairs = network.edge_index
    u = network.nodes[1].name
    heads = [head for tail, head in pairs if tail == u and ("x", head) not in pairs]
    rivals = [tail for tail, head in pairs if head == heads[0] and tail != u]
    if len(heads) < 2 or not rivals:
        return network
    w, amount = heads[0], dice.between(3, 6)
    onward = [pair for pair in pairs if pair[0] == w]
    capacities = {("x", u): amount, (u, w): amount + dice.between(0, 2)}
    capacities |= dict.fromkeys(onward, -(-amount // len(onward)))
    involved = {u, *heads, *rivals, *(head for tail, head in pairs if tail in heads)}
    first = network.varieties[0].name
    nodes = (
        replace(node, admits=node.admits | {first})
        if node.admits and node.name in involved
        else node
        for node in network.nodes
    )
    edges = (
        replace(edge, capacity=Decimal(capacities[pair])) if pair in capacities else edge
        for pair, edge in zip(pairs, network.edges, strict=True)
    )
    return replace(network, nodes=tuple(nodes), edges=tuple(edges))


def varied(dice: Dice, network: Network) -> Network:
    """The network with other capacities on a few edges, or other varieties at a node."""
    nodes, edges = list(network.nodes), list(network.edges)
    if dice.chance(0.4):
        index = dice.between(1, len(nodes) - 2)
        nodes[index] = _admitting(dice, nodes[index], tuple(network.variety_index))
    for _change in range(dice.between(1, 3)):
        index = dice.between(0, len(edges) - 1)
        edge = edges[index]
        edges[index] = replace(edge, capacity=_capacity(dice, edge.tail, edge.head))
    return replace(network, nodes=tuple(nodes), edges=tuple(edges))
