"""What proofs random networks get, and how long they and the sensitivity table take.

python -m tests.benchmarks.proofs
"""

from collections import Counter
from dataclasses import replace
from decimal import Decimal
from random import Random
from statistics import median
from time import process_time

from mvflow_gui.model.network import Constraint, Edge, NodeRef, Role
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.sensitivity import sensitivity
from tests.benchmarks.networks import random_network
from tests.solver.test_verdict import judged


def dense(seed):
    """30 nodes and 5 varieties, with about 50 more edges and, for odd seeds, five floors."""
    network, dice = random_network(30, 5, seed), Random(seed)
    inner = [node.name for node in network.nodes if node.role is Role.TRANSIT]
    pairs = dict.fromkeys(tuple(dice.sample(inner, 2)) for _edge in range(60))
    added = (Edge(*p, Decimal(dice.randint(1, 4))) for p in pairs if p not in network.edge_index)
    floors = (Constraint(NodeRef(f"x{k}"), f"K{k}", Decimal(4)) for k in range(1, 6) if seed % 2)
    return replace(network, edges=(*network.edges, *added), constraints=tuple(floors))


def timed(work, network):
    begun = process_time()
    return work(network), process_time() - begun


def spread(seconds):
    return f"median {median(seconds):.3f} s, longest {max(seconds):.2f} s"


def kind(verdict):
    if verdict.proof is None:
        return "no proof"
    return "cut" if verdict.cut else "plain" if verdict.proof.is_plain else "tolls"


def proofs(title, networks):
    verdicts, seconds = zip(*(timed(judged, network) for network in networks), strict=True)
    sizes = [len(verdict.proof.terms) for verdict in verdicts if verdict.proof]
    print(f"{title}: chains, verdict and proof: {spread(seconds)}")
    print(f"  terms: median {median(sizes):g}, most {max(sizes)}")
    for (status, name), count in sorted(Counter((v.status, kind(v)) for v in verdicts).items()):
        print(f"  {status}, {name}: {count}")


def tables(title, networks):
    found, seconds = zip(*(timed(sensitivity, Graph(each)) for each in networks), strict=True)
    figures = sum(2 * len(table.edges) + len(table.bounds) for table in found)
    solves = sum(table.solves for table in found)
    print(f"{title}: sensitivity: {spread(seconds)}; {solves} solves for {figures} figures")


if __name__ == "__main__":
    classroom = [random_network(16, 3 + s % 2, s, 4 * (s % 4 > 1)) for s in range(600)]
    large = [dense(seed) for seed in range(60)]
    proofs("600 networks of 16 nodes, 3 or 4 varieties", classroom)
    proofs("60 networks of 30 nodes, 5 varieties", large)
    tables("100 networks of 16 nodes", classroom[:100])
    tables("20 networks of 30 nodes", large[:20])
