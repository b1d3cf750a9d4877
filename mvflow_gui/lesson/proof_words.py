"""Why a proof by tolls holds, in words. A plain proof is told without tolls."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from mvflow_gui.i18n import N_, _, ngettext
from mvflow_gui.lesson.proof_terms import limit_place, limit_text, sum_text, toll_text, tolled
from mvflow_gui.lesson.text import Rich, compose, joined, place_text, rich, variety_text
from mvflow_gui.lesson.wording import Narration, listed, sentences, terminals
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.limits import Kind
from mvflow_gui.solver.proof import Proof, ProofTerm, variety_pays
from mvflow_gui.solver.verdict import Doubt, Verdict

_LONGEST_LIST = 8
_MOST_GROUPS = 3
_WHY_NO_PROOF = {
    None: N_("No proof by tolls exists here: it would have to hold for divisible goods too."),
    Doubt.TIME_LIMIT: N_("Time ran out before a proof that can be drawn was found."),
    Doubt.CANCELLED: N_("The search for a proof that can be drawn was cancelled."),
    Doubt.CHECK_FAILED: N_("No proof that can be drawn passed the exact check."),
}


def why_no_proof(verdict: Verdict) -> str:
    """Why a maximum or an infeasible verdict has no proof to show."""
    return _(_WHY_NO_PROOF[verdict.proof_doubt])


def _one_of(items: Sequence[Rich]) -> Rich:
    """a, b or c. A long list ends with a count of the rest."""
    if len(items) > _LONGEST_LIST:
        shown, rest = items[: _LONGEST_LIST - 2], items[_LONGEST_LIST - 2 :]
        template = _("{items} or one of {count} more")
        return compose(template, items=joined(_(", "), shown), count=len(rest))
    if len(items) < 2:
        return rich(*items)
    return compose(_("{items} or {last}"), items=joined(_(", "), items[:-1]), last=items[-1])


def _names(graph: Graph, terms: Sequence[ProofTerm]) -> list[Rich]:
    return [limit_text(graph, term.limit) for term in terms]


def _varieties(graph: Graph, varieties: Sequence[int]) -> list[Rich]:
    return [variety_text(graph.network, variety) for variety in varieties]


def _needed(graph: Graph, proof: Proof, variety: int) -> list[ProofTerm]:
    """Some of the terms, which every route of the variety crosses, and none to spare."""
    kept = [term for term in tolled(proof) if term.limit.applies_to(variety)]
    for term in kept.copy():
        rest = [other for other in kept if other != term]
        if variety_pays(graph, proof._replace(terms=tuple(rest)), variety):
            kept = rest
    return kept


def _groups(graph: Graph, proof: Proof) -> list[tuple[list[int], list[ProofTerm]]]:
    """Varieties, and the terms that stop them. Those that capacities alone stop are one group."""
    needs = {k: _needed(graph, proof, k) for k in range(graph.variety_count)}
    bounded = [k for k, terms in needs.items() if any(t.limit.variety == k for t in terms)]
    sharing = [k for k, terms in needs.items() if terms and k not in bounded]
    shared = [term for term in tolled(proof) if any(term in needs[k] for k in sharing)]
    routeless = [k for k, terms in needs.items() if not terms]
    groups = [(sharing, shared), *(([k], needs[k]) for k in bounded), (routeless, [])]
    return [group for group in groups if group[0]]


def _crossings(graph: Graph, proof: Proof) -> Iterator[Rich]:
    """Where the routes of a plain proof of a maximum must pass."""
    tolls, floors = tolled(proof), proof.of_kind(Kind.FLOOR)
    if not tolls:
        yield compose(_("No variety has a route from {x} to {y}."), **terminals(graph))
        return
    groups = [] if floors or len(tolls) > 2 * _LONGEST_LIST else _groups(graph, proof)
    if not 1 < len(groups) <= _MOST_GROUPS:
        template = _("Whatever its variety, every route from {x} to {y} crosses {places}.")
        yield compose(template, places=_one_of(_names(graph, tolls)), **terminals(graph))
    else:
        for varieties, terms in groups:
            yield compose(
                _("Every route of {k} crosses {places}.")
                if terms
                else _("There is no route for {k}."),
                k=_one_of(_varieties(graph, varieties)),
                places=_one_of(_names(graph, terms)),
            )
    if floors:
        template = ngettext(
            "Flow that serves {floors} makes one such crossing more, so that floor is subtracted.",
            "Flow makes one such crossing more for each of {floors} that it serves, so those "
            "floors are subtracted.",
            len(floors),
        )
        yield compose(template, floors=listed(_names(graph, floors)))


def _charges(graph: Graph, proof: Proof) -> Rich:
    """Charge 1/2 at a and b; 1 at c. Refund 1 at d."""

    def by_toll(terms: Sequence[ProofTerm]) -> Rich:
        places: dict[Fraction, list[Rich]] = {}
        for term in terms:
            places.setdefault(term.toll, []).append(limit_text(graph, term.limit))
        parts = (
            compose(_("{toll} at {places}"), toll=toll_text(toll), places=listed(names))
            for toll, names in places.items()
        )
        return joined(_("; "), parts)

    floors = proof.of_kind(Kind.FLOOR)
    return sentences(
        compose(_("Charge each unit a toll of {tolls}."), tolls=by_toll(tolled(proof))),
        compose(_("Give it a rebate of {rebates}."), rebates=by_toll(floors)) if floors else "",
    )


def tell_bound(graph: Graph, proof: Proof, value: int) -> Narration:
    """The sum that no flow exceeds, and why."""
    if proof.sum == value:
        template = _("No flow exceeds {sum}.")
    elif graph.unit.places:
        template = _("No flow exceeds {sum}, and flow moves in multiples of {unit}.")
    else:
        template = _("No flow exceeds {sum}, and flow moves in whole units.")
    headline = compose(template, sum=sum_text(graph, proof), unit=graph.unit.text(1))
    if proof.is_plain:
        return Narration(headline, sentences(*_crossings(graph, proof)))
    if proof.of_kind(Kind.FLOOR):
        reason = _(
            "Every route then pays at least 1 and no loop gains, so the flow is at most what the "
            "tolls can collect, less the rebates on the floors."
        )
    else:
        reason = _(
            "Every route then pays at least 1, so the flow is at most what the tolls can collect."
        )
    return Narration(headline, sentences(_charges(graph, proof), reason))


def tell_bottleneck(graph: Graph, proof: Proof, conflict: Sequence[int]) -> Narration:
    """Where the floors ask for more than can pass."""
    tolls, floors = tolled(proof), proof.of_kind(Kind.FLOOR)
    written = sum_text(graph, proof)
    if not proof.is_plain:
        headline = _("The floors would earn more in rebates than the tolls can collect: {sum}.")
        reason = _("Yet no route or loop earns more than it pays.")
        return Narration(compose(headline, sum=written), sentences(_charges(graph, proof), reason))
    named = listed([place_text(limit_place(graph, term.limit)) for term in floors])
    if not tolls:
        template = _("No route or loop of its variety can serve the floor at {floors}: {sum}.")
    elif len(floors) == 1:
        template = _("The flow for the floor at {floors} must cross {places}: {sum}.")
    elif len(floors) == 2 and _are_the_conflicts_floors(graph, floors, conflict):
        template = _("Both floors must cross {places}: {sum}.")
    else:
        template = _("The floors at {floors} must each cross {places}: {sum}.")
    shared = len({term.limit.variety for term in floors}) < len(floors)
    twice = _("Flow that serves two of the floors has to make that crossing twice.")
    return Narration(
        compose(template, floors=named, places=_one_of(_names(graph, tolls)), sum=written),
        rich(twice) if shared and tolls else (),
    )


def _are_the_conflicts_floors(
    graph: Graph, floors: Sequence[ProofTerm], conflict: Sequence[int]
) -> bool:
    members = {member for member in conflict if graph.network.constraints[member].floor}
    return members == {term.limit.constraint for term in floors}
