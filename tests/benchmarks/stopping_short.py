"""How often the chains alone miss the maximum, or a floor that can be met.

python -m tests.benchmarks.stopping_short
"""

from statistics import median

from mvflow_gui import solve
from tests.benchmarks.networks import random_network

NETWORKS = 1000
NODES = 20


def short_of_the_maximum(varieties, strategy):
    results = [solve(random_network(NODES, varieties, seed), strategy) for seed in range(NETWORKS)]
    assert all(result["status"] == "maximum" for result in results)
    short = [result for result in results if result["method_value"] < result["value"]]
    line = f"{varieties} varieties, {strategy:8}: short in {len(short):3} of {NETWORKS}"
    if short:
        gap = median(1 - result["method_value"] / result["value"] for result in short)
        joint = sum(any("with_next" in chain for chain in r["chains"]) for r in short)
        line += f", by a median of {gap:.0%}; {joint} exchanges move parts together"
    print(line)


def missed_floors():
    results = (solve(random_network(NODES, 3, seed, constraints=4)) for seed in range(NETWORKS))
    feasible = [result for result in results if result["status"] == "maximum"]
    missed = sum(result["method_value"] is None for result in feasible)
    print(f"3 varieties, 4 constraints: a floor is missed in {missed} of {len(feasible)} feasible")


if __name__ == "__main__":
    for count in (1, 2, 3):
        for name in ("breadth", "depth", "widest"):
            short_of_the_maximum(count, name)
    missed_floors()
