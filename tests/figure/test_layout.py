import os
import random
import subprocess
import sys
from dataclasses import replace
from itertools import combinations
from math import dist

import pytest

from mvflow_gui.errors import Cancelled
from mvflow_gui.figure.layout import laid_out, layered
from mvflow_gui.figure.layout_columns import Skeleton, by_distance
from mvflow_gui.figure.layout_polish import Board
from mvflow_gui.figure.layout_rows import rows_for
from mvflow_gui.formats.native import dumps, loads
from mvflow_gui.model.network import Edge, Network, Node, Role
from tests.figure import layout_samples as samples
from tests.support import CASES, case

TEXTBOOK = [
    "sa sb ab at bt",
    "sa sb ba ac cb bd dc ct dt",
    "sa sb sc ab bc ad ae be cf fb de ef dt et ft",
]


def least_gap(network):
    return min((dist(a.at, b.at) for a, b in combinations(network.nodes, 2)), default=999)


def test_the_papers_example_comes_out_as_it_is_printed():
    network = layered(case("ding-2014"))
    in_reading_order = sorted(network.nodes, key=lambda node: node.at)
    assert " ".join(node.name for node in in_reading_order) == "x x1 x2 x3 v1 v2 y1 y2 y3 y"
    assert len({node.at[0] for node in network.nodes}) == 5
    assert (samples.crossings(network), samples.edges_through_nodes(network)) == (0, 0)


@pytest.mark.parametrize("edges", TEXTBOOK)
def test_textbook_networks_have_no_crossing(edges):
    network = layered(samples.of_edges(edges.split()))
    assert (samples.crossings(network), samples.edges_through_nodes(network)) == (0, 0)


@pytest.mark.parametrize("seed", range(10))
def test_at_classroom_size_no_edge_runs_through_a_node(seed):
    network = layered(samples.tangle(7 + seed, seed))
    assert samples.edges_through_nodes(network) == 0
    assert samples.crossings(network) <= len(network.edges) // 5
    assert least_gap(network) >= 180
    lefts = sorted(node.at[0] for node in network.nodes)
    assert network.source.at[0] < lefts[1] and network.sink.at[0] > lefts[-2]


def test_a_mesh_is_untangled_whatever_its_order():
    assert samples.crossings(layered(samples.mesh(100))) == 0


def test_the_cost_of_a_move_is_the_change_in_the_whole():
    skeleton = Skeleton(samples.tangle(14))
    columns, dice = by_distance(skeleton), random.Random(1)
    board = Board(skeleton, columns, rows_for(skeleton, columns, lambda: None))
    for _move in range(300):
        nodes = dice.sample(range(14), dice.randint(1, 3))
        whole, part = board.cost(), board.cost(nodes)
        for node in nodes:
            free = {(x, y) for x in range(6) for y in range(-5, 6)} - set(board.places)
            board.places[node] = dice.choice(sorted(free))
        assert board.cost() - whole == board.cost(nodes) - part


@pytest.mark.parametrize("seed", range(25))
def test_any_half_drawn_network_is_laid_out(seed):
    dice = random.Random(seed)
    roles = [*Role, *[Role.TRANSIT] * 5]
    nodes = [Node(f"n{n}", dice.choice(roles)) for n in range(dice.choice([0, 1, 2, 4, 6, 90]))]
    pairs = [(a.name, b.name) for a in nodes for b in nodes if a is not b]
    pairs = dice.sample(pairs, min(len(pairs), dice.randint(0, 2 * len(nodes))))
    network = Network((), tuple(nodes), tuple(Edge(*pair, None) for pair in pairs))
    placed = laid_out(network)
    assert least_gap(placed) >= 180
    assert samples.unplaced(placed) == network
    assert loads(dumps(placed)) == placed

    kept = [node if dice.random() < 0.5 else replace(node, at=None) for node in placed.nodes]
    completed = laid_out(replace(placed, nodes=tuple(kept)))
    assert all(old.at in (None, new.at) for old, new in zip(kept, completed.nodes, strict=True))
    assert least_gap(completed) >= 110


def test_a_source_and_sink_that_were_added_stand_outside():
    paper = case("ding-2014")
    x, *inner, y = paper.nodes
    network = laid_out(replace(paper, nodes=(replace(x, at=None), *inner, replace(y, at=None))))
    assert network.nodes[1:-1] == tuple(inner)
    assert network.source.at[0] < 220 and network.sink.at[0] > 740
    assert network.source.at[1] == network.sink.at[1] == 260


def test_four_thousand_levels():
    lefts = [node.at[0] for node in layered(samples.path(4000)).nodes]
    assert lefts == sorted(set(lefts))


def test_it_can_be_cancelled():
    def cancel(done, total):
        raise Cancelled

    for size in (10, 500):
        with pytest.raises(Cancelled):
            layered(samples.tangle(size), cancel)


def test_it_is_the_same_in_another_process():
    script = (
        "from mvflow_gui.figure.layout import layered; from tests.figure.layout_samples import *;"
        "print([[node.at for node in layered(tangle(size)).nodes] for size in (9, 80)])"
    )
    other = os.environ | {"PYTHONHASHSEED": "77"}
    printed = subprocess.check_output(
        [sys.executable, "-c", script], env=other, text=True, cwd=CASES.parent.parent
    )
    here = [[node.at for node in layered(samples.tangle(size)).nodes] for size in (9, 80)]
    assert printed.strip() == str(here)
