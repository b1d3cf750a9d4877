"""Reading a lesson's file, and the texts of the bundled ones."""

import re
from pathlib import Path

import pytest

from mvflow_gui import i18n
from mvflow_gui.course.glossary import definitions
from mvflow_gui.course.lesson_file import FOLDER, bundled_lessons, check_playable, read_lesson
from mvflow_gui.errors import InputError
from mvflow_gui.lesson.conventions import Notation, set_notation
from mvflow_gui.lesson.text import plain
from mvflow_gui.methods import METHODS

HEAD = 'format = "mvlesson"\nversion = 1\ntitle = "T"\nnetwork = "first-network.mvflow"\n'
STEP = '[[step]]\ntext = "t"\nask = "a"\n'


@pytest.fixture
def read(tmp_path):
    def read_text(text, encoding="utf-8"):
        (file := tmp_path / "own.mvlesson").write_text(text, encoding=encoding)
        return read_lesson(file)

    return read_text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "gb18030"])
@pytest.mark.parametrize(
    ("page", "conclusion"),
    [("lessons.md", "The edge (v1, v3) is full now."), ("zh/lessons.md", "边 (v1, v3) 现已饱和。")],
)
def test_the_manuals_example_is_a_lesson(read, encoding, page, conclusion):
    manual = (Path(__file__).parents[2] / "docs" / page).read_text(encoding="utf-8")
    lesson = read(re.search("```toml\n(.*?)```", manual, re.DOTALL)[1], encoding)
    assert lesson.steps[1].start().frame().flow.value == 4
    i18n.set_language("zh")
    assert plain(lesson.steps[1].request.rich()) == "(x, v1) 的剩余容量是多少？"
    assert plain(lesson.steps[0].conclusion.rich()) == conclusion


def test_a_network_is_found_beside_the_lesson_or_in_it(read, tmp_path):
    network = (FOLDER / "blocked.mvflow").read_text(encoding="utf-8")
    (tmp_path / "网络.mvflow").write_text(network, encoding="utf-8")
    own = f"{STEP}cut = 7\nnetwork = '网络.mvflow'\n{STEP}cut = 7\nnetwork = '''{network}'''"
    assert [len(step.start().graph.network.nodes) for step in read(HEAD + own).steps] == [4, 4]


@pytest.mark.parametrize("method", METHODS.values())
def test_every_method_can_be_practised_and_watched(read, method):
    tasks = [f'practise = "{level}"\nuntil = "end"' for level in method.rules.levels]
    steps = (f'{STEP}method = "{method.name}"\n{task}\n' for task in [*tasks, 'watch = "run"'])
    network = (FOLDER / "priced.mvflow").read_text(encoding="utf-8")
    head = HEAD.replace('"first-network.mvflow"', f"'''{network}'''")
    for step in read(head + "".join(steps)).steps:
        task = step.start()
        while not task.done:
            task.help()
        assert task.frame().flow.value == 7


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "“format” is missing"),
        (HEAD + 'x = "open', "this is not valid TOML"),
        (HEAD + "title = 1\n", "line 5: this is not valid TOML"),
        (HEAD + "a = " + "[" * 5000, "too deeply"),
        (HEAD.replace("1", "2") + STEP, "reads lessons of version 1"),
        (HEAD, "each step must begin with the line [[step]]"),
        (HEAD + "titel = 1\n" + STEP, "no meaning here: titel"),
        (HEAD + STEP * 51, "50 steps at most"),
        (HEAD.replace("first-", "../") + STEP, "network: there is no .mvflow file “../network"),
        (HEAD.replace("first-network.mvflow", "{") + STEP, "network, line 1"),
        (HEAD + STEP, "step 1: a step needs exactly one"),
        (HEAD + STEP + "number = 1\ncut = 9", "step 1: a step needs exactly one"),
        (HEAD + STEP + "number = 1\n" + STEP + "number = '1'", "step 2: “number” must be a number"),
        (HEAD + STEP + "number = nan", "step 1, number: "),
        (HEAD + STEP + "number = 1e999999", "step 1, number: "),
        (HEAD + STEP + "number = true", "“number” must be a number"),
        (HEAD + STEP + "number = 1\nhnit = 'h'", "step 1: these keys have no meaning here: hnit"),
        (HEAD + STEP + "number = 1\nhint.fr = 'h'", "step 1, hint: write hint ="),
        (HEAD + STEP + "number = 1\nhint.zh = '{v9}'", "step 1, hint: there is no node “v9”"),
        (HEAD + STEP + "number = 1\nhint = '{x.__class__}'", "there is no node “x.__class__”"),
        (HEAD + STEP + f"number = 1\nthen = '{'a' * 2001}'", "then: this is longer than 2000"),
        (HEAD + STEP + "number = 1\nline = 2\nline_step = 999", "steps at line 2 of the method"),
        (HEAD + STEP + "number = 1\nview = 'levels'", "“view” cannot be “levels”"),
        (HEAD + STEP + "number = 1\nmethod = 'guess'", "method: There is no method “guess”"),
        (HEAD + STEP + "number = 1\nsent = ['x v2 v4 y', 'x v2 v4 y']", "(v2, v4) is full"),
        (HEAD + STEP + "click = 'v1 x'", "click: “v1 x” is neither a node nor an edge"),
        (HEAD + STEP + "click = []", "click: there is no node"),
        (HEAD + STEP + "click = [1]", "“click” must be text"),
        (HEAD + STEP + "send = 'II: any'", "send: there is no variety “II”"),
        (HEAD + STEP + "send = 'x'", "step 1, send: "),
        (HEAD + STEP + "send = 'x v1'", "It neither runs from x to y"),
        (HEAD + STEP + "send = 'stuck'", "the task cannot be done"),
        (HEAD + STEP + "send = 'any'\nsent = ['x v1 v3 y', 'x v1 v4 y', 'x v2 v4 y']", "cannot be"),
        (HEAD + STEP + "send = 'any'\nnetwork = 'endless.mvflow'", "there is no .mvflow file"),
        (HEAD + STEP + "cut = 1", "the task cannot be done"),
        (HEAD + STEP + "practise = 'all'", "use one of: predict, chains, labels"),
    ],
    ids=lambda text: text[-30:],
)
def test_a_bad_file_is_refused_with_its_place_and_cause(read, text, message):
    with pytest.raises(InputError) as caught:
        read(text)
    assert message in str(caught.value) and caught.value.file.endswith("own.mvlesson")


def bundled_texts():
    for lesson in bundled_lessons():
        yield lesson.title
        for step in lesson.steps:
            yield from (step.text, step.request, step.conclusion)
            if (task := step.start()).advice.by_language:
                yield task.advice
    for definition in definitions().values():
        yield from definition[:2]


def test_every_bundled_text_has_both_languages():
    han = "[\u4e00-\u9fff]"
    faults = re.compile(
        rf"{han}[,.;:?!(]|{han}[A-Za-z0-9]|[A-Za-z0-9]{han}|{han} {han}|[，。：；] "
    )
    for text in bundled_texts():
        english, chinese = text.by_language["en"], text.by_language["zh"]
        assert re.search(han, chinese) and not re.search(han, english)
        assert english.count("**") % 2 == chinese.count("**") % 2 == 0
        i18n.set_language("zh")
        assert not faults.search(plain(text.rich())), chinese


@pytest.mark.parametrize("notation", [Notation.VECTOR, Notation.BRACKET, Notation.ARROWS])
def test_the_course_follows_the_notation(notation):
    set_notation(notation)
    lessons = bundled_lessons()
    for step in (step for lesson in lessons for step in lesson.steps):
        check_playable(step)
    written = {Notation.VECTOR: "(u, −k, l)"}.get(notation, "(−u, l)")
    assert written.replace(" ", "\u00a0") in plain(lessons[3].steps[3].text.rich())
