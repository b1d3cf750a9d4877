"""The table of rooms takes a short cut, and must always say what the rule says."""

import pytest

from mvflow_gui.lesson.gallery import EXAMPLES, example
from mvflow_gui.solver.options import Options
from tests.benchmarks.networks import random_network
from tests.support import whole_run

NETWORKS = [*map(example, EXAMPLES), *(random_network(14, 3, s, s % 5) for s in range(25))]


@pytest.mark.parametrize("network", NETWORKS)
def test_the_table_follows_the_rule_through_a_run_and_its_exchange(network):
    timeline = whole_run(network, Options())
    graph = timeline.graph
    flow = timeline.frame(0).flow.copy()
    for number in range(timeline.chain_count + 1):
        if number and timeline.chain(number).amount != float("inf"):
            flow.adjust(timeline.chain(number))
        for variety in range(graph.variety_count):
            by_rule = [flow.room(variety, residual) for residual in range(2 * graph.arc_count)]
            assert flow.rooms(variety) == by_rule
