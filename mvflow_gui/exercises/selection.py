"""The search for a draft that makes a good exercise.

Everything is decided by the labelling method in whole numbers, and the number of tries is fixed, so
neither the exact solver's version nor the machine's speed can change the result.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.exercises.blocking import with_blocking_flow, with_floor_to_keep
from mvflow_gui.exercises.costs import with_costs
from mvflow_gui.exercises.dice import Dice
from mvflow_gui.exercises.drafts import draft, varied
from mvflow_gui.exercises.request import Need, Request, Size
from mvflow_gui.exercises.sharing import must_share
from mvflow_gui.i18n import _
from mvflow_gui.methods import DEFAULT
from mvflow_gui.model.network import Constraint, Network, NodeRef, Role
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.residual import is_backward

_WORK = 100_000  # tries × edges × (varieties + 1)
_MUST = 20  # the weight of what was asked for; a blemish weighs 1
_LENIENCE = 12  # stages of the search; each puts up with one more blemish
_PATIENCE = 60  # tries without progress, after which a draft is dropped
_MOST_REFUSED = 6  # good networks that no costs suited, after which any costs will do
_CHAINS = {Size.SMALL: (3, 4), Size.MEDIUM: (4, 6), Size.LARGE: (5, 8)}  # and one for each variety
_CHAINS_WHEN_BLOCKED = 2  # at least


class _Run(NamedTuple):
    flow: Flow
    chains: list[Chain]


def _run(graph: Graph, strategy: Strategy = Strategy.BREADTH, order: tuple[int, ...] = ()) -> _Run:
    run = DEFAULT.start(graph, Options(strategy, variety_order=order))
    chains = [found.chain for found in run.rounds() if found.chain]
    return _Run(run.flow, chains)


def _can_be_beaten(flow: Flow) -> bool:
    """Another order of varieties that gets further is the proof that an exchange is needed."""
    graph = flow.graph
    order = tuple(reversed(range(graph.variety_count)))
    rivals = (_run(graph, strategy, order).flow for strategy in (Strategy.BREADTH, Strategy.WIDEST))
    return any(rival.value > flow.value and not rival.unmet_floors() for rival in rivals)


def _idle_edges(network: Network) -> int:
    """How many edges lie on no variety's route from x to y."""
    useful: set[tuple[str, str]] = set()
    for variety in network.variety_index:
        admitted = {node.name for node in network.nodes if node.admits_variety(variety)}
        pairs = [pair for pair in network.edge_index if admitted.issuperset(pair)]
        fed, feeding = {"x"}, {"y"}
        for _sweep in range(2):  # edges are in column order, but those within a column are not
            fed.update(head for tail, head in pairs if tail in fed)
            feeding.update(tail for tail, head in reversed(pairs) if head in feeding)
        useful.update(pair for pair in pairs if pair[0] in fed and pair[1] in feeding)
    return len(network.edges) - len(useful)


def _constrained(dice: Dice, network: Network, request: Request) -> Network:
    """Add a floor that the run would miss by itself, and perhaps a ceiling that it would break."""
    flow = _run(Graph(network)).flow
    floors, ceilings = [], []
    for node in network.nodes:
        if node.role not in (Role.ORIGIN, Role.DESTINATION):
            continue
        arc = network.edge_index[("x", node.name) if node.role is Role.ORIGIN else (node.name, "y")]
        for name, variety in network.variety_index.items():
            carried, on = flow.amounts[variety][arc], NodeRef(node.name)
            floor = max(2, carried + dice.between(1, 3))
            if node.admits_variety(name) and floor < flow.graph.capacity[arc]:
                floors.append(Constraint(on, name, floor=Decimal(floor)))
            if carried > 2:
                ceilings.append(Constraint(on, name, ceiling=Decimal(dice.between(2, carried - 1))))
    chosen = [dice.pick(floors)] if floors else []
    ceilings = [ceiling for ceiling in ceilings if chosen and ceiling.on != chosen[0].on]
    if ceilings and request.size is not Size.SMALL:
        chosen.append(dice.pick(ceilings))
    return replace(network, constraints=tuple(chosen))


def _completed(dice: Dice, draft: Network, request: Request) -> Network:
    """A draft with the initial flow and the constraints that are asked for."""
    if Need.BLOCKED not in request.needs:
        return _constrained(dice, draft, request) if Need.FLOOR in request.needs else draft
    # The same dice each time, so that a small change of the draft changes the flow only a little.
    network = with_blocking_flow(Dice(request.command()), draft)
    if Need.FLOOR in request.needs:
        return with_floor_to_keep(dice, network, _run(Graph(network)).flow)
    return network


def _flaws(network: Network, request: Request) -> Iterator[int]:
    """How far the default run is from each thing that is wanted of it."""
    graph = Graph(network)
    flow, chains = _run(graph)
    edges, needs = range(graph.edge_count), request.needs
    yield _MUST * bool(flow.unmet_floors() or (Need.FLOOR in needs and not graph.floors_in_order))
    fewest, most = _CHAINS[request.size]
    if Need.BLOCKED in needs:  # the initial flow stands for the first chains
        yield _MUST * max(0, _CHAINS_WHEN_BLOCKED - len(chains))
    else:
        yield _MUST * (not fewest <= len(chains) <= most + graph.variety_count)
    yield 2 * sum(not flow.total(variety) for variety in range(graph.variety_count))
    yield max(0, sum(not flow.load[arc] for arc in edges) - graph.edge_count // 4)
    for terminal in (graph.source, graph.sink):  # the answer must not be a sum at one glance
        yield flow.value == sum(graph.capacity[a] for a in edges if terminal in graph.ends[a])
    if Need.BACKWARD in needs:
        yield _MUST * all(
            not is_backward(residual) for chain in chains for residual in chain.residuals
        )
    if Need.SHARING in needs:
        yield _MUST * (not must_share(flow))
    if graph.variety_count > 1:
        yield not any(sum(row[arc] > 0 for row in flow.amounts) > 1 for arc in edges)
        wanted = Need.EXCHANGE in needs
        yield (_MUST if wanted else 3) * (_can_be_beaten(flow) != wanted)


def generate(request: Request, progress: Callable[[int, int], None] | None = None) -> Network:
    """Raises InputError where the request cannot be met.

    A draft is varied a little at a time, and each variation that is no worse is kept.
    """
    request.check()
    dice = Dice(request.command())
    best, fewest, stalled = Network(), 0, _PATIENCE
    refused = 0
    tries = _WORK // (len(draft(dice, request).edges) * (request.varieties + 1))
    # These needs are rare and slow to check, so the search gives way on blemishes sooner.
    strict_for = tries // 4 if {Need.BLOCKED, Need.SHARING} & set(request.needs) else tries
    for tried in range(tries):
        if progress:
            progress(tried, 0)
        fresh = stalled >= _PATIENCE
        bare = draft(dice, request) if fresh else varied(dice, best)
        flaws, stalled = _idle_edges(bare), stalled + 1
        if flaws > fewest and not fresh:
            continue
        network = _completed(dice, bare, request)
        for count in _flaws(network, request):
            flaws += count
            if flaws > fewest and not fresh:
                break
        else:
            if flaws <= _LENIENCE * min(tried, strict_for) // strict_for:
                if Need.COSTS in request.needs:
                    refused += 1
                    if not (costed := with_costs(dice, network, refused < _MOST_REFUSED)):
                        stalled = _PATIENCE
                        continue
                    network = costed
                # The title is in no language, so that the file is the same anywhere.
                return replace(network, title=f"#{request.seed}", notes=request.command())
            if fresh or flaws < fewest:
                stalled = 0
            best, fewest = bare, flaws
    raise InputError(
        _("No exercise was found for this request. Try another seed, a larger size or fewer needs.")
    )
