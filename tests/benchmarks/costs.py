"""The cheapest flow on the grid beside networkx, its history, and a painted step with W(f).

python -m tests.benchmarks.costs [whole_process] [history] [loops] [step]
"""

import sys
import tracemalloc
from dataclasses import replace
from decimal import Decimal
from random import Random
from time import process_time

import mvflow_gui
from mvflow_gui.solver.options import Options
from tests.benchmarks import solver
from tests.benchmarks.networks import grid, random_network
from tests.benchmarks.window import main, painted, report, watch
from tests.support import whole_run
from tests.ui.driving import press

RIVAL = """
import json, sys, networkx
graph = networkx.DiGraph()
for edge in json.load(open(sys.argv[1]))["edges"]:
    graph.add_edge(edge["from"], edge["to"], capacity=edge["capacity"], weight=edge["cost"])
flow = networkx.max_flow_min_cost(graph, "x", "y")
print(json.dumps({"value": sum(flow["x"].values()), "cost": networkx.cost_of_flow(graph, flow)}))
"""


def with_costs(network):
    """From 0 to 9."""
    dice = Random(2)
    edges = tuple(replace(edge, cost=Decimal(dice.randint(0, 9))) for edge in network.edges)
    return replace(network, edges=edges, method="cheapest")


def whole_process(_window):
    solver.whole_process(with_costs(grid()), ("--method", "cheapest"), RIVAL)


def history(_window):
    network = with_costs(grid())
    tracemalloc.start()
    timeline = whole_run(network, Options())
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    print(f"{timeline.chain_count:,} chains, {len(timeline):,} steps: {peak / 1e6:.0f} MB at most")


def loops(_window):
    for side in (8, 16):
        network, started = with_costs(grid(side)), process_time()
        chains = mvflow_gui.solve(network, method="cycles")["chains"]
        count = sum(chain["purpose"] == "save" for chain in chains)
        print(f"cycles, {side}×{side} grid: {count} loops, {process_time() - started:.1f} s")


def step(window):
    watch(window, with_costs(random_network(50, 1, seed=1)))
    steps = range(min(200, len(window.watch.stepper.timeline) - 1))
    for name, beside in (("flows", False), ("flows and W(f)", True)):
        options = window.workspace.view_options._replace(side_by_side=beside)
        painted(window, lambda options=options: window.workspace.set_view_options(options))
        painted(window, lambda: press(window, "Home"))
        times = [painted(window, lambda: press(window, "PgDown")) for _step in steps]
        report(f"step, {name}, 50 nodes", times)


if __name__ == "__main__":
    main({each.__name__: each for each in (whole_process, history, loops, step)}, sys.argv[1:])
