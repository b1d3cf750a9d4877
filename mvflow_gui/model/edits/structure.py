"""Adding, changing and deleting nodes and edges."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from decimal import Decimal

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.model import limits
from mvflow_gui.model.edits.naming import NameGenerator, is_default_name, with_node_names
from mvflow_gui.model.edits.places import clamped_position
from mvflow_gui.model.network import (
    ConstraintRef,
    Edge,
    EdgeRef,
    Network,
    Node,
    NodeRef,
    Point,
    Ref,
    Role,
)
from mvflow_gui.model.numbers import INFINITY, checked
from mvflow_gui.model.problems import cost_on_two_way

TERMINALS = (Role.SOURCE, Role.SINK)


def with_added(network: Network, nodes: Sequence[Node] = (), edges: Sequence[Edge] = ()) -> Network:
    """Append nodes and edges. Raises InputError past the canvas's limits."""
    for new, old, limit, cause in (
        (nodes, network.nodes, limits.CANVAS_NODES, _("the canvas holds at most {limit} nodes")),
        (edges, network.edges, limits.CANVAS_EDGES, _("the canvas holds at most {limit} edges")),
    ):
        if new and len(old) + len(new) > limit:
            raise InputError(cause.format(limit=f"{limit:,}"))
    return replace(network, nodes=(*network.nodes, *nodes), edges=(*network.edges, *edges))


def joining_edge(network: Network, node: Node) -> EdgeRef | None:
    """The edge from x to an origin, or from a destination to y, drawn or not."""
    if node.role is Role.ORIGIN and network.source:
        return EdgeRef(network.source.name, node.name)
    if node.role is Role.DESTINATION and network.sink:
        return EdgeRef(node.name, network.sink.name)
    return None


def with_joining_edges(network: Network, names: Iterable[str]) -> Network:
    """Add the unlimited edge from x, or to y, that each named origin or destination lacks."""
    wanted = filter(None, (joining_edge(network, network.node(name)) for name in names))
    missing = [Edge(ref.tail, ref.head, None) for ref in wanted if not network.has(ref)]
    return with_added(network, edges=missing)


def add_node(network: Network, at: Point, role: Role = Role.TRANSIT) -> Network:
    """Add a node, last in order, with a default name for its role."""
    name = NameGenerator(network.node_index).for_role(Role.TRANSIT)
    return set_role(with_added(network, [Node(name, at=clamped_position(at))]), [name], role)


def set_role(network: Network, names: Collection[str], role: Role) -> Network:
    """Give the named nodes a role. A former source or sink becomes a transit node.

    A default name, such as v2, changes to one for the new role. The old role's edge from x or to y
    is removed, unless the user has changed it, and the new role's is added.
    """
    roles = {n.name: role for n in network.nodes if n.name in names and n.role is not role}
    if not roles:
        return network
    if role in TERMINALS:
        if len(names) > 1:
            raise InputError(_("there can be only one source and one sink"))
        roles = {n.name: Role.TRANSIT for n in network.nodes if n.role is role} | roles
    constrained = {constraint.on for constraint in network.constraints}
    untouched = [
        ref
        for name in roles
        if (ref := joining_edge(network, network.node(name)))
        and network.has(ref)
        and network.edge(ref) == Edge(ref.tail, ref.head, None)
        and ref not in constrained
        and role not in TERMINALS
    ]
    default_named = {name for name in roles if is_default_name(name, network.node(name).role)}
    generator = NameGenerator(network.node_index.keys() - default_named)
    new_names = {
        name: generator.for_role(new) for name, new in roles.items() if name in default_named
    }
    nodes = tuple(replace(n, role=roles[n.name]) if n.name in roles else n for n in network.nodes)
    network = with_joining_edges(delete(replace(network, nodes=nodes), untouched), roles)
    return with_node_names(network, new_names)


def add_edge(network: Network, ref: EdgeRef, capacity: Decimal | None = Decimal(1)) -> Network:
    """Add an edge. If it exists already, the network is returned unchanged."""
    if ref.tail == ref.head:
        raise InputError(_("an edge cannot join a node to itself"))
    if network.has(ref):
        return network
    return set_capacity(
        with_added(network, edges=[Edge(ref.tail, ref.head, None)]), [ref], capacity
    )


def _with_edges(network: Network, changed: dict[EdgeRef, Edge]) -> Network:
    edges = list(network.edges)
    for ref, edge in changed.items():
        edges[network.edge_index[ref.tail, ref.head]] = edge
    return replace(network, edges=tuple(edges))


def set_capacity(network: Network, refs: Iterable[EdgeRef], capacity: Decimal | None) -> Network:
    """Set the capacity of these edges. None is unlimited."""
    value = None if capacity is None else checked(capacity)
    return _with_edges(network, {ref: replace(network.edge(ref), capacity=value) for ref in refs})


def set_flow(network: Network, refs: Iterable[EdgeRef], amounts: Sequence[Decimal]) -> Network:
    """Set the initial flow in the directions named, from an amount for each variety."""
    pairs = zip(network.variety_index, map(checked, amounts), strict=True)
    flow = tuple((variety, amount) for variety, amount in pairs if amount)
    changed: dict[EdgeRef, Edge] = {}
    for ref in refs:
        edge = changed.get(network.edge(ref).ref, network.edge(ref))
        changed[edge.ref] = (
            replace(edge, flow=flow) if edge.ref == ref else replace(edge, back_flow=flow)
        )
    return _with_edges(network, changed)


def set_two_way(network: Network, refs: Iterable[EdgeRef], two_way: bool) -> Network:
    """Make edges two-way, or one-way in the direction in which they are stored.

    An opposite edge is merged in, with its flow and constraints, and the larger capacity is kept.
    A direction that goes takes its flow and constraints with it. Raises InputError if either
    edge has a cost.
    """
    changed: dict[EdgeRef, Edge] = {}
    gone: set[EdgeRef] = set()
    for edge in map(network.edge, refs):
        if edge.two_way == two_way or edge.ref in gone:
            continue
        gone.add(opposite := edge.ref.opposite)
        if two_way and (edge.cost or (network.has(opposite) and network.edge(opposite).cost)):
            raise InputError(cost_on_two_way(edge.ref))
        edge = replace(edge, two_way=two_way, back_flow=(), cost=None)
        if two_way and network.has(opposite):
            other = network.edge(opposite)
            capacities = edge.capacity, other.capacity
            larger = max(capacities, key=lambda c: INFINITY if c is None else c)
            edge = replace(edge, capacity=larger, back_flow=other.flow)
        changed[edge.ref] = edge
    return replace(
        network,
        edges=tuple(changed.get(e.ref, e) for e in network.edges if e.ref not in gone),
        constraints=tuple(c for c in network.constraints if two_way or c.on not in gone),
    )


def reverse(network: Network, refs: Collection[EdgeRef]) -> Network:
    """Turn edges round, with their numbers and constraints.

    A two-way edge's two directions change places. Raises InputError if a separate opposite edge
    exists and is not turned too.
    """
    turned = {}
    for edge in map(network.edge, refs):
        ref, opposite = edge.ref, edge.ref.opposite
        if not edge.two_way and network.has(opposite) and opposite not in refs:
            cause = _("the edge ({tail}, {head}) is there already")
            raise InputError(cause.format(tail=ref.head, head=ref.tail))
        along = None if edge.label_at is None else round(1 - edge.label_at, 3)
        turned[ref] = replace(edge, tail=ref.head, head=ref.tail, label_at=along)
    constraints = tuple(
        replace(c, on=c.on.opposite)
        if isinstance(c.on, EdgeRef) and network.edge(c.on).ref in turned
        else c
        for c in network.constraints
    )
    return replace(_with_edges(network, turned), constraints=constraints)


def _is_two_way(network: Network, ref: EdgeRef) -> bool:
    return network.has(ref) and network.edge(ref).two_way


def delete(network: Network, refs: Collection[Ref]) -> Network:
    """Delete nodes, edges and constraints, and whatever refers to a deleted node or edge."""
    names = {ref.name for ref in refs if isinstance(ref, NodeRef)}
    pairs = {(ref.tail, ref.head) for ref in refs if isinstance(ref, EdgeRef)}
    pairs |= {pair[::-1] for pair in pairs if _is_two_way(network, EdgeRef(*pair))}
    positions = {ref.position for ref in refs if isinstance(ref, ConstraintRef)}

    def stays(place: NodeRef | EdgeRef | Edge) -> bool:
        if isinstance(place, NodeRef):
            return place.name not in names
        return not (place.tail in names or place.head in names or (place.tail, place.head) in pairs)

    return replace(
        network,
        nodes=tuple(node for node in network.nodes if node.name not in names),
        edges=tuple(filter(stays, network.edges)),
        constraints=tuple(
            constraint
            for position, constraint in enumerate(network.constraints)
            if position not in positions and stays(constraint.on)
        ),
        script=tuple(c for c in network.script if names.isdisjoint(s.node for s in c.stops)),
    )
