"""Judging a label, and the trace back along the labels."""

from dataclasses import replace

from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import LabelStyle, label_style
from mvflow_gui.lesson.notation import vertex_text
from mvflow_gui.lesson.practice.mistakes import Mistake, SharedKind, in_units, node_ref
from mvflow_gui.lesson.text import compose, node_text
from mvflow_gui.lesson.wording import arc_text, terminals
from mvflow_gui.methods.labelling.narration import label_formula
from mvflow_gui.methods.labelling.practice.mistakes import (
    Kind,
    floors_first,
    refused,
    variety_changed,
    wrong_amount,
)
from mvflow_gui.methods.labelling.practice.moves import GiveLabel, TraceBack
from mvflow_gui.methods.labelling.practice.state import Phase, State
from mvflow_gui.methods.labelling.steps import Label, label_text
from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.augmenting import chain_along
from mvflow_gui.solver.flow import Reason
from mvflow_gui.solver.options import Strategy
from mvflow_gui.solver.residual import arc_of, forward_of, is_backward, reverse_of, sign_of
from mvflow_gui.solver.search import Exits, Search, exits_for


def exits_of(state: State) -> Exits:
    return exits_for(state.graph, Search(state.variety, Strategy.BREADTH, state.entry))


def label_by(state: State, residual: int) -> Label:
    """The label that a residual gives. Without labels so far, it is the search's entry."""
    heads = state.graph.of_variety(state.variety).heads
    from_nowhere = not state.labels and residual == forward_of(state.graph.return_arc)
    amount = min(_inherited(state, residual), state.flow.room(state.variety, residual))
    return Label(
        heads[residual],
        None if from_nowhere else heads[reverse_of(residual)],
        residual,
        state.variety,
        amount,
    )


def _inherited(state: State, residual: int) -> Amount:
    tail = state.graph.of_variety(state.variety).heads[reverse_of(residual)]
    return state.labels[tail].amount if state.labels else INFINITY


def _unlabelled(state: State, vertex: int) -> Mistake:
    node = vertex_text(state.graph, state.variety, vertex)
    text = compose(_("{node} has no label yet, so nothing can be labelled from it."), node=node)
    return Mistake(Kind.UNLABELLED, text, [node_ref(state.graph, vertex)])


def _entries(state: State, move: GiveLabel) -> list[int]:
    """A search begins at x or, for a loop, across the arc of a floor that is not met."""
    graph, unmet = state.graph, state.flow.unmet_floors()
    if move.previous is None and move.node == graph.source:
        if unmet and all(floor.variety != move.variety for floor in unmet):
            raise floors_first(state.flow, move.variety)
        return [forward_of(graph.return_arc)]
    for floor in unmet:
        if floor.variety == move.variety and graph.ends[floor.arc] == (move.previous, move.node):
            return [forward_of(floor.arc)]
    if move.previous is None:
        text = compose(_("A search begins at {x}, with 0 as its first entry."), **terminals(graph))
        raise Mistake(SharedKind.OUT_OF_TURN, text, [node_ref(graph, move.node)])
    raise _unlabelled(state, move.previous)


def _residuals(state: State, move: GiveLabel) -> list[int]:
    """Those from a labelled side of the predecessor to an unlabelled side of the node."""
    graph, exits, here = state.graph, exits_of(state), node_ref(state.graph, move.node)
    if move.previous is None:
        text = compose(_("Only the first label of a search has 0 as its first entry."))
        raise Mistake(SharedKind.OUT_OF_TURN, text, [here])
    sides = range(move.previous, len(exits), graph.node_count)
    if not any(side in state.labels for side in sides):
        raise _unlabelled(state, move.previous)
    ways = [(s, h, v) for s in sides for h, v in exits[s] if graph.node_of(v) == move.node]
    if not ways:
        ends = {"u": node_text(graph.name_of(move.previous)), "v": node_text(here.name)}
        text = compose(_("No edge joins {u} and {v}."), **ends)
        raise Mistake(Kind.NO_EDGE, text, [node_ref(graph, move.previous), here])
    ways = [way for way in ways if way[2] not in state.labels]
    if not ways:
        text = compose(_("{node} has its label already."), node=node_text(here.name))
        raise Mistake(Kind.REPEATED, text, [here])
    if not (residuals := [residual for side, residual, _head in ways if side in state.labels]):
        raise _unlabelled(state, ways[0][0])
    return residuals


def _wrong_sign(state: State, residual: int) -> Mistake:
    graph, arc = state.graph, arc_of(residual)
    if label_style() is LabelStyle.MINUS and not is_backward(residual):
        template = _("The way through {place} is forward, so the label has no minus sign.")
    elif not graph.is_edge(arc) and is_backward(residual):
        template = _("This step takes flow back, so the sign is −.")
    elif not graph.is_edge(arc):
        template = _("This step adds flow, so the sign is +.")
    elif arc in graph.opposite and is_backward(residual):
        template = _("This takes back flow that goes along {place}, so the sign is −.")
    elif arc in graph.opposite:
        template = _("This sends new flow along the two-way edge {place}, so the sign is +.")
    elif is_backward(residual):
        template = _(
            "{place} is walked against its arrow: it is a backward edge, so the sign is −."
        )
    else:
        template = _("{place} is walked along its arrow: it is a forward edge, so the sign is +.")
    text = compose(template, place=arc_text(graph, arc))
    return Mistake(Kind.WRONG_SIGN, text, [graph.ref_of(arc)])


def _checked(state: State, move: GiveLabel, residuals: list[int]) -> Label:
    flow, variety, given = state.flow, state.variety, in_units(state.graph, move.amount)
    if flow.reason(variety, residuals[0]) is Reason.NOT_ADMITTED:
        raise refused(flow, variety, residuals[0])
    labels = [label_by(state, residual) for residual in residuals]
    fitting = [label for label in labels if label.amount and label.amount == given]
    signed = [label for label in labels if sign_of(label.residual) == move.sign]
    if right := [label for label in fitting if label in signed]:
        return right[0]
    if not signed and not any(label.amount for label in labels):  # no sign would be right
        raise refused(flow, variety, labels[0].residual)
    if fitting or not signed:
        raise _wrong_sign(state, (fitting or labels)[0].residual)
    label = max(signed, key=lambda label: label.amount)
    if is_backward(label.residual) and flow.goes_untried(variety, label.residual):
        forward = (other for other in labels if other.amount and other not in signed)
        if other := next(forward, None):
            raise _wrong_sign(state, other.residual)
    if not label.amount:
        raise refused(flow, variety, label.residual)
    inherited = _inherited(state, label.residual)
    several = state.graph.variety_count > 1
    formula = label_formula(flow, label, inherited if state.labels else None, several)
    raise wrong_amount(
        flow, variety, [label.residual], inherited, move.amount, label.amount, formula
    )


def give_label(state: State, move: GiveLabel) -> State:
    graph = state.graph
    if move.previous is None and move.node == graph.source:
        state = state.afresh()
    if not state.labels:
        state = replace(state, variety=move.variety)
    elif move.variety != state.variety:
        raise variety_changed(graph, state.variety, move.variety, [node_ref(graph, move.node)])
    label = _checked(state, move, (_residuals if state.labels else _entries)(state, move))
    if state.labels and not state.can_carry(label.residual):
        text = _("This would cross {place} both ways, but there is room for only one.")
        arc = arc_of(label.residual)
        raise Mistake(Kind.NO_ROOM, compose(text, place=arc_text(graph, arc)), [graph.ref_of(arc)])
    state = replace(state, labels={**state.labels, label.vertex: label})

    way, back_to_x = state.way_to(label.vertex), forward_of(graph.return_arc)
    goal = graph.of_variety(state.variety).heads[reverse_of(state.entry)]
    # The paper labels an origin's floor from the origin, and is done at y.
    if (label.vertex, goal) == (graph.sink, graph.source) and state.flow.room(
        move.variety, back_to_x
    ):
        walk = (*way, back_to_x)
    elif label.vertex == goal:
        walk = way
    else:
        return state
    if state.flow.unmet_floors() and not state.raises_a_floor(walk):
        raise floors_first(state.flow, move.variety)
    chain = chain_along(state.flow, state.variety, walk, state.lean_floors)
    inner = graph.inner_arcs.values()
    untraced = tuple(residual for residual in reversed(way) if arc_of(residual) not in inner)
    if state.entry == back_to_x:
        untraced = untraced[:-1]
    return replace(state, phase=Phase.TRACE, chain=chain, untraced=untraced)


def trace_back(state: State, move: TraceBack) -> State:
    graph, (residual, *rest) = state.graph, state.untraced
    heads = graph.of_variety(state.variety).heads
    if move.node != graph.node_of(heads[reverse_of(residual)]):
        text = compose(
            _("{node} has the label {label}, and its first entry is not {given}."),
            node=vertex_text(graph, state.variety, heads[residual]),
            label=label_text(graph, state.labels[heads[residual]], graph.variety_count > 1),
            given=node_text(graph.name_of(move.node)),
        )
        raise Mistake(Kind.WRONG_TRACE, text, [node_ref(graph, move.node)])
    phase = Phase.TRACE if rest else Phase.AMOUNT
    return replace(state, phase=phase, untraced=tuple(rest), residuals=(residual, *state.residuals))
