"""The same network under each strategy and order of varieties."""

from collections.abc import Callable
from itertools import permutations
from typing import NamedTuple

from mvflow_gui.lesson.method import Method
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.outcome import Outcome

MOST_CHAINS = 20_000
_ALL_ORDERS_UP_TO = 4


class Trial(NamedTuple):
    """Where one run ended."""

    value: int
    chain_count: int
    outcome: Outcome | None  # None: given up after MOST_CHAINS


def variety_orders(count: int) -> list[tuple[int, ...]]:
    """Every order of a few varieties; of more, those that let each go first. The file's leads."""
    if count <= _ALL_ORDERS_UP_TO:
        return list(permutations(range(count)))
    return [(*range(first, count), *range(first)) for first in range(count)]


def trial(method: Method, graph: Graph, options: Options, pulse: Callable[[], None]) -> Trial:
    """Run the chains alone. `pulse` is called after each search, and may raise to cancel."""
    run, count = method.start(graph, options), 0
    for found in run.rounds():
        pulse()
        if found.chain and count == MOST_CHAINS:
            break
        count += found.chain is not None
    return Trial(run.flow.value, count, run.outcome)
