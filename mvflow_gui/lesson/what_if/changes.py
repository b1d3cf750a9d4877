"""A what-if: the network before and after, the flow in hand, and the list of what differs."""

from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from mvflow_gui.errors import Progress
from mvflow_gui.i18n import _
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.text import Rich, compose, joined, node_text, place_text, variety_text
from mvflow_gui.model.edits import constraints, costs, structure, typed
from mvflow_gui.model.network import (
    Amounts,
    Constraint,
    ConstraintRef,
    Edge,
    EdgeRef,
    Network,
    NodeRef,
    Ref,
)
from mvflow_gui.model.numbers import checked, decimal_text, exact_sum, means_unlimited
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.solver.augmenting import augment
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.judge import judge
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.repair import carry_over, next_repair
from mvflow_gui.solver.verdict import Verdict

_MOST_LISTED = 4


class Change(NamedTuple):
    """One number or tick that differs from the original."""

    ref: Ref
    text: Rich
    eases: bool  # it allows more than the original does


class WhatIf(NamedTuple):
    """A changed network, with the flow from which its run goes on."""

    original: Network
    verdict: Verdict  # on the original
    network: Network  # the same nodes, edges and constraints, and no script
    flow: Flow  # in hand at the latest change; on the graph before that change

    def changes(self) -> list[Change]:
        return list(changes(self.original, self.network))

    def summary(self) -> Rich:
        """The changes in one line."""
        texts = [change.text for change in self.changes()]
        return joined(_("; "), [*texts[:_MOST_LISTED], *["…"] * (len(texts) > _MOST_LISTED)])

    def placed_as(self, other: Network) -> "WhatIf":
        """The same what-if, with its nodes and vectors where `other` has them."""
        network = self.network
        nodes = zip(network.nodes, other.nodes, strict=True)
        edges = zip(network.edges, other.edges, strict=True)
        network = replace(
            other,
            nodes=tuple(a if a.at == b.at else replace(a, at=b.at) for a, b in nodes),
            edges=tuple(
                a if a.label_at == b.label_at else replace(a, label_at=b.label_at) for a, b in edges
            ),
            constraints=network.constraints,
            script=(),
        )
        return self._replace(network=network)


def _is_higher(new: Decimal | None, old: Decimal | None) -> bool:
    """Compare two different upper limits, where None is unlimited."""
    return old is not None and (new is None or new > old)


def _cost_text(network: Network, edge: Edge) -> str:
    text = typed.cost_text(network, edge).replace("-", "−") or "0"
    return f"({text})" if isinstance(edge.cost, tuple) else text


def changes(original: Network, network: Network) -> Iterator[Change]:
    """The capacities, costs, bounds and admission ticks in which two networks differ."""
    for old, new in zip(original.edges, network.edges, strict=True):
        if old.capacity != new.capacity:
            text = compose(
                _("capacity of {place}: {old} → **{new}**"),
                place=place_text(new.ref),
                old=decimal_text(old.capacity),
                new=decimal_text(new.capacity),
            )
            yield Change(new.ref, text, _is_higher(new.capacity, old.capacity))
        if any(old.cost_of(name) != new.cost_of(name) for name in network.variety_index):
            text = compose(
                _("cost of {place}: {old} → **{new}**"),
                place=place_text(new.ref),
                old=_cost_text(original, old),
                new=_cost_text(network, new),
            )
            yield Change(new.ref, text, False)
    for position, before in enumerate(original.constraints):
        for text, eases in _bound_changes(network, before, network.constraints[position]):
            yield Change(ConstraintRef(position), text, eases)
    for was, node in zip(original.nodes, network.nodes, strict=True):
        for name, variety in network.variety_index.items() if was.admits != node.admits else ():
            if (admits := node.admits_variety(name)) != was.admits_variety(name):
                template = _("{node} admits {k}") if admits else _("{node} does not admit {k}")
                text = compose(
                    template, node=node_text(node.name), k=variety_text(network, variety)
                )
                yield Change(NodeRef(node.name), text, admits)


def _bound_changes(
    network: Network, old: Constraint, new: Constraint
) -> Iterator[tuple[Rich, bool]]:
    names = {
        "place": place_text(new.on),
        "k": variety_text(network, network.variety_index[new.variety]),
    }
    before, after = old.floor or Decimal(0), new.floor or Decimal(0)
    if before != after:
        template = _("floor for {k} at {place}: {old} → **{new}**")
        text = compose(template, old=decimal_text(before), new=decimal_text(after), **names)
        yield text, after < before
    if old.ceiling != new.ceiling:
        template = _("ceiling for {k} at {place}: {old} → **{new}**")
        text = compose(
            template, old=decimal_text(old.ceiling), new=decimal_text(new.ceiling), **names
        )
        yield text, _is_higher(new.ceiling, old.ceiling)


def text_to_edit(network: Network, ref: EdgeRef | ConstraintRef, with_cost: bool = False) -> str:
    """A capacity, with or without a cost, or a constraint's bounds, as `with_typed` reads them."""
    if isinstance(ref, EdgeRef):
        edge = network.edge(ref)
        cost = f" b={typed.cost_text(network, edge) or 0}" if with_cost else ""
        return decimal_text(edge.capacity) + cost
    return typed.bounds_text(network.constraints[ref.position])


def with_typed(network: Network, ref: EdgeRef | ConstraintRef, text: str) -> Network:
    """Set a capacity, a cost or bounds from typed text.

    +2 and -1 count from the present number, except for a cost, which may be negative.
    """
    if isinstance(ref, EdgeRef):
        text, cost = typed.split_cost(text)
        if cost is not None:
            network = costs.set_cost(network, [ref], typed.read_cost(network, cost) or [Decimal(0)])
            if not text:
                return network
    text = text.strip()
    if sign := {"+": 1, "＋": 1, "-": -1, "−": -1, "－": -1}.get(text[:1]):
        present = typed.read_amount(text_to_edit(network, ref))
        text = decimal_text(checked(exact_sum((present, sign * typed.read_amount(text[1:])))))
    if isinstance(ref, EdgeRef):
        return structure.set_capacity(network, [ref], typed.read_capacity(text))
    old = network.constraints[ref.position]
    if means_unlimited(text) and old.ceiling is not None:
        new = replace(old, floor=old.floor or Decimal(0), ceiling=None)
    else:
        new = typed.with_bounds(old, text)
    return constraints.change_constraint(network, ref.position, new)


def with_initial_flow(network: Network, flow: Flow) -> Network:
    """The network with this flow, from a graph of the same edges, as its initial one."""
    graph, rows = flow.graph, list(zip(network.variety_index, flow.amounts, strict=True))

    def on(arc: int | None) -> Amounts:
        carried = () if arc is None else ((name, row[arc]) for name, row in rows if row[arc])
        return tuple((name, graph.unit.decimal(units)) for name, units in carried)

    edges = (
        replace(edge, flow=on(arc), back_flow=on(graph.opposite.get(arc)))
        for arc, edge in enumerate(network.edges)
    )
    return replace(network, edges=tuple(edges))


def runnable(original: Network, changed: Network) -> Network:
    """The changed network without a script, and with an initial flow that fits it.

    That is the original's initial flow, repaired if the change leaves it no room.
    """
    changed = replace(changed, script=())
    if not any(edge.flow for edge in original.arcs):
        return changed
    initial = Flow.initial(Graph(original))
    if not blocking_problems(unrepaired := with_initial_flow(changed, initial)):
        return unrepaired
    empty = replace(
        changed, edges=tuple(edge.with_flows(lambda _flow: ()) for edge in changed.edges)
    )
    flow = carry_over(initial, Graph(empty)).flow
    while repair := next_repair(flow):
        flow.adjust(repair.chain)
    return with_initial_flow(changed, flow)


def cost_verdict_on(
    method: Method, options: Options, graph: Graph, time_limit: float, progress: Progress
) -> Verdict:
    """As `verdict_on`, for a cost method."""
    run = method.start(graph, options)
    for _round in run.rounds():
        progress(0, 0)
    verdict = run.verdict(time_limit, progress)
    progress(0, 0)
    return verdict


def verdict_on(graph: Graph, time_limit: float, progress: Progress) -> Verdict:
    """The verdict on a network whose run has not been followed to its end."""
    flow = Flow.initial(graph)
    outcome, unlimited = augment(flow, lambda: progress(0, 0))
    verdict = judge(flow, outcome, unlimited, time_limit, progress)
    progress(0, 0)  # the judge swallows a cancellation
    return verdict
