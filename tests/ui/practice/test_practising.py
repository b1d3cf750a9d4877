"""Whole exercises, through mouse and key events."""

import time

import pytest
from PySide6.QtWidgets import QApplication, QProgressDialog, QPushButton

from mvflow_gui.exercises import Need, Request, Size, generate
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.moves import Clear, Finish, MarkCut
from mvflow_gui.methods.labelling.practice import moves
from mvflow_gui.methods.labelling.practice.advice import good_move
from mvflow_gui.model.network import EdgeRef, NodeRef
from mvflow_gui.model.numbers import decimal_text
from mvflow_gui.solver import exact_verdict
from tests.support import case
from tests.ui.dialogs import answer, dialog, give_file
from tests.ui.driving import at, choose, click, double_click, press, type_text


class Student:
    def __init__(self, window, level):
        self.window, self.canvas, self.mode = window, window.workspace.canvas, window.practise
        choose(window, f"level_{level}")

    @property
    def below(self):
        return self.window.panels[self.mode].below

    @property
    def side(self):
        return self.window.panels[self.mode].side

    @property
    def told(self):
        return self.below.narration.text()

    def click_node(self, node):
        name = node if isinstance(node, str) else self.window.document.network.nodes[node].name
        click(self.canvas, at(self.canvas, NodeRef(name)))

    def pick(self, choice, index):
        if box := self.below.row.controls.get(choice):
            box.setFocus()
            press(self.window, "Home", *["Down"] * index)

    def fill(self, field, text):
        click(self.below.row.controls[field])
        press(self.window, "Ctrl+A")
        type_text(self.window, text)

    def make(self, move):
        QApplication.processEvents()
        row = self.below.row
        form = row.form
        match move:
            case moves.GiveLabel(node, previous, sign, variety, amount):
                self.click_node(node)
                self.pick(form.previous, 0 if previous is None else previous + 1)
                self.pick(form.sign, sign < 0)
                self.pick(form.variety, variety)
                self.fill(form.amount, "inf" if amount is None else decimal_text(amount))
                press(self.window, "Return")
            case moves.Walk(node, variety):
                self.pick(form.variety, variety)
                self.click_node(node)
            case moves.TraceBack(node):
                self.click_node(node)
            case moves.GiveAmount(amount):
                type_text(self.window, decimal_text(amount))
                press(self.window, "Return")
            case moves.GiveVector(_edge, amounts):
                type_text(self.window, decimal_text(amounts[form.state.variety]))
                click(row.check)
            case MarkCut(side):
                for node in side - {form.graph.source}:
                    self.click_node(node)
                click(row.check)
            case Clear():
                click(self.below.other_buttons[0])
            case Finish():
                click(self.below.finish)

    def finish(self, qtbot):
        attempt = self.mode.session.attempt
        while move := good_move(attempt.state):
            count = len(attempt.log)
            self.make(move)
            assert len(attempt.log) > count and not attempt.log[count].mistake, move
        qtbot.waitUntil(lambda: self.mode.session.frame().step is not None)


@pytest.mark.parametrize("language", ["en", "zh"])
@pytest.mark.parametrize("level", ["predict", "chains", "labels"])
@pytest.mark.parametrize("varieties", [1, 2])
def test_a_whole_exercise(qtbot, open_window, varieties, level, language):
    exercise = generate(Request(3, varieties, Size.SMALL, {Need.BACKWARD, Need.FLOOR}))
    student = Student(open_window(exercise, language=language), level)
    student.finish(qtbot)
    assert {"en": "is the maximum", "zh": "最大流为"}[language] in student.told
    score = student.mode.session.attempt.score()
    assert score.unaided == score.steps > 10
    assert student.side.score.text().count(str(score.steps)) == 2
    assert student.side.tabs.currentWidget() is student.side.summary


def test_a_student_who_stops_short_is_shown_the_exchange(qtbot, open_window):
    student = Student(open_window(case("stops-short")), "chains")
    student.finish(qtbot)
    assert "the chains reached 5, and 10 is possible" in student.told
    press(student.window, "PgDown")
    assert "I can reroute" in student.told
    press(student.window, *["PgDown"] * 4)
    assert student.told.startswith("10 is the maximum")


def test_a_slow_verdict_shows_its_progress_and_can_be_cancelled(qtbot, open_window, monkeypatch):
    solve = exact_verdict.optimise

    def slow(program, clock):
        while clock.running():
            time.sleep(0.01)
        return solve(program, clock)

    monkeypatch.setattr(exact_verdict, "optimise", slow)
    student = Student(open_window(case("stops-short")), "chains")
    while not student.window.practise.session.attempt.done:
        press(student.window, "F4")
    waiting = dialog(qtbot, QProgressDialog)
    click(waiting.findChild(QPushButton))
    qtbot.waitUntil(lambda: "cancelled" in student.told)
    assert "is the maximum" not in student.told


def test_a_mistake_is_marked_and_help_is_at_hand(open_window):
    window = open_window(case("ding-2014"))
    student = Student(window, "predict")
    type_text(window, "９")
    press(window, "Return")
    assert "9 is too large" in student.told and student.canvas.marks.wrong == {EdgeRef("x", "x1")}
    assert student.side.summary.texts()[0] == "Amount too large  1"
    click(student.side.hint)
    assert "Hint 1 of 3" in student.told and not student.canvas.marks.wrong
    click(student.side.do_step)
    assert "which label does v1 get" in student.told
    press(window, "Ctrl+Z")
    assert "which label does x1 get" in student.told
    choose(window, "language_zh")
    assert "x1 应得到什么标号" in student.told


def test_text_that_is_no_number_is_no_mistake(open_window):
    student = Student(window := open_window(case("ding-2014")), "predict")
    type_text(window, "eight")
    press(window, "Return")
    assert "not a number" in window.workspace.canvas_area.notice.text()
    assert not student.mode.has_moves


def test_an_attempt_is_saved_resumed_and_replayed(qtbot, open_window, tmp_path):
    student = Student(window := open_window(case("initial-flow")), "chains")
    click(student.below.finish)
    press(window, "F4", "F4", "Ctrl+S")
    give_file(qtbot, path := tmp_path / "mine.mvattempt")
    qtbot.waitUntil(lambda: path.exists() and student.mode.attempt_text() is None)
    asked = student.told

    lecturer = Student(other := open_window(), "labels")
    press(other, "Ctrl+O")
    give_file(qtbot, path)
    qtbot.waitUntil(lambda: lecturer.mode.has_moves)
    assert lecturer.told == asked
    choose(other, "replay")
    press(other, "PgDown")
    assert "Move 1 of 3" in lecturer.told and "A chain remains" in lecturer.told
    assert lecturer.side.score.text().startswith("Unfinished")


def test_an_attempt_outlives_an_edit_and_is_not_dropped_unasked(qtbot, open_window):
    student = Student(window := open_window(case("initial-flow")), "chains")
    press(window, "F4", "F4")
    asked = student.told
    press(window, "Ctrl+1")
    double_click(student.canvas, at(student.canvas, window.document.network.edges[0].ref))
    type_text(window, "77")
    press(window, "Return", "Ctrl+3")
    assert student.told.startswith("The network has changed")
    choose(window, "start_again")
    answer(qtbot, window, "cancel")
    press(window, "Ctrl+1", "Ctrl+Z", "Ctrl+3")
    assert student.told == asked


def test_a_new_exercise_is_made_from_its_seed(qtbot, window):
    press(window, "Ctrl+Shift+E")
    seed = dialog(qtbot).request.seed
    seed.setFocus()
    seed.selectAll()
    qtbot.keyClicks(seed, "42\r")
    qtbot.waitUntil(lambda: window.practise.asking, timeout=20_000)
    assert window.document.network == generate(Request(42))


@pytest.mark.parametrize("keys", [(), ("F4",)])
def test_opening_a_network_begins_one_attempt_at_it(open_window, monkeypatch, keys):
    student = Student(window := open_window(case("initial-flow")), "predict")
    press(window, *keys)
    begun, go_on = [], Attempt.go_on
    monkeypatch.setattr(Attempt, "go_on", lambda self: (begun.append(self), go_on(self)))
    window.document.open(network := case("ding-2014"))
    assert begun == [student.mode.session.attempt]
    assert begun[0].network is network and not student.mode.has_moves
