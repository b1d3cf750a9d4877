"""The steps that all methods share, and the one table of how long each kind of step lasts.

A step states facts. Its frame has the words and the marks.
"""

from collections.abc import Iterator
from typing import NamedTuple, Protocol

from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Floor
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.residual import arc_of, backward_of, forward_of, is_backward
from mvflow_gui.solver.verdict import Verdict


class Pace(NamedTuple):
    """How a kind of step is played. Times are multiples of the player's own."""

    motion: float  # of its animation; 0 where nothing moves
    reading: float  # for which it stays on show
    milestone: bool = False  # shown even where only one picture per segment is wanted
    refusal: bool = False  # skipped where refused edges are not wanted


PLAIN = Pace(0, 1)
START = Pace(0, 1.6, milestone=True)
DETAIL = Pace(0.8, 0.8)
REFUSAL = Pace(0.5, 0.8, refusal=True)
TRACE = Pace(1.7, 2, milestone=True)
CHANGE = Pace(1.9, 1)
LAST_CHANGE = Pace(1.9, 1, milestone=True)
MOVE = Pace(1.2, 1.2)  # of one node
PHASE = Pace(0, 2.4, milestone=True)
MOVING_PHASE = Pace(2, 2.4, milestone=True)
NOTICE = Pace(0, 1, milestone=True)
VERDICT = Pace(0, 3, milestone=True)


class Step(Protocol):
    """One event of a run. A method adds steps of its own to those below."""

    @property
    def pace(self) -> Pace: ...


class Begun(NamedTuple):
    """The initial flow, before any round."""

    value: int
    pace: Pace = START


class Traced(NamedTuple):
    """A chain is found and shown. The flow does not hold it yet."""

    chains: tuple[Chain, ...]  # several only where parts of an exchange go together
    pace: Pace = TRACE


class Adjusted(NamedTuple):
    """The flow has been changed along the chains."""

    chains: tuple[Chain, ...]
    value: int
    pace: Pace = CHANGE


class FloorMet(NamedTuple):
    """The last change has met a floor."""

    floor: Floor
    amount: int
    circling: bool  # met by flow that only circles
    pace: Pace = PLAIN


class Exhausted(NamedTuple):
    """The method stops here. That alone proves no maximum."""

    outcome: Outcome
    value: int
    pace: Pace = NOTICE


class Shortfall(NamedTuple):
    """A better flow exists, and the exchange that follows reaches it."""

    verdict: Verdict
    pace: Pace = VERDICT


class Ended(NamedTuple):
    """The last step, with the verdict."""

    verdict: Verdict
    pace: Pace = VERDICT


def verdict_steps(flow: Flow, verdict: Verdict) -> Iterator[Step]:
    """The steps after the method's, from the flow at which they ended."""
    if verdict.exchange:
        yield Shortfall(verdict)
        for parts in exchange_groups(verdict.exchange):
            yield from adjustment_steps(flow, parts)
            flow = flow.adjusted(parts)
    yield Ended(verdict)


def exchange_groups(exchange: tuple[Chain, ...]) -> list[tuple[Chain, ...]]:
    """The parts of an exchange, those that are applied together in one group."""
    groups, begun = [], 0
    for index, part in enumerate(exchange, 1):
        if not part.with_next:
            groups.append(exchange[begun:index])
            begun = index
    return groups


def adjustment_steps(flow: Flow, chains: tuple[Chain, ...]) -> list[Step]:
    """The steps that trace and apply chains, given the flow before them."""
    if chains[0].amount == INFINITY:
        return [Traced(chains)]
    gained = sum(chain.gain(flow.graph) * int(chain.amount) for chain in chains)
    steps: list[Step] = [Traced(chains), Adjusted(chains, flow.value + gained)]
    if unmet := flow.unmet_floors():
        after = flow.adjusted(chains)
        steps += [
            FloorMet(floor, after.amounts[floor.variety][floor.arc], _circles(after, floor, chains))
            for floor in unmet
            if not after.lack(floor)
        ]
    return steps


def _circles(flow: Flow, floor: Floor, chains: tuple[Chain, ...]) -> bool:
    """Whether the floor owes its flow to a circle that takes nothing from x to y."""
    graph = flow.graph
    for chain in chains:
        raises_it = chain.variety == floor.variety and forward_of(floor.arc) in chain.residuals
        if (
            raises_it
            and not chain.gain(graph)
            and not any(is_backward(residual) for residual in chain.residuals)
        ):
            return True
    if floor.arc == graph.return_arc:
        return False
    subgraph, carried = graph.of_variety(floor.variety), flow.amounts[floor.variety]
    queue = [graph.source, graph.sink]
    fed = set(queue)
    for vertex in queue:
        for residual, head in subgraph.exits[vertex]:
            if not is_backward(residual) and carried[arc_of(residual)] and head not in fed:
                fed.add(head)
                queue.append(head)
    return subgraph.heads[backward_of(floor.arc)] not in fed
