"""The verdict with costs: the amount or the largest total first, and then the least cost."""

from fractions import Fraction
from math import gcd

from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.clock import Clock
from mvflow_gui.solver.costs import total_cost, unlimited_loop
from mvflow_gui.solver.exact_verdict import decide_verdict
from mvflow_gui.solver.exchange import contested_edges, exchange_between
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.judge import plain_verdict
from mvflow_gui.solver.optimiser import optimise
from mvflow_gui.solver.outcome import Outcome
from mvflow_gui.solver.prices import checked_prices, prices_with_tolls
from mvflow_gui.solver.program import Model, Program, Range, Row
from mvflow_gui.solver.search import reach
from mvflow_gui.solver.verdict import CostFindings, Doubt, Status, Verdict

#: Beyond this ratio of costs HiGHS's word is no proof, and only prices are.
_TRUSTED_COST = 10**6


def judge_cost(
    flow: Flow, outcome: Outcome, unlimited: Chain | None, clock: Clock, exact: bool
) -> Verdict:
    """A flow is called the cheapest only with prices, or on the exact solver's proof."""
    if outcome is Outcome.UNLIMITED_CHAIN:
        verdict = Verdict(Status.UNBOUNDED, flow.value, flow.value, unlimited=unlimited)
    elif flow.graph.amount is not None:
        verdict = _judge_amount(flow, flow.graph.amount, clock, exact)
    elif outcome is Outcome.UNLIMITED_LOOP:
        verdict = _in_hand(flow, Status.MAXIMUM)  # whatever the maximum is, the loop is open
    else:
        verdict = _judge_maximum(flow, clock, exact)
    if verdict.status is Status.MAXIMUM:
        verdict = _judge_cheapness(flow, verdict, clock, exact)
    findings = (verdict.cost or CostFindings())._replace(
        total=total_cost(flow.adjusted(verdict.exchange)),
        method_total=None if flow.unmet_floors() else total_cost(flow),
    )
    return verdict._replace(cost=findings)


def _in_hand(flow: Flow, status: Status) -> Verdict:
    return Verdict(status, flow.value, None if flow.unmet_floors() else flow.value)


def _judge_maximum(flow: Flow, clock: Clock, exact: bool) -> Verdict:
    outcome = Outcome.FLOORS_MISSED if flow.unmet_floors() else Outcome.NO_CHAIN_LEFT
    return plain_verdict(flow, outcome, None) or decide_verdict(flow, outcome, clock, exact)


def _with_row(program: Program, row: Row, span: Range) -> Program:
    return program._replace(rows=[*program.rows, row], sums=[*program.sums, span])


def _of_total(model: Model, program: Program, total: int) -> Program:
    return _with_row(program, [(column, 1) for column in model.totals()], (total, total))


def _leading_to(flow: Flow, final: Flow, verdict: Verdict) -> Verdict:
    exchange, contested = exchange_between(flow, final), contested_edges(flow, final)
    return verdict._replace(value=final.value, exchange=exchange, contested=contested)


def _missed(verdict: Verdict, nearest: int | None) -> Verdict:
    findings = CostFindings(amount_missed=True, nearest_total=nearest)
    return verdict._replace(status=Status.INFEASIBLE, cost=findings)


def _judge_amount(flow: Flow, amount: int, clock: Clock, exact: bool) -> Verdict:
    """Here the status MAXIMUM only says that the exchange, if any, reaches the amount."""
    graph, met = flow.graph, not flow.unmet_floors()
    complete = graph.variety_count == 1 and graph.labelling_is_complete(0)
    if met and flow.value == amount:
        return _in_hand(flow, Status.MAXIMUM)
    if not met and (complete or not exact):
        return _judge_maximum(flow, clock, exact)
    if met and flow.value < amount and (cut := plain_verdict(flow, Outcome.NO_CHAIN_LEFT, None)):
        return _missed(cut, flow.value)
    if complete and flow.value > amount:
        rooms = flow.rooms(0)
        reached = reach(graph.of_variety(0).exits, rooms, [graph.sink], graph.source)
        if not rooms[-1] or graph.source not in reached:
            return _missed(_in_hand(flow, Status.INFEASIBLE), flow.value)
    if not exact:
        return _in_hand(flow, Status.STOPPED)._replace(doubt=Doubt.NOT_CHECKED)

    model = Model(graph)
    found = optimise(_of_total(model, model.maximising([]), amount), clock)
    if found.point is not None:
        return _leading_to(flow, model.flow_at(found.point), _in_hand(flow, Status.MAXIMUM))
    if not found.proved:
        return _in_hand(flow, Status.STOPPED)._replace(doubt=clock.doubt or Doubt.CHECK_FAILED)
    most = _judge_maximum(flow, clock, exact)
    if most.status is Status.INFEASIBLE:
        return most
    if most.status is Status.MAXIMUM and most.value < amount:
        return _missed(most, most.value)
    program = model.maximising(model.totals())
    found = optimise(program._replace(gains=[-gain for gain in program.gains]), clock)
    least = program.worth(found.point) if found.point is not None and found.proved else 0
    return _missed(_in_hand(flow, Status.INFEASIBLE), least if least > amount else None)


def _judge_cheapness(flow: Flow, verdict: Verdict, clock: Clock, exact: bool) -> Verdict:
    """`verdict` has settled the total, and its exchange leads to some flow of it."""
    if loop := unlimited_loop(flow):
        return _in_hand(flow, Status.UNBOUNDED)._replace(unlimited=loop)
    final, solved, findings = flow.adjusted(verdict.exchange), False, CostFindings()
    prices = checked_prices(final, {}, Fraction(0))
    if exact and (verdict.exchange or not prices):
        final, solved, findings = _cheapest_near(flow, final, clock)
        verdict = _leading_to(flow, final, verdict)
        prices = checked_prices(final, {}, Fraction(0))
        if findings.divisible in (None, total_cost(final)):
            prices = prices or prices_with_tolls(final, clock)
    if prices or solved:
        return verdict._replace(status=Status.CHEAPEST, cost=findings._replace(prices=prices))
    doubt = (clock.doubt or Doubt.CHECK_FAILED) if exact else Doubt.NOT_CHECKED
    findings = findings._replace(total_settled=True)
    return verdict._replace(status=Status.STOPPED, doubt=doubt, cost=findings)


def _cheapest_near(flow: Flow, known: Flow, clock: Clock) -> tuple[Flow, bool, CostFindings]:
    """The cheapest flow of `known`'s total that lies nearest `flow`, and whether that is proved."""
    graph, model = flow.graph, Model(flow.graph)
    costs = [graph.costs[variety][arc] for variety, arc in model.column_of]
    step = gcd(*costs) or 1
    gains = [-cost // step for cost in costs]
    program = _of_total(model, model.maximising([])._replace(gains=gains), known.value)
    best = optimise(program, clock)
    found = known if best.point is None else model.flow_at(best.point)
    final = min(known, found, key=total_cost)
    trusted = max(map(abs, gains), default=0) <= _TRUSTED_COST
    solved = trusted and best.proved and best.point is not None
    solved = solved and total_cost(final) == total_cost(found)
    if final != flow:
        row = [(column, -gain) for column, gain in enumerate(gains) if gain]
        near = _of_total(model, model.nearest(flow, None), known.value)
        nearest = optimise(_with_row(near, row, (-INFINITY, total_cost(final) // step)), clock)
        if nearest.point is not None and nearest.proved:
            final = model.flow_at(nearest.point)
    divisible = -best.divisible * step if trusted and best.divisible is not None else None
    return final, solved, CostFindings(divisible=divisible)
