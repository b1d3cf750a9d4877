"""Disjoint paths and capacities on nodes: the paths, and what separates their two ends."""

from collections import Counter
from typing import Any

from mvflow_gui.i18n import _, ngettext
from mvflow_gui.lesson.reductions.reduction import (
    AnswerRow,
    Misfit,
    Reading,
    Reduction,
    Statement,
    arcs_out_of,
    in_a_row,
    reached_by_room,
)
from mvflow_gui.lesson.routes import Route, routes
from mvflow_gui.lesson.text import Rich, compose, joined, node_text, pointing, rich
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.network import NodeRef
from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.model.reduction import ENTRY, EXIT
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.verdict import Verdict


class PathProblem(Reduction):
    """A graph of nodes and links. A node A may be split: A′ has one edge, to A″, which has no
    other edge in. Every other edge is a link.
    """

    def __init__(self, graph: Graph) -> None:
        super().__init__(graph)
        self.require_one_free_variety()
        self.splits = frozenset(filter(self._is_split, self.edges))
        self.links = frozenset(self.edges) - self.splits
        #: By node: its name in the problem.
        self.places = [node.name for node in self.network.nodes]
        ways_out, ways_in = (
            Counter(ends[side] for ends in graph.ends[: graph.edge_count]) for side in (0, 1)
        )
        for edge in sorted(self.splits):
            entry, way_out = graph.ends[edge]
            place = self.places[entry] = self.places[way_out] = graph.name_of(entry)[:-1]
            apart = (
                entry == graph.sink or way_out == graph.source or place in self.network.node_index
            )
            if apart or ways_out[entry] > 1 or ways_in[way_out] > 1:
                raise self.misfit_at(_("{edge} is no longer the only way through its node."), edge)

    def _is_split(self, edge: int) -> bool:
        tail, head = self.end_names(edge)
        return len(tail) > 1 and tail.endswith(ENTRY) and head == tail[:-1] + EXIT

    def name(self, node: int) -> Rich:
        return pointing(node_text(self.places[node]), NodeRef(self.graph.name_of(node)))

    def fill(self, template: str, **values: Rich | str | int) -> Rich:
        """`compose`, with the fields {x} and {y} for the two ends."""
        graph = self.graph
        return compose(template, x=self.name(graph.source), y=self.name(graph.sink), **values)

    def told(self, headline: str, detail: str, **values: Rich | str | int) -> Narration:
        return Narration(self.fill(headline, **values), self.fill(detail, **values))

    def split_steps(self, nodes: Narration, split: Narration, links: Narration) -> list[Statement]:
        """The nodes appear, then the exits of those that are split, then the links."""
        exits = frozenset(self.graph.ends[edge][1] for edge in self.splits)
        steps = [
            Statement(nodes, nodes=frozenset(range(self.graph.node_count)) - exits),
            Statement(split, nodes=exits, arcs=self.splits),
            Statement(links, arcs=self.links),
        ]
        return [step for step in steps if step.nodes or step.arcs]

    def stops(self, route: Route) -> list[int]:
        """A route's nodes, with each split node once."""
        later = zip(route.nodes[1:], route.edges, strict=True)
        return [route.nodes[0], *(node for node, arc in later if arc not in self.splits)]

    def path_text(self, route: Route) -> Rich:
        return joined(" → ", map(self.name, self.stops(route)))

    def part_text(self, arc: int) -> Rich:
        """A node or a link, as a member of a separating set."""
        tail, head = map(self.name, self.graph.ends[arc])
        text = tail if arc in self.splits else rich("(", tail, ", ", head, ")")
        return pointing(text, self.graph.ref_of(arc))

    def read(self, flow: Flow, verdict: Verdict) -> Reading | None:
        graph, reached = self.graph, reached_by_room(flow)
        if graph.sink in reached:
            return None
        paths = [r for r in routes(flow) if (r.nodes[0], r.nodes[-1]) == (graph.source, graph.sink)]
        cut = arcs_out_of(graph, reached)
        used = frozenset(arc for path in paths for arc in path.edges)
        if paths:
            statements = [
                self.answer(paths)._replace(arcs=used),
                self.separation(cut)._replace(barred=frozenset(cut), shaded=reached),
            ]
        else:
            none = self.told(
                _("**Nothing can get from {x} to {y}.**"), _("It reaches only the shaded nodes.")
            )
            statements = [Statement(none, shaded=reached)]
        rows = (
            AnswerRow(self.path_text(p), self.amount_text(p), tuple(map(graph.ref_of, p.edges)))
            for p in paths
        )
        return Reading(tuple(statements), _("Paths"), tuple(rows), self._record(paths, cut))

    def _record(self, paths: list[Route], cut: list[int]) -> dict[str, Any]:
        places, ends, decimal = self.places, self.graph.ends, self.graph.unit.decimal
        return {
            "paths": [
                {"nodes": [places[node] for node in self.stops(p)], "amount": decimal(p.amount)}
                for p in paths
            ],
            "separating_nodes": [places[ends[arc][0]] for arc in cut if arc in self.splits],
            "separating_links": [
                [places[node] for node in ends[arc]] for arc in cut if arc not in self.splits
            ],
        }

    def amount_text(self, path: Route) -> str:
        return ""

    def answer(self, paths: list[Route]) -> Statement:
        listed = in_a_row(list(map(self.path_text, paths)), _("; "))
        return Statement(
            self.told(
                self.answer_template(len(paths)), _("{list}."), count=len(paths), list=listed
            ),
            compose(_("**Paths:** {count}"), count=len(paths)),
        )

    def answer_template(self, count: int) -> str:
        return ngettext(
            "**Without sharing a link, at most {count} path** can lead from {x} to {y}:",
            "**Without sharing a link, at most {count} paths** can lead from {x} to {y}:",
            count,
        )

    def separation(self, cut: list[int]) -> Statement:
        told = self.told(
            _("**Take away {parts},** and no path is left from {x} to {y}."),
            _(
                "Each path needs one of them to itself, so there can be no more than {count}. Nor "
                "can fewer separate the ends: each path found must be broken (Menger's theorem)."
            ),
            parts=in_a_row(list(map(self.part_text, cut))),
            count=len(cut),
        )
        return Statement(told, compose(_("**Separated by** {count}"), count=len(cut)))


class EdgeDisjointPaths(PathProblem):
    """Every edge is a link of capacity 1."""

    def __init__(self, graph: Graph) -> None:
        super().__init__(graph)
        self.require_whole_units()
        for edge in self.edges:
            if graph.capacity[edge] != 1:
                raise self.misfit_at(_("{edge} does not have capacity 1."), edge)

    def _is_split(self, edge: int) -> bool:
        return False

    def construction(self) -> list[Statement]:
        nodes = self.told(
            _("**Paths from {x} to {y} that share no link:** {x} is the source, {y} the sink."),
            _("The paths may meet at nodes."),
        )
        links = self.told(
            _("**Each link becomes an edge of capacity 1,** so only one path can use it."),
            _("Now each unit of flow follows a path, and a maximum flow has the most paths."),
        )
        return self.split_steps(nodes, nodes, links)

    def question(self) -> Rich:
        return self.fill(
            _(
                "List as many paths from {x} to {y} as possible that share no link. Name as few "
                "links as possible without which no path is left."
            )
        )


class NodeDisjointPaths(PathProblem):
    """Every node but the two ends is split, with capacity 1. Only a direct link is limited."""

    def __init__(self, graph: Graph) -> None:
        super().__init__(graph)
        self.require_whole_units()
        halves = {node for edge in self.splits for node in graph.ends[edge]}
        if odd := halves.symmetric_difference(self.inner):
            text = _("Every node but the two ends must be split as A′ and A″; see {node}.")
            raise Misfit(text.format(node=graph.name_of(min(odd))))
        for edge in self.edges:
            limited = edge in self.splits or halves.isdisjoint(graph.ends[edge])
            if limited and graph.capacity[edge] != 1:
                raise self.misfit_at(_("{edge} does not have capacity 1."), edge)
            if not limited and graph.capacity[edge] != INFINITY:
                raise self.misfit_at(_("{edge} is a link, and must be unlimited."), edge)

    def construction(self) -> list[Statement]:
        nodes = self.told(
            _("**Paths from {x} to {y} that share no other node.** Each node gets an entry (′)."),
            _("A network limits edges, not nodes, so each node must become an edge."),
        )
        split = self.told(
            _("**Each also gets an exit (″),** joined to its entry by an edge of capacity 1."),
            _("So only one path can pass through it."),
        )
        direct = (self.graph.source, self.graph.sink) in self.graph.ends[: self.graph.edge_count]
        links = self.told(
            _("**Each link leads from an exit to an entry.** The two ends are not split."),
            _("The direct link is one path, so it has capacity 1. The others are unlimited.")
            if direct
            else _("Links are unlimited, so a minimum cut can only cross nodes."),
        )
        return self.split_steps(nodes, split, links)

    def question(self) -> Rich:
        return self.fill(
            _(
                "A node's entry is marked ′ and its exit ″. List as many paths from {x} to {y} as "
                "possible that share no other node. What is the least that separates the two ends?"
            )
        )

    def answer_template(self, count: int) -> str:
        return ngettext(
            "**Sharing no other node, at most {count} path** can lead from {x} to {y}:",
            "**Sharing no other node, at most {count} paths** can lead from {x} to {y}:",
            count,
        )


class NodeCapacities(PathProblem):
    """The nodes that have a capacity are split."""

    def __init__(self, graph: Graph) -> None:
        super().__init__(graph)
        if not self.splits:
            raise Misfit(_("No node is split as A′ and A″."))

    def construction(self) -> list[Statement]:
        nodes = self.told(
            _("**From {x} to {y}, with capacities on nodes.** Each such node gets an entry (′)."),
            _("A network limits edges, not nodes, so each node must become an edge."),
        )
        split = self.told(
            _("**Each also gets an exit (″).** The edge from entry to exit has its capacity."),
            _("All that passes through the node must use this edge."),
        )
        links = self.told(
            _("**Each link keeps its capacity.** It leaves by an exit and arrives at an entry."),
            _("Now only edges have capacities, and any method of maximum flow applies."),
        )
        return self.split_steps(nodes, split, links)

    def question(self) -> Rich:
        return self.fill(
            _(
                "A node's entry is marked ′ and its exit ″. Which nodes and links keep more from "
                "getting from {x} to {y}?"
            )
        )

    def amount_text(self, path: Route) -> str:
        return self.graph.unit.text(path.amount)

    def answer(self, paths: list[Route]) -> Statement:
        along = _("{amount} along {path}")
        parts = [compose(along, amount=self.amount_text(p), path=self.path_text(p)) for p in paths]
        value = self.graph.unit.text(sum(path.amount for path in paths))
        headline = _("**At most {value} can get from {x} to {y}:**")
        return Statement(
            self.told(headline, _("{list}."), value=value, list=in_a_row(parts, _("; "))),
            compose(_("**Maximum:** {value}"), value=value),
        )

    def separation(self, cut: list[int]) -> Statement:
        graph = self.graph
        parts = [
            compose(
                _("the node {part} ({amount})")
                if arc in self.splits
                else _("the link {part} ({amount})"),
                part=self.part_text(arc),
                amount=graph.unit.text(graph.capacity[arc]),
            )
            for arc in cut
        ]
        value = graph.unit.text(sum(graph.capacity[arc] for arc in cut))
        told = self.told(
            _("**Every path from {x} to {y} passes one of these:** {parts}."),
            _("Their capacities add up to {value}, so no more can get through."),
            parts=in_a_row(parts),
            value=value,
        )
        return Statement(told, compose(_("**Cut:** {sum}"), sum=value))
