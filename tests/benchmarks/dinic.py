"""Dinic's method beside networkx's default, its growth in memory, and two runs side by side.

xvfb-run -s "-screen 0 1920x1080x24" python -m tests.benchmarks.dinic [NAME…]
"""

import sys
import tracemalloc

import mvflow_gui
from mvflow_gui.lesson.comparison import entries, trial
from mvflow_gui.methods import METHODS
from mvflow_gui.ui.watch.compare import Comparison
from tests.benchmarks import solver
from tests.benchmarks.networks import grid, random_network
from tests.benchmarks.window import main, painted, report, watch
from tests.ui.driving import press

RIVAL = """
import json, sys, networkx
graph = networkx.DiGraph()
for edge in json.load(open(sys.argv[1]))["edges"]:
    graph.add_edge(edge["from"], edge["to"], capacity=edge["capacity"])
print(json.dumps({"value": networkx.maximum_flow_value(graph, "x", "y")}))
"""


def whole_process(_window):
    solver.whole_process(grid(), ("--method", "dinic"), RIVAL)


def memory(_window):
    peaks = []
    for network in (grid(44), grid(141)):
        tracemalloc.start()
        mvflow_gui.solve(network, method="dinic")
        peaks.append(tracemalloc.get_traced_memory()[1])
        tracemalloc.stop()
        print(f"{len(network.nodes):,} nodes: {peaks[-1] / 1e6:.1f} MB")
    print(f"{peaks[1] / peaks[0]:.1f}×")


def side_by_side(window):
    watch(window, network := random_network(50, 1, seed=1))
    graph, runs = window.watch.stepper.timeline.graph, entries(METHODS.values(), network, False)
    pair = [runs[0], next(entry for entry in runs if entry.method.name == "dinic")]
    chosen = [(entry, trial(entry, graph, lambda: None)) for entry in pair]
    painted(window, lambda: window.findChild(Comparison).watch_both(chosen))
    steps = range(len(window.watch.stepper.timeline) - 1)
    report(
        "step, two runs, 50 nodes",
        [painted(window, lambda: press(window, "PgDown")) for _ in steps],
    )


if __name__ == "__main__":
    main({each.__name__: each for each in (whole_process, memory, side_by_side)}, sys.argv[1:])
