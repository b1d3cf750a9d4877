import random
from dataclasses import replace
from decimal import Decimal

import pytest

from mvflow_gui.lesson import history
from mvflow_gui.lesson.solving import Plan, all_steps
from mvflow_gui.lesson.steps import Adjusted, Ended, Traced
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.methods import DEFAULT
from mvflow_gui.model.network import Constraint, Edge, Network, Node, NodeRef, Role, Variety
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options, Strategy
from tests.support import ANSWERS, case, whole_run


def tangled(seed):
    """A small network with opposite edges and constraints anywhere."""
    draw = random.Random(seed)
    kinds = ["I", "II", "III"][: draw.randint(1, 3)]
    inner = [
        Node(f"v{i}", admits=frozenset(draw.sample(kinds, draw.randint(1, len(kinds)))))
        for i in range(5)
    ]
    nodes = (Node("x", Role.SOURCE), *inner, Node("y", Role.SINK))
    edges = tuple(
        Edge(a.name, b.name, Decimal(draw.randint(0, 9)))
        for a in nodes
        for b in nodes
        if a is not b and draw.random() < 0.45
    )
    places = [*(NodeRef(node.name) for node in nodes), *(edge.ref for edge in edges)]
    constraints = tuple(
        Constraint(
            draw.choice(places),
            draw.choice(kinds),
            **{draw.choice(["floor", "ceiling"]): Decimal(draw.randint(0, 3))},
        )
        for _ in range(draw.randint(0, 3))
    )
    return Network(tuple(map(Variety, kinds)), nodes, edges, constraints)


RUNS = [(case(name), Strategy.SCRIPT) for name in ANSWERS] + [
    (tangled(seed), list(Strategy)[seed % 4]) for seed in range(40)
]


@pytest.mark.parametrize(("network", "strategy"), RUNS)
def test_a_frame_is_the_same_by_any_route(network, strategy, monkeypatch):
    in_order = whole_run(network, Options(strategy))
    expected = [in_order.frame(at) for at in range(len(in_order))]
    # Tiny blocks and no cache: every jump is worked out again from a checkpoint.
    monkeypatch.setattr(history, "_BLOCK_STEPS", 1)
    monkeypatch.setattr(history, "_CACHED_WORDS", 1)
    forgetful = whole_run(network, Options(strategy))
    backward = list(reversed(range(len(expected))))
    for at in backward + random.Random(0).sample(backward, len(backward)):
        assert forgetful.frame(at) == expected[at]


@pytest.mark.parametrize(("network", "strategy"), RUNS)
def test_the_timeline_holds_the_generators_steps(network, strategy):
    timeline = whole_run(network, Options(strategy))
    steps = list(all_steps(Graph(network), Plan(DEFAULT, Options(strategy))))
    assert [timeline.step(at) for at in range(len(timeline))] == steps
    assert timeline.frame(len(timeline) - 1).flow.value == timeline.verdict.value


@pytest.mark.parametrize(("network", "strategy"), RUNS)
def test_segments_cover_the_run_and_chains_are_found_in_them(network, strategy):
    timeline = whole_run(network, Options(strategy))
    segments = [timeline.segment(index) for index in range(timeline.segment_count)]
    covered = [index for index, s in enumerate(segments) for _ in range(s.first, s.last + 1)]
    assert covered == [timeline.segment_index(at) for at in range(len(timeline))]
    for number in range(1, timeline.chain_count + 1):
        traced = timeline.step(timeline.traced_at(number))
        assert isinstance(traced, Traced)
        assert timeline.chain(number) in traced.chains


def test_it_grows_only_when_asked():
    timeline = Timeline(DEFAULT, Graph(case("ding-2014")), Options())
    assert len(timeline) == 1
    timeline.extend()
    assert timeline.chain_count == 1
    assert timeline.step(timeline.traced_at(1) + 1) == Adjusted((timeline.chain(1),), 4)
    with pytest.raises(IndexError):
        timeline.frame(len(timeline))


def test_one_variety_ends_with_the_last_searchs_labels():
    timeline = whole_run(replace(case("decimals"), script=()), Options())
    last = timeline.frame(len(timeline) - 1)
    assert isinstance(last.step, Ended)
    assert set(last.labels) == timeline.verdict.cut.source_side
