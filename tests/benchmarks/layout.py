"""The layout's time and memory at ten times the nodes, and its blemishes at classroom size.

python -m tests.benchmarks.layout
"""

from functools import partial
from statistics import mean
from time import process_time

from mvflow_gui.figure.layout import layered
from tests.benchmarks.scaling import cost
from tests.figure import layout_samples as samples

SIZES = (200, 2_000, 20_000)
SEEDS = range(20)


def scaling():
    for make in (samples.mesh, samples.path, samples.star, samples.tangle):
        before = None
        for size in SIZES:
            seconds, memory = now = cost(partial(layered, make(size)))
            line = (
                f"{make.__name__:7}{size:7,} nodes {1000 * seconds:7.1f} ms {memory / 1e6:6.2f} MB"
            )
            if before:
                line += f"   {seconds / before[0]:4.1f}× the time,"
                line += f" {memory / before[1]:4.1f}× the memory"
            print(line)
            before = now


def blemishes():
    for size in (8, 12, 16, 24):
        started = process_time()
        networks = [layered(samples.tangle(size, seed)) for seed in SEEDS]
        seconds = (process_time() - started) / len(networks)
        blocked = sum(samples.edges_through_nodes(network) > 0 for network in networks)
        print(
            f"{size} nodes: {seconds:.2f} s,"
            f" {mean(map(samples.crossings, networks)):.1f} crossings;"
            f" a straight edge meets a node in {blocked} of {len(networks)}"
        )


if __name__ == "__main__":
    scaling()
    blemishes()
