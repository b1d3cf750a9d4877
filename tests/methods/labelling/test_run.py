import pytest

from mvflow_gui import solve
from mvflow_gui.formats.native import from_data
from mvflow_gui.lesson.solving import Plan, all_steps
from mvflow_gui.methods import DEFAULT
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options, Strategy
from tests.benchmarks.networks import grid, nested_diamonds
from tests.figure.layout_samples import path
from tests.solver.samples import wild
from tests.support import whole_run

NETWORKS = [grid(6), *(from_data(wild(seed, 9, 45, largest=20)) for seed in range(40))]


@pytest.mark.parametrize("network", NETWORKS)
def test_a_search_that_is_taken_up_goes_as_a_fresh_one(network):
    run = DEFAULT.start(Graph(network), Options())
    for found in run.rounds():
        # A copy has no earlier search to take up.
        assert run.steps(found) == run.copy().steps(found)
        assert found == run.copy().look()


@pytest.mark.parametrize("network", NETWORKS)
def test_steps_that_are_reused_equal_those_made_afresh(network):
    timeline = whole_run(network, Options())
    assert list(all_steps(Graph(network), Plan(DEFAULT))) == list(
        map(timeline.step, range(len(timeline)))
    )


@pytest.mark.parametrize("strategy", Strategy)
def test_no_search_recurses(strategy):
    assert len(solve(path(5000), strategy)["chains"][0]["edges"]) == 4999


def test_depth_first_search_zigzags_where_breadth_first_does_not():
    counts = [len(solve(nested_diamonds(6), name)["chains"]) for name in ("depth", "breadth")]
    assert counts == [64, 2]
