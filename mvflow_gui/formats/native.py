"""The .mvflow file. docs/files.md describes it."""

from decimal import Decimal
from typing import Any

from mvflow_gui.formats.json_text import json_line, parse_json
from mvflow_gui.formats.native_reader import FORMAT, read_data
from mvflow_gui.model.edits.names import printable
from mvflow_gui.model.network import Constraint, Edge, Network, Node, NodeRef, Role, ScriptedChain

__all__ = ["dumps", "from_data", "loads", "parse_json", "to_data"]

#: Version 2 is written only where one of these is, so that other files open in release 1.0.
_VERSION_2_KEYS = {"reduction", "two_way", "method", "symbol", "cost", "amount"}
_ONE_A_LINE = ("nodes", "edges", "constraints", "script")


def loads(text: str) -> Network:
    """The network in the text of a .mvflow file."""
    return from_data(parse_json(text))


def from_data(data: Any) -> Network:
    """The network in the parsed JSON of a .mvflow file."""
    return read_data(data)[0]


def dumps(network: Network) -> str:
    """The text of a .mvflow file, with one node or edge on each line."""

    def written(key: str, value: Any) -> str:
        if key in _ONE_A_LINE and value:
            return "[\n" + ",\n".join(f"    {json_line(item)}" for item in value) + "\n  ]"
        return json_line(value)

    entries = (f'  "{key}": {written(key, value)}' for key, value in to_data(network).items())
    return "{\n" + ",\n".join(entries) + "\n}\n"


def to_data(network: Network) -> dict[str, Any]:
    """What the file holds. Amounts with a fraction are Decimals, which `json_line` writes."""
    data = _given(
        format=FORMAT,
        version=1,
        title=printable(network.title) or None,
        notes=printable(network.notes) or None,
        method=network.method or None,
        reduction=network.reduction and network.reduction.value,
        amount=_plain(network.amount),
        varieties=[_given(name=v.name, color=v.color, symbol=v.symbol) for v in network.varieties],
        nodes=[_node(node, network) for node in network.nodes],
        edges=[_edge(edge) for edge in network.edges],
        constraints=[_constraint(constraint) for constraint in network.constraints],
        script=[_chain(chain) for chain in network.script] or None,
    )
    parts = (data, *data["varieties"], *data["nodes"], *data["edges"])
    return data if all(map(_VERSION_2_KEYS.isdisjoint, parts)) else data | {"version": 2}


def _given(**values: Any) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None}


def _plain(number: Decimal | float | None) -> Decimal | float | None:
    return int(number) if number is not None and number == int(number) else number


def _node(node: Node, network: Network) -> dict[str, Any]:
    return _given(
        name=node.name,
        role=None if node.role is Role.TRANSIT else node.role.value,
        admits=None
        if node.admits is None
        else [name for name in network.variety_index if name in node.admits],
        at=node.at and [_plain(coordinate) for coordinate in node.at],
    )


def _edge(edge: Edge) -> dict[str, Any]:
    return {"from": edge.tail, "to": edge.head, "capacity": _plain(edge.capacity)} | _given(
        two_way=edge.two_way or None,
        cost={name: _plain(cost) for name, cost in edge.cost}
        if isinstance(edge.cost, tuple)
        else _plain(edge.cost),
        flow={name: _plain(amount) for name, amount in edge.flow} or None,
        back_flow={name: _plain(amount) for name, amount in edge.back_flow} or None,
        label_at=edge.label_at,
    )


def _constraint(constraint: Constraint) -> dict[str, Any]:
    on = constraint.on
    place = {"node": on.name} if isinstance(on, NodeRef) else {"edge": [on.tail, on.head]}
    return _given(
        **place,
        variety=constraint.variety,
        min=_plain(constraint.floor),
        max=_plain(constraint.ceiling),
    )


def _chain(chain: ScriptedChain) -> dict[str, Any]:
    stops = [
        {"node": stop.node, "backward": True} if stop.backward else stop.node
        for stop in chain.stops
    ]
    return {"variety": chain.variety, "chain": stops}
