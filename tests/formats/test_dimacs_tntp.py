from decimal import Decimal

import pytest

from mvflow_gui.errors import InputError
from mvflow_gui.formats.options import Question, ReadOptions
from mvflow_gui.formats.reading import read_file
from tests.formats.helpers import ends, maximum, read, told
from tests.formats.samples import DIMACS, TNTP


@pytest.mark.parametrize(
    "text",
    [
        DIMACS,
        DIMACS.replace(" ", "\t").replace("\n", "\r\n").rstrip() + "\x1a",
        DIMACS.replace("4  5", "4  4"),
        DIMACS.replace(" 4 ", " 0 ").replace("max  0", "max 4"),
        "c " + "long " * 100 + "\n" + DIMACS.upper(),
    ],
)
def test_dimacs(text):
    found = read(text)
    assert (found.format, len(found.network.nodes), maximum(found.network)) == ("dimacs", 4, 5)


def test_the_files_own_terminals_can_be_replaced():
    found = read(DIMACS, sources=("2",))
    assert (ends(found), maximum(found.network)) == (("2", "4"), 3)
    assert told(found, "own source, 1,")
    assert not read(DIMACS, sources=("1",), sinks=("4",)).notices


def test_several_dimacs_sources_are_joined():
    assert maximum(read(DIMACS.replace("n 1 s", "n 2 s\nn 3 s")).network) == 11


def test_further_values_on_an_arc_leave_the_capacity_open():
    text = "p max 2 1\nn 1 s\nn 2 t\na 1 2 0 8 3"
    with pytest.raises(Question, match="--capacity"):
        read(text)
    assert maximum(read(text, capacity="5").network) == 8


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (DIMACS.replace("a 2 3  1\n", ""), "declares 5 edges, but the file ends after 4"),
        (DIMACS.replace("a 2 3", "a 2 7"), "line 10: there is no node 7"),
        (DIMACS.replace("a 2 3  1", "a 2 3"), "line 10: “a 2 3” is none of"),
        (DIMACS.replace("max", "sp"), "line 2: .* not a maximum-flow problem"),
        ("n 1 s\nn 2 t\na 1 2 3", "line 1: the line “p max"),
        (TNTP.rpartition("\t5\t2")[0], "declares 5 edges, but the file ends after 4"),
        (TNTP.replace("\t4\t3", "\tfour\t3"), "line 10: “four” is not a whole number"),
        ("<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 6.0\n<END OF METADATA>", "holds trips"),
    ],
)
def test_mistakes_name_their_place_and_cause(text, words):
    with pytest.raises(InputError, match=words):
        read(text)


def test_no_flow_passes_through_a_zone():
    found = read(TNTP)
    assert maximum(found.network) == Decimal("100.25") and told(found, "FIRST THRU NODE")
    assert maximum(read(TNTP, sinks=("3",)).network) == 500
    assert maximum(read(TNTP.replace("NODE> 4", "NODE> 1")).network) == Decimal("600.25")


def test_node_numbers_need_not_be_consecutive():
    text = "<NUMBER OF NODES> 2\n<END OF METADATA>\n75674 80001 1538 0.5 ;"
    assert ends(read(text)) == ("75674", "80001")


@pytest.mark.parametrize("beside", ["Town_node.tntp", "town_Nodes.TNTP", "Town.node.tntp"])
def test_the_node_file_makes_a_map(tmp_path, beside):
    (tmp_path / "Town_net.tntp").write_text(TNTP)
    rows = ["1 10.00 60.02", "2 10.04 60.00", "3 10.02 59.99", "4 10.00 60.01", "5 10.02 60.01"]
    (tmp_path / beside).write_text("Node X Y ;\n" + " ;\n".join(rows))
    at = {n.name: n.at for n in read_file(tmp_path / "Town_net.tntp").network.nodes}
    # At 60° north, two hundredths of a degree east are as far as one hundredth south.
    assert at["5"][0] - at["4"][0] == pytest.approx(at["4"][1] - at["1"][1], abs=2)
    assert at["4"][1] - at["1"][1] > 100


def test_a_bad_node_file_costs_only_the_map(tmp_path):
    (tmp_path / "Town_net.tntp").write_text(TNTP)
    (tmp_path / "Town_node.tntp").write_bytes(b"\x01\0\0\0\0\x02")
    found = read_file(tmp_path / "Town_net.tntp", ReadOptions())
    assert told(found, "Town_node.tntp could not be read")
