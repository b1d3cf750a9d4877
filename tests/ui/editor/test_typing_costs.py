"""Costs and the amount in Build, by mouse and keys, and as the canvas shows them."""

import pytest
from PySide6.QtWidgets import QApplication, QLineEdit

from mvflow_gui.figure.layout import layered
from mvflow_gui.formats.native import from_data
from mvflow_gui.model.network import EdgeRef
from mvflow_gui.ui.editor.inline import InlineEditor
from tests.solver.test_two_way import drawn
from tests.ui.driving import at, click, press, type_text

ROAD = EdgeRef("a", "b")


@pytest.fixture
def window(open_window):
    window = open_window(layered(from_data(drawn("x>a:9 a>b:4 b>y:9", ()))))
    QApplication.processEvents()
    press(window, "Ctrl+1")
    QApplication.processEvents()
    click(window.workspace.canvas, at(window.workspace.canvas, ROAD))
    QApplication.processEvents()
    return window


def field(window, name):
    return next(f for f in window.findChildren(QLineEdit) if f.accessibleName() == name)


def enter(window, text):
    type_text(window, text)
    press(window, "Return")


def test_a_cost_is_typed_on_the_canvas_and_undone(window):
    before = window.document.network
    enter(window, "b-2.5")
    edge = window.document.network.edge(ROAD)
    assert (edge.capacity, edge.cost, field(window, "Unit cost").text()) == (4, -2.5, "-2.5")
    press(window, "Ctrl+Z")
    assert window.document.network == before


def test_the_card_sets_and_clears_a_cost_and_offers_the_amount_only_with_costs(window):
    amount, cost = field(window, "Amount to send"), field(window, "Unit cost")
    assert amount.parentWidget().isHidden()
    click(cost)
    enter(window, "3")
    press(window, "Escape")
    click(amount)
    enter(window, "2")
    assert (window.document.network.amount, window.document.network.edge(ROAD).cost) == (2, 3)
    click(window.workspace.canvas, at(window.workspace.canvas, ROAD))
    press(window, "Ctrl+Shift+B", "Backspace", "Return")
    assert not window.document.network.has_costs


def test_a_two_way_edge_says_why_it_takes_no_cost(window):
    press(window, "Ctrl+Shift+R")
    enter(window, "@3")
    assert "two opposite edges" in window.findChild(InlineEditor).caption.text()
    assert not window.document.network.has_costs
