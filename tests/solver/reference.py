"""Answers worked out from a file's data alone. Nothing here comes from mvflow_gui."""

from collections import Counter
from fractions import Fraction
from itertools import product

import highspy


def terminal(data, role):
    return next(node["name"] for node in data["nodes"] if node.get("role") == role)


def varieties(data):
    return [variety["name"] for variety in data["varieties"]]


def ways(edge):
    pair = edge["from"], edge["to"]
    return [pair, pair[::-1]] if edge.get("two_way") else [pair]


def pairs(data):
    return [pair for edge in data["edges"] for pair in ways(edge)]


def directions(data):
    return [(edge, pair) for edge in data["edges"] for pair in ways(edge)]


def load(data, flow, edge):
    return sum(flow[variety, pair] for variety in varieties(data) for pair in ways(edge))


def usable(data, variety, pair):
    ends = (node for node in data["nodes"] if node["name"] in pair)
    return all(variety in node.get("admits", [variety]) for node in ends)


def net_out(data, name):
    return {pair: (pair[0] == name) - (pair[1] == name) for pair in pairs(data)}


def bounded(data, constraint):
    """What a constraint bounds, as a coefficient for each edge."""
    if "edge" in constraint:
        return {tuple(constraint["edge"]): 1}
    name, source = constraint["node"], terminal(data, "source")
    role = next(node.get("role") for node in data["nodes"] if node["name"] == name)
    if role in ("source", "sink"):
        return net_out(data, source)
    if role == "origin":
        return {(source, name): 1}
    if role == "destination":
        return {(name, terminal(data, "sink")): 1}
    return {pair: 1 for pair in pairs(data) if pair[1] == name}


def weigh(flow, variety, coefficients):
    return sum(sign * flow[variety, pair] for pair, sign in coefficients.items())


def inner_nodes(data):
    return [n["name"] for n in data["nodes"] if n.get("role") not in ("source", "sink")]


def value(data, flow):
    out = net_out(data, terminal(data, "source"))
    return sum(weigh(flow, variety, out) for variety in varieties(data))


def unmet_floors(data, flow):
    return {
        position
        for position, c in enumerate(data["constraints"])
        if "min" in c and weigh(flow, c["variety"], bounded(data, c)) < c["min"]
    }


def faults(data, flow):
    """All that is wrong with a flow, floors aside. `flow` maps (variety, pair) to amounts."""
    for edge, pair in directions(data):
        if edge["capacity"] is not None and load(data, flow, edge) > edge["capacity"]:
            yield "over capacity", pair
        for variety in varieties(data):
            if flow[variety, pair] < 0 or (flow[variety, pair] and not usable(data, variety, pair)):
                yield "not allowed", variety, pair
    for variety, name in product(varieties(data), inner_nodes(data)):
        if weigh(flow, variety, net_out(data, name)):
            yield "unbalanced", variety, name
    for variety in varieties(data):
        if weigh(flow, variety, net_out(data, terminal(data, "source"))) < 0:
            yield "negative total", variety
    for c in data["constraints"]:
        if "max" in c and weigh(flow, c["variety"], bounded(data, c)) > c["max"]:
            yield "over a ceiling", c


def brute_force(data):
    """The largest value over all whole flows, or None. Capacities must be tiny."""
    edges, singles = pairs(data), []
    balances = [net_out(data, name) for name in inner_nodes(data)]
    for variety in varieties(data):
        ranges = [
            range(edge["capacity"] + 1 if usable(data, variety, pair) else 1)
            for edge, pair in directions(data)
        ]
        flows = (
            {(variety, p): a for p, a in zip(edges, row, strict=True)} for row in product(*ranges)
        )
        singles.append([f for f in flows if not any(weigh(f, variety, b) for b in balances)])
    merged = (Counter({k: a for f in each for k, a in f.items()}) for each in product(*singles))
    good = (f for f in merged if not any(faults(data, f)) and not unmet_floors(data, f))
    return max((value(data, flow) for flow in good), default=None)


def optimum(data, objective=None, whole=True):
    """The largest value by an edge model without inner or return arcs; None where infeasible.

    `objective` is a constraint whose amount is maximised in place of the total.
    """
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("mip_rel_gap", 0.0)
    kind = highspy.HighsVarType.kInteger if whole else highspy.HighsVarType.kContinuous
    flow = {
        (k, pair): highs.addVariable(0, 10_000 * usable(data, k, pair), type=kind)
        for k, pair in product(varieties(data), pairs(data))
    }
    zero = highs.addVariable(0, 0)
    for edge in data["edges"]:
        if edge["capacity"] is not None:
            highs.addConstr(zero + load(data, flow, edge) <= edge["capacity"])
    for k, name in product(varieties(data), inner_nodes(data)):
        highs.addConstr(zero + weigh(flow, k, net_out(data, name)) == 0)
    for k in varieties(data):
        highs.addConstr(zero + weigh(flow, k, net_out(data, terminal(data, "source"))) >= 0)
    for c in data["constraints"]:
        if "min" in c:
            highs.addConstr(zero + weigh(flow, c["variety"], bounded(data, c)) >= c["min"])
        if "max" in c:
            highs.addConstr(zero + weigh(flow, c["variety"], bounded(data, c)) <= c["max"])
    if objective:
        highs.maximize(zero + weigh(flow, objective["variety"], bounded(data, objective)))
    else:
        highs.maximize(zero + value(data, flow))
    if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        return None
    assert highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return Fraction(highs.getObjectiveValue()).limit_denominator(1000)
