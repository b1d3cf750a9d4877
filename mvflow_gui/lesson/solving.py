"""A whole run without a timeline, as the command line and the Python API give it."""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.records import Record, Recorder
from mvflow_gui.lesson.reductions.frames import construction_frames, reading_record
from mvflow_gui.lesson.run import Run
from mvflow_gui.lesson.steps import Begun, Ended, Exhausted, Step, verdict_steps
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.numbers import INFINITY
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import DEFAULT_TIME_LIMIT, Options
from mvflow_gui.solver.sensitivity import Sensitivity, sensitivity
from mvflow_gui.solver.verdict import Verdict

_MOST_REMEMBERED = 20_000


class Plan(NamedTuple):
    """How a network is to be solved."""

    method: Method
    options: Options = Options()
    time_limit: float = DEFAULT_TIME_LIMIT
    exact: bool = True  # False stops where the method stops
    sensitivity: bool = False  # also work out what one unit more or less would do


class Solution(NamedTuple):
    """The end of a run."""

    run: Run
    flow: Flow  # after any exchange
    chains: list[Chain] | None  # those applied, the exchange's too; None for a method without
    verdict: Verdict
    notices: list[Narration]
    sensitivity: Sensitivity | None = None

    def record(self) -> Record:
        recorder = Recorder(self.flow.graph)
        table = recorder.sensitivity(self.sensitivity) if self.sensitivity else None
        added = {"sensitivity": table, "reading": reading_record(self.flow, self.verdict)}
        return recorder.result(self.flow, self.chains, self.verdict) | added


def all_steps(graph: Graph, plan: Plan) -> Iterator[Step]:
    """Every step. A round is worked out only when its steps are asked for."""
    run = plan.method.start(graph, plan.options)

    def by_round() -> Iterator[Iterable[Step]]:
        yield [Begun(run.flow.value)]
        yield from map(run.steps, run.rounds())
        assert run.outcome
        yield [Exhausted(run.outcome, run.flow.value)]
        yield verdict_steps(run.flow, run.verdict(plan.time_limit, None, plan.exact))

    return chain.from_iterable(by_round())


def step_records(graph: Graph, plan: Plan) -> Iterator[Record]:
    """Every step, with the keys of `--steps`."""
    recorder = Recorder(graph)
    for _frame in construction_frames(Flow.initial(graph)):  # so that lines count as steps do
        yield {"kind": "construction"}
    # Most searches repeat most of the last one's steps. Holding a step keeps its id its own.
    known: dict[int, tuple[Record, Step]] = {}
    for step in all_steps(graph, plan):
        if (entry := known.get(id(step))) is None:
            if len(known) > _MOST_REMEMBERED:
                known.clear()
            record = recorder.shared_step(step) or plan.method.record(recorder, step)
            if plan.sensitivity and isinstance(step, Ended):
                record["sensitivity"] = recorder.sensitivity(sensitivity(graph, plan.time_limit))
            entry = known[id(step)] = record, step
        yield entry[0].copy()


def solution(graph: Graph, plan: Plan) -> Solution:
    """The end of `all_steps`, without making the steps."""
    run = plan.method.start(graph, plan.options)
    chains, notices = [], []
    for found in run.rounds():
        if found.chain and found.chain.amount != INFINITY:
            chains.append(found.chain)
        elif notice := run.notice(found):
            notices.append(notice)
    verdict = run.verdict(plan.time_limit, None, plan.exact)
    applied = [*chains, *verdict.exchange] if plan.method.has_chains else None
    table = sensitivity(graph, plan.time_limit) if plan.sensitivity else None
    return Solution(run, run.flow.adjusted(verdict.exchange), applied, verdict, notices, table)
