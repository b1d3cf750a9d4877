"""The .mvflow file, version 1."""

import json
from decimal import Decimal
from typing import Any

from mvflow_gui.model.network import (
    Constraint,
    Edge,
    EdgeRef,
    Network,
    Node,
    NodeRef,
    Role,
    ScriptedChain,
    Stop,
    Variety,
)


def loads(text: str) -> Network:
    data = json.loads(text, parse_float=Decimal, parse_int=Decimal)

    def stop(item: Any) -> Stop:
        return Stop(item) if isinstance(item, str) else Stop(item["node"], item["backward"])

    return Network(
        tuple(Variety(v["name"], v.get("color")) for v in data["varieties"]),
        tuple(
            Node(
                n["name"],
                Role(n.get("role", "transit")),
                frozenset(n["admits"]) if "admits" in n else None,
                (float(n["at"][0]), float(n["at"][1])) if "at" in n else None,
            )
            for n in data["nodes"]
        ),
        tuple(
            Edge(
                e["from"],
                e["to"],
                e["capacity"],
                tuple((k, f) for k, f in e.get("flow", {}).items() if f),
            )
            for e in data["edges"]
        ),
        tuple(
            Constraint(
                NodeRef(c["node"]) if "node" in c else EdgeRef(*c["edge"]),
                c["variety"],
                c.get("min"),
                c.get("max"),
            )
            for c in data.get("constraints", ())
        ),
        tuple(
            ScriptedChain(s["variety"], tuple(map(stop, s["chain"])))
            for s in data.get("script", ())
        ),
        data.get("title", ""),
        data.get("notes", ""),
    )
