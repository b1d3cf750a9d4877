"""Practising negative loops: any chains up to the amount, and then loops until none is left."""

from typing import ClassVar

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.lesson.wording import sentences, terminals
from mvflow_gui.methods.cheapest.moves import Asked, State
from mvflow_gui.methods.cheapest.practice import CheapestRules
from mvflow_gui.methods.cheapest.rounds import still_to_send
from mvflow_gui.solver.flow import Flow


class CyclesRules(CheapestRules):
    """Any negative loop is right, not only that of least mean."""

    finish_text = N_("None is left")
    shortest_only: ClassVar[bool] = False

    def first_asked(self, flow: Flow, after_loop: bool = False) -> Asked:
        return Asked.CHAIN if still_to_send(flow) and not after_loop else Asked.LOOP

    def after_last_chain(self, flow: Flow) -> Asked:
        return Asked.LOOP if flow.graph.amount is None else Asked.NOTHING

    def task(self, state: State) -> Rich:
        if state.asked is Asked.LOOP:
            return compose(
                _("**Click out a negative loop of W(f),** back to its first node, if one is left.")
            )
        if still_to_send(state.flow) < 0:
            template = _("**Click out any way back** from {y} to {x}.")
        else:
            template = _("**Click out any chain** from {x} to {y}, whatever it costs.")
        return sentences(compose(template, **terminals(state.flow.graph)), self.aim(state.flow))
