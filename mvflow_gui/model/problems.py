"""What stops a network from being solved, and what merely deserves a warning."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.model.connectivity import Connectivity
from mvflow_gui.model.network import Constraint, ConstraintRef, EdgeRef, Network, NodeRef, Ref, Role
from mvflow_gui.model.numbers import decimal_text


class Problem(NamedTuple):
    """Something wrong with a network: a sentence for the user, and the part to point at."""

    text: str
    culprit: Ref | None
    blocks: bool = True  # False: the network can be solved all the same


def problems(network: Network) -> list[Problem]:
    """Every problem, those that block first."""
    return [
        *blocking_problems(network),
        *_missing_connections(network),
        *_impossible_floors(network),
        *_dead_ends(network),
    ]


def blocking_problems(network: Network) -> list[Problem]:
    """The problems that keep a run from starting."""
    return [
        *_terminals(network),
        *_constraints_on_missing_edges(network),
        *_initial_flow(network),
        *(Problem(cost_on_two_way(e.ref), e.ref) for e in network.edges if e.two_way and e.cost),
    ]


def cost_on_two_way(edge: EdgeRef) -> str:
    """Why an edge cannot both be two-way and have a cost, and what to do instead."""
    text = _(
        "{edge} cannot be two-way and have a cost: going against its flow could mean paying the "
        "cost or getting it back. Use two opposite edges, each with its own cost."
    )
    return text.format(edge=_place(edge))


def require_solvable(network: Network) -> None:
    """Raise InputError, with the first few blocking problems, if there are any."""
    if found := blocking_problems(network):
        raise InputError(" ".join(problem.text for problem in found[:5]))


def _place(on: NodeRef | EdgeRef) -> str:
    return on.name if isinstance(on, NodeRef) else f"({on.tail}, {on.head})"


def _terminals(network: Network) -> Iterator[Problem]:
    if not network.varieties:
        yield Problem(_("There is no variety."), None)
    for role, missing, extra in (
        (Role.SOURCE, _("There is no source."), _("{node} is a second source; only one may be.")),
        (Role.SINK, _("There is no sink."), _("{node} is a second sink; only one may be.")),
    ):
        names = [node.name for node in network.nodes if node.role is role]
        if not names:
            yield Problem(missing, None)
        for name in names[1:]:
            yield Problem(extra.format(node=name), NodeRef(name))


def _constraints_on_missing_edges(network: Network) -> Iterator[Problem]:
    for position, constraint in enumerate(network.constraints):
        edge = network.bounded_edge(constraint)
        if edge and not network.has(edge):
            text = _("The constraint on {node} bounds the edge {edge}, which is missing.")
            yield Problem(
                text.format(node=_place(constraint.on), edge=_place(edge)), ConstraintRef(position)
            )


def _initial_flow(network: Network) -> Iterator[Problem]:
    loaded = [edge for edge in network.arcs if edge.flow]
    if not loaded:
        return
    unit = network.unit
    entering: Counter[tuple[str, str]] = Counter()
    leaving: Counter[tuple[str, str]] = Counter()
    for edge in loaded:
        load = sum(unit.count(amount) for _variety, amount in edge.flow + edge.back_flow)
        told = edge.back_flow and network.edge(edge.ref).ref != edge.ref  # from its other end
        if edge.capacity is not None and load > unit.count(edge.capacity) and not told:
            text = _("The initial flow on {edge} is {flow}, above its capacity of {capacity}.")
            yield Problem(
                text.format(
                    edge=_place(edge.ref),
                    flow=unit.text(load),
                    capacity=decimal_text(edge.capacity),
                ),
                edge.ref,
            )
        for variety, amount in edge.flow:
            leaving[edge.tail, variety] += unit.count(amount)
            entering[edge.head, variety] += unit.count(amount)
            for name in (edge.tail, edge.head):
                if not network.node(name).admits_variety(variety):
                    text = _("The initial flow on {edge} has {k}, which {node} does not admit.")
                    yield Problem(
                        text.format(edge=_place(edge.ref), k=variety, node=name), edge.ref
                    )
    for name, variety in {**entering, **leaving}:
        came, went = entering[name, variety], leaving[name, variety]
        if came != went and network.node(name).role not in (Role.SOURCE, Role.SINK):
            text = _("The initial flow of {k} is unbalanced at {node}: {came} in, {went} out.")
            yield Problem(
                text.format(k=variety, node=name, came=unit.text(came), went=unit.text(went)),
                NodeRef(name),
            )
    source = network.source.name if network.source else None
    for (name, variety), came in entering.items():
        if name == source and came > (went := leaving[name, variety]):
            text = _(
                "The initial flow of {k} has a negative total: {came} enters the source {node}, "
                "and only {went} leaves it."
            )
            yield Problem(
                text.format(k=variety, node=name, came=unit.text(came), went=unit.text(went)),
                NodeRef(name),
            )

    def carried(constraint: Constraint) -> int:
        if ref := network.bounded_edge(constraint):
            flow = network.arc(ref).flow if network.has(ref) else ()
            return sum(unit.count(amount) for k, amount in flow if k == constraint.variety)
        key = (_place(constraint.on), constraint.variety)
        sent = leaving[key] - entering[key]
        return {Role.SOURCE: sent, Role.SINK: -sent}.get(network.node(key[0]).role, entering[key])

    for position, constraint in enumerate(network.constraints):
        if constraint.ceiling is not None and carried(constraint) > unit.count(constraint.ceiling):
            text = _(
                "The initial flow of {k} at {place} is {flow}, above its ceiling of {ceiling}."
            )
            yield Problem(
                text.format(
                    k=constraint.variety,
                    place=_place(constraint.on),
                    flow=unit.text(carried(constraint)),
                    ceiling=decimal_text(constraint.ceiling),
                ),
                ConstraintRef(position),
            )


def _missing_connections(network: Network) -> Iterator[Problem]:
    source, sink = network.source, network.sink
    if source is None or sink is None:
        return
    heads = defaultdict(list)
    for edge in network.arcs:
        heads[edge.tail].append(edge.head)

    def reaches_sink(variety: str) -> bool:
        queue = [source.name] if source.admits_variety(variety) else []
        seen = set(queue)
        for name in queue:
            for head in heads[name]:
                if head not in seen and network.node(head).admits_variety(variety):
                    seen.add(head)
                    queue.append(head)
        return sink.name in seen

    without_route = [
        variety.name for variety in network.varieties if not reaches_sink(variety.name)
    ]
    if len(without_route) == len(network.varieties):
        text = _("The sink {sink} cannot be reached from {source}.")
        yield Problem(text.format(sink=sink.name, source=source.name), NodeRef(sink.name), False)
    else:
        for variety in without_route:
            text = _("No route to {sink} admits {k} all the way.")
            yield Problem(text.format(sink=sink.name, k=variety), NodeRef(sink.name), False)
    for node in network.nodes:
        if node.role is Role.ORIGIN and (source.name, node.name) not in network.edge_index:
            text = _("The origin {node} is not fed by {source}.")
            yield Problem(
                text.format(node=node.name, source=source.name), NodeRef(node.name), False
            )
        if node.role is Role.DESTINATION and (node.name, sink.name) not in network.edge_index:
            text = _("The destination {node} does not feed {sink}.")
            yield Problem(text.format(node=node.name, sink=sink.name), NodeRef(node.name), False)


def _dead_ends(network: Network) -> Iterator[Problem]:
    """Nodes that no route from the source reaches, or from which none leads to the sink."""
    if network.source is None or network.sink is None:
        return
    graph = Connectivity((edge.tail, edge.head) for edge in network.edges)
    reached = graph.reached_from([network.source.name])
    leading = graph.leading_to([network.sink.name])
    if network.sink.name not in reached:  # that holds for every node then: name only the loose ends
        reached = graph.nodes.keys() - graph.without_edges_in
        leading = graph.nodes.keys() - graph.without_edges_out
    for node in network.nodes:
        if node.role in (Role.SOURCE, Role.SINK):
            continue
        # An origin that is not fed, and a destination that feeds nothing, have their own warning.
        if node.name not in reached and node.role is not Role.ORIGIN:
            text = _("No flow can reach {node}: no route leads to it from {source}.")
        elif node.name not in leading and node.role is not Role.DESTINATION:
            text = _("No flow can leave {node}: no route leads from it to {sink}.")
        else:
            continue
        text = text.format(node=node.name, source=network.source.name, sink=network.sink.name)
        yield Problem(text, NodeRef(node.name), False)


def _impossible_floors(network: Network) -> Iterator[Problem]:
    """Floors that plainly cannot be met. They do not block: the run shows why they fail."""

    def bounded(constraint: Constraint) -> tuple[Ref | None, str]:
        on = constraint.on
        if isinstance(on, NodeRef) and network.node(on.name).role in (Role.SOURCE, Role.SINK):
            return None, constraint.variety
        return network.bounded_edge(constraint) or on, constraint.variety

    ceilings = defaultdict(list)
    for constraint in network.constraints:
        if constraint.ceiling is not None:
            ceilings[bounded(constraint)].append(constraint.ceiling)
    for position, constraint in enumerate(network.constraints):
        if not (floor := constraint.floor):
            continue
        on, edge = constraint.on, network.bounded_edge(constraint)
        ends = (on.name,) if isinstance(on, NodeRef) else (on.tail, on.head)
        closed = [
            name for name in ends if not network.node(name).admits_variety(constraint.variety)
        ]
        ceiling = min(ceilings[bounded(constraint)], default=floor)
        capacity = network.edge(edge).capacity if edge and network.has(edge) else None
        if floor > ceiling:
            text = _("The floor of {floor} for {k} at {place} is above its ceiling of {ceiling}.")
        elif closed:
            text = _("{place} has a floor for {k}, which {node} does not admit.")
        elif capacity is not None and floor > capacity:
            text = _("The floor of {floor} for {k} at {place} is above the capacity of {capacity}.")
        else:
            continue
        text = text.format(
            floor=decimal_text(floor),
            ceiling=decimal_text(ceiling),
            capacity=decimal_text(capacity),
            k=constraint.variety,
            place=_place(on),
            node=closed[0] if closed else "",
        )
        yield Problem(text, ConstraintRef(position), False)
