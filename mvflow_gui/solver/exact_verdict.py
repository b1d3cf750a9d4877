"""The verdict where no cut settles it: the exact optimum, its exchange, or a conflict."""

from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.chain import Chain, Purpose, return_arc_last
from mvflow_gui.solver.clock import Clock
from mvflow_gui.solver.conflict import Conflicts
from mvflow_gui.solver.cut import cut_around_floor, proof_of_cut, proving_cut
from mvflow_gui.solver.exchange import contested_edges, exchange_between
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.optimiser import optimise
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.program import Model
from mvflow_gui.solver.search import unlimited_walk
from mvflow_gui.solver.tolls import tolls_for_maximum
from mvflow_gui.solver.verdict import Doubt, Status, Verdict


def decide_verdict(flow: Flow, outcome: Outcome, clock: Clock, exact: bool) -> Verdict:
    """Without `exact`, it claims only what labelling alone can prove."""
    graph = flow.graph
    missed = outcome is Outcome.FLOORS_MISSED
    in_hand = Verdict(Status.STOPPED, flow.value, None if missed else flow.value)
    conflicts = Conflicts(graph, clock, exact)
    everything = tuple(range(len(graph.network.constraints)))
    if missed and graph.variety_count == 1 and graph.labelling_is_complete(0):
        return _infeasible(flow, conflicts, clock)
    if not exact:
        if missed and conflicts.feasible(everything) is False:
            return _infeasible(flow, conflicts, clock)
        return in_hand._replace(doubt=Doubt.NOT_CHECKED)

    model = Model(graph)
    unlimited = unlimited_chain(flow) if missed else None
    best = optimise(model.maximising([] if unlimited else model.totals()), clock)
    divisible_goods_fit = best.divisible is not None
    if unlimited:
        best = best._replace(divisible=None, bound=None)
    if best.point is None and best.proved and missed:
        verdict = _infeasible(flow, conflicts, clock)._replace(divisible=best.divisible)
        return verdict._replace(proof_doubt=None) if divisible_goods_fit else verdict

    found = None if best.point is None else model.flow_at(best.point)
    verdict, final = in_hand._replace(divisible=best.divisible), flow
    if found is not None and (missed or found.value > flow.value):
        nearest = optimise(model.nearest(flow, None if unlimited else found.value), clock)
        final = found
        if nearest.point is not None and nearest.proved:
            final = model.flow_at(nearest.point)
        verdict = verdict._replace(
            value=final.value,
            exchange=exchange_between(flow, final),
            contested=contested_edges(flow, final),
        )
    if not final.unmet_floors():
        if unlimited:
            return verdict._replace(status=Status.UNBOUNDED, unlimited=unlimited)
        solved = best.proved and found is not None and found.value == final.value
        if (cut := proving_cut(final)) or solved or final.value == best.bound:
            return _maximum(final, verdict._replace(status=Status.MAXIMUM, cut=cut), clock)
    return verdict._replace(bound=best.bound, doubt=_why_not(clock))


def unlimited_chain(flow: Flow) -> Chain | None:
    """A chain from x to y on which nothing limits its variety, if there is one."""
    for variety in range(flow.graph.variety_count):
        if walk := unlimited_walk(flow, variety):
            return Chain(variety, return_arc_last(flow.graph, walk), INFINITY, Purpose.AUGMENT)
    return None


def _maximum(flow: Flow, verdict: Verdict, clock: Clock) -> Verdict:
    """The verdict with its proof."""
    if verdict.divisible is not None and verdict.divisible >= flow.value + 1:
        return verdict
    proof = proof_of_cut(flow, verdict.cut) if verdict.cut else tolls_for_maximum(flow, clock)
    return verdict._replace(proof=proof, proof_doubt=None if proof else _why_not(clock))


def _why_not(clock: Clock) -> Doubt:
    return clock.doubt or Doubt.CHECK_FAILED


def _infeasible(flow: Flow, conflicts: Conflicts, clock: Clock) -> Verdict:
    members, minimal = conflicts.smallest()
    proof = conflicts.proof(members)
    if proof is None:  # the flow in hand may show a cut, which takes no time
        cuts = (cut_around_floor(flow, floor) for floor in flow.unmet_floors())
        proof = next(filter(None, cuts), None)
    floors = [member for member in members if flow.graph.network.constraints[member].floor]
    return Verdict(
        Status.INFEASIBLE,
        flow.value,
        None,
        conflict=members,
        reach=tuple(
            (floor, conflicts.reach(members, floor) if minimal else None) for floor in floors
        ),
        conflict_is_minimal=minimal,
        proof=proof,
        proof_doubt=None if proof else _why_not(clock),
    )
