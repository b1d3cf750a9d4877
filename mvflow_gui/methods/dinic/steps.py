"""The steps of Dinic's method, and the level graph that they work in."""

from typing import NamedTuple

from mvflow_gui.lesson.steps import DETAIL, MOVING_PHASE, PHASE, PLAIN, Pace
from mvflow_gui.lesson.text import Rich
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.residual import forward_of

#: By vertex: the fewest residual arcs with room by which x reaches it, or UNREACHED.
Numbers = tuple[int, ...]
UNREACHED = -1


def numbered(flow: Flow) -> Numbers:
    """Each vertex's level. None is reached once a ceiling on the total is."""
    graph, rooms = flow.graph, flow.rooms(0)
    exits = graph.of_variety(0).exits
    levels = [UNREACHED] * len(exits)
    queue = [graph.source] if rooms[forward_of(graph.return_arc)] else []
    levels[graph.source] = 0 if queue else UNREACHED
    for vertex in queue:
        for residual, head in exits[vertex]:
            if levels[head] == UNREACHED and rooms[residual]:
                levels[head] = levels[vertex] + 1
                queue.append(head)
    return tuple(levels)


def in_level_graph(flow: Flow, levels: Numbers, residual: int) -> bool:
    """Whether a residual arc has room and leads up by one level."""
    subgraph = flow.graph.of_variety(0)
    tail, head = levels[subgraph.tails[residual]], levels[subgraph.heads[residual]]
    return head - 1 == tail >= 0 and flow.rooms(0)[residual] > 0


class Numbered(NamedTuple):
    """A phase begins: every vertex gets its level."""

    phase: int
    levels: Numbers
    chain: None = None
    caption: Rich = ()
    pace: Pace = MOVING_PHASE


class Advanced(NamedTuple):
    """The search goes one level further."""

    residual: int
    pace: Pace = DETAIL


class Struck(NamedTuple):
    """No arc of the level graph leads on from a vertex, so it is left out of this phase."""

    vertex: int
    pace: Pace = PLAIN


class Blocked(NamedTuple):
    """A phase ends: no chain is left in its level graph."""

    phase: int
    chain_count: int
    amounts: tuple[int, ...]  # of its first chains
    total: int
    pace: Pace = PHASE
