"""What a verdict says and marks of its proof."""

import re
from fractions import Fraction

import pytest

from mvflow_gui.formats.native import from_data, to_data
from mvflow_gui.i18n import set_language
from mvflow_gui.lesson.marks import Glow, StepMarks
from mvflow_gui.lesson.proof_terms import sum_text
from mvflow_gui.lesson.text import plain
from mvflow_gui.lesson.verdict_marks import mark_verdict
from mvflow_gui.lesson.verdict_words import tell_verdict
from mvflow_gui.model.network import EdgeRef
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.residual import arc_of
from mvflow_gui.solver.verdict import Doubt
from tests.benchmarks.networks import random_network
from tests.solver import proof_reference
from tests.solver.samples import wild
from tests.solver.test_proofs import two_triangles
from tests.solver.test_verdict import judged
from tests.support import case


def said(network, verdict=None):
    return " ".join(map(plain, tell_verdict(Graph(network), verdict or judged(network))))


def marked(network):
    marks, graph = StepMarks(), Graph(network)
    mark_verdict(marks, graph, judged(network))
    barred = {graph.ref_of(arc_of(mark.residual)) for mark in marks.arcs if mark.glow is Glow.CUT}
    return marks, barred


def worked_out(written):
    signed = re.findall(r"(−?) ?([0-9./]+)(?:×([0-9.]+))?", written)
    return sum((-1 if minus else 1) * Fraction(a) * Fraction(b or 1) for minus, a, b in signed)


def test_the_bottleneck_is_named_and_barred():
    network = case("infeasible")
    assert said(network).startswith("Infeasible. Both floors must cross (a, b): 5 + 4 > 8.")
    assert "at least 5 of I (at most 4 can be had while the other floor is met)" in said(network)
    marks, barred = marked(network)
    assert (barred, marks.badges, marks.notes) == (
        {EdgeRef("a", "b")},
        {0: Glow.BAD, 1: Glow.BAD},
        {},
    )
    set_language("zh")
    assert "若同时满足另一个下限" in said(network)


def test_tolls_are_written_on_their_edges():
    marks, barred = marked(case("half-units"))
    assert barred == {EdgeRef("a", "b"), EdgeRef("b", "c"), EdgeRef("c", "a")}
    assert {ref: plain(text) for ref, text in marks.notes.items()} == dict.fromkeys(
        barred, "toll 1/2"
    )
    assert "1/2×1 + 1/2×1 + 1/2×1 = 1.5" in said(case("half-units"))


def test_every_written_sum_is_right_and_a_plain_proof_has_no_word_of_tolls():
    for network in (from_data(wild(seed, 6, 20, constraints=5)) for seed in range(120)):
        verdict = judged(network)
        written = plain(sum_text(Graph(network), verdict.proof))
        if verdict.proof.fare:
            assert set(map(worked_out, written.split(" = "))) == {verdict.proof.sum}
        else:
            asked, available = map(worked_out, written.split(" > "))
            assert available - asked == verdict.proof.sum < 0
        assert ("toll" in said(network, verdict)) != verdict.proof.is_plain


def test_every_route_does_cross_what_its_sentence_names():
    sentences = 0
    for network in (random_network(14, 3, seed, 2 * (seed % 2)) for seed in range(60)):
        text, walks = said(network), proof_reference.walks(to_data(network))
        for variety in re.findall(r"K\d", " ".join(re.findall(r"no route for ([^.]*)", text))):
            assert walks[variety][0] == []
        for varieties, places in re.findall(
            r"[Ee]very route (of .*?|from x to y) crosses ([^.]*)", text
        ):
            edges = set(re.findall(r"\((\w+), (\w+)\)", places))
            for variety in re.findall(r"K\d", varieties) or walks:
                nodes = set(re.findall(rf"(\w+) \(ceiling: \d+ of {variety}\)", places))
                for route in walks[variety][0]:
                    assert edges & set(route) or nodes & {head for _tail, head in route}
            sentences += 1
    assert sentences > 30


@pytest.mark.parametrize(
    ("doubt", "why"), [(None, "No proof by tolls exists"), (Doubt.TIME_LIMIT, "Time ran out")]
)
def test_a_verdict_without_a_proof_says_why(doubt, why):
    network = two_triangles()
    assert why in said(network, judged(network)._replace(proof_doubt=doubt))


def test_tolls_other_than_1_word_and_mark_the_rebates():
    network = case("infeasible")
    verdict, marks = judged(network), StepMarks()
    doubled = tuple(term._replace(toll=Fraction(2)) for term in verdict.proof.terms)
    verdict = verdict._replace(proof=verdict.proof._replace(terms=doubled))
    assert "2×5 + 2×4 > 2×8. Charge each unit a toll of 2 at (a, b)." in said(network, verdict)
    mark_verdict(marks, Graph(network), verdict)
    assert sorted(map(plain, marks.notes.values())) == ["rebate 2", "rebate 2", "toll 2"]
