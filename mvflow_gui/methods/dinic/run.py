"""A run of Dinic's method: number the nodes by distance, and send a blocking flow through them."""

from typing import NamedTuple, Self

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.run import Replay, Work
from mvflow_gui.lesson.steps import Adjusted, Step, Traced, adjustment_steps
from mvflow_gui.lesson.text import Rich, rich
from mvflow_gui.methods.dinic.frame import LevelFrame
from mvflow_gui.methods.dinic.steps import (
    UNREACHED,
    Advanced,
    Blocked,
    Numbered,
    Numbers,
    Struck,
    numbered,
)
from mvflow_gui.methods.labelling.prepared import PreparedRun
from mvflow_gui.solver.augmenting import chain_along
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.residual import forward_of
from mvflow_gui.solver.search import Search, label, reach

_MOST_AMOUNTS = 10


class Descent(NamedTuple):
    """One depth-first search of the level graph. Without a chain it ends the phase."""

    log: tuple[int, ...]  # a residual arc for each advance, and ~vertex for each dead end
    chain: Chain | None

    @property
    def caption(self) -> Rich:
        return () if self.chain else rich(_("blocked"))


class DinicRun(PreparedRun[Numbered | Descent]):
    """There are fewer phases than vertices, and each takes O(vertices × edges)."""

    def __init__(self, graph: Graph, options: Options, flow: Flow | None = None) -> None:
        super().__init__(graph, options, flow)
        self.levels: Numbers = ()
        self._so_far = Blocked(0, 0, (), 0)  # the present phase's chains
        self._between_phases = True
        self._open: list[int] = []  # the levels, with UNREACHED for each dead end
        self._next_exit: list[int] = []  # by vertex: those before it are of no more use

    def copy(self) -> Self:
        other = super().copy()
        other._open, other._next_exit = self._open.copy(), self._next_exit.copy()
        return other

    def look_own(self) -> Numbered | Descent | None:
        if not self._between_phases:
            return self._descend()
        if self.levels and not self._so_far.chain_count:
            self.outcome = Outcome.NO_CHAIN_LEFT
            return None
        return Numbered(self._so_far.phase + 1, numbered(self.flow))

    def _descend(self) -> Descent:
        graph, rooms, levels = self.graph, self.flow.rooms(0), self._open
        exits, tails = graph.of_variety(0).exits, graph.of_variety(0).tails
        entry, next_exit, struck = forward_of(graph.return_arc), self._next_exit, set[int]()
        vertex, path, log = graph.source, list[int](), list[int]()
        tried: dict[int, int] = {}  # like `next_exit`, but this search is not applied yet
        while rooms[entry] and vertex != graph.sink:
            ways, above = exits[vertex], levels[vertex] + 1
            for at in range(tried.get(vertex, next_exit[vertex]), len(ways)):
                residual, head = ways[at]
                if levels[head] == above and rooms[residual] and head not in struck:
                    if not struck:
                        next_exit[vertex] = at
                    tried[vertex], vertex = at + 1, head
                    path.append(residual)
                    log.append(residual)
                    break
            else:
                if not path:
                    break
                struck.add(vertex)
                log.append(~vertex)
                vertex = tails[path.pop()]
        if vertex != graph.sink:
            return Descent(tuple(log), None)
        chain = chain_along(self.flow, 0, (entry, *path), lean_floors=False)
        if chain.amount:
            return Descent(tuple(log), chain)
        # The path needs a two-way edge's last unit of room both ways. Labelling avoids that.
        walk = label(self.flow, Search(0, Strategy.BREADTH, entry))[1]
        return Descent((), chain_along(self.flow, 0, walk, lean_floors=False) if walk else None)

    def advance_own(self, found: Numbered | Descent) -> None:
        if isinstance(found, Numbered):
            self.levels, self._so_far = found.levels, Blocked(found.phase, 0, (), 0)
            self._open, self._next_exit = list(found.levels), [0] * len(found.levels)
            self._between_phases = found.levels[self.graph.sink] == UNREACHED
            return
        for entry in found.log:
            if entry < 0:
                self._open[~entry] = UNREACHED
        if found.chain:
            self.flow.adjust(found.chain)
            phase, count, amounts, total, _pace = self._so_far
            amount = int(found.chain.amount)
            self._so_far = Blocked(
                phase, count + 1, (*amounts, amount)[:_MOST_AMOUNTS], total + amount
            )
        self._between_phases = found.chain is None

    def own_steps(self, found: Numbered | Descent) -> list[Step]:
        if isinstance(found, Numbered):
            return [found]
        steps: list[Step] = [
            Advanced(entry) if entry >= 0 else Struck(~entry) for entry in found.log
        ]
        return steps + (
            adjustment_steps(self.flow, (found.chain,)) if found.chain else [self._so_far]
        )

    def work(self, step: Step) -> Work:
        exits = self.graph.of_variety(0).exits
        if isinstance(step, Numbered):
            # As in labelling: an edge counts unless its head had its level before its tail's turn.
            order = reach(exits, self.flow.rooms(0), [self.graph.source])
            turns = {vertex: turn for turn, vertex in enumerate(order)}
            got = {vertex: turns[came[0]] if came else -1 for vertex, came in order.items()}
            tried = (
                got.get(head, turn) >= turn for v, turn in turns.items() for _way, head in exits[v]
            )
            return Work(len(order), sum(tried))
        if isinstance(step, Struck):
            above = self.levels[step.vertex] + 1
            return Work(edges=sum(self.levels[head] == above for _way, head in exits[step.vertex]))
        return Work(edges=1) if isinstance(step, Advanced) else super().work(step)

    def own_frame(self, replay: Replay, offset: int) -> Frame:
        step, number = replay.steps[offset], replay.chain_number
        if isinstance(step, Numbered):
            return LevelFrame(
                self.flow, step, phase=step.phase, numbers=step.levels, former=self.levels
            )
        path, struck = (
            list[int](),
            {v for v, level in enumerate(self._open) if level != self.levels[v]},
        )
        for entry in replay.round.log[: offset + 1]:
            if entry >= 0:
                path.append(entry)
            else:
                struck.add(~entry)
                path.pop()
        chains = step.chains if isinstance(step, Traced | Adjusted) else ()
        flow = replay.after.flow if isinstance(step, Adjusted) else self.flow
        walked = () if chains else tuple(path)
        return LevelFrame(
            flow, step, chains, number, self._so_far.phase, self.levels, frozenset(struck), walked
        )

    def own_closing_frame(self, flow: Flow, step: Step) -> Frame:
        return LevelFrame(flow, step, numbers=numbered(flow))
