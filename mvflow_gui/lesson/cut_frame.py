"""A cut of the user's choosing, laid over the flow of any step."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.marks import ArcMark, Glow, StepMarks
from mvflow_gui.lesson.text import Rich, compose, joined, node_text, pointing, rich
from mvflow_gui.lesson.wording import Narration, arc_text, listed, sentences, terminals
from mvflow_gui.model.network import Ref
from mvflow_gui.model.numbers import Amount
from mvflow_gui.solver.any_cut import Crossing, MeasuredCut
from mvflow_gui.solver.cut import proving_cut
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.limits import Kind
from mvflow_gui.solver.repair import excesses, overloads
from mvflow_gui.solver.residual import forward_of
from mvflow_gui.solver.verdict import Status, Verdict

_MOST_NAMES = 12
_MOST_TERMS = 10
_MOST_CAPTION_TERMS = 5


def _set_text(graph: Graph, nodes: Iterable[int]) -> Rich:
    names: list[Rich] = [node_text(graph.name_of(node)) for node in sorted(nodes)]
    if len(names) > _MOST_NAMES:
        names[_MOST_NAMES - 1 :] = [rich("…")]
    return rich("{", joined(", ", names), "}")


@dataclass(frozen=True, kw_only=True)
class CutFrame(Frame):
    """The flow of a step with a cut across it. The step's own marks are left out."""

    cut: MeasuredCut
    verdict: Verdict | None = None  # where the step is the one that gives it

    def sides_text(self) -> Rich:
        """S and T, by name."""
        graph, side = self.flow.graph, self.cut.side
        rest = (node for node in range(graph.node_count) if node not in side)
        return compose(
            "**S** = {S},   **T** = {T}", S=_set_text(graph, side), T=_set_text(graph, rest)
        )

    def _number(self, amount: Amount, arc: int) -> Rich:
        return pointing(self.flow.graph.unit.text(amount), self.flow.graph.ref_of(arc))

    def _sum_text(self, most: int) -> Rich:
        cut, total = self.cut, rich(self.flow.graph.unit.text(self.cut.capacity))
        added = [self._number(each.amount, each.arc) for each in cut.forward] or [rich("0")]
        taken = [self._number(-each.amount, each.arc) for each in cut.backward if each.amount]
        if not 1 < len(added) + len(taken) <= most:
            return total
        return rich(joined(" − ", [joined(" + ", added), *taken]), " = ", total)

    def _edges(self, crossings: Iterable[Crossing]) -> Rich:
        return listed([arc_text(self.flow.graph, each.arc) for each in crossings])

    def _one_way_back(self) -> list[Crossing]:
        """The backward edges. A two-way edge is left out, since it counts as a forward one."""
        return [each for each in self.cut.backward if each.arc not in self.flow.graph.opposite]

    def _exceptions(self) -> Iterator[Rich]:
        """Why an edge between S and T counts for something other than its capacity."""
        cut = self.cut
        capped = (c for c in cut.forward if c.terms and c.terms[0].limit.kind is Kind.CEILING)
        for template, crossings in (
            (_("On {edges}, ceilings count in place of the capacity."), capped),
            (
                _("No variety is admitted on {edges}: that counts 0."),
                (each for each in cut.forward if each.terms == []),
            ),
            (
                _("{edges} can only bring goods back into S: that counts 0."),
                (each for each in self._one_way_back() if not each.amount),
            ),
            (
                _("Subtracted: what floors force back into S on {edges}."),
                (each for each in cut.backward if each.amount),
            ),
        ):
            if edges := self._edges(crossings):
                yield compose(template, edges=edges)

    def _net_text(self) -> Rich:
        cut, graph, text = self.cut, self.flow.graph, self.flow.graph.unit.text
        net = f"{text(cut.sent)} − {text(cut.returned)} = " if cut.backward else ""
        if cut.waiting:
            template = _("Net flow across: {net}; {waiting} of it is excess that waits in T.")
        else:
            template = _("Net flow across: {net}, all that reaches {y}.")
        return compose(
            template, net=net + text(cut.net), waiting=text(cut.waiting), **terminals(graph)
        )

    def _is_feasible(self) -> bool:
        flow, graph = self.flow, self.flow.graph
        balanced = not any(
            excess and node not in (graph.source, graph.sink)
            for variety in range(graph.variety_count)
            for node, excess in enumerate(excesses(flow, variety))
        )
        return balanced and not flow.unmet_floors() and not overloads(flow)

    def _comparison(self) -> Rich:
        cut, text = self.cut, self.flow.graph.unit.text
        if cut.net > cut.capacity:
            template = _("**{net} > {cut}** only because this flow is not feasible.")
        elif cut.net == cut.capacity and self._is_feasible():
            template = _("**Flow {net} = cut {cut}:** a maximum flow, and a minimum cut.")
        else:
            template = _("**Net flow {net} ≤ cut {cut}.**")
        return compose(template, net=text(cut.net), cut=text(cut.capacity))

    def _gap_text(self) -> str:
        """Why the hunt for a cut as small as the maximum may be in vain."""
        verdict, graph = self.verdict, self.flow.graph
        if (
            not verdict
            or verdict.status is not Status.MAXIMUM
            or self.cut.capacity == verdict.value
        ):
            return ""
        if (least := proving_cut(self.flow)) is None:
            return _("No cut is as small as the maximum here: a cut merges all varieties.")
        if not all(graph.is_edge(term.arc) for term in least.terms):
            return _("The verdict counts a bound inside a node, which no choice of S does.")
        return ""

    def narration(self, with_variety: bool = True) -> Narration:
        if self.cut.forward:
            template = _("**From S to T,** over {edges}, the net flow is at most **{sum}**.")
        else:
            template = _("**No edge leads from S to T,** so the cut is **{sum}**.")
        across = compose(
            template, edges=self._edges(self.cut.forward), sum=self._sum_text(_MOST_TERMS)
        )
        return Narration(
            sentences(across, self._comparison()),
            sentences(*self._exceptions(), self._net_text(), self._gap_text()),
        )

    def marks(self, progress: float = 1.0, from_afar: bool = False) -> StepMarks:
        cut, graph, marks = self.cut, self.flow.graph, StepMarks(shaded=self.cut.side)
        marks.caption = compose(_("**Cut:** {sum}"), sum=self._sum_text(_MOST_CAPTION_TERMS))
        marks.arcs += [ArcMark(forward_of(each.arc), Glow.CUT) for each in cut.forward]
        marks.arcs += [
            ArcMark(forward_of(each.arc), Glow.CONTESTED) for each in self._one_way_back()
        ]
        counts: dict[Ref, Amount] = {}
        for each in (*cut.forward, *cut.backward):
            edge = graph.ref_of(graph.edge_of(each.arc))
            counts[edge] = counts.get(edge, 0) + each.amount
            bounds = (term.constraint for term in each.terms or ())
            marks.badges.update((bound, Glow.LIT) for bound in bounds if bound is not None)
        marks.notes = {edge: rich(graph.unit.text(count)) for edge, count in counts.items()}
        return marks
