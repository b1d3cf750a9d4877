"""The course's notation and terms, varieties' symbols, and variables in italic."""

import re
from dataclasses import replace

import pytest

from mvflow_gui import InputError, i18n, load, save
from mvflow_gui.cli import main
from mvflow_gui.formats.native import from_data, to_data
from mvflow_gui.lesson.conventions import Notation, edge_key, label_pattern, set_notation
from mvflow_gui.lesson.text import compose, plain, variety_text
from mvflow_gui.methods import METHODS
from mvflow_gui.model.edits import fragments, naming, varieties
from mvflow_gui.model.network import NodeRef, Variety
from mvflow_gui.model.symbols import SYMBOL_WIDTH, symbols_for, text_width
from mvflow_gui.paths import RESOURCES
from mvflow_gui.solver.options import Options
from mvflow_gui.terms import in_chosen_terms, set_terms
from tests.support import CASES, case, whole_run

EXAMPLES = RESOURCES / "examples"


def goods():
    network = naming.rename_variety(case("ding-2014"), "I", "粮食作物")
    return naming.rename_variety(network, "II", "Steel coils")


def narration(network, options=Options()):  # noqa: B008
    timeline = whole_run(network, options)
    several = len(network.varieties) > 1
    return [text for at in range(len(timeline)) for text in timeline.frame(at).narration(several)]


@pytest.mark.parametrize(
    ("notation", "first", "forward", "backward"),
    [
        ("pair", "(0, +, ∞)", "(u, +, l)", "(u, −, l)"),
        ("fraction", "(0, +, ∞)", "(u, +, l)", "(u, −, l)"),
        ("vector", "(0, +k, ∞)", "(u, +k, l)", "(u, −k, l)"),
        ("pair-minus", "(0, ∞)", "(u, l)", "(−u, l)"),
        ("bracket", "(0, ∞)", "(u, l)", "(−u, l)"),
        ("pair-signed", "(0, ∞)", "(+u, l)", "(−u, l)"),
        ("arrows", "(0, ∞)", "(+u, l)", "(−u, l)"),
    ],
)
def test_labels_follow_the_notation(notation, first, forward, backward):
    set_notation(notation)
    network = load(EXAMPLES / "backward-edge.mvflow")
    assert plain(label_pattern(network, first=True)) == first
    assert plain(label_pattern(network)) == forward
    assert plain(label_pattern(network, backward=True)) == backward


def test_the_narration_has_no_label_in_another_notation():
    set_notation("bracket")
    told = "\n".join(map(plain, narration(goods())))
    assert "(−v2, S, 3)" in told and "(0, 粮, ∞)" in told
    assert not re.search(r", [+−][^,()]*, ", told)
    assert "Each edge shows c(f粮, fS, fIII)" in told


@pytest.mark.parametrize("notation", Notation)
def test_the_key_names_every_letter_in_italic(notation):
    set_notation(notation)
    key = edge_key(load(EXAMPLES / "first-network.mvflow"))
    assert {span.text for span in key if span.italic} == {"c", "f"}


@pytest.mark.parametrize("language", i18n.LANGUAGES)
@pytest.mark.parametrize("method", METHODS)
def test_no_method_leaves_a_variable_upright(method, language):
    """`rich` takes a text as it is: words with a variable need `compose`."""
    i18n.set_language(language)
    lone = re.compile(r"(?<![A-Za-z'’])[cfhlQZ](?![A-Za-z])")
    networks = [load(path) for path in sorted(EXAMPLES.glob("*.mvflow")) if path.stem != "zigzag"]
    taken = [network for network in networks if not METHODS[method].objection(network)]
    assert taken
    for network in taken:
        for text in narration(network, Options(method=method)):
            upright = (s.text for s in text if not (s.italic or s.ref or s.variety is not None))
            assert not any(map(lone.search, upright)), plain(text)


def test_only_the_programs_own_variables_are_italic():
    text = compose("It's a {name}, e.g. l(Q) = c − f; 调整量l。Ctrl+Z", name="l")
    assert [span.text for span in text if span.italic] == ["l", "Q", "c", "f", "l"]
    assert not text[1].italic and text[1].text == "l"


def test_a_subscript_has_the_symbol_and_a_sentence_the_name():
    assert plain(compose("{k}: f~{k}~", k=variety_text(goods(), 1))) == "Steel coils: fS"


@pytest.mark.parametrize(
    ("names", "symbols"),
    [
        ("I,VIII,Coal,煤炭", "I,VIII,Coal,煤炭"),
        ("粮食作物,钢材制品", "粮,钢"),
        ("粮食作物,粮油制品,粮", "粮食,粮油,粮"),
        ("Grade A,Grade B", "GA,GB"),
        ("steel,Sugar,grain", "St,Su,G"),
        ("-----,+++++,-- --", "-1,+,-2"),
    ],
)
def test_automatic_symbols(names, symbols):
    names = names.split(",")
    assert symbols_for(names, [None] * len(names)) == tuple(symbols.split(","))


def test_symbols_stay_short_and_different_among_similar_names():
    names = [f"Product {number}" for number in range(95, 115)] + ["P1", "Pr"]
    symbols = symbols_for(names, ["P1", *[None] * 21])
    assert symbols[0] == "P1" and len(set(symbols)) == len(names)
    assert max(map(text_width, symbols)) <= SYMBOL_WIDTH


@pytest.mark.parametrize(
    ("typed", "cause"), [("粮", "粮食作物"), ("III", "III"), ("钢材卷", "at most")]
)
def test_a_symbol_that_is_taken_or_long_is_refused(typed, cause):
    with pytest.raises(InputError, match=cause):
        varieties.set_symbol(goods(), "Steel coils", typed)


def test_a_pasted_variety_gives_up_a_symbol_that_is_taken():
    network = varieties.set_symbol(goods(), "Steel coils", "Fe")
    part = naming.rename_variety(network, "Steel coils", "Iron ore")
    pasted = fragments.paste(network, fragments.fragment(part, [NodeRef("x1")]))
    assert len(set(pasted.symbols)) == len(pasted.varieties) == 4


def test_only_an_edited_symbol_makes_a_file_version_2():
    edited = varieties.set_symbol(goods(), "Steel coils", "Fe")
    assert to_data(edited)["version"] == 2
    assert to_data(varieties.set_symbol(edited, "Steel coils", " ")) == to_data(goods())
    assert to_data(goods())["version"] == 1


def test_a_file_with_one_symbol_for_two_varieties_is_refused():
    twice = tuple(Variety(variety.name, symbol="A") for variety in goods().varieties)
    with pytest.raises(InputError, match=r"variety 2.*“A” stands for 粮食作物"):
        from_data(to_data(replace(goods(), varieties=twice)))


@pytest.mark.parametrize("ending", ["mvflow", "xlsx", "graphml", "dot"])
@pytest.mark.parametrize("wording", [[], ["--lang", "zh", "--terms", "textbook"]])
def test_formats_carry_a_symbol(qapp, tmp_path, ending, wording):
    edited = varieties.set_symbol(goods(), "Steel coils", "Fe")
    save(edited, out := tmp_path / "a.mvflow")
    if ending != "mvflow":
        assert main(["export", str(out), str(out := tmp_path / f"b.{ending}"), *wording]) == 0
    assert load(out) == edited


@pytest.mark.parametrize(
    ("flags", "line"),
    [
        ([], "(x, v1)   [8, (6)]"),
        (["--notation", "fraction"], "(x, v1)   6/8"),
        (["--notation", "bracket"], "(x, v1)   8(6)"),
        (["--notation", "arrows"], "(x, v1)   →2 ←6"),
        (["--lang", "zh"], "\n增流链\n"),
        (["--lang", "zh", "--terms", "textbook"], "\n增广链\n"),
    ],
)
def test_solve_obeys(capsys, flags, line):
    assert main(["solve", str(EXAMPLES / "first-network.mvflow"), *flags]) == 0
    assert line in capsys.readouterr().out


def test_export_obeys(qapp, tmp_path):
    out = tmp_path / "a.svg"
    flags = ["--chain", "5", "--notation", "bracket"]
    assert main(["export", str(CASES / "ding-2014.mvflow"), str(out), *flags]) == 0
    shown = re.sub("<[^>]*>", "", out.read_text(encoding="utf-8")).splitlines()
    assert {"(−v2, II, 3)", "5(0, 4 −3, 0)"} <= set(shown)


@pytest.mark.parametrize(
    ("paper", "textbook"),
    [
        ("增流链上的前向边和后向边", "增广链上的前向弧和后向弧"),
        ("最小割，割的容量，割集", "最小截集，截集的容量，截集"),
        ("在结点旁边分割左边的边", "在结点旁边分割左边的弧"),
        ("从结点边缘画边，边上有边框", "从结点边缘画弧，弧上有边框"),
        ("无向边、超边、任一边、另一边", "无向边、超边、任一弧、另一边"),
    ],
)
def test_the_textbooks_terms(paper, textbook):
    assert in_chosen_terms(paper) == paper
    set_terms("textbook")
    assert in_chosen_terms(paper) == textbook


def test_users_names_keep_their_words():
    i18n.set_language("zh")
    set_terms("textbook")
    network = naming.rename_node(case("ding-2014"), "v1", "延边割草场")
    told = "".join(map(plain, narration(network)))
    assert "延边割草场" in told and "前向弧" in told
    assert not re.search("增流|向边|延弧", told)
