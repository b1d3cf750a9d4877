"""To and from networkx graphs."""

import math
import warnings
from decimal import Decimal
from fractions import Fraction
from typing import Any

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import Exact
from mvflow_gui.formats.assembly import assemble
from mvflow_gui.formats.attributes import OWN_KEYS, GraphBuilder, with_cost_attribute
from mvflow_gui.formats.draft import DraftEdge
from mvflow_gui.formats.json_text import json_line
from mvflow_gui.formats.native import to_data
from mvflow_gui.formats.options import ANY_COLUMN, Question, ReadOptions
from mvflow_gui.formats.paired_arcs import as_arcs
from mvflow_gui.formats.refusals import check_count
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.network import Network

_ARGUMENTS = {"sources": "source", "sinks": "sink"}


def to_networkx(network: Network) -> Any:
    """A DiGraph. Capacities are int, Decimal or math.inf, and `pos` has y upward.

    A two-way edge is two opposite edges, each with `two_way=True` and the whole capacity. A cost
    is in `cost`, or where the varieties differ in the dictionary `costs`.
    """
    import networkx

    data = to_data(network)
    graph = networkx.DiGraph()
    for node in data.pop("nodes"):
        if at := node.pop("at", None):
            node["pos"] = (at[0], -at[1])
        graph.add_node(node.pop("name"), **node)
    for order, edge in enumerate(as_arcs(map(with_cost_attribute, data.pop("edges")))):
        if edge["capacity"] is None:
            edge["capacity"] = math.inf
        # Ties follow the order of edges, and networkx lists them by their tails.
        graph.add_edge(edge.pop("from"), edge.pop("to"), **edge, order=order)
    graph.graph.update({key: data.pop(key) for key in ("title", "notes") if key in data})
    for key, terminal in (("source", network.source), ("sink", network.sink)):
        if terminal:
            graph.graph[key] = terminal.name
    graph.graph["mvflow"] = json_line(data)
    return graph


def from_networkx(
    graph: Any,
    source: Any = None,
    sink: Any = None,
    capacity: str = "capacity",
    cost: str | None = None,
) -> Network:
    """As in networkx, an edge without the attribute is unlimited. Changes give warnings.

    Costs are in the attribute `cost`, or else in networkx's `weight`, unless another is named.
    """
    check_count("nodes", len(graph))
    check_count("edges", graph.number_of_edges())
    builder = GraphBuilder("networkx")
    builder.graph = {str(key): str(value) for key, value in graph.graph.items()}
    own = "mvflow" in builder.graph
    for node, data in graph.nodes(data=True):
        kept = {key: _text(data[key]) for key in ("role", "x", "y") if key in data}
        if own and data.get("admits") is not None:
            kept["admits"] = json_line(list(data["admits"]))
        if (pos := data.get("pos")) is not None:
            kept["pos"] = pos if isinstance(pos, str) else " ".join(map(_text, pos))
        builder.add_node(str(node), kept, "")
    edges = list(graph.edges(data=True))
    present = {key for *_ends, data in edges for key in data}
    if cost and edges and cost not in present:
        raise InputError(_("no edge has the attribute “{name}”").format(name=shown(cost)))
    costs = cost or next((key for key in ("cost", "weight") if key in present - {capacity}), None)
    if edges and capacity not in present:
        cause = _("no edge has the attribute “{name}”; say which to use with capacity=")
        raise InputError(cause.format(name=shown(capacity)))
    if own:
        edges.sort(key=lambda edge: edge[2].get("order", math.inf))
    for tail, head, data in edges:
        values = {key: json_line(data[key]) for key in OWN_KEYS if own and key in data}
        if data.get(capacity) is not None:
            values["capacity"] = Exact(_text(data[capacity]))
        if costs and data.get(costs) is not None:
            values["cost"] = Exact(_text(data[costs]))
        place = f"({shown(str(tail))}, {shown(str(head))})"
        if values.get("capacity", "").lower() == "nan":
            raise InputError(_("“{text}” is not a number").format(text="NaN"), place)
        builder.add_edge(DraftEdge(str(tail), str(head), values, place, not graph.is_directed()))
    sources, sinks = (_names(graph, wanted) for wanted in (source, sink))
    options = ReadOptions(sources, sinks, missing_capacity="inf", cost=ANY_COLUMN if cost else None)
    found = assemble(builder.finish(), options)
    for doubt in found.unresolved:
        if isinstance(doubt, Question) and doubt.option in _ARGUMENTS:
            cause = _("{doubt} Give the argument {name}.")
            raise InputError(cause.format(doubt=doubt.doubt, name=_ARGUMENTS[doubt.option]))
        raise doubt
    for notice in found.notices:
        warnings.warn(notice, stacklevel=2)
    return found.network


def _text(value: Any) -> str:
    if isinstance(value, Fraction):
        return str(Decimal(value.numerator) / value.denominator)
    return str(value)


def _names(graph: Any, wanted: Any) -> tuple[str, ...]:
    """A node, or a collection of them. A tuple may itself be a node."""
    if wanted is None:
        return ()
    several = wanted not in graph and isinstance(wanted, list | tuple)
    return tuple(map(str, wanted)) if several else (str(wanted),)
