import csv
import io
import warnings
from dataclasses import replace
from decimal import Decimal
from itertools import pairwise

import networkx as nx
import pytest
from hypothesis import HealthCheck, example, given, settings
from hypothesis import strategies as st
from openpyxl import load_workbook

from mvflow_gui import i18n
from mvflow_gui.errors import InputError
from mvflow_gui.formats import dot_writer, graphml_writer, native, workbook_writer
from mvflow_gui.formats.nx_graphs import from_networkx, to_networkx
from mvflow_gui.formats.results import chains_csv, flows_csv
from mvflow_gui.model.network import (
    Constraint,
    Edge,
    Network,
    Node,
    NodeRef,
    Role,
    ScriptedChain,
    Stop,
    Variety,
)
from mvflow_gui.model.numbers import checked
from mvflow_gui.solver.chain import Chain, Purpose
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from tests.formats.helpers import capacities, read
from tests.support import ANSWERS, case

AWKWARD = ["<b>A&B</b>", "=1+1", "50%_a\\b", "成都"]
TRAPS = [
    *("from", "to", "capacity", "node", "variety", "Total", "min", "√", "format", "mvflow"),
    *("1", "1.0", "007", "ｖ１", " a", "a", "a  b", "#N/A", "_x0041_", "'q", '"', "(a, b)", "I: x"),
]
LETTERS = st.characters(exclude_categories=("Cc", "Cs", "Cn", "Zl", "Zp"))
NAMES = st.sampled_from(AWKWARD + TRAPS) | st.text(LETTERS, min_size=1, max_size=6).filter(
    str.strip
)
TEXTS = st.text(LETTERS | st.sampled_from("\n\r\t "), max_size=12)
NUMBERS = st.integers(0, 20).map(Decimal) | st.decimals(0, 10**15, places=9).map(checked)
COORDINATES = st.floats(-1e7, 1e7)


@st.composite
def networks(draw):
    """Half-drawn ones too."""

    def maybe(strategy):
        return draw(st.none() | strategy)

    def some(items, most):
        return draw(st.lists(st.sampled_from(items), max_size=most, unique=True)) if items else []

    kinds = draw(st.lists(NAMES, max_size=3, unique=True))
    names = draw(st.lists(NAMES, max_size=5, unique=True))
    nodes = [
        Node(
            name,
            draw(st.sampled_from(Role)),
            frozenset(some(kinds, 3)) if draw(st.booleans()) else None,
            maybe(st.tuples(COORDINATES, COORDINATES)),
        )
        for name in names
    ]
    edges = [
        Edge(
            *pair,
            maybe(NUMBERS),
            tuple((k, amount) for k in kinds if (amount := maybe(NUMBERS))),
            maybe(st.floats(0, 1)),
        )
        for pair in some([(u, v) for u in names for v in names if u != v], 6)
    ]
    refs = [edge.ref for edge in edges]
    for at, edge in enumerate(edges):
        if edge.ref.opposite not in refs and draw(st.booleans()):
            back_flow = tuple((k, amount) for k in kinds if (amount := maybe(NUMBERS)))
            edges[at] = replace(edge, two_way=True, back_flow=back_flow)
            refs.append(edge.ref.opposite)
    places = [*map(NodeRef, names), *refs] if kinds else []
    constraints = [
        Constraint(on, draw(st.sampled_from(kinds)), maybe(NUMBERS), maybe(NUMBERS))
        for on in some(places, 3)
    ]
    stops = st.lists(st.builds(Stop, NAMES, st.booleans()), max_size=3).map(tuple)
    return Network(
        tuple(Variety(kind, maybe(st.just("#12ab9F"))) for kind in kinds),
        tuple(nodes),
        tuple(edges),
        tuple(constraints),
        tuple(draw(st.lists(st.builds(ScriptedChain, NAMES, stops), max_size=2))),
        draw(TEXTS),
        draw(TEXTS),
    )


def through_networkx(network):
    with warnings.catch_warnings(action="error"):
        return from_networkx(to_networkx(network))


def through_chinese_workbook(network):
    i18n.set_language("zh")
    try:
        data = workbook_writer.dumps(network)
    finally:
        i18n.set_language("en")
    return read(data).network


TRIPS = {
    "mvflow": lambda network: read(native.dumps(network).encode()).network,
    "graphml": lambda network: read(graphml_writer.dumps(network)).network,
    "dot": lambda network: read(dot_writer.dumps(network)).network,
    "xlsx": lambda network: read(workbook_writer.dumps(network)).network,
    "xlsx in Chinese": through_chinese_workbook,
    "networkx": through_networkx,
}
NAMED = Network(
    (Variety("=1+1"), Variety("成都")),
    (Node(AWKWARD[0], Role.SOURCE), *map(Node, AWKWARD[1:3]), Node(AWKWARD[3], Role.SINK)),
    tuple(Edge(u, v, Decimal("0.3")) for u, v in pairwise(AWKWARD)),
    title="=SUM(A1)",
    notes="long\n" * 9000,
)


@pytest.mark.parametrize("trip", TRIPS)
@settings(max_examples=50, derandomize=True, deadline=None, suppress_health_check=list(HealthCheck))
@given(network=networks())
@example(network=NAMED)
def test_any_network_comes_back_whole(trip, network):
    assert TRIPS[trip](network) == network


@pytest.mark.parametrize("trip", TRIPS)
def test_every_case_comes_back_whole(trip):
    for name in ANSWERS:
        assert TRIPS[trip](case(name)) == case(name)


def test_a_workbook_holds_no_formula():
    book = load_workbook(io.BytesIO(workbook_writer.dumps(NAMED)))
    cells = [cell for sheet in book for row in sheet for cell in row]
    assert {cell.data_type for cell in cells} == {"s", "n"}
    assert set(AWKWARD) <= {cell.value for cell in cells}


def test_networkx_reads_and_solves_what_is_written():
    plain = replace(NAMED, edges=(*NAMED.edges[:2], replace(NAMED.edges[2], capacity=None)))
    ends = AWKWARD[0], AWKWARD[3]
    assert nx.maximum_flow_value(to_networkx(plain), *ends) == Decimal("0.3")
    graph = nx.read_graphml(io.BytesIO(graphml_writer.dumps(plain)))
    assert nx.maximum_flow_value(graph, *ends) == 0.3


def test_a_plain_networkx_graph():
    graph = nx.grid_2d_graph(1, 3)
    graph.edges[(0, 0), (0, 1)]["room"] = 1.234
    with pytest.warns(UserWarning, match="opposite|given ∞") as caught:
        network = from_networkx(graph, (0, 0), (0, 2), "room")
    assert len(caught) == 2
    assert [edge.capacity for edge in network.arcs] == [Decimal("1.234"), None] * 2
    assert (network.source.name, network.sink.name) == ("(0, 0)", "(0, 2)")
    with pytest.raises(InputError, match="no edge has the attribute “capacity”"):
        from_networkx(graph)
    with pytest.raises(InputError, match="Give the argument source"):
        from_networkx(graph, capacity="room")


def rows_of(data):
    assert data.startswith(b"\xef\xbb\xbf")
    return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))


def test_flows_and_chains_as_csv():
    graph = Graph(NAMED)
    flow = Flow.initial(graph)
    chain = Chain(0, (0, 2, 4, 2 * graph.return_arc), 2, Purpose.AUGMENT)
    flow.adjust(chain)
    assert rows_of(flows_csv(flow))[:2] == [
        ["from", "to", "capacity", "flow", "flow: =1+1", "flow: 成都"],
        ["<b>A&B</b>", "\t=1+1", "0.3", "0.2", "0.2", "0"],
    ]
    assert list(capacities(read(flows_csv(flow)))) == list(NAMED.edge_index)
    back = Chain(1, (5, 3), 1, Purpose.EXCHANGE, with_next=True)
    assert rows_of(chains_csv(graph, [chain, back]))[1:] == [
        ["1", "\t=1+1", "0.2", "augment", " → ".join(AWKWARD), ""],
        ["2", "成都", "0.1", "exchange", "成都 ← 50%_a\\b ← =1+1", "√"],
    ]
