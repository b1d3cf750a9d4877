"""Which words link to which definition, and what the pictures show."""

import pytest

from mvflow_gui import i18n
from mvflow_gui.course.glossary import definitions
from mvflow_gui.lesson.term_links import WORDS, links_in
from mvflow_gui.lesson.text import Span, compose, node_text, plain, rich
from mvflow_gui.terms import in_chosen_terms, set_terms

WORDINGS = [("en", "paper"), ("zh", "paper"), ("zh", "textbook")]


def linked(text):
    return [(plain(text)[start:end], term) for term, start, end in links_in(text)]


@pytest.mark.parametrize(("language", "terms"), WORDINGS)
def test_each_word_leads_to_its_own_definition(language, terms):
    i18n.set_language(language)
    set_terms(terms)
    assert list(WORDS) == list(definitions())
    for term, words in WORDS.items():
        for word in i18n._(words).split("/"):
            assert linked(rich(word)) == [(word, term)]
        assert term in dict(linked(definitions()[term].text.rich())).values()


def test_only_whole_words_and_never_names_are_linked():
    text = compose("The **Minimum** cut overflows at {v}, a cutting", v=node_text("floor"))
    assert linked(rich(text, (Span(" edge", variety=0),))) == [("Minimum cut", "minimum-cut")]


@pytest.mark.parametrize(("terms", "words"), [("paper", "边 最小割"), ("textbook", "弧 最小截集")])
def test_chinese_words_that_only_hold_a_terms_character_are_not_linked(terms, words):
    i18n.set_language("zh")
    set_terms(terms)
    found = linked(rich(in_chosen_terms("旁边的边分割成最小割")))
    assert found == list(zip(words.split(), ("network", "minimum-cut"), strict=True))


#: The pictures that are a step of a run: what that step must be for the definition to be true.
STEPS = {
    "maximum": "8 is the maximum",
    "adjust": "carries 3: x → v2 ← v1 → y",
    "label": "Label y with (v1, +, 3)",
    "search": "Label v2 with (v1, +, 2)",
    "trace": "x → v1 → y",
    "minimum-cut": "8 is the maximum",
    "loop": "round a loop: v1 → y ← v3 ← v1",
    "return-arc": "The return arc is no edge",
    "exchange": "Exchange: I can reroute 3",
    "verdict": "a cut of the same size",
    "infeasible": "Infeasible. Both floors must cross",
    "toll": "1/2×1",
    "divisible": "divisible goods would reach 1.5",
    "phase": "Phase 1 ends",
    "scaling": "Δ = 4",
    "level": "y is at level 2",
    "dead-end": "v1 is a dead end",
    "blocking": "blocking flow of 3 + 3 = 6",
    "excess": "Fill (x, v2) with 3",
    "height": "Lift v1 from 0 to 1",
    "push": "Push 2 from v1 to v2",
    "lift": "Lift v1 from 0 to 1",
    "cheapest": "sends 7 and costs 36",
    "price": "The prices prove it",
}


def test_each_picture_of_a_run_is_the_step_that_its_definition_speaks_of():
    pictures = {name: each.picture for name, each in definitions().items() if each.picture.line}
    assert pictures.keys() == STEPS.keys()
    for name, picture in pictures.items():
        assert STEPS[name] in " ".join(map(plain, picture.frame.narration(False))), name
