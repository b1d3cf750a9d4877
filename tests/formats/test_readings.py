"""Where a file can be read in two ways, it is asked about, and each flag gives its reading."""

import io
import random
import re
import shlex
import zipfile

import pytest
from openpyxl import Workbook

from mvflow_gui import load
from mvflow_gui.cli.arguments import parse, read_options
from mvflow_gui.errors import InputError
from mvflow_gui.formats.options import Question
from mvflow_gui.model.network import Constraint, EdgeRef
from tests.formats.helpers import capacities, ends, maximum, read, told, workbook
from tests.formats.test_typed import PLAIN, each, matrix, one, zero

UPPER_TRIANGLE = ",s,a,b,t\ns,0,4,∞,∞\na,0,0,3,1\nb,0,0,0,2\nt,0,0,0,0"
#: The text, words of the question, and by flags the maximum that each reading gives.
DOUBTS = {
    "m s t": ("9 0 5\n" + zero(PLAIN), "“9 0 5”", {"--counts mst": 23, "--counts none": 5}),
    "m s t, inner sink": (
        "9 0 3\n" + zero(PLAIN),
        "“9 0 3”",
        {"--counts mst": 19, "--counts none": 3},
    ),
    "n m k": ("6 9 2\n" + one(PLAIN), "“6 9 2”", {"--counts nmx": 23, "--counts none": 2}),
    "7,3": (
        each("{u} {v} {c},{f}"),
        "“16,3” may be a decimal or a pair",
        {"--capacity 3:1": 23, "--decimal-mark comma": 23.3},
    ),
    "capacity,cost": (
        "s a 7,3\na t 4,6",
        "decimal or a pair",
        {"--decimal-mark comma": 4.6, "--capacity 3:1": 4, "--capacity 3:2": 3},
    ),
    "(cost, capacity)": (
        "s a (4,3)\na t (2,6)",
        "several numbers",
        {"--capacity 3:1": 2, "--capacity 3:2": 3},
    ),
    "bounds under n m s t": (
        "3 2 1 3\n1 2 1 5\n2 3 2 4",
        "which value",
        {"--capacity 4 --floor 3": 4, "--capacity 3": 1, "--capacity 4": 4},
    ),
    "weight beside an unknown word": (
        "from,to,weight,uwezo\n" + each("{u},{v},1,{c}"),
        "which value",
        {"--capacity weight": 2, "--capacity uwezo": 23},
    ),
    "u beside c": ("i j u c\n1 2 5 9", "which value", {"--capacity u": 5, "--capacity c": 9}),
    "min": ("from,to,capacity,min\ns,t,9,5", "lower bounds", {"--floor min": 9, "--floor none": 9}),
    "two matrices": (
        f"6\n{matrix()}\n{matrix(cost=True)}",
        "which value",
        {"--capacity 1": 23, "--capacity 2": 6},
    ),
    "-1": (
        "s a -1\ns t 1\na t 5",
        "“-1”",
        {"--placeholder unlimited": 6, "--placeholder no-edge": 1},
    ),
    "∞ above the diagonal": (
        UPPER_TRIANGLE.replace("4,∞,∞", "4,∞,7"),
        "“∞”",
        {"--placeholder unlimited": 10, "--placeholder no-edge": 10},
    ),
    "9999": (
        "s,a,t\n0,5,9999\n9999,0,3\n9999,9999,0",
        "“9999”",
        {"--placeholder number": 10002, "--placeholder no-edge": 3},
    ),
    "x and y inside": (
        each(PLAIN, names="uvwxyz"),
        "named like a source",
        {"--source u --sink z": 23, "--source x --sink y": 9},
    ),
    "from t to s": (
        "t a 5\na s 3",
        "from t to s",
        {"--source t --sink s": 3, "--source s --sink t": 0},
    ),
    "s and t inside": (
        each(PLAIN, names="pqrstu"),
        "named like a source",
        {"--source p --sink u": 23, "--source s --sink t": 9},
    ),
    **{
        typo: (
            each(PLAIN, names=["s", "a", "b", name, "d", "t"]).replace(f"{name} t", f"{typo} t"),
            "nearly the same",
            {"--similar-names same": 23, "--similar-names different": 4},
        )
        for name, typo in (("c", "C"), ("v3", "v_3"), ("v3", "V₃"), ("3", "03"), ("c", "с"))
    },
    "dashes": (
        "A-B 5\nA-C 1\nC-B 4\nB-D 1\nC-D 9\nsource: A\nsink: D",
        "dash",
        {"--dash one-way": 2, "--dash two-way": 6},
    ),
    "Korean or Chinese": (
        "s,서울,3\n서울,t,2".encode("cp949"),
        "Korean or Chinese",
        {"--encoding cp949": 2, "--encoding gb18030": 2},
    ),
}


def with_flags(content, flags):
    return read(content, **read_options(parse(["solve", "file", *shlex.split(flags)])[1])._asdict())


@pytest.mark.parametrize("name", DOUBTS)
def test_each_reading_is_offered_with_its_flag(name):
    content, words, values = DOUBTS[name]
    with pytest.raises(Question, match=words) as raised:
        read(content)
    assert [reading.flags for reading in raised.value.readings] == list(values)
    for flags, value in values.items():
        assert flags in str(raised.value)
        assert float(maximum(with_flags(content, flags).network)) == value


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("name", DOUBTS)
def test_load_names_a_keyword_for_each_reading(name, tmp_path):
    content, _words, values = DOUBTS[name]
    (path := tmp_path / "file").write_bytes(
        content.encode() if isinstance(content, str) else content
    )
    with pytest.raises(InputError) as raised:
        load(path)
    offers = [
        dict(re.findall(r"(\w+)='(.*?)'", line)) for line in str(raised.value).split("\n")[1:]
    ]
    assert [float(maximum(load(path, **offer))) for offer in offers] == list(values.values())


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("2 3 4\n1 2 5\n3 4 1", 1),  # 2 edges from 3 to 4 would leave 1 and 2 dangling
        ("s a 2,5\na t 1,5", 1.5),
        ("s;a;2,7\na;t;1,3", 1.3),
        ("from\tto\tcapacity\ns\ta\t2,7\na\tt\t1,3", 1.3),
        ("s a 5\na A 4\nA t 3", 3),
        ("s a 5\ns A 4\na t 3\nA t 1", 4),
        ("s a 5\nb a 9\na t 3", 3),
        ("s,a,5,s->a\na,t,3,a->t", 3),
        ("u s 9\ns t 1", 1),
        ("s a 5\nt a 3", 0),
        ("s a M\na t 3", 3),
        ("s M 4\nM t 3", 3),
        (",s,a,b,t\ns,0,∞,2,0\na,0,0,0,3\nb,0,0,0,∞\nt,0,0,0,0", 5),
        ("from,to,weight,length\ns,t,4,9", 4),
    ],
)
def test_what_is_plain_is_not_asked_about(text, value):
    assert float(maximum(read(text).network)) == value


@pytest.mark.parametrize(
    "text",
    [
        "from,to,lower,upper\ns,a,0,5\na,t,2,4",
        "from,to,min,max\ns,a,,5\na,t,2,4",
        "i j l u\ns a 0 5\na t 2 4",
        "起点,终点,容量下限,容量上限\ns,a,0,5\na,t,2,4",
        "von;nach;Kapazität;Untergrenze\ns;a;5;0\na;t;4;2",
        "digraph { s -> a [capacity=5]; a -> t [capacity=4, lower=2] }",
        "s -> a: capacity 5\na -> t: capacity 4, lower 2",
    ],
)
def test_lower_bounds_become_floors(text):
    found = read(text)
    assert capacities(found) == {("s", "a"): "5", ("a", "t"): "4"}
    assert found.network.constraints == (Constraint(EdgeRef("a", "t"), "I", 2, None),)


def test_a_floor_is_not_put_on_an_undirected_edge():
    with pytest.raises(Question, match="--floor"):
        read("from,to,lower,upper\ns,t,1,5", two_way=True)


@pytest.mark.parametrize(
    ("content", "name"),
    [
        ("no,from,to,capacity\n7,s,t,4", "no"),
        ("from,to,capacity,year\ns,t,4,1999", "year"),
        (workbook(A=[["from", "to", "capacity"], ["s", "t", 4, None, 9]]), "column 5"),
    ],
)
def test_no_column_of_numbers_is_dropped_without_a_word(content, name):
    assert told(read(content), f"not used: {name}")


@pytest.mark.parametrize(
    ("encoding", "text", "name"),
    [
        ("cp949", "출발,도착,용량\ns,{0},3\n{0},t,2", "대전"),
        ("cp949", "서울,{0},3\n{0},부산,2", "대전"),
        ("cp949", "공장,{0},3\n{0},매장,2", "물류센터"),
        ("cp932", "始点,終点,容量\ns,{0},3\n{0},t,2", "大阪"),
        ("gbk", "北京,{0},3\n{0},广东,2", "成都"),
        ("gbk", "工厂,{0},3\n{0},客户,2", "仓库"),
    ],
)
def test_east_asian_code_pages(encoding, text, name):
    assert name in read(text.format(name).encode(encoding)).network.node_index


EDGES = [["from", "to", "capacity"], ["s", "a", 5], ["a", "t", 4]]
BOUNDS = [["node", "variety", "at least", "at most"], ["a", "I", None, 3]]


def stored(data, old, new):
    """The workbook as another program would have saved it."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as before, zipfile.ZipFile(result, "w") as after:
        for name in before.namelist():
            xml = before.read(name).replace(b"<v />", b"<v></v>").replace(b"<v/>", b"<v></v>")
            after.writestr(name, xml.replace(old, new))
    return result.getvalue()


@pytest.mark.parametrize(
    "sheets",
    [
        {"A": [*EDGES, ["s", "t", "=2+3"]]},
        {"A": [*EDGES, ["=2+3", "t", 1]]},
        {"A": [[None, "s", "t"], ["s", 0, "=2+3"], ["t", 0, 0]]},
        {"A": EDGES, "Constraints": [*BOUNDS, ["a", "I", "=2+3"]]},
        {"A": EDGES, "Admission": [["variety", "s", "a", "t"], ["I", "√", "=2+3", "√"]]},
    ],
)
def test_a_formula_without_its_value_is_named(sheets):
    data = workbook(**sheets)
    for content in (data, stored(data, b"<v></v>", b"<v>0</v>")):
        with pytest.raises(InputError, match=r"row \d.*formula “=2\+3” but not its value"):
            read(content)


def test_formulas_that_are_worked_out_or_unused_do_no_harm():
    data = workbook(A=[*EDGES, ["s", "t", "=2+3"]])
    assert maximum(read(stored(data, b"<v></v>", b"<v>5</v>")).network) == 9
    assert maximum(read(workbook(A=[*EDGES, ["Total", None, "=SUM(C2:C3)"]])).network) == 4
    data = workbook(A=EDGES, Constraints=[BOUNDS[0], ["a", "I", '=""', 3]])
    assert read(stored(data, b'<c r="C2"><f>', b'<c r="C2" t="str"><f>')).network.constraints


def with_hidden(title, rows, state="hidden"):
    book = Workbook()
    hidden = book.create_sheet(title)
    hidden.sheet_state = state
    for sheet, cells in ((book.active, EDGES), (hidden, rows)):
        for row in cells:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()


@pytest.mark.parametrize(("title", "state"), [("Constraints", "hidden"), ("Sheet9", "veryHidden")])
def test_hidden_constraints_are_asked_about(title, state):
    data = with_hidden(title, BOUNDS, state)
    with pytest.raises(Question, match=f"hidden sheets: {title}"):
        read(data)
    assert len(with_flags(data, "--hidden-sheets use").network.constraints) == 1
    assert not with_flags(data, "--hidden-sheets skip").network.constraints


def test_another_hidden_sheet_is_only_mentioned():
    found = read(with_hidden("Old", [["p", "q", 1], ["q", "r", 1]]))
    assert ends(found) == ("s", "t") and told(found, "Hidden sheets were left out: Old")


HEADS = (
    "",
    "{n} {m}",
    "{n} {m} {s} {t}",
    "{m} {s} {t}",
    "{n} {s} {t}",
    "{n}\n{m}\n{s}\n{t}",
    "{n} {m}\n{s} {t}",
)


def contest(dice):
    """A random contest input, its edges, and the ends that it states."""
    n, base = dice.randint(4, 9), dice.randint(0, 1)
    pairs = {(dice.randrange(v), v) for v in range(1, n)}
    pairs |= {(u, dice.randrange(u + 1, n)) for u in range(n - 1)}
    pairs |= {tuple(dice.sample(range(1, n - 1), 2)) for _extra in range(dice.randint(0, 3))}
    edges = {(str(u + base), str(v + base)): str(dice.randint(1, 12)) for u, v in sorted(pairs)}
    rows = [f"{u} {v} {c}" for (u, v), c in edges.items()]
    if dice.random() < 0.5:
        dice.shuffle(rows)
    head = dice.choice(HEADS)
    sink = n - 1 - (dice.random() < 0.3 and "{t}" in head)
    head = head.format(n=n, m=len(rows), s=base, t=sink + base)
    return "\n".join([head, *rows]), edges, (str(base), str(sink + base))


def test_no_contest_input_is_misread_and_only_first_lines_like_an_edge_are_asked_about():
    for seed in range(1500):
        text, edges, stated = contest(random.Random(seed))
        try:
            found = read(text)
        except Question:
            assert len(text.split()) % 3 == 0, text
        else:
            assert (capacities(found), ends(found)) == (edges, stated), text
