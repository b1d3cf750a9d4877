"""The explanation of one part of a drawing, as it is shown at that moment."""

from collections.abc import Iterator

from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.figure.highlights import NO_HIGHLIGHT, Highlights
from mvflow_gui.figure.items import Hit, Part
from mvflow_gui.figure.style import View
from mvflow_gui.lesson import explanations
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.text import Rich, joined, rich
from mvflow_gui.model.network import ConstraintRef, Edge, EdgeRef, Network, NodeRef
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.residual import forward_of


def explainable(network: Network, highlights: Highlights) -> Iterator[Hit]:
    """Every part that has an explanation: each node, its tags and badges, then its edges."""
    following: dict[NodeRef | EdgeRef, list[Hit]] = {}
    for position, constraint in enumerate(network.constraints):
        following.setdefault(constraint.on, []).append(Hit(ConstraintRef(position), Part.BADGE))
    for edge in network.edges:
        parts = following.setdefault(NodeRef(edge.tail), [])
        parts += Hit(edge.ref, Part.VECTOR), *following.get(edge.ref, ())
        if edge.two_way:
            parts += following.get(edge.ref.opposite, ())
    for index, node in enumerate(network.nodes):
        ref = NodeRef(node.name)
        yield Hit(ref, Part.NODE)
        if highlights.nodes.get(index, NO_HIGHLIGHT).mark.tags:
            yield Hit(ref, Part.LABEL)
        yield from following.get(ref, ())


def _amounts(network: Network, flow: Flow | None, arc: int) -> list[int]:
    if flow:
        return [row[arc] for row in flow.amounts]
    given = dict(network.arcs[arc].flow)
    return [network.unit.count(given[k]) if k in given else 0 for k in network.variety_index]


def _explain_edge(drawing: Drawing, highlights: Highlights, edge: Edge, worked_out: bool) -> Rich:
    network, flow, view = drawing.network, highlights.flow, drawing.style.view
    ways = (edge.ref, edge.ref.opposite) if edge.two_way else (edge.ref,)
    arcs = [network.arc_index[way.tail, way.head] for way in ways]
    shown = [highlights.paths.get(forward_of(arc), NO_HIGHLIGHT) for arc in arcs]
    if flow and view is View.RESIDUAL:
        variety = highlights.residual_variety
        texts = [explanations.explain_residual_arcs(flow, arc, variety) for arc in arcs]
        if drawing.style.lengths:
            texts.append(explanations.explain_lengths(flow.graph, arcs[0], variety))
        return joined("\n", texts)
    if flow and view is View.ROUTES:
        pairs = zip(arcs, shown, strict=True)
        return joined(
            "\n", (explanations.explain_routes(network, arc, on.routed) for arc, on in pairs)
        )
    amounts = [_amounts(network, flow, arc) for arc in arcs]
    if edge.two_way:
        return explanations.explain_two_way_edge(network, arcs[0], amounts, worked_out)
    changes = () if shown[0].unmade else shown[0].changes  # else the flow holds them already
    return explanations.explain_edge(network, arcs[0], amounts[0], changes, worked_out)


def explain(
    hit: Hit, drawing: Drawing, highlights: Highlights, method: Method, worked_out: bool = True
) -> Rich:
    """Empty where the part is not on show. Without `worked_out`, it gives no answer away."""
    network, flow, ref = drawing.network, highlights.flow, hit.ref
    if not network.has(ref):
        return ()
    if isinstance(ref, ConstraintRef):
        return explanations.explain_constraint(network, ref.position, flow, worked_out)
    if isinstance(ref, EdgeRef):
        return _explain_edge(drawing, highlights, network.edge(ref), worked_out)
    index = network.node_index[ref.name]
    if hit.variety is not None:
        return explanations.explain_chip(network, index, hit.variety)
    if hit.part is not Part.LABEL:
        return explanations.explain_node(network, index)
    tags = highlights.nodes.get(index, NO_HIGHLIGHT).mark.tags
    if not (flow and tags):
        return ()
    if not worked_out:
        return joined(
            "\n", (rich(form, "  ", meaning) for form, meaning in method.tag_key(network))
        )
    return joined("\n", (tag.explanation(flow) for tag in tags))
