"""The labelling method's answers to the Method protocol."""

from collections.abc import Mapping
from typing import ClassVar

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.conventions import label_pattern, names_variety
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.picking import Pick
from mvflow_gui.lesson.records import Record, Recorder
from mvflow_gui.lesson.steps import (
    Step,
)
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.lesson.wording import terminals
from mvflow_gui.methods.labelling.frame import picked_frame
from mvflow_gui.methods.labelling.outline import outline_texts, stage_of
from mvflow_gui.methods.labelling.practice.rules import LabellingRules
from mvflow_gui.methods.labelling.records import step_record
from mvflow_gui.methods.labelling.run import LabellingRun
from mvflow_gui.model.network import Network
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options, Strategy


class Labelling(Method):
    """Label from x until y is reached, adjust along that chain, and repeat for every variety."""

    name = "labelling"
    title = N_("Labelling")
    task = N_("**Find a maximum flow from {x} to {y}** by the labelling method.")
    table_title = N_("Labels")
    takes_scripts = True
    strategies: ClassVar[Mapping[str, str]] = {
        Strategy.SCRIPT: N_("as scripted"),
        Strategy.BREADTH: N_("breadth-first"),
        Strategy.DEPTH: N_("depth-first"),
        Strategy.WIDEST: N_("widest-first"),
        Strategy.NARROWEST: N_("narrowest"),
    }
    rules = LabellingRules()

    def strategies_for(self, network: Network) -> list[str]:
        return [name for name in self.strategies if network.script or name != Strategy.SCRIPT]

    def start(self, graph: Graph, options: Options, flow: Flow | None = None) -> LabellingRun:
        strategy = self.strategy_of(graph.network, options)
        return LabellingRun(graph, options._replace(strategy=strategy), flow)

    def outline(self, graph: Graph) -> list[Rich]:
        """The paper's five steps and the verdict; where there are floors, their searches too."""
        return [compose(text, **terminals(graph)) for text in outline_texts(graph).values()]

    def outline_line(self, frame: Frame) -> int:
        return list(outline_texts(frame.flow.graph)).index(stage_of(frame))

    def tag_key(self, network: Network) -> list[tuple[Rich, Rich]]:
        if names_variety(network):
            forward = _("label: from u, forward, up to l of k")
        else:
            forward = _("label: from u, forward, up to l")
        return [
            (label_pattern(network), compose(forward)),
            (label_pattern(network, backward=True), compose(_("the same, backward"))),
        ]

    def record(self, recorder: Recorder, step: Step) -> Record:
        return step_record(recorder, step)

    def picked_frame(self, pick: Pick) -> Frame:
        return picked_frame(pick)
