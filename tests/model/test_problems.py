from dataclasses import replace
from decimal import Decimal

import pytest

from mvflow_gui import InputError, solve
from mvflow_gui.model.network import Constraint, ConstraintRef, Edge, NodeRef
from mvflow_gui.model.problems import problems
from tests.support import case

PAPER = case("ding-2014")


def with_constraint(*fields):
    return replace(PAPER, constraints=(Constraint(*fields),))


def test_the_paper_s_example_has_none():
    assert problems(PAPER) == []


@pytest.mark.parametrize(
    ("network", "words", "culprit", "status"),
    [
        (
            replace(PAPER, edges=PAPER.edges[:3] + PAPER.edges[-3:], constraints=()),
            "cannot be reached",
            NodeRef("y"),
            "maximum",
        ),
        (
            with_constraint(NodeRef("x1"), "I", Decimal(3), Decimal(2)),
            "above its ceiling",
            ConstraintRef(0),
            "infeasible",
        ),
        (
            with_constraint(NodeRef("v2"), "I", Decimal(1)),
            "not admit",
            ConstraintRef(0),
            "infeasible",
        ),
    ],
)
def test_a_warning_names_its_culprit_and_lets_the_run_start(network, words, culprit, status):
    found, *others = problems(network)
    assert all("No flow can" in other.text for other in others)
    assert words in found.text and found.culprit == culprit and not found.blocks
    assert solve(network)["status"] == status


def test_an_unbalanced_initial_flow_stops_the_run():
    first, *rest = PAPER.edges
    network = replace(PAPER, edges=(replace(first, flow=(("I", Decimal(2)),)), *rest))
    assert [(found.culprit, found.blocks) for found in problems(network)] == [(NodeRef("x1"), True)]
    with pytest.raises(InputError, match="unbalanced at x1: 2 in, 0 out"):
        solve(network)


def test_an_initial_flow_with_a_negative_total_stops_the_run():
    back = Edge("y", "x", Decimal(5), (("II", Decimal(2)),))
    with pytest.raises(InputError, match="II has a negative total: 2 enters the source x"):
        solve(replace(PAPER, edges=(*PAPER.edges, back)))
    circling = (back, replace(back, tail="x", head="y"))
    assert problems(replace(PAPER, edges=PAPER.edges + circling)) == []
