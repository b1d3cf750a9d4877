"""Each reading against networkx, and against what its theorem demands of it."""

import random
from dataclasses import replace
from decimal import Decimal
from itertools import combinations, pairwise, permutations, product

import networkx as nx
import pytest

from mvflow_gui.formats.native import dumps, loads
from mvflow_gui.formats.reductions import paths
from mvflow_gui.formats.reductions.matching import matching_network
from mvflow_gui.formats.reductions.supplies import supply_network
from mvflow_gui.lesson.gallery import example
from mvflow_gui.lesson.reductions.frames import ConstructionFrame, ReadingFrame
from mvflow_gui.lesson.solving import Plan, solution, step_records
from mvflow_gui.lesson.text import plain
from mvflow_gui.methods import METHODS
from mvflow_gui.model.edits.naming import rename_node
from mvflow_gui.model.network import Edge, NodeRef
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from tests.lesson.test_what_if import go_on
from tests.support import whole_run

SEEDS = range(25)
PROBLEMS = ["matchmaking", "disjoint-links", "disjoint-nodes", "node-capacities", "shortage"]


def read(network, method="labelling"):
    return solution(Graph(network), Plan(METHODS[method])).record()["reading"]


def readings(network):
    """By every method that takes the network, once it has been saved and opened again."""
    network = loads(dumps(network))
    return [read(network, name) for name, m in METHODS.items() if not m.objection(network)]


def lines(rows):
    return "\n".join(", ".join(map(str, row)) for row in rows)


def random_graph(seed, both_ways):
    dice = random.Random(seed)
    pairs = (combinations if both_ways else permutations)("sABCDEt", 2)
    links = {pair for pair in pairs if dice.random() < 0.35} | {("s", "A"), ("E", "t")}
    return (nx.Graph if both_ways else nx.DiGraph)(sorted(links))


def is_separated(graph, reading):
    rest = graph.copy()
    rest.remove_edges_from(reading["separating_links"])
    rest.remove_nodes_from(reading["separating_nodes"])
    return not ({"s", "t"} <= set(rest) and nx.has_path(rest, "s", "t"))


@pytest.mark.parametrize("seed", SEEDS)
def test_matching(seed):
    dice = random.Random(seed)
    left, right = "ABCDEF"[: dice.randint(1, 6)], "pqrstu"[: dice.randint(1, 6)]
    pairs = {(a, b) for a in left for b in right if dice.random() < 0.3} | {("A", "p")}
    table = [["", *right], *([a, *(int((a, b) in pairs) for b in right)] for a in left)]
    graph = nx.Graph(pairs)
    graph.add_nodes_from(left + right)
    size = len(nx.bipartite.maximum_matching(graph, list(left))) // 2
    for reading in readings(matching_network(lines(table)).network):
        made = set(map(tuple, reading["pairs"]))
        assert len(made) == size and nx.is_matching(graph, made)
        assert set(reading["unmatched_left"]) == set(left) - {a for a, _b in made}
        assert set(reading["unmatched_right"]) == set(right) - {b for _a, b in made}
        assert len(reading["cover"]) == size  # König
        assert all(set(pair) & set(reading["cover"]) for pair in pairs)
        partners = {b for a, b in pairs if a in reading["hall_set"]}
        assert partners == set(reading["hall_partners"])
        assert len(reading["hall_set"]) - len(partners) == len(left) - size  # Hall


@pytest.mark.parametrize("both_ways", [False, True])
@pytest.mark.parametrize("by_nodes", [False, True])
@pytest.mark.parametrize("seed", SEEDS[:12])
def test_disjoint_paths(seed, by_nodes, both_ways):
    graph = random_graph(seed, both_ways)
    build = paths.node_disjoint_network if by_nodes else paths.edge_disjoint_network
    local = nx.connectivity
    count = (local.local_node_connectivity if by_nodes else local.local_edge_connectivity)(
        graph, "s", "t"
    )
    for reading in readings(build(lines(graph.edges), ("s", "t"), both_ways).network):
        found = [path["nodes"] for path in reading["paths"]]
        assert len(found) == count
        assert all(nx.is_simple_path(graph, p) and p[0] + p[-1] == "st" for p in found)
        links = [(frozenset if both_ways else tuple)(link) for p in found for link in pairwise(p)]
        used = [node for p in found for node in p[1:-1]] if by_nodes else links
        assert len(used) == len(set(used))
        assert is_separated(graph, reading)
        assert len(reading["separating_nodes"] + reading["separating_links"]) == count  # Menger
        assert not by_nodes or reading["separating_links"] in ([], [["s", "t"]])


@pytest.mark.parametrize("seed", SEEDS)
def test_capacities_on_nodes(seed):
    """A feasible flow and a separating set of one size are both optimal."""
    graph, dice = random_graph(seed, False), random.Random(seed)
    links = {link: dice.randint(1, 9) for link in graph.edges}
    nodes = {node: dice.randint(0, 9) for node in dice.sample(sorted(graph), 3)}
    typed = lines((*link, most) for link, most in links.items()), lines(nodes.items())
    for reading in readings(paths.node_capacity_network(*typed, ("s", "t"), False).network):
        room = links | nodes
        for path in reading["paths"]:
            for part in [*pairwise(path["nodes"]), *nodes.keys() & path["nodes"]]:
                room[part] -= path["amount"]
        assert min(room.values()) >= 0 and is_separated(graph, reading)
        parts = [*reading["separating_nodes"], *map(tuple, reading["separating_links"])]
        assert sum(map((links | nodes).get, parts)) == sum(p["amount"] for p in reading["paths"])


@pytest.mark.parametrize("seed", SEEDS)
def test_supplies_and_demands(seed):
    graph, dice = random_graph(seed, False), random.Random(seed)
    links = {link: (dice.randint(1, 9), dice.randint(1, 5)) for link in graph.edges}
    has = {node: dice.randint(-4, 6) for node in graph} | {"s": 7, "t": -3}
    reference = nx.DiGraph((*link, {"capacity": c, "weight": b}) for link, (c, b) in links.items())
    for node, n in has.items():
        reference.add_edge(*(("x", node) if n > 0 else (node, "y")), capacity=abs(n))
    wanted = -sum(n for n in has.values() if n < 0)
    lack = wanted - nx.maximum_flow_value(reference, "x", "y")
    typed = lines(has.items()), lines(link + values for link, values in links.items())
    network = supply_network(*typed, False).network
    for reading in readings(network):
        sent = {(row["from"], row["to"]): row["amount"] for row in reading["plan"]}
        short = {row["place"]: row["amount"] for row in reading["short"]}
        assert all(n <= links[link][0] for link, n in sent.items())
        for node, n in has.items():
            out = sum(amount * ((a == node) - (b == node)) for (a, b), amount in sent.items())
            assert 0 <= out <= n if n > 0 else out == n + short.get(node, 0)
        assert (sum(short.values()), reading["met"]) == (lack, not lack)
        assert reading["cost"] == sum(n * links[link][1] for link, n in sent.items())
        if lack:  # Gale
            region = reading["shortage"]["places"]
            entering = sum(
                c for (a, b), (c, _b) in links.items() if b in region and a not in region
            )
            assert -sum(map(has.get, region)) - entering == lack
            assert reading["shortage"]["capacity"] == entering
    least = nx.cost_of_flow(reference, nx.max_flow_min_cost(reference, "x", "y"))
    assert read(network, network.method)["cost"] == least


def told(network, method=""):
    timeline = whole_run(network, Options(method=method))
    frames = [timeline.frame(at) for at in range(len(timeline))]
    return [" ".join(map(plain, f.narration())) for f in frames if isinstance(f, ReadingFrame)]


def test_only_a_cost_method_calls_a_plan_the_cheapest():
    table = ", B1, B2, supply\nA1, 9, 1, 5\nA2, 1, 9, 5\ndemand, 5, 5,"
    network = supply_network(table, "", False).network
    assert "costs 10, and none that delivers as much costs less" in told(network)[0]
    assert "costs 90; this run does not show" in told(network, "labelling")[0]


def test_varieties_do_not_stand_in_for_each_other():
    places = "place, coal, grain\nA, 5, 1\nB, -2, -4"
    network = supply_network(places, "A, B", False).network
    assert read(network)["short"] == [{"place": "B", "variety": "grain", "amount": 3}]
    assert "supply at A (1 of grain)" in told(network)[1]
    assert "demand at B (2 of coal)" in told(network)[1]


def test_the_examples_answer_their_questions():
    matching = read(example("matchmaking"))
    assert (len(matching["pairs"]), matching["hall_set"]) == (4, ["KC", "BR", "TS"])
    assert len(read(example("disjoint-links"))["paths"]) == 2
    assert read(example("disjoint-nodes"))["separating_nodes"] == ["C"]
    pumps = read(example("node-capacities"))
    assert (pumps["separating_nodes"], pumps["separating_links"]) == (["A"], [["s", "B"]])
    assert "11 − 6 − 2 = 3" in told(example("shortage"))[1]
    assert "short by 11 − 10 = 1" in told(example("two-supplies"))[1]


@pytest.mark.parametrize("name", PROBLEMS)
def test_the_network_appears_step_by_step_and_no_edge_before_its_ends(name):
    network = example(name)
    timeline = whole_run(network, Options())
    hidden = [timeline.frame(at).marks().hidden for at in range(timeline.begun_at)]
    assert hidden[0] >= {edge.ref for edge in network.edges} and not hidden[-1]
    assert all(later < earlier for earlier, later in pairwise(hidden))
    for refs in hidden:
        shown = (edge for edge in network.edges if edge.ref not in refs)
        assert all(refs.isdisjoint(map(NodeRef, (e.tail, e.head))) for e in shown)
    kinds = [record["kind"] for record in step_records(Graph(network), Plan(METHODS["labelling"]))]
    assert kinds.index("start") == timeline.begun_at


def test_an_edit_that_keeps_the_form_changes_the_reading():
    network = rename_node(example("matchmaking"), "TS", "Tom")
    assert "Tom" in read(network)["hall_set"]
    widened = replace(network, edges=(*network.edges, Edge("Tom", "LE", Decimal(1))))
    assert len(read(widened)["pairs"]) == 5


@pytest.mark.parametrize(
    ("name", "edge"),
    [
        ("matchmaking", Edge("KC", "BR", Decimal(1))),
        ("matchmaking", Edge("s", "t", Decimal(1))),
        ("matchmaking", Edge("s", "LE", Decimal(1))),
        ("disjoint-links", Edge("A", "t", Decimal(2))),
        ("disjoint-nodes", Edge("C′", "t", None)),
        ("node-capacities", Edge("s", "A″", Decimal(3))),
        ("shortage", Edge("x", "y", Decimal(3))),
        ("shortage", Edge("A1", "y", None)),
    ],
)
def test_an_edit_that_breaks_the_form_sets_the_reading_aside(name, edge):
    network = replace(example(name), edges=(*example(name).edges, edge))
    first = whole_run(network, Options()).frame(0)
    assert read(network) is None and not told(network)
    assert isinstance(first, ConstructionFrame) and not first.marks().hidden
    assert "no longer fits" in plain(first.narration().headline)


@pytest.mark.parametrize("seed", SEEDS[:10])
def test_a_plan_of_two_varieties_is_a_best_one(seed):
    """Against every way to divide each link's capacity between the two varieties."""
    dice = random.Random(seed)
    links = {link: dice.randint(1, 2) for link in dice.sample(list(permutations("ABCD", 2)), 4)}
    has = {place: [dice.randint(-2, 2) for _k in "pq"] for place in "ABCD"}
    has["A"][0], has["B"][1], has["D"] = 2, 2, [-2, -1]

    def most(k, capacities):
        graph = nx.DiGraph(
            (*link, {"capacity": c}) for link, c in zip(links, capacities, strict=True)
        )
        for place, own in has.items():
            graph.add_edge(*(("x", place) if own[k] > 0 else (place, "y")), capacity=abs(own[k]))
        return nx.maximum_flow_value(graph, "x", "y")

    best = max(
        most(0, share) + most(1, [c - s for c, s in zip(links.values(), share, strict=True)])
        for share in product(*(range(c + 1) for c in links.values()))
    )
    places = lines([("place", "p", "q"), *((place, *own) for place, own in has.items())])
    network = supply_network(places, lines((*link, c) for link, c in links.items()), False).network
    for reading in readings(network):
        assert reading["demand"] - sum(row["amount"] for row in reading["short"]) == best
    assert reading["met"] or f"at most {best} of" in told(network)[0]


def test_a_what_if_is_read_back_as_the_changed_problem():
    network = example("shortage")
    edges = (replace(e, capacity=Decimal(4)) if e.capacity == 2 else e for e in network.edges)
    frames = go_on(network, replace(network, edges=tuple(edges)))
    assert not any(isinstance(frame, ConstructionFrame) for frame in frames)
    assert "7 − 6 = 1" in plain(frames[-2].narration().detail)
