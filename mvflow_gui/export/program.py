"""The problem's linear program, for other solvers."""

from mvflow_gui.export.run import Run
from mvflow_gui.formats.lp import lp_text
from mvflow_gui.solver.graph import Graph


def render(run: Run) -> bytes:
    return lp_text(Graph(run.network)).encode()
