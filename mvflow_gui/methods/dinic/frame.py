"""A step of Dinic's method as words, marks and levels."""

from dataclasses import dataclass
from typing import NamedTuple

from mvflow_gui.i18n import _
from mvflow_gui.lesson.chain_words import tell_adjusted
from mvflow_gui.lesson.frame import Frame, Table
from mvflow_gui.lesson.marks import ArcMark, Glow, Levels, NodeMark, StepMarks
from mvflow_gui.lesson.notation import side_text, vertex_text
from mvflow_gui.lesson.steps import Adjusted, Ended, Exhausted
from mvflow_gui.lesson.text import Rich, Span, compose, rich, variable
from mvflow_gui.lesson.verdict_words import tell_verdict
from mvflow_gui.lesson.wording import Narration, arc_text, listed, sentences, terminals
from mvflow_gui.methods.dinic.steps import (
    UNREACHED,
    Advanced,
    Blocked,
    Numbered,
    Numbers,
    Struck,
    in_level_graph,
)
from mvflow_gui.model.network import NodeRef, Ref
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of, forward_of, is_backward


class LevelTag(NamedTuple):
    """A vertex's level."""

    vertex: int
    level: int

    def text(self, graph: Graph, with_variety: bool) -> Rich:
        number = (Span(str(self.level), bold=True),)
        return rich(side_text(graph.side_of(0, self.vertex)), variable("d"), "=", number)

    def explanation(self, flow: Flow) -> Rich:
        template = _(
            "**{node}** is at level {count}: that was its distance from {x} when this phase began, "
            "counted in edges with room."
        )
        node = vertex_text(flow.graph, 0, self.vertex)
        return compose(template, node=node, count=self.level, **terminals(flow.graph))


@dataclass(frozen=True)
class LevelFrame(Frame):
    """A frame with its phase's levels, dead ends and the path that the search is on."""

    phase: int = 0  # 0 once the phases are over
    numbers: Numbers = ()
    struck: frozenset[int] = frozenset()
    path: tuple[int, ...] = ()
    former: Numbers = ()  # the levels from which the nodes move

    def _name(self, vertex: int) -> Rich:
        return vertex_text(self.flow.graph, 0, vertex)

    def narration(self, with_variety: bool = True) -> Narration:
        graph = self.flow.graph
        match step := self.step:
            case Numbered():
                return self._tell_numbered()
            case Advanced():
                return self._tell_advanced(step.residual)
            case Struck():
                headline = compose(
                    _("**{node} is a dead end,** so it is struck out."),
                    node=self._name(step.vertex),
                )
                why = _("No room leads from it to a node that is left in the next level. Go back.")
                return Narration(headline, rich(why))
            case Adjusted():
                return tell_adjusted(graph, step, has_labels=False)
            case Blocked():
                return self._tell_blocked(step)
            case Exhausted():
                template = _("**No chain is left,** at a flow of {value}.")
                return Narration(
                    compose(template, value=graph.unit.text(step.value)), self._why_none()
                )
            case Ended() if (cut := step.verdict.cut) and cut.source_side == self._numbered_nodes():
                found = _("The nodes that have a level mark off a cut of the same size.")
                return tell_verdict(graph, step.verdict, found)
        return super().narration(with_variety)

    def _numbered_nodes(self) -> set[int]:
        levels = self.numbers[: self.flow.graph.node_count]
        return {node for node, level in enumerate(levels) if level != UNREACHED}

    def _ceiling_reached(self) -> bool:
        return not self.flow.room(0, forward_of(self.flow.graph.return_arc))

    def _why_none(self) -> Rich:
        if self._ceiling_reached():
            return rich(_("The ceiling on the total allows no more."))
        if self.numbers[self.flow.graph.sink] != UNREACHED:
            return rich(_("The way that is left would need a two-way edge's last unit twice."))
        template = _("No room leads out of the nodes that have a level, and {y} is not among them.")
        return compose(template, **terminals(self.flow.graph))

    def _tell_numbered(self) -> Narration:
        graph, last = self.flow.graph, self.numbers[self.flow.graph.sink]
        if last == UNREACHED:
            template = _("**Number the nodes by their distance from {x}:** {y} gets no level.")
            return Narration(compose(template, **terminals(graph)), self._why_none())
        template = _(
            "**Phase {n}: number the nodes** by their distance d from {x}. {y} is at level {level}."
        )
        rule = _(
            "Distance counts edges with room, forward or backward. Only those that lead up by one "
            "level form the level graph; the others fade."
        )
        return Narration(
            compose(template, n=self.phase, level=last, **terminals(graph)), rich(rule)
        )

    def _tell_advanced(self, residual: int) -> Narration:
        graph, subgraph = self.flow.graph, self.flow.graph.of_variety(0)
        head = subgraph.heads[residual]
        headline = compose(
            _("**Go from {u} to {v},** up to level {level}."),
            u=self._name(subgraph.tails[residual]),
            v=self._name(head),
            level=self.numbers[head],
        )
        if is_backward(residual):
            template = _("{place} can give up {room}, so it is in the level graph, backward.")
        else:
            template = _("{place} has room for {room}, so it is in the level graph.")
        room = graph.unit.text(self.flow.room(0, residual))
        return Narration(
            headline, compose(template, place=arc_text(graph, arc_of(residual)), room=room)
        )

    def _tell_blocked(self, step: Blocked) -> Narration:
        graph, text = self.flow.graph, self.flow.graph.unit.text
        terms = [*map(text, step.amounts), *["…"] * (step.chain_count > len(step.amounts))]
        written = (
            f"{' + '.join(terms)} = {text(step.total)}" if len(terms) > 1 else text(step.total)
        )
        headline = compose(
            _("**Phase {n} ends** with a blocking flow of {sum}."), n=step.phase, sum=written
        )
        if self._ceiling_reached():
            return Narration(headline, self._why_none())
        template = _("No chain of {count} edges is left, so the next phase needs longer ones.")
        blocked = compose(_("Every way through the level graph now has an edge without room."))
        longer = compose(template, count=self.numbers[graph.sink])
        plain = not graph.of_variety(0).split and self.numbers[graph.sink] > 1
        return Narration(headline, sentences(blocked, longer if plain else ""))

    def add_own_marks(self, marks: StepMarks, progress: float, from_afar: bool) -> None:
        graph, step, nodes = self.flow.graph, self.step, marks.nodes
        reached = [
            (vertex, level) for vertex, level in enumerate(self.numbers) if level != UNREACHED
        ]
        for vertex, level in () if from_afar else reached:
            node = graph.node_of(vertex)
            nodes[node] = NodeMark(
                tags=(*nodes.get(node, NodeMark()).tags, LevelTag(vertex, level))
            )
        for node in map(graph.node_of, self.struck):
            marks.light_node(node, Glow.BAD)
        marks.arcs += [ArcMark(residual, Glow.TREE, 0) for residual in self.path]
        if isinstance(step, Advanced):
            marks.arcs.append(ArcMark(step.residual, Glow.LIT, 0, (0, progress)))
            marks.light_node(graph.head_of(step.residual), Glow.LIT)
        if self.phase and self.numbers[graph.sink] != UNREACHED:
            marks.caption = compose(_("**Phase {n}**"), n=self.phase)
            if not from_afar:
                ways = range(forward_of(graph.edge_count))
                kept = [way for way in ways if in_level_graph(self.flow, self.numbers, way)]
                marks.fade_all_but(graph, [*kept, *(w for c in self.chains for w in c.residuals)])

    def _as_levels(self, numbers: Numbers) -> Levels:
        """A node without a level stands beyond the last."""
        count = self.flow.graph.node_count
        top = max(0, *numbers)
        sides = [
            max(numbers[node::count]) if numbers[node] < 0 else numbers[node]
            for node in range(count)
        ]
        return Levels(tuple(top + 1 if level < 0 else level for level in sides), top, "d")

    def levels(self, progress: float = 1.0) -> Levels:
        now = self._as_levels(self.numbers)
        if progress == 1 or not isinstance(self.step, Numbered):
            return now
        return now._replace(
            former=self._as_levels(self.former) if self.former else None, arrival=progress
        )

    def table(self, with_variety: bool) -> Table:
        graph = self.flow.graph
        by_level: list[list[int]] = [[] for _ in range(1 + max(self.numbers))]
        for vertex, level in enumerate(self.numbers):
            if level != UNREACHED:
                by_level[level].append(vertex)

        def row(level: int) -> tuple[tuple[Rich, Rich], tuple[Ref, ...]]:
            names = listed([*map(self._name, by_level[level])])
            refs = tuple(NodeRef(graph.name_of(vertex)) for vertex in by_level[level])
            return (rich(variable("d"), f" = {level}"), names), refs

        return Table(_("Levels"), len(by_level), row)

    def center_nodes(self) -> list[int]:
        if self.path:
            return [self.flow.graph.head_of(self.path[-1])]
        return super().center_nodes()
