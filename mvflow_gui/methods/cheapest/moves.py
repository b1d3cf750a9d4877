"""The moves and the state of practice with costs, and the judging of each answer."""

from collections.abc import Hashable
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import Enum, auto
from fractions import Fraction

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.cost_words import length_sum, running_cost
from mvflow_gui.lesson.formula import chain_formula
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.marks import ArcMark, Glow, StepMarks
from mvflow_gui.lesson.practice.mistakes import Mistake, in_units
from mvflow_gui.lesson.practice.moves import Move
from mvflow_gui.lesson.text import compose
from mvflow_gui.lesson.wording import arc_text, sentences
from mvflow_gui.methods.labelling.practice import mistakes
from mvflow_gui.methods.labelling.practice.moves import GiveAmount
from mvflow_gui.model.network import Stop
from mvflow_gui.model.numbers import INFINITY, decimal_text
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.costs import cost_change, length_of, total_cost
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.residual import arc_of, is_backward


@dataclass(frozen=True)
class GiveLength(Move):
    length: Decimal


@dataclass(frozen=True)
class GiveCost(Move):
    cost: Decimal


class Kind(Enum):
    """The kinds of mistake that costs add."""

    BACKWARD_SIGN = N_("Counted a backward arc as +b")
    NOT_SHORTEST = N_("Not the shortest chain")
    NOT_NEGATIVE = N_("The loop is not negative")
    LOOP_REMAINS = N_("Stopped while a negative loop remains")
    PAST_AMOUNT = N_("Sent more than the amount")
    WRONG_LENGTH = N_("Wrong length")
    WRONG_COST = N_("Wrong total cost")


class Asked(Enum):
    """What the student is to give."""

    CHAIN = auto()
    LOOP = auto()
    LENGTH = auto()
    AMOUNT = auto()
    COST = auto()
    NOTHING = auto()


@dataclass(frozen=True)
class WalkedFrame(Frame):
    """The flow with the arcs clicked so far, and no number that is still to be asked for."""

    own_variety: int | None = None
    residuals: tuple[int, ...] = ()

    @property
    def variety(self) -> int | None:
        return self.own_variety

    def add_own_marks(self, marks: StepMarks, progress: float, from_afar: bool) -> None:
        graph = self.flow.graph
        edges = (way for way in self.residuals if graph.is_edge(arc_of(way)))
        marks.arcs += [ArcMark(way, Glow.LIT, self.own_variety) for way in edges]
        cost = graph.total_cost_unit.text(total_cost(self.flow))
        marks.caption = compose(_("**Cost so far:** {cost}"), cost=cost)


@dataclass(frozen=True)
class State:
    """The flow so far, and the chain or loop in hand."""

    flow: Flow
    asked: Asked
    applied: tuple[Chain, ...] = ()
    variety: int = 0
    stops: tuple[Stop, ...] = ()
    residuals: tuple[int, ...] = ()
    chain: Chain | None = None  # once it is whole; at the end, one without a limit

    @property
    def done(self) -> bool:
        return self.asked is Asked.NOTHING

    def afresh(self, asked: Asked) -> "State":
        return State(self.flow, asked, self.applied, self.variety)

    def question(self) -> Hashable:
        return self.applied, self.asked, self.stops, bool(self.stops) and self.variety

    def frame(self) -> Frame:
        variety = self.variety if self.stops else None
        return WalkedFrame(self.flow, own_variety=variety, residuals=self.residuals)


def give_length(state: State, chain: Chain, move: GiveLength) -> State:
    graph, variety = state.flow.graph, chain.variety
    given = Fraction(move.length) * 10**graph.cost_unit.places
    right = length_of(graph, variety, chain.residuals)
    if given == right:
        return replace(state, asked=Asked.AMOUNT)
    written = compose(
        _("The length is {sum}, not {given}."),
        sum=length_sum(graph, variety, chain.residuals),
        given=decimal_text(move.length).replace("-", "−"),
    )
    costs = graph.costs[variety]
    backward = [arc_of(w) for w in chain.residuals if is_backward(w) and costs[arc_of(w)]]
    for arcs in (backward, *([arc] for arc in backward)):
        if given == right + 2 * sum(costs[arc] for arc in arcs):
            template = _("{edge} is used backward, which refunds its cost: it counts as −b.")
            text = sentences(compose(template, edge=arc_text(graph, arcs[0])), written)
            raise Mistake(Kind.BACKWARD_SIGN, text, [graph.ref_of(arc) for arc in arcs])
    raise Mistake(Kind.WRONG_LENGTH, written)


def give_amount(state: State, chain: Chain, move: GiveAmount) -> State:
    flow, graph = state.flow, state.flow.graph
    given = in_units(graph, move.amount)
    if given == chain.amount:
        return replace(state, asked=Asked.NOTHING if given == INFINITY else Asked.COST)
    formula = chain_formula(flow, chain, graph.variety_count > 1)
    if chain.amount < given <= flow.room_along(chain.variety, chain.residuals):
        template = _("The total must come to just {amount}: {formula}.")
        text = compose(template, amount=graph.unit.text(graph.amount or 0), formula=formula)
        raise Mistake(Kind.PAST_AMOUNT, text)
    raise mistakes.wrong_amount(
        flow, chain.variety, chain.residuals, INFINITY, move.amount, chain.amount, formula
    )


def check_cost(state: State, chain: Chain, move: GiveCost) -> None:
    graph = state.flow.graph
    given = Fraction(move.cost) * 10**graph.total_cost_unit.places
    change = cost_change(graph, chain)
    if given != (after := total_cost(state.flow) + change):
        if given == change:
            why = _("That is only the change. Add it to the cost so far.")
        else:
            why = _("The cost changes by l times the length.")
        raise Mistake(Kind.WRONG_COST, sentences(why, running_cost(graph, (chain,), after)))
