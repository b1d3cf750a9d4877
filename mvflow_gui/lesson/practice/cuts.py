"""Marking a minimum cut, with which every one-variety exercise ends."""

from collections.abc import Iterable

from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.form import Button, Choice, Field, Form
from mvflow_gui.lesson.practice.mistakes import Mistake, SharedKind, node_ref
from mvflow_gui.lesson.practice.moves import MarkCut, Move
from mvflow_gui.lesson.practice.typed import node_names
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.lesson.wording import arc_text, terminals
from mvflow_gui.model.network import Ref
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of, is_backward
from mvflow_gui.solver.search import reach


def source_side(flow: Flow) -> frozenset[int]:
    """The nodes to which x can still send more."""
    graph = flow.graph
    reached = reach(graph.of_variety(0).exits, flow.rooms(0), [graph.source])
    return frozenset(vertex for vertex in reached if vertex < graph.node_count)


def ends_on_cut(flow: Flow) -> bool:
    """Whether there is a minimum cut to mark on a flow that has no chain left.

    A ceiling on the total, or a floor at a two-way edge, can end a run where no cut of edges does.
    """
    graph = flow.graph
    complete = graph.variety_count == 1 and graph.labelling_is_complete(0)
    return complete and graph.sink not in source_side(flow)


def check_cut(flow: Flow, move: MarkCut) -> None:
    """Raise a Mistake unless the cut lets through just the flow's value."""
    graph = flow.graph
    if graph.source not in move.side or graph.sink in move.side:
        text = compose(
            _("A cut has {x} on the marked side, and {y} on the other."), **terminals(graph)
        )
        astray = graph.sink if graph.sink in move.side else graph.source
        raise Mistake(SharedKind.NOT_MINIMUM, text, [node_ref(graph, astray)])
    subgraph = graph.of_variety(0)
    reached, split = reach(subgraph.exits, flow.rooms(0), sorted(move.side)), subgraph.split
    for vertex, came in reached.items():
        node = graph.node_of(vertex)
        # A cut may pass through a constrained node, which then belongs to either side.
        halved = node in split and not {node, node + graph.node_count} <= reached.keys()
        if came and node not in move.side and not halved:
            residual = came[1]
            if is_backward(residual):
                template = _(
                    "This cut lets through more than {value}: "
                    "{place} enters the marked side, and could give up {room}."
                )
            else:
                template = _(
                    "This cut lets through more than {value}: "
                    "{place} leaves the marked side, and has room for {room}."
                )
            value, room = graph.unit.text(flow.value), graph.unit.text(flow.room(0, residual))
            text = compose(
                template, value=value, place=arc_text(graph, arc_of(residual)), room=room
            )
            raise Mistake(SharedKind.NOT_MINIMUM, text, [graph.ref_of(arc_of(residual))])


class CutForm(Form):
    """The nodes on the source's side of a cut."""

    def __init__(self, graph: Graph) -> None:
        super().__init__(graph)
        self.side = frozenset({graph.source})
        self.focus = self.node = self.node_choice(_("A node to mark or unmark"))
        self.parts += self.node, Button(_("Mark or unmark"), self._toggle_chosen)
        self.submit_text = _("Check the cut")
        self.line.placeholder = _("Or type the nodes: {x} …").format(x=graph.name_of(graph.source))

    def question(self) -> Rich:
        template = _("**Mark a minimum cut:** click the nodes on the side of {x}.")
        return compose(template, **terminals(self.graph))

    def _toggle_chosen(self) -> None:
        self.side ^= {self.node.value}

    def enter(self, part: Choice | Field | None) -> Move | None:
        if part is not self.node:
            return self.answer()
        self._toggle_chosen()
        return None

    def read(self, text: str) -> list[Move]:
        named = node_names(self.graph.network).read(text)
        self.side = frozenset({self.graph.source, *(name.value for name in named)})
        return [self.answer()]

    def click(self, ref: Ref) -> None:
        if (node := self.node_at(ref)) is not None:
            self.side ^= {node}

    def shaded(self) -> Iterable[int]:
        return self.side

    def answer(self) -> Move:
        return MarkCut(self.side)
