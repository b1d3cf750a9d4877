"""The narration of the steps that the methods with costs add."""

from collections.abc import Mapping

from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.cost_words import length_sum, operand
from mvflow_gui.lesson.formula import chain_formula, refusal_text
from mvflow_gui.lesson.notation import chain_text, vertex_text
from mvflow_gui.lesson.steps import Exhausted
from mvflow_gui.lesson.text import Rich, compose, joined, node_text, rich, variety_text
from mvflow_gui.lesson.wording import Narration, arc_text, quantity, sentences
from mvflow_gui.methods.cheapest.rounds import best_move, still_to_send
from mvflow_gui.methods.cheapest.steps import Distance, DistancesFound, SearchOpened
from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.chain import Chain, Purpose
from mvflow_gui.solver.costs import cost_change, length_of, total_cost
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.residual import arc_of, is_backward

W_RULE = N_("W(f) has an arc of length b where there is room, and −b where flow can be taken back.")


def _ends(graph: Graph, entry: int) -> dict[str, Rich]:
    """The fields {start} and {goal}: x and y, or the other way round while the total is to fall."""
    start, goal = (graph.name_of(end) for end in (graph.head_of(entry), graph.tail_of(entry)))
    return {"start": node_text(start), "goal": node_text(goal)}


def tell_search(graph: Graph, step: SearchOpened, number: int) -> Narration:
    ends = _ends(graph, step.entry)
    if is_backward(step.entry):
        template = _(
            "**The total is above the amount,** so look for a shortest way back to {goal}."
        )
    elif graph.variety_count == 1:
        template = _("**Look for chain {n}:** the shortest from {start} to {goal} in W(f).")
    else:
        template = _(
            "**Look for chain {n}** in the W(f) of {k}, since no variety has a shorter one."
        )
    k = variety_text(graph.network, step.variety)
    headline = compose(template, n=number, k=k, **ends)
    rule = _(W_RULE)
    first = compose(_("Begin with d({start}) = 0."), **ends)
    if graph.variety_count == 1:
        return Narration(headline, sentences(compose(rule), first))
    lengths = (
        rich(
            variety_text(graph.network, k), " ", _("none") if n is None else graph.cost_unit.text(n)
        )
        for k, n in enumerate(step.lengths)
    )
    compared = compose(_("Shortest lengths: {lengths}."), lengths=joined(_(", "), lengths))
    return Narration(headline, sentences(compared, first))


def label_row(graph: Graph, label: Distance) -> Rich:
    """d = 3, from v2."""
    length = graph.cost_unit.text(label.length)
    if label.residual is None:
        return compose("d = {length}", length=length)
    tail = graph.of_variety(label.variety).tails[label.residual]
    before = vertex_text(graph, label.variety, tail)
    return compose(_("d = {length}, from {u}"), length=length, u=before)


def tell_distance(graph: Graph, step: Distance) -> Narration:
    assert step.residual is not None
    text, variety, arc = graph.cost_unit.text, step.variety, arc_of(step.residual)
    length = graph.lengths[variety][step.residual]
    values: dict[str, Rich | str] = {
        "node": vertex_text(graph, variety, step.vertex),
        "u": vertex_text(graph, variety, graph.of_variety(variety).tails[step.residual]),
        "new": text(step.length),
        "old": text(step.former or 0),
        "length": text(length),
        "edge": arc_text(graph, arc),
    }
    if step.former is None:
        headline = _("**{node} gets d = {new},** from {u}.")
    else:
        headline = _("**{node} improves to d = {new},** from {u}. It had {old}.")
    if not graph.is_edge(arc):
        why = _("Passing through a node costs nothing.")
    elif is_backward(step.residual):
        why = _("Taking flow back on {edge} refunds its cost, so the arc has length −b = {length}.")
    else:
        why = _("{edge} has room, so the arc has length b = {length}.")
    terms = f"{text(step.length - length)} + {operand(text(length))}"
    formula = compose(_("d({u}) + length = {terms} = {new}."), terms=terms, **values)
    return Narration(compose(headline, **values), sentences(compose(why, **values), formula))


def tell_distances(flow: Flow, step: DistancesFound, labels: Mapping[int, Distance]) -> Narration:
    graph, ends = flow.graph, _ends(flow.graph, step.entry)
    settled = _("No arc of W(f) can lower a label, so each d is the distance from {start}.")
    if step.length is not None:
        template = _("**The shortest chain has length d({goal}) = {length}.**")
        length = graph.cost_unit.text(step.length)
        return Narration(compose(template, length=length, **ends), compose(settled, **ends))
    if graph.variety_count > 1:
        return Narration(compose(_("**No variety has a chain** from {start} to {goal}."), **ends))
    if graph.tail_of(step.entry) not in labels:
        return Narration(
            compose(_("**{goal} gets no label.**"), **ends),
            compose(_("No arc of W(f) leads out of the labelled nodes.")),
        )
    why = () if flow.room(0, step.entry) else refusal_text(flow, 0, step.entry)
    return Narration(compose(_("**{goal} is reached, but no chain can carry more.**"), **ends), why)


def length_text(graph: Graph, chain: Chain) -> Rich:
    return compose(_("Its length is {sum}."), sum=length_sum(graph, chain.variety, chain.residuals))


def cheaper_text(flow: Flow, chain: Chain) -> Rich:
    """How a picked chain compares with the shortest; nothing while none is defined."""
    graph = flow.graph
    best = None if flow.unmet_floors() else best_move(flow)
    if best is None or is_negative_loop(best):
        return ()
    least = length_of(graph, best.variety, best.residuals)
    if least >= length_of(graph, chain.variety, chain.residuals):
        return compose(_("No chain is shorter."))
    template = _("**A cheaper one exists:** {chain}, of length {length}.")
    if graph.variety_count > 1:
        template = _("**A cheaper one exists** for {k}: {chain}, of length {length}.")
    k, length = variety_text(graph.network, best.variety), graph.cost_unit.text(least)
    return compose(template, k=k, chain=chain_text(graph, best), length=length)


def is_negative_loop(chain: Chain) -> bool:
    return chain.purpose is Purpose.SAVE


def tell_loop(flow: Flow, loop: Chain, number: int, with_variety: bool) -> Narration:
    graph = flow.graph
    template = _("**Loop {n} is negative:** {loop}.")
    if graph.variety_count > 1:
        template = _("**Loop {n} is negative for {k}:** {loop}.")
    k = variety_text(graph.network, loop.variety)
    found = compose(template, n=number, k=k, loop=chain_text(graph, loop))
    if loop.amount == INFINITY:
        saving = compose(_("Nothing limits it, and every unit sent round saves more."))
    else:
        length = length_of(graph, loop.variety, loop.residuals)
        saving = compose(
            _("Moving {amount} round it saves {moved} × {each} = {saving}, and keeps the total."),
            amount=quantity(graph, loop.variety, loop.amount),
            moved=graph.unit.text(loop.amount),
            each=graph.cost_unit.text(-length),
            saving=graph.total_cost_unit.text(-cost_change(graph, loop)),
        )
    formula = compose(_("{formula}."), formula=chain_formula(flow, loop, with_variety))
    return Narration(sentences(found, length_text(graph, loop)), sentences(formula, saving))


def _standing(flow: Flow) -> dict[str, str]:
    graph = flow.graph
    cost = graph.total_cost_unit.text(total_cost(flow))
    return {"value": graph.unit.text(flow.value), "cost": cost}


def tell_loops_sought(flow: Flow) -> Narration:
    template = _("**This flow of {value} costs {cost}.** Look for a negative loop in W(f).")
    rule = _(W_RULE)
    why = _("Flow sent round such a loop keeps the total and lowers the cost.")
    return Narration(compose(template, **_standing(flow)), sentences(compose(rule), why))


def tell_exhausted(flow: Flow, step: Exhausted) -> Narration | None:
    """None where labelling has stopped the run, and has the words."""
    graph = flow.graph
    if step.outcome is Outcome.UNLIMITED_LOOP:
        template = _("**The method stops:** a negative loop with l = ∞ can never be filled.")
        return Narration(compose(template))
    if step.outcome is Outcome.AMOUNT_SENT:
        template = _("**The amount of {value} is sent,** at a cost of {cost}.")
    elif step.outcome is Outcome.NO_CHAIN_LEFT:
        template = _("**No chain is left,** at a flow of {value} and a cost of {cost}.")
    else:
        return None
    if still_to_send(flow) not in (0, INFINITY):
        amount = graph.unit.text(graph.amount or 0)
        question = compose(_("Can any flow have a total of {amount}?"), amount=amount)
    elif graph.variety_count > 1:
        question = compose(_("No variety can do better by itself. Could they do better together?"))
    elif graph.labelling_is_complete(0):
        question = compose(_("W(f) has no negative loop. Prices on the nodes will show that."))
    else:
        question = compose(_("With a floor at a two-way edge, that proves nothing."))
    return Narration(compose(template, **_standing(flow)), question)
