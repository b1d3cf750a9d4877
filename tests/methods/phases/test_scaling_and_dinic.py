"""Scaling and Dinic against networkx and the exact model, with their invariants in every phase."""

import random
from decimal import Decimal
from itertools import pairwise

import networkx
import pytest

import mvflow_gui
from mvflow_gui.formats.native import from_data
from mvflow_gui.lesson import history
from mvflow_gui.lesson.gallery import example
from mvflow_gui.lesson.marks import Glow
from mvflow_gui.lesson.practice import attempt_file
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.feedback import feedback
from mvflow_gui.lesson.practice.moves import AskHint, Finish
from mvflow_gui.lesson.text import plain
from mvflow_gui.methods import METHODS
from mvflow_gui.methods.dinic import practice as dinic
from mvflow_gui.methods.dinic.steps import Blocked, Numbered, Struck
from mvflow_gui.methods.labelling.practice.mistakes import Kind
from mvflow_gui.methods.labelling.practice.moves import Walk
from mvflow_gui.methods.scaling import practice as scaling
from mvflow_gui.methods.scaling.steps import PhaseBegun, PhaseEnded
from mvflow_gui.solver.options import Options
from tests.benchmarks.networks import grid
from tests.methods.push_relabel.test_run import sample
from tests.solver import reference
from tests.solver.samples import wild, with_two_way_edges
from tests.support import case, whole_run

both = pytest.mark.parametrize("method", ["scaling", "dinic"])


def network_of(*edges):
    names = dict.fromkeys(["x", *(name for edge in edges for name in edge[:2] if name != "y"), "y"])
    roles = {"x": "source", "y": "sink"}
    return from_data(
        {
            "format": "mvflow",
            "version": 1,
            "varieties": [{"name": "I"}],
            "nodes": [{"name": name, "role": roles.get(name, "transit")} for name in names],
            "edges": [{"from": u, "to": v, "capacity": c} for u, v, c in edges],
        }
    )


def zigzag(outer):
    return network_of(*((u, v, outer) for u, v in ("xa", "xb", "ay", "by")), ("a", "b", 1))


def mixed(seed):
    return with_two_way_edges(wild(seed, 7, 16, varieties=1), seed) if seed % 2 else sample(seed)


def unconstrained(seed, largest):
    edges = wild(seed, 9, 26, varieties=1, largest=largest)["edges"]
    return network_of(*((edge["from"], edge["to"], edge["capacity"]) for edge in edges))


def frames(network, method):
    timeline = whole_run(network, Options(method=method))
    return [timeline.frame(at) for at in range(len(timeline))]


def residual_graph(frame):
    graph, (amounts,) = frame.flow.graph, frame.flow.amounts
    made = networkx.DiGraph()
    made.add_nodes_from(range(graph.node_count))
    for arc, (tail, head) in enumerate(graph.ends[: graph.edge_count]):
        made.add_edges_from([(tail, head)] * (amounts[arc] < graph.capacity[arc]))
        made.add_edges_from([(head, tail)] * (amounts[arc] > 0))
    return made


@both
@pytest.mark.parametrize("seed", range(70))
def test_it_ends_as_the_exact_model_does_and_can_tell_every_step(method, seed):
    data = mixed(seed)
    shown, best = frames(from_data(data), method), reference.optimum(data)
    verdict = shown[-1].step.verdict
    assert verdict.status == (
        "infeasible" if best is None else "unbounded" if best > 5000 else "maximum"
    )
    assert verdict.status != "maximum" or verdict.value == best
    for frame in shown:
        assert plain(frame.narration().headline) and frame.marks()
        assert METHODS[method].outline(frame.flow.graph)[METHODS[method].outline_line(frame)]
        if isinstance(frame.step, PhaseEnded) and verdict.status == "maximum":
            assert best <= frame.flow.value + frame.step.bound
    assert len(list(mvflow_gui.steps(from_data(data), method=method))) == len(shown)


@both
def test_it_agrees_with_networkx_on_a_grid_and_with_decimals(method):
    network = grid(6)
    expected = networkx.maximum_flow_value(mvflow_gui.to_networkx(network), "x", "y")
    assert mvflow_gui.solve(network, method=method)["value"] == expected
    decimals = case("decimals")
    assert mvflow_gui.solve(decimals, method=method)["value"] == mvflow_gui.solve(decimals)["value"]


@pytest.mark.parametrize("seed", range(25))
def test_scalings_chains_carry_delta_and_narrower_edges_fade(seed):
    network, deltas = unconstrained(seed, 40), []
    for frame in frames(network, "scaling"):
        if isinstance(frame.step, PhaseBegun):
            deltas.append(frame.step.delta)
            flows = zip(
                frame.flow.graph.capacity, frame.flow.load[: len(network.edges)], strict=False
            )
            narrow = {edge for edge, (c, f) in enumerate(flows) if max(c - f, f) < deltas[-1]}
            assert frame.marks().faded == narrow
        elif isinstance(frame.step, PhaseEnded):
            assert frame.step.bound <= len(network.edges) * (deltas[-1] - 1)
        assert all(chain.amount >= deltas[-1] for chain in frame.chains)
    assert deltas == [2**power for power in reversed(range(len(deltas)))]


@pytest.mark.parametrize("seed", range(25))
def test_dinics_levels_are_distances_and_each_phase_lengthens_them(seed):
    network = unconstrained(seed, 9)
    for frame in frames(network, "dinic"):
        graph = frame.flow.graph
        distances = networkx.shortest_path_length(residual_graph(frame), graph.source)
        if isinstance(frame.step, Numbered):
            assert frame.step.levels == tuple(distances.get(v, -1) for v in range(graph.node_count))
            before, length = frame.flow.value, distances.get(graph.sink)
        elif isinstance(frame.step, Blocked):
            assert distances.get(graph.sink, 99) > length
            assert frame.step.total == frame.flow.value - before > 0
        elif isinstance(frame.step, Struck):
            assert frame.marks().nodes[frame.step.vertex].glow is Glow.BAD
        assert all(len(chain.on_edges(graph)) == length for chain in frame.chains)


def test_dinic_does_not_recurse():
    names = ["x", *map(str, range(5000)), "y"]
    network = network_of(*((u, v, 2) for u, v in pairwise(names)))
    assert mvflow_gui.solve(network, method="dinic")["value"] == 2


@both
@pytest.mark.parametrize("seed", range(8))
def test_a_frame_is_the_same_by_any_route(method, seed, monkeypatch):
    network = from_data(mixed(seed))
    expected = frames(network, method)
    monkeypatch.setattr(history, "_BLOCK_STEPS", 3)
    monkeypatch.setattr(history, "_CACHED_WORDS", 1)
    forgetful = whole_run(network, Options(method=method))
    assert [forgetful.frame(at) for at in reversed(range(len(expected)))] == expected[::-1]


@both
def test_several_varieties_are_refused(method):
    with pytest.raises(mvflow_gui.InputError, match="one variety only"):
        mvflow_gui.solve(case("ding-2014"), method=method)


@pytest.mark.parametrize("outer", [1, 2, 7, 100])
def test_the_narrowest_strategy_needs_a_chain_for_every_unit_of_the_zigzag(outer):
    assert len(mvflow_gui.solve(zigzag(outer), "narrowest")["chains"]) == 2 * outer


@both
@pytest.mark.parametrize("seed", range(20))
def test_practice_ends_at_the_maximum_whatever_is_tried(method, seed):
    network, dice = from_data(mixed(seed)), random.Random(seed)
    attempt = Attempt(network, METHODS[method], "chains")
    while not attempt.done:
        assert attempt.rules.form(attempt.state).question() and attempt.state.frame().marks()
        if dice.random() < 0.3:
            tried = dice.choice([Walk(dice.randrange(len(network.nodes)), 0), AskHint()])
            assert feedback(attempt.rules, attempt.act(tried)).text
        attempt.help()
        assert not attempt.log[-1].mistake and len(attempt.log) < 2000
    verdict, best = attempt.rules.finished_run(attempt.state).verdict(10), mvflow_gui.solve(network)
    assert verdict.status == best["status"] and best["value"] in (verdict.value, None)
    assert attempt_file.loads(attempt_file.dumps(attempt), METHODS).score() == attempt.score()


def test_practice_refuses_what_the_phase_does_not_allow():
    x, a, b, _y = range(4)
    attempt = Attempt(zigzag(5), METHODS["scaling"], "chains")
    assert attempt.act(Finish()).mistake is Kind.STOPPED_EARLY
    *_right, wrong = (attempt.act(Walk(node, 0)) for node in (x, a, b))
    assert wrong.mistake is scaling.Kind.TOO_NARROW
    assert "only 1, less than Δ = 4" in plain(feedback(attempt.rules, wrong).text)

    attempt = Attempt(zigzag(5), METHODS["dinic"], "chains")
    assert attempt.act(dinic.GiveLevel(a, Decimal(2))).mistake is dinic.Kind.WRONG_LEVEL
    for node, level in enumerate((1, 1, 2), 1):
        assert not attempt.act(dinic.GiveLevel(node, Decimal(level))).mistake
    assert [attempt.act(Walk(node, 0)).mistake for node in (a, b)] == [None, dinic.Kind.NOT_UP]


def test_a_phase_is_summed_up():
    told = [plain(f.narration().headline) for f in frames(example("first-network"), "dinic")]
    assert "Phase 1 ends with a blocking flow of 4 + 2 + 3 = 9." in told
