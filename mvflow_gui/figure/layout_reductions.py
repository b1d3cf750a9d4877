"""Positions for a problem's network: two sides in four columns, an entry beside its exit."""

from dataclasses import replace
from itertools import pairwise

from mvflow_gui.errors import Progress
from mvflow_gui.figure.layout import layered
from mvflow_gui.model.edits.places import move_nodes
from mvflow_gui.model.network import Network, Point
from mvflow_gui.model.reduction import ENTRY, EXIT, ReductionKind

_COLUMNS = (0.0, 260.0, 940.0, 1200.0)
_ROW = 130.0
_HALF_A_SPLIT = 0.27  # of the distance between columns
_SPREAD = 1.9


def _in_columns(network: Network) -> dict[str, Point] | None:
    """None unless every edge leads from one of four columns to the next."""
    assert network.source and network.sink
    source, sink = network.source.name, network.sink.name
    left = [edge.head for edge in network.edges if edge.tail == source]
    right = [edge.tail for edge in network.edges if edge.head == sink]
    columns = [source], left, right, [sink]
    column_of = {name: number for number, names in enumerate(columns) for name in names}
    if not len(column_of) == sum(map(len, columns)) == len(network.nodes):
        return None
    if any(column_of[edge.head] != column_of[edge.tail] + 1 for edge in network.edges):
        return None
    pitch = _ROW if network.reduction is ReductionKind.MATCHING else 2 * _ROW
    return {
        name: (x, pitch * (row - (len(names) - 1) / 2))
        for x, names in zip(_COLUMNS, columns, strict=True)
        for row, name in enumerate(names)
    }


def _side_by_side(network: Network, progress: Progress | None) -> dict[str, Point]:
    """Lay out the graph as it was before the split, and then part each node's halves."""
    whole = {node.name: node.name.rstrip(ENTRY + EXIT) for node in network.nodes}
    terminals = [node for node in (network.source, network.sink) if node]
    nodes = {whole[n.name]: replace(n, name=whole[n.name]) for n in (*network.nodes, *terminals)}
    edges = (replace(e, tail=whole[e.tail], head=whole[e.head]) for e in network.edges)
    # Of a link's two ways, the one that was typed.
    links = {frozenset((e.tail, e.head)): e for e in reversed([*edges]) if e.tail != e.head}
    merged = replace(network, nodes=tuple(nodes.values()), edges=tuple(reversed(links.values())))
    at = {node.name: node.at or (0, 0) for node in layered(merged, progress).nodes}
    xs = sorted({x for x, _y in at.values()})
    half = _HALF_A_SPLIT * min((b - a for a, b in pairwise(xs)), default=240)
    shifts = {ENTRY: -half, EXIT: half}
    return {
        name: (round(_SPREAD * (at[own][0] + shifts.get(name[-1], 0))), at[own][1])
        for name, own in whole.items()
    }


def laid_out_as_problem(network: Network, progress: Progress | None = None) -> Network:
    """A network that was just made from a problem, with every node placed."""
    if network.reduction in (ReductionKind.NODE_DISJOINT, ReductionKind.NODE_CAPACITIES):
        return move_nodes(network, _side_by_side(network, progress))
    places = _in_columns(network)
    return move_nodes(network, places) if places else layered(network, progress)
