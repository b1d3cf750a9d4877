"""A flow as routes from the source to the sink, and the circles that are left.

Where a node holds an excess, some routes end there.
"""

from functools import lru_cache
from typing import NamedTuple

from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph


class Route(NamedTuple):
    """A path or cycle of a flow's decomposition, and the amount that follows it."""

    variety: int
    nodes: tuple[int, ...]  # a circle ends where it begins
    edges: tuple[int, ...]
    amount: int


def _routes_of(flow: Flow, variety: int) -> list[Route]:
    graph = flow.graph
    left = flow.amounts[variety][: graph.edge_count]
    exits: list[list[int]] = [[] for _ in range(graph.node_count)]
    for edge in reversed(range(graph.edge_count)):
        if left[edge]:
            exits[graph.ends[edge][0]].append(edge)
    start, goal, undelivered, found = graph.source, graph.sink, flow.total(variety), []

    heads = [head for _tail, head in graph.ends]
    for first in (start, *range(graph.node_count)):
        while exits[first]:
            position, edges, node = {first: 0}, list[int](), first
            while True:
                edges.append(taken := exits[node][-1])
                node = heads[taken]
                if node in position or (node == goal and undelivered) or not exits[node]:
                    break
                position[node] = len(edges)
            skipped = position.get(node, 0)
            edges, nodes = edges[skipped:], (*list(position)[skipped:], node)
            amount = min(map(left.__getitem__, edges))
            if node == goal and undelivered and node not in position:
                amount = min(amount, undelivered)
                undelivered -= amount
            for edge in edges:
                left[edge] -= amount
                if not left[edge]:
                    exits[graph.ends[edge][0]].pop()
            found.append(Route(variety, nodes, tuple(edges), amount))
    return found


def routes(flow: Flow) -> list[Route]:
    """They add up to the flow on every edge."""
    return _routes(flow.graph, tuple(map(tuple, flow.amounts)))


@lru_cache(maxsize=1)  # the canvas and the table both ask, at every change of the picture
def _routes(graph: Graph, amounts: tuple[tuple[int, ...], ...]) -> list[Route]:
    flow = Flow(graph, list(map(list, amounts)))
    return [route for k in range(graph.variety_count) for route in _routes_of(flow, k)]
