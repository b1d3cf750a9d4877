from collections import Counter

import pytest

from mvflow_gui.lesson.routes import routes
from mvflow_gui.solver.options import Options
from tests.benchmarks.networks import random_network
from tests.support import ANSWERS, case, whole_run

NETWORKS = {name: case(name) for name in ANSWERS} | {
    f"seed {seed}": random_network(9, 2, seed, constraints=4) for seed in range(25)
}


@pytest.mark.parametrize("name", NETWORKS)
def test_routes_add_up_to_the_flow(name):
    timeline = whole_run(NETWORKS[name], Options())
    flow, graph = timeline.frame(len(timeline) - 1).flow, timeline.graph
    carried, delivered = Counter(), 0
    for route in routes(flow):
        assert route.amount > 0
        assert [graph.ends[edge] for edge in route.edges] == list(
            zip(route.nodes, route.nodes[1:], strict=False)
        )
        for edge in route.edges:
            carried[route.variety, edge] += route.amount
        if route.nodes[0] != route.nodes[-1]:
            assert {route.nodes[0], route.nodes[-1]} == {graph.source, graph.sink}
            delivered += route.amount if route.nodes[0] == graph.source else -route.amount
    assert delivered == flow.value
    for variety, row in enumerate(flow.amounts):
        assert [carried[variety, edge] for edge in range(graph.edge_count)] == row[
            : graph.edge_count
        ]
