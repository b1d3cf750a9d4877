import io

import pytest
from openpyxl import load_workbook

from mvflow_gui.errors import InputError
from mvflow_gui.formats import workbook_writer
from mvflow_gui.formats.options import Question
from mvflow_gui.model.network import Constraint, EdgeRef, NodeRef
from tests.formats.helpers import DIAMOND, capacities, read, told, workbook
from tests.support import case

EDGES = [
    ["from", "to", "capacity"],
    ["s", "a", 3],
    ["s", "b", 2.5],
    ["a", "t", "2"],
    ["b", "t", "∞"],
]
TICKS = [[None, "a", "b"], ["coal", "√", None], ["ore", "√", "√"]]


def test_a_sheet_of_edges_among_others():
    found = read(workbook(Read_me=[["Made up."]], Sheet2=[["A title"], [], *EDGES], Empty=[]))
    assert capacities(found) == DIAMOND and told(found, "not used: Read_me")


def test_stored_numbers_are_taken_as_a_spreadsheet_shows_them():
    rows = [[1, 2.0, 0.1 + 0.2], [2, 3, 1.234], [3, 4, "2,5"], [4, 5, 123456789012345]]
    assert list(capacities(read(workbook(Sheet1=rows))).values()) == [
        "0.3",
        "1.234",
        "2.5",
        "123456789012345",
    ]


def test_a_matrix_away_from_the_corner():
    rows = [[], [None, None, "s", "t"], [None, "s", None, 4], [None, "t"]]
    assert capacities(read(workbook(Sheet1=rows))) == {("s", "t"): "4"}


def test_two_sheets_of_edges_are_a_question():
    data = workbook(Monday=EDGES, Tuesday=EDGES[:2])
    with pytest.raises(Question, match="--sheet NAME, with one of: Monday, Tuesday"):
        read(data)
    assert capacities(read(data, sheet="monday")) == DIAMOND


@pytest.mark.parametrize("titles", [("边", "准入", "约束"), ("Sheet1", "Sheet2", "Sheet3")])
def test_the_papers_problem_as_a_lecturer_would_type_it(titles):
    paper = case("ding-2014")
    edges = [["起点", "终点", "容量"], *([e.tail, e.head, e.capacity] for e in paper.edges)]
    ticks = [
        ["表 1"],
        ["品种", *(name[0] + "_" * (len(name) > 1) + name[1:] for name in paper.node_index)],
        *([k, *("√" * n.admits_variety(k) for n in paper.nodes)] for k in paper.variety_index),
    ]
    bounds = [
        ["结点", "品种", "类型", "数量"],
        *(["x1", "Ⅱ", "至少", 4], ["y2", "I", "≥", "５"]),
        *(["x3", "II", "最多", 3], ["y₃", "II", "at most", 4]),
    ]
    network = read(workbook(**dict(zip(titles, (edges, ticks, bounds), strict=True)))).network
    assert (network.edges, network.constraints) == (paper.edges, paper.constraints)
    for node in paper.nodes:
        mine = network.node(node.name)
        assert mine.role is node.role
        assert all(mine.admits_variety(k) == node.admits_variety(k) for k in paper.variety_index)


@pytest.mark.parametrize(
    "ticks",
    [
        TICKS,
        list(zip(*TICKS, strict=True)),
        [["variety", "a", "b"], ["coal", 1, 0], ["ore", True, "yes"]],
        [["variety", "a", "b"], ["coal", "x", None], ["ore", "X", "x"]],
        [["variety", "a", "b"], ["coal", "✔️", "x"], ["ore", "✓", "✓"]],
    ],
)
def test_admission_either_way_round(ticks):
    found = read(workbook(Edges=EDGES, Admission=ticks))
    assert list(found.network.variety_index) == ["coal", "ore"]
    assert [node.admits for node in found.network.nodes] == [None, None, {"ore"}, None]
    assert told(found, "admit every variety: s, t")


def test_ticks_without_the_varieties_names():
    found = read(workbook(Edges=EDGES, Admission=[row[1:] for row in TICKS]))
    assert found.network.node("b").admits == {"II"}


def test_constraints_on_edges_and_nodes():
    bounds = [["place", "variety", "min", "max"], ["(s, a)", "ore", 1, "∞"], ["b", "coal", None, 2]]
    assert read(workbook(Edges=EDGES, Constraints=bounds)).network.constraints == (
        Constraint(EdgeRef("s", "a"), "ore", 1, None),
        Constraint(NodeRef("b"), "coal", None, 2),
    )


@pytest.mark.parametrize(
    ("sheets", "words"),
    [
        ({"Admission": [[None, "a", "z"], ["I", 1, 1]]}, "“Admission”, row 1: .* no node “z”"),
        ({"Admission": [[None, "a", "b"], ["I", 1, "maybe"]]}, "row 2: “maybe” is neither"),
        ({"Admission": [[None, "a", "a"], ["I", 1, 0]]}, "“a” is used twice"),
        ({"Admission": [[None, "a"], *([f"k{n}", 1] for n in range(17))]}, "limit of 16"),
        ({"Constraints": [["node", "min"], ["z", 1]]}, "“Constraints”, row 2: .* no node “z”"),
        ({"Constraints": [["from", "to", "min"], ["s", "t", 1]]}, r"row 2: .* no edge \(s, t\)"),
        ({"Constraints": [["node", "min"], ["a", "inf"]]}, "row 2: a floor cannot be unlimited"),
        ({"Constraints": [["a", "I", 4]]}, "need a header"),
        (
            {"Admission": TICKS, "Constraints": [["node", "variety", "min"], ["a", "tea", 1]]},
            "row 2: there is no variety “tea”",
        ),
        ({"Nodes": [["node", "role"], ["s", "boss"]]}, "row 2: “boss” is not a role"),
    ],
)
def test_mistakes_name_their_sheet_and_row(sheets, words):
    with pytest.raises(InputError, match=words):
        read(workbook(Edges=EDGES, **sheets))


def test_an_exported_workbook_can_be_edited():
    book = load_workbook(io.BytesIO(workbook_writer.dumps(case("ding-2014"))))
    book["Edges"].append([" x1 ", "v9", 7])
    book["Admission"]["B2"] = None
    book.save(data := io.BytesIO())
    found = read(data.getvalue())
    assert capacities(found)["x1", "v9"] == "7"
    assert found.network.node("x").admits == {"II", "III"}


def test_damaged_and_foreign_packages():
    with pytest.raises(InputError, match="damaged or cut off"):
        read(workbook(Edges=EDGES)[:-200])
    with pytest.raises(InputError, match="save it as plain xlsx"):
        read(b"\xd0\xcf\x11\xe0" + bytes(600))
