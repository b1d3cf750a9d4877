"""Copying a part of a network, and pasting it into the same or another."""

from collections.abc import Collection
from dataclasses import replace

from mvflow_gui.model.edits.naming import NameGenerator, with_node_names
from mvflow_gui.model.edits.places import OccupancyGrid, clamped_position
from mvflow_gui.model.edits.structure import TERMINALS, delete, with_added, with_joining_edges
from mvflow_gui.model.edits.varieties import add_variety
from mvflow_gui.model.network import Edge, EdgeRef, Network, Node, NodeRef, Point, Ref


def fragment(network: Network, refs: Collection[Ref]) -> Network:
    """What Copy takes: these nodes, the ends of these edges, and all edges between them."""
    names = {ref.name for ref in refs if isinstance(ref, NodeRef)}
    names.update(end for ref in refs if isinstance(ref, EdgeRef) for end in (ref.tail, ref.head))
    others = [NodeRef(name) for name in network.node_index if name not in names]
    return delete(replace(network, script=(), title="", notes="", amount=None), others)


def _with_varieties_of(network: Network, part: Network) -> Network:
    """Add the part's varieties that its flows, costs, constraints or admissions depend on."""
    used = {constraint.variety for constraint in part.constraints}
    used.update(variety for edge in part.arcs for variety, _amount in edge.flow)
    if any(n.admits is not None for n in part.nodes) or any(
        isinstance(edge.cost, tuple) for edge in part.edges
    ):
        used.update(part.variety_index)
    for variety in part.varieties:
        if variety.name in used and variety.name not in network.variety_index:
            network = add_variety(network, variety)
    return network


def _placed(nodes: list[Node], network: Network, center: Point | None) -> list[Node]:
    points = [node.at or (0.0, 0.0) for node in nodes]
    if center and points:
        middle = [(min(axis) + max(axis)) / 2 for axis in zip(*points, strict=True)]
        points = [(x + center[0] - middle[0], y + center[1] - middle[1]) for x, y in points]
    drop = OccupancyGrid(network).offset_below(points)
    pairs = zip(nodes, points, strict=True)
    return [replace(node, at=clamped_position((x, y + drop))) for node, (x, y) in pairs]


def paste(network: Network, part: Network, center: Point | None = None) -> Network:
    """Add a copied part to the network, renaming its nodes where their names are taken.

    The new nodes come last. They keep their positions, or are centred on `center`, and are then
    moved down until they overlap no node. The part's source and sink are merged with the network's.
    """
    network = _with_varieties_of(network, part)
    own = {node.role: node.name for node in (network.source, network.sink) if node}
    merged = {n.name: own[n.role] for n in (part.source, part.sink) if n and n.role in own}
    generator = NameGenerator(network.node_index)
    names = {n.name: merged.get(n.name) or generator.like(n.name) for n in part.nodes}
    part = with_node_names(part, names)

    def in_order(edge: Edge) -> Edge:
        order = network.variety_index
        return edge.with_varieties(lambda pairs: sorted(pairs, key=lambda pair: order[pair[0]]))

    def is_free(edge: Edge) -> bool:
        return not (network.has(edge.ref) or (edge.two_way and network.has(edge.ref.opposite)))

    nodes = [n for n in part.nodes if not (n.role in TERMINALS and network.has(NodeRef(n.name)))]
    edges = [in_order(e) for e in part.edges if is_free(e)]
    new = [c for c in part.constraints if not network.has(c.on)]
    network = with_added(network, _placed(nodes, network, center), edges)
    constraints = (*network.constraints, *(c for c in new if network.has(c.on)))
    return with_joining_edges(
        replace(network, constraints=constraints), [node.name for node in nodes]
    )
