"""Edits of where things stand. They run at every move of a drag, so they share all they can."""

from collections.abc import Mapping
from dataclasses import replace

from mvflow_gui.model.network import EdgeRef, Network, Point

#: Past this, painting loses its precision.
FARTHEST = 10**7

_UNMOVED = ("node_index", "edge_index", "variety_index", "unit")


def within_reach(point: Point) -> Point:
    x, y = (float(min(max(round(value, 2), -FARTHEST), FARTHEST)) for value in point)
    return x, y


def _with_indexes(new: Network, old: Network) -> Network:
    vars(new).update((key, vars(old)[key]) for key in _UNMOVED if key in vars(old))
    return new


def move_nodes(network: Network, places: Mapping[str, Point]) -> Network:
    nodes = list(network.nodes)
    for name, point in places.items():
        index = network.node_index[name]
        nodes[index] = replace(nodes[index], at=within_reach(point))
    return _with_indexes(replace(network, nodes=tuple(nodes)), network)


def move_vector(network: Network, ref: EdgeRef, share: float | None) -> Network:
    """None lets the vector place itself again."""
    edges, index = list(network.edges), network.edge_index[ref.tail, ref.head]
    along = None if share is None else round(min(max(share, 0.0), 1.0), 3)
    edges[index] = replace(edges[index], label_at=along)
    return _with_indexes(replace(network, edges=tuple(edges)), network)
