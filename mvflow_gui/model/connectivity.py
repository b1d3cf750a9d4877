"""How well a set of edges hangs together as a flow network."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

Ends = tuple[str, str]


class Connectivity:
    """The nodes of some edges, and which of them flow could reach and leave."""

    def __init__(self, edges: Iterable[Ends]) -> None:
        self._heads: dict[str, list[str]] = defaultdict(list)
        self._tails: dict[str, list[str]] = defaultdict(list)
        self.nodes: dict[str, None] = {}
        for tail, head in edges:
            self.nodes[tail] = self.nodes[head] = None
            if tail != head:
                self._heads[tail].append(head)
                self._tails[head].append(tail)
        self.without_edges_in = [node for node in self.nodes if node not in self._tails]
        self.without_edges_out = [node for node in self.nodes if node not in self._heads]

    def reached_from(self, nodes: Iterable[str]) -> set[str]:
        return _reached(nodes, self._heads)

    def leading_to(self, nodes: Iterable[str]) -> set[str]:
        return _reached(nodes, self._tails)

    def dangling(self, sources: Iterable[str], sinks: Iterable[str]) -> list[str]:
        """The nodes that lie on no route from a source to a sink."""
        used = self.reached_from(sources) & self.leading_to(sinks)
        return [node for node in self.nodes if node not in used]

    @property
    def is_plain(self) -> bool:
        """Whether there is one evident source, one evident sink, and no node that dangles."""
        ends = self.without_edges_in, self.without_edges_out
        return len(ends[0]) == len(ends[1]) == 1 and not self.dangling(*ends)


def _reached(starts: Iterable[str], neighbours: Mapping[str, list[str]]) -> set[str]:
    queue = list(starts)
    seen = set(queue)
    for node in queue:
        for neighbour in neighbours.get(node, ()):
            if neighbour not in seen:
                seen.add(neighbour)
                queue.append(neighbour)
    return seen
