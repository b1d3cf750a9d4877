"""Rounds and verdicts, spelled out as steps."""

from collections.abc import Iterator

from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Floor
from mvflow_gui.solver.labelling import forced_half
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


def method_steps(method: Method) -> Iterator[Step]:
    """Every step up to the point where the paper stops."""
    yield Begun(method.flow.value)
    for found in method.rounds():
        yield from round_steps(method.flow, found)
    assert method.outcome
    yield Exhausted(method.outcome, method.flow.value)


def verdict_steps(flow: Flow, verdict: Verdict) -> Iterator[Step]:
    """The steps after `method_steps`, from the flow at which they ended."""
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


def round_steps(flow: Flow, found: Round) -> list[Step]:
    """The steps of one round, given the flow before it."""
    search = found.search
    if isinstance(search, Rejected):
        return [search]
    steps: list[Step] = [search, *_labelling_steps(flow, search, found.log)]
    if found.chain is None:
        return [*steps, Failed(search)]
    return steps + adjustment_steps(flow, (found.chain,))


def round_length(flow: Flow, found: Round) -> int:
    """How many steps `round_steps` gives, without making them where that can be helped."""
    if isinstance(found.search, Rejected) or found.search.floor:
        return len(round_steps(flow, found))
    adjusts = found.chain is not None and found.chain.amount != INFINITY
    return len(found.log) + 2 + adjusts


def _labelling_steps(flow: Flow, search: Search, log: list[int]) -> list[Step]:
    variety, forced = search.variety, forced_half(search)
    heads, rooms = flow.graph.lane(variety).heads, flow.rooms(variety)
    first, start = log[0], heads[search.entry]
    origin = None if search.entry >> 1 == flow.graph.return_arc else heads[search.entry ^ 1]
    if first < 0:
        return [Refusal(start, origin, ~first, variety, flow.reason(variety, ~first))]
    steps: list[Step] = [Label(start, origin, first, variety, rooms[first])]
    amounts: dict[int, Amount] = {start: rooms[first]}
    make = tuple.__new__  # twice as quick as calling the class, on 10^5 labels a second
    for half in log[1:]:
        if half < 0:
            half = ~half
            reason = flow.reason(variety, half)
            steps.append(make(Refusal, (heads[half], heads[half ^ 1], half, variety, reason)))
            continue
        vertex, previous = heads[half], heads[half ^ 1]
        amount = amounts[previous]
        if rooms[half] < amount:
            amount = rooms[half]
        amounts[vertex] = amount
        steps.append(make(Label, (vertex, previous, half, variety, amount)))
        if half == forced and vertex != flow.graph.sink:
            steps += _narrowing(steps, vertex)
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
        raises_it = chain.variety == floor.variety and 2 * floor.arc in chain.halves
        if raises_it and not chain.gain(graph) and not any(half & 1 for half in chain.halves):
            return True
    if floor.arc == graph.return_arc:
        return False
    lane, carried = graph.lane(floor.variety), flow.amounts[floor.variety]
    queue = [graph.source, graph.sink]
    fed = set(queue)
    for vertex in queue:
        for half, head in lane.exits[vertex]:
            if not half & 1 and carried[half >> 1] and head not in fed:
                fed.add(head)
                queue.append(head)
    return lane.heads[2 * floor.arc + 1] not in fed
