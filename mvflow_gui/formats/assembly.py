"""From a draft and the options to a network, with a notice of all that was changed."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Any

from mvflow_gui.errors import InputError
from mvflow_gui.formats.capacities import Capacities
from mvflow_gui.formats.draft import ONLY_VARIETY, Draft, Link
from mvflow_gui.formats.native_reader import FORMAT, VERSION, read_data
from mvflow_gui.formats.options import ReadOptions, listed
from mvflow_gui.formats.positions import canvas_positions
from mvflow_gui.formats.refusals import no_such_node
from mvflow_gui.formats.terminals import Terminals, unique_name
from mvflow_gui.formats.understanding import Understanding
from mvflow_gui.i18n import _, ngettext
from mvflow_gui.model import limits
from mvflow_gui.model.network import Network, Role
from mvflow_gui.model.numbers import exact_sum

Ends = tuple[str, str]


def assemble(draft: Draft, options: ReadOptions) -> Understanding:
    _check_links(draft)
    notices = list(draft.notices)
    names = _names(draft, notices)
    links = [link for link in draft.links if link.tail != link.head]
    if loops := [names[link.tail] for link in draft.links if link.tail == link.head]:
        text = _("Edges from a node to itself were dropped, at {names}.")
        notices.append(text.format(names=listed(dict.fromkeys(loops))))
    capacities = Capacities(draft, links, options)
    notices += capacities.notices
    arcs = _arcs(links, names, options.two_way, notices)
    positions, moves = canvas_positions(draft)
    nodes = [
        site.native | {"name": names[key], "at": [*positions[key]] if key in positions else None}
        for key, site in draft.sites.items()
    ]
    edges = [_edge(ends, indices, links, capacities) for ends, indices in arcs.items()]
    blank = {"format": FORMAT, "version": VERSION, "varieties": [{"name": ONLY_VARIETY}]}
    network, found = read_data(blank | draft.native | {"nodes": nodes, "edges": edges})
    terminals = Terminals(
        network,
        options,
        _aliases(draft, names),
        ([names[key] for key in draft.sources], [names[key] for key in draft.sinks]),
        infer=not draft.own,
    )
    notices += found + terminals.notices
    network = _close_zones(terminals.network, [names[key] for key in draft.zones], notices)
    return Understanding(
        network,
        tuple(notices + moves),
        draft.format,
        (*capacities.doubts, *terminals.doubts),
        draft.settings | capacities.settings,
        tuple(names.values()),
        (tuple(terminals.chosen[0]), tuple(terminals.chosen[1])),
        frozenset(ends for ends, at in arcs.items() if not all(i in capacities.of for i in at)),
        any(not link.two_way for link in links),
    )


def _check_links(draft: Draft) -> None:
    if not draft.links and not draft.own and not draft.sources:
        raise InputError(_("no edges were found"))
    for link in draft.links:
        for key in (link.tail, link.head):
            if key not in draft.sites:
                raise no_such_node(key, link.place)


def _names(draft: Draft, notices: list[str]) -> dict[str, str]:
    """By id. Nodes that share a label get their id after it."""
    names = {key: site.label or key for key, site in draft.sites.items()}
    uses = Counter(names.values())
    taken = set(uses)
    room = limits.NAME_LENGTH - 40
    for key, name in names.items():
        if uses[name] > 1:
            tag = key if key.isprintable() and len(key) <= 30 else str(len(taken))
            names[key] = unique_name(f"{name[:room]} ({tag})", taken)
            taken.add(names[key])
    if shared := [name for name, count in uses.items() if count > 1]:
        text = _("Nodes that share a name were told apart by their ids: {names}.")
        notices.append(text.format(names=listed(shared)))
    return names


def _aliases(draft: Draft, names: dict[str, str]) -> list[dict[str, list[str]]]:
    """By label, then by id, then by any further name."""
    tiers: list[dict[str, list[str]]] = [defaultdict(list) for _tier in range(3)]
    for key, site in draft.sites.items():
        for tier, alias in zip(tiers, (site.label, key, site.alias), strict=True):
            if alias:
                tier[alias].append(names[key])
    return tiers


def _arcs(
    links: list[Link], names: dict[str, str], two_way: bool, notices: list[str]
) -> dict[Ends, list[int]]:
    """For each edge of the network, the links that make it up."""
    arcs: dict[Ends, list[int]] = defaultdict(list)
    doubled = 0
    for index, link in enumerate(links):
        tail, head = names[link.tail], names[link.head]
        arcs[tail, head].append(index)
        if two_way or link.two_way:
            arcs[head, tail].append(index)
            doubled += 1
    if doubled:
        text = ngettext(
            "{count} undirected edge became two opposite edges, each with its capacity.",
            "{count} undirected edges became pairs of opposite edges, each with its capacity.",
            doubled,
        )
        notices.append(text.format(count=doubled))
    if parallel := [f"({u}, {v})" for (u, v), indices in arcs.items() if len(indices) > 1]:
        text = _("Parallel edges were merged, and their capacities summed: {names}.")
        notices.append(text.format(names=listed(parallel, 6)))
    return arcs


def _edge(
    ends: Ends, indices: list[int], links: list[Link], capacities: Capacities
) -> dict[str, Any]:
    parts = [capacities.of.get(index) for index in indices]
    finite = [part for part in parts if part is not None]
    edge = {"from": ends[0], "to": ends[1]}
    capacity = exact_sum(finite) if len(finite) == len(parts) else None
    # An initial flow runs the way that its row is written, not back as well.
    natives = [
        link.native
        for link in map(links.__getitem__, indices)
        if link.native and link.native.get("from", ends[0]) == ends[0]
    ]
    return _merged(natives) | edge | {"capacity": capacity}


def _merged(natives: Iterable[Any]) -> dict[str, Any]:
    merged: dict[str, Any] = {}
    for native in natives:
        if merged.get("flow") and native.get("flow"):
            cause = _("parallel edges from {node} each have an initial flow; join them into one")
            raise InputError(cause.format(node=native["from"]))
        merged |= {key: value for key, value in native.items() if value is not None}
    return merged


def _close_zones(network: Network, zones: list[str], notices: list[str]) -> Network:
    closed = {name: None for name in zones if network.node(name).role is Role.TRANSIT}
    if not closed:
        return network
    text = _("Flow may not pass through zones (FIRST THRU NODE), so these admit nothing: {names}.")
    notices.append(text.format(names=listed(closed, 6)))
    nodes = (replace(n, admits=frozenset()) if n.name in closed else n for n in network.nodes)
    return replace(network, nodes=tuple(nodes))
