import re
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

import pytest

from mvflow_gui import i18n
from mvflow_gui.formats.native import from_data
from mvflow_gui.lesson.steps import Ended, Traced
from mvflow_gui.lesson.text import compose, node_text, plain
from mvflow_gui.lesson.verdict_words import tell_verdict
from mvflow_gui.methods import DEFAULT
from mvflow_gui.methods.labelling.steps import Label
from mvflow_gui.model.network import (
    Constraint,
    Edge,
    EdgeRef,
    Network,
    Node,
    Role,
    ScriptedChain,
    Stop,
    Variety,
)
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.verdict import Doubt, Status, Verdict
from tests.lesson.test_timeline import RUNS
from tests.solver.samples import wild
from tests.support import case, whole_run


def frames(network, options=Options()):  # noqa: B008
    timeline = whole_run(network, options)
    return [timeline.frame(at) for at in range(len(timeline))]


def line_of(frame):
    return plain(DEFAULT.outline(frame.flow.graph)[DEFAULT.outline_line(frame)])


def told(network, **options):
    return [
        " ".join(map(plain, f.narration())).strip() for f in frames(network, Options(**options))
    ]


def test_the_fifth_chain_is_told_with_its_arithmetic():
    lines = told(case("ding-2014"))
    assert (
        "Label v1 with (v2, −II, 3). The backward edge (v1, v2) can give up 4. "
        "lII(v1) = min{lII(v2), fII} = min{3, 4} = 3"
    ) in lines
    assert (
        "Chain 5 carries 3 of II: x → x3 → v2 ← v1 → y2 → y. The ceiling of x3 is the bottleneck. "
        "lII(Q) = min{3 − 0, 7 − 0, 4, 10 − 6, 10 − 6} = 3. "
        "(v1, v2) is used backward, so it will give up 3."
    ) in lines


def test_the_deciding_term_is_marked_and_points_at_its_edge():
    fifth = next(
        f for f in frames(case("ding-2014")) if isinstance(f.step, Traced) and f.chain_number == 5
    )
    marked = [(span.text, span.ref) for span in fifth.narration().detail if span.marked]
    assert marked == [("3 − 0", EdgeRef("x", "x3"))]


def amount(text):
    terms = [
        float("inf") if part == "∞" else Fraction(part.strip("()").replace("−", "-"))
        for part in text.split(" − ")
    ]
    return terms[0] - sum(terms[1:])


@pytest.mark.parametrize("lean", [False, True])
@pytest.mark.parametrize(("network", "strategy"), RUNS)
def test_every_formula_adds_up(network, strategy, lean):
    for frame in frames(network, Options(strategy, lean)):
        detail = plain(frame.narration().detail)
        sums = re.findall(r"min\{([^{}a-zZ…]+)\} = ([\d.]*\d|∞)", detail)
        for terms, result in sums:
            assert min(map(amount, terms.split(", "))) == amount(result), detail
        if isinstance(frame.step, Label):
            assert detail.endswith(f"= {network.unit.text(frame.step.amount)}")


@pytest.mark.parametrize("language", i18n.LANGUAGES)
@pytest.mark.parametrize(("network", "strategy"), RUNS)
def test_every_step_has_a_sentence_and_only_a_proof_says_maximum(network, strategy, language):
    i18n.set_language(language)
    for frame in frames(network, Options(strategy)):
        text = " ".join(map(plain, frame.narration()))
        assert re.search("[\u4e00-\u9fff]" if language == "zh" else "[a-z]{3}", text)
        assert not re.search(r"\*\*|\{[a-z]+\}", text)
        proved = isinstance(frame.step, Ended) and frame.step.verdict.status is Status.MAXIMUM
        assert ("maximum" in text or "最大流" in text) == proved
        assert 0 <= DEFAULT.outline_line(frame) < len(DEFAULT.outline(frame.flow.graph))
        assert bool(re.search("追踪|Trace", line_of(frame))) <= isinstance(frame.step, Traced)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        (
            "stops-short",
            "the chains reached 5, and 10 is possible. The varieties compete for (a, b)",
        ),
        ("stops-short", "Exchange: I can reroute 5"),
        ("ding-2014", "Under its ceiling Z = 3, the forward edge (x, x3) has room for 3."),
        ("stops-short", "x2 does not admit I."),
        ("half-units", "Whole units reach 1; divisible goods would reach 1.5."),
        ("infeasible", "5 of I (at most 4 can be had while the other floor is met)"),
        ("infeasible", "The ceiling of y1 is the bottleneck."),
        ("floors-compete", "the chains missed a floor, yet every floor can be met"),
        ("floor-by-loop", "The flow moves, and the total stays at 6."),
        ("edge-floor", "4 + 4 − 3 = 5"),
        ("edge-floor", "(s, a) is full: c − f = 4 − 4 = 0."),
        ("decimals", "0.1 + 0.2 = 0.3"),
        ("transit-ceiling", "Label v out with (v in, +I, 2)."),
        ("unbounded", "Nothing limits the chain s → a → t."),
    ],
)
def test_the_point_of_each_case_is_told(name, words):
    assert any(words in line for line in told(case(name)))


def test_an_invalid_scripted_chain_is_explained():
    chain = ScriptedChain("I", tuple(map(Stop, ["x", "x3", "v2", "y3", "y"])))
    lines = told(replace(case("ding-2014"), script=(chain,)))
    assert lines[1].startswith("Chain 1 of the script is not valid")
    assert lines[1].endswith("x3 does not admit I.")


@pytest.mark.parametrize("doubt", Doubt)
def test_an_unproved_result_gives_the_flow_and_the_bound(doubt):
    verdict = Verdict(Status.STOPPED, 5, 5, bound=10, doubt=doubt)
    text = " ".join(map(plain, tell_verdict(Graph(case("stops-short")), verdict)))
    assert "No chain is left at 5" in text
    assert "No flow exceeds 10." in text
    assert "maximum" not in text


def test_names_are_never_taken_for_markup():
    name = "**{k}~<b>"
    text = compose("**a** {node}", node=node_text(name))
    assert [(span.text, span.bold) for span in text] == [("a", True), (" ", False), (name, False)]
    assert [(span.text, span.sub) for span in node_text("v12")] == [("v", False), ("12", True)]


@pytest.mark.parametrize(("network", "strategy"), RUNS)
def test_the_outline_says_where_a_search_began(network, strategy):
    for frame in frames(network, Options(strategy)):
        if isinstance(frame.step, Label):
            from_source = next(iter(frame.labels.values())).previous is None
            assert ("loop" in line_of(frame)) != from_source
            assert ("outward" in line_of(frame)) == (frame.search.floor is None)


def test_the_papers_labels_are_mentioned_where_ours_differ():
    noted = [line for line in told(case("ding-2014")) if "The paper" in line]
    assert [line.split(" with")[0] for line in noted] == ["Label x", "Label y"]
    assert "starts labelling at x1, and joins (x, x1) on last" in noted[0]
    assert "stops labelling at y2, then joins (y2, y) on" in noted[1]


def test_a_floor_that_needs_a_negative_total_is_refused_with_that_reason():
    floor = Constraint(EdgeRef("y", "x"), "I", Decimal(1))
    ends = (Node("x", Role.SOURCE), Node("y", Role.SINK))
    network = Network((Variety("I"),), ends, (Edge("y", "x", Decimal(3)),), (floor,))
    assert any("total of I, which is 0 and may not be negative" in line for line in told(network))
    assert frames(network)[-1].step.verdict.status is Status.INFEASIBLE


def test_no_total_is_negative_at_any_step():
    for seed in range(60):
        for frame in frames(from_data(wild(seed, edges=18))):
            assert min(map(frame.flow.total, range(frame.flow.graph.variety_count))) >= 0
