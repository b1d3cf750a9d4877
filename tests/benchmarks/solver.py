"""The solver beside networkx's edmonds_karp on the grid, the verdict, and the exercise generator.

python -m tests.benchmarks.solver
"""

import json
import os
import subprocess
import sys
import tempfile
from collections import deque
from itertools import product
from pathlib import Path
from statistics import median
from time import perf_counter

import networkx
from networkx.algorithms.flow import edmonds_karp

import mvflow_gui
from mvflow_gui.errors import InputError
from mvflow_gui.exercises import Need, Request, Size, generate
from mvflow_gui.lesson.solving import Plan, all_steps
from mvflow_gui.methods import DEFAULT
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.judge import judge, plain_verdict
from mvflow_gui.solver.options import Options
from tests.benchmarks.networks import grid, random_network

RUNS = 7
RIVAL = """
import json, sys, networkx
from networkx.algorithms.flow import edmonds_karp
graph = networkx.DiGraph()
for edge in json.load(open(sys.argv[1]))["edges"]:
    graph.add_edge(edge["from"], edge["to"], capacity=edge["capacity"])
print(json.dumps({"value": edmonds_karp(graph, "x", "y").graph["flow_value"]}))
"""


def seconds(work):
    started = perf_counter()
    work()
    return perf_counter() - started


def side_by_side(name, ours, theirs):
    rounds = [(seconds(ours), seconds(theirs)) for _run in range(RUNS)]
    own, rival = (median(column) for column in zip(*rounds, strict=True))
    print(f"{name:24} {own:.2f} s against {rival:.2f} s: {own / rival:.2f}×")


def whole_process(network, flags=(), rival=RIVAL):
    environment = os.environ.copy()
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    with tempfile.TemporaryDirectory() as folder:
        mvflow_gui.save(network, path := Path(folder) / "grid.mvflow")

        def value(*words):
            said = subprocess.check_output([sys.executable, *words, path], env=environment)
            return json.loads(said)["value"]

        ours, theirs = ("-m", "mvflow_gui", "solve", "--json", *flags), ("-c", rival)
        assert value(*ours) == value(*theirs)
        side_by_side("solve --json", lambda: value(*ours), lambda: value(*theirs))


def in_process(network):
    labels = sum(step["kind"] == "label" for step in mvflow_gui.steps(network))
    print(f"the grid has {len(network.edges):,} edges, and its run {labels:,} labels")
    graph = networkx.DiGraph()
    graph.add_weighted_edges_from(
        ((e.tail, e.head, int(e.capacity)) for e in network.edges), "capacity"
    )

    def rival():
        edmonds_karp(graph, "x", "y")

    side_by_side("the generator", lambda: deque(all_steps(Graph(network), Plan(DEFAULT)), 0), rival)
    side_by_side("steps(), as dictionaries", lambda: deque(mvflow_gui.steps(network), 0), rival)


def verdicts():
    times = []
    for seed in range(200):
        method = DEFAULT.start(Graph(random_network(30, 5, seed, constraints=seed % 5)), Options())
        deque(method.rounds(), 0)
        ending = (method.flow, method.outcome, method.unlimited)
        if not plain_verdict(*ending):
            times.append(seconds(lambda e=ending: judge(*e)))
    print(
        f"verdict, 30 nodes and 5 varieties, on the {len(times)} of 200 that no cut settles: "
        f"median {1000 * median(times):.0f} ms, most {1000 * max(times):.0f} ms"
    )


def exercises():
    times, refused = [], 0
    usual = (Need.BACKWARD, Need.FLOOR, Need.EXCHANGE)  # `homework` times the harder needs
    wishes = [(), *((need,) for need in usual), usual]
    for varieties, size, needs, seed in product(range(1, 5), Size, wishes, range(5)):
        if varieties == 1 and Need.EXCHANGE in needs:
            continue
        started = perf_counter()
        try:
            generate(Request(seed, varieties, size, needs))
        except InputError:
            refused += 1
        times.append(perf_counter() - started)
    print(
        f"{len(times)} exercises: median {median(times):.2f} s, most {max(times):.2f} s; "
        f"{refused} not found"
    )


if __name__ == "__main__":
    in_process(grid())
    whole_process(grid())
    verdicts()
    exercises()
