"""Each strategy picks the chain that its name promises, by a reference that tries every path."""

import json

import networkx
import pytest

import mvflow_gui
from tests.released.recording import random_network


def residual_graph(document, flows, variety):
    """With the most that one edge lets the variety move from each node to each other."""
    graph = networkx.DiGraph()
    graph.add_nodes_from(
        n["name"] for n in document["nodes"] if variety in n.get("admits", [variety])
    )
    for edge in document["edges"]:
        tail, head = edge["from"], edge["to"]
        flow = flows[tail, head]
        ways = (tail, head, edge["capacity"] - sum(flow.values())), (head, tail, flow[variety])
        for start, end, room in ways:
            if start in graph and end in graph and room > 0:
                known = graph.get_edge_data(start, end, {"room": 0})["room"]
                graph.add_edge(start, end, room=max(room, known))
    return graph


def choices(seed, strategy, folder):
    """Each chain of a run, with the length and the width of every path that was open to it."""
    document = random_network(seed) | {"constraints": []}
    for at, edge in enumerate(document["edges"]):
        edge["capacity"] = int(2 * (edge["capacity"] or 10)) + at % 3
    (path := folder / "network.mvflow").write_text(json.dumps(document))
    names = [variety["name"] for variety in document["varieties"]]
    flows = {(edge["from"], edge["to"]): dict.fromkeys(names, 0) for edge in document["edges"]}
    for chain in mvflow_gui.solve(mvflow_gui.load(path), strategy, chains_only=True)["chains"]:
        graph = residual_graph(document, flows, chain["variety"])
        paths = list(networkx.all_simple_edge_paths(graph, "x", "y"))
        widths = [min(graph.edges[arc]["room"] for arc in path) for path in paths]
        yield chain, list(map(len, paths)), widths
        for tail, head, sign in chain["edges"]:
            flows[tail, head][chain["variety"]] += sign * chain["amount"]


def is_widest(chain, _lengths, widths):
    return chain["amount"] == max(widths)


def is_shortest(chain, lengths, _widths):
    return len(chain["edges"]) == min(lengths)


@pytest.mark.parametrize(("strategy", "holds"), [("widest", is_widest), ("breadth", is_shortest)])
def test_every_chain_is_the_best_of_its_kind(strategy, holds, tmp_path):
    for seed in range(120):
        assert all(holds(*choice) for choice in choices(seed, strategy, tmp_path)), seed
    # These networks do tell the strategies apart.
    others = [holds(*choice) for seed in range(30) for choice in choices(seed, "depth", tmp_path)]
    assert others.count(False) > 5
