"""GraphML and GML."""

import gzip
import io
import math

import networkx as nx
import pytest

from mvflow_gui.errors import InputError
from mvflow_gui.formats.options import Question
from tests.formats.helpers import DIAMOND, capacities, ends, read, told
from tests.formats.samples import GRAPHS, graphml

NODES = '<node id="s"/><node id="t"/>'


def one_edge(inside="", attributes="", **rest):
    return graphml(f'{NODES}\n<edge source="s" target="t" {attributes}>{inside}</edge>', **rest)


@pytest.mark.parametrize("dialect", GRAPHS)
def test_every_dialect_gives_the_same_network(dialect):
    found = read(GRAPHS[dialect].encode())
    assert capacities(found) == DIAMOND
    s, a, b, t = (node.at for node in found.network.nodes)
    if "igraph" in dialect:
        assert s is None
    else:
        assert s[0] < a[0] == b[0] < t[0] and a[1] < s[1] < b[1]
        assert math.dist(s, a) == pytest.approx(240, abs=2)


@pytest.mark.parametrize("write", [nx.write_graphml, nx.write_gml, nx.write_edgelist])
@pytest.mark.parametrize("attribute", ["capacity", "weight", "value"])
def test_what_networkx_writes(write, attribute):
    graph = nx.DiGraph()
    graph.add_weighted_edges_from([("s", '成"&都', 2.5), ('成"&都', "t", math.inf)], attribute)
    write(graph, data := io.BytesIO())
    assert capacities(read(data.getvalue())) == {("s", '成"&都'): "2.5", ('成"&都', "t"): "∞"}


@pytest.mark.parametrize("write", [nx.write_graphml, nx.write_gml])
def test_undirected_multigraphs(write):
    graph = nx.MultiGraph(source="p", sink="q")
    graph.add_weighted_edges_from([("p", "q", 2), ("q", "p", 3), ("q", "q", 1)], "capacity")
    write(graph, data := io.BytesIO())
    found = read(data.getvalue())
    assert capacities(found) == {("p", "q"): "5", ("q", "p"): "5"}
    assert ends(found) == ("p", "q")
    assert told(found, "summed") and told(found, "two-way") and told(found, "dropped")


def test_compressed_and_legacy_encoded():
    assert capacities(read(gzip.compress(GRAPHS["yEd"].encode()))) == DIAMOND
    text = GRAPHS["igraph"].replace("UTF-8", "GB2312").replace(">a<", ">成都<")
    assert ("s", "成都") in capacities(read(text.encode("gbk")))


def test_a_keys_default_counts_only_where_it_is_meant_for_edges():
    key = '<key id="d" for="{}" attr.name="weight"><default>7</default></key>'
    found = read(one_edge(keys=key.format("edge")))
    assert capacities(found) == {("s", "t"): "7"} and told(found, "default capacity, 7")
    with pytest.raises(Question, match="--missing-capacity"):
        read(one_edge(keys=key.format("node")))


@pytest.mark.parametrize(
    ("edge", "choice", "capacity"),
    [
        ('<data key="length">4</data>', "length", "4"),
        ('<data key="weight">1.0</data><y:EdgeLabel>4</y:EdgeLabel>', "label", "4"),
        ("<y:EdgeLabel>3/5</y:EdgeLabel>", "label:2", "5"),
        ("<y:EdgeLabel>(5,3)</y:EdgeLabel>", "label:1", "5"),
        ("<y:EdgeLabel>3</y:EdgeLabel><y:EdgeLabel>5</y:EdgeLabel>", "label 2", "5"),
    ],
)
def test_a_capacity_is_never_guessed(edge, choice, capacity):
    with pytest.raises(Question, match="--capacity") as raised:
        read(one_edge(edge))
    assert choice in raised.value.choices
    assert capacities(read(one_edge(edge), capacity=choice)) == {("s", "t"): capacity}


def test_graphonlines_unused_weight_is_no_capacity():
    with pytest.raises(Question, match="--missing-capacity"):
        read(one_edge(attributes='weight="1" useWeight="false"'))


@pytest.mark.parametrize(
    ("source", "target", "expected", "words"),
    [
        ("standard", "none", [("t", "s")], "turned"),
        ("delta", "standard", [("s", "t"), ("t", "s")], "both ways"),
        ("none", "none", [("s", "t")], "without arrows"),
    ],
)
def test_yed_arrows(source, target, expected, words):
    text = one_edge(f'<y:Arrows source="{source}" target="{target}"/>', 'weight="2"')
    found = read(text, sources=("s",), sinks=("t",))
    assert list(capacities(found)) == expected and told(found, words)


def test_a_terminal_is_a_shown_name_else_an_id():
    text = graphml(
        '<node id="1" mainText="2"/><node id="2" mainText="A"/><node id="3" mainText="A"/>'
        '<edge source="1" target="2" weight="1"/><edge source="2" target="3" weight="1"/>'
    )
    assert ends(read(text, sources=("2",), sinks=("3",))) == ("2", "A (3)")
    with pytest.raises(Question, match="Several nodes are called “A”"):
        read(text, sinks=("A",))


def test_positions_that_say_nothing_are_ignored():
    text = one_edge(attributes='weight="2"').replace('"/>', '" positionX="0" positionY="0"/>')
    found = read(text)
    assert [node.at for node in found.network.nodes] == [None, None] and told(found, "ignored")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (graphml(NODES + '<edge source="s" target="z"/>'), "line 4: there is no node “z”"),
        (graphml(NODES + NODES), "line 4: the name “s” is used twice"),
        (graphml(NODES + '<edge source="s"/>'), "line 4: this <edge> has no “target”"),
        (graphml("<hyperedge/>"), "hyperedges"),
        (graphml("<node id=s/>"), "line 4, column 10: this is not well-formed"),
        (one_edge(attributes='capacity="wide"'), "line 5: “wide” is not a number"),
        (GRAPHS["yEd"][:-40], "cut off"),
        ('<?xml version="1.0"?><svg/>', "not a kind of file"),
        (GRAPHS["igraph GML"][:-5], "cut off"),
        ("graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]", "line 3: there is no node “2”"),
        ("graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", "line 3: the name “1” is used twice"),
        ("graph [\nnode [ id ] ]", "line 2: this is not valid GML"),
    ],
)
def test_mistakes_name_their_place_and_cause(text, words):
    with pytest.raises(InputError, match=words):
        read(text)
