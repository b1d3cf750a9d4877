"""GraphML that other programs open, and that MVFlow reads back whole."""

from typing import Any

from mvflow_gui.formats.attributes import with_cost_attribute
from mvflow_gui.formats.json_text import json_line
from mvflow_gui.formats.native import to_data
from mvflow_gui.formats.paired_arcs import as_arcs
from mvflow_gui.model.network import Network

_ESCAPES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "\r": "&#13;"})
_KEYS = {
    "graph": {"mvflow": "string", "title": "string", "notes": "string"},
    "node": {"label": "string", "role": "string", "admits": "string", "x": "double", "y": "double"},
    "edge": {
        "capacity": "double",
        "two_way": "boolean",
        "flow": "string",
        "label_at": "double",
        "cost": "double",
        "costs": "string",
    },
}


def dumps(network: Network) -> bytes:
    data = to_data(network)
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">',
        *(
            f'  <key id="{name}" for="{owner}" attr.name="{name}" attr.type="{kind}"/>'
            for owner, keys in _KEYS.items()
            for name, kind in keys.items()
            if network.has_costs or name not in ("cost", "costs")
        ),
        '  <graph edgedefault="directed">',
    ]
    rest = {key: data[key] for key in data if key not in ("nodes", "edges", "title", "notes")}
    lines.append("    " + _data("graph", data | {"mvflow": rest}))
    for node in data["nodes"]:
        values = node | {"label": node["name"]}
        if at := node.get("at"):
            values |= {"x": at[0], "y": -at[1]}  # Gephi's y grows upward
        lines.append(f'    <node id="{_escaped(node["name"])}">{_data("node", values)}</node>')
    for edge in as_arcs(map(with_cost_attribute, data["edges"])):
        ends = f'source="{_escaped(edge["from"])}" target="{_escaped(edge["to"])}"'
        # Java, Python and C all read this spelling as a double.
        values = edge if edge["capacity"] is not None else edge | {"capacity": "Infinity"}
        lines.append(f"    <edge {ends}>{_data('edge', values)}</edge>")
    return "\n".join([*lines, "  </graph>", "</graphml>", ""]).encode()


def _data(owner: str, values: dict[str, Any]) -> str:
    return "".join(
        f'<data key="{name}">{_escaped(values[name])}</data>'
        for name in _KEYS[owner]
        if name in values
    )


def _escaped(value: Any) -> str:
    return (value if isinstance(value, str) else json_line(value)).translate(_ESCAPES)
