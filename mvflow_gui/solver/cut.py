"""The cuts that prove a maximum, or that a floor cannot be met. O(edges × varieties)."""

from collections.abc import Iterable

from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Floor, Graph
from mvflow_gui.solver.limits import Limit, capacity_of, ceiling_of, floor_of
from mvflow_gui.solver.proof import Proof, proves, usable_arcs
from mvflow_gui.solver.residual import backward_of, forward_of
from mvflow_gui.solver.verdict import Cut, CutTerm


def upper_terms(graph: Graph, arc: int) -> list[CutTerm] | None:
    """The most that all varieties together can put on an arc. None where nothing limits it."""
    ceilings = [
        ceiling_of(graph, variety, arc)
        for variety in range(graph.variety_count)
        if graph.of_variety(variety).admitted[arc]
    ]
    terms = [CutTerm(arc, ceiling) for ceiling in ceilings if ceiling]
    if not ceilings or (len(terms) == len(ceilings) and terms_sum(terms) < graph.capacity[arc]):
        return terms
    capacity = capacity_of(graph, arc)
    return capacity and [CutTerm(arc, capacity)]


def lower_terms(graph: Graph, arc: int) -> list[CutTerm]:
    """The floors of all varieties on an arc."""
    floors = (floor_of(graph, variety, arc) for variety in range(graph.variety_count))
    return [CutTerm(arc, floor) for floor in floors if floor]


def terms_sum(terms: list[CutTerm] | None) -> Amount:
    return INFINITY if terms is None else sum(term.amount for term in terms)


def proving_cut(flow: Flow, around: Iterable[int] = ()) -> Cut | None:
    """A cut whose terms sum to the value of a flow that meets every constraint, if there is one.

    It is sought with the varieties merged, and has the nodes `around` on the source's side.
    """
    graph = flow.graph
    on_totals = upper_terms(graph, graph.return_arc)
    if on_totals and terms_sum(on_totals) == flow.value:
        return Cut(frozenset(), tuple(on_totals))

    count, split = graph.node_count, graph.inner_arcs
    ends = [(tail + count if tail in split else tail, head) for tail, head in graph.ends[:-1]]
    load = flow.load[: graph.edge_count] + [0] * len(split)
    for node, arc in split.items():
        ends[arc] = (node, node + count)
    for arc in range(graph.edge_count):
        if inner := split.get(ends[arc][1]):
            load[inner] += load[arc]
    touching: list[list[int]] = [[] for _ in range(2 * count)]
    for arc, (tail, head) in enumerate(ends):
        touching[tail].append(arc)
        touching[head].append(arc)

    side = {graph.source, *around}
    queue = list(side)
    for vertex in queue:
        for arc in touching[vertex]:
            tail, head = ends[arc]
            if head not in side and load[arc] < terms_sum(upper_terms(graph, arc)):
                queue.append(head)
                side.add(head)
            elif tail not in side and load[arc] > -terms_sum(lower_terms(graph, arc)):
                queue.append(tail)
                side.add(tail)
    if graph.sink in side:
        return None

    terms: list[CutTerm] = []
    for arc, (tail, head) in enumerate(ends):
        if tail in side and head not in side:
            terms += upper_terms(graph, arc) or []
        elif head in side and tail not in side:
            terms += lower_terms(graph, arc)
    if terms_sum(terms) != flow.value:
        return None
    terms.sort(key=lambda term: graph.edge_of(term.arc))  # in file order
    return Cut(frozenset(vertex for vertex in side if vertex < count), tuple(terms))


def proof_of_cut(flow: Flow, cut: Cut) -> Proof | None:
    """The cut as a plain proof, where the exact check confirms it."""
    proof = Proof.plain((term.limit for term in cut.terms), 1)
    return proof if proves(flow.graph, proof, flow.value) else None


def cut_around_floor(flow: Flow, floor: Floor) -> Proof | None:
    """The cut that shows why labelling cannot raise a floor, where other varieties are no cause.

    What the floors send into one side of it is more than the capacities and ceilings let out.
    """
    graph, variety = flow.graph, floor.variety
    heads = graph.of_variety(variety).heads
    own = floor_of(graph, variety, floor.arc)
    candidates = [[own], [_upper_limit(graph, variety, floor.arc), own]]
    for onward in (True, False):
        start = heads[forward_of(floor.arc) if onward else backward_of(floor.arc)]
        side = _labelled(flow, variety, start, onward)
        candidates.append(
            [
                (_upper_limit if (tail in side) == onward else floor_of)(graph, variety, arc)
                for arc, tail, head in usable_arcs(graph, variety)
                if (tail in side) != (head in side)
            ]
        )
    proofs = [Proof.plain(filter(None, limits), 0) for limits in candidates]
    proofs.sort(key=lambda proof: len(proof.terms))
    return next((proof for proof in proofs if proves(graph, proof, None)), None)


def _upper_limit(graph: Graph, variety: int, arc: int) -> Limit | None:
    limits = filter(None, (capacity_of(graph, arc), ceiling_of(graph, variety, arc)))
    return min(limits, key=lambda limit: limit.amount, default=None)


def _labelled(flow: Flow, variety: int, start: int, onward: bool) -> set[int]:
    """The vertices that room leads to from `start` or, if not `onward`, those that lead to it."""
    neighbours: dict[int, list[int]] = {}
    for arc, tail, head in usable_arcs(flow.graph, variety):
        for residual, ends in ((forward_of(arc), (tail, head)), (backward_of(arc), (head, tail))):
            if flow.room(variety, residual):
                near, far = ends if onward else ends[::-1]
                neighbours.setdefault(near, []).append(far)
    queue, side = [start], {start}
    for vertex in queue:
        fresh = set(neighbours.get(vertex, ())) - side
        side |= fresh
        queue += fresh
    return side
