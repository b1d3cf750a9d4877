"""The marks of a proof by prices."""

from fractions import Fraction
from typing import NamedTuple

from mvflow_gui.i18n import _
from mvflow_gui.lesson.marks import ArcMark, Glow, NodeMark, StepMarks
from mvflow_gui.lesson.notation import side_text
from mvflow_gui.lesson.text import Rich, Span, compose, joined, node_text, rich
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import forward_of
from mvflow_gui.solver.verdict import Prices


class PriceTag(NamedTuple):
    """The price of a node, or of one side of it, for each variety. None: it is not admitted."""

    node: int
    side: str | None
    prices: tuple[Fraction | None, ...]

    def numbers(self, graph: Graph) -> Rich:
        several = len(self.prices) > 1
        spans = [
            (Span("–" if p is None else graph.cost_unit.text(p), variety=k if several else None),)
            for k, p in enumerate(self.prices)
        ]
        return rich("(", joined(", ", spans), ")") if several else spans[0]

    def text(self, graph: Graph, with_variety: bool) -> Rich:
        return rich(side_text(self.side), compose("**p = {price}**", price=self.numbers(graph)))

    def explanation(self, flow: Flow) -> Rich:
        graph = flow.graph
        if len(self.prices) > 1:
            template = _(
                "The prices of **{node}** are {price}, one for each variety. Along an arc of its "
                "W(f), a variety's price rises by no more than the length and any toll."
            )
        else:
            template = _(
                "The price of **{node}** is {price}. Along an arc of W(f), the price rises by no "
                "more than the arc's length."
            )
        return compose(
            template, node=node_text(graph.name_of(self.node)), price=self.numbers(graph)
        )


def price_tags(graph: Graph, prices: Prices, node: int) -> tuple[PriceTag, ...]:
    """One tag, or one for each side where some variety is constrained at the node."""
    admits = graph.network.nodes[node].admits_variety

    def tag(side: str | None) -> PriceTag:
        own: list[Fraction | None] = []
        for k, variety in enumerate(graph.network.varieties):
            at_exit = side == "exit" and node in graph.of_variety(k).split
            price = prices.by_variety[k][node + at_exit * graph.node_count]
            own.append(price if admits(variety.name) else None)
        return PriceTag(node, side, tuple(own))

    split = any(node in graph.of_variety(k).split for k in range(graph.variety_count))
    return (tag("entry"), tag("exit")) if split else (tag(None),)


def mark_prices(marks: StepMarks, graph: Graph, prices: Prices) -> None:
    for node in range(graph.node_count):
        marks.nodes[node] = NodeMark(tags=price_tags(graph, prices, node))
    for edge, toll in prices.tolls:
        marks.arcs.append(ArcMark(forward_of(edge), Glow.CONTESTED))
        text = graph.cost_unit.text(toll)
        marks.notes[graph.ref_of(edge)] = compose(_("**toll {toll}**"), toll=text)
