"""To and from networkx graphs."""

import math
from typing import Any

from mvflow_gui.formats.native import from_data, to_data
from mvflow_gui.model.network import Network


def to_networkx(network: Network) -> Any:
    import networkx

    data = to_data(network)
    graph = networkx.DiGraph()
    for node in data.pop("nodes"):
        graph.add_node(node.pop("name"), **node)
    for edge in data.pop("edges"):
        if edge["capacity"] is None:
            edge["capacity"] = math.inf
        graph.add_edge(edge.pop("from"), edge.pop("to"), **edge)
    graph.graph["mvflow"] = data
    return graph


def from_networkx(
    graph: Any, source: Any = None, sink: Any = None, capacity: str = "capacity"
) -> Network:
    roles = {source: {"role": "source"}, sink: {"role": "sink"}}
    plain = {"format": "mvflow", "version": 1, "varieties": [{"name": "I"}]}
    nodes = [{**data, "name": str(n), **roles.get(n, {})} for n, data in graph.nodes(data=True)]
    edges = [
        {**data, "from": str(u), "to": str(v)}
        | {"capacity": None if data.get(capacity) == math.inf else data.get(capacity)}
        for u, v, data in graph.to_directed().edges(data=True)
    ]
    return from_data(graph.graph.get("mvflow", plain) | {"nodes": nodes, "edges": edges})
