"""Push-relabel against networkx and the exact model, with its invariants after every step."""

from collections import Counter
from decimal import Decimal

import networkx
import pytest

import mvflow_gui
from mvflow_gui import i18n
from mvflow_gui.formats.native import from_data
from mvflow_gui.lesson import history
from mvflow_gui.lesson.routes import routes
from mvflow_gui.lesson.text import plain
from mvflow_gui.methods.push_relabel.frame import PreflowFrame
from mvflow_gui.methods.push_relabel.steps import Lifted, Pushed
from mvflow_gui.solver.options import Options
from tests.benchmarks.networks import grid
from tests.solver import reference
from tests.solver.samples import wild
from tests.support import case, whole_run

METHOD = "push-relabel"


def sample(seed):
    """One variety, with constraints anywhere and unlimited edges; some start from a flow."""
    data = wild(seed, 7, 20, varieties=1, constraints=seed % 4, unlimited=0.25 * (seed % 3 == 0))
    if seed % 5 == 0:
        chains = mvflow_gui.solve(from_data(data), "depth")["chains"][:1]
        for chain in chains:
            walked = [edge[:2] for edge in chain["edges"]]
            for edge in data["edges"]:
                if [edge["from"], edge["to"]] in walked:
                    edge["flow"] = {chain["variety"]: chain["amount"]}
    return data


def order(seed):
    return ("fifo", "highest")[seed % 2]


@pytest.mark.parametrize("seed", range(150))
def test_it_ends_as_the_exact_model_does(seed):
    data = sample(seed)
    result = mvflow_gui.solve(from_data(data), order(seed), method=METHOD)
    best = reference.optimum(data)
    # The reference stands 10,000 in for ∞.
    status = "infeasible" if best is None else "unbounded" if best > 5000 else "maximum"
    assert result["status"] == status
    assert result["chains"] is None
    if result["status"] == "maximum":
        assert result["value"] == result["method_value"] == best
        flow = {
            (variety, (edge["from"], edge["to"])): amount
            for edge in result["edges"]
            for variety, amount in edge["flow"].items()
        }
        assert not list(reference.faults(data, flow))


@pytest.mark.parametrize("strategy", ["fifo", "highest"])
def test_it_agrees_with_networkx_on_a_grid(strategy):
    network = grid(6)
    expected = networkx.maximum_flow_value(mvflow_gui.to_networkx(network), "x", "y")
    assert mvflow_gui.solve(network, strategy, method=METHOD)["value"] == expected


def test_decimals_are_exact():
    value = mvflow_gui.solve(case("decimals"), method=METHOD)["value"]
    assert isinstance(value, Decimal) and value == mvflow_gui.solve(case("decimals"))["value"]


@pytest.mark.parametrize("seed", range(60))
def test_the_invariants_hold_after_every_step(seed):
    timeline = whole_run(from_data(sample(seed)), Options(order(seed), method=METHOD))
    graph, subgraph = timeline.graph, timeline.graph.of_variety(0)
    for frame in map(timeline.frame, range(len(timeline))):
        assert plain(frame.narration().headline)
        if not isinstance(frame, PreflowFrame):
            continue
        now, before, step, amounts = frame.now, frame.before, frame.step, frame.flow.amounts[0]
        gathered = Counter()
        for arc, amount in enumerate(amounts):
            floor, ceiling = graph.floors[0].get(arc), graph.ceilings[0].get(arc)
            assert (floor.amount if floor else 0) <= amount <= graph.capacity[arc]
            assert not ceiling or amount <= ceiling.amount
            gathered[subgraph.heads[2 * arc]] += amount
            gathered[subgraph.tails[2 * arc]] -= amount
        for vertex, height in enumerate(now.heights):
            assert height < 2 * now.source_height
            if vertex != graph.source:
                assert now.excess[vertex] == gathered[vertex] >= 0
                assert (vertex in now.queue) == (gathered[vertex] > 0)
                assert all(height <= now.heights[head] + 1 for _way, head in now.open_ways(vertex))
        if isinstance(step, Lifted):
            assert step.height > before.heights[step.vertex] and before.excess[step.vertex]
        if isinstance(step, Pushed) and (tail := subgraph.tails[step.residual]) != graph.source:
            assert now.heights[tail] == now.heights[subgraph.heads[step.residual]] + 1
            assert not now.excess[tail] or not now.room(step.residual)
            if order(seed) == "highest":
                assert before.heights[tail] == max(before.heights[v] for v in before.queue)
        on_routes = Counter()
        for route in routes(frame.flow):
            on_routes.update(dict.fromkeys(route.edges, route.amount))
        assert [on_routes[edge] for edge in range(graph.edge_count)] == amounts[: graph.edge_count]


@pytest.mark.parametrize("seed", range(12))
def test_a_frame_is_the_same_by_any_route(seed, monkeypatch):
    network, options = from_data(sample(seed)), Options(method=METHOD)
    in_order = whole_run(network, options)
    expected = [in_order.frame(at) for at in range(len(in_order))]
    monkeypatch.setattr(history, "_BLOCK_ROUNDS", 1)
    monkeypatch.setattr(history, "_BLOCK_STEPS", 3)
    monkeypatch.setattr(history, "_CACHED_WORDS", 1)
    forgetful = whole_run(network, options)
    assert [forgetful.frame(at) for at in reversed(range(len(expected)))] == expected[::-1]


LINE = from_data(
    {
        "format": "mvflow",
        "version": 1,
        "varieties": [{"name": "I"}],
        "nodes": [{"name": "x", "role": "source"}, {"name": "a"}, {"name": "y", "role": "sink"}],
        "edges": [{"from": "x", "to": "a", "capacity": 5}, {"from": "a", "to": "y", "capacity": 2}],
    }
)


def test_the_steps_of_a_run_that_was_worked_by_hand():
    assert list(mvflow_gui.steps(LINE, method=METHOD))[1:-2] == [
        {"kind": "relabel", "node": "x", "height": 3},
        {"kind": "push", "from": "x", "to": "a", "sign": 1, "amount": 5},
        {"kind": "relabel", "node": "a", "height": 1},
        {"kind": "push", "from": "a", "to": "y", "sign": 1, "amount": 2},
        {"kind": "relabel", "node": "a", "height": 4},
        {"kind": "push", "from": "a", "to": "x", "sign": -1, "amount": 3},
    ]


def test_each_step_gives_its_reason_and_lights_its_line():
    timeline = whole_run(LINE, Options(method=METHOD))
    frames = [timeline.frame(at) for at in range(len(timeline))]
    told = [" ".join(map(plain, frame.narration())) for frame in frames]
    assert "1 + min{h(x), h(y)} = 1 + min{3, 0} = 1" in told[3]
    assert "min{e(a), c − f} = min{5, 2 − 0} = 2" in told[4]
    assert "returns to x" in told[5] and "returns" not in told[3]
    outline = [plain(line).split()[0] for line in timeline.method.outline(timeline.graph)]
    lit = [outline[timeline.method.outline_line(frame)] for frame in frames]
    assert lit == ["Start", "Raise", "Raise", "Lift", "Push", "Lift", "Return", "Read", "Read"]


@pytest.mark.parametrize("language", i18n.LANGUAGES)
def test_several_varieties_are_refused_with_the_reason(language):
    i18n.set_language(language)
    with pytest.raises(mvflow_gui.InputError, match=r"3 ?(\.|个品种).*--method labelling"):
        mvflow_gui.solve(case("ding-2014"), method=METHOD)


def test_a_strategy_of_another_method_is_refused():
    with pytest.raises(mvflow_gui.InputError, match="fifo, highest"):
        mvflow_gui.solve(LINE, "depth", method=METHOD)
