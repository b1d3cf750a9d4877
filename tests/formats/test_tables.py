import pytest

from mvflow_gui.errors import InputError
from mvflow_gui.formats.options import Question
from mvflow_gui.model.network import Role
from tests.formats.helpers import DIAMOND, capacities, ends, maximum, read, told

CLEAN = "from,to,capacity\ns,a,3\ns,b,2.5\na,t,2\nb,t,inf\n"
ROWS = CLEAN.partition("\n")[2]

SPELLINGS = {
    "clean": CLEAN,
    "no header": ROWS,
    "tabs": CLEAN.replace(",", "\t"),
    "spaces": CLEAN.replace(",", "   "),
    "aligned with tabs": "s\t\ta\t3\ns\tb\t\t2.5\na\tt\t2\nb\t\tt\t\tinf",
    "decimal commas": CLEAN.replace(",", ";").replace(".", ","),
    "decimal commas, no header": ROWS.replace(",", ";").replace(".", ","),
    "decimal commas, spaces": ROWS.replace(",", " ").replace(".", ","),
    "quoted decimal comma": CLEAN.replace("2.5", '"2,5"'),
    "full width": "起点，终点，容量\nｓ，a，３\ns，b，２．５\na，t，2\nb，t，∞\n",
    "mixed commas": "起点,终点，容量\ns，a,3\ns,b,2.5\na，t，2\nb,t,无穷大",
    "reordered": "Cap.,Head,Tail\n3,a,s\n2.5,b,s\n2,t,a\nInfinity,t,b\n",
    "capacity first, no header": "3,s,a\n2.5,s,b\n2,a,t\n∞,b,t\n",
    "capacity between, no header": "s,3,a\ns,2.5,b\na,2,t\nb,∞,t\n",
    "title": "Rail freight in 2024\n\n" + CLEAN,
    "title, no header": "Rail freight network\n" + ROWS,
    "title with commas": "Exported,2024-01-05\nBy,MVFlow,today\n,,\n" + CLEAN,
    "empty rows": CLEAN.replace("\n", "\n\n,,\n  \n"),
    "stray spaces": CLEAN.replace(",", " ,  ").replace("\n", " \n\u3000"),
    "empty margin": "\n".join("," + line + "," for line in CLEAN.split()),
    "extra columns": "no,source,target,cost,capacity (t/d),note\n1,s,a,9,3,\n"
    '2,s,b,9,2.5,"two\nlines, here"\n3,a,t,9,2,x\n4,b,t,9,inf,',
    "long headings": "起始节点,目标节点,通过能力（吨）\n" + ROWS,
    "ids": "from_node_id,to_node_id,edge_capacity\n" + ROWS,
    "weight": "Source,Target,Weight\n" + ROWS,
    "letters": "u v c\n" + ROWS.replace(",", " "),
    "unknown words": "von,nach,capacity\n" + ROWS,
    "comments": "# a list\n% of edges\n" + ROWS.replace(",", " ") + "#s t 99\n",
    "header in a comment": "# to from capacity\na s 3\nb s 2.5\nt a 2\nt b inf",
    "sep line": "sep=|\n" + CLEAN.replace(",", "|"),
    "markdown": "| from | to | capacity |\n|---|---|--:|\n"
    + "".join(f"| {row.replace(',', ' | ')} |\n" for row in ROWS.split()),
    "fenced": f"```csv\n{CLEAN}```\n",
    "arrows": "s -> a 3\ns -> b 2.5\na → t 2\nb -> t inf",
    "edge in one cell": "弧\t容量\n(s,a)\t3\n(s, b)\t2.5\n（a，t）\t2\nb→t\t∞",
    "units and total": CLEAN.replace("\n", "\n,,(t)\n", 1) + "Total,,7.5\n\nSource: made up",
    "header repeated": CLEAN.replace("a,t", "from,to,capacity\na,t"),
    "networkx": "s a {'capacity': 3}\ns b {'cost': 1, 'capacity': 2.5}\n"
    "a t {'capacity': 2}\nb t {'capacity': inf}",
    "matrix": ",s,a,b,t\ns,0,3,2.5,0\na,,,,2\nb,0,0,0,inf\nt,0,0,0,0",
    "matrix with a corner": "Capacities\n从\\到;s;a;b;t\ns;-;3;2,5;-\na;-;-;-;2\nb;-;-;-;∞\nt;;;;",
    "matrix without a corner": "  s a b t\ns 0 3 2.5 0\na 0 0 0 2\nb 0 0 0 inf\nt 0 0 0 0",
    "matrix, names on top": "s,a,b,t\n0,3,2.5,0\n0,0,0,2\n0,0,0,inf\n0,0,0,0",
    "matrix in capitals": ",S,A,B,T\ns,0,3,2.5,0\na,,,,2\nb,0,0,0,inf\nt,0,0,0,0",
    "matrix with remarks": ",s,a,b,t,Note\ns,0,3,2.5,0,ok\na,0,0,0,2,\nb,0,0,0,inf,ok\nt,0,0,0,0,",
    "matrix, not square": "from,a,b,t\ns,3,2.5,\na,,,2\nb,,,inf",
    "matrix with totals": ",a,b,t,Total\ns,3,2.5,,5.5\na,,,2,2\nb,,,inf,\nTotal,3,2.5,,",
    "pasted matrix": "\ts\ta\tb\tt\r\ns\t\t3\t2.5\t\r\na\t\t\t\t2\r\nb\t\t\t\tinf\r\nt\t\t\t\t\r\n",
}


@pytest.mark.parametrize("name", SPELLINGS)
def test_every_spelling_gives_the_same_network(name):
    found = read(SPELLINGS[name].encode())
    assert capacities(found) == DIAMOND
    assert ends(found) == ("s", "t")
    assert len(found.network.nodes) == 4


@pytest.mark.parametrize(
    ("encoding", "name"),
    [
        *((e, "成都") for e in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "gbk")),
        ("cp1252", "Düsseldorf"),
        ("cp1250", "Łódź"),
        ("cp1251", "Москва"),
    ],
)
def test_encodings(encoding, name):
    found = read(f"from,to,capacity\r\ns,{name},3\r\n{name},t,2\r\n".encode(encoding))
    assert capacities(found) == {("s", name): "3", (name, "t"): "2"}
    assert told(found, "not UTF-8") == (not encoding.startswith("utf"))


def test_the_encoding_can_be_given():
    data = "s,Αθήνα,3\nΑθήνα,t,2".encode("cp1253")
    assert ("s", "Αθήνα") in capacities(read(data, encoding="cp1253"))
    with pytest.raises(Question, match="--encoding"):
        read(data, encoding="ascii")


@pytest.mark.parametrize(
    ("text", "option", "answer", "expected"),
    [
        ("from,to,cost\ns,t,4", "capacity", "cost", "4"),
        ("from,to,weight,value\ns,t,4,5", "capacity", "VALUE", "5"),
        ("s t 4 7\n", "capacity", "4", "7"),
        ("from,to,capacity\ns,t,", "missing_capacity", "inf", "∞"),
        ("from,to,capacity\ns,t,n/a", "missing_capacity", "０", "0"),
        ("s t\n", "missing_capacity", "1", "1"),
        ("from;to;capacity\ns;t;1.234", "decimal_mark", "comma", "1234"),
        ('from,to,capacity\ns,t,"1,234"', "decimal_mark", "comma", "1.234"),
        ('from,to,capacity\ns,t,"1,234"', "decimal_mark", "point", "1234"),
    ],
)
def test_what_is_open_is_asked_and_never_guessed(text, option, answer, expected):
    with pytest.raises(Question, match="--" + option.replace("_", "-")) as raised:
        read(text)
    assert raised.value.option == option
    assert capacities(read(text, **{option: answer})) == {("s", "t"): expected}


def test_a_missing_capacity_does_not_hide_an_unnamed_column():
    with pytest.raises(Question, match="--capacity"):
        read("from,to,length\ns,t,4", missing_capacity="1")
    found = read("from,to,length\ns,t,4", missing_capacity="1", capacity="none")
    assert capacities(found) == {("s", "t"): "1"}


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("1.234", "2,5", "1234"),
        ("1,234", "2,5", "1.234"),
        ("1,234", "2.5", "1234"),
        ("1\u00a0234,5", "2", "1234.5"),
        ("1.234.567", "2", "1234567"),
        ("1,2E+03", "2", "1200"),
        ("0,125", "2", "0.125"),
    ],
)
def test_the_other_numbers_tell_the_decimal_mark(first, second, expected):
    assert capacities(read(f"s;a;{first}\na;t;{second}"))["s", "a"] == expected


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (CLEAN.replace("2.5", "ten"), "line 3: “ten” is not a number"),
        (ROWS.replace("3", "ten"), "line 1: “ten” is not a number"),
        ("s,1,5\n1,2,oops\n2,t,3", "line 2: “oops” is not a number"),
        (CLEAN.replace("2.5", "-2"), "line 3: -2 is negative"),
        (CLEAN.replace("2.5", "NaN"), "line 3: .*NaN"),
        (CLEAN.replace("2.5", "2,5"), "line 3: this row has more cells"),
        ("from to capacity\ns New York 3", "line 2: this row has more cells"),
        (CLEAN.replace("s,b", ",b"), "line 3: .* both ends"),
        (CLEAN + "b", "line 6: .* both ends"),
        ('from,to,capacity,note\ns,a,3,"oh\na,t,2,\n', "line 2: a quote is opened"),
        (",s,t\ns,0,1\ns,0,2", "“s” is used twice"),
        (",s,a,t\ns,0,1,x\na,0,0,2\nt,0,0,0", "line 2, column “t”: “x” is not a number"),
        ("from,to,capacity\n", "no edges"),
        ("Node\tX\tY\t;\n1\t5\t6\t;\n", "only positions"),
        (" \n", "nothing in it"),
        ("hello", "not a kind of file"),
    ],
)
def test_mistakes_name_their_place_and_cause(text, words):
    with pytest.raises(InputError, match=words):
        read(text)


def test_merges_and_drops_are_told():
    found = read("s,a,0.1\ns,a,0.2\na,a,5\na,t,1\na,t,inf\ns,t,0.1234567891")
    assert capacities(found) == {("s", "a"): "0.3", ("a", "t"): "∞", ("s", "t"): "0.123456789"}
    for words in ("(s, a), (a, t)", "itself were dropped, at a", "rounded", "no header"):
        assert told(found, words)


def test_rows_can_run_both_ways():
    both = {("s", "t"): "4", ("t", "s"): "4"}
    assert capacities(read("s,t,4", two_way=True)) == both
    assert capacities(read("Source,Target,Type,Weight\ns,t,Undirected,4")) == both
    assert capacities(read("起点,终点,容量,双向\ns,t,4,是")) == both
    assert told(read("s,t,4", two_way=True), "1 edge is two-way")


def test_iflow_positions_keep_their_shape():
    found = read("1(10,100) 2(60,50) 3(110,100) 9(60,-20) \n1 2 4\n2 3 5\n")
    one, two, three, _alone = (node.at for node in found.network.nodes)
    assert one[0] < two[0] < three[0] and two[1] < one[1] == three[1]
    assert ends(found) == ("1", "3")


def test_three_rows_of_three_may_be_either():
    text = "0 2 1\n1 0 2\n2 1 0"
    with pytest.raises(Question, match="--table"):
        read(text)
    given = {"sources": ("1",), "sinks": ("2",)}
    assert len(capacities(read(text, table="edges", **given))) == 3
    assert capacities(read(text, table="matrix", **given))["1", "2"] == "2"
    assert capacities(read("0 5 1\n0 0 2\n0 0 0")) == {
        ("1", "2"): "5",
        ("1", "3"): "1",
        ("2", "3"): "2",
    }
    assert capacities(read("0 1 5\n1 2 3\n0 2 4"))["0", "1"] == "5"


@pytest.mark.parametrize("corner", ["", "0", "node"])
def test_a_matrix_of_numbered_nodes(corner):
    found = read(f"{corner},1,2,3\n1,0,5,0\n2,0,0,4\n3,0,0,0")
    assert capacities(found) == {("1", "2"): "5", ("2", "3"): "4"}


def test_a_first_line_of_counts_is_no_edge():
    found = read("3 3 2 1\n2 3 5\n3 1 4\n1 2 9")
    assert (ends(found), maximum(found.network)) == (("2", "1"), 4)
    assert len(read("3 2\n1 2 5\n2 3 4").network.edges) == 2


def test_edges_that_look_like_a_header_or_a_comment_are_edges():
    assert len(capacities(read("start,end,4\nstart,v,1\nv,end,1"))) == 3
    assert len(capacities(read("u,v\nv,w\nu,w", missing_capacity="1"))) == 3
    assert maximum(read("#1,#2,4\n#2,#3,3").network) == 3
    assert maximum(read("1.0,2.0,4.5\n2,3.0,3").network) == 3
    assert maximum(read('"New York" "Los Angeles" 4\n"Los Angeles" Reno 3').network) == 3
    assert maximum(read("New York,Los Angeles,4\nLos Angeles,Las Vegas,3").network) == 3


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("S,a,1\na,T,1\nT,S,1", ("S", "T")),
        ("s,x,1\nx,y,1\ny,t,1", ("s", "t")),
        ("x,s,1\ns,t,1\nt,y,1", ("x", "y")),
        ("p,q,1\nq,r,1", ("p", "r")),
    ],
)
def test_plain_terminals_are_inferred(text, expected):
    assert ends(read(text)) == expected


@pytest.mark.parametrize(
    ("text", "options", "words"),
    [
        ("p,r,1\nq,r,1", {}, "--source"),
        ("p,q,1\np,r,1", {}, "--sink"),
        ("p,q,1", {"sources": ("z",)}, "no node “z”.*--source"),
        ("p,q,1", {"sources": ("p",), "sinks": ("p",)}, "both a source and a sink"),
        ("p,q,1", {"sources": ("q",)}, "--sink"),
    ],
)
def test_other_terminals_are_asked_for(text, options, words):
    with pytest.raises(Question, match=words):
        read(text, **options)


def test_several_sources_become_origins():
    found = read("p,x,1\nq,x,2\nx,r,9\nx,w,9", sources=("p", "q"), sinks=("r", "w"))
    assert ends(found) == ("x′", "y")
    assert found.network.node("q").role is Role.ORIGIN
    assert found.network.node("w").role is Role.DESTINATION
    assert maximum(found.network) == 3
