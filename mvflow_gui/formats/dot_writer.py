"""Graphviz DOT that draws the network, and that MVFlow reads back whole."""

from typing import Any

from mvflow_gui.formats.attributes import with_cost_attribute
from mvflow_gui.formats.json_text import json_line
from mvflow_gui.formats.native import to_data
from mvflow_gui.model.edits.typed import cost_text
from mvflow_gui.model.network import Network
from mvflow_gui.model.numbers import decimal_text

_ESCAPES = str.maketrans({"\\": "\\\\", '"': '\\"', "\n": "\\n"})
_KEPT = ("flow", "back_flow", "label_at", "cost", "costs")
_SHAPES = {"source": "doublecircle", "sink": "doublecircle", "origin": "box", "destination": "box"}


def dumps(network: Network) -> bytes:
    """`dot` lays the network out afresh; `neato -n` keeps its positions."""
    data = to_data(network)
    rest = {key: data[key] for key in data if key not in ("nodes", "edges")}
    graph = {"rankdir": "LR", "mvflow": rest}
    if "title" in data:
        graph |= {"label": data["title"].replace("&", "&amp;"), "labelloc": "t"}
    lines = ["digraph {", f"  graph {_attributes(graph)};", '  node [shape="circle"];']
    for node in data["nodes"]:
        values = {key: node[key] for key in ("role", "admits") if key in node}
        if shape := _SHAPES.get(node.get("role", "")):
            values["shape"] = shape
        if at := node.get("at"):
            values["pos"] = f"{at[0]},{0 - at[1]}"  # Graphviz's y grows upward
        lines.append(f"  {_quoted(node['name'])} {_attributes(values)}".rstrip() + ";")
    for stored, edge in zip(network.edges, map(with_cost_attribute, data["edges"]), strict=True):
        capacity = edge["capacity"]
        values = (
            {"capacity": "inf", "label": "∞"}
            if capacity is None
            else {"capacity": capacity, "label": capacity}
        )
        if stored.cost is not None:
            values["label"] = f"{decimal_text(stored.capacity)}\nb = {cost_text(network, stored)}"
        values |= {key: edge[key] for key in _KEPT if key in edge}
        if edge.get("two_way"):
            values["dir"] = "both"
        lines.append(f"  {_quoted(edge['from'])} -> {_quoted(edge['to'])} {_attributes(values)};")
    return "\n".join([*lines, "}", ""]).encode()


def _attributes(values: dict[str, Any]) -> str:
    pairs = ", ".join(f"{name}={_quoted(value)}" for name, value in values.items())
    return f"[{pairs}]" if pairs else ""


def _quoted(value: Any) -> str:
    return '"' + (value if isinstance(value, str) else json_line(value)).translate(_ESCAPES) + '"'
