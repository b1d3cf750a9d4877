"""Terms in the window's texts lead to the glossary."""

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QApplication

from mvflow_gui.course.glossary import definitions
from mvflow_gui.lesson.gallery import example
from tests.ui.driving import choose, click, press, type_text


def narration(window):
    return window.panels[window.mode].below.narration


def follow(text, term):
    click(text, text.links()[term][0].center())


@pytest.mark.parametrize(
    ("language", "terms", "title"),
    [("en", "", "Augmenting chain"), ("zh", "paper", "增流链"), ("zh", "textbook", "增广链")],
)
def test_a_term_in_the_narration_opens_its_definition(open_window, language, terms, title):
    window = open_window(language=language)
    window.document.open(example("first-network"))
    if terms:
        choose(window, f"terms_{terms}")
    press(window, "PgDown")
    click(narration(window), QPointF(narration(window).width() - 2, 2))
    assert window.course.glossary.dialog is None
    follow(narration(window), "chain")
    dialog = window.course.glossary.dialog
    assert dialog.title.text() == title and not dialog.isModal()
    assert dialog.area.canvas.frame.chains
    follow(dialog.text, "backward")
    assert dialog.term == "backward"


def test_feedback_is_linked_and_the_keyboard_reaches_its_terms(open_window, qtbot):
    window = open_window(example("first-network"))
    press(window, "Ctrl+3")
    type_text(window, "(x,-,8)")
    press(window, "Return")
    in_view = list(narration(window).links())
    assert "label" in in_view and len(in_view) > 1
    press(window, "Shift+F1")
    dialog = window.course.glossary.dialog
    qtbot.waitUntil(dialog.isActiveWindow)
    assert dialog.term == in_view[0]
    press(dialog, "Down")
    assert dialog.term == in_view[1]
    press(dialog, "Esc")
    assert window.course.glossary.dialog is None


def test_present_has_no_links(open_window):
    window = open_window()
    window.document.open(example("first-network"))
    assert narration(window).links()
    press(window, "F5")
    assert window.watch.presenter.active and not narration(window).links()
    press(window, "Esc")
    assert narration(window).links()


def test_every_definition_is_shown_with_its_picture(open_window, qtbot):
    window = open_window()
    choose(window, "glossary")
    dialog = window.course.glossary.dialog
    for row, definition in enumerate(definitions().values()):
        dialog.list.setCurrentRow(row)
        QApplication.processEvents()
        assert dialog.area.canvas.frame is definition.picture.frame
        assert dialog.area.canvas.network is definition.picture.network
