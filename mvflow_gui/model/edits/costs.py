"""Setting the costs of edges, and the amount that a cost method must send."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal

from mvflow_gui.errors import InputError
from mvflow_gui.model.network import Cost, EdgeRef, Network
from mvflow_gui.model.numbers import checked, checked_signed
from mvflow_gui.model.problems import cost_on_two_way


def cost_from(varieties: Iterable[str], costs: Sequence[Decimal]) -> Cost:
    """A cost as an edge holds it, from no number, one number, or one for each variety."""
    if len(set(costs)) <= 1:
        return costs[0] if costs else None
    return tuple((name, cost) for name, cost in zip(varieties, costs, strict=True) if cost)


def set_cost(network: Network, refs: Iterable[EdgeRef], costs: Sequence[Decimal]) -> Network:
    """Set the cost of these edges, as `cost_from` takes it. A two-way edge takes none but 0."""
    cost = cost_from(network.variety_index, [checked_signed(each) for each in costs])
    edges = list(network.edges)
    for edge in map(network.edge, refs):
        if not edge.two_way:
            edges[network.edge_index[edge.tail, edge.head]] = replace(edge, cost=cost)
        elif cost:
            raise InputError(cost_on_two_way(edge.ref))
    return replace(network, edges=tuple(edges))


def set_amount(network: Network, amount: Decimal | None) -> Network:
    """Set the total that a cost method must send. None is the maximum."""
    return replace(network, amount=None if amount is None else checked(amount))
