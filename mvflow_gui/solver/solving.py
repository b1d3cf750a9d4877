"""A whole run, from the initial flow to the verdict."""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.events import method_step_lists, verdict_steps
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.judge import judge
from mvflow_gui.solver.method import Method
from mvflow_gui.solver.options import DEFAULT_TIME_LIMIT, Options
from mvflow_gui.solver.steps import Rejected, Step
from mvflow_gui.solver.verdict import Verdict


class Plan(NamedTuple):
    options: Options = Options()
    time_limit: float = DEFAULT_TIME_LIMIT
    exact: bool = True  # False stops where the paper's method stops


class Solution(NamedTuple):
    flow: Flow
    chains: list[Chain]  # those that were applied, the exchange's included
    verdict: Verdict
    rejection: tuple[Flow, Rejected] | None  # a scripted chain that was not valid, and on what


def _verdict(method: Method, plan: Plan) -> Verdict:
    assert method.outcome
    return judge(method.flow, method.outcome, method.unlimited, plan.time_limit, None, plan.exact)


def all_steps(graph: Graph, plan: Plan) -> Iterator[Step]:
    """Each search is worked out only when its steps are asked for."""
    method = Method(graph, plan.options)

    def by_round() -> Iterator[Iterable[Step]]:
        yield from method_step_lists(method)
        yield verdict_steps(method.flow, _verdict(method, plan))

    return chain.from_iterable(by_round())


def solution(graph: Graph, plan: Plan) -> Solution:
    """The end of `all_steps`, without making the steps."""
    method = Method(graph, plan.options)
    chains, rejection = [], None
    for found in method.rounds():
        if isinstance(found.search, Rejected):
            rejection = method.flow.copy(), found.search
        elif found.chain and found.chain.amount != INFINITY:
            chains.append(found.chain)
    verdict = _verdict(method, plan)
    for part in verdict.exchange:
        method.flow.adjust(part)
    return Solution(method.flow, [*chains, *verdict.exchange], verdict, rejection)
