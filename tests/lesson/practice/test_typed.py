"""Typed answers, read without a window."""

from decimal import Decimal
from itertools import pairwise

import pytest

from mvflow_gui.errors import InputError
from mvflow_gui.formats.native import from_data
from mvflow_gui.lesson.conventions import Notation, set_notation
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.form import Field, Form
from mvflow_gui.lesson.practice.moves import Clear
from mvflow_gui.lesson.text import plain
from mvflow_gui.methods import DEFAULT, METHODS
from mvflow_gui.methods.labelling.practice.moves import GiveLabel, TraceBack, Walk
from mvflow_gui.methods.push_relabel.moves import Lift, Push
from mvflow_gui.solver.graph import Graph

PLAIN = ("x", "v1", "v10", "v2", "y")
AWKWARD = [
    PLAIN,
    ("New", "New York", "York, PA", "Depot (2)", "A-1"),
    ("北京", "北京西", "上海", "西安", "广州（南）"),
    ("0", "1", "10", "2", "11"),
    ("a", "A", "I", "b+", "II"),
]


def network(names, varieties=("I", "II")):
    roles = {names[0]: "source", names[-1]: "sink"}
    return from_data(
        {
            "format": "mvflow",
            "version": 1,
            "varieties": [{"name": name} for name in varieties],
            "nodes": [{"name": name, "role": roles.get(name, "transit")} for name in names],
            "edges": [{"from": u, "to": v, "capacity": 4} for u, v in pairwise(names)],
        }
    )


def form_of(attempt):
    return attempt.rules.form(attempt.state)


@pytest.mark.parametrize("notation", list(Notation))
@pytest.mark.parametrize("varieties", [("I",), ("I", "II"), ("钢材", "Crude oil")])
def test_a_label_is_read_as_the_program_writes_it(notation, varieties):
    set_notation(notation)
    k = len(varieties) - 1
    for names in AWKWARD:
        attempt = Attempt(network(names, varieties), DEFAULT, "labels")
        labels = [GiveLabel(0, None, 1, k, None)] + [
            GiveLabel(node, node - 1, sign, k, Decimal("2.5"))
            for node in range(1, 5)
            for sign in (1, -1)
        ]
        for label in labels:
            text = plain(attempt.rules.move_text(attempt.state.graph, label))
            assert form_of(attempt).read(text) == [label], text


@pytest.mark.parametrize(
    ("text", "entries"),
    [
        ("(x,+,4)", (1, 0, 1, 0, 4)),
        ("(v2,-II,3)", (1, 3, -1, 1, 3)),
        ("v10（v2，－ii，３）", (2, 3, -1, 1, 3)),
        ("V2 x + , 4", (3, 0, 1, 0, 4)),
        ("v2: (v₁−, 4)", (3, 1, -1, 0, 4)),
        ("(0, +∞)", (0, None, 1, 0, None)),
        ("-3", (1, 0, -1, 0, 3)),
    ],
)
def test_a_label_as_a_student_types_it(text, entries):
    attempt = Attempt(network(PLAIN), DEFAULT, "labels")
    attempt.help()
    assert form_of(attempt).read(text) == [GiveLabel(*entries)]


@pytest.mark.parametrize("text", ["(", "(x,+,)", "(z,+,4)", "z (x,+,4)", "(x,+III,4)", ",", "v1"])
def test_what_is_no_label_is_refused(text):
    with pytest.raises(InputError):
        form_of(Attempt(network(PLAIN), DEFAULT, "labels")).read(text)


def test_the_suggested_predecessor_is_never_the_students_mistake():
    attempt = Attempt(network(PLAIN), DEFAULT, "labels")
    attempt.help()
    form = form_of(attempt)
    form.node.index = 3
    with pytest.raises(InputError, match="Choose the node that v2 is labelled from"):
        form.read("4")
    assert attempt.act(*form.read("(x, +I, 4)")).mistake


def test_a_refused_label_names_the_varieties():
    with pytest.raises(InputError, match="The varieties are I, II"):
        form_of(Attempt(network(PLAIN), DEFAULT, "labels")).read("(x,+1,9)")


@pytest.mark.parametrize("names", AWKWARD)
@pytest.mark.parametrize("between", [" ", ",", " → ", "->", "、", "　"])
def test_a_chain_is_read_whatever_its_names(names, between):
    form = form_of(Attempt(network(names), DEFAULT, "chains"))
    assert form.read("II：" + between.join(names)) == [Walk(node, 1) for node in range(5)]


def test_a_chain_goes_on_or_begins_again():
    attempt = Attempt(network(AWKWARD[2]), DEFAULT, "chains")
    for move in form_of(attempt).read("北京北京西上海"):
        assert not attempt.act(move).mistake
    for text in ("西安", "上海 西安", "北京 北京西 上海 西安"):
        assert form_of(attempt).read(text) == [Walk(3, 0)]
    assert form_of(attempt).read("北京 ← 西安") == [Clear(), Walk(0, 0), Walk(3, 0, True)]
    with pytest.raises(InputError, match="“天津”"):
        form_of(attempt).read("西安 天津 广州")


def test_a_trace_is_read_in_either_direction():
    attempt = Attempt(network(PLAIN), DEFAULT, "labels")
    for _ in PLAIN:
        attempt.help()
    for text in ("x v1 v10 v2 y", "y v2 v10 v1 x", "v2 v10 v1 x"):
        assert form_of(attempt).read(text) == [TraceBack(node) for node in (3, 2, 1, 0)]


@pytest.mark.parametrize("names", AWKWARD)
def test_a_push_and_a_lift(names):
    method = METHODS["push-relabel"]
    form = form_of(Attempt(network(names, ["I"]), method, "moves"))
    assert form.read(f"{names[1]} → {names[2]}，４") == [Push(1, 2, 4)]
    assert form.read(f"{names[2]} 3") == form.read(f"h({names[2]}) = 3") == [Lift(2, 3)]


def test_any_form_takes_its_choices_and_numbers_in_order():
    class Toy(Form):
        def question(self):
            return ()

        def answer(self):
            return *(choice.value for choice in self.choices), self.number(self.fields[0])

    form = Toy(Graph(network(AWKWARD[1])))
    form.parts += form.node_choice("From"), form.node_choice("To"), Field("Cost")
    assert form.read("New York, A-1 7") == [(1, 4, 7)]
    with pytest.raises(InputError, match="From; To; Cost"):
        form.read("New York 7")
