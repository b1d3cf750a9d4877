from collections import Counter
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import pytest

from mvflow_gui.errors import Cancelled
from mvflow_gui.formats.native import from_data, to_data
from mvflow_gui.solver import optimiser, tolls
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.highs import Reply
from mvflow_gui.solver.limits import Kind
from mvflow_gui.solver.proof import proves
from mvflow_gui.solver.verdict import Doubt, Status
from tests.benchmarks.networks import random_network
from tests.solver import proof_reference, reference
from tests.solver.samples import wild
from tests.solver.test_verdict import judged, scaled
from tests.support import ANSWERS, case


def terms_of(network, proof):
    graph = Graph(network)
    return [
        {
            "edge": [graph.name_of(end) for end in graph.ends[term.limit.arc]],
            "constraint": term.limit.constraint,
            "bound": {Kind.FLOOR: "min", Kind.CEILING: "max"}.get(term.limit.kind),
            "toll": term.toll,
        }
        for term in proof.terms
    ]


def claim(verdict):
    return verdict.value if verdict.status is Status.MAXIMUM else None


def checked(network, **arguments):
    """The verdict, once the reference has accepted its proof."""
    verdict = judged(network, **arguments)
    if verdict.status is Status.UNBOUNDED:
        assert verdict.proof is None
        return verdict
    value = None if claim(verdict) is None else network.unit.decimal(verdict.value)
    terms = terms_of(network, verdict.proof)
    assert proof_reference.holds(to_data(network), terms, value, network.unit.decimal(1))
    return verdict


@pytest.mark.parametrize("name", ANSWERS)
def test_every_case_has_a_proof(name):
    checked(case(name))


def test_half_units_has_three_tolls_of_a_half():
    proof = checked(case("half-units")).proof
    assert [term.toll for term in proof.terms] == [Fraction(1, 2)] * 3
    assert proof.sum == Fraction(3, 2)


def test_both_floors_must_cross_the_bottleneck():
    network = case("infeasible")
    terms = terms_of(network, checked(network).proof)
    assert [(t["constraint"], t["toll"]) for t in terms] == [(None, 1), (0, 1), (1, 1)]
    assert terms[0]["edge"] == ["a", "b"]


def test_awkward_networks_have_proofs():
    seen = Counter()
    for seed in range(250):
        verdict = checked(from_data(wild(seed, 6, 20, constraints=4, unlimited=0.3 * (seed % 2))))
        seen[verdict.status, verdict.cut is not None] += 1
    assert min(seen[Status.MAXIMUM, True], seen[Status.MAXIMUM, False]) >= 5
    assert seen[Status.INFEASIBLE, False] >= 10


def competing(seed):
    """Each origin must send all that it could if it had the network to itself."""
    data = to_data(random_network(12, 3, seed))
    for node in data["nodes"]:
        if node["name"].startswith("v"):
            del node["admits"]
    origins, data["constraints"] = [{"node": f"x{k}", "variety": f"K{k}"} for k in (1, 2, 3)], []
    floors = [each | {"min": int(reference.optimum(data, objective=each))} for each in origins]
    return from_data(data | {"constraints": floors})


def test_classroom_proofs_are_plain_and_have_the_fewest_terms():
    compared = Counter()
    for seed in range(45):
        network = competing(seed) if seed % 3 else random_network(12, 3, seed, 4 * (seed % 2))
        verdict, data = checked(network), to_data(network)
        assert verdict.proof.is_plain
        floors = {term.limit.variety for term in verdict.proof.of_kind(Kind.FLOOR)}
        is_cut = verdict.cut or (verdict.status is Status.INFEASIBLE and len(floors) == 1)
        if verdict.status is Status.INFEASIBLE:
            used = {term.limit.constraint for term in verdict.proof.terms} - {None}
            assert used == set(verdict.conflict)
            data["constraints"] = [data["constraints"][member] for member in verdict.conflict]
        if not is_cut and len(verdict.proof.terms) <= 4:
            fewer = len(verdict.proof.terms) - 1
            assert not proof_reference.has_plain_proof(data, claim(verdict), fewer)
            compared[verdict.status] += 1
    assert compared[Status.MAXIMUM] and compared[Status.INFEASIBLE]


def test_the_exact_check_agrees_with_the_reference_on_spoilt_proofs():
    answers = Counter()
    for seed in range(60):
        network = from_data(wild(seed, 6, 18, constraints=4))
        verdict, graph, data = judged(network), Graph(network), to_data(network)
        terms = verdict.proof.terms
        for index, term in enumerate(terms):
            for factor in (Fraction(1, 2), 2):
                changed = (
                    *terms[:index],
                    term._replace(toll=term.toll * factor),
                    *terms[index + 1 :],
                )
                spoilt = verdict.proof._replace(terms=changed)
                answer = proof_reference.holds(data, terms_of(network, spoilt), claim(verdict))
                assert proves(graph, spoilt, claim(verdict)) == answer
                answers[answer] += 1
    assert min(answers[True], answers[False]) > 20


@pytest.mark.parametrize("factor", ["0.1", "0.000000003", "1000001", "99999999999999"])
@pytest.mark.parametrize("name", ["half-units", "stops-short"])
def test_decimals_and_large_numbers_have_proofs(name, factor):
    checked(scaled(case(name), Decimal(factor)))


def test_a_shortage_of_one_unit_among_large_numbers_is_proved():
    network, factor = case("infeasible"), 10**14
    first, second, _ceiling = network.constraints
    floors = (
        replace(first, floor=Decimal(5 * factor)),
        replace(second, floor=Decimal(3 * factor + 1)),
    )
    assert checked(replace(scaled(network, factor), constraints=floors)).proof.sum == -1


def two_triangles():
    data = to_data(case("half-units"))

    def twin(name):
        return name if name in "xy" else f"{name}b"

    data["nodes"] += [n | {"name": twin(n["name"])} for n in data["nodes"] if n["name"] not in "xy"]
    data["edges"] += [e | {"from": twin(e["from"]), "to": twin(e["to"])} for e in data["edges"]]
    return from_data(data)


def test_no_tolls_exist_where_divisible_goods_gain_a_whole_unit():
    verdict = judged(two_triangles())
    assert (verdict.status, verdict.value, verdict.divisible) == (Status.MAXIMUM, 2, 3)
    assert (verdict.proof, verdict.proof_doubt) == (None, None)


def test_no_tolls_exist_where_only_whole_units_are_infeasible():
    data = to_data(two_triangles())
    data["constraints"] = [{"node": "x", "variety": k, "min": 1} for k in reference.varieties(data)]
    verdict = judged(from_data(data))
    assert (verdict.status, verdict.divisible) == (Status.INFEASIBLE, 3)
    assert (verdict.proof, verdict.proof_doubt) == (None, None)


def test_a_total_cannot_go_negative_to_meet_a_floor():
    data = wild(0, varieties=1) | {
        "nodes": [{"name": "x", "role": "source"}, {"name": "y", "role": "sink"}],
        "edges": [{"from": "y", "to": "x", "capacity": 3}],
        "constraints": [{"edge": ["y", "x"], "variety": "K0", "min": 2}],
    }
    assert checked(from_data(data)).status is Status.INFEASIBLE


def test_one_variety_needs_no_exact_solver_even_without_time(monkeypatch):
    monkeypatch.setattr(optimiser, "run_highs", None)
    monkeypatch.setattr(tolls, "run_highs", None)
    networks = [from_data(wild(seed, 6, 18, varieties=1, constraints=5)) for seed in range(80)]
    for time_limit in (10, 0):
        statuses = Counter(checked(each, time_limit=time_limit).status for each in networks)
        assert statuses[Status.INFEASIBLE] >= 10


@pytest.mark.parametrize("name", ["half-units", "infeasible"])
def test_a_cancellation_keeps_the_proof_in_hand_or_says_why_there_is_none(name):
    asked, endings = [], set()
    judged(case(name), progress=lambda *_ticks: asked.append(1))
    for calls in range(len(asked) + 1):
        left = iter(range(calls))

        def progress(_done, _total, left=left):
            if next(left, None) is None:
                raise Cancelled

        verdict = judged(case(name), progress=progress)
        if verdict.proof:
            assert proves(Graph(case(name)), verdict.proof, claim(verdict))
        elif verdict.status is not Status.STOPPED:
            assert verdict.proof_doubt is Doubt.CANCELLED
        endings.add((verdict.status is Status.STOPPED, verdict.proof is None))
    assert endings == {(True, True), (False, True), (False, False)}


def test_the_first_tolls_are_kept_when_the_search_for_plain_ones_finds_nothing(monkeypatch):
    run = tolls.run_highs
    monkeypatch.setattr(
        tolls, "run_highs", lambda p, whole, clock: Reply() if whole else run(p, whole, clock)
    )
    assert checked(case("infeasible")).proof.sum < 0


def test_tolls_that_fail_the_exact_check_are_not_shown(monkeypatch):
    monkeypatch.setattr(tolls, "run_highs", lambda p, *_rest: Reply([0.01] * len(p.columns), True))
    verdict = judged(case("half-units"))
    assert (verdict.proof, verdict.proof_doubt) == (None, Doubt.CHECK_FAILED)
