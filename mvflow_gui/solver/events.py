"""Rounds and verdicts, spelled out as steps."""

from collections.abc import Iterator
from typing import Any

from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Floor
from mvflow_gui.solver.labelling import forced_residual
from mvflow_gui.solver.method import Method, Round
from mvflow_gui.solver.steps import (
    Adjusted,
    Begun,
    Ended,
    Exhausted,
    Failed,
    FloorMet,
    Label,
    Narrowed,
    Refusal,
    Rejected,
    Search,
    Shortfall,
    Step,
    Traced,
)
from mvflow_gui.solver.verdict import Verdict

#: By variety and log entry: a step made earlier, which most searches would make again.
StepCache = dict[int, list[Any]]


def method_step_lists(method: Method) -> Iterator[list[Step]]:
    """Every step up to the point where the paper stops, a round at a time."""
    cache: StepCache = {}
    yield [Begun(method.flow.value)]
    for found in method.rounds():
        yield round_steps(method.flow, found, cache)
    assert method.outcome
    yield [Exhausted(method.outcome, method.flow.value)]


def verdict_steps(flow: Flow, verdict: Verdict) -> Iterator[Step]:
    """The steps after the method's, from the flow at which they ended."""
    if verdict.exchange:
        yield Shortfall(verdict)
        flow = flow.copy(keep_rooms=False)
        for parts in exchange_groups(verdict.exchange):
            yield from adjustment_steps(flow, parts)
            for part in parts:
                flow.adjust(part)
    yield Ended(verdict)


def exchange_groups(exchange: tuple[Chain, ...]) -> list[tuple[Chain, ...]]:
    """The parts of an exchange, those that are applied together in one group."""
    groups, begun = [], 0
    for index, part in enumerate(exchange, 1):
        if not part.with_next:
            groups.append(exchange[begun:index])
            begun = index
    return groups


def round_steps(flow: Flow, found: Round, cache: StepCache | None = None) -> list[Step]:
    """The steps of one round, given the flow before it."""
    search = found.search
    if isinstance(search, Rejected):
        return [search]
    steps = _labelling_steps(flow, search, found.log, {} if cache is None else cache)
    steps += adjustment_steps(flow, (found.chain,)) if found.chain else [Failed(search)]
    return steps


def round_length(flow: Flow, found: Round) -> int:
    """How many steps `round_steps` gives, without making them where that can be helped."""
    if isinstance(found.search, Rejected) or found.search.floor:
        return len(round_steps(flow, found))
    adjusts = found.chain is not None and found.chain.amount != INFINITY
    return len(found.log) + 2 + adjusts


def _labelling_steps(flow: Flow, search: Search, log: list[int], cache: StepCache) -> list[Step]:
    graph, variety, forced = flow.graph, search.variety, forced_residual(search)
    heads, rooms = graph.of_variety(variety).heads, flow.rooms(variety)
    first, start = log[0], heads[search.entry]
    origin = None if search.entry >> 1 == graph.return_arc else heads[search.entry ^ 1]
    if first < 0:
        return [search, Refusal(start, origin, ~first, variety, flow.reason(variety, ~first))]
    steps: list[Step] = [search, Label(start, origin, first, variety, rooms[first])]
    amounts: list[Amount] = [rooms[first]] * (2 * graph.node_count)
    if variety not in cache:
        cache[variety] = [None] * (2 * len(heads))
    made, floors, ceilings = cache[variety], graph.floors[variety], graph.ceilings[variety]
    make = tuple.__new__  # twice as quick as calling the class
    for entry in log[1:]:
        step = made[entry]
        if entry >= 0:
            amount = amounts[heads[entry ^ 1]]
            if rooms[entry] < amount:
                amount = rooms[entry]
            amounts[heads[entry]] = amount
            if step is None or step.amount != amount:
                fields = (heads[entry], heads[entry ^ 1], entry, variety, amount)
                step = made[entry] = make(Label, fields)
        elif step is None:
            residual = ~entry
            step = Refusal(
                heads[residual],
                heads[residual ^ 1],
                residual,
                variety,
                flow.reason(variety, residual),
            )
            if (
                residual >> 1 not in floors and residual >> 1 not in ceilings
            ):  # or the reason may change
                made[entry] = step
        steps.append(step)
    if forced is not None and forced in log and heads[forced] != graph.sink:
        after = log.index(forced) + 2
        steps[after:after] = _narrowing(steps[:after], heads[forced])
    return steps


def _narrowing(steps: list[Step], reached: int) -> list[Narrowed]:
    previous = {step.vertex: step.previous for step in steps if isinstance(step, Label)}
    kept = [reached]
    while (vertex := previous[kept[-1]]) is not None:
        kept.append(vertex)
    return [Narrowed(tuple(reversed(kept)))] if len(kept) < len(previous) else []


def adjustment_steps(flow: Flow, chains: tuple[Chain, ...]) -> list[Step]:
    """Tracing and applying chains, given the flow before them."""
    if chains[0].amount == INFINITY:
        return [Traced(chains)]
    gained = sum(chain.gain(flow.graph) * int(chain.amount) for chain in chains)
    steps: list[Step] = [Traced(chains), Adjusted(chains, flow.value + gained)]
    if unmet := flow.unmet_floors():
        after = flow.copy(keep_rooms=False)
        for chain in chains:
            after.adjust(chain)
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
        raises_it = chain.variety == floor.variety and 2 * floor.arc in chain.residuals
        if (
            raises_it
            and not chain.gain(graph)
            and not any(residual & 1 for residual in chain.residuals)
        ):
            return True
    if floor.arc == graph.return_arc:
        return False
    subgraph, carried = graph.of_variety(floor.variety), flow.amounts[floor.variety]
    queue = [graph.source, graph.sink]
    fed = set(queue)
    for vertex in queue:
        for residual, head in subgraph.exits[vertex]:
            if not residual & 1 and carried[residual >> 1] and head not in fed:
                fed.add(head)
                queue.append(head)
    return subgraph.heads[2 * floor.arc + 1] not in fed
