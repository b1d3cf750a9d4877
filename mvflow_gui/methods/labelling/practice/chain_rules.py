"""Judging a chain as it is clicked out, its amount, and the new vectors."""

from dataclasses import replace

from mvflow_gui.i18n import _
from mvflow_gui.lesson.formula import chain_formula
from mvflow_gui.lesson.picking import Pick, fault_text
from mvflow_gui.lesson.practice.mistakes import Mistake, in_units, node_ref
from mvflow_gui.lesson.text import compose, variety_text
from mvflow_gui.lesson.wording import arc_text, sentences
from mvflow_gui.methods.labelling.practice.mistakes import (
    Kind,
    floors_first,
    refused,
    variety_changed,
    wrong_amount,
)
from mvflow_gui.methods.labelling.practice.moves import GiveAmount, GiveVector, Walk
from mvflow_gui.methods.labelling.practice.state import Phase, State
from mvflow_gui.model.network import ConstraintRef, Stop
from mvflow_gui.model.numbers import INFINITY, decimal_text
from mvflow_gui.solver.augmenting import chain_along
from mvflow_gui.solver.residual import arc_of, is_backward, sign_of
from mvflow_gui.solver.script import Fault, Rejected, follow, search_along


def _mistake(state: State, rejected: Rejected, move: Walk) -> Mistake:
    if rejected.residual is not None:
        return refused(state.flow, state.variety, rejected.residual)
    if state.flow.unmet_floors() and rejected.fault in (Fault.FLOORS_FIRST, Fault.WRONG_ENDS):
        return floors_first(state.flow, move.variety)
    kind = Kind.NO_EDGE if rejected.fault is Fault.NO_EDGE else Kind.REPEATED
    kind = Kind.NO_ROOM if rejected.fault is Fault.BOTH_WAYS else kind
    return Mistake(kind, fault_text(state.flow, rejected), [node_ref(state.graph, move.node)])


def _implied_start(state: State, move: Walk) -> tuple[Stop, ...]:
    """x need not be clicked, unless the first node could begin a loop instead."""
    graph, unmet = state.graph, state.flow.unmet_floors()
    own = [floor for floor in unmet if floor.variety == move.variety]
    if unmet and not own:
        raise floors_first(state.flow, move.variety)
    fed = any(graph.ends[floor.arc] == (graph.source, move.node) for floor in own)
    implied = move.node != graph.source and (fed or not unmet)
    return (Stop(graph.name_of(graph.source)),) if implied else ()


def walk(state: State, move: Walk) -> State:
    graph, flow = state.graph, state.flow
    if len(state.stops) > 1 and move.variety != state.variety:
        raise variety_changed(graph, state.variety, move.variety, [node_ref(graph, move.node)])
    implied = _implied_start(state, move)
    stops = (*(state.stops or implied), Stop(graph.name_of(move.node), move.backward))
    state = replace(state, variety=move.variety, stops=stops)
    pick = Pick(flow, 0, state.variety, stops)
    residuals = follow(flow, pick.scripted())
    closing = search_along(flow, pick.scripted()) if pick.complete else None
    if closing is not None and not isinstance(closing, Rejected):
        closed = (closing.entry, *closing.path)
        if flow.unmet_floors() and not state.raises_a_floor(closed):
            raise floors_first(flow, move.variety)
        chain = chain_along(flow, state.variety, closed, state.lean_floors)
        return replace(state, phase=Phase.AMOUNT, chain=chain, residuals=chain.residuals)
    if isinstance(residuals, Rejected):
        raise _mistake(state, closing if closing and flow.unmet_floors() else residuals, move)
    # Where the total may not change, a floor's loop can still pass through x and y.
    if closing and not state.raises_a_floor(tuple(residuals)):
        raise _mistake(state, closing, move)
    return replace(state, residuals=tuple(residuals))


def give_amount(state: State, move: GiveAmount) -> State:
    chain, flow, graph = state.chain, state.flow, state.graph
    assert chain
    given = in_units(graph, move.amount)
    if given == chain.amount == INFINITY:
        return replace(state, phase=Phase.DONE)
    if given == chain.amount:
        return replace(state, phase=Phase.ADJUST, unadjusted=tuple(chain.on_edges(graph)))
    formula = chain_formula(flow, chain, graph.variety_count > 1)
    room = flow.room_along(chain.variety, chain.residuals)
    if chain.floor is not None and chain.amount < room and chain.amount < given:
        template = _("Here a floor's chain carries only what the floor lacks: {formula}.")
        text = compose(template, formula=formula)
        raise Mistake(Kind.TOO_LARGE, text, [ConstraintRef(chain.floor)])
    found = wrong_amount(
        flow, chain.variety, chain.residuals, INFINITY, move.amount, chain.amount, formula
    )
    if chain.floor is not None and chain.amount == room and found.kind is Kind.NOT_BOTTLENECK:
        found.text = sentences(
            found.text, _("A floor's chain carries its whole l, even past the floor.")
        )
    raise found


def _check_vector(state: State, residual: int, move: GiveVector) -> None:
    chain, graph, arc = state.chain, state.graph, move.edge
    assert chain
    text, refs = graph.unit.text, [graph.ref_of(arc)]
    before = [row[arc] for row in state.flow.amounts]
    given = [in_units(graph, amount) for amount in move.amounts]
    k, change = chain.variety, sign_of(residual) * int(chain.amount)
    values = {"k": variety_text(graph.network, k), "place": arc_text(graph, arc)}
    for other, (old, new) in enumerate(zip(before, given, strict=True)):
        if other != k and new != old:
            took = is_backward(residual) and new < old
            told = compose(
                _("This chain moves only {k}, so {other} stays at {amount} on {place}."),
                other=variety_text(graph.network, other),
                amount=text(old),
                **values,
            )
            raise Mistake(Kind.OTHER_VARIETY if took else Kind.VARIETY_CHANGED, told, refs)
    if given[k] != before[k] + change:
        if is_backward(residual):
            template = _(
                "{place} is a backward edge, so subtract: {old} − {l} = {new}, not {given}."
            )
        else:
            template = _("{place} is a forward edge, so add: {old} + {l} = {new}, not {given}.")
        told = compose(
            template,
            old=text(before[k]),
            l=text(chain.amount),
            new=text(before[k] + change),
            given=decimal_text(move.amounts[k]),
            **values,
        )
        kind = Kind.WRONG_SIGN if given[k] == before[k] - change else Kind.WRONG_VECTOR
        raise Mistake(kind, told, refs)


def give_vector(state: State, move: GiveVector) -> State:
    residual = next(
        (residual for residual in state.unadjusted if arc_of(residual) == move.edge), None
    )
    if residual is None:
        text = compose(_("{place} has nothing to change."), place=arc_text(state.graph, move.edge))
        raise Mistake(Kind.WRONG_VECTOR, text, [state.graph.ref_of(move.edge)])
    _check_vector(state, residual, move)
    if rest := tuple(other for other in state.unadjusted if other != residual):
        return replace(state, unadjusted=rest)
    assert state.chain
    flow = state.flow.copy()
    flow.adjust(state.chain)
    return replace(state.afresh(), flow=flow, applied=(*state.applied, state.chain))
