"""Practising push-relabel: the student chooses any node with an excess, and pushes or lifts."""

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum, auto
from typing import ClassVar

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.practice.cuts import CutForm, check_cut, ends_on_cut, source_side
from mvflow_gui.lesson.practice.form import Choice, Field, Form
from mvflow_gui.lesson.practice.mistakes import Mistake, node_ref, out_of_turn
from mvflow_gui.lesson.practice.moves import Finish, MarkCut, Move
from mvflow_gui.lesson.practice.rules import Feedback, Rules
from mvflow_gui.lesson.practice.typed import node_names, split_number
from mvflow_gui.lesson.run import Run
from mvflow_gui.lesson.text import Rich, compose, node_text
from mvflow_gui.lesson.wording import sentences, terminals
from mvflow_gui.methods.push_relabel.frame import PreflowFrame
from mvflow_gui.methods.push_relabel.moves import Kind, Lift, Push, checked_lift, checked_push
from mvflow_gui.methods.push_relabel.preflow import Preflow
from mvflow_gui.methods.push_relabel.run import PushRelabelRun
from mvflow_gui.methods.push_relabel.steps import Lifted, Pushed
from mvflow_gui.model.network import Ref
from mvflow_gui.model.numbers import decimal_text
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options

_LIFT = -1  # in place of a target


class Phase(Enum):
    """What is being asked."""

    MOVE = auto()
    CUT = auto()
    DONE = auto()


@dataclass(frozen=True)
class State:
    """The run as the student has driven it, and the last move."""

    run: PushRelabelRun
    phase: Phase
    step: Pushed | Lifted | None = None
    before: Preflow | None = None

    @property
    def flow(self) -> Flow:
        return self.run.flow

    @property
    def preflow(self) -> Preflow:
        assert self.run.preflow
        return self.run.preflow

    @property
    def done(self) -> bool:
        return self.phase is Phase.DONE

    def question(self) -> Hashable:
        heights = self.run.preflow and tuple(self.run.preflow.heights)
        return self.phase, heights, tuple(self.flow.load)

    def frame(self) -> Frame:
        if (now := self.run.preflow) is None:
            return Frame(self.flow)
        return PreflowFrame(self.flow, self.step, now=now, before=self.before, shows_queue=False)


class MoveForm(Form):
    """A node, what it does, and the amount or the new height."""

    def __init__(self, state: State) -> None:
        super().__init__(state.flow.graph)
        self._state, graph, queue = state, self.graph, state.preflow.queue
        self.node = self.node_choice(_("The node that acts"))
        self.node.index = graph.node_of(queue[0]) if queue else graph.source
        push = _("push to {node}")
        targets = [(push.format(node=name), at) for name, at in graph.network.node_index.items()]
        self.action = Choice(
            _("What it does"), [(_("lift to height"), _LIFT), *targets], letters=12
        )
        self.focus = self.value = Field(_("Amount or height"))
        self.parts += self.node, self.action, self.value
        self.may_finish = True
        self._awaits_target = False
        self.line.placeholder = _("Or type: u v amount, or u height")

    def read(self, text: str) -> list[Move]:
        """v1 → v2 4 is a push; v1 3 and h(v1) = 3 are lifts."""
        names, self.value.text = split_number(text)
        if names.strip():
            nodes = node_names(self.graph.network).read(names.removeprefix("h("))
            if len(nodes) > 2:
                raise InputError(_("Type two nodes and an amount, or one node and its height."))
            self.node.index = nodes[0].value
            self.action.index = 1 + nodes[1].value if nodes[1:] else 0
        return [self.answer()]

    def question(self) -> Rich:
        if self._awaits_target:
            template = _(
                "**{node}:** type its new height, or click where it pushes and type how much."
            )
            return compose(template, node=node_text(self.graph.name_of(self.node.value)))
        task = compose(_("**Click a node with an excess,** and push from it or lift it."))
        if self._state.step:
            return task
        if Flow.initial(self.graph).unmet_floors():
            template = _("The floors have been met, and the edges of {x} filled.")
        else:
            template = _("The edges of {x} have been filled.")
        return sentences(compose(template, **terminals(self.graph)), task)

    def click(self, ref: Ref) -> None:
        """The first click chooses the node, and a second one where it pushes."""
        if (node := self.node_at(ref)) is None:
            return
        within = node == self.node.value and node not in self._state.preflow.subgraph.split
        if self._awaits_target and not within:
            self.action.index, self._awaits_target = 1 + node, False
        else:
            self.node.index, self.action.index, self._awaits_target = node, 0, True

    def selected(self) -> list[Ref]:
        chosen = [self.node.value] * (self._awaits_target or self.action.value != _LIFT)
        return [node_ref(self.graph, n) for n in (*chosen, self.action.value) if n != _LIFT]

    def answer(self) -> Move:
        number, self._awaits_target = self.number(self.value), False
        if self.action.value == _LIFT:
            return Lift(self.node.value, number)
        return Push(self.node.value, self.action.value, number)


class PushRelabelRules(Rules[State]):
    """Practice begins once the floors are met and the source's edges are filled."""

    levels: ClassVar[Mapping[str, str]] = {"moves": N_("Push and lift")}
    moves: ClassVar[Mapping[str, type[Move]]] = {"push": Push, "lift": Lift}
    finish_text = N_("No excess is left")

    def start(self, graph: Graph, level: str, lean_floors: bool) -> State:
        run = PushRelabelRun(graph, Options(lean_floors=lean_floors))
        tails = graph.of_variety(0).tails
        while (found := run.look()) and not (
            isinstance(found, Lifted)
            or (isinstance(found, Pushed) and tails[found.residual] != graph.source)
        ):
            run.advance(found)
        return State(run, Phase.MOVE if run.preflow else Phase.DONE)

    def play(self, state: State, move: Move) -> State:
        step: Pushed | Lifted
        match state.phase, move:
            case Phase.MOVE, Push():
                step = checked_push(state.preflow, move)
            case Phase.MOVE, Lift():
                step = checked_lift(state.preflow, move)
            case Phase.MOVE, Finish():
                return self._finish(state)
            case Phase.CUT, MarkCut():
                check_cut(state.flow, move)
                return replace(state, phase=Phase.DONE)
            case _:
                raise out_of_turn()
        run = state.run.copy()
        run.advance(step)
        return State(run, Phase.MOVE, step, state.preflow)

    def _finish(self, state: State) -> State:
        if state.preflow.queue:
            text = compose(_("A node still has an excess, so this is not a flow yet."))
            raise Mistake(Kind.STOPPED_EARLY, text)
        return State(state.run, Phase.CUT if ends_on_cut(state.flow) else Phase.DONE)

    def good_move(self, state: State) -> Move | None:
        if state.phase is not Phase.MOVE:
            return None if state.done else MarkCut(source_side(state.flow))
        graph, preflow = state.flow.graph, state.preflow
        if not preflow.queue:
            return Finish()
        node = graph.node_of(vertex := preflow.queue[0])
        if (way := preflow.downhill(vertex)) is None:
            return Lift(node, Decimal(preflow.lifted_height(vertex)))
        return Push(node, graph.head_of(way), graph.unit.decimal(preflow.push_amount(way)))

    def form(self, state: State) -> Form:
        return MoveForm(state) if state.phase is Phase.MOVE else CutForm(state.flow.graph)

    def where_to_look(self, state: State, move: Move) -> Feedback:
        graph = state.flow.graph
        if isinstance(move, Push | Lift):
            template = _("Look at the height of {node}, and those of its neighbours.")
            text = compose(template, node=node_text(graph.name_of(move.node)))
            return Feedback(text, pointed=(node_ref(graph, move.node),))
        if isinstance(move, Finish):
            return Feedback(compose(_("Look for a node with an excess.")))
        text = compose(_("Look at the nodes that can be reached from {x}."), **terminals(graph))
        return Feedback(text, pointed=(node_ref(graph, graph.source),))

    def rule(self, state: State, move: Move) -> Rich:
        if isinstance(move, Push):
            template = _(
                "Push to a neighbour that is 1 lower: the excess or the room, whichever is less."
            )
        elif isinstance(move, Lift):
            template = _(
                "A node that cannot push goes 1 above the lowest neighbour to which it has room."
            )
        elif isinstance(move, Finish):
            template = _("The method stops when no node has an excess.")
        else:
            template = _(
                "The nodes to which {x} can still send more are one side of a minimum cut."
            )
        return compose(template, **terminals(state.flow.graph))

    def finished_run(self, state: State) -> Run:
        run = state.run.copy()
        run.finish()
        return run

    def move_text(self, graph: Graph, move: Move) -> Rich:
        if not isinstance(move, Push | Lift):
            return super().move_text(graph, move)
        node = node_text(graph.name_of(move.node))
        if isinstance(move, Lift):
            return compose(
                _("Lift {node} to {height}"), node=node, height=decimal_text(move.number)
            )
        within = move.target == move.node
        return compose(
            _("Push {amount} through {u}") if within else _("Push {amount} from {u} to {v}"),
            amount=decimal_text(move.amount),
            u=node,
            v=node_text(graph.name_of(move.target)),
        )
