"""Two-way edges in the window, by mouse and keys."""

from decimal import Decimal

import pytest
from PySide6.QtWidgets import QApplication, QPushButton

from mvflow_gui.figure.layout import layered
from mvflow_gui.formats.native import from_data
from mvflow_gui.model.network import EdgeRef, NodeRef
from mvflow_gui.ui.editor.constraint_form import ConstraintForm
from tests.solver.test_two_way import drawn, floor
from tests.ui.driving import at, choose, click, press, type_text
from tests.ui.watch.reading import to_end, total

ROAD = EdgeRef("a", "b")


@pytest.fixture
def opened(open_window):
    def opened(edges, constraints=()):
        window = open_window(layered(from_data(drawn(edges, constraints))))
        QApplication.processEvents()
        press(window, "Ctrl+1")
        QApplication.processEvents()
        click(window.workspace.canvas, at(window.workspace.canvas, ROAD))
        QApplication.processEvents()
        return window

    return opened


def test_the_button_opens_the_other_direction_and_undo_closes_it(qtbot, opened):
    window = opened("x>b:9 a>b:4 a>y:9")
    before, button = window.document.network, window.findChild(QPushButton, "two_way")
    click(button)
    assert button.isChecked() and window.document.network.edge(ROAD).two_way
    press(window, "Ctrl+2")
    to_end(qtbot, window)
    assert total(window) == "4"
    press(window, "Ctrl+1", "Ctrl+Z")
    assert window.document.network == before and not button.isChecked()


def test_an_opposite_edge_is_joined_with_its_constraints_and_leaves_with_them(opened):
    window = opened("x>a:9 a>b:4 b>a:6 b>y:9", [floor("ba", 1)])
    press(window, "Ctrl+Shift+R")
    network = window.document.network
    assert (len(network.edges), network.edge(ROAD).capacity) == (3, 6)
    assert [constraint.on for constraint in network.constraints] == [ROAD.opposite]
    press(window, "Ctrl+Shift+R")
    network = window.document.network
    assert not (network.constraints or network.has(ROAD.opposite))


def test_each_direction_takes_a_flow_and_a_constraint_and_delete_takes_them_all(opened):
    window = opened("x>a:9 a-b:7 b>y:9")
    for keys, amount in (("Ctrl+I", "3"), ("Ctrl+Shift+I", "2")):
        press(window, keys)
        type_text(window, amount)
        press(window, "Return")
        QApplication.processEvents()
    edge = window.document.network.edge(ROAD)
    assert (edge.flow, edge.back_flow) == ((("I", Decimal(3)),), (("I", Decimal(2)),))
    form = window.findChild(ConstraintForm)
    form.place.setFocus()
    press(window, "End", "Tab", "Tab")
    type_text(window, "1")
    click(form.submit)
    assert [c.on for c in window.document.network.constraints] == [ROAD.opposite]
    choose(window, "delete")
    assert not (window.document.network.constraints or window.document.network.has(ROAD))


def test_a_picked_chain_may_click_the_edge_from_either_end(opened):
    window = opened("x>b:9 a-b:4 a>y:9")
    press(window, "Ctrl+2")
    choose(window, "pick")
    for ref in (NodeRef("b"), ROAD, NodeRef("y")):
        QApplication.processEvents()
        click(window.workspace.canvas, at(window.workspace.canvas, ref))
    (chain,) = window.document.network.script
    assert [(stop.node, stop.backward) for stop in chain.stops] == [(n, False) for n in "xbay"]
