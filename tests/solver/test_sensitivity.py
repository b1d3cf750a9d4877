from collections import Counter
from copy import deepcopy

import pytest

from mvflow_gui.errors import Cancelled
from mvflow_gui.formats.native import from_data, to_data
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.limits import Kind
from mvflow_gui.solver.sensitivity import Answer, sensitivity
from mvflow_gui.solver.verdict import Status
from tests.benchmarks.networks import random_network
from tests.solver import reference
from tests.solver.samples import wild
from tests.support import case


def answer_with(data, part, position, key, by):
    changed = deepcopy(data)
    changed[part][position][key] += by
    best = reference.optimum(changed)
    if best is None:
        return Answer(Status.INFEASIBLE)
    # The reference stands 10,000 in for ∞.
    return Answer(Status.UNBOUNDED) if best > 5000 else Answer(Status.MAXIMUM, best)


def check(data):
    table = sensitivity(Graph(from_data(data)))
    limited = [i for i, edge in enumerate(data["edges"]) if edge["capacity"] is not None]
    assert [(e.limit.arc, e.more, e.less) for e in table.edges] == [
        (i, *(answer_with(data, "edges", i, "capacity", by) for by in (1, -1))) for i in limited
    ]
    assert [(b.limit.constraint, b.limit.kind, b.eased) for b in table.bounds] == [
        (i, kind, answer_with(data, "constraints", i, key, by))
        for i, constraint in enumerate(data["constraints"])
        for key, kind, by in (("min", Kind.FLOOR, -1), ("max", Kind.CEILING, 1))
        if key in constraint
    ]
    return table


def test_awkward_networks_agree_with_solving_each_change_afresh():
    files = (wild(seed, 5, 13, largest=4, unlimited=0.5 * (seed % 3 == 0)) for seed in range(36))
    seen = Counter(check(data).base.status for data in files)
    assert seen.keys() == {Status.MAXIMUM, Status.INFEASIBLE, Status.UNBOUNDED}


@pytest.mark.parametrize("name", ["half-units", "infeasible", "floors-compete", "stops-short"])
def test_the_cases_agree_with_solving_each_change_afresh(name):
    check({"constraints": []} | to_data(case(name)))


def test_most_answers_need_no_solve():
    table = sensitivity(Graph(random_network(20, 3, 1)))
    assert 0 < table.solves < len(table.edges) / 2


def test_a_step_is_the_network_s_unit():
    table = sensitivity(Graph(case("decimals")))
    assert {edge.less.value - table.base.value for edge in table.edges} <= {0, -1}
    assert any(edge.less != table.base for edge in table.edges)


def test_progress_rises_and_any_one_report_can_cancel():
    graph, told = Graph(case("half-units")), []
    sensitivity(graph, progress=lambda *ticks: told.append(ticks))
    assert told == sorted(told) and told[0][0] < told[-1][0] <= told[-1][1]
    for calls in range(0, len(told), 5):
        left = iter(range(calls, -len(told), -1))

        def progress(_done, _total, left=left):
            if not next(left):
                raise Cancelled

        with pytest.raises(Cancelled):
            sensitivity(graph, progress=progress)


def test_without_time_nothing_is_claimed():
    table = sensitivity(Graph(case("half-units")), time_limit=0)
    assert table.base == Answer(Status.STOPPED)
    assert Answer(Status.STOPPED) in [edge.more for edge in table.edges]
