import random
from dataclasses import replace
from decimal import Decimal

import pytest

from mvflow_gui.errors import InputError
from mvflow_gui.formats.native import dumps, loads
from mvflow_gui.model import limits
from mvflow_gui.model.edits import blank, constraints, naming, places, structure, typed, varieties
from mvflow_gui.model.edits.fragments import fragment, paste
from mvflow_gui.model.network import Constraint, ConstraintRef, Edge, EdgeRef, Node, NodeRef, Role
from mvflow_gui.model.problems import problems
from tests.support import case

PAPER = case("ding-2014")
NAMES = ["a", "v1", "x", "I", "II", "", " ", "a\x00", "\ud800", "成都", "<b>&", "ｖ２", "n" * 200]
NAMES += ["n" * 201, " two  words\n"]
NUMBERS = ["0", "3", "0.25", "1e15", "1e16", "-1", "nan", "inf", "1e-12", "8 (1, 2)", "1/2", ""]


def random_edit(dice, network):
    nodes, edges = [NodeRef(name) for name in network.node_index], [e.ref for e in network.edges]
    everything = [*nodes, *edges, *map(ConstraintRef, range(len(network.constraints)))]
    variety, point = dice.choice(network.varieties).name, (dice.uniform(-2e7, 2e7), dice.random())

    def some(items):
        return dice.sample(items, min(len(items), dice.randint(1, 3)))

    def names():
        return [ref.name for ref in some(nodes)]

    def constraint():
        made = Constraint(dice.choice(nodes + edges), variety)
        return typed.with_bounds(made, dice.choice(["", "<=", "=", "1.."]) + dice.choice(NUMBERS))

    edits = [lambda: structure.add_node(network, point, dice.choice(list(Role)))] * 2
    if nodes:
        edits += [
            lambda: structure.add_edge(network, EdgeRef(names()[0], names()[0])),
            lambda: structure.add_edge(network, EdgeRef(names()[0], names()[0]), None),
            lambda: structure.set_role(network, names(), dice.choice(list(Role))),
            lambda: structure.reverse(network, some(edges)),
            lambda: structure.delete(network, some(everything)),
            lambda: typed.with_vector(network, some(edges), dice.choice(NUMBERS)),
            lambda: naming.rename_node(network, names()[0], dice.choice(NAMES)),
            lambda: naming.rename_variety(network, variety, dice.choice(NAMES)),
            lambda: naming.set_title(naming.set_notes(network, dice.choice(NAMES)), "\x01 t "),
            lambda: varieties.add_variety(network),
            lambda: varieties.remove_variety(network, variety),
            lambda: varieties.recolor_variety(network, variety, dice.choice(["#00ff00", "red"])),
            lambda: varieties.set_admission(network, names(), variety, dice.random() < 0.4),
            lambda: constraints.add_constraint(network, constraint()),
            lambda: places.move_nodes(network, dict.fromkeys(names(), point)),
            lambda: places.move_vectors(network, some(edges), dice.uniform(-1, 2)),
            lambda: paste(network, fragment(network, some(everything))),
            lambda: paste(network, fragment(PAPER, some([e.ref for e in PAPER.edges])), point),
        ]
    return dice.choice(edits)()


@pytest.mark.parametrize("seed", range(30))
def test_whatever_can_be_drawn_saves_and_opens(seed):
    dice, made = random.Random(seed), 0
    network = [blank(), PAPER, case("initial-flow")][seed % 3]
    for _edit in range(120):
        try:
            network = random_edit(dice, network)
        except InputError:
            continue
        made += 1
        assert loads(dumps(network)) == network
        assert network.node_index == replace(network).node_index
        assert all(network.has(p.culprit) for p in problems(network) if p.culprit)
        for role in structure.TERMINALS:
            assert sum(node.role is role for node in network.nodes) <= 1
    assert made > 60


def test_renames_carry_into_everything():
    loaded = typed.with_vector(PAPER, [EdgeRef("x", "x1")], "8 (0, 2, 0)")
    loaded = constraints.add_constraint(loaded, Constraint(EdgeRef("x1", "v1"), "II", Decimal(1)))
    renamed = naming.rename_variety(naming.rename_node(loaded, "x1", "Mine"), "II", "coal")
    assert dumps(renamed) == dumps(loaded).replace('"x1"', '"Mine"').replace('"II"', '"coal"')


@pytest.mark.parametrize(
    ("name", "cause"),
    [("v1", "taken"), (" ｖ1 ", "taken"), (" ", "empty"), ("a\x07", "U+0007"), ("n" * 201, "200")],
)
def test_unfit_names_are_refused(name, cause):
    with pytest.raises(InputError) as refusal:
        naming.rename_node(PAPER, "x1", name)
    assert cause in str(refusal.value)


def test_deleting_takes_constraints_along():
    without = structure.delete(PAPER, [NodeRef("x1"), ConstraintRef(3)])
    assert without.constraints == PAPER.constraints[1:3]
    assert (len(without.edges), len(without.script)) == (11, 4)
    without = varieties.remove_variety(PAPER, "II")
    assert without.constraints == (PAPER.constraints[1],)
    assert without.node("x1").admits == {"I"}


def test_a_role_brings_its_name_and_its_edge():
    transit = structure.add_node(blank(), (5, 5))
    origin = structure.set_role(transit, ["v1"], Role.ORIGIN)
    assert origin.edges == (Edge("x", "x1", None),)
    assert structure.set_role(origin, ["x1"], Role.DESTINATION).edges == (Edge("y1", "y", None),)
    assert structure.set_role(origin, ["x1"], Role.TRANSIT) == transit


def test_a_change_of_role_keeps_what_was_typed():
    network = structure.set_role(naming.rename_node(PAPER, "x1", "Mine"), ["Mine"], Role.TRANSIT)
    assert network.edge(EdgeRef("x", "Mine")).capacity == 8


def test_reversing():
    edge = EdgeRef("v1", "v2")
    network = constraints.add_constraint(PAPER, Constraint(edge, "II", Decimal(1)))
    turned = structure.reverse(network, [edge])
    assert turned.constraints[-1].on == EdgeRef("v2", "v1")
    assert structure.reverse(turned, [EdgeRef("v2", "v1")]) == network
    with pytest.raises(InputError, match="there already"):
        structure.reverse(structure.add_edge(turned, edge), [edge])


def test_a_second_bound_joins_the_first():
    network = constraints.add_constraint(PAPER, Constraint(NodeRef("x1"), "II", None, Decimal(6)))
    assert network.constraints == (Constraint(NodeRef("x1"), "II", 4, 6), *PAPER.constraints[1:])


def test_limits():
    nodes = tuple(Node(f"n{number}") for number in range(limits.CANVAS_NODES))
    edges = tuple(Edge(f"n{a}", f"n{b}", None) for a in range(100) for b in range(100, 200))
    full = replace(blank(), nodes=nodes, edges=edges)
    with pytest.raises(InputError, match="2,000 nodes"):
        structure.add_node(full, (0, 0))
    with pytest.raises(InputError, match="2,000 nodes"):
        paste(full, PAPER)
    with pytest.raises(InputError, match="10,000 edges"):
        structure.add_edge(full, EdgeRef("n0", "n1"))
    network = blank()
    for _count in range(limits.VARIETIES - 1):
        network = varieties.add_variety(network)
    assert [network.varieties[k].name for k in (3, 8, 15)] == ["IV", "IX", "XVI"]
    with pytest.raises(InputError, match="16 varieties"):
        varieties.add_variety(network)


def test_pasting_into_a_blank_network_gives_the_same_problem():
    pasted = paste(blank(), fragment(PAPER, [NodeRef(name) for name in PAPER.node_index]))
    assert (pasted.edges, pasted.constraints) == (PAPER.edges, PAPER.constraints)
    assert pasted.varieties == PAPER.varieties
    assert [n.admits for n in pasted.nodes[2:]] == [n.admits for n in PAPER.nodes[1:-1]]


def test_a_pasted_origin_is_renamed_joined_and_clear():
    pasted = paste(PAPER, fragment(PAPER, [NodeRef("x1")]))
    assert (pasted.nodes[-1].name, pasted.edges[-1]) == ("x4", Edge("x", "x4", None))
    assert pasted.constraints[-1] == Constraint(NodeRef("x4"), "II", 4)
    assert places.OccupancyGrid(PAPER).is_free(pasted.nodes[-1].at)


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("１２", "12"),
        ("0。5", "0.5"),
        ("inf", "∞"),
        ("8 (2, 0, 1)", "8 (2, 0, 1)"),
        ("[8, (2, 0, 1)]", "8 (2, 0, 1)"),
        ("【∞，（2、0、1）】", "∞ (2, 0, 1)"),
        ("8(0)", "8"),
    ],
)
def test_what_is_typed_on_an_edge(text, written):
    network = typed.with_vector(PAPER, [PAPER.edges[0].ref], text)
    assert typed.vector_text(network, network.edges[0]) == written


@pytest.mark.parametrize("text", ["(8, 3)", "3/8", "8 (3)"])
def test_the_textbook_notations(text):
    network = structure.add_edge(blank(), edge := EdgeRef("x", "y"))
    assert typed.with_vector(network, [edge], text).edges == (Edge("x", "y", 8, (("I", 3),)),)


@pytest.mark.parametrize(
    "text",
    ["", "1,000", "2 5", "-1", "8 (1, 2)", "8 (1, 2, inf)", "1e-10", "1e999999999", "(", "/"],
)
def test_what_is_refused_on_an_edge(text):
    with pytest.raises(InputError):
        typed.with_vector(PAPER, [PAPER.edges[0].ref], text)


@pytest.mark.parametrize(
    ("text", "bounds"),
    [
        ("7", (None, 7)),
        (">=2", (2, None)),
        ("≤ 2", (None, 2)),
        ("=2", (2, 2)),
        ("0.5..2.5", (0.5, 2.5)),
        ("2-5", (2, 5)),
        ("5e-1", (None, 0.5)),
    ],
)
def test_what_is_typed_on_a_ceiling(text, bounds):
    changed = typed.with_bounds(PAPER.constraints[2], text)
    assert (changed.floor, changed.ceiling) == bounds
    assert typed.with_bounds(changed, typed.bounds_text(changed)) == changed
