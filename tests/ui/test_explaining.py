"""Pointing at the canvas explains it, and the key stays on it."""

from collections import Counter

import pytest
from PySide6.QtCore import QPoint

from mvflow_gui.figure.items import Part
from mvflow_gui.model.network import ConstraintRef, EdgeRef, NodeRef
from tests.support import case
from tests.ui.driving import at, choose, hover, press


@pytest.fixture
def paper(open_window, qtbot):
    """The paper's example in Watch, with its first chain applied."""
    window = open_window(case("ding-2014"))
    window.workspace.preferences.set("reduced_motion", True)
    press(window, "PgDown", *["PgDown"] * 9)
    assert window.watch.frame.flow.value == 4
    return window


def pointed_at(qtbot, window, *what):
    canvas, bubble = window.workspace.canvas, window.explainer.bubble
    qtbot.waitUntil(lambda: canvas.is_idle)
    hover(canvas, QPoint(1, 1))
    hover(canvas, at(canvas, *what))
    qtbot.waitUntil(bubble.isVisible)
    assert bubble.parentWidget().rect().contains(bubble.geometry())
    target = canvas.mapTo(bubble.parentWidget(), at(canvas, *what)).toPoint()
    assert not bubble.geometry().contains(target)
    return bubble.text()


def test_each_kind_of_part_is_explained_with_its_numbers(qtbot, paper):
    assert pointed_at(qtbot, paper, EdgeRef("x", "x1")) == (
        "(x, x1) has capacity 8, and carries 4 of II. Room left: 8 − 4 = 4."
    )
    assert "x3 admits II." in pointed_at(qtbot, paper, NodeRef("x3"), Part.CHIP, 1)
    assert pointed_at(qtbot, paper, ConstraintRef(1)).endswith("is 0. The floor lacks 5.")
    press(paper, "PgUp")
    qtbot.waitUntil(paper.explainer.bubble.isHidden)  # it must not outlast its picture
    label = pointed_at(qtbot, paper, NodeRef("v2"), Part.LABEL)
    assert "labelled from v1, forward along (v1, v2)" in label and "at most 4 of II" in label


def test_build_explains_too_until_it_is_switched_off(qtbot, open_window):
    window = open_window(case("ding-2014"))
    assert "x3 does not admit I" in pointed_at(qtbot, window, NodeRef("x3"), Part.CHIP, 0)
    choose(window, "explain_pointed")
    hover(window.workspace.canvas, at(window.workspace.canvas, EdgeRef("x", "x1")))
    assert not window.explainer.bubble.text()


def test_the_keyboard_reaches_every_part_and_esc_keeps_present(paper):
    network, texts = paper.document.network, []
    press(paper, "F5")
    for _part in (*network.nodes, *network.edges, *network.constraints):
        press(paper, "F7")
        texts.append(paper.explainer.bubble.text())
    assert len(set(texts)) == len(texts) and all(texts)
    press(paper, "Shift+F7")
    assert paper.explainer.bubble.text() == texts[-2]
    press(paper, "Esc")
    assert paper.explainer.bubble.isHidden() and paper.watch.presenter.active
    press(paper, "Esc")
    assert not paper.watch.presenter.active


def test_what_the_keyboard_reached_follows_the_run(qtbot, paper):
    press(paper, "F7", "F7")
    assert "(x, x1) has capacity 8, and carries 4" in paper.explainer.bubble.text()
    press(paper, "Home")
    qtbot.waitUntil(lambda: paper.explainer.bubble.text().endswith("carries 0."))


def test_practise_does_no_arithmetic_for_the_student(qtbot, open_window):
    window = open_window(case("initial-flow"))
    loaded = next(edge.ref for edge in window.document.network.edges if edge.flow)
    assert "oom" in pointed_at(qtbot, window, loaded)
    press(window, "Ctrl+3")
    assert "oom" not in pointed_at(qtbot, window, loaded)


def test_the_key_hides_nothing_and_follows_the_view(qtbot, paper):
    canvas, key = paper.workspace.canvas, paper.key
    assert key.isHidden()
    press(paper, "F8", "F5")
    qtbot.waitUntil(lambda: canvas.geometry().bottom() < key.geometry().top())
    assert key.isVisible()
    assert "(u, +k, l)" in key.accessibleName() and "floor" in key.accessibleName()
    press(paper, "2")
    assert "taken back" in key.accessibleName() and "capacity" not in key.accessibleName()
    press(paper, "Esc", "Ctrl+1")
    assert "(u, +k, l)" not in key.accessibleName() and "capacity" in key.accessibleName()


@pytest.mark.parametrize("keys", ["Ctrl+1", "Ctrl+2", "Ctrl+3", "F5"])
def test_no_key_is_shared_by_two_enabled_commands(paper, keys):
    press(paper, keys)
    enabled = (command for command in paper.menus.commands.values() if command.enabled())
    uses = Counter(key for command in enabled for key in command.keys)
    assert [key for key, count in uses.items() if count > 1] == []
