"""Costs in every format that can hold them."""

import random
import warnings
from dataclasses import replace
from decimal import Decimal

import networkx
import pytest

from mvflow_gui import InputError, from_networkx, load, solve, to_networkx
from mvflow_gui.formats import dot_writer, graphml_writer, results, workbook_writer
from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.formats.reading import read_file, read_text
from mvflow_gui.model.edits.costs import set_cost
from mvflow_gui.model.network import EdgeRef
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from tests.support import case

EDGES = [(1, 2, 9, 4), (1, 3, 8, -1), (2, 3, 5, 0), (2, 4, 7, 2.5), (3, 4, 6, 3)]
WHOLE = [(u, v, c, int(abs(b)) + 1) for u, v, c, b in EDGES]


def each(form, edges=EDGES):
    return "\n".join(form.format(u=u, v=v, c=c, b=b) for u, v, c, b in edges)


def matrix(value):
    cells = {edge[:2]: edge[value] for edge in EDGES}
    return "\n".join(" ".join(str(cells.get((u, v), 0)) for v in range(1, 5)) for u in range(1, 5))


def graph(name="cost"):
    return networkx.DiGraph([(u, v, {"capacity": c, name: b}) for u, v, c, b in EDGES])


def numbers(network):
    edges = (e for e in network.edges if e.tail != "x" and e.head != "y")
    return sorted((int(e.tail), int(e.head), e.capacity, e.cost) for e in edges)


def read(text, **options):
    return read_text(text, ReadOptions(**options))


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("from,to,capacity,cost\n" + each("{u},{v},{c},{b}"), {}),
        ("起点,终点,单位费用,容量\n" + each("{u},{v},{b},{c}"), {}),
        ("i,j,c,b\n" + each("{u},{v},{c},{b}"), {}),
        ("from,to,capacity,toll\n" + each("{u},{v},{c},{b}"), {"cost": "toll"}),
        (each("{u} {v} {b} {c}"), {"cost": "3"}),
        (each("{u} {v} {c} {b}"), {"capacity": "3", "cost": "auto"}),
        ("4 5 1 4\n" + each("{u} {v} {c} {b}"), {}),
        (f"4\n{matrix(2)}\n{matrix(3)}", {"capacity": "1"}),
        (f"Cost\n{matrix(3)}\n\nCapacity\n{matrix(2)}", {}),
        (each("{u} -> {v} (capacity: {c}, cost: {b})"), {}),
        ("digraph {" + each("{u} -> {v} [capacity={c}, cost={b}]") + "}", {}),
        ("\n".join(networkx.generate_graphml(graph())), {}),
        ("\n".join(networkx.generate_gml(graph())), {}),
        ("\n".join(networkx.generate_gml(graph("weight"))), {"cost": "auto"}),
        ("p min 4 5\nn 1 7\nn 4 -7\n" + each("a {u} {v} 0 {c} {b}"), {}),
    ],
)
def test_costs_are_read_exactly(text, options):
    assert numbers(read(text, **options).network) == EDGES


def test_costs_are_read_from_cells_of_two_numbers():
    cells = each("{u}\t{v}\t({b}, {c})", WHOLE)
    assert numbers(read("from\tto\t(b, c)\n" + cells).network) == WHOLE
    assert numbers(read(cells, cost="3:1").network) == WHOLE


@pytest.mark.parametrize("name", ["cost", "weight"])
def test_networkx_gives_its_costs_without_a_warning(name):
    with warnings.catch_warnings(action="error"):
        assert numbers(from_networkx(graph(name), 1, 4)) == EDGES
    with pytest.raises(InputError, match="toll"):
        from_networkx(graph(name), 1, 4, cost="toll")


def test_load_takes_the_column_and_none_leaves_costs_out(tmp_path):
    (file := tmp_path / "a.csv").write_text("from,to,capacity,cost\n" + each("{u},{v},{c},{b}"))
    with pytest.warns(UserWarning, match="not used: cost"):
        assert not load(file, source="1", sink="4", cost="none").has_costs


def test_the_table_of_flows_has_the_cost_of_each():
    network = read("from,to,capacity,cost,initial flow\ns,t,4,-1.5,0.5").network
    rows = results.flows_csv(Flow.initial(Graph(network))).decode("utf-8-sig").splitlines()
    assert rows == ["from,to,capacity,flow,cost of the flow", "s,t,4,0.5,-0.75"]


def test_dimacs_has_its_amount_and_floors():
    text = "p min 3 2\nn 1 5\nn 2 -1\nn 3 -4\na 1 2 2 9 3\na 2 3 0 9 -1"
    network = read(text).network
    assert (network.amount, [c.floor for c in network.constraints]) == (5, [2])
    unbalanced = read(text.replace("n 1 5", "n 1 8"))
    assert unbalanced.network.amount == 5 and "Supplies total 8" in " ".join(unbalanced.notices)


@pytest.mark.parametrize("supply", ["1e999999999", "-1e999999999", "2e15"])
def test_a_dimacs_supply_beyond_the_limit_is_refused_at_its_line(supply):
    with pytest.raises(InputError, match=r"line 3.*the limit of"):
        read(f"p min 2 1\nn 1 5\nn 2 {supply}\na 1 2 0 9 3")


def test_a_dimacs_supply_is_rounded_before_it_is_added_up():
    found = read("p min 3 2\nn 1 5\nn 2 1e-999990\nn 3 -4\na 1 3 0 9 3\na 2 3 0 9 3")
    assert found.network.amount == 4 and not found.network.has(EdgeRef("x", "2"))
    assert "1E-999990 to 0" in " ".join(found.notices)


@pytest.mark.parametrize(
    ("rows", "options", "reason"),
    [
        ("s,t,4,dear", {}, "“dear” is not a number"),
        ("s,t,4,inf", {}, "cannot be unlimited"),
        ("s,t,4,2", {"two_way": True}, "two opposite edges"),
    ],
)
def test_costs_that_cannot_be_held_stop_only_those_who_asked(rows, options, reason):
    text = f"from,to,capacity,cost\ns,a,1,0\na,t,1,0\n{rows}"
    found = read(text, **options)
    assert not found.network.has_costs and reason in " ".join(found.notices)
    assert solve(found.network)["value"] == 5
    with pytest.raises(InputError, match=reason):
        read(text, cost="cost", **options)


def test_parallel_edges_of_different_costs_are_merged_until_costs_are_asked_for():
    text = "from,to,capacity,cost\ns,t,4,1\ns,t,3,5\ns,t,2,1"
    merged = read(text)
    assert [(e.capacity, e.cost) for e in merged.network.edges] == [(9, None)]
    assert "--cost auto" in " ".join(merged.notices)
    apart = [(e.tail, e.head, e.capacity, e.cost) for e in read(text, cost="auto").network.edges]
    assert apart == [("s", "t", 6, 1), ("s", "s-t", 3, 5), ("s-t", "t", 3, None)]


@pytest.mark.parametrize("counts", [(0, 1), (0, 1, 3)])
@pytest.mark.parametrize("writer", [dot_writer, graphml_writer, workbook_writer, None])
def test_every_writer_keeps_costs_the_amount_and_the_method(tmp_path, writer, counts):
    dice, network = random.Random(3), replace(case("ding-2014"), amount=Decimal(7), method="dinic")
    for edge in network.edges:
        costs = [Decimal(dice.randint(-4, 9)) / 4 for _ in range(dice.choice(counts))]
        network = set_cost(network, [edge.ref], costs)
    if writer:
        (file := tmp_path / "network").write_bytes(writer.dumps(network))
    assert (read_file(file).network if writer else from_networkx(to_networkx(network))) == network
