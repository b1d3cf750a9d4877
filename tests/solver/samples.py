"""Seeded files with everything awkward: opposite edges, zeros, edges into x, bounds anywhere."""

from itertools import permutations
from random import Random


def wild(seed, nodes=6, edges=14, varieties=3, largest=6, constraints=3, unlimited=0.0):
    dice = Random(seed)
    kinds = [f"K{k}" for k in range(dice.randint(1, varieties))]
    names = ["x", *(f"n{index}" for index in range(nodes - 2)), "y"]
    possible = list(permutations(names, 2))
    onward = [(u, v) for u, v in possible if names.index(u) < names.index(v)]
    pairs = list(dict.fromkeys(dice.choice(dice.choice((onward, possible))) for _ in range(edges)))
    listed = []
    for name in names:
        roles = ["transit"] * 2 + ["origin"] * (("x", name) in pairs)
        roles += ["destination"] * ((name, "y") in pairs)
        role = {"x": "source", "y": "sink"}.get(name) or dice.choice(roles)
        chance = 0.97 if name in "xy" else 0.75
        listed.append(
            {"name": name, "role": role, "admits": [k for k in kinds if dice.random() < chance]}
        )
    bounds = []
    for _ in range(dice.randint(0, constraints)):
        on = dice.choice(({"node": dice.choice(names)}, {"edge": list(dice.choice(pairs))}))
        floor, ceiling = dice.randint(0, (largest + 1) // 2), dice.randint(0, largest)
        limits = dice.choice(
            ({"min": floor}, {"min": 1}, {"max": ceiling}, {"min": floor, "max": ceiling + 1})
        )
        bounds.append(on | {"variety": dice.choice(kinds)} | limits)

    def capacity():
        return None if dice.random() < unlimited else dice.randint(dice.random() > 0.2, largest)

    return {
        "format": "mvflow",
        "version": 1,
        "varieties": [{"name": name} for name in kinds],
        "nodes": listed,
        "edges": [{"from": u, "to": v, "capacity": capacity()} for u, v in pairs],
        "constraints": bounds,
    }


def with_two_way_edges(data, seed):
    """Most edges made two-way. Each replaces its opposite, so bounds lie on either direction."""
    dice, edges, taken = Random(seed), [], set()
    for edge in data["edges"]:
        pair = edge["from"], edge["to"]
        if pair not in taken:
            two_way = pair[::-1] not in taken and dice.random() < 0.7
            taken |= {pair, pair[::-1]} if two_way else {pair}
            edges.append(edge | {"two_way": True} if two_way else edge)
    return data | {"version": 2, "edges": edges}


def with_initial_flow(data, result):
    """Starting from the flow of a result."""
    flows = {(edge["from"], edge["to"]): edge["flow"] for edge in result["edges"]}

    def loaded(edge):
        back = {"back_flow": flows[edge["to"], edge["from"]]} if edge.get("two_way") else {}
        return edge | {"flow": flows[edge["from"], edge["to"]]} | back

    return data | {"edges": list(map(loaded, data["edges"]))}
