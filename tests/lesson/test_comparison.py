from mvflow_gui.lesson import comparison
from mvflow_gui.methods import DEFAULT
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options, Strategy
from tests.benchmarks.networks import grid


def test_narrowest_is_given_up_by_the_edges_that_it_searches(monkeypatch):
    graph = Graph(grid(8))
    monkeypatch.setattr(comparison, "MOST_STEPS", 20 * graph.edge_count)
    narrowest, widest = (
        comparison.trial(comparison.Entry(DEFAULT, Options(strategy)), graph, lambda: None)
        for strategy in (Strategy.NARROWEST, Strategy.WIDEST)
    )
    assert (narrowest.outcome, narrowest.chain_count) == (None, 20)
    assert widest.outcome is not None
