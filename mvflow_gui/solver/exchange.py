"""The difference between two flows, as chains and loops in an order that keeps the capacities."""

from collections.abc import Iterator, Sequence
from itertools import combinations, islice

from mvflow_gui.solver.chain import Chain, Purpose, return_arc_last
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.residual import arc_of, is_backward, reverse_of

_MOST_TRIES = 5000


def _parts(present: Flow, target: Flow, variety: int) -> Iterator[Chain]:
    """Each part moves an arc towards its target, so only shared capacity can get in its way."""
    graph = present.graph
    heads = graph.of_variety(variety).heads
    pairs = zip(present.amounts[variety], target.amounts[variety], strict=True)
    left = {2 * arc + (to < at): abs(to - at) for arc, (at, to) in enumerate(pairs) if to != at}
    leaving: dict[int, list[int]] = {}
    for residual in reversed(left):
        leaving.setdefault(heads[reverse_of(residual)], []).append(residual)
    while left:
        walk = [max(left)]  # the return arc first, so that the total changes by whole chains
        position = {heads[walk[0] ^ 1]: 0}
        while (vertex := heads[walk[-1]]) not in position:
            position[vertex] = len(walk)
            walk.append(
                next(residual for residual in reversed(leaving[vertex]) if residual in left)
            )
        residuals = tuple(walk[position[vertex] :])
        amount = min(left[residual] for residual in residuals)
        for residual in residuals:
            left[residual] -= amount
            if not left[residual]:
                del left[residual]
        # A loop reads best from the node at which the new way leaves the old.
        fork = next(
            (i for i, h in enumerate(residuals) if residuals[i - 1] & 1 and not is_backward(h)), 0
        )
        residuals = return_arc_last(graph, residuals[fork:] + residuals[:fork])
        yield Chain(variety, residuals, amount, Purpose.EXCHANGE)


def _load_after(flow: Flow, load: dict[int, int], parts: Sequence[Chain]) -> dict[int, int] | None:
    """The edges' changed loads once these parts are applied as well; None past a capacity."""
    load, edge_of = load.copy(), flow.graph.edge_of
    for part in parts:
        for residual in part.residuals:
            change = -int(part.amount) if is_backward(residual) else int(part.amount)
            edge = edge_of(arc_of(residual))
            load[edge] = load.get(edge, flow.edge_load(edge)) + change
    arcs = (edge_of(arc_of(residual)) for part in parts for residual in part.residuals)
    return load if all(load[arc] <= flow.graph.capacity[arc] for arc in arcs) else None


def _longest_order(flow: Flow, parts: list[Chain]) -> tuple[int, ...]:
    """As many parts as can be applied one at a time, by a bounded search."""
    best: tuple[int, ...] = ()
    stack: list[tuple[tuple[int, ...], dict[int, int], Iterator[int]]]
    stack = [((), {}, iter(range(len(parts))))]
    seen: set[frozenset[int]] = set()
    while stack and len(best) < len(parts) and len(seen) < _MOST_TRIES + len(parts):
        order, load, untried = stack[-1]
        for index in untried:
            if index in order or (done := frozenset((*order, index))) in seen:
                continue
            if (after := _load_after(flow, load, [parts[index]])) is not None:
                seen.add(done)
                stack.append(((*order, index), after, iter(range(len(parts)))))
                best = max(best, (*order, index), key=len)
                break
        else:
            stack.pop()
    return best


def _smallest_group(flow: Flow, parts: list[Chain]) -> tuple[int, ...]:
    indices = range(len(parts))
    groups = (group for size in range(2, len(parts)) for group in combinations(indices, size))
    for group in islice(groups, _MOST_TRIES):
        if _load_after(flow, {}, [parts[index] for index in group]) is not None:
            return group
    return tuple(indices)


def exchange_between(present: Flow, target: Flow) -> tuple[Chain, ...]:
    graph, flow = present.graph, present.copy(keep_rooms=False)
    parts = [part for k in range(graph.variety_count) for part in _parts(present, target, k)]
    parts.sort(key=lambda part: -part.gain(graph))  # a chain follows as soon as room is made for it
    played: list[Chain] = []
    while parts:
        singly = _longest_order(flow, parts)
        chosen = singly or _smallest_group(flow, parts)
        for index in chosen:
            played.append(parts[index]._replace(with_next=not singly and index != chosen[-1]))
            flow.adjust(parts[index])
        parts = [part for index, part in enumerate(parts) if index not in chosen]
    return tuple(played)


def contested_edges(present: Flow, target: Flow) -> tuple[int, ...]:
    """The edges on which a variety can only have its due once another has made room."""
    rows = list(zip(present.amounts, target.amounts, strict=True))
    graph = present.graph

    def needed(arcs: tuple[int, ...]) -> int:
        return sum(max(sum(row[arc] for arc in arcs) for row in pair) for pair in rows)

    edges = range(len(graph.network.edges))
    return tuple(edge for edge in edges if needed(graph.arcs_of_edge(edge)) > graph.capacity[edge])
