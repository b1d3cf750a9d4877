"""Random networks with costs, and their answers by networkx and by an edge model of its own."""

from collections import Counter
from fractions import Fraction
from itertools import product
from random import Random

import highspy
import networkx as nx

from tests.solver import reference
from tests.solver.samples import wild, with_two_way_edges

FAR = 10_000  # in place of no limit; an answer that comes near it is unbounded


def costed(seed, varieties, two_way=False, **sizes):
    """Costs from −3 to 9, some by variety. Two networks in three have an amount."""
    dice, data = Random(f"costs {seed}"), wild(seed, varieties=varieties, **sizes)
    if two_way:
        data = with_two_way_edges(data, seed)
    edges = []
    for edge in data["edges"]:
        by_variety = {k: dice.randint(-3, 9) for k in reference.varieties(data)}
        cost = by_variety if dice.random() < 0.5 else dice.randint(-3, 9)
        edges.append(edge if edge.get("two_way") else edge | {"cost": cost})
    amount = {"amount": dice.randint(0, 6)} if seed % 3 else {}
    return data | {"version": 2, "edges": edges} | amount


def cost_of(edge, variety):
    cost = edge.get("cost", 0)
    return cost.get(variety, 0) if isinstance(cost, dict) else cost


def total_cost(data, flow):
    ways = product(reference.varieties(data), reference.directions(data))
    return sum(cost_of(edge, k) * flow[k, pair] for k, (edge, pair) in ways)


def flow_of(result):
    return Counter(
        {(k, (e["from"], e["to"])): n for e in result["edges"] for k, n in e["flow"].items()}
    )


def least_cost(data, total, whole=True):
    """The least cost of a flow of this total; None where there is none."""
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("mip_rel_gap", 0.0)
    kind = highspy.HighsVarType.kInteger if whole else highspy.HighsVarType.kContinuous
    kinds, zero = reference.varieties(data), highs.addVariable(0, 0)
    flow = {
        (k, pair): highs.addVariable(0, FAR * reference.usable(data, k, pair), type=kind)
        for k, pair in product(kinds, reference.pairs(data))
    }
    for edge in data["edges"]:
        if edge["capacity"] is not None:
            highs.addConstr(zero + reference.load(data, flow, edge) <= edge["capacity"])
    for k, name in product(kinds, reference.inner_nodes(data)):
        highs.addConstr(zero + reference.weigh(flow, k, reference.net_out(data, name)) == 0)
    out = reference.net_out(data, reference.terminal(data, "source"))
    for k in kinds:
        highs.addConstr(zero + reference.weigh(flow, k, out) >= 0)
    for c in data["constraints"]:
        amount = zero + reference.weigh(flow, c["variety"], reference.bounded(data, c))
        highs.addConstr(amount >= c.get("min", 0))
        highs.addConstr(amount <= c.get("max", 100 * FAR))
    highs.addConstr(zero + reference.value(data, flow) == total)
    highs.minimize(zero + total_cost(data, flow))
    if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        return None
    return Fraction(highs.getObjectiveValue()).limit_denominator(1000)


def answer(data):
    """(status, value, cost)."""
    total = data["amount"] if "amount" in data else reference.optimum(data)
    if total is not None and total > FAR / 2:
        return "unbounded", None, None
    cost = None if total is None else least_cost(data, int(total))
    if cost is None:
        return "infeasible", None, None
    return ("unbounded", None, None) if cost < -FAR / 2 else ("cheapest", total, cost)


def by_networkx(data):
    """(value, cost) of the cheapest maximum flow of one variety, with no constraints."""
    graph, (k,) = nx.DiGraph(), reference.varieties(data)
    graph.add_nodes_from(node["name"] for node in data["nodes"])
    for edge, pair in reference.directions(data):
        if reference.usable(data, k, pair):
            graph.add_edge(*pair, capacity=edge["capacity"], weight=cost_of(edge, k))
    source, sink = (reference.terminal(data, role) for role in ("source", "sink"))
    flow = nx.max_flow_min_cost(graph, source, sink)
    return nx.maximum_flow_value(graph, source, sink), nx.cost_of_flow(graph, flow)


def price_faults(data, result):
    """The arcs that break the proof by prices. The network must have no constraints."""
    flow, proof = flow_of(result), result["prices"]
    tolls = {frozenset(term["edge"]): (term["edge"], term["toll"]) for term in proof["tolls"]}
    for k, (edge, (u, v)) in product(reference.varieties(data), reference.directions(data)):
        named, toll = tolls.get(frozenset((u, v)), (None, 0))
        toll *= named == [edge["from"], edge["to"]]
        if toll < 0 or (toll and reference.load(data, flow, edge) != edge["capacity"]):
            yield "toll", u, v
        if reference.usable(data, k, (u, v)):
            spare = cost_of(edge, k) + toll + proof["nodes"][k][u] - proof["nodes"][k][v]
            carried = flow[k, (u, v)]
            if (spare < -1e-9 and carried != edge["capacity"]) or (spare > 1e-9 and carried):
                yield "arc", k, u, v
    ends = tuple(reference.terminal(data, role) for role in ("source", "sink"))
    for k in reference.varieties(data):
        if proof["fare"] is None or not reference.usable(data, k, ends):
            continue
        spare = proof["nodes"][k][ends[1]] - proof["nodes"][k][ends[0]] - proof["fare"]
        if spare < -1e-9 or (spare > 1e-9 and result["by_variety"][k]):
            yield "fare", k
