"""The manual's links lead somewhere, it names every flag, and its two languages match."""

import re
from importlib import import_module
from pathlib import Path
from urllib.parse import unquote

import pytest

import mvflow_gui
from mvflow_gui.cli import arguments

ROOT = Path(__file__).resolve().parent.parent
DOCS = ROOT / "docs"
PAGES = sorted([*ROOT.glob("*.md"), *DOCS.rglob("*.md")])
TRANSLATIONS = [(DOCS / page.name, page) for page in sorted((DOCS / "zh").glob("*.md"))]
TRANSLATIONS.append((ROOT / "README.md", ROOT / "README.zh.md"))
FLAG = re.compile(r"(?<![\w-])--[a-z][a-z-]*")


def short(page):
    return page.relative_to(ROOT).as_posix()


def text_of(page):
    return page.read_text(encoding="utf-8")


def prose_of(page):
    return re.sub(r"^```.*?^```", "", text_of(page), flags=re.MULTILINE | re.DOTALL)


def headings_of(page):
    return re.findall(r"^(#+) (.+)", prose_of(page), flags=re.MULTILINE)


def anchors_of(page):
    """As GitHub makes them: lower case, without punctuation, and with a hyphen for a space."""
    return {re.sub(r"[^\w -]", "", text.lower()).replace(" ", "-") for _, text in headings_of(page)}


def links_of(page):
    """Each link within the project, as its file and its anchor."""
    for link in re.findall(r"\]\(([^)]+)\)", re.sub(r"`[^`]*`", "", prose_of(page))):
        if "://" not in link:
            path, _, anchor = unquote(link).partition("#")
            yield ((page.parent / path).resolve() if path else page), anchor


def code_words(*pages):
    """The words that these pages set as code."""
    spans = [span for page in pages for span in re.findall(r"`([^`]+)`", prose_of(page))]
    return set(re.findall(r"[\w-]+", " ".join(spans)))


def options_of_commands():
    for command in ("window", *arguments._COMMANDS):
        parser = import_module(f"mvflow_gui.cli.{command}").parser()
        yield from (action for action in parser._actions if action.option_strings)


@pytest.mark.parametrize("page", PAGES, ids=short)
def test_every_link_and_anchor_resolves(page):
    for file, anchor in links_of(page):
        assert file.exists()
        assert not anchor or anchor in anchors_of(file), file.name


def test_the_readmes_lead_to_every_page():
    english, chinese = ({file for file, _ in links_of(readme)} for readme in TRANSLATIONS[-1])
    assert set(DOCS.glob("*.md")) - english == set()
    in_chinese = dict(TRANSLATIONS)
    assert {in_chinese.get(page, page) for page in DOCS.glob("*.md")} - chinese == set()


def test_every_flag_and_choice_is_in_the_manual():
    words = code_words(*DOCS.glob("*.md"))
    for option in options_of_commands():
        flag = option.option_strings[-1]
        assert {flag, *map(str, option.choices or ())} - words == set(), flag


@pytest.mark.parametrize("page", PAGES, ids=short)
def test_the_manual_gives_mvflow_no_flag_that_it_lacks(page):
    known = {flag for option in options_of_commands() for flag in option.option_strings}
    known |= {"--lang", "--terms"}  # added to each command as it is parsed
    uses = re.findall(r"(?:^|`)mvflow [^`\n]*", text_of(page), flags=re.MULTILINE)
    if page.name == "command-line.md":
        uses.append(text_of(page))
    assert set(FLAG.findall(" ".join(uses))) - known == set()


@pytest.mark.parametrize(("english", "chinese"), TRANSLATIONS, ids=short)
def test_a_translation_has_the_same_sections_and_links_both_ways(english, chinese):
    assert (chinese, "") in links_of(english)
    assert (english, "") in links_of(chinese)
    levels = [[level for level, _ in headings_of(page)] for page in (english, chinese)]
    assert levels[0] == levels[1]


@pytest.mark.parametrize(
    ("name", "method"),
    [
        ("ding-2014", "labelling"),
        ("stops-short", "labelling"),
        ("matchmaking", "dinic"),
        ("scaling", "scaling"),
        ("push-relabel", "push-relabel"),
        ("tsinghua-cheapest", "cheapest"),
        ("tsinghua-cheapest", "cycles"),
    ],
)
def test_every_json_key_and_kind_of_step_is_in_the_manual(name, method):
    network = mvflow_gui.load(ROOT / "resources" / "examples" / f"{name}.mvflow")
    used = set(mvflow_gui.solve(network, method=method))
    for step in mvflow_gui.steps(network, method=method):
        used |= {step["kind"], *step}
    assert used - code_words(DOCS / "command-line.md") == set()
