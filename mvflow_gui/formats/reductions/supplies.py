"""Supplies, demands and the links between them, as a network."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import Amounts, is_absent, is_unlimited, is_value
from mvflow_gui.formats.headings import column_of, folded, means
from mvflow_gui.formats.options import listed
from mvflow_gui.formats.reductions.cells import (
    Built,
    amounts_in,
    checked,
    name_in,
    place_of,
    require_width,
    rows_of,
    terminal_names,
)
from mvflow_gui.formats.reductions.links import Link, each_way, names_in, read_links
from mvflow_gui.formats.refusals import located, used_twice
from mvflow_gui.formats.tables.table import Row
from mvflow_gui.formats.tables.ticks import is_mark, is_ticked
from mvflow_gui.i18n import _
from mvflow_gui.model import numbers
from mvflow_gui.model.network import Constraint, Edge, EdgeRef, Network, Node, Role, Variety
from mvflow_gui.model.reduction import ReductionKind

_SUPPLY = frozenset(
    [
        "supply",
        "supplies",
        "stock",
        "available",
        "has",
        "供应",
        "供应量",
        "供给",
        "供给量",
        "产量",
        "发量",
        "库存",
    ]
)
_DEMAND = frozenset(
    [
        "demand",
        "demands",
        "need",
        "needs",
        "required",
        "wants",
        "需求",
        "需求量",
        "需要量",
        "销量",
        "收量",
    ]
)
_MINUS = ("-", "−", "－")
_ONLY_VARIETY = "I"
#: The method that a problem with costs opens on.
_COST_METHOD = "cheapest"


class _Entry(NamedTuple):
    """A cell that holds a supply or a demand."""

    row: Row
    place: str
    variety: str
    is_supply: bool
    cell: str


#: By place, then by variety.
Quantities = dict[str, dict[str, Decimal]]


def _column(cells: list[str], words: frozenset[str]) -> int | None:
    return next((at for at, cell in enumerate(cells) if folded(cell) in words), None)


def _is_transport_table(rows: list[Row]) -> bool:
    """Costs from each origin to each destination, supplies at the right and demands below."""
    return folded(rows[0].cells[-1]) in _SUPPLY and folded(rows[-1].cells[0]) in _DEMAND


def _transport_table(rows: list[Row], number: Amounts) -> tuple[list[_Entry], list[Link]]:
    header, *body, last = rows
    has_corner = not header.cells[0] or len(header.cells) >= max(len(r.cells) for r in rows[1:])
    heads = [name_in(cell, header) for cell in header.cells[has_corner:-1]]
    entries, links = [], []
    for row in body:
        require_width(row, len(heads) + 2, len(heads) + 2)
        tail = name_in(row.cells[0], row)
        entries.append(_Entry(row, tail, _ONLY_VARIETY, True, row.cells[-1]))
        for head, cell in zip(heads, row.cells[1:], strict=False):
            if is_absent(cell) or is_unlimited(cell):
                continue
            ticked = is_mark(cell) and not is_value(cell)
            if ticked and not is_ticked(cell, place_of(row)):
                continue
            if head == tail:
                raise InputError(_("an edge cannot join a node to itself"), place_of(row))
            links.append(Link(tail, head, None, None if ticked else number(cell, place_of(row))))
    require_width(last, len(heads) + 1, len(heads) + 2)
    wanted = zip(heads, last.cells[1:], strict=False)
    return entries + [_Entry(last, head, _ONLY_VARIETY, False, n) for head, n in wanted], links


def _listed_entries(rows: list[Row]) -> Iterator[_Entry]:
    """From columns of supply and demand, or of signed amounts with a demand negative."""
    headings = rows[0].cells
    supply, demand = _column(headings, _SUPPLY), _column(headings, _DEMAND)
    variety = column_of(headings, "variety")
    headed = not any(is_value(cell) for cell in headings[1:])
    if len(headings) < 2 or not headed:
        variety, headings = (1, ["", "", ""]) if len(headings) > 2 else (None, ["", ""])
    others = [at for at in range(len(headings)) if at not in (supply, demand, variety)]
    if not others or (len(others) > 1 and (supply, demand) != (None, None)):
        cause = _("the columns must be place, supply and demand, and perhaps variety")
        raise InputError(cause, place_of(rows[0]))
    for row in rows[headed and len(rows[0].cells) > 1 :]:
        require_width(row, len(headings), len(headings))
        if means(row.cells[others[0]], "total"):
            continue
        place = name_in(row.cells[others[0]], row)
        name = _ONLY_VARIETY if variety is None else name_in(row.cells[variety], row)
        for column in (at for at in (supply, demand) if at is not None):
            cell = row.cells[column]
            turned = demand is None and cell.startswith(_MINUS)
            yield _Entry(row, place, name, column == supply and not turned, cell[turned:])
        for column in others[1:]:
            cell, own = row.cells[column], len(others) > 2
            negative = cell.startswith(_MINUS)
            named = name_in(headings[column], rows[0]) if own else name
            yield _Entry(row, place, named, not negative, cell[negative:])


def _quantities(entries: list[_Entry], number: Amounts) -> tuple[Quantities, Quantities]:
    """The supplies and the demands."""
    found: dict[bool, Quantities] = {True: {}, False: {}}
    for row, place, variety, is_supply, cell in entries:
        amount = Decimal(0) if is_absent(cell) else number(cell, place_of(row))
        if amount is None:
            raise InputError(_("a supply or a demand must be a number"), place_of(row))
        if amount:
            if variety in (own := found[is_supply].setdefault(place, {})):
                raise used_twice(place, place_of(row))
            own[variety] = amount
    if not found[True] or not found[False]:
        raise InputError(
            _(
                "there must be a supply and a demand; head two columns “supply” and “demand”, or "
                "write each demand as a negative number"
            )
        )
    return found[True], found[False]


def _network(
    places: list[str], supplies: Quantities, demands: Quantities, edges: list[Edge]
) -> Network:
    """A place that only sends or only receives admits its own varieties; others get ceilings."""
    every = (*supplies.values(), *demands.values())
    varieties = list(dict.fromkeys(k for amounts in every for k in amounts))
    source, sink = terminal_names(places)
    entered = {end for e in edges for end in (e.head, e.tail)[: 1 + e.two_way]} | demands.keys()
    left = {end for e in edges for end in (e.tail, e.head)[: 1 + e.two_way]} | supplies.keys()
    nodes = {name: Node(name) for name in places}
    for quantities, role, passed in (
        (supplies, Role.ORIGIN, entered),
        (demands, Role.DESTINATION, left),
    ):
        for name in quantities.keys() - passed:
            own = frozenset(quantities[name])
            nodes[name] = Node(name, role, own if len(own) < len(varieties) else None)
    outer = {EdgeRef(source, name): (name, amounts) for name, amounts in supplies.items()}
    outer |= {EdgeRef(name, sink): (name, amounts) for name, amounts in demands.items()}
    constraints, totals = [], []
    for ref, (name, amounts) in outer.items():
        totals.append(
            Edge(ref.tail, ref.head, numbers.checked(numbers.exact_sum(amounts.values())))
        )
        if len(admitted := list(filter(nodes[name].admits_variety, varieties))) > 1:
            constraints += [
                Constraint(ref, k, ceiling=amounts.get(k, Decimal(0))) for k in admitted
            ]
    return Network(
        tuple(map(Variety, varieties)),
        (Node(source, Role.SOURCE), *nodes.values(), Node(sink, Role.SINK)),
        (*totals[: len(supplies)], *edges, *totals[len(supplies) :]),
        tuple(constraints),
        method=_COST_METHOD if any(edge.cost for edge in edges) else "",
        reduction=ReductionKind.SUPPLIES,
    )


def supply_network(text: str, links_text: str, both_ways: bool) -> Built:
    """From a table of places and one of links, or from a transportation table alone."""
    links, notices = list[Link](), list[str]()
    with located(_("Supplies and demands")):
        rows = rows_of(text)
        number = amounts_in((cell.lstrip("-") for row in rows for cell in row.cells), text)
        if whole := _is_transport_table(rows):
            entries, links = _transport_table(rows, number)
        else:
            entries = list(_listed_entries(rows))
        supplies, demands = _quantities(entries, number)
    with located(_("Links")):
        if not whole:
            links, notices = read_links(links_text, 2, both_ways)
        elif links_text.strip():
            raise InputError(_("a transportation table has its links already; leave this empty"))
    listed_places = dict.fromkeys(entry.place for entry in entries)
    places = list(dict.fromkeys([*listed_places, *names_in(links)]))
    if len(places) > len(listed_places):
        passed = listed(places[len(listed_places) :])
        notices.append(_("Goods only pass through: {names}.").format(names=passed))
    count, two_way = len(links), both_ways and not whole
    if two_way and any(link.cost for link in links):
        links, two_way = each_way(links), False
        notices.append(_("With costs, each direction of a link has the whole capacity."))
    edges = [
        Edge(link.tail, link.head, link.capacity, two_way=two_way, cost=link.cost or None)
        for link in links
    ]
    network = checked(_network(places, supplies, demands, edges))
    supply, demand = (
        numbers.decimal_text(numbers.exact_sum(n for own in each.values() for n in own.values()))
        for each in (supplies, demands)
    )
    summary = _("Supply: {supply}. Demand: {demand}. Varieties: {varieties}. Links: {links}.")
    told = summary.format(
        supply=supply, demand=demand, varieties=len(network.varieties), links=count
    )
    return Built(network, [told, *notices, *number.notices()])
