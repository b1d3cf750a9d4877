"""Bipartite matching: the pairs, Hall's set with too few partners, and König's least cover."""

from mvflow_gui.i18n import _, ngettext
from mvflow_gui.lesson.reductions.reduction import (
    AnswerRow,
    Misfit,
    Reading,
    Reduction,
    Statement,
    in_a_row,
    reached_by_room,
)
from mvflow_gui.lesson.text import Rich, compose, pointing, rich
from mvflow_gui.lesson.wording import Narration, sentences, terminals
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.verdict import Verdict


class Matching(Reduction):
    """The source feeds each node on the left with 1, and each on the right feeds the sink 1."""

    def __init__(self, graph: Graph) -> None:
        super().__init__(graph)
        self.require_one_free_variety()
        self.require_whole_units()
        ends = graph.ends
        self.feeding = frozenset(e for e in self.edges if ends[e][0] == graph.source)
        self.draining = frozenset(e for e in self.edges if ends[e][1] == graph.sink)
        self.possible = frozenset(self.edges) - self.feeding - self.draining
        self.left = frozenset(ends[e][1] for e in self.feeding).intersection(self.inner)
        self.right = frozenset(ends[e][0] for e in self.draining).intersection(self.inner)
        for node in self.inner:
            if (node in self.left) == (node in self.right):
                text = _("{node} must be joined to the source or to the sink, and not to both.")
                raise Misfit(text.format(node=graph.name_of(node)))
        columns = {graph.source: 0, graph.sink: 3}
        columns |= dict.fromkeys(self.left, 1) | dict.fromkeys(self.right, 2)
        for edge in self.edges:
            if edge in graph.opposite or columns[ends[edge][1]] != columns[ends[edge][0]] + 1:
                raise self.misfit_at(_("{edge} does not lead one way to the next column."), edge)
            capacity = graph.capacity[edge]
            if capacity < 1 or (capacity > 1 and edge not in self.possible):
                raise self.misfit_at(_("{edge} does not have capacity 1."), edge)

    def construction(self) -> list[Statement]:
        graph = self.graph

        def told(headline: str, detail: str) -> Narration:
            counts = {"left": len(self.left), "right": len(self.right)}
            return Narration(
                *(compose(t, **terminals(graph), **counts) for t in (headline, detail))
            )

        nodes = told(
            _("**A matching problem:** {left} on the left, {right} on the right, a node for each."),
            _("Make as many pairs as possible, with nobody in two."),
        )
        possible = told(
            _("**Each possible pair becomes an edge,** from left to right."),
            _("A flow of 1 on it will mean that the pair is made."),
        )
        source = told(
            _("**A source {x} feeds each on the left,** with capacity 1."),
            _("So none of them can be in two pairs."),
        )
        sink = told(
            _("**Each on the right feeds a sink {y},** with capacity 1."),
            _("Now each flow in whole units is a matching, and a maximum flow has the most pairs."),
        )
        return [
            Statement(nodes, nodes=self.left | self.right),
            Statement(possible, arcs=self.possible),
            Statement(source, nodes=frozenset([graph.source]), arcs=self.feeding),
            Statement(sink, nodes=frozenset([graph.sink]), arcs=self.draining),
        ]

    def question(self) -> Rich:
        return compose(
            _(
                "The middle edges are the possible pairs of a matching. Which pairs does your flow "
                "make? Name as few nodes as possible that between them are in every possible pair."
            )
        )

    def _pair(self, edge: int) -> Rich:
        left, right = map(self.name, self.graph.ends[edge])
        return pointing(rich(left, " – ", right), self.graph.ref_of(edge))

    def read(self, flow: Flow, verdict: Verdict) -> Reading | None:
        graph, reached = self.graph, reached_by_room(flow)
        if graph.sink in reached:
            return None
        made = sorted(edge for edge in self.possible if flow.load[edge])
        paired = {node for edge in made for node in graph.ends[edge]}
        single = (self.left | self.right) - paired
        crowd, partners = self.left & reached, self.right & reached
        cover = (self.left - crowd) | partners
        statements = [self._answer(made, single)]
        if crowd:
            statements.append(self._too_few_partners(crowd, partners))
        if made:
            statements.append(self._cover(cover))
        record = {
            "pairs": list(map(self.end_names, made)),
            "unmatched_left": self.plain_names(single & self.left),
            "unmatched_right": self.plain_names(single & self.right),
            "hall_set": self.plain_names(crowd),
            "hall_partners": self.plain_names(partners),
            "cover": self.plain_names(cover),
        }
        rows = [AnswerRow(self._pair(edge), refs=(graph.ref_of(edge),)) for edge in made]
        rows += [
            AnswerRow(compose(_("{name} is left over"), name=self.name(node)))
            for node in sorted(single)
        ]
        return Reading(tuple(statements), _("Pairs"), tuple(rows), record)

    def _answer(self, made: list[int], single: frozenset[int]) -> Statement:
        template = ngettext(
            "**The largest matching has {count} pair:** {pairs}.",
            "**The largest matching has {count} pairs:** {pairs}.",
            len(made),
        )
        headline = compose(
            template if made else _("**No pair can be made.**"),
            count=len(made),
            pairs=in_a_row(list(map(self._pair, made))),
        )
        detail = _("Left over: {names}.") if single else _("Nobody is left over.")
        return Statement(
            Narration(headline, compose(detail, names=self.names(single))),
            compose(_("**Pairs:** {count}"), count=len(made)),
            arcs=frozenset(made),
        )

    def _too_few_partners(self, crowd: frozenset[int], partners: frozenset[int]) -> Statement:
        headline = compose(
            _("**Too few partners:** {crowd} can be paired only with {partners}.")
            if partners
            else _("**Too few partners:** {crowd} can be paired with nobody."),
            crowd=self.names(crowd),
            partners=self.names(partners),
        )
        counts = {"crowd": len(crowd), "partners": len(partners)}
        detail = _(
            "That is {crowd} on the left for {partners} on the right, so every matching leaves at "
            "least {lack} of them over (Hall's condition fails)."
        )
        return Statement(
            Narration(headline, compose(detail, lack=len(crowd) - len(partners), **counts)),
            compose(_("**Partners:** {partners} for {crowd}"), **counts),
            nodes=crowd | partners,
            arcs=frozenset(e for e in self.possible if self.graph.ends[e][0] in crowd),
        )

    def _cover(self, cover: frozenset[int]) -> Statement:
        headline = _("**A least cover:** every possible pair has at least one of {names}.")
        detail = _(
            "Nobody is in two pairs, so no matching has more than {count}. Nor is any cover "
            "smaller, since it needs one from each pair that was made (König's theorem)."
        )
        return Statement(
            Narration(
                compose(headline, names=self.names(cover)),
                sentences(compose(detail, count=len(cover))),
            ),
            compose(_("**Least cover:** {count}"), count=len(cover)),
            nodes=cover,
        )
