"""Links between two ends, as the network of disjoint paths or of capacities on nodes."""

from decimal import Decimal

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import is_absent
from mvflow_gui.formats.headings import means
from mvflow_gui.formats.reductions.cells import (
    Built,
    amounts_in,
    checked,
    name_in,
    place_of,
    require_width,
    rows_of,
)
from mvflow_gui.formats.reductions.links import Link, each_way, names_in, read_links
from mvflow_gui.formats.refusals import located, no_such_node, used_twice
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import tidy_name
from mvflow_gui.model.network import Edge, Network, Node, Role, Variety
from mvflow_gui.model.reduction import ENTRY, EXIT, ReductionKind

Ends = tuple[str, str]
_ONE = Decimal(1)


def _ends(links: list[Link], typed: Ends) -> Ends:
    """Those typed; else s and t, x and y, or the first and the last that the links name."""
    names = names_in(links)
    usual = (pair for pair in (("s", "t"), ("S", "T"), ("x", "y")) if set(pair) <= set(names))
    defaults = next(usual, (links[0].tail, links[-1].head))
    start, end = (tidy_name(name) or other for name, other in zip(typed, defaults, strict=True))
    for name, field in ((start, _("From")), (end, _("To"))):
        if name not in names:
            raise no_such_node(name, field)
    if start == end:
        raise InputError(_("the two ends must be different nodes"), _("To"))
    return start, end


def _built(
    kind: ReductionKind, names: list[str], edges: list[Edge], ends: Ends, notices: list[str]
) -> Built:
    roles = dict(zip(ends, (Role.SOURCE, Role.SINK), strict=True))
    ordered = sorted(names, key=lambda name: (name != ends[0]) + (name == ends[1]))
    nodes = tuple(Node(name, roles.get(name, Role.TRANSIT)) for name in ordered)
    return Built(checked(Network((Variety("I"),), nodes, tuple(edges), reduction=kind)), notices)


def _summary(links: list[Link], ends: Ends) -> str:
    text = _("From {start} to {end}. Nodes: {nodes}. Links: {links}.")
    return text.format(start=ends[0], end=ends[1], nodes=len(names_in(links)), links=len(links))


def _split(
    kind: ReductionKind,
    links: list[Link],
    capacities: dict[str, Decimal],
    ends: Ends,
    both_ways: bool,
    notices: list[str],
) -> Built:
    """The network in which each node with a capacity is an entry and an exit."""
    names, summary = names_in(links), _summary(links, ends)
    if marked := [name for name in names if name.endswith((ENTRY, EXIT))]:
        cause = _("the name “{name}” ends in ′ or ″, which mark entries and exits; rename it")
        raise InputError(cause.format(name=marked[0]), _("Links"))
    entry = {name: name + ENTRY * (name in capacities) for name in names}
    way_out = {name: name + EXIT * (name in capacities) for name in names}
    if both_ways:  # no path goes back to its start, or on from its end
        links = [way for way in each_way(links) if way.head != ends[0] and way.tail != ends[1]]
    edges = [Edge(way_out[link.tail], entry[link.head], link.capacity) for link in links]
    edges += [Edge(entry[name], way_out[name], most) for name, most in capacities.items()]
    halves = list(dict.fromkeys(half for name in names for half in (entry[name], way_out[name])))
    return _built(kind, halves, edges, (entry[ends[0]], way_out[ends[1]]), [summary, *notices])


def edge_disjoint_network(text: str, typed: Ends, both_ways: bool) -> Built:
    """Every link gets the capacity 1."""
    with located(_("Links")):
        links, notices = read_links(text, 0, both_ways)
    edges = [Edge(link.tail, link.head, _ONE, two_way=both_ways) for link in links]
    ends = _ends(links, typed)
    notices.insert(0, _summary(links, ends))
    return _built(ReductionKind.EDGE_DISJOINT, names_in(links), edges, ends, notices)


def node_disjoint_network(text: str, typed: Ends, both_ways: bool) -> Built:
    """Every node but the ends gets the capacity 1, and so does a link that joins the ends."""
    with located(_("Links")):
        links, notices = read_links(text, 0, both_ways)
    ends = _ends(links, typed)
    links = [link._replace(capacity=_ONE) if {*link[:2]} == {*ends} else link for link in links]
    capacities = {name: _ONE for name in names_in(links) if name not in ends}
    return _split(ReductionKind.NODE_DISJOINT, links, capacities, ends, both_ways, notices)


def _node_capacities(text: str, names: list[str]) -> tuple[dict[str, Decimal], list[str]]:
    rows = rows_of(text)
    if means(rows[0].cell(1), "capacity"):
        del rows[0]
    number, known = amounts_in((row.cell(1) for row in rows), text), set(names)
    found: dict[str, Decimal | None] = {}
    for row in rows:
        require_width(row, 2, 2)
        if (name := name_in(row.cells[0], row)) not in known:
            raise no_such_node(name, place_of(row))
        if name in found:
            raise used_twice(name, place_of(row))
        found[name] = None if is_absent(row.cells[1]) else number(row.cells[1], place_of(row))
    if not (limited := {name: most for name, most in found.items() if most is not None}):
        raise InputError(_("no node has a capacity"))
    return limited, number.notices()


def node_capacity_network(text: str, nodes: str, typed: Ends, both_ways: bool) -> Built:
    """From links with their capacities, and a table of the nodes that have one."""
    with located(_("Links")):
        links, notices = read_links(text, 1, both_ways)
    with located(_("Capacities of nodes")):
        capacities, more = _node_capacities(nodes, names_in(links))
    ends = _ends(links, typed)
    return _split(ReductionKind.NODE_CAPACITIES, links, capacities, ends, both_ways, notices + more)
