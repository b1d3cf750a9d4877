"""A frame's marks and the user's, sorted by the node, edge path or badge that shows them."""

from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import Any, NamedTuple

from mvflow_gui.figure.by_variety import copy_title
from mvflow_gui.figure.captions import Changes
from mvflow_gui.figure.notes import Notes
from mvflow_gui.figure.style import Detail, Style, View
from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.marks import ArcMark, Glow, NodeMark, StepMarks
from mvflow_gui.lesson.routes import routes
from mvflow_gui.lesson.text import Rich, compose, variety_text
from mvflow_gui.model.network import ConstraintRef, EdgeRef, Network, NodeRef, Ref
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of, forward_of, is_backward, sign_of


class Marks(NamedTuple):
    """What the user has selected, points at or has got wrong."""

    selected: frozenset[Ref] = frozenset()
    pointed: frozenset[Ref] = frozenset()
    wrong: frozenset[Ref] = frozenset()
    shaded: frozenset[Ref] = frozenset()  # the source's side of a cut


class Highlight(NamedTuple):
    """How a path, a node or a badge stands out. Each heeds the fields that concern it."""

    glow: Glow | None = None
    chosen: bool = False  # selected or pointed at
    shaded: bool = False
    variety: int = 0  # of the glow or the runner
    backward: bool = False  # the path is walked against its arrow
    span: tuple[float, float] = (0.0, 1.0)  # the part of the path that glows
    changes: Changes = ()  # still to be made
    unmade: Changes = ()  # in the flow already, but not to be shown before the runner has passed
    runner: float | None = None
    routed: tuple[tuple[int, int], ...] = ()  # the routes on it: (variety, amount)
    mark: NodeMark = NodeMark()  # of a node: its tint and tags
    met: bool = False
    dimmed: bool = False
    hidden: bool = False
    notes: Notes = ()  # its own is the last; those before it decide where there is space


NO_HIGHLIGHT = Highlight()


class Highlights:
    """Everything that one moment adds to the bare network."""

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
        self.return_arc: ArcMark | None = None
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

    def _add_arc(self, graph: Graph, mark: ArcMark) -> None:
        """An inner arc has no line, so its node stands for it."""
        path, arc = mark.residual, arc_of(mark.residual)
        if not graph.is_edge(arc):
            if arc != graph.return_arc:
                self._add(self.nodes, graph.ends[arc][0], glow=mark.glow)
            return
        span, runner, against = mark.span, mark.runner, False
        if is_backward(path) and self._style.view is not View.RESIDUAL:
            path, span, against = forward_of(arc), (1 - span[1], 1 - span[0]), True
            runner = None if runner is None else 1 - runner
        earlier, variety = self.paths.get(path, NO_HIGHLIGHT), mark.variety or 0
        change = ((variety, sign_of(mark.residual) * mark.change),) if mark.change else ()
        self.paths[path] = Highlight(
            mark.glow,
            variety=variety,
            backward=against or earlier.backward,
            span=span,
            changes=earlier.changes + change,
            unmade=earlier.unmade + change * mark.in_flow,
            runner=earlier.runner if runner is None else runner,
        )

    def _highlight_frame(self, frame: Frame) -> None:
        flow, view = frame.flow, self._style.view
        for position, (variety, arc) in enumerate(flow.graph.bounded):
            floor = self._network.constraints[position].floor
            if floor is not None and flow.amounts[variety][arc] >= flow.graph.unit.count(floor):
                self.badges[position] = Highlight(met=True)
        if view is View.ROUTES:
            self._highlight_routes(flow)
            return
        marks = frame.marks(self._progress, self.detail is Detail.OUTLINE)
        if view is View.RESIDUAL and self._style.focus is None and frame.variety is not None:
            self.residual_variety = frame.variety
        # A search of one variety would look wrong on the residual network of another.
        shown = (None, self.residual_variety) if view is View.RESIDUAL else None
        if (own := self._style.copy_of) is not None:
            shown = None, own
        if shown is None or frame.variety in shown:
            self._add_nodes_and_badges(marks)
            self.return_arc = marks.return_arc
        for mark in marks.arcs:
            if shown is None or mark.variety in shown:
                self._add_arc(flow.graph, mark)
        if marks.shaded:
            self._shade(marks.shaded, marks.shaded_edges)
        if marks.dimmed:
            ends = enumerate(flow.graph.ends[: flow.graph.edge_count])
            touching = (forward_of(arc) for arc, pair in ends if not marks.dimmed.isdisjoint(pair))
            self._add_to_all(self.nodes, marks.dimmed, dimmed=True)
            self._add_to_all(self.paths, touching, dimmed=True)
        self._add_to_all(self.paths, map(forward_of, marks.faded), dimmed=True)
        self._add_refs(marks.chosen, chosen=True)
        self._add_refs(marks.hidden, hidden=True)
        notes = tuple(note for note in marks.notes.items() if self._is_drawn(note[0]))
        for count, (ref, _text) in enumerate(notes, 1):
            self._add_refs([ref], notes=notes[:count])
        self.caption = marks.caption
        if own is not None:
            self.caption = copy_title(self._network, own, flow.graph.unit.text(flow.total(own)))
        if view is View.RESIDUAL:
            one = flow.graph.variety_count == 1
            template = _("Residual network") if one else _("Residual network of {k}")
            if self._style.lengths:
                template = _("Cost network W(f)") if one else _("Cost network W(f) of {k}")
            self.caption = compose(
                template,
                k=variety_text(self._network, self.residual_variety),
            )

    def _is_drawn(self, ref: Ref) -> bool:
        """A variety's copy lacks the edges that it cannot use, and the bounds of the others."""
        network, own = self._network, self._style.copy_of
        if own is None:
            return True
        name = network.varieties[own].name
        if isinstance(ref, ConstraintRef):
            constraint = network.constraints[ref.position]
            return constraint.variety == name and self._is_drawn(constraint.on)
        ends = (ref.tail, ref.head) if isinstance(ref, EdgeRef) else (ref.name,)
        return all(network.node(end).admits_variety(name) for end in ends)

    def _add_nodes_and_badges(self, marks: StepMarks) -> None:
        last = NO_HIGHLIGHT
        for node, mark in marks.nodes.items():
            if mark is not last.mark:  # thousands may share one
                last = Highlight(mark.glow, mark=mark)
            self.nodes[node] = last
        for position, glow in marks.badges.items():
            self._add(self.badges, position, glow=glow)

    def _shade(self, side: frozenset[int], inside: Iterable[int] | None = None) -> None:
        if inside is None:
            index, edges = self._network.node_index, enumerate(self._network.edges)
            inside = [at for at, e in edges if index[e.tail] in side and index[e.head] in side]
        self._add_to_all(self.nodes, side, shaded=True)
        self._add_to_all(self.paths, map(forward_of, inside), shaded=True)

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
