"""What an edge, a node or a constraint means, in words and with its own numbers.

`worked_out` adds what follows from those numbers, such as the room that is left. Practice leaves
that to the student.
"""

from collections.abc import Sequence

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.formula import refusal_text
from mvflow_gui.lesson.notation import constraint_text
from mvflow_gui.lesson.text import Rich, compose, edge_text, joined, node_text, rich, variety_text
from mvflow_gui.lesson.wording import arc_text, listed, sentences
from mvflow_gui.model.network import Edge, Network, Role
from mvflow_gui.model.numbers import Amount, decimal_text
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import backward_of, forward_of

#: (variety, amount) pairs.
Shares = Sequence[tuple[int, Amount]]

_ROLES = {
    Role.SOURCE: N_("**{node}** is the source, where the flow starts."),
    Role.ORIGIN: N_("**{node}** is an origin, which the source supplies."),
    Role.TRANSIT: N_("**{node}** is a transit node: in a flow, what enters it also leaves it."),
    Role.DESTINATION: N_("**{node}** is a destination, which delivers to the sink."),
    Role.SINK: N_("**{node}** is the sink, where the flow ends."),
}


def _quantities(network: Network, shares: Shares) -> Rich:
    """6 of I, 4 of III; with one variety, the bare numbers."""
    template = _("{amount} of {k}") if len(network.varieties) > 1 else "{amount}"
    text = network.unit.text
    return joined(
        _(", "), (compose(template, amount=text(n), k=variety_text(network, k)) for k, n in shares)
    )


def _carried(network: Network, amounts: Sequence[int]) -> Rich:
    return _quantities(network, [share for share in enumerate(amounts) if share[1]]) or rich("0")


def _room_left(network: Network, capacity: int, load: int) -> Rich:
    if load == capacity:
        return compose(_("No room is left."))
    if load > capacity:
        return compose(_("That is more than it can hold."))
    text = network.unit.text
    template = _("Room left: {c} − {f} = **{room}**.")
    return compose(template, c=text(capacity), f=text(load), room=text(capacity - load))


def _cost(network: Network, edge: Edge, amounts: Sequence[int], worked_out: bool) -> Rich:
    """What a unit costs on the edge, and what its flow costs."""
    unit, cost_unit = network.unit, network.cost_unit
    costs = [cost_unit.count(edge.cost_of(name)) for name in network.variety_index]
    if not any(costs):
        return compose(_("Using it costs nothing."))
    each = rich(cost_unit.text(costs[0]))
    if isinstance(edge.cost, tuple):
        each = listed(
            [
                compose(_("{cost} for {k}"), cost=cost_unit.text(b), k=variety_text(network, k))
                for k, b in enumerate(costs)
            ]
        )
    told = compose(_("One unit costs {cost}."), cost=each)
    if not (worked_out and any(amounts)):
        return told
    pairs = [(b, f) for b, f in zip(costs, amounts, strict=True) if f]
    terms = " + ".join(
        f"{'(' * (b < 0)}{cost_unit.text(b)}{')' * (b < 0)} × {unit.text(f)}" for b, f in pairs
    )
    total = network.total_cost_unit.text(sum(b * f for b, f in pairs))
    return sentences(
        told, compose(_("Its flow costs {terms} = **{total}**."), terms=terms, total=total)
    )


def explain_edge(
    network: Network, index: int, amounts: Sequence[int], changes: Shares, worked_out: bool
) -> Rich:
    """An edge's vector. `changes` are those that a traced chain is about to make."""
    edge, unit = network.edges[index], network.unit
    capacity = None if edge.capacity is None else unit.count(edge.capacity)
    if capacity is None:
        template = _("**{edge}** has no limit, and carries {flow}.")
    else:
        template = _("**{edge}** has capacity {c}, and carries {flow}.")
    flow = _carried(network, amounts)
    parts = [compose(template, edge=edge_text(edge.ref), c=unit.text(capacity or 0), flow=flow)]
    if worked_out and capacity is not None and any(amounts):
        parts.append(_room_left(network, capacity, sum(amounts)))
    if network.has_costs:
        parts.append(_cost(network, edge, amounts, worked_out))
    for variety, change in changes if worked_out else ():
        template = (
            _("This chain will add {amount}.")
            if change > 0
            else _("This chain will take back {amount}.")
        )
        parts.append(compose(template, amount=_quantities(network, [(variety, abs(change))])))
    return sentences(*parts)


def explain_two_way_edge(
    network: Network, index: int, ways: Sequence[Sequence[int]], worked_out: bool
) -> Rich:
    """`ways` are the amounts from its tail to its head, and those from its head to its tail."""
    edge, unit = network.edges[index], network.unit
    there, back = (_carried(network, amounts) for amounts in ways)
    if edge.capacity is None:
        template = _("**{edge}** is two-way, and has no limit.")
    else:
        template = _("**{edge}** is two-way: both directions share its capacity of {c}.")
    ends = {"u": node_text(edge.tail), "v": node_text(edge.head)}
    parts = [
        compose(template, edge=edge_text(edge.ref), c=decimal_text(edge.capacity)),
        compose(
            _("From {u} to {v}: {there}. From {v} to {u}: {back}."), there=there, back=back, **ends
        ),
    ]
    if worked_out and edge.capacity is not None and (load := sum(map(sum, ways))):
        parts.append(_room_left(network, unit.count(edge.capacity), load))
    return sentences(*parts)


def explain_residual_arcs(flow: Flow, edge: int, variety: int) -> Rich:
    """The two arcs that an edge has in a variety's residual network."""
    graph, parts = flow.graph, []
    for residual, template in (
        (forward_of(edge), _("Solid arc: {amount} can still go along **{edge}**.")),
        (backward_of(edge), _("Dashed arc: {amount} can be taken back from **{edge}**.")),
    ):
        if room := flow.room(variety, residual):
            amount = _quantities(graph.network, [(variety, room)])
            parts.append(compose(template, amount=amount, edge=arc_text(graph, edge)))
        elif later := flow.room_after_taking_back(variety, residual):
            template = _("After taking back, {amount} can go along **{edge}**.")
            amount = _quantities(graph.network, [(variety, later)])
            parts.append(compose(template, amount=amount, edge=arc_text(graph, edge)))
        elif not flow.goes_untried(variety, residual):
            parts.append(refusal_text(flow, variety, residual))
    return sentences(*dict.fromkeys(parts))


def explain_lengths(graph: Graph, edge: int, variety: int) -> Rich:
    """The numbers on an edge's arcs in the cost network."""
    template = _("In W(f), sending has length b = {cost}, and taking back −b = {refund}.")
    cost, text = graph.costs[variety][edge], graph.cost_unit.text
    return compose(template, cost=text(cost), refund=text(-cost))


def explain_routes(network: Network, index: int, routed: Shares) -> Rich:
    """What the routes on show carry along an edge, in the direction of this arc."""
    edge = edge_text(network.arcs[index].ref)
    if not routed:
        return compose(_("No route on show uses **{edge}**."), edge=edge)
    amounts = listed([_quantities(network, [share]) for share in routed])
    template = _("Route by route, **{edge}** carries {amounts}.")
    return compose(template, edge=edge, amounts=amounts)


def _admission(network: Network, index: int) -> Rich:
    node = network.nodes[index]
    admitted = [k for name, k in network.variety_index.items() if node.admits_variety(name)]
    if len(admitted) == len(network.varieties):
        return compose(_("It admits every variety.")) if len(admitted) > 1 else ()
    if not admitted:
        return compose(_("It admits nothing, so no flow may pass."))
    names = listed([variety_text(network, k) for k in admitted])
    return compose(_("It admits only {varieties}."), varieties=names)


def explain_node(network: Network, index: int) -> Rich:
    """A node's role, and its chips."""
    node = network.nodes[index]
    return sentences(
        compose(_(_ROLES[node.role]), node=node_text(node.name)), _admission(network, index)
    )


def explain_chip(network: Network, index: int, variety: int) -> Rich:
    node, k = network.nodes[index], variety_text(network, variety)
    if node.admits_variety(network.varieties[variety].name):
        template = _(
            "**{node}** admits {k}. A variety may use an edge only if both its ends admit it."
        )
    else:
        template = _("**{node}** does not admit {k}, so {k} may use none of its edges.")
    return compose(template, node=node_text(node.name), k=k)


def _standing(flow: Flow, position: int, worked_out: bool) -> list[Rich]:
    """How the flow stands against a constraint's bounds."""
    unit, constraint = flow.graph.unit, flow.graph.network.constraints[position]
    variety, arc = flow.graph.bounded[position]
    amount = flow.amounts[variety][arc]
    parts = [compose(_("At present the amount is **{amount}**."), amount=unit.text(amount))]
    if worked_out and constraint.floor:
        if (spare := amount - unit.count(constraint.floor)) < 0:
            template = _("The floor lacks {gap}.")
        else:
            template = _("The floor is met, with {gap} to spare.")
        parts.append(compose(template, gap=unit.text(abs(spare))))
    if worked_out and constraint.ceiling is not None:
        if (spare := unit.count(constraint.ceiling) - amount) > 0:
            template = _("The ceiling allows {gap} more.")
        else:
            template = _("The ceiling allows no more.")
        parts.append(compose(template, gap=unit.text(spare)))
    return parts


def explain_constraint(
    network: Network, position: int, flow: Flow | None, worked_out: bool
) -> Rich:
    """A constraint's badge."""
    constraint = network.constraints[position]
    if constraint.ceiling is None:
        template = _("**A floor:** it is required that {constraint}.")
    elif constraint.floor is None:
        template = _("**A ceiling:** it is required that {constraint}.")
    else:
        template = _("**A floor and a ceiling:** it is required that {constraint}.")
    rule = compose(template, constraint=constraint_text(network, constraint))
    return sentences(rule, *_standing(flow, position, worked_out)) if flow else rule
