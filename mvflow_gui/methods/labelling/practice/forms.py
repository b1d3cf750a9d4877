"""A form for each question of the labelling method."""

from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import LabelStyle, current_notation, label_style, omits_zeros
from mvflow_gui.lesson.picking import stop_at
from mvflow_gui.lesson.practice.cuts import CutForm
from mvflow_gui.lesson.practice.form import Button, Choice, Field, Form
from mvflow_gui.lesson.practice.mistakes import node_ref
from mvflow_gui.lesson.practice.moves import Clear, Move
from mvflow_gui.lesson.text import Rich, Span
from mvflow_gui.methods.labelling.practice import moves
from mvflow_gui.methods.labelling.practice.advice import good_move
from mvflow_gui.methods.labelling.practice.state import Level, Phase, State
from mvflow_gui.methods.labelling.practice.words import question
from mvflow_gui.model.network import EdgeRef, NodeRef, Ref
from mvflow_gui.solver.residual import arc_of


def _amount_field() -> Field:
    return Field(_("Amount"), placeholder="l", takes_infinity=True)


class _StateForm(Form):
    def __init__(self, state: State) -> None:
        super().__init__(state.graph)
        self.state = state

    def question(self) -> Rich:
        return question(self.state)


class _SearchForm(_StateForm):
    def __init__(self, state: State) -> None:
        super().__init__(state)
        floors = [] if state.begun else state.flow.unmet_floors()
        options = list(self.graph.network.variety_index.items())
        self.variety = Choice(_("Variety"), options, floors[0].variety if floors else state.variety)
        self.several = len(options) > 1
        self.may_finish = True
        if state.level is not Level.PREDICT:
            self.other_buttons = [Button(_("Clear this search"), Clear, state.begun)]


class LabelForm(_SearchForm):
    """A node and the entries of its label, in the order of the notation in use."""

    def __init__(self, state: State) -> None:
        super().__init__(state)
        graph, labels = self.graph, state.labels
        self.node = self.node_choice(_("The node to label"))
        self.previous = self.node_choice(_("The node that it is labelled from"), [("0", -1)])
        plus = "" if label_style() is LabelStyle.MINUS else "+"
        self.sign, self.amount = Choice(_("Sign"), [(plus, 1), ("−", -1)]), _amount_field()
        self.variety.options = [(symbol, k) for k, symbol in enumerate(graph.network.symbols)]
        self.parts += self.node, ": ("
        if label_style() is LabelStyle.PAPER:
            self.parts += self.previous, ",", self.sign, *[self.variety] * self.several
        else:
            self.parts += self.sign, self.previous
            self.parts += (",", self.variety) if self.several else ()
        self.parts += ",", self.amount, ")"
        move = good_move(state) if state.level is Level.PREDICT else None
        self._asked = move.node if isinstance(move, moves.GiveLabel) else None
        waiting = (node for node in range(graph.node_count) if labels and node not in labels)
        self.node.index = next(waiting, graph.source) if self._asked is None else self._asked
        if labels:
            self.previous.index = 1 + graph.node_of(next(reversed(labels)))
        self.focus = self.node if labels and self._asked is None else self.amount

    def selected(self) -> list[Ref]:
        return [] if self._asked is None else [node_ref(self.graph, self._asked)]

    def click(self, ref: Ref) -> None:
        if (node := self.node_at(ref)) is not None:
            if node in map(self.graph.node_of, self.state.labels):
                self.previous.index = 1 + node
            else:
                self.node.index = node
        self.focus = self.amount

    def answer(self) -> Move:
        previous = None if self.previous.value < 0 else self.previous.value
        amount = self.number_or_infinity(self.amount)
        return moves.GiveLabel(
            self.node.value, previous, self.sign.value, self.variety.value, amount
        )


class WalkForm(_SearchForm):
    """The next node of a chain."""

    def __init__(self, state: State) -> None:
        super().__init__(state)
        network, stops = self.graph.network, state.stops
        self._here = here = stops[-1].node if stops else None
        self._ways = [(name, name, False) for name in network.node_index]
        if stops:
            one_way = [edge for edge in network.edges if not edge.two_way]
            self._ways = [(f"{e.head} →", e.head, False) for e in network.arcs if e.tail == here]
            self._ways += [(f"{e.tail} ←", e.tail, True) for e in one_way if e.head == here]
        options = [(way[0], at) for at, way in enumerate(self._ways)]
        self.focus = self.node = Choice(
            _("Next node"), options, 0 if stops else self.graph.source, 7
        )
        if self.several:
            self.parts += _("Variety"), self.variety
        self.parts += _("Next node") if stops else _("First node"), self.node
        self.submit_text = _("Go")

    def _to(self, name: str, backward: bool) -> Move:
        return moves.Walk(self.graph.network.node_index[name], self.variety.value, backward)

    def selected(self) -> list[Ref]:
        return [NodeRef(self._here)] if self._here else []

    def click(self, ref: Ref) -> Move | None:
        stop = stop_at(self.graph.network, ref, self._here)
        return self._to(stop.node, stop.backward) if stop else None

    def answer(self) -> Move:
        return self._to(*self._ways[self.node.value][1:]) if self._ways else Clear()


class TraceForm(_StateForm):
    """The node before the one that the trace has reached."""

    def __init__(self, state: State) -> None:
        super().__init__(state)
        self.focus = self.node = self.node_choice(_("The node before"))
        self.parts += _("Click it, or choose it:"), self.node

    def selected(self) -> list[Ref]:
        return [node_ref(self.graph, self.state.traced_to)]

    def click(self, ref: Ref) -> Move | None:
        node = self.node_at(ref)
        return None if node is None or ref in self.selected() else moves.TraceBack(node)

    def answer(self) -> Move:
        return moves.TraceBack(self.node.value)


class AmountForm(_StateForm):
    """The amount that the chain carries."""

    def __init__(self, state: State) -> None:
        super().__init__(state)
        self.focus = self.amount = _amount_field()
        self.parts += "l(Q) =", self.amount

    def answer(self) -> Move:
        return moves.GiveAmount(self.number_or_infinity(self.amount))


class VectorForm(_StateForm):
    """The new flow on one edge of the chain. A click chooses another edge."""

    def __init__(self, state: State) -> None:
        super().__init__(state)
        self.fields = [Field(variety.name) for variety in self.graph.network.varieties]
        if len(self.fields) == 1:
            self.parts += "f =", *self.fields
        elif omits_zeros(current_notation(), self.graph.network):  # a place says nothing there
            for symbol, field in zip(self.graph.network.symbols, self.fields, strict=True):
                self.parts += (Span(f"{symbol}:"),), field
        else:
            self.parts += "(", *self.fields, ")"
        self.focus = self.fields[state.variety]
        self._ask_for(arc_of(state.unadjusted[0]))

    def _ask_for(self, edge: int) -> None:
        self.edge = edge
        for field, row in zip(self.fields, self.state.flow.amounts, strict=True):
            field.text = self.graph.unit.text(row[edge])

    def question(self) -> Rich:
        return question(self.state, self.edge)

    def selected(self) -> list[Ref]:
        return [self.graph.ref_of(self.edge)]

    def click(self, ref: Ref) -> None:
        if isinstance(ref, EdgeRef):
            edge = self.graph.network.edge_index[ref.tail, ref.head]
            for arc in map(arc_of, self.state.unadjusted):
                if arc != self.edge and self.graph.edge_of(arc) == edge:
                    return self._ask_for(arc)

    def answer(self) -> Move:
        amounts = tuple(map(self.number, self.fields))
        self.focus = self.fields[self.state.variety]
        return moves.GiveVector(self.edge, amounts)


def form_for(state: State) -> Form:
    if state.phase is Phase.SEARCH:
        return WalkForm(state) if state.level is Level.CHAINS else LabelForm(state)
    if state.phase is Phase.CUT:
        return CutForm(state.graph)
    if state.phase is Phase.TRACE:
        return TraceForm(state)
    return AmountForm(state) if state.phase is Phase.AMOUNT else VectorForm(state)
