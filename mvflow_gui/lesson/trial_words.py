"""What a doubter's test of a proof shows, in words."""

from fractions import Fraction

from mvflow_gui.i18n import _
from mvflow_gui.lesson.proof_terms import limit_place, limit_text, toll_text
from mvflow_gui.lesson.proof_trial import Case, Trial
from mvflow_gui.lesson.text import Rich, compose, joined, node_text, place_text, rich, variety_text
from mvflow_gui.lesson.wording import Narration, listed, sentences, terminals
from mvflow_gui.model.network import ConstraintRef
from mvflow_gui.solver.limits import Kind
from mvflow_gui.solver.proof import ProofTerm

_LONGEST_ROUTE = 12


def _fields(case: Case) -> dict[str, Rich]:
    """{x}, {y}, {k} and {floor}. A lone variety is just called the flow."""
    graph = case.graph
    one = graph.variety_count == 1
    return terminals(graph) | {
        "k": rich(_("the flow")) if one else variety_text(graph.network, case.variety),
        "floor": place_text(limit_place(graph, case.floor)) if case.floor else (),
    }


def _reach_template(case: Case) -> str:
    graph, floor = case.graph, case.floor
    if case.reach is None:
        if floor and not graph.of_variety(case.variety).admitted[floor.arc]:
            return _("The floor at {floor} lies where {k} is **not admitted.**")
        if floor:
            return _(
                "Every route for the floor at {floor} **meets a mark,** whichever way it goes."
            )
        return _("The marked ceiling is on the total, so **every route** of {k} counts against it.")
    if case.reach.from_floor:
        return _(
            "From its floor at {floor}, without crossing a mark, {k} reaches only the shaded "
            "nodes: **not {y}.**"
        )
    if floor and floor.arc != graph.return_arc:
        return _(
            "From {x}, without crossing a mark, {k} reaches only the shaded nodes: it **cannot "
            "serve its floor at {floor}.**"
        )
    return _("From {x}, without crossing a mark, {k} reaches only the shaded nodes: **not {y}.**")


def _route_text(trial: Trial) -> Rich:
    nodes = list(map(trial.graph.node_of, trial.route))
    passed = [node for at, node in enumerate(nodes) if not at or node != nodes[at - 1]]
    names = [node_text(trial.graph.name_of(node)) for node in passed]
    if len(names) > _LONGEST_ROUTE:
        names[5:-5] = [rich("…")]
    return joined(" → ", names)


def _plain_payments(trial: Trial, paid: list[ProofTerm]) -> Rich:
    tolls = [limit_text(trial.graph, t.limit) for t in paid if t.limit.kind is not Kind.FLOOR]
    floors = [limit_text(trial.graph, t.limit) for t in paid if t.limit.kind is Kind.FLOOR]
    if floors:
        template = _("It serves {floors}, and **crosses {places}.**")
    elif not trial.proof.fare:
        template = _("It serves no marked floor, so it does not help.")
    elif tolls:
        template = _("It **crosses {places}.**")
    else:
        template = _("It is a loop, which adds nothing to the total.")
    return compose(template, floors=listed(floors), places=listed(tolls))


def _toll_payments(trial: Trial, paid: list[ProofTerm]) -> Rich:
    parts = [
        compose(
            _("{toll} at {places}"),
            toll=toll_text(term.price),
            places=limit_text(trial.graph, term.limit),
        )
        for term in paid
    ]
    total = toll_text(sum((term.price for term in paid), Fraction(0)))
    if not parts:
        return compose(_("It pays nothing, and earns nothing."))
    return compose(_("It pays {tolls}: **{total} in all.**"), tolls=listed(parts), total=total)


def tell_trial(trial: Trial) -> Narration:
    """The reach of the present case, or where the route that is being tried pays."""
    case, fields = trial.case, _fields(trial.case)
    keys = _("N tries the next route; Esc ends the test.")
    if len(trial.cases) > 1:
        keys = _("N tries the next route, V the next variety; Esc ends the test.")
        if case.floor:
            keys = _("N tries the next route, V the next floor; Esc ends the test.")
    if trial.route:
        paid = case.payments(trial.route)
        said = (_plain_payments if trial.proof.is_plain else _toll_payments)(trial, paid)
        template = _("{route}.") if trial.graph.variety_count == 1 else _("For {k}: {route}.")
        route = compose(template, route=_route_text(trial), **fields)
        advice = _("Click further edges or nodes to steer it.")
        return Narration(sentences(route, said), sentences(advice, keys))
    advice_text = rich(_("Click any edge or node to try a route through it."))
    if trial.has_no_route:
        advice_text = compose(_("There is no route for {k}."), **fields)
    elif closed := trial.closed:
        if isinstance(closed, ConstraintRef):
            closed = trial.graph.network.constraints[closed.position].on
        template = _("No route or loop passes {place}.")
        if case.floor:
            template = _("No route or loop of a variety with a marked floor passes {place}.")
        advice_text = compose(template, place=place_text(closed))
    return Narration(compose(_reach_template(case), **fields), sentences(advice_text, keys))
