"""Typing on the canvas through an input method."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QInputMethodEvent, QInputMethodQueryEvent
from PySide6.QtWidgets import QApplication

from mvflow_gui.lesson.gallery import PAPER, example
from mvflow_gui.model.network import NodeRef
from tests.ui.driving import at, click, press, type_text


def compose(preedit="", commit=""):
    """Send one event. The systems commit what they hold if the focus moves meanwhile."""
    focused, event = QApplication.focusWidget(), QInputMethodEvent(preedit, [])
    assert focused.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    event.setCommitString(commit)
    QApplication.sendEvent(focused, event)
    assert QApplication.focusWidget() is focused


def spell(*preedits):
    for preedit in preedits:
        compose(preedit)
        QApplication.processEvents()


@pytest.fixture
def window(open_window):
    window = open_window(example(PAPER))
    canvas = window.workspace.canvas
    click(canvas, at(canvas, NodeRef(window.document.network.nodes[2].name)))
    return window


def name(window):
    return window.document.network.nodes[2].name


def test_a_composed_name_has_each_character_once(window):
    spell("c", "ch", "cheng")
    shown, node = window.build.composition, at(window.workspace.canvas, NodeRef(name(window)))
    assert shown.isVisible() and shown.text() == "cheng"
    query = QInputMethodQueryEvent(Qt.InputMethodQuery.ImQueryAll)
    QApplication.sendEvent(window.workspace.canvas, query)
    assert query.value(Qt.InputMethodQuery.ImEnabled)
    assert query.value(Qt.InputMethodQuery.ImCursorRectangle).contains(node.toPoint())
    compose("d", commit="成")
    spell("du")
    compose(commit="都")
    QApplication.processEvents()
    spell("z")
    compose(commit="站")
    press(window, "Return")
    assert name(window) == "成都站" and not shown.isVisible()


def test_a_key_straight_after_the_word_follows_it(window):
    compose(commit="仓库")
    type_text(window, "1")
    press(window, "Return")
    assert name(window) == "仓库1"


def test_an_abandoned_word_changes_nothing(window):
    before = window.document.network
    spell("c")
    press(window, "Backspace")
    spell("")
    assert window.document.network is before and not window.build.composition.isVisible()
    assert QApplication.focusWidget() is window.workspace.canvas


def test_a_capacity_may_come_in_full_width_digits(window):
    canvas = window.workspace.canvas
    click(canvas, at(canvas, window.document.network.edges[0].ref))
    compose(commit="９９")
    press(window, "Return")
    assert window.document.network.edges[0].capacity == 99


def test_watch_keeps_its_letter_keys_and_a_what_if_takes_composed_text(window, qtbot):
    press(window, "Ctrl+2")
    assert not window.workspace.canvas.testAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled)
    press(window, "End", "W", "Down", "9")
    compose(commit="８")
    press(window, "Return")
    qtbot.waitUntil(lambda: window.workspace.what_if is not None)
    assert window.workspace.network.edges[0].capacity == 98
