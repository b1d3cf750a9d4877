"""Push-relabel's answers to the Method protocol."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.method import Method, one_variety_only
from mvflow_gui.lesson.notation import chain_text
from mvflow_gui.lesson.records import Record, Recorder
from mvflow_gui.lesson.steps import Ended, Exhausted, Step, Traced
from mvflow_gui.lesson.text import Rich, compose, joined, rich
from mvflow_gui.methods.labelling.prepared import prepared_outline
from mvflow_gui.methods.labelling.records import step_record
from mvflow_gui.methods.push_relabel.frame import PreflowFrame
from mvflow_gui.methods.push_relabel.narration import name
from mvflow_gui.methods.push_relabel.practice import PushRelabelRules
from mvflow_gui.methods.push_relabel.run import FIRST_IN_FIRST_OUT, HIGHEST_FIRST, PushRelabelRun
from mvflow_gui.methods.push_relabel.steps import Lifted, Pushed, Raised
from mvflow_gui.model.network import Network
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.residual import sign_of

_START, _FILL, _PUSH, _LIFT, _RETURN, _CUT = range(6)


class PushRelabel(Method):
    """Flood the network from x, push each excess downhill, and lift a node that cannot push."""

    name = "push-relabel"
    title = N_("Push-relabel")
    task = N_("**Find a maximum flow from {x} to {y}** by push-relabel.")
    table_title = N_("Queue")
    levels_title = N_("heights")
    strategies: ClassVar[Mapping[str, str]] = {
        FIRST_IN_FIRST_OUT: N_("first in, first out"),
        HIGHEST_FIRST: N_("highest first"),
    }
    strategy_title = N_("Which node goes next")
    strategy_template = N_("Queue: {choice}")
    has_chains = False
    move_columns = (N_("Move"), N_("Where"), N_("Amount or height"))
    move_task = N_(
        "**1.** List your pushes with their amounts, and your lifts with the new heights."
    )
    next_segment = N_("Next node's turn")
    previous_segment = N_("Previous node's turn")
    per_segment = N_("Each node's turn")
    rules = PushRelabelRules()

    def objection(self, network: Network) -> str:
        return one_variety_only(self, network)

    def start(self, graph: Graph, options: Options, flow: Flow | None = None) -> PushRelabelRun:
        return PushRelabelRun(graph, options, flow)

    def outline(self, graph: Graph) -> list[Rich]:
        lines = (
            _("Raise {x}, and fill its edges"),
            _("Push an excess downhill"),
            _("Lift a node that cannot push"),
            _("Return to {x} what cannot reach {y}"),
            _("Read off the minimum cut"),
        )
        return prepared_outline(graph, lines)

    def outline_line(self, frame: Frame) -> int:
        step = frame.step
        if isinstance(step, Exhausted | Ended):
            return _CUT
        if not isinstance(frame, PreflowFrame):
            return _START
        if isinstance(step, Lifted):
            return _LIFT
        source = frame.flow.graph.source
        tail = frame.now.subgraph.tails[step.residual] if isinstance(step, Pushed) else source
        if tail == source:
            return _FILL
        return _RETURN if frame.now.heights[tail] >= frame.now.source_height else _PUSH

    def tag_key(self, network: Network) -> list[tuple[Rich, Rich]]:
        return [
            (compose("h"), compose(_("height"))),
            (compose("e"), compose(_("excess: in minus out"))),
        ]

    def record(self, recorder: Recorder, step: Step) -> Record:
        graph = recorder.graph
        subgraph = graph.of_variety(0)

        def vertex_record(vertex: int, key: str, side_key: str) -> Record:
            side = graph.side_of(0, vertex)
            return {key: recorder.names[vertex]} | ({side_key: side} if side else {})

        if isinstance(step, Pushed):
            return {
                "kind": "push",
                **vertex_record(subgraph.tails[step.residual], "from", "from_side"),
                **vertex_record(subgraph.heads[step.residual], "to", "to_side"),
                "sign": sign_of(step.residual),
                "amount": recorder.number(step.amount),
            }
        if isinstance(step, Lifted | Raised):
            vertex = step.vertex if isinstance(step, Lifted) else graph.source
            return {
                "kind": "relabel",
                **vertex_record(vertex, "node", "side"),
                "height": step.height,
            }
        return step_record(recorder, step)

    def move_row(self, graph: Graph, step: Step) -> Sequence[Rich]:
        subgraph = graph.of_variety(0)
        if isinstance(step, Pushed):
            ends = (name(graph, end[step.residual]) for end in (subgraph.tails, subgraph.heads))
            return rich(_("Push")), joined(" → ", ends), rich(graph.unit.text(step.amount))
        if isinstance(step, Lifted | Raised):
            vertex = step.vertex if isinstance(step, Lifted) else graph.source
            return rich(_("Lift")), name(graph, vertex), rich(str(step.height))
        if isinstance(step, Traced):
            chain = step.chains[0]
            route = chain_text(graph, chain, whole=True)
            return rich(_("Chain")), route, rich(graph.unit.text(chain.amount))
        return ()
