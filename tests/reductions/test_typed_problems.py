"""The ways in which a problem may be typed, and what is said of a bad table."""

import re

import pytest

from mvflow_gui import InputError, i18n
from mvflow_gui.figure.layout_reductions import laid_out_as_problem
from mvflow_gui.formats.native import dumps, loads
from mvflow_gui.formats.reductions import paths
from mvflow_gui.formats.reductions.matching import matching_network
from mvflow_gui.formats.reductions.supplies import supply_network
from mvflow_gui.lesson.reductions.frames import reduction_of
from mvflow_gui.solver.graph import Graph
from mvflow_gui.ui.files.problem_kinds import KINDS, Typed

NO_ENDS = ("", "")


def edges_of(built):
    return {(e.tail, e.head): (e.capacity, e.cost) for e in built.network.edges}


@pytest.mark.parametrize(
    "text",
    [
        "Ann: p, q\nBob: q",
        "Ann：p、q\nBob：q",
        "Ann: p q\nBob: q",
        "Ann p\nAnn q\nBob q",
        "Person,Job\nAnn,p\nAnn,q\nBob,q",
        "\tp\tq\nAnn\t√\t√\nBob\t\t√",
        "p q\nAnn 1 1\nBob 0 1",
        "| who | p | q |\n|---|---|---|\n| Ann | yes | yes |\n| Bob | no | yes |",
    ],
)
def test_each_way_to_write_a_matching(text):
    inner = {edge for edge in edges_of(matching_network(text)) if not {"x", "y"} & {*edge}}
    assert inner == {("Ann", "p"), ("Ann", "q"), ("Bob", "q")}


def test_names_on_both_sides_and_names_of_terminals_stay_apart():
    network = matching_network("x: x, y\ny: x").network
    assert list(network.node_index) == ["s", "x", "y", "x′", "y′", "t"]


@pytest.mark.parametrize("text", ["s a\na t", "s->a\na -> t", "s-a\na - t", "to,from\na,s\nt,a"])
def test_each_way_to_write_links(text):
    built = paths.edge_disjoint_network(text, NO_ENDS, False)
    assert set(edges_of(built)) == {("s", "a"), ("a", "t")}


@pytest.mark.parametrize(
    ("places", "links"),
    [
        ("A 5\nB -3\nC -2", "A B inf 4\nA C inf 7"),
        ("place,supply,demand\nA,5,\nB,,3\nC,,2", "from,to,cost\nA,B,4\nA,C,7"),
        ("\tB\tC\t产量\nA\t4\t7\t5\n销量\t3\t2\t", ""),
        ("B C supply\nA 4 7 5\ndemand 3 2", ""),
    ],
)
def test_each_way_to_write_supplies(places, links):
    assert edges_of(supply_network(places, links, False)) == {
        ("x", "A"): (5, None),
        ("A", "B"): (None, 4),
        ("A", "C"): (None, 7),
        ("B", "y"): (3, None),
        ("C", "y"): (2, None),
    }


@pytest.mark.parametrize(
    ("kind", "tables", "said"),
    [
        (0, [",p,q\nAnn,1,0\nBob,maybe,1"], "line 3: “maybe” is neither yes nor no"),
        (0, [",p,q\nAnn,x,\nBob,,x"], "tick them with √ or 1"),
        (0, ["Ann: p\nBob q"], "line 2: a colon is missing"),
        (1, ["s a\na a"], "Links, line 2: an edge cannot join"),
        (2, ["s a\na t 5"], "Links, line 2: this row has 3 cells"),
        (3, ["A 5\nB 3", "A B"], "there must be a supply and a demand"),
        (3, ["A 5\nB -3", "A B many"], "Links, line 1: “many” is not a number"),
        (3, ["place supply demand\nA 5\nB 3", "A B"], "demands, line 2: this row has 2 cells"),
        (4, ["s a 1\na t 1", "b 2"], "Capacities of nodes, line 1: .*“b”"),
    ],
)
def test_a_bad_table_is_refused_with_its_place(kind, tables, said):
    with pytest.raises(InputError) as caught:
        KINDS[kind].build(Typed(tuple(tables)))
    assert re.search(said, str(caught.value))


@pytest.mark.parametrize("language", i18n.LANGUAGES)
@pytest.mark.parametrize("both_ways", [False, True])
@pytest.mark.parametrize("kind", KINDS, ids=lambda kind: kind.title)
def test_every_sample_makes_a_document_that_fits_its_problem(kind, both_ways, language):
    i18n.set_language(language)
    tables = tuple(i18n._(field.sample) for field in kind.fields)
    network = laid_out_as_problem(kind.build(Typed(tables, NO_ENDS, both_ways)).network)
    assert len({node.at for node in network.nodes} - {None}) == len(network.nodes)
    assert loads(dumps(network)) == network and '"version": 2' in dumps(network)
    assert reduction_of(Graph(network))
