"""DIMACS maximum-flow and minimum-cost problems."""

from decimal import Decimal

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import Exact
from mvflow_gui.formats.draft import Draft, DraftEdge
from mvflow_gui.formats.lines import numbered_lines, whole_number
from mvflow_gui.formats.rounding import Rounder
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.numbers import decimal_text, exact_sum, read_decimal

_MIN_COST_COLUMNS = ("lower", "capacity", "cost")


def read_dimacs(text: str, progress: Progress) -> Draft:
    draft = Draft("dimacs", columns={4: "capacity"}, capacity="capacity")
    nodes = arcs = None
    rounder = Rounder()
    supplies: dict[str, Decimal] | None = None  # of a minimum-cost problem; a demand is negative
    for number, line in numbered_lines(text, progress):
        kind, *fields = line.lower().split(maxsplit=8) or ["c"]
        if kind.startswith(("c", "#", "%")):
            continue
        place = refusals.line(number)
        if kind == "p" and nodes is None:
            nodes, arcs = _problem(fields, place)
            if fields[0] == "min":
                supplies, draft.columns = {}, dict(enumerate(_MIN_COST_COLUMNS, 4))
                draft.about_costs = True
        elif nodes is None:
            raise InputError(_("the line “p max NODES ARCS” must come before this one"), place)
        elif supplies is not None:
            _read_min_cost_line(line, nodes, place, draft, supplies, rounder)
        elif kind == "n" and len(fields) == 2 and fields[1] in ("s", "t"):
            terminals = draft.sources if fields[1] == "s" else draft.sinks
            terminals.append(_node(fields[0], nodes, place))
        elif kind == "a" and len(fields) >= 3:
            values = {"capacity": fields[2]}
            for column, extra in enumerate(fields[3:], 5):
                # Minimum-cost files put a lower bound first, so more values leave it open.
                values[draft.columns.setdefault(column, str(column))] = extra
            tail, head = (_node(field, nodes, place) for field in fields[:2])
            draft.add(DraftEdge(tail, head, values, place))
        else:
            cause = _("“{text}” is none of “a FROM TO CAPACITY”, “n NODE s” and “n NODE t”")
            raise InputError(cause.format(text=shown(line.strip())), place)
    if nodes is None or arcs is None:
        raise refusals.cut_off()
    draft.check_declared_edges(arcs, len(draft.edges))
    if supplies is None and len(draft.columns) > 1:
        _number_columns(draft)
    used = {
        *(supplies or ()),
        *draft.sources,
        *draft.sinks,
        *(key for edge in draft.edges for key in edge[:2]),
    }
    first, last = ("0" not in used), nodes - ("0" in used and str(nodes) not in used)
    for index in range(int(first), last + 1):
        draft.node(str(index))
    if supplies:
        _limit_by_supplies(draft, supplies)
        draft.notices += rounder.notices()
    return draft


def _read_min_cost_line(
    line: str, nodes: int, place: str, draft: Draft, supplies: dict[str, Decimal], rounder: Rounder
) -> None:
    kind, *fields = line.lower().split(maxsplit=8)
    if kind == "n" and len(fields) == 2:
        with refusals.located(place):
            supplies[_node(fields[0], nodes, "")] = rounder.signed(read_decimal(fields[1]))
    elif kind == "a" and len(fields) == 5:
        tail, head = (_node(field, nodes, place) for field in fields[:2])
        values = dict(zip(_MIN_COST_COLUMNS, fields[2:], strict=True))
        draft.add(DraftEdge(tail, head, values, place))
    else:
        cause = _("“{text}” is neither “a FROM TO LOWER CAPACITY COST” nor “n NODE SUPPLY”")
        raise InputError(cause.format(text=shown(line.strip())), place)


def _limit_by_supplies(draft: Draft, supplies: dict[str, Decimal]) -> None:
    """Nodes with a supply become sources and those with a demand sinks, each up to its amount."""
    totals = []
    for terminals, letter, sign in ((draft.sources, "x", 1), (draft.sinks, "y", -1)):
        amounts = {n: a.copy_abs() for n, a in supplies.items() if a and (a > 0) == (sign > 0)}
        totals.append(exact_sum(amounts.values()))
        if amounts:
            terminals.append(letter)
            draft.node(letter)
        for node, amount in amounts.items():
            tail, head = (letter, node)[::sign]
            draft.add(DraftEdge(tail, head, {"capacity": Exact(amount)}, ""))
    text = _("The supplies and demands became the capacities of edges from x and to y.")
    draft.notices.append(text)
    if all(totals):
        draft.native["amount"] = min(totals)
    if all(totals) and totals[0] != totals[1]:
        text = _("Supplies total {supply} and demands {demand}; the smaller is the amount to send.")
        supply, demand = map(decimal_text, totals)
        draft.notices.append(text.format(supply=supply, demand=demand))


def _number_columns(draft: Draft) -> None:
    draft.capacity, draft.columns[4] = None, "4"
    draft.edges = [
        edge._replace(values=dict(zip(draft.columns.values(), edge.values.values(), strict=False)))
        for edge in draft.edges
    ]


def _problem(fields: list[str], place: str) -> tuple[int, int]:
    if len(fields) < 3 or fields[0] not in ("max", "min"):
        cause = _("this DIMACS file is not a maximum-flow problem, “p max NODES ARCS”")
        raise InputError(cause, place)
    nodes, arcs = (whole_number(field, place) for field in fields[1:3])
    refusals.check_count("nodes", nodes, place)
    refusals.check_count("edges", arcs, place)
    return nodes, arcs


def _node(field: str, count: int, place: str) -> str:
    if (node := whole_number(field, place)) > count:
        cause = _("there is no node {node}: the header declares {count}")
        raise InputError(cause.format(node=shown(field), count=count), place)
    return str(node)
