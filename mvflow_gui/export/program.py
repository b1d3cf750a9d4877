"""The problem's linear program, for other solvers."""

from mvflow_gui.export.run import Run
from mvflow_gui.formats.lp import lp_text
from mvflow_gui.lesson.what_if.changes import verdict_on
from mvflow_gui.methods import method_for
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.linear_program import least_cost_program
from mvflow_gui.solver.verdict import Status


def render(run: Run) -> bytes:
    """Under a cost method, the least cost of the amount, or else of the maximum."""
    graph, request = Graph(run.network), run.request
    if not method_for(run.network, request.options).uses_costs:
        return lp_text(graph).encode()
    if (amount := graph.amount) is None:
        most = verdict_on(graph, request.time_limit, run.progress)
        if most.status is not Status.MAXIMUM:  # then finding one is the problem to hand on
            return lp_text(graph).encode()
        amount = most.value
    return lp_text(graph, least_cost_program(graph, amount)).encode()
