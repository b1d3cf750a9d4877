"""Exercises done with key events alone."""

import pytest
from PySide6.QtGui import QColor, QInputMethodEvent
from PySide6.QtWidgets import QApplication

from mvflow_gui.exercises import Need, Request, Size, generate
from mvflow_gui.lesson.practice.moves import Clear, Finish, MarkCut
from mvflow_gui.lesson.text import plain
from mvflow_gui.methods import METHODS
from mvflow_gui.methods.labelling.practice import moves
from mvflow_gui.model.numbers import decimal_text
from mvflow_gui.ui.style import current_theme
from tests.support import case
from tests.ui.driving import choose, press, type_text

FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


class Typist:
    def __init__(self, window, level, method="labelling"):
        self.window = window
        window.practise.start_again(level, method)
        QApplication.processEvents()
        self.attempt = window.practise.session.attempt
        assert (self.attempt.method.name, self.attempt.level) == (method, level)
        self.below = window.panels[window.practise].below

    def enter(self, *lines):
        for line in lines:
            type_text(self.window, line)
            press(self.window, "Return")

    def written(self, move):
        """The move as it would stand on paper."""
        graph = self.attempt.state.flow.graph
        match move:
            case moves.GiveLabel():
                return plain(self.attempt.rules.move_text(graph, move))
            case moves.Walk(node, variety, backward):
                return f"{graph.network.symbols[variety]}: {'<-' * backward}{graph.name_of(node)}"
            case moves.GiveVector(_edge, amounts):
                text = ",".join(map(decimal_text, amounts))
                return f"({text})" if len(amounts) > 1 else text
            case MarkCut(side):
                return "{" + ", ".join(map(graph.name_of, side)) + "}"
        words = [
            graph.name_of(value) if key in ("node", "target") else decimal_text(value)
            for key, value in vars(move).items()
        ]
        return " ".join(words if self.below.row.line else words[-1:])

    def make(self, move, table=None):
        count = len(self.attempt.log)
        if isinstance(move, Finish | Clear):
            press(self.window, "F6" if isinstance(move, Finish) else "Shift+F6")
        else:
            self.enter(self.written(move).translate(table or {}))
        assert self.attempt.log[count].action == move

    def work_until(self, kind, table=None):
        while not isinstance(move := self.attempt.rules.good_move(self.attempt.state), kind):
            self.make(move, table)


@pytest.mark.parametrize(
    ("method", "level"),
    [(name, str(level)) for name, method in METHODS.items() for level in method.rules.levels],
)
def test_every_method_and_level_without_a_mouse(qtbot, open_window, method, level):
    exercise = generate(Request(3, 1, Size.SMALL, {Need.BACKWARD}))
    if METHODS[method].objection(exercise):
        pytest.skip("the method needs another kind of network")
    typist = Typist(open_window(exercise), level, method)
    typist.work_until(type(None))
    proved = "The prices prove it" if METHODS[method].uses_costs else "is the maximum"
    qtbot.waitUntil(lambda: proved in typist.below.narration.text())
    score = typist.attempt.score()
    assert score.finished and score.unaided == score.steps > 8


@pytest.mark.parametrize("level", ["predict", "chains", "labels"])
def test_two_varieties_and_a_floor_in_full_width_signs(open_window, level):
    exercise = generate(Request(3, 2, Size.SMALL, {Need.BACKWARD, Need.FLOOR}))
    typist = Typist(open_window(exercise, language="zh"), level)
    typist.work_until(type(None), FULL_WIDTH)
    assert typist.attempt.done and not typist.attempt.score().mistakes


def test_a_typed_chain_stops_at_its_mistake_and_may_be_typed_again(open_window):
    typist = Typist(open_window(case("ding-2014")), "chains")
    typist.enter("x x1 y v1")
    assert [bool(entry.mistake) for entry in typist.attempt.log] == [False, False, True]
    typist.enter("x x1 nowhere")
    assert "“nowhere”" in typist.window.workspace.canvas_area.notice.text()
    typist.enter("x x1 v1")
    assert [stop.node for stop in typist.attempt.state.stops] == ["x", "x1", "v1"]
    assert len(typist.attempt.log) == 4
    press(typist.window, "Shift+F6")
    assert not typist.attempt.state.begun


def test_minus_sets_the_sign_and_a_bracket_begins_the_line(open_window):
    typist = Typist(window := open_window(case("ding-2014")), "predict")
    row = typist.below.row
    press(window, "Shift+Tab", "Shift+Tab", "Shift+Tab")
    assert window.focusWidget() is row.controls[row.form.amount]
    type_text(window, "-3")
    assert (row.form.sign.value, row.form.amount.text) == (-1, "3")
    (event := QInputMethodEvent()).setCommitString("＋")
    QApplication.sendEvent(window.focusWidget(), event)
    assert row.form.sign.value == 1
    label = typist.written(typist.attempt.rules.good_move(typist.attempt.state))
    typist.enter(label[label.index("(") :])
    assert typist.attempt.score()[:2] == (1, 1)


def test_typing_reaches_the_question_from_the_canvas(qtbot, open_window):
    typist = Typist(window := open_window(case("ding-2014")), "chains")
    window.practise.resume(typist.attempt)
    qtbot.waitUntil(lambda: window.focusWidget() is typist.below.row.line)
    window.workspace.canvas.setFocus()
    typist.enter("x x1")
    assert len(typist.attempt.state.stops) == 2


def test_enter_at_the_cut_marks_a_node_and_checks_only_when_asked(open_window):
    typist = Typist(window := open_window(generate(Request(3, 1, Size.SMALL))), "chains")
    typist.work_until(MarkCut)
    row, count = typist.below.row, len(typist.attempt.log)
    press(window, "Return")  # once too often
    press(window, "Shift+Tab", "Shift+Tab", "Shift+Tab", "Down", "Return")
    assert row.form.side == {0, 1}
    press(window, "Tab", "Return")
    assert row.form.side == {0} and len(typist.attempt.log) == count
    press(window, "Tab", "Return")
    assert typist.attempt.log[count].action == MarkCut(frozenset({0}))


def test_the_focus_is_seen_on_every_control(open_window):
    typist = Typist(window := open_window(case("ding-2014")), "labels")
    choose(window, "do_step")
    below = typist.below
    stops = [*below.row.tab_stops(), *below.other_buttons, below.finish]
    stops[0].setFocus()
    QApplication.processEvents()
    for stop in stops:
        picture, accent = below.grab().toImage(), QColor(current_theme().accent)
        rims = [each.mapTo(below, each.rect().center()) for each in stops]
        ringed = [
            each
            for each, at in zip(stops, rims, strict=True)
            if picture.pixelColor(at.x(), each.mapTo(below, each.rect().topLeft()).y() + 2)
            == accent
        ]
        assert ringed == [stop]
        press(window, "Tab")
