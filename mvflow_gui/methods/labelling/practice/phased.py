"""Practice for a method whose phases each allow only some chains, which the student clicks out."""

from abc import abstractmethod
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, replace
from typing import ClassVar, Generic, TypeVar

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.practice.form import Form
from mvflow_gui.lesson.practice.mistakes import Mistake
from mvflow_gui.lesson.practice.moves import Clear, Finish, Move
from mvflow_gui.lesson.practice.rules import Feedback, Rules
from mvflow_gui.lesson.run import Run
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.lesson.wording import sentences, terminals
from mvflow_gui.methods.labelling.practice.forms import WalkForm
from mvflow_gui.methods.labelling.practice.mistakes import TOPICS, Kind
from mvflow_gui.methods.labelling.practice.moves import MOVES, Walk
from mvflow_gui.methods.labelling.practice.rules import LabellingRules
from mvflow_gui.methods.labelling.practice.state import Level, Phase, State
from mvflow_gui.methods.labelling.run import Preparation
from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.residual import forward_of, is_backward
from mvflow_gui.solver.search import reach, way_to

#: What a method keeps about its phase, such as Δ.
Own = TypeVar("Own", bound=Hashable)
_LABELLING = LabellingRules()


@dataclass(frozen=True)
class PhasedState(Generic[Own]):
    """The state of the chains, as in labelling, within a phase."""

    chains: State
    own: Own
    rules: "PhasedRules[Own]"

    @property
    def flow(self) -> Flow:
        return self.chains.flow

    @property
    def done(self) -> bool:
        return self.chains.done

    @property
    def in_phase(self) -> bool:
        return self.chains.phase not in (Phase.CUT, Phase.DONE)

    def question(self) -> Hashable:
        return self.own, self.chains.question()

    def frame(self) -> Frame:
        frame = self.chains.frame()
        return self.rules.frame(self.own, frame) if self.in_phase else frame


class _PhaseWalkForm(WalkForm):
    def __init__(self, state: State, task: Rich) -> None:
        super().__init__(state)
        self._task = task

    def question(self) -> Rich:
        return super().question() if self.state.begun else self._task


class PhasedRules(Rules[PhasedState[Own]]):
    """Labelling's Chains level, from the flow that meets the floors. Finish ends a phase."""

    levels: ClassVar[Mapping[str, str]] = {Level.CHAINS: N_("Chains: click them out")}
    moves: ClassVar[Mapping[str, type[Move]]] = MOVES
    topics = TOPICS
    finish_text = N_("No chain is left in this phase")

    @abstractmethod
    def first_phase(self, flow: Flow) -> Own: ...

    @abstractmethod
    def next_phase(self, own: Own, flow: Flow) -> Own | None:
        """The phase after this one; None after the last."""

    @abstractmethod
    def objection(self, own: Own, flow: Flow, residual: int) -> Mistake | None:
        """Why this phase may not use a residual arc that has room."""

    @abstractmethod
    def allowed_rooms(self, own: Own, flow: Flow) -> list[Amount]:
        """The rooms of the residual arcs that the phase may use, and 0 for the others."""

    @abstractmethod
    def task(self, own: Own, graph: Graph) -> Rich:
        """The question before a chain is begun."""

    @abstractmethod
    def phase_rule(self, own: Own, graph: Graph) -> Rich: ...

    @abstractmethod
    def frame(self, own: Own, frame: Frame) -> Frame:
        """The picture of the chains, with the phase on show."""

    def start(self, graph: Graph, level: str, lean_floors: bool) -> PhasedState[Own]:
        run = Preparation(graph, Options(lean_floors=lean_floors))
        run.finish()
        phase = Phase.DONE if run.outcome else Phase.SEARCH
        chains = State(Level.CHAINS, lean_floors, run.flow, phase=phase, chain=run.unlimited)
        return PhasedState(chains, self.first_phase(run.flow), self)

    def _way_on(self, state: PhasedState[Own], walked: tuple[int, ...]) -> tuple[int, ...]:
        """The rest of a chain that the phase allows; none where there is none."""
        flow, graph = state.flow, state.flow.graph
        rooms, subgraph = self.allowed_rooms(state.own, flow), graph.of_variety(0)
        passed = [graph.source, *(subgraph.heads[residual] for residual in walked)]
        rest = way_to(reach(subgraph.exits, rooms, passed[-1:], graph.sink, passed), graph.sink)
        entry = forward_of(graph.return_arc)
        return rest if rooms[entry] and flow.room_along(0, (entry, *walked, *rest)) else ()

    def play(self, state: PhasedState[Own], move: Move) -> PhasedState[Own]:
        if isinstance(move, Finish) and state.chains.phase is Phase.SEARCH:
            if self._way_on(state, ()):
                text = compose(_("A chain remains in this phase."))
                raise Mistake(Kind.STOPPED_EARLY, text)
            if (own := self.next_phase(state.own, state.flow)) is not None:
                return PhasedState(state.chains.afresh(), own, self)
        chains = _LABELLING.play(state.chains, move)
        for residual in chains.residuals if isinstance(move, Walk) else ():
            if mistake := self.objection(state.own, state.flow, residual):
                raise mistake
        return replace(state, chains=chains)

    def good_move(self, state: PhasedState[Own]) -> Move | None:
        graph, chains = state.flow.graph, state.chains
        if chains.phase is not Phase.SEARCH:
            return _LABELLING.good_move(chains)
        if not self._way_on(state, ()):
            return Finish()
        if not chains.begun:
            return Walk(graph.source, 0)
        edges = (
            way
            for way in self._way_on(state, chains.residuals)
            if way < forward_of(graph.edge_count)
        )
        way = next(edges, None)
        return Clear() if way is None else Walk(graph.head_of(way), 0, is_backward(way))

    def form(self, state: PhasedState[Own]) -> Form:
        if state.chains.phase is Phase.SEARCH:
            return _PhaseWalkForm(state.chains, self.task(state.own, state.flow.graph))
        return _LABELLING.form(state.chains)

    def where_to_look(self, state: PhasedState[Own], move: Move) -> Feedback:
        where = _LABELLING.where_to_look(state.chains, move)
        if not isinstance(move, Finish):
            return where
        template = _("Look at the nodes that can be reached from {x} in this phase.")
        return where._replace(text=compose(template, **terminals(state.flow.graph)))

    def rule(self, state: PhasedState[Own], move: Move) -> Rich:
        own = self.phase_rule(state.own, state.flow.graph)
        if isinstance(move, Finish):
            return sentences(own, _("The phase ends when no such chain is left."))
        if isinstance(move, Clear):
            return sentences(own, _("No such chain goes on from here, but another way does."))
        return own if isinstance(move, Walk) else _LABELLING.rule(state.chains, move)

    def remark(self, before: PhasedState[Own], after: PhasedState[Own]) -> Rich:
        return _LABELLING.remark(before.chains, after.chains)

    def finished_run(self, state: PhasedState[Own]) -> Run:
        return _LABELLING.finished_run(state.chains)

    def move_text(self, graph: Graph, move: Move) -> Rich:
        shared = isinstance(move, Finish)
        return super().move_text(graph, move) if shared else _LABELLING.move_text(graph, move)
