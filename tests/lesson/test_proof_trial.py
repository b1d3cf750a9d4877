from fractions import Fraction
from itertools import islice, pairwise

import pytest

from mvflow_gui.formats.native import from_data, to_data
from mvflow_gui.lesson.proof_trial import Trial
from mvflow_gui.lesson.text import plain
from mvflow_gui.lesson.trial_words import tell_trial
from mvflow_gui.model.network import ConstraintRef, EdgeRef, NodeRef
from mvflow_gui.solver.graph import Graph
from tests.solver import proof_reference
from tests.solver.samples import wild
from tests.solver.test_verdict import judged
from tests.support import case


def trial_of(network):
    return Trial(Graph(network), judged(network).proof)


def edges_of(trial, route):
    names = map(trial.graph.name_of, route)
    return [(tail, head) for tail, head in pairwise(names) if tail != head]


def said(trial):
    return " ".join(map(plain, tell_trial(trial)))


@pytest.fixture(scope="module")
def awkward():
    return [trial_of(from_data(wild(seed, 6, 18, constraints=4))) for seed in range(80)]


def test_the_keyboard_meets_every_route_and_each_pays_its_fare(awkward):
    for trial in awkward:
        network = trial.graph.network
        listed = proof_reference.walks(to_data(network))
        for each in trial.cases:
            routes, _loops = listed[network.varieties[each.variety].name]
            found = list(islice(each.routes(), 200))
            assert {tuple(edges_of(trial, route)) for route in found} >= set(map(tuple, routes))
            for route in found:
                least = trial.proof.fare if route[0] != route[-1] else 0
                assert sum(term.price for term in each.payments(route)) >= least


def test_clicking_a_route_s_edges_in_turn_gives_that_route(awkward):
    tried = 0
    for trial in awkward:
        network = trial.graph.network
        listed = proof_reference.walks(to_data(network))
        for index, each in enumerate(trial.cases):
            for route in listed[network.varieties[each.variety].name][0]:
                trial.choose(index)
                for pair in route:
                    trial.click(EdgeRef(*pair))
                assert (trial.index, edges_of(trial, trial.route)) == (index, route)
                tried += 1
    assert tried > 100


def test_any_click_gives_a_way_through_the_place_or_says_that_there_is_none(awkward):
    for trial in awkward:
        network = trial.graph.network
        refs = [edge.ref for edge in network.edges] + [NodeRef(n.name) for n in network.nodes]
        for ref in refs + [ConstraintRef(at) for at in range(len(network.constraints))]:
            trial.click(ref)
            if not trial.route:
                assert "No route or loop" in said(trial)
            elif isinstance(ref, EdgeRef):
                assert (ref.tail, ref.head) in edges_of(trial, trial.route)
            assert said(trial)


def test_the_shade_never_holds_what_the_words_say_is_out_of_reach(awkward):
    for trial in awkward:
        for index, each in enumerate(trial.cases):
            trial.choose(index)
            if "not y." in said(trial):
                assert trial.graph.sink not in each.reach.nodes
            elif each.reach:
                assert each.floor.arc not in each.reach.arcs


def test_each_floor_is_followed_up_to_the_bottleneck():
    trial = trial_of(case("infeasible"))
    shaded = [{trial.graph.name_of(n) for n in each.reach.nodes} for each in trial.cases]
    assert shaded == [{"x1", "a"}, {"x", "x2", "a"}]
    trial.click(NodeRef("y2"))
    assert said(trial).startswith(
        "For II: x → x2 → a → b → y2 → y. It serves y2 (floor: 4 of II), and crosses (a, b)."
    )


def test_a_route_round_the_triangle_pays_a_half_twice():
    trial = trial_of(case("half-units"))
    trial.next_route()
    assert [term.price for term in trial.case.payments(trial.route)] == [Fraction(1, 2)] * 2
    assert "1 in all" in said(trial)
