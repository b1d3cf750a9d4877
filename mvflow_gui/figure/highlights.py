"""What a moment adds to the bare network: which nodes and paths stand out, and how."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from enum import Enum, auto
from typing import Any, NamedTuple

from mvflow_gui.figure.captions import Changes
from mvflow_gui.figure.style import Detail, Style, View
from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.routes import routes
from mvflow_gui.lesson.text import Rich, compose, variety_text
from mvflow_gui.lesson.verdict_words import verdict_caption
from mvflow_gui.model.network import ConstraintRef, EdgeRef, Network, NodeRef, Ref
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow, Reason
from mvflow_gui.solver.residual import arc_of, forward_of, is_backward
from mvflow_gui.solver.steps import Adjusted, Ended, FloorMet, Label, Refusal, Search, Shortfall
from mvflow_gui.solver.verdict import Cut, Verdict


class Marks(NamedTuple):
    """What the user is doing, as opposed to what the run is."""

    selected: frozenset[Ref] = frozenset()
    pointed: frozenset[Ref] = frozenset()
    wrong: frozenset[Ref] = frozenset()
    shaded: frozenset[Ref] = frozenset()  # the source's side of a cut


class Glow(Enum):
    TREE = auto()  # it gave a label earlier in this search
    LIT = auto()
    CUT = auto()
    CONTESTED = auto()
    BAD = auto()


class Highlight(NamedTuple):
    """On a path, a node or a constraint's badge; each heeds the fields that concern it."""

    glow: Glow | None = None
    chosen: bool = False  # selected or pointed at
    shaded: bool = False
    variety: int = 0  # of the glow, the runner or the labels
    backward: bool = False  # the path is walked against its arrow
    span: tuple[float, float] = (0.0, 1.0)  # the part of the path that glows
    changes: Changes = ()  # still to be made
    unmade: Changes = ()  # in the flow already, but not to be shown before the runner has passed
    runner: float | None = None
    routed: tuple[tuple[int, int], ...] = ()  # the routes on it: (variety, amount)
    labels: tuple[Label, ...] = ()
    newest: int | None = None  # the vertex whose label has just come
    arrival: float = 1.0  # of that label
    met: bool = False


NO_HIGHLIGHT = Highlight()


def _phase(progress: float, begin: float, end: float) -> float:
    return min(1.0, max(0.0, (progress - begin) / (end - begin)))


class Highlights:
    def __init__(
        self,
        network: Network,
        style: Style,
        frame: Frame | None,
        marks: Marks,
        progress: float = 1.0,
        detail: Detail = Detail.FULL,
    ) -> None:
        self._network, self._style, self._progress = network, style, progress
        self.flow: Flow | None = frame.flow if frame else None
        self.detail = detail
        self.paths: dict[int, Highlight] = {}
        self.nodes: dict[int, Highlight] = {}
        self.badges: dict[int, Highlight] = {}
        self.caption: Rich = ()
        self.residual_variety = style.focus or 0
        if frame:
            self._highlight_frame(frame)
        self._highlight_marks(marks)

    @staticmethod
    def _add(highlights: dict[int, Highlight], index: int, **fields: Any) -> None:
        highlights[index] = highlights.get(index, NO_HIGHLIGHT)._replace(**fields)

    @staticmethod
    def _add_to_all(
        highlights: dict[int, Highlight], indexes: Iterable[int], **fields: Any
    ) -> None:
        plain = NO_HIGHLIGHT._replace(**fields)  # shared, since there may be thousands
        highlights.update(
            {i: highlights[i]._replace(**fields) if i in highlights else plain for i in indexes}
        )

    def _add_residual(self, residual: int, **fields: Any) -> None:
        """An inner or return arc has no line, so its node stands for it."""
        assert self.flow
        graph = self.flow.graph
        if not graph.is_edge(arc_of(residual)):
            if "glow" in fields and arc_of(residual) != graph.return_arc:
                self._add(self.nodes, graph.ends[arc_of(residual)][0], glow=fields["glow"])
        elif self._style.view is View.RESIDUAL:
            self._add(self.paths, residual, **fields)
        else:
            backward = (
                is_backward(residual)
                or self.paths.get(forward_of(arc_of(residual)), NO_HIGHLIGHT).backward
            )
            self._add(self.paths, forward_of(arc_of(residual)), backward=backward, **fields)

    def _walked(self, residual: int, begin: float, end: float) -> tuple[float, float]:
        """Shares of the way as walked, as shares of the path."""
        against = is_backward(residual) and self._style.view is not View.RESIDUAL
        return (1 - end, 1 - begin) if against else (begin, end)

    def _highlight_frame(self, frame: Frame) -> None:
        flow, step, view = frame.flow, frame.step, self._style.view
        for position, (variety, arc) in enumerate(flow.graph.bounded):
            floor = self._network.constraints[position].floor
            if floor is not None and flow.amounts[variety][arc] >= flow.graph.unit.count(floor):
                self.badges[position] = Highlight(met=True)
        if view is View.ROUTES:
            self._highlight_routes(flow)
            return
        active = (
            frame.search
            or next(iter(frame.chains), None)
            or next(iter(frame.labels.values()), None)
        )
        if view is View.RESIDUAL and self._style.focus is None and active:
            self.residual_variety = active.variety
        # A search of one variety would look wrong on the residual network of another.
        if view is View.FLOWS or not active or active.variety == self.residual_variety:
            self._highlight_search(frame)
            for chain in frame.chains:
                if view is View.FLOWS or chain.variety == self.residual_variety:
                    self._highlight_chain(frame, chain)
        if isinstance(step, Ended | Shortfall):
            self._highlight_verdict(flow, step.verdict, isinstance(step, Ended))
        if view is View.RESIDUAL:
            one = flow.graph.variety_count == 1
            self.caption = compose(
                _("Residual network") if one else _("Residual network of {k}"),
                k=variety_text(self._network, self.residual_variety),
            )

    def _highlight_labels(self, frame: Frame) -> None:
        graph, nodes = frame.flow.graph, self.nodes
        if self.detail is Detail.OUTLINE and frame.labels:
            # A dot shows only that it has a label, so all of them share one highlight.
            first = next(iter(frame.labels.values()))
            shared = Highlight(variety=first.variety, labels=(first,))
            nodes.update(dict.fromkeys(map(graph.node_of, frame.labels), shared))
            return
        for vertex, label in frame.labels.items():
            node = graph.node_of(vertex)
            labels = (*nodes[node].labels, label) if node in nodes else (label,)
            nodes[node] = Highlight(variety=label.variety, labels=labels)
            if frame.chain_number and not frame.chains and graph.is_edge(arc_of(label.residual)):
                self._add_residual(label.residual, glow=Glow.TREE, variety=label.variety)

    def _highlight_search(self, frame: Frame) -> None:
        graph, step, nodes = frame.flow.graph, frame.step, self.nodes
        self._highlight_labels(frame)
        if isinstance(step, Label):
            reach = _phase(self._progress, 0, 0.55)
            self._add_residual(
                step.residual, glow=Glow.LIT, span=self._walked(step.residual, 0, reach)
            )
            arrival = _phase(self._progress, 0.45 if step.previous is not None else 0, 0.9)
            node = graph.node_of(step.vertex)
            self._add(nodes, node, glow=Glow.LIT, newest=step.vertex, arrival=arrival)
        elif isinstance(step, Refusal):
            reach = _phase(self._progress, 0, 0.5)
            self._add_residual(
                step.residual, glow=Glow.BAD, span=self._walked(step.residual, 0, reach)
            )
            if step.reason is Reason.NOT_ADMITTED or step.previous is None:
                self._add(nodes, graph.node_of(step.vertex), glow=Glow.BAD)
            if (
                constraint := frame.flow.tightest(step.variety, step.residual).constraint
            ) is not None:
                self._add(self.badges, constraint, glow=Glow.BAD)
        elif isinstance(step, Search | FloorMet) and step.floor:
            self._add(self.badges, step.floor.constraint, glow=Glow.LIT)

    def _highlight_chain(self, frame: Frame, chain: Chain) -> None:
        """It lights up from its end back to its start; then flow runs along it from the start."""
        residuals = chain.on_edges(frame.flow.graph)
        front = self._progress * len(residuals)
        for index, residual in enumerate(residuals):
            change = ((chain.variety, -chain.amount if is_backward(residual) else chain.amount),)
            earlier = self.paths.get(forward_of(arc_of(residual)), NO_HIGHLIGHT)
            if frame.pending:
                if lit := _phase(front, len(residuals) - index - 1, len(residuals) - index):
                    span = self._walked(residual, 1 - lit, 1)
                    self._add_residual(
                        residual, glow=Glow.LIT, span=span, changes=earlier.changes + change
                    )
            elif isinstance(frame.step, Adjusted) and front < index + 1:
                runner = self._walked(residual, front - index, front - index)[0]
                self._add_residual(
                    residual,
                    glow=Glow.LIT,
                    variety=chain.variety,
                    changes=earlier.changes + change,
                    unmade=earlier.unmade + change,
                    runner=runner if front >= index else None,
                )
            else:
                self._add_residual(residual, glow=Glow.LIT)
        if frame.pending and self._progress == 1:
            for residual in chain.residuals:
                term = frame.flow.tightest(chain.variety, residual)
                if term.constraint is not None and term.room == chain.amount:
                    self._add(self.badges, term.constraint, glow=Glow.LIT)

    def _highlight_verdict(self, flow: Flow, verdict: Verdict, ended: bool) -> None:
        self.caption = verdict_caption(flow.graph, verdict, ended)
        if not ended:
            for edge in verdict.contested:
                self._add_residual(forward_of(edge), glow=Glow.CONTESTED)
            return
        if verdict.cut:
            self._highlight_cut(verdict.cut)
        for position in verdict.conflict:
            self._add(self.badges, position, glow=Glow.BAD)
            self._add_refs([self._network.constraints[position].on], glow=Glow.CONTESTED)

    def _highlight_cut(self, cut: Cut) -> None:
        self._shade(cut.source_side)
        for term in cut.terms:
            self._add_residual(forward_of(term.arc), glow=Glow.CUT)
            if term.constraint is not None:
                self._add(self.badges, term.constraint, glow=Glow.LIT)

    def _shade(self, side: frozenset[int]) -> None:
        index = self._network.node_index
        edges = enumerate(self._network.edges)
        inside = [
            forward_of(at) for at, e in edges if index[e.tail] in side and index[e.head] in side
        ]
        self._add_to_all(self.nodes, side, shaded=True)
        self._add_to_all(self.paths, inside, shaded=True)

    def _highlight_routes(self, flow: Flow) -> None:
        chosen, routed = self._style.route, defaultdict(list)
        for route in routes(flow) if chosen is None else routes(flow)[chosen : chosen + 1]:
            part = route.variety, route.amount
            for edge in route.edges:
                routed[edge].append(part)
        glow = None if chosen is None else Glow.LIT
        self.paths = {
            forward_of(edge): Highlight(glow, routed=tuple(on)) for edge, on in routed.items()
        }

    def _add_refs(self, refs: Collection[Ref], **fields: Any) -> None:
        """Those that the network no longer has are passed over."""
        nodes, edges = self._network.node_index, self._network.edge_index
        names = (ref.name for ref in refs if type(ref) is NodeRef)
        ends = ((ref.tail, ref.head) for ref in refs if type(ref) is EdgeRef)
        badges = (r.position for r in refs if type(r) is ConstraintRef and self._network.has(r))
        self._add_to_all(self.nodes, (nodes[name] for name in names if name in nodes), **fields)
        self._add_to_all(self.paths, (forward_of(edges[e]) for e in ends if e in edges), **fields)
        self._add_to_all(self.badges, badges, **fields)

    def _highlight_marks(self, marks: Marks) -> None:
        if chosen := marks.selected | marks.pointed:
            self._add_refs(chosen, chosen=True)
        if marks.wrong:
            self._add_refs(marks.wrong, glow=Glow.BAD, span=(0.0, 1.0))
        index = self._network.node_index
        names = (ref.name for ref in marks.shaded if isinstance(ref, NodeRef))
        if side := frozenset(index[name] for name in names if name in index):
            self._shade(side)
