"""The answers of Dinic's method to the Method protocol."""

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.method import Method, one_variety_only
from mvflow_gui.lesson.records import Record, Recorder
from mvflow_gui.lesson.steps import Adjusted, Ended, Exhausted, Shortfall, Step, Traced
from mvflow_gui.lesson.text import Rich, compose, variable
from mvflow_gui.methods.dinic.frame import LevelFrame
from mvflow_gui.methods.dinic.practice import DinicRules
from mvflow_gui.methods.dinic.run import DinicRun
from mvflow_gui.methods.dinic.steps import UNREACHED, Advanced, Blocked, Numbered, Struck
from mvflow_gui.methods.labelling.prepared import prepared_outline
from mvflow_gui.methods.labelling.records import step_record
from mvflow_gui.model.network import Network
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.residual import sign_of

_START, _NUMBER, _ADVANCE, _STRIKE, _ADJUST, _REPEAT, _CUT = range(7)
_LINES = {
    Numbered: _NUMBER,
    Advanced: _ADVANCE,
    Struck: _STRIKE,
    Traced: _ADJUST,
    Adjusted: _ADJUST,
}


class Dinic(Method):
    """Send all the shortest chains in one phase, through the nodes' levels."""

    name = "dinic"
    title = N_("Dinic")
    task = N_("**Find a maximum flow from {x} to {y}** by Dinic's method.")
    table_title = N_("Levels")
    levels_title = N_("levels")
    levels_across = True
    rules = DinicRules()

    def objection(self, network: Network) -> str:
        return one_variety_only(self, network)

    def start(self, graph: Graph, options: Options, flow: Flow | None = None) -> DinicRun:
        return DinicRun(graph, options, flow)

    def outline(self, graph: Graph) -> list[Rich]:
        lines = (
            _("Number the nodes by distance from {x}"),
            _("Go up the levels towards {y}"),
            _("Strike out a dead end"),
            _("At {y}, adjust the flow on the chain"),
            _("When all ways are blocked, number anew"),
            _("Read off the minimum cut"),
        )
        return prepared_outline(graph, lines)

    def outline_line(self, frame: Frame) -> int:
        if isinstance(frame.step, Exhausted | Shortfall | Ended) or frame.in_exchange:
            return _CUT
        if not isinstance(frame, LevelFrame):
            return _START
        return next(
            (line for kind, line in _LINES.items() if isinstance(frame.step, kind)), _REPEAT
        )

    def tag_key(self, network: Network) -> list[tuple[Rich, Rich]]:
        return [(variable("d"), compose(_("level: the distance from the source, in edges")))]

    def record(self, recorder: Recorder, step: Step) -> Record:
        graph, names = recorder.graph, recorder.names
        match step:
            case Numbered(phase, levels):
                reached = {
                    names[v]: d for v, d in enumerate(levels[: graph.node_count]) if d != UNREACHED
                }
                return {"kind": "phase", "number": phase, "levels": reached}
            case Advanced(residual):
                tail, head = names[graph.tail_of(residual)], names[graph.head_of(residual)]
                return {"kind": "advance", "from": tail, "node": head, "sign": sign_of(residual)}
            case Struck(vertex):
                return {"kind": "dead_end", "node": names[vertex]}
            case Blocked():
                return {
                    "kind": "phase_end",
                    "number": step.phase,
                    "amount": recorder.number(step.total),
                }
        return step_record(recorder, step)
