"""Finding and sizing chains, for floors and for the total, where no one watches the steps."""

from collections.abc import Callable
from itertools import cycle

from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.chain import Chain, Purpose, return_arc_last
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Floor, Graph
from mvflow_gui.solver.options import Strategy
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.residual import forward_of
from mvflow_gui.solver.search import BreadthRun, Search, label


def chain_along(flow: Flow, variety: int, residuals: tuple[int, ...], lean_floors: bool) -> Chain:
    """The chain on a closed walk, with the amount that the method gives it."""
    amount = flow.room_along(variety, residuals)
    residuals = return_arc_last(flow.graph, residuals)
    for floor in flow.unmet_floors():
        if floor.variety == variety and forward_of(floor.arc) in residuals:
            if lean_floors or amount == INFINITY:
                amount = min(amount, flow.lack(floor))
            return Chain(variety, residuals, amount, Purpose.FLOOR, floor.constraint)
    return Chain(variety, residuals, amount, Purpose.AUGMENT)


def floor_searches(graph: Graph, floor: Floor, strategy: Strategy) -> list[Search]:
    """A chain from x to y through the floor's arc; failing that, any loop through it."""
    forward = forward_of(graph.return_arc)
    tail, head = graph.ends[floor.arc]
    entries = [forward_of(floor.arc)]
    if tail != graph.sink and head != graph.source:
        entries.insert(0, forward)
    return [Search(floor.variety, strategy, entry, floor) for entry in entries]


def floor_chain(flow: Flow, lean_floors: bool) -> Chain | None:
    """A shortest chain or loop for the first unmet floor that has one."""
    for floor in flow.unmet_floors():
        for search in floor_searches(flow.graph, floor, Strategy.BREADTH):
            if walk := label(flow, search)[1]:
                return chain_along(flow, floor.variety, walk, lean_floors)
    return None


def augment(flow: Flow, on_chain: Callable[[], object]) -> tuple[Outcome, Chain | None]:
    """Meet the floors, then apply shortest chains until none is left or one is unlimited."""
    graph = flow.graph
    while chain := floor_chain(flow, lean_floors=True):
        flow.adjust(chain)
        on_chain()
    if flow.unmet_floors():
        return Outcome.FLOORS_MISSED, None
    varieties, failures = cycle(range(graph.variety_count)), 0
    while failures < graph.variety_count:
        search = Search(next(varieties), Strategy.BREADTH, forward_of(graph.return_arc))
        searches = BreadthRun(graph, search)
        while walk := searches.label(flow)[1]:
            chain = chain_along(flow, search.variety, walk, lean_floors=True)
            if chain.amount == INFINITY:
                return Outcome.UNLIMITED_CHAIN, chain
            flow.adjust(chain)
            on_chain()
            failures = 0
        failures += 1
    return Outcome.NO_CHAIN_LEFT, None
