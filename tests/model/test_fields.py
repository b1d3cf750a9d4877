"""A field added to a part of the network is safe: edits keep it, and it counts as the problem.

Each part is made an instance of a subclass with one more field, `added`, which no edit knows.
Its value is unique, so it also tells which part after an edit was which part before.
"""

import inspect
import pkgutil
import random
from dataclasses import field, fields, is_dataclass, make_dataclass, replace
from decimal import Decimal
from functools import cache
from importlib import import_module
from itertools import count
from pathlib import Path
from types import SimpleNamespace

import pytest

from mvflow_gui import InputError, load
from mvflow_gui.model import edits
from mvflow_gui.model.edits import (
    constraints,
    costs,
    fragments,
    naming,
    places,
    structure,
    typed,
    varieties,
)
from mvflow_gui.model.network import (
    APPEARANCE,
    Constraint,
    ConstraintRef,
    EdgeRef,
    Network,
    NodeRef,
    Role,
)
from tests.support import case

EVERY_KEY = load(Path(__file__).parents[1] / "formats" / "every_key.v1.mvflow")
NAMES = "Node.name Edge.tail Edge.head Constraint.on Stop.node"
BOUNDS = "Constraint.floor Constraint.ceiling"
ALL_PARTS = "Node Edge Constraint ScriptedChain Stop"

#: For each edit: its arguments after the network, taken from a random choice `c`; then the fields
#: that it may change, and the kinds of part that it may remove.
EDITS = {
    constraints.add_constraint: (lambda c: [Constraint(c.on, c.variety, Decimal(2))], BOUNDS),
    constraints.change_constraint: (lambda c: [0, typed.with_bounds(c.first, "1..2")], BOUNDS),
    costs.set_amount: (lambda c: [Decimal(3)], "Network.amount"),
    costs.set_cost: (lambda c: [[c.edge], c.amounts], "Edge.cost"),
    fragments.fragment: (
        lambda c: [[NodeRef(c.node), c.edge]],
        f"Network.title Network.notes {ALL_PARTS}",
    ),
    fragments.paste: (lambda c: [case("ding-2014"), (5, 5)], "Node.admits"),
    naming.rename_node: (lambda c: [c.node, "new"], NAMES),
    naming.with_node_names: (lambda c: [{c.node: "new"}], NAMES),
    naming.rename_variety: (
        lambda c: [c.variety, "new"],
        "Variety.name Node.admits Edge.flow Constraint.variety ScriptedChain.variety",
    ),
    naming.set_notes: (lambda c: ["new"], "Network.notes"),
    naming.set_title: (lambda c: ["new"], "Network.title"),
    places.move_nodes: (lambda c: [{c.node: (1, 2)}], "Node.at"),
    places.move_vectors: (lambda c: [[c.edge], 0.3], "Edge.label_at"),
    structure.add_edge: (lambda c: [EdgeRef(c.node, c.edge.head)], ""),
    structure.add_node: (lambda c: [(1, 2), c.role], f"Node.role {NAMES}"),
    structure.delete: (lambda c: [[c.on, ConstraintRef(0)]], ALL_PARTS),
    structure.reverse: (lambda c: [[c.edge]], "Edge.tail Edge.head Edge.label_at Constraint.on"),
    structure.set_capacity: (lambda c: [[c.edge], Decimal(77)], "Edge.capacity"),
    structure.set_flow: (lambda c: [[c.edge], c.amounts], "Edge.flow"),
    structure.set_role: (lambda c: [[c.node], c.role], f"Node.role {NAMES}"),
    structure.set_two_way: (
        lambda c: [[c.edge], True],
        "Edge.two_way Edge.back_flow Edge.capacity Edge",
    ),
    structure.with_added: (lambda c: [case("unbounded").nodes[1:2]], ""),
    structure.with_joining_edges: (lambda c: [[c.node]], ""),
    typed.with_vector: (lambda c: [[c.edge], "77"], "Edge.capacity"),
    varieties.add_variety: (lambda c: [], "Node.admits"),
    varieties.recolor_variety: (lambda c: [c.variety, "#123456"], "Variety.color"),
    varieties.remove_variety: (
        lambda c: [c.variety],
        "Node.admits Edge.flow Variety Constraint ScriptedChain Stop",
    ),
    varieties.set_symbol: (lambda c: [c.variety, "zz"], "Variety.symbol"),
    varieties.set_admission: (lambda c: [[c.node], c.variety, False], "Node.admits"),
}


@cache
def with_a_field(kind, appearance):
    added = ("added", object, field(default=None, metadata=APPEARANCE if appearance else None))
    return make_dataclass(kind.__name__, [added], bases=(kind,), frozen=True)


def holds_parts(value):
    return isinstance(value, tuple) and any(map(is_dataclass, value))


def marked(part, marks, appearance=False):
    """A copy of a network in which it and every part has the next of `marks` as `added`."""
    values = {each.name: getattr(part, each.name) for each in fields(part)}
    for name, value in values.items():
        if holds_parts(value):
            values[name] = tuple(marked(item, marks, appearance) for item in value)
    return with_a_field(type(part), appearance)(**values, added=next(marks))


def parts_of(part):
    yield part
    for each in fields(part):
        if holds_parts(value := getattr(part, each.name)):
            for item in value:
                yield from parts_of(item)


def random_choice(dice, network):
    node, edge = dice.choice(network.nodes).name, dice.choice(network.edges).ref
    return SimpleNamespace(
        node=node,
        edge=edge,
        on=dice.choice([NodeRef(node), edge, *(each.on for each in network.constraints)]),
        first=network.constraints[0],
        variety=dice.choice(network.varieties).name,
        role=dice.choice(list(Role)),
        amounts=[Decimal(1)] * len(network.varieties),
    )


@pytest.mark.parametrize("edit", EDITS, ids=lambda edit: edit.__name__)
def test_every_edit_keeps_every_field_that_it_is_not_about(edit):
    arguments, about = EDITS[edit][0], EDITS[edit][1].split()
    dice, made = random.Random(1), 0
    for before in [marked(EVERY_KEY, count()), marked(case("ding-2014"), count())] * 20:
        try:
            after = edit(before, *arguments(random_choice(dice, before)))
        except InputError:
            continue
        made += 1
        kept = {getattr(part, "added", None): part for part in parts_of(after)}
        for old in parts_of(before):
            kind = type(old).__name__
            if old.added not in kept:
                assert kind in about, f"{old} was dropped, or rebuilt without its added field"
                continue
            for each in fields(old):
                value = getattr(old, each.name)
                if f"{kind}.{each.name}" not in about and not holds_parts(value):
                    assert getattr(kept[old.added], each.name) == value, f"{kind}.{each.name}"
        if any("." not in entry for entry in about):  # what only removes makes no new part
            assert None not in kept
    assert made >= 20


def test_a_pasted_part_keeps_its_added_fields():
    part = marked(replace(EVERY_KEY, script=()), count())
    pasted = fragments.paste(edits.blank(), fragments.fragment(part, [e.ref for e in part.edges]))
    new = (*pasted.varieties[1:], *pasted.nodes[2:], *pasted.edges, *pasted.constraints)
    assert len(new) == 12 and all(hasattr(each, "added") for each in new)


def test_every_edit_is_in_the_table():
    for module in pkgutil.iter_modules(edits.__path__, f"{edits.__name__}."):
        for name, function in inspect.getmembers(import_module(module.name), inspect.isfunction):
            if not name.startswith("_") and function.__annotations__.get("return") is Network:
                assert function in EDITS, name


@pytest.mark.parametrize("kind", ["Network", "Variety", "Node", "Edge", "Constraint"])
@pytest.mark.parametrize("appearance", [False, True])
def test_an_added_field_is_part_of_the_problem_unless_declared_appearance(kind, appearance):
    first = marked(EVERY_KEY, count(), appearance)
    mark = next(part.added for part in parts_of(first) if type(part).__name__ == kind)
    second = marked(EVERY_KEY, (-1 if each == mark else each for each in count()), appearance)
    assert first != second and first.poses_same_problem(second) is appearance


def test_only_positions_colours_title_and_notes_leave_the_problem_the_same():
    looks = {places.move_nodes, places.move_vectors, varieties.recolor_variety}
    looks |= {naming.set_title, naming.set_notes}
    dice = random.Random(2)
    for edit, (arguments, _about) in list(EDITS.items()) * 5:
        try:
            after = edit(EVERY_KEY, *arguments(random_choice(dice, EVERY_KEY)))
        except InputError:
            continue
        assert after.poses_same_problem(EVERY_KEY) is (edit in looks or after == EVERY_KEY), edit
