"""The tasks on a picture that stands still: click something, give a number, or lay a cut."""

from dataclasses import dataclass
from decimal import Decimal
from itertools import combinations

from mvflow_gui.course.names import Place
from mvflow_gui.course.picture import Picture
from mvflow_gui.course.task import Task, TaskForm
from mvflow_gui.course.texts import Text
from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _, ngettext
from mvflow_gui.lesson.cut_frame import CutFrame
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.practice.cuts import CutForm
from mvflow_gui.lesson.practice.form import Button, Choice, Field
from mvflow_gui.lesson.practice.mistakes import in_units
from mvflow_gui.lesson.practice.moves import MarkCut, Move
from mvflow_gui.lesson.practice.rules import Feedback
from mvflow_gui.lesson.practice.typed import node_names
from mvflow_gui.lesson.text import Rich, compose, place_text, rich
from mvflow_gui.lesson.wording import Narration, listed, sentences, terminals
from mvflow_gui.model.network import ConstraintRef, EdgeRef, NodeRef, Ref
from mvflow_gui.model.numbers import checked_signed, decimal_text, read_decimal
from mvflow_gui.solver.any_cut import measure_cut
from mvflow_gui.solver.graph import Graph


@dataclass(frozen=True)
class Choose(Move):
    """An answer that points at a place in the network."""

    place: Place


@dataclass(frozen=True)
class GiveNumber(Move):
    """An answer that is a number."""

    number: Decimal


class _PlaceForm(TaskForm):
    """A click on the canvas, or the same choice from a list."""

    def __init__(self, graph: Graph, wanted: list[Place]) -> None:
        super().__init__(graph)
        network, kinds = graph.network, tuple(map(type, wanted))
        named: list[tuple[str, Place]] = [(node.name, NodeRef(node.name)) for node in network.nodes]
        named += [(f"({edge.tail}, {edge.head})", edge.ref) for edge in network.edges]
        named = [(name, place) for name, place in named if isinstance(place, kinds)]
        self._places = [place for _name, place in named]
        options = [(name, at) for at, (name, _place) in enumerate(named)]
        self.focus = self.choice = Choice(_("Your answer"), options, letters=10)
        self.parts += _("Click it, or choose it:"), self.choice
        self._are_edges = all(isinstance(place, EdgeRef) for place in wanted)
        if self._are_edges:
            self.line.placeholder = _("Or type its two ends")

    def read(self, text: str) -> list[Move]:
        """Each name is a node; or, where edges are wanted, each pair of names is an edge."""
        network = self.graph.network
        try:
            names = [self.graph.name_of(name.value) for name in node_names(network).read(text)]
        except InputError:
            if self._are_edges:
                raise self._not_an_edge() from None
            raise
        if not self._are_edges and (len(names) != 2 or EdgeRef(*names) not in self._places):
            return [Choose(NodeRef(name)) for name in names]
        edges = list(map(EdgeRef, names[::2], names[1::2]))
        if len(names) % 2 or not all(map(network.has, edges)):
            raise self._not_an_edge()
        return [self.click(edge) for edge in edges]

    def _not_an_edge(self) -> InputError:
        first = self.graph.network.edges[0]
        cause = _("Type an edge as its two ends, along the arrow, such as {example}.")
        return InputError(cause.format(example=f"{first.tail} {first.head}"))

    def click(self, ref: Ref) -> Move:
        network = self.graph.network
        place = network.constraints[ref.position].on if isinstance(ref, ConstraintRef) else ref
        return Choose(network.edge(place).ref if isinstance(place, EdgeRef) else place)

    def answer(self) -> Move:
        return Choose(self._places[self.choice.value])


class ClickTask(Task):
    """Click each of some nodes or edges, in any order."""

    def __init__(self, picture: Picture, advice: Text, wanted: list[Place]) -> None:
        super().__init__(picture, advice)
        self._wanted = list(dict.fromkeys(wanted))
        self._found: list[Place] = []
        self.form = _PlaceForm(self.graph, wanted)

    def selected(self) -> list[Ref]:
        return [*super().selected(), *self._found]

    def good_move(self) -> Move:
        return Choose(next(place for place in self._wanted if place not in self._found))

    def act(self, move: Move) -> None:
        assert isinstance(move, Choose)
        if move.place not in self._wanted:
            self._refuse(self._why_not(move.place), move.place)
            return
        self._found = list(dict.fromkeys([*self._found, move.place]))
        found = listed([place_text(place) for place in self._found])
        if left := len(self._wanted) - len(self._found):
            template = ngettext(
                "So far: {found}. {count} more is left to find.",
                "So far: {found}. {count} more are left to find.",
                left,
            )
            self.told = Feedback(
                sentences(self._approval(), compose(template, found=found, count=left))
            )
        else:
            self._accept(compose(_("The answer is {answer}."), answer=found))

    def _why_not(self, place: Place) -> Rich:
        if any(type(wanted) is type(place) for wanted in self._wanted):
            return sentences(
                compose(_("It is not {answer}."), answer=place_text(place)), self.advice.rich()
            )
        if isinstance(place, NodeRef):
            return rich(_("That is a node. Click an edge: an arrow, or the numbers on it."))
        return rich(_("That is an edge. Click a node."))


class _NumberForm(TaskForm):
    def __init__(self, graph: Graph) -> None:
        super().__init__(graph)
        self.focus = self.field = Field(_("Your answer"))
        self.parts += _("Your answer"), self.field

    def answer(self) -> Move:
        return GiveNumber(checked_signed(read_decimal(self._typed(self.field))))


class NumberTask(Task):
    """Read a number off the picture, or work one out."""

    def __init__(self, picture: Picture, advice: Text, number: Decimal) -> None:
        super().__init__(picture, advice)
        self._number = number
        self.form = _NumberForm(self.graph)

    def good_move(self) -> Move:
        return GiveNumber(self._number)

    def act(self, move: Move) -> None:
        assert isinstance(move, GiveNumber)
        given = decimal_text(move.number)
        if move.number == self._number:
            self._accept(compose(_("The answer is {answer}."), answer=given))
        else:
            self._refuse(
                sentences(compose(_("It is not {answer}."), answer=given), self.advice.rich())
            )


class _SidesForm(CutForm):
    """The source and the sink stay on their sides."""

    def __init__(self, graph: Graph) -> None:
        super().__init__(graph)
        self._ends = (graph.source, graph.sink)
        if inner := [each for each in self.node.options if each[1] not in self._ends]:
            self.node.options = inner
        self.parts = [self.node, Button(_("Move it across"), self._toggle_chosen)]
        self.line.placeholder = _("Or type the nodes of S")

    def click(self, ref: Ref) -> None:
        if self.node_at(ref) not in self._ends:
            super().click(ref)


class CutTask(Task):
    """Move nodes between the sides of a cut until it has a given capacity."""

    def __init__(self, picture: Picture, advice: Text, capacity: Decimal) -> None:
        super().__init__(picture, advice)
        self._capacity = capacity
        self.form = self._sides = _SidesForm(self.graph)
        self._judged = self._sides.side

    def _is_cut(self, side: frozenset[int]) -> bool:
        return self.graph.source in side and self.graph.sink not in side

    def _is_wanted(self, side: frozenset[int]) -> bool:
        return measure_cut(self.picture.flow, side).capacity == in_units(self.graph, self._capacity)

    def frame(self) -> Frame:
        flow, side = self.picture.flow, self._sides.side
        return CutFrame(flow, cut=measure_cut(flow, side)) if self._is_cut(side) else Frame(flow)

    def narration(self, request: Rich) -> Narration:
        if self.told.text and self._judged == self._sides.side:
            return super().narration(request)
        if isinstance(frame := self.frame(), CutFrame):
            return Narration(request, frame.sides_text())
        return Narration(request, self._rule())

    def _rule(self) -> Rich:
        return compose(_("A cut has {x} in S, and {y} in T."), **terminals(self.graph))

    def good_move(self) -> Move | None:
        graph = self.graph
        inner = [node for node in range(graph.node_count) if node not in (graph.source, graph.sink)]
        chosen = (nodes for count in range(len(inner) + 1) for nodes in combinations(inner, count))
        sides = (frozenset({graph.source, *nodes}) for nodes in chosen)
        return next((MarkCut(side) for side in sides if self._is_wanted(side)), None)

    def hint(self) -> None:
        super().hint()
        self._judged = self._sides.side

    def act(self, move: Move) -> None:
        assert isinstance(move, MarkCut)
        self._judged = self._sides.side = move.side
        if not isinstance(frame := self.frame(), CutFrame):
            self._refuse(self._rule())
        elif self._is_wanted(move.side):
            self._accept(frame.sides_text())
        else:
            reason = compose(
                _("This cut has capacity {found}, not {wanted}."),
                found=self.graph.unit.text(frame.cut.capacity),
                wanted=decimal_text(self._capacity),
            )
            self._refuse(sentences(reason, self.advice.rich()))
