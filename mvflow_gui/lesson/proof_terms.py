"""The terms of a proof as text: each one's name and place, and their sum."""

from collections.abc import Sequence
from fractions import Fraction

from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import Rich, compose, joined, place_text, pointing, rich
from mvflow_gui.lesson.wording import quantity
from mvflow_gui.model.network import ConstraintRef, EdgeRef, NodeRef, Ref
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.limits import Kind, Limit
from mvflow_gui.solver.proof import Proof, ProofTerm

_MOST_TERMS = 14


def limit_place(graph: Graph, limit: Limit) -> NodeRef | EdgeRef:
    """The edge of a capacity, or the node or edge on which a constraint was set."""
    if limit.constraint is None:
        return graph.ref_of(limit.arc)
    return graph.network.constraints[limit.constraint].on


def limit_ref(graph: Graph, limit: Limit) -> Ref:
    """What lights up for it: a capacity's edge, or a constraint's badge."""
    return graph.ref_of(limit.arc) if limit.constraint is None else ConstraintRef(limit.constraint)


def limit_text(graph: Graph, limit: Limit) -> Rich:
    """(v1, v2) for a capacity; x3 (ceiling: 3 of III) for a bound."""
    place = place_text(limit_place(graph, limit))
    if limit.variety is None:
        return place
    is_floor = limit.kind is Kind.FLOOR
    template = _("{place} (floor: {amount})") if is_floor else _("{place} (ceiling: {amount})")
    text = compose(template, place=place, amount=quantity(graph, limit.variety, limit.amount))
    return pointing(text, limit_ref(graph, limit))


def toll_text(toll: Fraction) -> str:
    """1, 1/2 or −2. A toll is a pure number, whatever the network's unit."""
    return str(toll).replace("-", "−")


def product_text(graph: Graph, term: ProofTerm) -> Rich:
    """8, or 1/2 × 8, without a sign."""
    amount = graph.unit.text(term.limit.amount)
    text = amount if term.toll == 1 else f"{toll_text(term.toll)}×{amount}"
    return pointing(text, limit_ref(graph, term.limit))


def _total(graph: Graph, terms: Sequence[ProofTerm]) -> str:
    return graph.unit.text(sum((term.toll * term.limit.amount for term in terms), Fraction(0)))


def _added(graph: Graph, terms: Sequence[ProofTerm], most: int) -> Rich:
    if not 0 < len(terms) <= most:
        return rich(_total(graph, terms))
    return joined(" + ", (product_text(graph, term) for term in terms))


def tolled(proof: Proof) -> list[ProofTerm]:
    """The capacities, then the ceilings: the order in which sums and sentences name them."""
    return proof.of_kind(Kind.CAPACITY) + proof.of_kind(Kind.CEILING)


def sum_text(graph: Graph, proof: Proof, most: int = _MOST_TERMS) -> Rich:
    """4 + 6 − 3 = 7 for a maximum; 5 + 4 > 8 for infeasibility. More than `most` are totalled."""
    tolls, floors = tolled(proof), proof.of_kind(Kind.FLOOR)
    if not proof.fare:
        return rich(_added(graph, floors, most), " > ", _added(graph, tolls, most))
    total = graph.unit.text(proof.sum)
    if not tolls or len(proof.terms) > most:
        return rich(total)
    written = joined(" − ", (_added(graph, tolls, most), *(product_text(graph, f) for f in floors)))
    return written if proof.is_plain and len(proof.terms) == 1 else rich(written, " = ", total)


def term_rows(graph: Graph, proof: Proof) -> list[tuple[Rich, Rich]]:
    """A table of the proof: what each term is, and what it adds to the sum. The sum comes last."""
    rows = []
    for term in (*tolled(proof), *proof.of_kind(Kind.FLOOR)):
        name = limit_text(graph, term.limit)
        if term.limit.kind is Kind.CAPACITY:
            capacity = graph.unit.text(term.limit.amount)
            name = compose(_("{place} (capacity: {amount})"), place=name, amount=capacity)
        rows.append((name, rich("+ " if term.price > 0 else "− ", product_text(graph, term))))
    name = rich(_("Sum") if proof.fare else _("Sum: below 0, so no flow is feasible"))
    return [*rows, (name, rich("= ", graph.unit.text(proof.sum)))]
