"""The rounds of the methods with costs, and how each is worked out from a flow."""

from collections.abc import Sequence
from typing import NamedTuple

from mvflow_gui.lesson.text import Rich
from mvflow_gui.methods.cheapest.steps import SearchOpened
from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.augmenting import chain_along
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.costs import equally_short, least_mean_loop, length_of, shortest
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.residual import backward_of, forward_of

#: By variety and vertex.
PriceTable = tuple[Sequence[int], ...]


class ShortestRound(NamedTuple):
    """A search of W(f), with its shortest chain and all others of that length."""

    opened: SearchOpened
    chain: Chain | None
    later: tuple[Chain, ...]
    prices: PriceTable  # they hold once the chain is applied
    label_count: int
    caption: Rich = ()


class LaterRound(NamedTuple):
    """One more chain of the last search's length."""

    chain: Chain
    caption: Rich = ()


class LoopRound(NamedTuple):
    """A negative loop."""

    chain: Chain
    caption: Rich = ()


class PickedRound(NamedTuple):
    """A chain of the script that the method would not have taken next."""

    chain: Chain
    caption: Rich = ()


class TurnRound(NamedTuple):
    """The turn from labelling to the loops."""

    chain: None = None
    caption: Rich = ()


def still_to_send(flow: Flow) -> Amount:
    """What the total lacks of the amount: negative where it is above, ∞ without an amount."""
    return INFINITY if flow.graph.amount is None else flow.graph.amount - flow.value


def within_amount(flow: Flow, chain: Chain) -> Chain:
    """The chain, carrying no more than takes the total to the amount."""
    wanted = chain.gain(flow.graph) * still_to_send(flow) if flow.graph.amount is not None else 0
    if chain.floor is None and 0 < wanted < chain.amount:
        return chain._replace(amount=wanted)
    return chain


def entry_for(flow: Flow) -> int:
    """The return arc: forward while the total is to rise, backward while it is to fall."""
    return (backward_of if still_to_send(flow) < 0 else forward_of)(flow.graph.return_arc)


def zero_prices(flow: Flow) -> PriceTable:
    graph = flow.graph
    return tuple([0] * len(graph.of_variety(k).exits) for k in range(graph.variety_count))


def negative_loop(flow: Flow, guess: PriceTable | None = None) -> Chain | PriceTable:
    """The first variety's negative loop of least mean or, without any, everyone's prices."""
    prices = tuple(list(row) for row in guess or zero_prices(flow))
    loops = (least_mean_loop(flow, variety, row) for variety, row in enumerate(prices))
    return next(filter(None, loops), prices)


def shortest_round(flow: Flow, prices: PriceTable) -> ShortestRound:
    """The search of the variety that has the shortest chain. No loop may be negative."""
    graph, entry = flow.graph, entry_for(flow)
    start, goal = graph.head_of(entry), graph.tail_of(entry)
    searches = [shortest(flow, k, start, row) for k, row in enumerate(prices)]
    chains = [
        chain_along(flow, k, (*found.way_to(graph.of_variety(k).tails, goal), entry), True)
        if found.distance[goal] is not None
        else None
        for k, found in enumerate(searches)
    ]
    lengths = tuple(
        length_of(graph, chain.variety, chain.residuals) if chain and chain.amount else None
        for chain in chains
    )
    _least, variety = min(((n, k) for k, n in enumerate(lengths) if n is not None), default=(0, 0))
    found, chain, later = searches[variety], chains[variety], tuple[Chain, ...]()
    chain = within_amount(flow, chain) if chain and chain.amount else None
    if chain and not graph.opposite:
        later = tuple(equally_short(flow, chain, found.distance, abs(still_to_send(flow))))
    renewed = tuple(each.as_prices(row) for each, row in zip(searches, prices, strict=True))
    opened = SearchOpened(variety, entry, lengths)
    return ShortestRound(opened, chain, later, renewed, len(found.log))


def best_move(flow: Flow) -> Chain | None:
    """A negative loop, or else a shortest chain towards the amount."""
    found = negative_loop(flow)
    if isinstance(found, Chain):
        return found
    return shortest_round(flow, found).chain if still_to_send(flow) else None
