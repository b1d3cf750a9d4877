"""A form for each kind of question."""

from decimal import Decimal

from mvflow_gui.i18n import _
from mvflow_gui.lesson.picking import stop_at
from mvflow_gui.lesson.practice import moves
from mvflow_gui.model.network import EdgeRef, Ref
from mvflow_gui.model.numbers import parse_capacity, parse_number
from mvflow_gui.ui.practice.form import Form, typed_text
from mvflow_gui.ui.practice.session import Session
from mvflow_gui.ui.widgets import button


class LabelForm(Form):
    """Asks for a node's label: the previous node, the sign, the variety and the amount."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.node = self.add_nodes(_("The node to label"))
        self.add_text(": (")
        self.previous = self.add_nodes(_("The node that it is labelled from"), [("0", -1)])
        self.add_text(",")
        self.sign = self.add_choice(_("Sign"), [("+", 1), ("−", -1)], 1)
        self.variety = self.add_varieties()
        self.add_text(",")
        self.amount = self.add_amount()
        self.add_text(")")
        self.add_check(_("Check"), self.unlimited)
        asked = session.asked_node()
        labels = self.state.labels
        waiting = (node for node in range(self.graph.node_count) if labels and node not in labels)
        self.node.setCurrentIndex(next(waiting, self.graph.source) if asked is None else asked)
        if labels:
            self.previous.setCurrentIndex(1 + self.graph.node_of(next(reversed(labels))))
        self.first = self.node if labels and asked is None else self.amount

    def on_click(self, ref: Ref) -> None:
        if (node := self.node_at(ref)) is not None:
            labelled = {self.graph.node_of(vertex) for vertex in self.state.labels}
            if node in labelled:
                self.previous.setCurrentIndex(1 + node)
            else:
                self.node.setCurrentIndex(node)
        self.amount.setFocus()

    def answer(self) -> moves.Move:
        previous = self.previous.value
        return moves.GiveLabel(
            self.node.value,
            None if previous < 0 else previous,
            self.sign.value,
            self.variety.value,
            parse_capacity(typed_text(self.amount)),
        )


class WalkForm(Form):
    """Asks for the next node of a chain that the student clicks out."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        network, stops = self.graph.network, self.state.stops
        if self.graph.variety_count > 1:
            self.add_text(_("Variety"))
        self.variety = self.add_varieties()
        self.add_text(_("Next node") if stops else _("First node"))
        self._here = stops[-1].node if stops else None
        self._moves = [(name, name, False) for name in network.node_index]
        if stops:
            self._moves = [
                (f"{e.head} →", e.head, False) for e in network.edges if e.tail == self._here
            ]
            self._moves += [
                (f"{e.tail} ←", e.tail, True) for e in network.edges if e.head == self._here
            ]
        self.node = self.add_choice(
            _("Next node"), ((move[0], at) for at, move in enumerate(self._moves)), 7
        )
        self.node.setCurrentIndex(0 if stops else self.graph.source)
        self.add_check(_("Go"))
        self.first = self.node

    def _to(self, name: str, backward: bool) -> moves.Walk:
        return moves.Walk(self.graph.network.node_index[name], self.variety.value, backward)

    def on_click(self, ref: Ref) -> None:
        if stop := stop_at(ref, self._here):
            self.session.act(self._to(stop.node, stop.backward))

    def answer(self) -> moves.Move:
        if not self._moves:
            return moves.Clear()
        return self._to(*self._moves[self.node.value][1:])


class TraceForm(Form):
    """Asks for the previous node while a chain is traced back from the sink."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.add_text(_("Click it, or choose it:"))
        self.first = self.node = self.add_nodes(_("The node before"))
        self.add_check(_("Check"))

    def on_click(self, ref: Ref) -> None:
        if (node := self.node_at(ref)) is not None and ref not in self.session.chosen():
            self.session.act(moves.TraceBack(node))

    def answer(self) -> moves.Move:
        return moves.TraceBack(self.node.value)


class AmountForm(Form):
    """Asks for the amount that the chain can carry."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.add_text("l(Q) =")
        self.first = self.amount = self.add_amount()
        self.add_check(_("Check"), self.unlimited)

    def answer(self) -> moves.Move:
        return moves.GiveAmount(parse_capacity(typed_text(self.amount)))


class VectorForm(Form):
    """Asks for an edge's flow of each variety after the adjustment."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        assert session.edge is not None
        self._edge, varieties = session.edge, self.graph.network.varieties
        several = len(varieties) > 1
        self.add_text("(" if several else "f =")
        self.fields = [
            self.add_field(variety.name, self.graph.unit.text(row[self._edge]))
            for variety, row in zip(varieties, self.state.flow.amounts, strict=True)
        ]
        self.add_text(")" if several else "")
        self.add_check(_("Check"))
        self.first = self.fields[self.state.variety]

    def on_click(self, ref: Ref) -> None:
        if isinstance(ref, EdgeRef):
            self.session.choose_edge(self.graph.network.edge_index[ref.tail, ref.head])
        if self.first:
            self.first.setFocus()

    def answer(self) -> moves.Move:
        amounts: list[Decimal] = [parse_number(typed_text(field)) for field in self.fields]
        typed_text(self.fields[self.state.variety])
        return moves.GiveVector(self._edge, tuple(amounts))


class CutForm(Form):
    """Asks for the nodes on the source's side of the cut."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.first = self.node = self.add_nodes(_("A node to mark or unmark"))
        self.mark = button(_("Mark or unmark"))
        self.mark.clicked.connect(self._mark)
        self.add_check(_("Check the cut"), self.mark)

    def _mark(self) -> None:
        self.session.toggle(self.node.value)

    def on_click(self, ref: Ref) -> None:
        if (node := self.node_at(ref)) is not None:
            self.session.toggle(node)

    def answer(self) -> moves.Move:
        return moves.MarkCut(self.session.side)
