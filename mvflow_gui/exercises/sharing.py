"""A proof, in whole numbers, that some edge must carry two varieties.

Without the edge, even the varieties merged into one fall short of the total by some amount. Any
flow with that total must therefore put that amount on the edge. If it is more than any one variety
can bring there and take away, two must share the edge, and so none reaches the total alone.
Constraints are left out, so the proof holds with them and without.
"""

from dataclasses import replace
from functools import cache

from mvflow_gui.model.network import Edge, Network, Node
from mvflow_gui.solver.augmenting import augment
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph


def _most_alone(network: Network, variety: str) -> list[int]:
    """For each edge, a bound on what the variety can put on it. A draft has no cycle."""
    admitted = {node.name for node in network.nodes if node.admits_variety(variety)}
    before: dict[str, list[tuple[str, int]]] = {node.name: [] for node in network.nodes}
    after: dict[str, list[tuple[str, int]]] = {node.name: [] for node in network.nodes}
    for edge in network.edges:
        if edge.tail in admitted and edge.head in admitted:
            before[edge.head].append((edge.tail, int(edge.capacity or 0)))
            after[edge.tail].append((edge.head, int(edge.capacity or 0)))

    @cache
    def passing(node: str, end: str, limit: int) -> int:
        """At most how much, up to the limit, can pass between the node and x or y."""
        if node == end:
            return limit
        neighbours = (before if end == "x" else after)[node]
        return min(limit, sum(passing(other, end, capacity) for other, capacity in neighbours))

    return [
        passing(edge.head, "y", passing(edge.tail, "x", int(edge.capacity or 0)))
        for edge in network.edges
    ]


def _merged_maximum(network: Network, edges: list[Edge]) -> int:
    """The most that these edges can move where every node admits everything."""
    nodes = tuple(Node(node.name, node.role) for node in network.nodes)
    empty = tuple(replace(edge, flow=()) if edge.flow else edge for edge in edges)
    flow = Flow.initial(Graph(Network(network.varieties[:1], nodes, empty)))
    augment(flow, lambda: None)
    return flow.value


def must_share(flow: Flow) -> bool:
    """Whether some edge provably carries two varieties in every flow at least as large as this."""
    network = flow.graph.network
    bounds = (_most_alone(network, variety) for variety in network.variety_index)
    alone = [max(each) for each in zip(*bounds, strict=True)]
    usable = [edge for edge, most in zip(network.edges, alone, strict=True) if most]
    return any(
        flow.value - _merged_maximum(network, [other for other in usable if other is not edge])
        > alone[arc]
        for arc, edge in enumerate(network.edges)
        if flow.load[arc] > alone[arc]
    )
