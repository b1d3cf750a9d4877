"""Positions for nodes."""

from collections import Counter, defaultdict
from collections.abc import Callable

from mvflow_gui.model.edits.places import move_nodes
from mvflow_gui.model.network import Network

Progress = Callable[[int, int], None]


def layered(network: Network, progress: Progress | None = None) -> Network:
    heads = defaultdict(list)
    for edge in network.edges:
        heads[edge.tail].append(edge.head)
    levels: dict[str, int] = {}
    for root in filter(None, (network.source, *network.nodes)):
        queue = [] if root.name in levels else [root.name]
        levels.setdefault(root.name, 0)
        for name in queue:
            for head in heads[name]:
                if head not in levels:
                    levels[head] = levels[name] + 1
                    queue.append(head)
    sizes, rows, places = Counter(levels.values()), Counter[int](), {}
    for name, level in levels.items():
        places[name] = (270.0 * level, 160 * (rows[level] - (sizes[level] - 1) / 2))
        rows[level] += 1
    return move_nodes(network, places)


def laid_out(network: Network, progress: Progress | None = None) -> Network:
    return network if all(node.at for node in network.nodes) else layered(network, progress)
