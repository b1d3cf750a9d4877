"""A form for each question of the labelling method."""

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import (
    LabelStyle,
    current_notation,
    label_pattern,
    label_style,
    omits_zeros,
)
from mvflow_gui.lesson.picking import stop_at
from mvflow_gui.lesson.practice.cuts import CutForm
from mvflow_gui.lesson.practice.form import Button, Choice, Field, Form
from mvflow_gui.lesson.practice.mistakes import node_ref
from mvflow_gui.lesson.practice.moves import Clear, Move
from mvflow_gui.lesson.practice.typed import folded, node_names
from mvflow_gui.lesson.text import Rich, Span, plain
from mvflow_gui.methods.labelling.practice import moves
from mvflow_gui.methods.labelling.practice.advice import good_move
from mvflow_gui.methods.labelling.practice.state import Level, Phase, State
from mvflow_gui.methods.labelling.practice.typed import (
    NOBODY,
    SIGNS,
    not_a_label,
    read_chain,
    read_label,
)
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
        self.previous = self.node_choice(_("The node that it is labelled from"), [("0", NOBODY)])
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
        self._suggested: int | None = self.previous.value
        self.focus = self.node if labels and self._asked is None else self.amount
        pattern = "v " * (self._asked is None) + plain(label_pattern(graph.network))
        self.line.placeholder = _("Or type {pattern}").format(pattern=pattern)

    def key(self, part: Choice | Field, sign: str) -> bool:
        if sign not in SIGNS:
            return super().key(part, sign)
        self.sign.index, self.focus = int(SIGNS[sign] < 0), self.amount
        return True

    def read(self, text: str) -> list[Move]:
        """What the line leaves out, such as the node, is taken from the parts."""
        graph, text = self.graph, folded(text)
        if "," not in text and " " in text.lstrip("+- "):  # spaces may stand for the commas
            text = text.replace(" ", ",")
        if "," not in text:
            return self._read_amount(text)
        label, labels = read_label(graph.network, text), self.state.labels
        node, previous = self.node.value if label.node is None else label.node, label.previous
        begins = node == graph.source and (not labels or graph.source in labels)
        if begins and previous == graph.network.node_index.get("0"):
            previous = NOBODY
        if previous == NOBODY and label.node is None and self._asked is None:
            node = graph.source
        self.node.index, self.previous.index, self._suggested = node, 1 + previous, None
        self.sign.index, self.amount.text = int(label.sign < 0), label.amount
        if label.variety is not None:
            self.variety.index = label.variety
        return [self.answer()]

    def _read_amount(self, text: str) -> list[Move]:
        self.amount.text = text[1:] if self.key(self.amount, text[:1].strip("(")) else text
        if not self.amount.text:
            return []
        try:
            self.number_or_infinity(self.amount)
        except InputError:
            self.amount.text = ""
            raise not_a_label(self.graph.network, text) from None
        return [self.answer()]

    def selected(self) -> list[Ref]:
        return [] if self._asked is None else [node_ref(self.graph, self._asked)]

    def click(self, ref: Ref) -> None:
        if (node := self.node_at(ref)) is not None:
            if node in map(self.graph.node_of, self.state.labels):
                self.previous.index, self._suggested = 1 + node, None
            else:
                self.node.index = node
        self.focus = self.amount

    def _require_neighbour(self, previous: int) -> None:
        """The form's own suggestion must not count as the student's mistake."""
        u, v = self.graph.name_of(previous), self.graph.name_of(self.node.value)
        if u != v and not {(u, v), (v, u)} & self.graph.network.edge_index.keys():
            cause = _("No edge joins {u} and {v}. Choose the node that {v} is labelled from.")
            raise InputError(cause.format(u=u, v=v))

    def answer(self) -> Move:
        previous = None if self.previous.value == NOBODY else self.previous.value
        amount = self.number_or_infinity(self.amount)
        if previous is not None and previous == self._suggested:
            self._require_neighbour(previous)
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
        ends = here or self.graph.name_of(self.graph.source), self.graph.name_of(self.graph.sink)
        variety = f"{network.symbols[self.variety.value]}: " * (self.several and not stops)
        self.line.placeholder = _("Or type {pattern}").format(pattern=variety + " … ".join(ends))

    def read(self, text: str) -> list[Move]:
        """The line goes on from the last node, or gives the chain again from its first."""
        variety, named = read_chain(self.graph.network, text)
        self.variety.index = k = self.variety.index if variety is None else variety
        walks: list[Move] = [moves.Walk(name.value, k, name.backward) for name in named]
        walked = [self.graph.network.node_index[stop.node] for stop in self.state.stops]
        typed = [name.value for name in named]
        if len(typed) > 1 and typed[:1] == walked[:1]:
            goes_on = typed[: len(walked)] == walked and k == self.state.variety
            return walks[len(walked) :] if goes_on else [Clear(), *walks]
        return walks[1:] if typed[:1] == walked[-1:] else walks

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
        self._here = self.graph.node_of(state.traced_to)
        pattern = f"{self.graph.name_of(self._here)} …"
        self.line.placeholder = _("Or type {pattern}").format(pattern=pattern)

    def read(self, text: str) -> list[Move]:
        """One node or many, back from here or as the chain runs."""
        nodes = [name.value for name in node_names(self.graph.network).read(text)]
        if nodes[-1] == self._here != nodes[0]:
            nodes.reverse()
        return [moves.TraceBack(node) for node in nodes[nodes[0] == self._here :]]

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
        fields = [Field(variety.name) for variety in self.graph.network.varieties]
        if len(fields) == 1:
            self.parts += "f =", *fields
        elif omits_zeros(current_notation(), self.graph.network):  # a place says nothing there
            for symbol, field in zip(self.graph.network.symbols, fields, strict=True):
                self.parts += (Span(f"{symbol}:"),), field
        else:
            self.parts += "(", *fields, ")"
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
