"""The cut that proves a flow maximum, sought with the varieties merged. O(edges × varieties)."""

from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.verdict import Cut, CutTerm


def _upper_terms(graph: Graph, arc: int) -> list[CutTerm] | None:
    """The most that all varieties together can put on an arc. None where nothing limits it."""
    ceilings = [
        graph.ceilings[variety].get(arc)
        for variety in range(graph.variety_count)
        if graph.of_variety(variety).admitted[arc]
    ]
    capacity = graph.capacity[arc]
    terms = [CutTerm(arc, *ceiling) for ceiling in ceilings if ceiling]
    if not ceilings or (len(terms) == len(ceilings) and _sum(terms) < capacity):
        return terms
    return None if capacity == INFINITY else [CutTerm(arc, int(capacity))]


def _lower_terms(graph: Graph, arc: int) -> list[CutTerm]:
    floors = (floors.get(arc) for floors in graph.floors)
    return [CutTerm(arc, -f.amount, f.constraint) for f in floors if f and f.amount]


def _sum(terms: list[CutTerm] | None) -> Amount:
    return INFINITY if terms is None else sum(term.amount for term in terms)


def proving_cut(flow: Flow) -> Cut | None:
    """A cut whose terms sum to the value of a flow that meets every constraint, if there is one."""
    graph = flow.graph
    on_totals = _upper_terms(graph, graph.return_arc)
    if on_totals and _sum(on_totals) == flow.value:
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

    queue, side = [graph.source], {graph.source}
    for vertex in queue:
        for arc in touching[vertex]:
            tail, head = ends[arc]
            if head not in side and load[arc] < _sum(_upper_terms(graph, arc)):
                queue.append(head)
                side.add(head)
            elif tail not in side and load[arc] > -_sum(_lower_terms(graph, arc)):
                queue.append(tail)
                side.add(tail)
    if graph.sink in side:
        return None

    terms: list[CutTerm] = []
    for arc, (tail, head) in enumerate(ends):
        if tail in side and head not in side:
            terms += _upper_terms(graph, arc) or []
        elif head in side and tail not in side:
            terms += _lower_terms(graph, arc)
    if _sum(terms) != flow.value:
        return None
    return Cut(frozenset(vertex for vertex in side if vertex < count), tuple(terms))
