"""The questions of practice with costs."""

from mvflow_gui.i18n import _
from mvflow_gui.lesson.notation import chain_text
from mvflow_gui.lesson.practice.form import Field, Form
from mvflow_gui.lesson.practice.moves import Move
from mvflow_gui.lesson.text import Rich, compose, joined, node_text
from mvflow_gui.lesson.wording import sentences
from mvflow_gui.methods.cheapest.moves import Asked, GiveCost, GiveLength, State
from mvflow_gui.methods.labelling.practice import state as labelling
from mvflow_gui.methods.labelling.practice.forms import WalkForm
from mvflow_gui.methods.labelling.practice.moves import GiveAmount, Walk
from mvflow_gui.model.network import NodeRef, Ref, Stop
from mvflow_gui.model.numbers import checked_product, read_decimal
from mvflow_gui.solver.costs import length_of, total_cost
from mvflow_gui.solver.residual import is_backward
from mvflow_gui.solver.script import residuals_between


class CostWalkForm(WalkForm):
    """The next node of a chain or loop."""

    def __init__(self, state: State, task: Rich) -> None:
        level = labelling.Level.CHAINS
        super().__init__(
            labelling.State(level, True, state.flow, variety=state.variety, stops=state.stops)
        )
        self._task = task
        if state.asked is Asked.LOOP:
            first = state.stops[0].node if state.stops else "u"
            pattern = f"{state.stops[-1].node if state.stops else first} … {first}"
            self.line.placeholder = _("Or type {pattern}").format(pattern=pattern)

    def question(self) -> Rich:
        nodes = [node_text(stop.node) for stop in self.state.stops]
        so_far = compose(_("So far: {nodes}."), nodes=joined(_(", "), nodes)) if nodes else ()
        return sentences(self._task, so_far)

    def click(self, ref: Ref) -> Move | None:
        """Where two opposite edges lead to the clicked node, the shorter arc is meant."""
        move, flow = super().click(ref), self.state.flow
        if isinstance(move, Walk) and isinstance(ref, NodeRef) and self.state.stops:
            ways = residuals_between(self.graph, self.state.stops[-1].node, Stop(ref.name))
            ways = [way for way in ways if flow.room(move.variety, way)]
            if len(ways) > 1:
                best = min(ways, key=self.graph.lengths[move.variety].__getitem__)
                return Walk(move.node, move.variety, is_backward(best))
        return move


class NumberForm(Form):
    """The length of the chain in hand, its amount, or the cost once it is applied."""

    def __init__(self, state: State) -> None:
        super().__init__(state.flow.graph)
        self._state = state
        if state.asked is Asked.AMOUNT:
            self.number_field = Field(_("Amount"), placeholder="l", takes_infinity=True)
            self.parts += "l(Q) =", self.number_field
        else:
            name = _("Length") if state.asked is Asked.LENGTH else _("Total cost")
            self.number_field = Field(name)
            self.parts += f"{name} =", self.number_field
        self.focus = self.number_field

    def question(self) -> Rich:
        state, graph, chain = self._state, self.graph, self._state.chain
        assert chain
        if state.asked is Asked.LENGTH:
            template = _("**What is the length of {chain}** in W(f)?")
        elif state.asked is Asked.AMOUNT:
            template = _("**How much does {chain} carry?**")
        else:
            template = _(
                "**What is the total cost** once {amount} has moved along this length of {length}?"
                " It was {cost}."
            )
        return compose(
            template,
            chain=chain_text(graph, chain),
            amount=graph.unit.text(chain.amount),
            length=graph.cost_unit.text(length_of(graph, chain.variety, chain.residuals)),
            cost=graph.total_cost_unit.text(total_cost(state.flow)),
        )

    def answer(self) -> Move:
        if self._state.asked is Asked.AMOUNT:
            return GiveAmount(self.number_or_infinity(self.number_field))
        number = read_decimal(self._typed(self.number_field))
        if self._state.asked is Asked.LENGTH:
            return GiveLength(checked_product(number))
        return GiveCost(checked_product(number))
