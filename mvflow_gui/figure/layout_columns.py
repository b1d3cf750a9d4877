"""The first step of a layout: each node's column. Nodes are numbers here."""

from collections.abc import Iterable, Sequence

from mvflow_gui.model.network import Network, Role

Neighbours = Sequence[Sequence[int]]


class Skeleton:
    """A network's shape. Transit nodes without edges are `loose`, and left aside."""

    def __init__(self, network: Network) -> None:
        touched = {end for edge in network.edges for end in (edge.tail, edge.head)}
        nodes = [n for n in network.nodes if n.name in touched or n.role is not Role.TRANSIT]
        self.names, self.roles = [n.name for n in nodes], [n.role for n in nodes]
        index = {name: number for number, name in enumerate(self.names)}
        self.loose = [node.name for node in network.nodes if node.name not in index]
        self.edges = [(index[edge.tail], index[edge.head]) for edge in network.edges]
        if network.two_way_edges:
            self._orient(network.two_way_edges)
        self.heads: list[list[int]] = [[] for _ in nodes]
        self.tails: list[list[int]] = [[] for _ in nodes]
        for tail, head in self.edges:
            self.heads[tail].append(head)
            self.tails[head].append(tail)
        pairs = zip(self.tails, self.heads, strict=True)
        self.near = [list(dict.fromkeys(tails + heads)) for tails, heads in pairs]

    def _orient(self, two_way: Sequence[int]) -> None:
        """Let each two-way edge point away from the source and towards the sink."""
        near: list[list[int]] = [[] for _ in self.names]
        for tail, head in self.edges:
            near[tail].append(head)
            near[head].append(tail)
        out, back = (dict.fromkeys(self.having(role), 0) for role in (Role.SOURCE, Role.SINK))
        for levels in (out, back):
            spread(levels, list(levels), near)
        for edge in two_way:
            ends = sorted(self.edges[edge], key=lambda n: (out.get(n, 0) - back.get(n, 0), n))
            self.edges[edge] = ends[0], ends[1]

    def having(self, *roles: Role) -> list[int]:
        return [node for node, role in enumerate(self.roles) if role in roles]


def spread(levels: dict[int, int], starts: Iterable[int], neighbours: Neighbours) -> None:
    """Breadth-first: a node without a level gets one more than the node that reaches it."""
    queue = list(starts)
    for node in queue:
        for other in neighbours[node]:
            if other not in levels:
                levels[other] = levels[node] + 1
                queue.append(other)


def _framed(skeleton: Skeleton, levels: dict[int, int]) -> list[int]:
    """x, the origins, the transit nodes by their levels, the destinations, y; none left empty."""
    rank = {role: place for place, role in enumerate(Role)}
    keys = [
        (rank[role], levels[node] if role is Role.TRANSIT else 0)
        for node, role in enumerate(skeleton.roles)
    ]
    columns = {key: column for column, key in enumerate(sorted(set(keys)))}
    return [columns[key] for key in keys]


def _distances(skeleton: Skeleton, backward: bool) -> dict[int, int]:
    ahead, behind = skeleton.heads, skeleton.tails
    starts, ends = (Role.SOURCE, Role.ORIGIN), (Role.SINK, Role.DESTINATION)
    if backward:
        ahead, behind, starts, ends = behind, ahead, ends, starts
    levels = dict.fromkeys(skeleton.having(*starts, *ends), 0)
    spread(levels, skeleton.having(*starts), ahead)
    spread(levels, [node for node, level in levels.items() if level], skeleton.near)
    # What is still apart begins where it has no edges in; a cycle begins anywhere.
    apart = [node for node in range(len(ahead)) if node not in levels]
    roots = [node for node in apart if not behind[node]]
    levels.update(dict.fromkeys(roots, 1))
    spread(levels, roots, ahead)
    for node in apart:
        if node not in levels:
            levels[node] = 1
            spread(levels, [node], ahead)
    return levels


def by_distance(skeleton: Skeleton) -> list[int]:
    """Columns by the fewest edges from x. Most edges then join neighbouring columns, or lie in
    one, so that no dummy nodes are needed and the cost stays linear.
    """
    return _framed(skeleton, _distances(skeleton, backward=False))


def _longest_ways(skeleton: Skeleton, distances: dict[int, int]) -> dict[int, int]:
    """Each node after all that lead to it. A cycle is entered at its node nearest to x."""
    inner = sorted(skeleton.having(Role.TRANSIT), key=distances.__getitem__)
    levels: dict[int, int] = {}
    while inner:
        node = next((n for n in inner if set(inner).isdisjoint(skeleton.tails[n])), inner[0])
        inner.remove(node)
        levels[node] = 1 + max((levels.get(tail, 0) for tail in skeleton.tails[node]), default=0)
    return levels


def alternatives(skeleton: Skeleton) -> list[list[int]]:
    """The ways of making columns that are worth trying on a small network."""
    out, back = (_distances(skeleton, backward) for backward in (False, True))
    longest = _longest_ways(skeleton, out)
    found: list[list[int]] = []
    for levels in (
        out,
        {node: -level for node, level in back.items()},
        {node: out[node] - back[node] for node in longest},
        {node: (out[node] + longest[node]) // 2 for node in longest},
        longest,
    ):
        if (columns := _framed(skeleton, levels)) not in found:
            found.append(columns)
    return found
