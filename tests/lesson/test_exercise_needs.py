"""The needs that hold for every student, checked with networkx and a model of the test's own."""

import highspy
import networkx
import pytest

from mvflow_gui.errors import InputError
from mvflow_gui.exercises import Need, Request, Size, generate
from mvflow_gui.exercises.sharing import must_share
from mvflow_gui.solver.augmenting import augment
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph


def graph_of(network, variety):
    admitted = {node.name for node in network.nodes if node.admits_variety(variety)}
    graph = networkx.DiGraph()
    graph.add_nodes_from("xy")
    for edge in network.edges:
        if {edge.tail, edge.head} <= admitted:
            room = int(edge.capacity - sum(amount for _name, amount in edge.flow))
            graph.add_edge(edge.tail, edge.head, capacity=int(edge.capacity), room=room)
    return graph


def maximum(network, one_variety_an_edge=False):
    """In whole units, and without the constraints."""
    model = highspy.Highs()
    model.silent()
    graphs = {name: graph_of(network, name) for name in network.variety_index}
    flows = {(k, *edge): model.addIntegral() for k in graphs for edge in graphs[k].edges}
    for edge in network.edges:
        on_edge = [flow for (_k, *ends), flow in flows.items() if ends == [edge.tail, edge.head]]
        if on_edge:
            model.addConstr(sum(on_edge) <= int(edge.capacity))
        if on_edge and one_variety_an_edge:
            used = [model.addBinary() for _flow in on_edge]
            model.addConstr(sum(used) <= 1)
            for flow, switch in zip(on_edge, used, strict=True):
                model.addConstr(flow <= int(edge.capacity) * switch)
    for k, graph in graphs.items():
        for node in (node for node in graph if node not in "xy"):
            arriving = sum(flows[k, *edge] for edge in graph.in_edges(node))
            model.addConstr(arriving - sum(flows[k, *edge] for edge in graph.out_edges(node)) == 0)
    model.maximize(sum(flow for (_k, tail, _head), flow in flows.items() if tail == "x"))
    return round(model.getObjectiveValue())


def check_blocked(network):
    total = 0
    for name in network.variety_index:
        graph, balance = graph_of(network, name), dict.fromkeys(network.node_index, 0)
        for edge in network.edges:
            if amount := dict(edge.flow).get(name):
                assert graph.edges[edge.tail, edge.head]["room"] >= 0  # and it is admitted
                balance[edge.tail] -= amount
                balance[edge.head] += amount
        total += balance["y"]
        assert {node for node, excess in balance.items() if excess} <= {"x", "y"}
        graph.remove_edges_from([(u, v) for u, v, room in graph.edges(data="room") if not room])
        assert not networkx.has_path(graph, "x", "y")
    assert total < maximum(network)


def check_sharing(network):
    most = maximum(network)
    assert maximum(network, one_variety_an_edge=True) < most
    for name in network.variety_index:
        assert networkx.maximum_flow_value(graph_of(network, name), "x", "y") < most


CHECKS = {Need.BLOCKED: check_blocked, Need.SHARING: check_sharing}


@pytest.mark.parametrize(
    ("varieties", "size", "needs"),
    [
        *((1, size, {Need.BLOCKED}) for size in Size),
        *((2, size, {need}) for size in Size for need in CHECKS),
        (3, Size.MEDIUM, {Need.BLOCKED}),
        (4, Size.SMALL, {Need.SHARING}),
        (2, Size.MEDIUM, set(CHECKS)),
    ],
    ids=lambda value: "+".join(sorted(value)) if isinstance(value, set) else str(value),
)
def test_nobody_can_avoid_the_need(varieties, size, needs):
    network = generate(Request(5, varieties, size, needs))
    for need in needs:
        CHECKS[need](network)


def test_sharing_is_never_claimed_where_it_can_be_avoided():
    claims = []
    for seed in range(12):
        network = generate(Request(seed, 2, Size.SMALL))
        augment(flow := Flow.initial(Graph(network)), lambda: None)
        claims.append(must_share(flow))
        assert not claims[-1] or maximum(network, one_variety_an_edge=True) < flow.value
    assert set(claims) == {True, False}


def test_a_blocked_start_meets_its_floor():
    network = generate(Request(1, 1, Size.MEDIUM, {Need.BLOCKED, Need.FLOOR}))
    check_blocked(network)
    (floor,) = network.constraints
    assert 0 < floor.floor < dict(network.edge(floor.on).flow)[floor.variety]


def test_one_variety_cannot_share():
    with pytest.raises(InputError, match="at least two varieties"):
        generate(Request(1, 1, Size.SMALL, {Need.SHARING}))
