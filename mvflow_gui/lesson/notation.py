"""Nodes, chains and constraints as text."""

from collections.abc import Iterable

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.text import (
    Rich,
    Span,
    compose,
    node_text,
    place_text,
    pointing,
    variety_text,
)
from mvflow_gui.model.network import Constraint, Network, NodeRef, Role
from mvflow_gui.model.numbers import decimal_text
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of, is_backward

_LONGEST_CHAIN_SHOWN = 14

_SENTENCES = {
    Role.SOURCE: N_("{place} sends {bounds} of {k} in all"),
    Role.ORIGIN: N_("{place} sends {bounds} of {k}"),
    Role.TRANSIT: N_("{place} passes {bounds} of {k}"),
    Role.DESTINATION: N_("{place} receives {bounds} of {k}"),
    Role.SINK: N_("{place} receives {bounds} of {k} in all"),
    None: N_("{place} carries {bounds} of {k}"),
}


def vertex_text(graph: Graph, variety: int, vertex: int) -> Rich:
    """A node's name; for a split node, with the side that is meant."""
    name = node_text(graph.name_of(vertex))
    side = graph.side_of(variety, vertex)
    if side is None:
        return name
    return compose(_("{node} in") if side == "entry" else _("{node} out"), node=name)


def side_text(side: str | None) -> Rich:
    """The word that begins a tag on one side of a split node."""
    if side is None:
        return ()
    template = _("{node} in") if side == "entry" else _("{node} out")
    return (Span(template.format(node="").strip() + " ", muted=True),)


def chain_name(number: int) -> Rich:
    return compose("Q~{number}~", number=number)


def gain_text(graph: Graph, chain: Chain) -> str:
    """+3 for a chain, ±3 for a loop, −3 for a loop that lowers the total."""
    return {1: "+", 0: "±", -1: "−"}[chain.gain(graph)] + graph.unit.text(chain.amount)


def chain_text(graph: Graph, chain: Chain, whole: bool = False) -> Rich:
    """x → v2 ← v1 → y, each arrow pointing as its edge does. A long chain loses its middle."""
    residuals = chain.on_edges(graph)
    indexes: Iterable[int] = range(len(residuals))
    after_gap = None
    if not whole and len(residuals) > _LONGEST_CHAIN_SHOWN:
        after_gap = len(residuals) - 7
        indexes = (*range(6), *range(after_gap, len(residuals)))
    spans = [*node_text(graph.name_of(graph.tail_of(residuals[0])))]
    for index in indexes:
        residual = residuals[index]
        if index == after_gap:
            spans.append(Span(" … "))
        else:
            spans += pointing(
                " ← " if is_backward(residual) else " → ", graph.ref_of(arc_of(residual))
            )
        spans += node_text(graph.name_of(graph.head_of(residual)))
    return tuple(spans)


def _bounds_text(constraint: Constraint) -> str:
    floor, ceiling = decimal_text(constraint.floor), decimal_text(constraint.ceiling)
    if constraint.ceiling is None:
        return _("at least {floor}").format(floor="0" if constraint.floor is None else floor)
    if constraint.floor is None:
        return _("at most {ceiling}").format(ceiling=ceiling)
    if constraint.floor == constraint.ceiling:
        return _("exactly {amount}").format(amount=floor)
    return _("{floor} to {ceiling}").format(floor=floor, ceiling=ceiling)


def constraint_text(network: Network, constraint: Constraint) -> Rich:
    """x1 sends at least 4 of II."""
    on = constraint.on
    return compose(
        _(_SENTENCES[network.node(on.name).role if isinstance(on, NodeRef) else None]),
        place=place_text(on),
        bounds=_bounds_text(constraint),
        k=variety_text(network, network.variety_index[constraint.variety]),
    )
