"""Scaling's answers to the Method protocol."""

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.method import Method, one_variety_only
from mvflow_gui.lesson.records import Record, Recorder
from mvflow_gui.lesson.steps import Adjusted, Ended, Exhausted, Shortfall, Step, Traced
from mvflow_gui.lesson.text import Rich
from mvflow_gui.methods.labelling.method import Labelling
from mvflow_gui.methods.labelling.prepared import prepared_outline
from mvflow_gui.methods.labelling.records import step_record
from mvflow_gui.methods.labelling.steps import Refusal
from mvflow_gui.methods.scaling.frame import ScalingFrame
from mvflow_gui.methods.scaling.practice import ScalingRules
from mvflow_gui.methods.scaling.run import ScalingRun
from mvflow_gui.methods.scaling.steps import PhaseBegun, PhaseEnded, TooNarrow
from mvflow_gui.model.network import Network
from mvflow_gui.solver.flow import Flow, Reason
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.residual import arc_of

_START, _DELTA, _LABEL, _ADJUST, _HALVE, _CUT = range(6)


class Scaling(Method):
    """Use wide chains first: those of at least Δ, for Δ halved down to one unit."""

    name = "scaling"
    title = N_("Capacity scaling")
    task = N_("**Find a maximum flow from {x} to {y}** by capacity scaling.")
    table_title = N_("Labels")
    rules = ScalingRules()

    def objection(self, network: Network) -> str:
        return one_variety_only(self, network)

    def start(self, graph: Graph, options: Options, flow: Flow | None = None) -> ScalingRun:
        return ScalingRun(graph, options, flow)

    def outline(self, graph: Graph) -> list[Rich]:
        lines = (
            _("Choose a large Δ"),
            _("Label from {x} along room of Δ or more"),
            _("Trace the chain, and adjust the flow"),
            _("When no chain is left, halve Δ"),
            _("Read off the minimum cut"),
        )
        return prepared_outline(graph, lines)

    def outline_line(self, frame: Frame) -> int:
        step = frame.step
        if isinstance(step, Exhausted | Shortfall | Ended) or frame.in_exchange:
            return _CUT
        if not isinstance(frame, ScalingFrame):
            return _START
        if isinstance(step, PhaseBegun | PhaseEnded):
            return _DELTA if isinstance(step, PhaseBegun) and step.number == 1 else _HALVE
        return _ADJUST if isinstance(step, Traced | Adjusted) else _LABEL

    def tag_key(self, network: Network) -> list[tuple[Rich, Rich]]:
        return Labelling().tag_key(network)

    def record(self, recorder: Recorder, step: Step) -> Record:
        if isinstance(step, PhaseBegun):
            return {"kind": "phase", "number": step.number, "delta": recorder.number(step.delta)}
        if isinstance(step, PhaseEnded):
            return {
                "kind": "phase_end",
                "number": step.number,
                "bound": recorder.number(step.bound),
            }
        if isinstance(step, TooNarrow):
            graph, way = recorder.graph, step.residual
            tail = None if arc_of(way) == graph.return_arc else graph.of_variety(0).tails[way]
            refusal = Refusal(graph.of_variety(0).heads[way], tail, way, 0, Reason.FULL)
            return step_record(recorder, refusal) | {"reason": "below_delta"}
        return step_record(recorder, step)
