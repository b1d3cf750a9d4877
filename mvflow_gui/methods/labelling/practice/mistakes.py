"""The kinds of mistake, and which misreading of the solver's rule leads to a wrong amount."""

from collections.abc import Sequence
from decimal import Decimal
from enum import Enum

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.formula import refusal_text
from mvflow_gui.lesson.practice.mistakes import (
    Mistake,
    Topic,
    in_units,
    node_ref,
    too_small_template,
)
from mvflow_gui.lesson.text import Rich, compose, variety_text
from mvflow_gui.lesson.wording import arc_text, requirement, sentences
from mvflow_gui.model.network import ConstraintRef, Ref
from mvflow_gui.model.numbers import INFINITY, Amount, decimal_text
from mvflow_gui.solver.flow import Flow, Reason, Term
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of, reverse_of


class Kind(Enum):
    """Each value is the kind's name in a summary."""

    NOT_ADMITTED = N_("The node does not admit the variety")
    VARIETY_CHANGED = N_("The variety changed mid-chain")
    OWN_FLOW_ONLY = N_("Left other varieties out of c − f")
    OTHER_VARIETY = N_("Took back another variety's flow")
    WRONG_SIGN = N_("Wrong sign")
    FORGOT_PREDECESSOR = N_("Forgot the predecessor's l")
    IGNORED_CEILING = N_("Ignored a ceiling")
    BELOW_FLOOR = N_("Dropped below a floor")
    UNLABELLED = N_("Labelled from an unlabelled node")
    TOO_LARGE = N_("Amount too large")
    NOT_BOTTLENECK = N_("Amount below the bottleneck")
    STOPPED_EARLY = N_("Stopped while a chain remains")
    NO_ROOM = N_("Used an edge without room")
    NO_EDGE = N_("No such edge")
    REPEATED = N_("Came to a node twice")
    FLOORS_FIRST = N_("A floor comes first")
    WRONG_TRACE = N_("Traced back to the wrong node")
    WRONG_VECTOR = N_("Wrong new flow")
    ONE_DIRECTION_ONLY = N_("Left the other direction out of c − f")
    TAKE_BACK_FIRST = N_("Sent against the variety's own flow")


TOPICS: dict[Enum, Topic] = {
    Kind.NOT_ADMITTED: Topic.ADMISSION,
    Kind.VARIETY_CHANGED: Topic.SHARING,
    Kind.OWN_FLOW_ONLY: Topic.SHARING,
    Kind.OTHER_VARIETY: Topic.SHARING,
    Kind.WRONG_SIGN: Topic.BACKWARD,
    Kind.NO_ROOM: Topic.BACKWARD,
    Kind.IGNORED_CEILING: Topic.CEILING,
    Kind.BELOW_FLOOR: Topic.FLOOR,
    Kind.FLOORS_FIRST: Topic.FLOOR,
    Kind.STOPPED_EARLY: Topic.HIDDEN_CHAIN,
    Kind.ONE_DIRECTION_ONLY: Topic.TWO_WAY,
    Kind.TAKE_BACK_FIRST: Topic.TWO_WAY,
}


def _culprits(flow: Flow, variety: int, residual: int) -> list[Ref]:
    constraint = flow.tightest(variety, residual).constraint
    arc = flow.graph.ref_of(arc_of(residual))
    return [arc] if constraint is None else [arc, ConstraintRef(constraint)]


def refused(flow: Flow, variety: int, residual: int) -> Mistake:
    """The residual has no room."""
    graph, arc = flow.graph, arc_of(residual)
    reason, refs = flow.reason(variety, residual), _culprits(flow, variety, residual)
    shared = graph.is_edge(arc) and flow.load[arc] > flow.amounts[variety][arc]
    kind = {
        Reason.NOT_ADMITTED: Kind.NOT_ADMITTED,
        Reason.CEILING: Kind.IGNORED_CEILING,
        Reason.FLOOR: Kind.BELOW_FLOOR,
        Reason.TAKE_BACK_FIRST: Kind.TAKE_BACK_FIRST,
        Reason.FULL: Kind.OWN_FLOW_ONLY if shared else Kind.NO_ROOM,
        Reason.NOTHING_TO_TAKE_BACK: Kind.OTHER_VARIETY if shared else Kind.NO_ROOM,
    }[reason]
    if reason is Reason.FULL and flow.load[arc] < graph.capacity[arc]:
        kind = Kind.ONE_DIRECTION_ONLY
    if kind is Kind.NOT_ADMITTED:
        name, nodes = graph.network.varieties[variety].name, graph.network.nodes
        refs = [node_ref(graph, n) for n in graph.ends[arc] if not nodes[n].admits_variety(name)]
    sharing = _("All varieties share the capacity.") if kind is Kind.OWN_FLOW_ONLY else ""
    return Mistake(kind, sentences(refusal_text(flow, variety, residual), sharing), refs)


def _misread(kind: Kind, flow: Flow, variety: int, arc: int, term: Term) -> Term:
    """The term as someone who makes this mistake would work it out."""
    backward = term.reason in (Reason.NOTHING_TO_TAKE_BACK, Reason.FLOOR)
    if kind is Kind.ONE_DIRECTION_ONLY and term.reason is Reason.FULL:
        return term._replace(less=flow.load[arc])
    if kind is Kind.OWN_FLOW_ONLY and term.reason is Reason.FULL:
        return term._replace(less=flow.amounts[variety][arc])
    if kind is Kind.IGNORED_CEILING and term.reason is Reason.CEILING:
        return term._replace(have=INFINITY)
    if kind is Kind.BELOW_FLOOR and term.reason is Reason.FLOOR:
        return term._replace(less=0)
    if kind is Kind.OTHER_VARIETY and backward and flow.graph.is_edge(arc):
        return term._replace(have=flow.load[arc])
    return term


_MISREADINGS = {
    Kind.ONE_DIRECTION_ONLY: N_(
        "{given} counts only one direction. Both directions share the two-way edge {place}, "
        "so its room is c − f = {have} − {less} = {room}."
    ),
    Kind.OWN_FLOW_ONLY: N_(
        "{given} counts only the flow of {k}. All varieties share {place}, "
        "so its room is c − f = {have} − {less} = {room}."
    ),
    Kind.IGNORED_CEILING: N_(
        "{given} ignores a ceiling: {constraint}. That leaves {have} − {less} = {room}."
    ),
    Kind.BELOW_FLOOR: N_(
        "{given} would drop below a floor: {constraint}. "
        "Only {have} − {less} = {room} can be taken back."
    ),
    Kind.OTHER_VARIETY: N_(
        "{given} takes back another variety's flow. {place} carries {have} of {k}, "
        "and can give up {room}."
    ),
}


def wrong_amount(
    flow: Flow,
    variety: int,
    residuals: Sequence[int],
    inherited: Amount,
    given: Decimal | None,
    right: Amount,
    formula: Rich,
) -> Mistake:
    """`right` is the least of `inherited` and the residuals' rooms, and `formula` shows it."""
    graph, amount = flow.graph, in_units(flow.graph, given)
    narrowest = min(residuals, key=lambda residual: flow.room(variety, residual))
    values: dict[str, Rich | str] = {"given": decimal_text(given), "formula": formula}
    for kind, template in _MISREADINGS.items():
        rooms = (
            _misread(kind, flow, variety, arc_of(residual), term).room
            for residual in residuals
            for term in flow.terms(variety, residual)
        )
        if right < amount == min(inherited, *rooms):
            term = flow.tightest(variety, narrowest)
            if term == _misread(kind, flow, variety, arc_of(narrowest), term):
                continue
            text = compose(
                _(template),
                k=variety_text(graph.network, variety),
                place=arc_text(graph, arc_of(narrowest)),
                constraint="" if term.constraint is None else requirement(graph, term.constraint),
                have=graph.unit.text(term.have),
                less=graph.unit.text(term.less),
                room=graph.unit.text(term.room),
                **values,
            )
            return Mistake(kind, text, _culprits(flow, variety, narrowest))
    if inherited < amount == flow.room(variety, narrowest):
        kind = Kind.FORGOT_PREDECESSOR
        template = _(
            "{given} is the edge's room, but no more than the predecessor's l arrives: {formula}."
        )
        previous = graph.of_variety(variety).heads[reverse_of(narrowest)]
        return Mistake(kind, compose(template, **values), [node_ref(graph, previous)])
    if amount > right:
        kind, template = Kind.TOO_LARGE, _("{given} is too large: {formula}.")
    else:
        kind, template = Kind.NOT_BOTTLENECK, too_small_template(given)
    return Mistake(kind, compose(template, **values), _culprits(flow, variety, narrowest))


def variety_changed(graph: Graph, kept: int, given: int, refs: Sequence[Ref]) -> Mistake:
    text = compose(
        _("This chain is for {k}, and it cannot turn into {other} on the way."),
        k=variety_text(graph.network, kept),
        other=variety_text(graph.network, given),
    )
    return Mistake(Kind.VARIETY_CHANGED, text, refs)


def floors_first(flow: Flow, variety: int) -> Mistake:
    graph, unmet = flow.graph, flow.unmet_floors()
    floor = next((floor for floor in unmet if floor.variety == variety), unmet[0])
    if floor.variety == variety:
        template = _(
            "Floors come first: the chain must pass {place}, for the floor “{constraint}”."
        )
    else:
        template = _("Floors come first: choose {k}, for the floor “{constraint}”.")
    text = compose(
        template,
        place=arc_text(graph, floor.arc),
        k=variety_text(graph.network, floor.variety),
        constraint=requirement(graph, floor.constraint),
    )
    badge = ConstraintRef(floor.constraint)
    return Mistake(Kind.FLOORS_FIRST, text, [badge], [graph.ref_of(floor.arc)])
