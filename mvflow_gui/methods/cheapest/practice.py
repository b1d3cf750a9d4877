"""Practising with costs: click out a chain or loop, then give its length, amount and cost."""

from collections.abc import Mapping
from dataclasses import replace
from typing import ClassVar

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.practice.form import Form
from mvflow_gui.lesson.practice.mistakes import Mistake, as_given, node_ref, out_of_turn
from mvflow_gui.lesson.practice.moves import Clear, Finish, Move
from mvflow_gui.lesson.practice.rules import Feedback, Rules
from mvflow_gui.lesson.run import Run
from mvflow_gui.lesson.text import Rich, compose, node_text
from mvflow_gui.lesson.wording import sentences, terminals
from mvflow_gui.methods.cheapest import moves, walks
from mvflow_gui.methods.cheapest.forms import CostWalkForm, NumberForm
from mvflow_gui.methods.cheapest.moves import Asked, GiveCost, GiveLength, Kind, State
from mvflow_gui.methods.cheapest.narration import W_RULE
from mvflow_gui.methods.cheapest.rounds import still_to_send
from mvflow_gui.methods.cheapest.run import CheapestRun
from mvflow_gui.methods.labelling.practice import mistakes
from mvflow_gui.methods.labelling.practice.moves import GiveAmount, Walk
from mvflow_gui.methods.labelling.practice.rules import LabellingRules
from mvflow_gui.model.numbers import decimal_text
from mvflow_gui.solver.costs import cost_change, length_of, total_cost
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.residual import arc_of

_WALKING = (Asked.CHAIN, Asked.LOOP)


class CheapestRules(Rules[State]):
    """Practice begins once the floors are met. Any negative loop comes before the next chain."""

    levels: ClassVar[Mapping[str, str]] = {"chains": N_("Chains: click them out")}
    moves: ClassVar[Mapping[str, type[Move]]] = {
        "walk": Walk,
        "length": GiveLength,
        "amount": GiveAmount,
        "cost": GiveCost,
    }
    finish_text = N_("Nothing more can be sent")
    shortest_only: ClassVar[bool] = True

    def start(self, graph: Graph, level: str, lean_floors: bool) -> State:
        run = CheapestRun(graph, Options(Strategy.BREADTH))
        while run.flow.unmet_floors() and (found := run.look()):
            run.advance(found)
        if run.flow.unmet_floors():
            return State(run.flow, Asked.NOTHING)
        return State(run.flow, self.first_asked(run.flow))

    def first_asked(self, flow: Flow, after_loop: bool = False) -> Asked:
        """Whether a chain or a loop is wanted on this flow."""
        return Asked.LOOP if walks.open_loop(flow) else Asked.CHAIN

    def after_last_chain(self, flow: Flow) -> Asked:
        return Asked.NOTHING

    def play(self, state: State, move: Move) -> State:
        chain = state.chain
        match state.asked, move:
            case Asked.CHAIN | Asked.LOOP, Walk():
                return walks.walk(state, move, self.shortest_only)
            case Asked.CHAIN | Asked.LOOP, Clear():
                return state.afresh(state.asked)
            case Asked.CHAIN | Asked.LOOP, Finish():
                return self._finish(state)
            case Asked.LENGTH, GiveLength() if chain:
                return moves.give_length(state, chain, move)
            case Asked.AMOUNT, GiveAmount() if chain:
                return moves.give_amount(state, chain, move)
            case Asked.COST, GiveCost() if chain:
                moves.check_cost(state, chain, move)
                flow = state.flow.adjusted([chain])
                asked = self.first_asked(flow, after_loop=not chain.gain(flow.graph))
                return replace(state.afresh(asked), flow=flow, applied=(*state.applied, chain))
        raise out_of_turn()

    def _finish(self, state: State) -> State:
        if state.asked is Asked.LOOP:
            if walks.open_loop(state.flow):
                raise Mistake(Kind.LOOP_REMAINS, compose(_("W(f) still has a negative loop.")))
            return state.afresh(Asked.NOTHING)
        if walks.variety_with_chain(state.flow, self.shortest_only) is not None:
            raise Mistake(mistakes.Kind.STOPPED_EARLY, compose(_("W(f) still has a chain.")))
        return state.afresh(self.after_last_chain(state.flow))

    def good_move(self, state: State) -> Move | None:
        if state.asked in _WALKING:
            return walks.good_walk(state, self.shortest_only)
        graph, chain = state.flow.graph, state.chain
        if state.done or chain is None:
            return None
        if state.asked is Asked.LENGTH:
            length = length_of(graph, chain.variety, chain.residuals)
            return GiveLength(graph.cost_unit.decimal(length))
        if state.asked is Asked.AMOUNT:
            return GiveAmount(as_given(graph, chain.amount))
        cost = total_cost(state.flow) + cost_change(graph, chain)
        return GiveCost(graph.total_cost_unit.decimal(cost))

    def task(self, state: State) -> Rich:
        if state.asked is Asked.LOOP:
            return compose(_("**W(f) has a negative loop.** Click it out, back to its first node."))
        if still_to_send(state.flow) < 0:
            template = _("**Click out the shortest way back** from {y} to {x} in W(f).")
        else:
            template = _("**Click out the shortest chain** from {x} to {y} in W(f).")
        return sentences(compose(template, **terminals(state.flow.graph)), self.aim(state.flow))

    def aim(self, flow: Flow) -> Rich:
        amount, text = flow.graph.amount, flow.graph.unit.text
        if amount is None:
            return compose(_("Send as much as can be sent."))
        template = _("The total is {value}, and is to be {amount}.")
        return compose(template, value=text(flow.value), amount=text(amount))

    def form(self, state: State) -> Form:
        asks_number = state.chain and not state.done
        return NumberForm(state) if asks_number else CostWalkForm(state, self.task(state))

    def where_to_look(self, state: State, move: Move) -> Feedback:
        graph = state.flow.graph
        if state.chain:
            edges = tuple(graph.ref_of(arc_of(way)) for way in state.chain.on_edges(graph))
            text = {
                Asked.LENGTH: _("Look at the cost of each lit edge, and which way it is used."),
                Asked.AMOUNT: _("Look at the room on each lit edge."),
            }.get(state.asked, _("Look at the cost so far, the amount l and the length."))
            return Feedback(compose(text), pointed=edges)
        if isinstance(move, Walk):
            here = graph.network.node_index[state.stops[-1].node] if state.stops else move.node
            template = _("Look at the arcs of W(f) that leave {node}.")
            words = compose(template, node=node_text(graph.name_of(here)))
            return Feedback(words, pointed=(node_ref(graph, here),))
        return Feedback(compose(_("Look at the total, and at all the arcs of W(f).")))

    def rule(self, state: State, move: Move) -> Rich:
        if isinstance(move, Finish):
            if state.asked is Asked.LOOP:
                return compose(_("Stop when no loop of W(f) is negative."))
            return compose(_("Chains end when the amount is sent, or when none is left."))
        if isinstance(move, GiveAmount):
            return compose(_("Take the least room on the way, but never pass the amount."))
        if isinstance(move, GiveCost):
            return compose(_("The cost changes by l times the length."))
        if isinstance(move, Clear):
            return compose(_("Clear this search: a better way begins differently."))
        return compose(_(W_RULE))

    def finished_run(self, state: State) -> Run:
        flow, chain = state.flow, state.chain
        run = CheapestRun(flow.graph, Options(Strategy.BREADTH), flow)
        run.outcome = Outcome.NO_CHAIN_LEFT if still_to_send(flow) else Outcome.AMOUNT_SENT
        if flow.unmet_floors():
            run.outcome = Outcome.FLOORS_MISSED
        elif chain:
            run.stop_at_unlimited(chain)
        return run

    def move_text(self, graph: Graph, move: Move) -> Rich:
        if isinstance(move, GiveLength):
            length = decimal_text(move.length).replace("-", "−")
            return compose(_("Length {length}"), length=length)
        if isinstance(move, GiveCost):
            return compose(_("Total cost {cost}"), cost=decimal_text(move.cost).replace("-", "−"))
        if isinstance(move, Finish):
            return super().move_text(graph, move)
        return LabellingRules().move_text(graph, move)
