"""Each example asks a question, and its run does what its outcome says."""

import re
from dataclasses import replace
from fractions import Fraction

import pytest

from mvflow_gui import i18n
from mvflow_gui.lesson.commentary import outcome_of
from mvflow_gui.lesson.gallery import EXAMPLES, PAPER, example
from mvflow_gui.methods.labelling.steps import ScriptDropped
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.paths import RESOURCES
from mvflow_gui.solver.chain import Purpose
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.solver.verdict import Status
from tests.support import case, whole_run


class Run:
    """`chains` read "I x>v1<v2 3": the variety, the walk with its backward edges, the amount."""

    def __init__(self, name, strategy=Strategy.SCRIPT, **changes):
        self.network = replace(example(name), **changes)
        self.timeline = timeline = whole_run(self.network, Options(strategy))
        self.verdict = timeline.verdict
        self.all = [timeline.chain(number + 1) for number in range(timeline.chain_count)]
        self.chains = [self._written(chain) for chain in self.all]
        self.proved = self.verdict.value if self.verdict.status is Status.MAXIMUM else None

    def _written(self, chain):
        graph = self.timeline.graph
        first, *rest = (self.network.nodes[node].name for node in chain.nodes(graph))
        steps = (
            "><"[residual & 1] + n for residual, n in zip(chain.on_edges(graph), rest, strict=True)
        )
        return (
            f"{self.network.varieties[chain.variety].name} {first}{''.join(steps)} {chain.amount}"
        )


def test_every_bundled_file_is_listed():
    assert sorted(EXAMPLES) == sorted(path.stem for path in (RESOURCES / "examples").iterdir())


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_is_whole_in_both_languages(name):
    english, run = example(name), Run(name)
    i18n.set_language("zh")
    chinese = example(name)
    assert Run(name).all == run.all
    assert not any(
        isinstance(run.timeline.step(at), ScriptDropped) for at in range(len(run.timeline))
    )
    for network, full_stop in ((english, r"[.?](?: |$)"), (chinese, "[。？]")):
        assert not blocking_problems(network)
        assert all(node.at for node in network.nodes)
        assert len(network.notes) < 300 and network.notes[-1] in "?？"
        assert len(re.findall(full_stop, network.notes)) == 2
        assert set(re.findall(r"[vxy]\d", network.notes)) <= set(network.node_index)
    texts = [chinese.title, chinese.notes, *chinese.node_index, *chinese.variety_index]
    assert not re.search(
        "[A-Za-z]{4}", re.sub("Bradley|Dinic|NetworkX|Winston", "", " ".join(texts))
    )
    assert set(re.findall(r"[\d.]*\d", english.notes)) == set(
        re.findall(r"[\d.]*\d", chinese.notes)
    )


def test_an_outcome_is_told_only_of_the_run_that_it_describes():
    network = example("edge-floor")
    assert "would carry 8" in outcome_of(network, Options())
    assert not outcome_of(network, Options(Strategy.DEPTH))
    assert not outcome_of(replace(network, edges=network.edges[:-1]), Options())


def test_first_network():
    run = Run("first-network")
    assert run.chains == ["I x>v1>v3>y 4", "I x>v1>v4>y 2", "I x>v2>v4>y 3"]
    assert {run.network.nodes[n].name for n in run.verdict.cut.source_side} == {"x", "v1", "v2"}
    assert run.proved == 9


def test_backward_edge():
    run = Run("backward-edge")
    assert run.chains == ["I x>v1>v4>y 4", "I x>v2>v4<v1>v3>y 3"]
    assert run.proved == 7


def test_zigzag():
    scripted, depth = Run("zigzag"), Run("zigzag", Strategy.DEPTH)
    assert len(scripted.network.script) == 8
    assert scripted.chains == depth.chains
    crossings = [re.search("v5>v6|v6<v5", chain)[0] for chain in depth.chains]
    assert crossings == ["v5>v6", "v6<v5"] * 4
    assert {chain.amount for chain in depth.all} == {1}
    breadth = Run("zigzag", Strategy.BREADTH)
    assert (len(breadth.chains), breadth.proved, depth.proved) == (2, 8, 8)


def test_two_varieties():
    run = Run("two-varieties")
    assert run.chains == ["I x>x1>v1>v2>y 5", "II x>x2>v1>v2>y 3", "II x>x2>v3>v2>y 2"]
    assert run.network.node("v3").admits == {"II"}


def test_the_papers_example():
    run = Run(PAPER)
    assert run.network.poses_same_problem(case("ding-2014"))
    assert [chain.purpose for chain in run.all] == [Purpose.FLOOR] * 2 + [Purpose.AUGMENT] * 4
    assert run.chains[4] == "II x>x3>v2<v1>y2>y 3"
    assert [sum(c.amount for c in run.all if c.variety == k) for k in range(3)] == [10, 7, 8]
    assert run.proved == 25


@pytest.mark.parametrize(("language", "word"), [("en", "reconstructed"), ("zh", "重构")])
def test_the_papers_example_is_called_reconstructed(language, word):
    i18n.set_language(language)
    assert word in example(PAPER).title
    assert word in example(PAPER).notes


def test_rail_freight():
    run = Run("rail-freight")
    assert run.chains == [
        "Coal x>Mine>Yard>Plant>y 6",
        "Coal x>Mine>Yard>Port>y 2",
        "Grain x>Farms>Yard>Port>y 4",
        "Grain x>Farms>Town>Port>y 4",
    ]
    assert not run.network.node("Town").admits_variety("Coal")
    assert [(c.floor, c.ceiling) for c in run.network.constraints] == [(5, None), (None, 2)]
    assert run.proved == 16


def test_edge_floor():
    run = Run("edge-floor")
    assert run.chains == ["I x>v1>v2>y 4", "I x>v2<v1>y 1"]
    assert (run.proved, Run("edge-floor", constraints=()).proved) == (5, 8)


def test_transit_ceiling():
    run = Run("transit-ceiling")
    assert run.chains == ["I x>v1>v7>y 2", "I x>v5>v6>v7<v1>v2>v3>v4>y 2"]
    assert (run.network.constraints[0].ceiling, run.proved) == (2, 4)


def test_floor_by_loop():
    run = Run("floor-by-loop")
    assert run.chains == ["I x>x1>v1>y1>y 6", "I y2>y<y1<v1>y2 4"]
    assert run.proved == 6


def test_stops_short():
    run = Run("stops-short")
    assert run.chains[0] == "I x>x1>v1>v2>y1>y 5"
    assert any(chain.startswith("I ") and "v3>v4>v5" in chain for chain in run.chains[1:])
    assert (run.verdict.method_value, run.proved) == (5, 10)


def test_half_units():
    run = Run("half-units")
    assert (run.proved, run.verdict.divisible) == (1, Fraction(3, 2))


def test_infeasible():
    run = Run("infeasible")
    assert run.verdict.status is Status.INFEASIBLE
    named = [run.network.constraints[position] for position in run.verdict.conflict]
    assert [(c.on.name, c.floor) for c in named] == [("x1", 5), ("y2", 4)]


def test_bandwidth():
    run = Run("bandwidth")
    assert run.chains == ["I 1>2>4 10", "I 1>3>4 10", "I 1>2>3>4 5"]
    assert run.proved == 25


def test_three_pairs_on_a_star():
    run = Run("three-pairs-on-a-star")
    assert (run.proved, run.verdict.divisible) == (1, Fraction(3, 2))
    opposite_pairs = tuple(replace(arc, two_way=False) for arc in run.network.arcs)
    assert Run("three-pairs-on-a-star", edges=opposite_pairs).proved == 3


@pytest.mark.parametrize(
    ("name", "value", "reached", "cost"),
    [
        ("tsinghua-cheapest", 11, 55, 55),
        ("tsinghua-cheapest-10", 10, 48, 48),
        ("tongji-cycles", 4, 15, 15),
        ("bradley-hax-magnanti", 20, 150, 150),
        ("barge-or-lorry", 11, 59, 47),
    ],
)
def test_the_cost_examples_reach_their_answers(name, value, reached, cost):
    verdict = Run(name).verdict
    assert (verdict.status, verdict.value) == (Status.CHEAPEST, value)
    assert (verdict.cost.method_total, verdict.cost.total) == (reached, cost)


def test_each_further_unit_costs_more():
    chains = ["I vs>v2>v1>vt 5", "I vs>v1>vt 2", "I vs>v2>v3>vt 3"]
    assert Run("tsinghua-cheapest-10").chains == chains
