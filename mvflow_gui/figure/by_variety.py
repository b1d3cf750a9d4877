"""The texts of the view by variety, which draws a copy of the network for each variety."""

from collections.abc import Sequence

from mvflow_gui.figure.captions import Captions, Changes
from mvflow_gui.figure.geometry import Geometry
from mvflow_gui.figure.pen import Pen, Size
from mvflow_gui.figure.vectors import Way
from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import COST_LINE
from mvflow_gui.lesson.text import Rich, Span, compose, edge_text, joined, rich, variety_text
from mvflow_gui.model.network import Network
from mvflow_gui.model.numbers import decimal_text
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.residual import arc_of


class CopyCaptions(Captions):
    """In a variety's copy, an edge shows its flow and cost, and only its bounds have badges."""

    def __init__(self, geometry: Geometry, pen: Pen, variety: int) -> None:
        super().__init__(geometry, pen)
        self._variety, network = variety, geometry.network
        name = network.varieties[variety].name
        for positions in self.constraints.values():
            positions[:] = [at for at in positions if network.constraints[at].variety == name]

    def vector(self, edge: int, amounts: Sequence[int], changes: Changes) -> list[Rich]:
        own, text = self._variety, self._network.unit.text
        change = sum(delta for changed, delta in changes if changed == own)
        added = Span(f" {'+' * (change > 0)}{text(change)}", bold=True, variety=own)
        return [
            self._vectors.amount(own, amounts[own]) + (added,) * bool(change),
            *self._cost(edge),
        ]

    def _cost(self, edge: int) -> list[Rich]:
        network, unit = self._network, self._network.cost_unit
        if network.edges[edge].cost is None:
            return []
        cost = network.edges[edge].cost_of(network.varieties[self._variety].name)
        return [compose(COST_LINE, b=unit.text(unit.count(cost)))]

    def two_way_vector(self, edge: int, ways: Sequence[Way]) -> list[Rich]:
        return [self._vectors.two_way_entry(self._variety, ways) or self._vectors.amount(0, 0)]

    def vector_size(self, path: int) -> Size:
        longest = self._longest(self.capacity(arc_of(path)))
        text = (Span(f"{longest} +{longest[1:] or 0}", bold=True),)
        width, height = self._pen.text_box_size([text, *self._cost(arc_of(path))], self._pen.size)
        return width + self._arrows_width(arc_of(path) in self._geometry.opposite), height


def copy_title(network: Network, variety: int, total: str) -> Rich:
    """The caption of a variety's copy."""
    return compose(_("{k}: total {total}"), k=variety_text(network, variety), total=total)


def _users(network: Network, edge: int) -> list[int]:
    """The varieties that both ends of an edge admit."""
    ends = network.node(network.edges[edge].tail), network.node(network.edges[edge].head)
    varieties = enumerate(network.varieties)
    return [k for k, each in varieties if all(end.admits_variety(each.name) for end in ends)]


def explanation(network: Network) -> Rich:
    """Why solving the copies is more work than labelling, in this network's own numbers."""
    names = [variety.name for variety in network.varieties]
    text = _(
        "**Splitting by variety**, the older approach, solves all these copies together: "
        "{nodes} nodes and {edges} edges in place of {own_nodes} and {own_edges}, and more with "
        "every variety added. The copies of an edge still share one capacity. **Labelling** "
        "keeps one network, writes a vector on each edge, and searches for one variety at a time."
    )
    return compose(
        text,
        nodes=sum(node.admits_variety(name) for node in network.nodes for name in names),
        edges=sum(len(_users(network, edge)) for edge in range(len(network.edges))),
        own_nodes=len(network.nodes),
        own_edges=len(network.edges),
    )


def shared_sum(flow: Flow, edge: int) -> Rich:
    """4 + 3 = 7 ≤ 10: the flows on an edge in all of its copies, against its one capacity."""
    network, text = flow.graph.network, flow.graph.unit.text
    arcs = flow.graph.arcs_of_edge(edge)
    amounts = [sum(row[arc] for arc in arcs) for row in flow.amounts]
    terms = [(Span(text(amounts[k]), bold=True, variety=k),) for k in _users(network, edge)]
    load = text(sum(amounts))
    capacity = network.edges[edge].capacity
    bound = " < ∞" if capacity is None else f" ≤ {decimal_text(capacity)}"
    return rich(joined(" + ", terms), f" = {load}" * (len(terms) > 1), bound)


def sharing_text(flow: Flow, edge: int) -> Rich:
    """A sentence on the varieties that share an edge."""
    network = flow.graph.network
    users = _users(network, edge)
    several = _("{edge} is in the copies of {varieties}, which share its capacity: {sum}.")
    one = _("{edge} is only in the copy of {varieties}, which has its whole capacity: {sum}.")
    return compose(
        several if len(users) > 1 else one,
        edge=edge_text(network.edges[edge].ref),
        varieties=joined(_(", "), (variety_text(network, k) for k in users)),
        sum=shared_sum(flow, edge),
    )
