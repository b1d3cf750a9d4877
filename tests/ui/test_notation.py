"""Choosing a notation and Chinese terms, and editing a symbol, with mouse and keys."""

import pytest

from mvflow_gui.lesson.practice.form import Choice
from mvflow_gui.methods.labelling.practice.advice import good_move
from mvflow_gui.model.edits import naming
from mvflow_gui.ui.editor.admission import AdmissionTable
from tests.support import case
from tests.ui.driving import choose, click, press, type_text
from tests.ui.practice.test_practising import Student


def retype(window, field, text):
    click(field)
    press(window, "Ctrl+A", "Backspace")
    type_text(window, text)
    press(window, "Return")


def test_a_long_name_gets_a_symbol_that_can_be_edited_and_undone(window):
    row = window.findChild(AdmissionTable).rows[0]
    assert not row.symbol.isVisible()
    retype(window, row.name, "Steel coils")
    assert row.symbol.isVisible() and row.symbol.text() == "S"
    assert row.name.width() > row.name.fontMetrics().horizontalAdvance("Steel coils")
    retype(window, row.symbol, "Fe")
    assert window.document.network.symbols == ("Fe",)
    retype(window, row.symbol, "Ferrum")
    assert "at most 4 letters" in row.symbol.draft.refusal
    press(window, "Esc", "Ctrl+Z")
    assert window.document.network.symbols == ("S",) and row.symbol.text() == "S"
    press(window, "Ctrl+Shift+Z")
    retype(window, row.symbol, "")
    assert window.document.network.varieties[0].symbol is None and row.symbol.text() == "S"


def test_the_choices_change_what_is_told_and_are_remembered(open_window):
    def told(window):
        window.document.open(case("ding-2014"))
        choose(window, "mode_1")
        press(window, *["PgDown"] * 3)
        return window.panels[window.watch].below.narration.text()

    window = open_window(language="zh")
    assert "(x, +II, 8)" in told(window)
    choose(window, "notation_pair-signed")
    choose(window, "terms_textbook")
    now = window.panels[window.watch].below.narration.text()
    assert "(+x, II, 8)" in now and "前向弧" in now
    assert told(open_window(language="zh")) == now


@pytest.mark.parametrize(("notation", "signs"), [("bracket", ["", "−"]), ("arrows", ["+", "−"])])
def test_the_form_of_a_label_follows_the_notation(window, notation, signs):
    window.document.open(naming.rename_variety(case("ding-2014"), "II", "Steel coils"))
    choose(window, "mode_2")
    student = Student(window, "labels")
    choose(window, f"notation_{notation}")
    form = student.below.row.form
    choices = [part for part in form.parts if isinstance(part, Choice)]
    assert choices == [form.node, form.sign, form.previous, form.variety]
    assert [text for text, _sign in form.sign.options] == signs
    attempt = student.mode.session.attempt
    for _move in range(2):
        student.make(good_move(attempt.state))
    assert not any(entry.mistake for entry in attempt.log)
    assert f"({signs[0]}x, S, 8)" in "".join(s.text for s in attempt.move_text(attempt.log[-1]))
