"""Choosing between the readings of a file, and reloading one that has changed."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QApplication

from mvflow_gui import save, solve
from mvflow_gui.ui.importing.preview import Preview
from tests.formats.test_readings import DOUBTS
from tests.formats.test_typed import TEXTS
from tests.support import case
from tests.ui.dialogs import answer, dialog, give_file
from tests.ui.driving import click, press


def pasted(qtbot, window, text):
    QApplication.clipboard().setText(text)
    press(window, "Ctrl+Shift+V")
    return dialog(qtbot, Preview)


def opened_value(qtbot, window, preview):
    before = window.document.network
    qtbot.waitUntil(lambda: preview.sketch.isVisible() and preview.open_button.isEnabled())
    click(preview.open_button)
    qtbot.waitUntil(lambda: window.document.network is not before)
    return solve(window.document.network)["value"]


@pytest.mark.parametrize("name", ["m s t", "x and y inside", "bounds under n m s t", "C"])
@pytest.mark.parametrize("index", [0, 1])
def test_each_picture_opens_as_its_reading(qtbot, window, name, index):
    text, words, values = DOUBTS[name]
    preview = pasted(qtbot, window, text)
    cards = [card for card in preview.readings.cards if card.isVisible()]
    assert words in preview.readings.question.text() and not preview.open_button.isEnabled()
    assert len(cards) == len(values) and all(card.sketch.points() for card in cards)
    assert cards[0].sketch.grab().toImage() != cards[1].sketch.grab().toImage()
    click(cards[index].button)
    assert opened_value(qtbot, window, preview) == list(values.values())[index]


def test_a_reading_is_chosen_by_key_and_can_be_taken_back(qtbot, window):
    preview = pasted(qtbot, window, DOUBTS["-1"][0])
    qtbot.keyClick(preview.focusWidget(), Qt.Key.Key_Return)
    qtbot.waitUntil(preview.back_button.isVisible)
    assert "unlimited" in preview.notices.toPlainText()
    click(preview.back_button)
    click(preview.readings.cards[1].button)
    assert opened_value(qtbot, window, preview) == 1


@pytest.mark.parametrize("name", ["drawn: DOT", "drawn: Mermaid", "code: C", "drawn: node-link"])
def test_pasted_code_opens(qtbot, window, name):
    assert opened_value(qtbot, window, pasted(qtbot, window, TEXTS[name])) == 23


def test_a_changed_file_is_offered_each_time_and_its_own_saves_are_not(qtbot, window, tmp_path):
    save(first := case("ding-2014"), path := tmp_path / "lesson.mvflow")
    press(window, "Ctrl+O")
    give_file(qtbot, path)
    qtbot.waitUntil(lambda: window.document.path == path)
    press(window, "Ctrl+1", "Ctrl+T", "Ctrl+S")
    qtbot.wait(900)
    assert not window.document.modified and not QApplication.activeModalWidget()
    ours = window.document.network
    save(first, path)
    assert "lesson.mvflow has been changed" in answer(qtbot, window, "keep")
    assert window.document.network is ours
    path.write_text(path.read_text(encoding="utf-8") + "\n", encoding="utf-8")
    answer(qtbot, window, "reload")
    qtbot.waitUntil(lambda: window.document.network == first)


def test_a_changed_table_is_offered_too(qtbot, window, tmp_path):
    (path := tmp_path / "roads.csv").write_text("s,t,4")
    press(window, "Ctrl+O")
    give_file(qtbot, path)
    assert opened_value(qtbot, window, dialog(qtbot, Preview)) == 4
    window.activateWindow()
    path.write_text("s,t,9")
    answer(qtbot, window, "reload")
    assert opened_value(qtbot, window, dialog(qtbot, Preview)) == 9
