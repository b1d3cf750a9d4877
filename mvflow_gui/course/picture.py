"""What a step of a lesson, or a definition, shows: a network with a flow and a few marks."""

import os
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from mvflow_gui.course.names import Place, chain_named, node_names, place_named
from mvflow_gui.course.table import Table
from mvflow_gui.errors import InputError
from mvflow_gui.figure.layout import laid_out
from mvflow_gui.figure.style import View
from mvflow_gui.formats.decoding import decode, read_bytes
from mvflow_gui.formats.native import loads
from mvflow_gui.formats.refusals import located
from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.lesson.what_if.changes import with_initial_flow
from mvflow_gui.methods import method_for
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.network import Network, NodeRef
from mvflow_gui.paths import RESOURCES
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options

#: A step is worked out while the student waits, so its network and its run must be small.
MOST_NODES, MOST_EDGES, MOST_STEPS = 16, 40, 2000
_VERDICT_SECONDS = 3.0
_VIEWS = (View.FLOWS, View.RESIDUAL, View.ROUTES, View.LEVELS)


@dataclass(frozen=True)
class Picture:
    """A flow, or a step of a method's run from that flow."""

    flow: Flow  # the initial one of its network
    method: Method
    view: View = View.FLOWS
    pointed: tuple[Place, ...] = ()
    shaded: tuple[NodeRef, ...] = ()
    lit: tuple[Chain, ...] = ()
    line: int = 0  # of the Method panel, from 1; 0 shows no run
    line_step: int = 1  # which of that line's steps, from 1; -1 is the last
    then_step: int = 1  # the same, for once the task is done

    @property
    def network(self) -> Network:
        return self.flow.graph.network

    @cached_property
    def run_frames(self) -> list[Frame]:
        """Every frame of the method's run from the flow, with the verdict's."""
        timeline = Timeline(self.method, self.flow.graph, Options())
        while timeline.extend():
            if len(timeline) > MOST_STEPS:
                raise InputError(_("the run has more than {limit} steps").format(limit=MOST_STEPS))
        timeline.conclude(timeline.run.verdict(_VERDICT_SECONDS))
        return [timeline.frame(at) for at in range(len(timeline))]

    @cached_property
    def frame(self) -> Frame:
        return self._frame_at(self.line_step)

    @cached_property
    def then_frame(self) -> Frame:
        return self._frame_at(self.then_step)

    def _frame_at(self, step: int) -> Frame:
        """Raises InputError if the run has no such step."""
        if not self.line:
            return Frame(self.flow, chains=self.lit)
        frames = [f for f in self.run_frames if self.method.outline_line(f) == self.line - 1]
        if not 0 < abs(step) <= len(frames):
            cause = _("the run has {count} steps at line {line} of the method")
            raise InputError(cause.format(count=len(frames), line=self.line))
        return frames[step - (step > 0)]


def read_network(table: Table, folder: Path) -> Network:
    """The text of a .mvflow file, or the name of one: beside the lesson, or among the examples."""
    text = table.get("network", str).strip()
    with located("network"):
        if not text.startswith("{"):
            text = decode(read_bytes(_file_named(text, folder)))
        network = loads(text)
        if len(network.nodes) > MOST_NODES or len(network.edges) > MOST_EDGES:
            cause = _("a lesson's network may have {nodes} nodes and {edges} edges at most")
            raise InputError(cause.format(nodes=MOST_NODES, edges=MOST_EDGES))
        Graph(network)  # raises for whatever blocks a run
    return laid_out(network)


def _file_named(name: str, folder: Path) -> Path:
    for file in (*folder.glob("*.mvflow"), *(RESOURCES / "examples").glob("*.mvflow")):
        if file.name == name and os.path.isfile(file):
            return file
    cause = _("there is no .mvflow file “{name}” in the lesson's folder")
    raise InputError(cause.format(name=shown(name)))


def read_picture(table: Table, network: Network) -> Picture:
    flow = Flow.initial(Graph(network))
    for text in table.texts("sent"):
        with located(f"sent “{shown(text)}”"):
            flow.adjust(chain_named(flow, text))
    network = with_initial_flow(network, flow)
    flow = Flow.initial(Graph(network))
    name, point, side, light = (
        table.get("method", str, ""),
        table.texts("point"),
        table.texts("shade"),
        table.texts("light"),
    )
    with located("method"):
        method = method_for(network, Options(method=name))
    with located("point"):
        pointed = tuple(place_named(network, text) for text in point)
    with located("shade"):
        shaded = tuple(NodeRef(name) for text in side for name in node_names(network, text))
    with located("light"):
        lit = tuple(chain_named(flow, text) for text in light)
    views = [view for view in _VIEWS if view is not View.LEVELS or method.levels_title]
    view = View(table.one_of("view", views, View.FLOWS))
    line, line_step = table.get("line", int, 0), table.get("line_step", int, 1)
    then_step = table.get("then_step", int, line_step)
    return Picture(flow, method, view, pointed, shaded, lit, line, line_step, then_step)
