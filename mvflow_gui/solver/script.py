"""Chains given by their nodes: a file's script, or those picked on the canvas."""

from enum import StrEnum
from itertools import pairwise
from typing import NamedTuple

from mvflow_gui.model.network import ScriptedChain, Stop
from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Strategy
from mvflow_gui.solver.residual import forward_of, is_backward, reverse_of
from mvflow_gui.solver.search import Search


class Fault(StrEnum):
    """Why a scripted chain cannot be used."""

    UNKNOWN_VARIETY = "unknown_variety"
    UNKNOWN_NODE = "unknown_node"
    NO_EDGE = "no_edge"
    NO_ROOM = "no_room"
    REPEATS_NODE = "repeats_node"
    WRONG_ENDS = "wrong_ends"
    FLOORS_FIRST = "floors_first"
    BOTH_WAYS = "both_ways"


class Rejected(NamedTuple):
    """Why a chain that was given by its nodes is not valid."""

    fault: Fault
    names: tuple[str, ...] = ()  # the variety, the node or the two nodes at fault
    variety: int | None = None
    residual: int | None = None  # for NO_ROOM


def as_scripted(graph: Graph, chain: Chain) -> ScriptedChain:
    backward = [False, *(is_backward(residual) for residual in chain.on_edges(graph))]
    return ScriptedChain(
        graph.network.varieties[chain.variety].name,
        tuple(map(Stop, map(graph.name_of, chain.nodes(graph)), backward)),
    )


def residuals_between(graph: Graph, here: str, stop: Stop) -> list[int]:
    """The residuals that could lead from one node to the next, the forward one first.

    On a two-way edge the rule for room puts taking back first. It does not on an unlimited one, so
    there the backward one leads, unless a constraint could need flow both ways.
    """
    edges = graph.network.arc_index
    forward = None if stop.backward else edges.get((here, stop.node))
    backward = edges.get((stop.node, here))
    found = [2 * arc + back for back, arc in enumerate((forward, backward)) if arc is not None]
    unlimited = forward in graph.opposite and graph.capacity[forward] == INFINITY
    return found[::-1] if unlimited and not (graph.floors_in_order or graph.inner_arcs) else found


def _through_split_nodes(
    graph: Graph, variety: int, residuals: list[int], closed: bool
) -> list[int]:
    """Insert an inner arc wherever the walk arrives on one side of a node and leaves the other."""
    subgraph, joined = graph.of_variety(variety), []
    for index, residual in enumerate(residuals):
        joined.append(residual)
        if closed or index + 1 < len(residuals):
            arrival = subgraph.heads[residual]
            if arrival != subgraph.heads[residuals[(index + 1) % len(residuals)] ^ 1]:
                inner = subgraph.split[graph.node_of(arrival)]
                joined.append(2 * inner + (arrival >= graph.node_count))
    return joined


def follow(flow: Flow, scripted: ScriptedChain, closed: bool = False) -> list[int] | Rejected:
    """The residuals along some stops, which need not make a whole chain yet."""
    graph, network = flow.graph, flow.graph.network
    variety = network.variety_index.get(scripted.variety)
    if variety is None:
        return Rejected(Fault.UNKNOWN_VARIETY, (scripted.variety,))
    for stop in scripted.stops:
        if stop.node not in network.node_index:
            return Rejected(Fault.UNKNOWN_NODE, (stop.node,), variety)
    residuals = []
    for here, there in pairwise(scripted.stops):
        if not (choices := residuals_between(graph, here.node, there)):
            ends = (there.node, here.node) if there.backward else (here.node, there.node)
            return Rejected(Fault.NO_EDGE, ends, variety)
        with_room = (residual for residual in choices if flow.room(variety, residual))
        residuals.append(next(with_room, min(choices, key=is_backward)))
    residuals = _through_split_nodes(graph, variety, residuals, closed)
    heads = graph.of_variety(variety).heads
    seen = {heads[reverse_of(residuals[0])]} if residuals and not closed else set()
    for residual in residuals:
        name = graph.name_of(heads[residual])
        if heads[residual] in seen:
            return Rejected(Fault.REPEATS_NODE, (name,), variety)
        if not flow.room(variety, residual):
            return Rejected(Fault.NO_ROOM, (name,), variety, residual)
        seen.add(heads[residual])
    for residual in flow.crossed_both_ways(residuals):
        if not flow.half_room(residual):
            ends = graph.name_of(graph.head_of(residual)), graph.name_of(graph.tail_of(residual))
            return Rejected(Fault.BOTH_WAYS, ends, variety)
    return residuals


def search_along(flow: Flow, scripted: ScriptedChain) -> Search | Rejected:
    """The search that labels just this chain.

    Besides a chain from x to y, it may be a loop that raises an unmet floor. A loop ends where it
    began, or runs from y to x and so lowers the total.
    """
    graph = flow.graph
    ends = (scripted.stops[0].node, scripted.stops[-1].node) if scripted.stops else ("", "")
    residuals = follow(flow, scripted, closed=ends[0] == ends[1])
    if isinstance(residuals, Rejected):
        return residuals
    variety = graph.network.variety_index[scripted.variety]
    source, sink = graph.name_of(graph.source), graph.name_of(graph.sink)
    forward = forward_of(graph.return_arc)
    closing = {(source, sink): forward, (sink, source): forward + 1}.get(ends)
    if closing is not None:
        if not flow.room(variety, closing):
            return Rejected(Fault.NO_ROOM, (ends[0],), variety, closing)
        residuals.append(closing)
    unmet = flow.unmet_floors()
    floor = next(
        (f for f in unmet if f.variety == variety and forward_of(f.arc) in residuals), None
    )
    if closing == forward:
        entry = forward
        if (
            unmet
            and not floor
            and all(flow.room(variety, residual) == INFINITY for residual in residuals)
        ):
            return Rejected(Fault.FLOORS_FIRST, (), variety)
    elif floor and (closing is not None or ends[0] == ends[1]):
        entry = forward_of(floor.arc)
    else:
        return Rejected(Fault.WRONG_ENDS, ends, variety)
    at = residuals.index(entry)
    return Search(variety, Strategy.SCRIPT, entry, floor, (*residuals[at + 1 :], *residuals[:at]))
