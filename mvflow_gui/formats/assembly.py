"""From a draft and the options to a network, with a notice of all that was changed."""

from collections import Counter, defaultdict
from dataclasses import replace

from mvflow_gui.errors import InputError
from mvflow_gui.formats.capacities import Capacities
from mvflow_gui.formats.costs import Costs
from mvflow_gui.formats.draft import ONLY_VARIETY, Draft, DraftEdge
from mvflow_gui.formats.import_result import ImportResult
from mvflow_gui.formats.joining import Joining
from mvflow_gui.formats.native_reader import FORMAT, VERSION, read_data
from mvflow_gui.formats.options import NO_COLUMN, Question, ReadOptions, listed
from mvflow_gui.formats.positions import canvas_positions
from mvflow_gui.formats.refusals import no_such_node
from mvflow_gui.formats.similar_names import settle_similar_names
from mvflow_gui.formats.stated_ends import take_mentioned_ends
from mvflow_gui.formats.terminals import Terminals, unique_name
from mvflow_gui.i18n import _
from mvflow_gui.model import limits
from mvflow_gui.model.connectivity import Connectivity, Ends
from mvflow_gui.model.network import Constraint, EdgeRef, Network, Role
from mvflow_gui.model.numbers import exact_sum
from mvflow_gui.model.problems import blocking_problems


def assemble(draft: Draft, options: ReadOptions) -> ImportResult:
    """Choose capacities and costs, the source and the sink, merge parallel edges, and check all."""
    _check_edges(draft)
    settle_similar_names(draft, options)
    take_mentioned_ends(draft, options)
    notices = list(draft.notices)
    names = _names(draft, notices)
    edges = [edge for edge in draft.edges if edge.tail != edge.head]
    if loops := [names[edge.tail] for edge in draft.edges if edge.tail == edge.head]:
        text = _("Edges from a node to itself were dropped, at {names}.")
        notices.append(text.format(names=listed(dict.fromkeys(loops))))
    capacities = Capacities(draft, edges, options)
    costs = Costs(draft, edges, capacities, options)
    costs.keep_parallel_edges_apart(names)
    notices += capacities.notices + costs.notices + capacities.notice_of_unused(costs.columns)
    varieties = draft.native.get("varieties")
    variety_count = len(varieties) if isinstance(varieties, list) else 1
    joining = Joining(edges, capacities, names, options.two_way, variety_count)
    notices += joining.notices(draft.from_mvflow)
    arcs = joining.parts
    positions, moves = canvas_positions(draft)
    node_data = [
        node.native | {"name": names[key], "at": [*positions[key]] if key in positions else None}
        for key, node in draft.nodes.items()
    ]
    edge_data = joining.edge_data(costs.of)
    blank = {"format": FORMAT, "version": VERSION, "varieties": [{"name": ONLY_VARIETY}]}
    network, found = read_data(blank | draft.native | {"nodes": node_data, "edges": edge_data})
    terminals = Terminals(
        network,
        options,
        _aliases(draft, names),
        ([names[key] for key in draft.sources], [names[key] for key in draft.sinks]),
        infer=not draft.from_mvflow,
    )
    notices += found + terminals.notices
    network = _close_zones(terminals.network, [names[key] for key in draft.zones], notices)
    unresolved = [*capacities.unresolved, *costs.unresolved, *terminals.unresolved]
    try:
        network = _with_floors(network, arcs, edges, capacities, options.two_way)
    except Question as question:
        unresolved.append(question)
    if not unresolved and not draft.from_mvflow:
        network = _with_flows(network, arcs, capacities, notices)
        _note_dangling(network, notices)
    return ImportResult(
        network,
        tuple(notices + moves),
        draft.format,
        tuple(unresolved),
        draft.settings | capacities.settings | costs.settings,
        tuple(names.values()),
        (tuple(terminals.chosen[0]), tuple(terminals.chosen[1])),
        frozenset(ends for ends, at in arcs.items() if not all(i in capacities.of for i in at)),
        any(not edge.two_way for edge in edges),
    )


def _check_edges(draft: Draft) -> None:
    if not draft.edges and not draft.from_mvflow and not draft.sources:
        raise InputError(_("no edges were found"))
    for edge in draft.edges:
        for key in (edge.tail, edge.head):
            if key not in draft.nodes:
                raise no_such_node(key, edge.place)


def _names(draft: Draft, notices: list[str]) -> dict[str, str]:
    """By id. Nodes that share a label get their id after it."""
    names = {key: node.label or key for key, node in draft.nodes.items()}
    uses = Counter(names.values())
    taken = set(uses)
    longest = limits.NAME_LENGTH - 40
    for key, name in names.items():
        if uses[name] > 1:
            tag = key if key.isprintable() and len(key) <= 30 else str(len(taken))
            names[key] = unique_name(f"{name[:longest]} ({tag})", taken)
            taken.add(names[key])
    if shared := [name for name, count in uses.items() if count > 1]:
        text = _("Nodes that share a name were told apart by their ids: {names}.")
        notices.append(text.format(names=listed(shared)))
    return names


def _aliases(draft: Draft, names: dict[str, str]) -> list[dict[str, list[str]]]:
    """By label, then by id, then by any further name."""
    tiers: list[dict[str, list[str]]] = [defaultdict(list) for _tier in range(3)]
    for key, node in draft.nodes.items():
        for tier, alias in zip(tiers, (node.label, key, node.alias), strict=True):
            if alias:
                tier[alias].append(names[key])
    return tiers


def _with_floors(
    network: Network,
    arcs: dict[Ends, list[int]],
    edges: list[DraftEdge],
    capacities: Capacities,
    two_way: bool,
) -> Network:
    if not (floors := capacities.floors):
        return network
    if len(network.varieties) != 1 or two_way or any(edges[index].two_way for index in floors):
        doubt = _(
            "The edges have lower bounds, but a floor holds for one variety in one direction. "
            "Give floors as constraints, and leave this column out."
        )
        raise Question("floor", doubt, [NO_COLUMN])
    added = (
        Constraint(EdgeRef(*ends), network.varieties[0].name, floor, None)
        for ends, indices in arcs.items()
        if (floor := exact_sum(floors[index] for index in indices if index in floors))
    )
    return replace(network, constraints=(*network.constraints, *added))


def _with_flows(
    network: Network, arcs: dict[Ends, list[int]], capacities: Capacities, notices: list[str]
) -> Network:
    """With the flow of cells such as 3/5 as its initial flow, if that is valid."""
    if not (flows := capacities.flows):
        return network
    variety = network.varieties[0].name
    edges = []
    for edge in network.edges:
        amount = exact_sum(flows[i] for i in arcs.get((edge.tail, edge.head), ()) if i in flows)
        edges.append(replace(edge, flow=((variety, amount),)) if amount else edge)
    loaded = replace(network, edges=tuple(edges))
    directed = sum(map(len, arcs.values())) == len({i for at in arcs.values() for i in at})
    if (
        directed
        and not network.two_way_edges
        and len(network.varieties) == 1
        and not blocking_problems(loaded)
    ):
        return loaded
    notices.append(_("That flow does not fit this network, so the run starts from no flow."))
    return network


def _note_dangling(network: Network, notices: list[str]) -> None:
    if network.source and network.sink:
        graph = Connectivity((edge.tail, edge.head) for edge in network.arcs)
        if dangling := graph.dangling([network.source.name], [network.sink.name]):
            text = _("These nodes lie on no route from the source to the sink: {names}.")
            notices.append(text.format(names=listed(dangling, 6)))


def _close_zones(network: Network, zones: list[str], notices: list[str]) -> Network:
    closed = {name: None for name in zones if network.node(name).role is Role.TRANSIT}
    if not closed:
        return network
    text = _("Flow may not pass through zones (FIRST THRU NODE), so these admit nothing: {names}.")
    notices.append(text.format(names=listed(closed, 6)))
    nodes = (replace(n, admits=frozenset()) if n.name in closed else n for n in network.nodes)
    return replace(network, nodes=tuple(nodes))
