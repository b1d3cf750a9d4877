"""The course, taken with real mouse and key events. The answers were worked out on paper."""

import subprocess
import sys

import pytest
from PySide6.QtWidgets import QApplication, QMessageBox, QPushButton

from mvflow_gui.course.lesson_file import FOLDER
from mvflow_gui.formats.options import AS_WRITTEN
from mvflow_gui.model.network import EdgeRef, NodeRef
from mvflow_gui.ui.practice.exercise_dialog import ExerciseDialog
from tests.support import case
from tests.ui.driving import at, choose, click, press, type_text

#: For each step, what is done in turn: "@…" is clicked on the canvas, or typed by those who have
#: no mouse; "[…]" is a button; "F6" a key; all else is typed and entered.
ANSWERS = {
    "1-capacity": ["@v2 y", "@v1 y; @v1 v2", "5", "3", "5"],
    "2-chain": ["@v1; @y", "@v1 v2", "@v2; @y; 3; 3; 5"],
    "3-labels": [
        "@v1",
        "2",
        "@v1",
        "(x,+,3); (v1,+,2); (v2,+,2); 2; 5",
        "inf; v2 (x,+,3); y (v2,+,3); @v2; @x; 3; 3; 5",
    ],
    "4-backward": [
        "@v1; @v2; @y",
        "@v2; [1]",
        "@v2; @v1; @y",
        "(x,+,3); (v2,-,3); (v1,+,3); 3; 1",
    ],
    "5-cuts": ["@x v1; @v2 y", "13", "x v1", "(x,+,1); F6; x v1"],
    "6-varieties": ["@v1", "@v1; @v3; @y", "3", "II x v2 v3 y; 3; (0,3); (0,3); (6,3)"],
    "7-bounds": ["@v2 v3", "II: x v2 v3 y", "1", "I x v1 v3 y; 2; (2,0); (2,0); (2,4)"],
    "8-stopping-short": [
        "@v1; @v3; @y",
        "@v2; @v3; [1]",
        "@v3 y",
        "; ".join(["Return"] * 6),
        "II x v2 v3 y; 3; (0,3); (0,3); (0,3); F6",
    ],
    "9-costs": ["15", "@v1; @v2; @y", "8", "x v2 v1 y; 8; 3; 36; F6", "-2"],
}


def do(course, action, mouse=True):
    canvas, panel = course.workspace.canvas, course.task_panel
    if action.startswith("@") and mouse:
        names = action[1:].split()
        click(canvas, at(canvas, EdgeRef(*names) if len(names) == 2 else NodeRef(*names)))
    elif action.startswith("[") and mouse:
        click(panel.other_buttons[int(action[1])])
    elif action.startswith("["):
        for _stop in range(8):
            if not panel.other_buttons[int(action[1])].hasFocus():
                press(course, "Tab")
        press(course, "Return")
    elif action in ("F6", "Return"):
        press(course, action)
    else:
        type_text(course, action.removeprefix("@"))
        press(course, "Return")


def said(course):
    return course.task_panel.narration.text()


def go_to(course, name, position=0):
    """Choose a lesson from the list, and have the steps before this one shown."""
    lessons = course.lesson_panel.list
    row = lessons.item(list(ANSWERS).index(name))
    click(lessons.viewport(), lessons.visualItemRect(row).center())
    press(course, "Return")
    while course.player.position < position:
        press(course, "PgDown" if course.player.task.done else "F4")


def test_every_lesson_has_its_answers():
    assert list(ANSWERS) == [file.stem for file in sorted(FOLDER.glob("*.mvlesson"))]


@pytest.mark.parametrize(("language", "mouse"), [("en", True), ("zh", False)])
def test_the_course_is_played_through(open_course, language, mouse):
    course = open_course(language=language)
    player, window = course.player, course.parent()
    network = window.document.network
    for name, steps in ANSWERS.items():
        for position, actions in enumerate(steps):
            for action in actions.split("; "):
                press(course, "PgDown")  # which must not lead on yet
                assert (player.lesson.file.stem, player.position) == (name, position)
                assert not course.task_panel.next.isVisible()
                do(course, action, mouse)
                assert not player.task.refused, (name, position, action, said(course))
            assert player.task.done, (name, position, said(course))
            click(course.task_panel.next) if mouse else press(course, "Return")
    assert window.course.course is None and window.findChild(ExerciseDialog).isVisible()
    assert window.document.network is network
    assert all(map(player.progress.is_finished, player.lessons))


@pytest.mark.parametrize(
    ("name", "position", "actions", "reason"),
    [
        ("1-capacity", 0, "@x v1", "It is not (x, v1). Nothing flows yet"),
        ("1-capacity", 0, "@v1", "That is a node"),
        ("1-capacity", 2, "7", "It is not 7. Its capacity is 7"),
        ("2-chain", 0, "@v2", "this step asks for x → v1 → y"),
        ("2-chain", 0, "@y", "There is no edge (x, y)"),
        ("2-chain", 0, "@v1; @x", "x is on the way already"),
        ("2-chain", 2, "@v1; @y", "(v1, y) is full"),
        ("4-backward", 1, "[1]", "You can still go on from x"),
        ("4-backward", 1, "@v2; @y", "Not that way. (v2, y) is full"),
        ("5-cuts", 3, "F6", "Finish the search first"),
        ("4-backward", 1, "@v2; @v1", "For now, follow the arrows"),
        ("5-cuts", 2, "x v1 v2", "This cut has capacity 10, not 8"),
        ("5-cuts", 2, "x y", "A cut has x in S, and y in T"),
        ("6-varieties", 1, "@v2", "v2 does not admit I"),
    ],
)
def test_a_wrong_answer_gets_its_reason(open_course, name, position, actions, reason):
    course = open_course()
    go_to(course, name, position)
    for action in actions.split("; "):
        do(course, action)
    assert course.player.task.refused and reason in said(course)
    assert not course.player.may_go_on()


def test_a_first_wrong_number_gets_the_rule_and_a_second_the_arithmetic(open_course):
    course = open_course()
    go_to(course, "3-labels", 3)
    do(course, "x + 6")
    assert "Not quite" in said(course) and "3" not in said(course)
    do(course, "x + 5")
    assert "6 − 3} = 3" in said(course)
    do(course, "x + 3")
    assert "Right" in said(course)


def test_a_label_is_drawn_once_it_has_been_worked_out(open_course):
    course = open_course()
    go_to(course, "3-labels", 1)
    canvas = course.workspace.canvas
    v2 = canvas.network.node_index["v2"]
    assert v2 not in canvas.frame.labels
    do(course, "2")
    assert canvas.frame.labels[v2].amount == 2


def test_a_cut_is_laid_by_clicks(open_course):
    course = open_course()
    go_to(course, "5-cuts", 2)
    do(course, "@y")
    do(course, "@v1")
    assert "S = {x, v1}" in said(course)
    click(course.task_panel.row.check)
    assert course.player.task.done
    press(course, "PgDown")
    for action in ANSWERS["5-cuts"][3].split("; "):
        do(course, action)
    assert course.player.task.done and course.workspace.canvas.frame.cut.capacity == 8


def test_progress_is_remembered(open_course):
    first = open_course()
    go_to(first, "3-labels", 2)
    first.parent().close_without_asking()
    second = open_course()
    assert (second.player.lesson.file.stem, second.player.position) == ("3-labels", 2)
    assert second.lesson_panel.list.item(2).text().endswith("2/5")
    press(second, "PgUp")
    assert second.player.position == 1 and second.task_panel.next.isVisible()


@pytest.mark.parametrize("stored", ["-3", "many", "9" * 5000])
def test_spoilt_progress_does_no_harm(open_window, stored):
    window = open_window()
    for key in ("course/done/1-capacity", "course/last"):
        window.workspace.preferences.store.setValue(key, stored)
    choose(window, "course")
    assert window.course.course.player.position == 0


def test_the_language_can_be_changed_in_a_lesson(open_course):
    course = open_course()
    go_to(course, "4-backward", 2)
    choose(course, "language_zh")
    assert "后向边" in course.lesson_panel.text.text()
    choose(course, "terms_textbook")
    assert "后向弧" in course.lesson_panel.text.text() and course.player.position == 2
    do(course, "v2 v1 y")
    assert "前向弧" in said(course)


@pytest.mark.parametrize("answer", [0, 1])
def test_the_offer_takes_no_space_and_stays_until_it_is_answered(open_window, qtbot, answer):
    window = open_window(case("ding-2014"))
    canvas = window.workspace.canvas
    height = canvas.height()
    window.course.offer()
    QApplication.processEvents()
    assert abs(canvas.height() - height) <= 2 and canvas.hasFocus()
    assert not QApplication.activeModalWidget()
    click(window.course.offer_row.findChildren(QPushButton)[answer])
    assert window.course.offer_row is None
    assert (window.course.course is not None) == (answer == 0)
    later = open_window()
    later.course.offer()
    assert later.course.offer_row is None


def test_the_course_is_not_loaded_with_the_window():
    code = "import sys, mvflow_gui.ui.app; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert "mvflow_gui.ui.course.launcher" in loaded
    assert not {"mvflow_gui.course", "mvflow_gui.ui.course.window"} & set(loaded)


OWN = """
format = "mvlesson"
version = 1
title = "<b>Mine</b> & more"
network = "first-network.mvflow"
[[step]]
text = "<img src=a> ~5~ %s {{x}} 增流链"
ask = "How much can leave {x}?"
number = 14
"""


def test_a_lecturers_lesson_opens_and_its_text_stays_text(open_window, qtbot, tmp_path):
    (file := tmp_path / "mine.mvlesson").write_text(OWN, encoding="utf-8")
    window = open_window(language="zh")
    choose(window, "terms_textbook")
    window.files.start(file, AS_WRITTEN)
    qtbot.waitUntil(
        lambda: bool(window.course.course) and not window.course.course.player.lesson.bundled
    )
    course = window.course.course
    assert window.document.network.edges
    assert course.lesson_panel.title.text() == "<b>Mine</b> & more"
    assert course.lesson_panel.text.text() == "<img src=a> ~5~ %s {x} 增流链"
    qtbot.waitUntil(course.isActiveWindow)
    do(course, "14")
    assert course.player.task.done


def test_a_bad_lesson_is_refused_and_the_course_goes_on(open_window, qtbot, tmp_path):
    (file := tmp_path / "bad.mvlesson").write_text(OWN.replace("{x}?", "{q}?"), encoding="utf-8")
    window = open_window()
    window.files.open_file(file)
    course = window.course.course
    qtbot.waitUntil(lambda: course.findChild(QMessageBox) is not None)
    assert "bad.mvlesson: step 1, ask: " in course.findChild(QMessageBox).text()
    assert course.player.lesson.bundled
