"""Carrying a flow over to a changed network, and repairing it where it no longer fits.

A repair first reroutes what is too much, and sends back to the source only what has no other way.
Floors are left to the method, which meets them as it does at any start.
"""

from collections.abc import Iterator
from enum import Enum, auto
from itertools import product
from typing import NamedTuple

from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.chain import Chain, Purpose, return_arc_last
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.limits import Kind, Limit, all_limits
from mvflow_gui.solver.options import Strategy
from mvflow_gui.solver.residual import arc_of, backward_of, forward_of, is_backward
from mvflow_gui.solver.search import Search, exits_for, reach, way_to


class Carried(NamedTuple):
    """A flow on the changed network, and what had to be done to get it there."""

    flow: Flow
    had_excess: bool  # it was a preflow, and its excess has gone back to the source
    rounded: bool  # its routes were rounded down to the new, coarser unit


class Overload(NamedTuple):
    """An arc that carries more than it may."""

    arc: int
    variety: int | None  # None: all varieties together
    surplus: int
    limit: Limit | None  # None: an end of the arc does not admit the variety


class Remedy(Enum):
    """What a repair does with the surplus."""

    REROUTE = auto()
    CANCEL_LOOP = auto()  # it only circled
    SEND_BACK = auto()


class Repair(NamedTuple):
    """A closed walk that takes flow off an overloaded arc."""

    overload: Overload
    remedy: Remedy
    chain: Chain
    breaks_floor: bool


class _Leeway(NamedTuple):
    """What the search for a repair may do, besides taking flow back."""

    sends_forward: bool = False
    lowers_total: bool = False
    breaks_floors: bool = False


#: In order of preference. The last always succeeds.
_LEEWAYS = (
    _Leeway(sends_forward=True),
    _Leeway(lowers_total=True),
    _Leeway(sends_forward=True, lowers_total=True),
    _Leeway(sends_forward=True, breaks_floors=True),
    _Leeway(lowers_total=True, breaks_floors=True),
)


def excesses(flow: Flow, variety: int) -> list[int]:
    """By node: what enters it along the network's edges, less what leaves."""
    graph = flow.graph
    balance = [0] * graph.node_count
    for arc, amount in enumerate(flow.amounts[variety][: graph.edge_count]):
        tail, head = graph.ends[arc]
        balance[tail] -= amount
        balance[head] += amount
    return balance


def _walks(flow: Flow, variety: int) -> Iterator[tuple[list[int], int, int | None]]:
    """A flow or preflow as paths and loops: the edges, the amount, and a path's last node."""
    graph, balance = flow.graph, excesses(flow, variety)
    left = flow.amounts[variety][: graph.edge_count]
    leaving: list[list[int]] = [[] for _ in balance]
    for arc in range(graph.edge_count):
        leaving[graph.ends[arc][0]].append(arc)

    def next_arc(node: int) -> int | None:
        while leaving[node] and not left[leaving[node][-1]]:
            leaving[node].pop()
        return leaving[node][-1] if leaving[node] else None

    for start in sorted(range(graph.node_count), key=balance.__getitem__):
        while next_arc(start) is not None:
            arcs, node, seen = list[int](), start, dict[int, int]()
            while node not in seen and balance[node] <= 0:
                seen[node], way = len(arcs), next_arc(node)
                assert way is not None
                arcs.append(way)
                node = graph.ends[way][1]
            arcs = arcs[seen.get(node, 0) :]
            amount = min(left[arc] for arc in arcs)
            if node not in seen:
                amount = min(amount, balance[node])
                balance[node] -= amount
            for arc in arcs:
                left[arc] -= amount
            yield arcs, amount, None if node in seen else node


def carry_over(flow: Flow, graph: Graph) -> Carried:
    """A flow or preflow as a flow on a graph with the same edges, in that graph's unit."""
    finer = graph.unit.places - flow.graph.unit.places
    times, per = 10 ** max(0, finer), 10 ** max(0, -finer)
    rows, had_excess, rounded = [], False, False
    for variety, amounts in enumerate(flow.amounts):
        row, balance = amounts[: graph.edge_count], excesses(flow, variety)
        waits = sum(filter(lambda amount: amount > 0, balance)) > balance[graph.sink]
        uneven = any(amount % per for amount in row)
        if waits or uneven:
            row = [0] * graph.edge_count
            for arcs, amount, end in _walks(flow, variety):
                for arc in arcs if end in (None, graph.sink) else ():
                    row[arc] += amount - amount % per
                    rounded = rounded or amount % per > 0
        rows.append(row)
        had_excess = had_excess or waits
    scaled = [[amount * times // per for amount in row] for row in rows]
    return Carried(Flow.on_edges(graph, scaled), had_excess, rounded)


def overloads(flow: Flow) -> list[Overload]:
    """Every breach of admission, then of a capacity or a ceiling."""
    graph = flow.graph
    found = [
        Overload(arc, variety, row[arc], None)
        for variety, row in enumerate(flow.amounts)
        for arc, admitted in enumerate(graph.of_variety(variety).admitted[: graph.edge_count])
        if row[arc] and not admitted
    ]
    return found + [
        Overload(limit.arc, limit.variety, -slack, limit)
        for limit in all_limits(graph)
        if limit.kind is not Kind.FLOOR and (slack := limit.slack(flow)) < 0
    ]


def _rooms(flow: Flow, variety: int, leeway: _Leeway) -> list[Amount]:
    """The rooms of a repair. Unlike a chain, it may take flow back from a node that is closed."""
    graph = flow.graph
    rooms: list[Amount] = [room if leeway.sends_forward else 0 for room in flow.rooms(variety)]
    for arc, amount in enumerate(flow.amounts[variety]):
        floor = None if leeway.breaks_floors else graph.floors[variety].get(arc)
        rooms[backward_of(arc)] = max(0, amount - floor.amount) if floor else amount
    rooms[forward_of(graph.return_arc)] = 0
    if not leeway.lowers_total:
        rooms[backward_of(graph.return_arc)] = 0
    return rooms


def _repair(flow: Flow, overload: Overload) -> Repair:
    graph = flow.graph
    arcs = overload.limit.arcs if overload.limit else (overload.arc,)
    varieties = range(graph.variety_count) if overload.variety is None else (overload.variety,)
    for leeway, variety, arc in product(_LEEWAYS, varieties, arcs):
        rooms, entry = _rooms(flow, variety, leeway), backward_of(arc)
        if not rooms[entry]:
            continue
        subgraph = graph.of_variety(variety)
        exits = exits_for(graph, Search(variety, Strategy.BREADTH, entry))
        goal = subgraph.tails[entry]
        if way := way_to(reach(exits, rooms, [subgraph.heads[entry]], goal), goal):
            walk = return_arc_last(graph, (*way, entry))
            amount = min(overload.surplus, *(rooms[residual] for residual in walk))
            chain = Chain(variety, walk, amount, Purpose.REPAIR)
            return Repair(overload, _remedy(graph, chain), chain, _breaks_floor(flow, chain))
    raise AssertionError("flow on an arc can always be taken back the way it came")


def _remedy(graph: Graph, chain: Chain) -> Remedy:
    if chain.gain(graph):
        return Remedy.SEND_BACK
    return Remedy.CANCEL_LOOP if all(map(is_backward, chain.residuals)) else Remedy.REROUTE


def _breaks_floor(flow: Flow, chain: Chain) -> bool:
    floors, carried = flow.graph.floors[chain.variety], flow.amounts[chain.variety]
    lowered = (arc_of(residual) for residual in chain.residuals if is_backward(residual))
    return any(
        arc in floors and carried[arc] - chain.amount < floors[arc].amount for arc in lowered
    )


def next_repair(flow: Flow) -> Repair | None:
    """The repair of the first overload, if there is one. O(edges × varieties)."""
    found = overloads(flow)
    return _repair(flow, found[0]) if found else None
