"""The labelling method's own steps, and how a search's log is spelled out as them."""

from typing import Any, NamedTuple

from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import written_label
from mvflow_gui.lesson.notation import side_text, vertex_text
from mvflow_gui.lesson.steps import DETAIL, NOTICE, PLAIN, REFUSAL, Pace, Step
from mvflow_gui.lesson.text import Rich, compose, rich, symbol_text
from mvflow_gui.lesson.wording import arc_text, quantity, sentences
from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.flow import Flow, Reason
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of, is_backward, reverse_of
from mvflow_gui.solver.script import Rejected
from mvflow_gui.solver.search import Search, forced_residual, tried

#: By variety and log entry: a step made earlier, which most searches would make again.
StepCache = dict[int, list[Any]]


class SearchBegun(NamedTuple):
    """A search starts."""

    search: Search
    pace: Pace = PLAIN


class Label(NamedTuple):
    """`vertex` gets (previous, ±variety, amount), by way of `residual`."""

    vertex: int
    previous: int | None  # None: the 0 in the label of x
    residual: int
    variety: int
    amount: Amount
    pace: Pace = DETAIL

    def text(self, graph: Graph, with_variety: bool) -> Rich:
        """The label as a tag beside its node."""
        bold = tuple(span._replace(bold=True) for span in label_text(graph, self, with_variety))
        return rich(side_text(graph.side_of(self.variety, self.vertex)), bold)

    def explanation(self, flow: Flow) -> Rich:
        graph, arc = flow.graph, arc_of(self.residual)
        if self.previous is None:
            way = _("The search starts at **{node}**, so no node comes before it.")
        elif arc == graph.return_arc:
            way = _("**{node}** was labelled from {u}, by the return arc.")
        elif not graph.is_edge(arc):
            way = _("**{node}** was labelled from {u}, through the node itself.")
        elif is_backward(self.residual):
            way = _(
                "**{node}** was labelled from {u}, against the arrow of {edge}: − means that "
                "flow would be taken back."
            )
        else:
            way = _("**{node}** was labelled from {u}, forward along {edge}.")
        if self.amount == INFINITY:
            limit = _("So far nothing limits the amount l.")
        else:
            limit = _("The way here can move at most {amount}: that is l.")
        previous = () if self.previous is None else vertex_text(graph, self.variety, self.previous)
        node = vertex_text(graph, self.variety, self.vertex)
        return sentences(
            compose(way, node=node, u=previous, edge=arc_text(graph, arc)),
            compose(limit, amount=quantity(graph, self.variety, self.amount)),
        )


class Refusal(NamedTuple):
    """`residual` has no room, so it does not label `vertex`."""

    vertex: int
    previous: int | None
    residual: int
    variety: int
    reason: Reason
    pace: Pace = REFUSAL


class Narrowed(NamedTuple):
    """A floor's search has crossed the floor's arc, and keeps only the labels that led there."""

    kept: tuple[int, ...]  # vertices
    pace: Pace = PLAIN


class Failed(NamedTuple):
    """A search has ended without a chain."""

    search: Search
    pace: Pace = PLAIN


class ScriptDropped(NamedTuple):
    """A scripted chain is not valid. The rest of the script is dropped with it."""

    why: Rejected
    position: int  # in the script
    pace: Pace = NOTICE


def label_text(graph: Graph, label: Label, with_variety: bool = True) -> Rich:
    """(u, ±k, l), or as the notation in use writes it."""
    previous = None if label.previous is None else vertex_text(graph, label.variety, label.previous)
    variety = symbol_text(graph.network, label.variety) if with_variety else ()
    return written_label(
        previous, is_backward(label.residual), variety, graph.unit.text(label.amount)
    )


def search_steps(flow: Flow, search: Search, log: list[int], cache: StepCache) -> list[Step]:
    """The start of a search, and a label or a refusal for each entry of its log."""
    graph, variety, forced = flow.graph, search.variety, forced_residual(search)
    heads, rooms = graph.of_variety(variety).heads, flow.rooms(variety)
    tails = graph.of_variety(variety).tails
    log = tried(flow, search, log)
    first, start = log[0], heads[search.entry]
    origin = None if arc_of(search.entry) == graph.return_arc else heads[reverse_of(search.entry)]
    if first < 0:
        return [
            SearchBegun(search),
            Refusal(start, origin, ~first, variety, flow.reason(variety, ~first)),
        ]
    steps: list[Step] = [SearchBegun(search), Label(start, origin, first, variety, rooms[first])]
    amounts: list[Amount] = [rooms[first]] * (2 * graph.node_count)
    if variety not in cache:
        cache[variety] = [None] * (2 * len(heads))
    made, floors, ceilings = cache[variety], graph.floors[variety], graph.ceilings[variety]
    make = tuple.__new__  # twice as quick as calling the class
    for entry in log[1:]:
        step = made[entry]
        if entry >= 0:
            amount = amounts[tails[entry]]
            if rooms[entry] < amount:
                amount = rooms[entry]
            amounts[heads[entry]] = amount
            if step is None or step.amount != amount:
                fields = (heads[entry], tails[entry], entry, variety, amount, DETAIL)
                step = made[entry] = make(Label, fields)
        elif step is None:
            residual = ~entry
            step = Refusal(
                heads[residual],
                heads[reverse_of(residual)],
                residual,
                variety,
                flow.reason(variety, residual),
            )
            if (
                arc_of(residual) not in floors and arc_of(residual) not in ceilings
            ):  # or the reason may change
                made[entry] = step
        steps.append(step)
    if forced is not None and forced in log and heads[forced] != graph.sink:
        after = log.index(forced) + 2
        steps[after:after] = _narrowing(steps[:after], heads[forced])
    return steps


def _narrowing(steps: list[Step], reached: int) -> list[Narrowed]:
    previous = {step.vertex: step.previous for step in steps if isinstance(step, Label)}
    kept = [reached]
    while (vertex := previous[kept[-1]]) is not None:
        kept.append(vertex)
    return [Narrowed(tuple(reversed(kept)))] if len(kept) < len(previous) else []
