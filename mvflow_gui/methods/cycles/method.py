"""The answers of cancelling negative loops to the Method protocol."""

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.picking import Pick
from mvflow_gui.lesson.records import Record, Recorder
from mvflow_gui.lesson.steps import Adjusted, Begun, Ended, Exhausted, Shortfall, Step
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.methods.cheapest.frame import picked_frame
from mvflow_gui.methods.cheapest.method import cost_step_record, price_key
from mvflow_gui.methods.cheapest.narration import is_negative_loop
from mvflow_gui.methods.cheapest.steps import LoopsSought
from mvflow_gui.methods.cycles.practice import CyclesRules
from mvflow_gui.methods.cycles.run import CyclesRun
from mvflow_gui.methods.labelling.method import Labelling
from mvflow_gui.model.network import Network
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options

_START, _REACH, _FIND, _MOVE, _PROOF = range(5)


class Cycles(Method):
    """Take any flow of the amount, and make it cheaper round one negative loop after another."""

    name = "cycles"
    title = N_("Negative loops")
    task = N_("**Find the cheapest maximum flow from {x} to {y}** by cancelling negative loops.")
    amount_task = N_(
        "**Send {amount} from {x} to {y} at least cost,** by cancelling negative loops."
    )
    table_title = N_("Labels")
    move_task = N_("**1.** List your chains and loops in order. Mark a backward edge with ←.")
    uses_costs = True
    takes_scripts = True
    rules = CyclesRules()

    def start(self, graph: Graph, options: Options, flow: Flow | None = None) -> CyclesRun:
        return CyclesRun(graph, options, flow)

    def outline(self, graph: Graph) -> list[Rich]:
        maximum = graph.amount is None
        lines = (
            _("Start from a feasible flow"),
            _("Reach the maximum by labelling") if maximum else _("Reach the amount by labelling"),
            _("Find a negative loop in W(f)"),
            _("Move flow round it, and save"),
            _("Prove it cheapest, by prices"),
        )
        return [compose(line) for line in lines]

    def outline_line(self, frame: Frame) -> int:
        step = frame.step
        if isinstance(step, Exhausted | Shortfall | Ended) or frame.in_exchange:
            return _PROOF
        if isinstance(step, LoopsSought) or any(map(is_negative_loop, frame.chains)):
            return _MOVE if isinstance(step, Adjusted) else _FIND
        return _START if isinstance(step, Begun) else _REACH

    def tag_key(self, network: Network) -> list[tuple[Rich, Rich]]:
        return [*Labelling().tag_key(network), price_key()]

    def record(self, recorder: Recorder, step: Step) -> Record:
        return cost_step_record(recorder, step)

    def picked_frame(self, pick: Pick) -> Frame:
        return picked_frame(pick)
