"""Practising scaling: chains with room of at least Δ, which is halved when none is left."""

from enum import Enum

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.practice.mistakes import Mistake
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.methods.labelling.practice.phased import PhasedRules
from mvflow_gui.methods.scaling.frame import ScalingFrame, too_narrow_text
from mvflow_gui.methods.scaling.run import first_delta
from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of


class Kind(Enum):
    """The kind of mistake that scaling adds."""

    TOO_NARROW = N_("Used room of less than Δ")


class ScalingRules(PhasedRules[int]):
    """A phase is known by its Δ."""

    def first_phase(self, flow: Flow) -> int:
        return first_delta(flow)

    def next_phase(self, own: int, flow: Flow) -> int | None:
        return own // 2 or None

    def objection(self, own: int, flow: Flow, residual: int) -> Mistake | None:
        if flow.room(0, residual) >= own:
            return None
        text = too_narrow_text(flow, residual, own)
        return Mistake(Kind.TOO_NARROW, text, [flow.graph.ref_of(arc_of(residual))])

    def allowed_rooms(self, own: int, flow: Flow) -> list[Amount]:
        return [room if room >= own else 0 for room in flow.rooms(0)]

    def task(self, own: int, graph: Graph) -> Rich:
        template = _(
            "**Click out a chain with room of at least Δ = {delta},** or say that none is left."
        )
        return compose(template, delta=graph.unit.text(own))

    def phase_rule(self, own: int, graph: Graph) -> Rich:
        template = _("Every edge of the chain needs room of at least {delta}, forward or backward.")
        return compose(template, delta=graph.unit.text(own))

    def frame(self, own: int, frame: Frame) -> Frame:
        return ScalingFrame(
            frame.flow, None, frame.chains, frame.chain_number, delta=own, fades=False
        )
