"""Initial flows that leave no route of forward room, so that every chain must take flow back."""

from dataclasses import replace
from decimal import Decimal

from mvflow_gui.exercises.dice import Dice
from mvflow_gui.model.network import Constraint, Network
from mvflow_gui.solver.flow import Flow

_FILLINGS = 4  # of which the one that moves least is kept


def _filled(dice: Dice, network: Network) -> tuple[int, list[list[int]]]:
    """Fill random routes until no variety has one. Gives the total, and the amounts by variety."""
    edges, varieties = network.edges, network.varieties
    rooms = [int(edge.capacity or 0) for edge in edges]
    amounts = [[0] * len(edges) for _variety in varieties]
    # By variety, the edges out of each node that may still lead to y.
    exits: list[dict[str, list[int]]] = [
        {node.name: [] for node in network.nodes if node.admits_variety(variety.name)}
        for variety in varieties
    ]
    for ways in exits:
        for index, edge in enumerate(edges):
            if edge.tail in ways and edge.head in ways:
                ways[edge.tail].append(index)

    def route_from(node: str, ways: dict[str, list[int]]) -> list[int] | None:
        if node == "y":
            return []
        while ways[node]:
            edge = dice.pick(ways[node])
            if rooms[edge] and (rest := route_from(edges[edge].head, ways)) is not None:
                return [edge, *rest]
            ways[node].remove(edge)
        return None

    total = 0
    while moving := [variety for variety, ways in enumerate(exits) if ways["x"]]:
        variety = dice.pick(moving)
        if route := route_from("x", exits[variety]):
            amount = min(rooms[arc] for arc in route)
            total += amount
            for arc in route:
                rooms[arc] -= amount
                amounts[variety][arc] += amount
    return total, amounts


def with_blocking_flow(dice: Dice, network: Network) -> Network:
    """A draft with an initial flow that blocks every route. That flow may be a maximum."""
    _total, amounts = min(_filled(dice, network) for _filling in range(_FILLINGS))
    names = list(network.variety_index)
    edges = (
        replace(edge, flow=tuple((k, Decimal(n)) for k, n in zip(names, flow, strict=True) if n))
        for edge, *flow in zip(network.edges, *amounts, strict=True)
    )
    return replace(network, edges=tuple(edges))


def with_floor_to_keep(dice: Dice, network: Network, end: Flow) -> Network:
    """Add a floor that the initial flow meets, and that a run to `end` would break."""
    start = Flow.initial(end.graph)
    floors = [
        Constraint(edge.ref, name, floor=Decimal(end.amounts[variety][arc] + 1))
        for name, variety in network.variety_index.items()
        for arc, edge in enumerate(network.edges)
        if end.amounts[variety][arc] + 1 < start.amounts[variety][arc]
    ]
    return replace(network, constraints=(dice.pick(floors),)) if floors else network
