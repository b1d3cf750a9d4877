"""Practising Dinic's method: give each node its level, then block the level graph with chains."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum
from typing import ClassVar, NamedTuple

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.notation import vertex_text
from mvflow_gui.lesson.practice.form import Field, Form
from mvflow_gui.lesson.practice.mistakes import Mistake, node_ref, out_of_turn
from mvflow_gui.lesson.practice.moves import Move
from mvflow_gui.lesson.practice.rules import Feedback
from mvflow_gui.lesson.text import Rich, compose, node_text
from mvflow_gui.lesson.wording import terminals
from mvflow_gui.methods.dinic.frame import LevelFrame
from mvflow_gui.methods.dinic.steps import UNREACHED, Numbers, in_level_graph, numbered
from mvflow_gui.methods.labelling.practice.moves import MOVES
from mvflow_gui.methods.labelling.practice.phased import PhasedRules, PhasedState
from mvflow_gui.model.network import Ref
from mvflow_gui.model.numbers import Amount, decimal_text
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Strategy
from mvflow_gui.solver.residual import arc_of, forward_of
from mvflow_gui.solver.search import Search, label


@dataclass(frozen=True)
class GiveLevel(Move):
    """The student's level for a node."""

    node: int
    number: Decimal


class Kind(Enum):
    """The kinds of mistake that Dinic's method adds."""

    WRONG_LEVEL = N_("Wrong level")
    NOT_UP = N_("Left the level graph")


class Layering(NamedTuple):
    """A phase's levels, and the vertices whose levels the student has still to give."""

    number: int
    levels: Numbers
    unasked: tuple[int, ...]


def _layering(number: int, flow: Flow) -> Layering:
    """The vertices are asked for in the file's order, which does not give their levels away."""
    levels = numbered(flow)
    unasked = tuple(vertex for vertex, level in enumerate(levels) if level > 0)
    return Layering(number, levels, unasked if levels[flow.graph.sink] != UNREACHED else ())


class LevelForm(Form):
    """The level of one vertex."""

    def __init__(self, graph: Graph, layering: Layering) -> None:
        super().__init__(graph)
        self._layering, self._vertex = layering, layering.unasked[0]
        self.focus = self.level = Field(_("Level of the node"))
        self.parts += "d =", self.level

    def question(self) -> Rich:
        return compose(
            _("Phase {n}: **at which level is {node}?** Count the edges with room from {x}."),
            n=self._layering.number,
            node=vertex_text(self.graph, 0, self._vertex),
            **terminals(self.graph),
        )

    def selected(self) -> list[Ref]:
        return [node_ref(self.graph, self._vertex)]

    def answer(self) -> Move:
        return GiveLevel(self.graph.node_of(self._vertex), self.number(self.level))


class DinicRules(PhasedRules[Layering]):
    """A phase is known by its levels."""

    moves: ClassVar[Mapping[str, type[Move]]] = {**MOVES, "level": GiveLevel}

    def first_phase(self, flow: Flow) -> Layering:
        return _layering(1, flow)

    def next_phase(self, own: Layering, flow: Flow) -> Layering | None:
        search = Search(0, Strategy.BREADTH, forward_of(flow.graph.return_arc))
        return _layering(own.number + 1, flow) if label(flow, search)[1] else None

    def objection(self, own: Layering, flow: Flow, residual: int) -> Mistake | None:
        graph, subgraph = flow.graph, flow.graph.of_variety(0)
        if arc_of(residual) == graph.return_arc or in_level_graph(flow, own.levels, residual):
            return None
        tail, head = subgraph.tails[residual], subgraph.heads[residual]
        text = compose(
            _("Each edge must lead up by one level, but {u} is at {low} and {v} at {high}."),
            u=vertex_text(graph, 0, tail),
            v=vertex_text(graph, 0, head),
            low=own.levels[tail],
            high=own.levels[head],
        )
        return Mistake(Kind.NOT_UP, text, [graph.ref_of(arc_of(residual))])

    def allowed_rooms(self, own: Layering, flow: Flow) -> list[Amount]:
        entry = forward_of(flow.graph.return_arc)
        rooms = enumerate(flow.rooms(0))
        return [
            r if way == entry or in_level_graph(flow, own.levels, way) else 0 for way, r in rooms
        ]

    def task(self, own: Layering, graph: Graph) -> Rich:
        return compose(
            _("**Click out a chain that goes up level by level,** or say that none is left.")
        )

    def phase_rule(self, own: Layering, graph: Graph) -> Rich:
        return compose(_("Every edge of the chain needs room, and must lead up by one level."))

    def frame(self, own: Layering, frame: Frame) -> Frame:
        known = tuple(UNREACHED if v in own.unasked else d for v, d in enumerate(own.levels))
        return LevelFrame(frame.flow, None, frame.chains, frame.chain_number, numbers=known)

    def play(self, state: PhasedState[Layering], move: Move) -> PhasedState[Layering]:
        own, graph = state.own, state.flow.graph
        if not (own.unasked and state.in_phase):
            return super().play(state, move)
        vertex, *rest = own.unasked
        if not isinstance(move, GiveLevel) or move.node != graph.node_of(vertex):
            raise out_of_turn()
        if move.number == own.levels[vertex]:
            return replace(state, own=own._replace(unasked=tuple(rest)))
        if move.number < own.levels[vertex]:
            template = _("No way with room from {x} to {node} is as short as {given}.")
        else:
            template = _("There is a shorter way to {node} than {given}. Backward edges count too.")
        node, given = vertex_text(graph, 0, vertex), decimal_text(move.number)
        text = compose(template, node=node, given=given, **terminals(graph))
        raise Mistake(Kind.WRONG_LEVEL, text, [node_ref(graph, vertex)])

    def good_move(self, state: PhasedState[Layering]) -> Move | None:
        for vertex in state.own.unasked[:1] if state.in_phase else ():
            return GiveLevel(state.flow.graph.node_of(vertex), Decimal(state.own.levels[vertex]))
        return super().good_move(state)

    def form(self, state: PhasedState[Layering]) -> Form:
        return LevelForm(state.flow.graph, state.own) if state.own.unasked else super().form(state)

    def where_to_look(self, state: PhasedState[Layering], move: Move) -> Feedback:
        if not isinstance(move, GiveLevel):
            return super().where_to_look(state, move)
        graph = state.flow.graph
        node = node_text(graph.name_of(move.node))
        text = compose(_("Look at every edge at {node}, in and out."), node=node)
        return Feedback(text, pointed=(node_ref(graph, move.node),))

    def rule(self, state: PhasedState[Layering], move: Move) -> Rich:
        if isinstance(move, GiveLevel):
            return compose(
                _("A node's level is 1 above the lowest level from which room leads to it.")
            )
        return super().rule(state, move)

    def move_text(self, graph: Graph, move: Move) -> Rich:
        if isinstance(move, GiveLevel):
            node, level = node_text(graph.name_of(move.node)), decimal_text(move.number)
            return compose(_("{node} is at level {level}"), node=node, level=level)
        return super().move_text(graph, move)
