"""A student's pushes and lifts, and whether they are right."""

from dataclasses import dataclass
from decimal import Decimal
from enum import Enum

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.formula import refusal_text
from mvflow_gui.lesson.practice.mistakes import Mistake, in_units, node_ref, too_small_template
from mvflow_gui.lesson.practice.moves import Move
from mvflow_gui.lesson.text import Rich, compose
from mvflow_gui.lesson.wording import terminals
from mvflow_gui.methods.push_relabel.narration import lift_formula, name, push_formula
from mvflow_gui.methods.push_relabel.preflow import Preflow
from mvflow_gui.methods.push_relabel.steps import Lifted, Pushed
from mvflow_gui.model.numbers import decimal_text
from mvflow_gui.solver.residual import arc_of


@dataclass(frozen=True)
class Push(Move):
    """A push to a neighbour. One to the node itself passes between the sides of a split node."""

    node: int
    target: int
    amount: Decimal


@dataclass(frozen=True)
class Lift(Move):
    """The student's new height for a node."""

    node: int
    number: Decimal  # the new height


class Kind(Enum):
    """The kinds of mistake. Each value is the kind's name in a summary."""

    NO_EXCESS = N_("Chose a node without an excess")
    NO_EDGE = N_("No such edge")
    NO_ROOM = N_("Used an edge without room")
    NOT_DOWNHILL = N_("Pushed, but not downhill")
    TOO_LARGE = N_("Amount too large")
    TOO_SMALL = N_("Pushed less than could go")
    COULD_PUSH = N_("Lifted a node that could push")
    WRONG_HEIGHT = N_("Wrong new height")
    STOPPED_EARLY = N_("Stopped while an excess remains")


def _sides_with_excess(preflow: Preflow, node: int) -> list[int]:
    graph = preflow.graph
    if sides := [vertex for vertex in preflow.queue if graph.node_of(vertex) == node]:
        return sides
    if node == graph.source:
        template = _("{x} has sent all that it will. Choose a node with an excess.")
    elif node == graph.sink:
        template = _("{y} keeps what it has received. Choose a node with an excess.")
    else:
        template = _("{node} has no excess, so it neither pushes nor is lifted.")
    text = compose(template, node=name(graph, node), **terminals(graph))
    raise Mistake(Kind.NO_EXCESS, text, [node_ref(graph, node)])


def _ends(preflow: Preflow, residual: int) -> dict[str, Rich | int]:
    tail, head = preflow.subgraph.tails[residual], preflow.subgraph.heads[residual]
    u, v = name(preflow.graph, tail), name(preflow.graph, head)
    return {"u": u, "v": v, "high": preflow.heights[tail], "low": preflow.heights[head]}


def _downhill_ways(preflow: Preflow, move: Push) -> list[int]:
    graph, heights, subgraph = preflow.graph, preflow.heights, preflow.subgraph
    sides = _sides_with_excess(preflow, move.node)
    ways = [w for s in sides for w, head in subgraph.exits[s] if graph.node_of(head) == move.target]
    if not ways:
        ends = {"u": name(graph, sides[0]), "v": name(graph, move.target)}
        refs = [node_ref(graph, move.node), node_ref(graph, move.target)]
        raise Mistake(Kind.NO_EDGE, compose(_("No edge joins {u} and {v}."), **ends), refs)
    if not (with_room := list(filter(preflow.room, ways))):
        way = min(ways, key=lambda way: preflow.flow.goes_untried(0, way))
        text = refusal_text(preflow.flow, 0, way)
        raise Mistake(Kind.NO_ROOM, text, [graph.ref_of(arc_of(way))])
    if downhill := [
        w for w in with_room if heights[subgraph.tails[w]] > heights[subgraph.heads[w]]
    ]:
        return downhill
    template = _("A push must go down by 1, but {u} is at height {high} and {v} at {low}.")
    text = compose(template, **_ends(preflow, with_room[0]))
    raise Mistake(Kind.NOT_DOWNHILL, text, [graph.ref_of(arc_of(with_room[0]))])


def checked_push(preflow: Preflow, move: Push) -> Pushed:
    """The step that a push stands for. Raises a Mistake."""
    graph, ways = preflow.graph, _downhill_ways(preflow, move)
    given = in_units(graph, move.amount)
    for residual in ways:
        if given == preflow.push_amount(residual):
            return Pushed(residual, int(given))
    residual = max(ways, key=preflow.push_amount)
    if given > preflow.push_amount(residual):
        kind, template = Kind.TOO_LARGE, _("{given} is too large: {formula}.")
    else:
        kind, template = Kind.TOO_SMALL, too_small_template(move.amount)
    text = compose(
        template, given=decimal_text(move.amount), formula=push_formula(preflow, residual)
    )
    raise Mistake(kind, text, [graph.ref_of(arc_of(residual))])


def checked_lift(preflow: Preflow, move: Lift) -> Lifted:
    """The step that a lift stands for. Raises a Mistake."""
    graph, here = preflow.graph, [node_ref(preflow.graph, move.node)]
    sides = {side: preflow.downhill(side) for side in _sides_with_excess(preflow, move.node)}
    stuck = [side for side, way in sides.items() if way is None]
    for side in stuck:
        if move.number == preflow.lifted_height(side):
            return Lifted(side, int(move.number))
    if stuck:
        template = _("Lift it to 1 above the lowest neighbour to which it has room: {formula}.")
        text = compose(template, formula=lift_formula(preflow, stuck[0]))
        raise Mistake(Kind.WRONG_HEIGHT, text, here)
    way = next(way for way in sides.values() if way is not None)
    template = _(
        "{u} can still push, so it is not lifted: it has room to {v}, from {high} to {low}."
    )
    text = compose(template, **_ends(preflow, way))
    raise Mistake(Kind.COULD_PUSH, text, here, [graph.ref_of(arc_of(way))])
