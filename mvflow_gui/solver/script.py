"""Chains given by their nodes: a file's script, or those picked on the canvas."""

from itertools import pairwise

from mvflow_gui.model.network import ScriptedChain, Stop
from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Strategy
from mvflow_gui.solver.steps import Fault, Rejected, Search


def as_scripted(graph: Graph, chain: Chain) -> ScriptedChain:
    backward = [False, *(bool(half & 1) for half in chain.on_edges(graph))]
    return ScriptedChain(
        graph.network.varieties[chain.variety].name,
        tuple(map(Stop, map(graph.name_of, chain.nodes(graph)), backward)),
    )


def halves_between(graph: Graph, here: str, stop: Stop) -> list[int]:
    """The halves that could lead from one node to the next, the forward one first."""
    edges = graph.network.edge_index
    forward = None if stop.backward else edges.get((here, stop.node))
    backward = edges.get((stop.node, here))
    return [2 * arc + back for back, arc in enumerate((forward, backward)) if arc is not None]


def _through_split_nodes(graph: Graph, variety: int, halves: list[int], closed: bool) -> list[int]:
    """Insert an inner arc wherever the walk arrives on one side of a node and leaves the other."""
    lane, joined = graph.lane(variety), []
    for index, half in enumerate(halves):
        joined.append(half)
        if closed or index + 1 < len(halves):
            arrival = lane.heads[half]
            if arrival != lane.heads[halves[(index + 1) % len(halves)] ^ 1]:
                inner = lane.split[graph.node_of(arrival)]
                joined.append(2 * inner + (arrival >= graph.node_count))
    return joined


def follow(flow: Flow, scripted: ScriptedChain, closed: bool = False) -> list[int] | Rejected:
    """The halves along some stops, which need not make a whole chain yet."""
    graph, network = flow.graph, flow.graph.network
    variety = network.variety_index.get(scripted.variety)
    if variety is None:
        return Rejected(Fault.UNKNOWN_VARIETY, (scripted.variety,))
    for stop in scripted.stops:
        if stop.node not in network.node_index:
            return Rejected(Fault.UNKNOWN_NODE, (stop.node,), variety)
    halves = []
    for here, there in pairwise(scripted.stops):
        if not (choices := halves_between(graph, here.node, there)):
            ends = (there.node, here.node) if there.backward else (here.node, there.node)
            return Rejected(Fault.NO_EDGE, ends, variety)
        halves.append(next((half for half in choices if flow.room(variety, half)), choices[0]))
    halves = _through_split_nodes(graph, variety, halves, closed)
    heads = graph.lane(variety).heads
    seen = {heads[halves[0] ^ 1]} if halves and not closed else set()
    for half in halves:
        name = graph.name_of(heads[half])
        if heads[half] in seen:
            return Rejected(Fault.REPEATS_NODE, (name,), variety)
        if not flow.room(variety, half):
            return Rejected(Fault.NO_ROOM, (name,), variety, half)
        seen.add(heads[half])
    return halves


def search_along(flow: Flow, scripted: ScriptedChain) -> Search | Rejected:
    """The search that labels just this chain.

    Besides a chain from x to y, it may be a loop that raises an unmet floor. A loop ends where it
    began, or runs from y to x and so lowers the total.
    """
    graph = flow.graph
    ends = (scripted.stops[0].node, scripted.stops[-1].node) if scripted.stops else ("", "")
    halves = follow(flow, scripted, closed=ends[0] == ends[1])
    if isinstance(halves, Rejected):
        return halves
    variety = graph.network.variety_index[scripted.variety]
    source, sink = graph.name_of(graph.source), graph.name_of(graph.sink)
    forward = 2 * graph.return_arc
    closing = {(source, sink): forward, (sink, source): forward + 1}.get(ends)
    if closing is not None:
        if not flow.room(variety, closing):
            return Rejected(Fault.NO_ROOM, (ends[0],), variety, closing)
        halves.append(closing)
    unmet = flow.unmet_floors()
    floor = next((f for f in unmet if f.variety == variety and 2 * f.arc in halves), None)
    if closing == forward:
        entry = forward
        if unmet and not floor and all(flow.room(variety, half) == INFINITY for half in halves):
            return Rejected(Fault.FLOORS_FIRST, (), variety)
    elif floor and (closing is not None or ends[0] == ends[1]):
        entry = 2 * floor.arc
    else:
        return Rejected(Fault.WRONG_ENDS, ends, variety)
    at = halves.index(entry)
    return Search(variety, Strategy.SCRIPT, entry, floor, (*halves[at + 1 :], *halves[:at]))
