from decimal import Decimal

import pytest
from PySide6.QtCore import QPointF, Qt
from PySide6.QtWidgets import QApplication

from mvflow_gui.model.network import EdgeRef, NodeRef, Role
from mvflow_gui.ui.canvas import Part
from mvflow_gui.ui.editor.admission import AdmissionTable
from mvflow_gui.ui.editor.inline import InlineEditor
from mvflow_gui.ui.editor.problems_card import ProblemsCard
from tests.support import case
from tests.ui.driving import at, choose, click, double_click, drag, press, type_text

V1, V2, MIDDLE = NodeRef("v1"), NodeRef("v2"), EdgeRef("v1", "v2")


@pytest.fixture
def window(open_window):
    window = open_window(case("ding-2014"))
    QApplication.processEvents()
    return window


@pytest.fixture
def canvas(window):
    return window.workspace.canvas


def retype(window, ref, text):
    double_click(window.workspace.canvas, at(window.workspace.canvas, ref))
    type_text(window, text)
    press(window, "Return")


def test_a_drag_is_one_edit_and_keeps_the_run(window, canvas):
    press(window, *["PgDown"] * 4)
    before, start = window.document.network, at(canvas, V1)
    drag(canvas, start, start + QPointF(40, -30), moves=8)
    assert window.document.network.node("v1").at != before.node("v1").at
    assert (window.watch.stepper.position, window.document.undo_stack.count()) == (3, 1)
    press(window, "Ctrl+Z")
    assert window.document.network == before


def test_an_edit_resets_the_run(window):
    press(window, *["PgDown"] * 4, "Ctrl+1")
    retype(window, MIDDLE, "9")
    press(window, "Ctrl+2")
    assert window.watch.stepper.position == 0


def test_deleting_a_node_takes_its_constraints_along_and_undo_brings_them_back(window, canvas):
    before = window.document.network
    click(canvas, at(canvas, NodeRef("x1")))
    press(window, "Del")
    assert len(window.document.network.constraints) == 3
    press(window, "Ctrl+Z")
    assert window.document.network == before


def test_removing_a_variety_takes_its_constraints_along(window):
    click(window.findChild(AdmissionTable).rows[1].remove)
    assert [constraint.variety for constraint in window.document.network.constraints] == ["I"]


def test_a_rubber_band_is_copied_and_pasted(window, canvas):
    drag(canvas, at(canvas, V1) - QPointF(35, 45), at(canvas, V2) + QPointF(35, 45))
    assert window.document.selection == {V1, V2, MIDDLE}
    press(window, "Ctrl+C", "Ctrl+V")
    assert window.document.network.edge(EdgeRef("v3", "v4")).capacity == 5


def test_renaming_reversing_and_changing_a_role(window, canvas):
    click(canvas, at(canvas, MIDDLE))
    press(window, "Ctrl+R")
    retype(window, V1, "<b>成都</b>")
    assert window.document.network.has(EdgeRef("v2", "<b>成都</b>"))
    choose(window, "role_origin")
    assert window.document.network.node("<b>成都</b>").role is Role.ORIGIN


def test_a_chip_on_the_node_changes_its_admission(window, canvas):
    click(canvas, at(canvas, V2, Part.CHIP, 0))
    assert window.document.network.node("v2").admits_variety("I")


@pytest.mark.parametrize("text", ["-1", "abc", "1e99"])
def test_a_bad_capacity_is_explained_and_kept_for_mending(window, text):
    retype(window, MIDDLE, text)
    editor = window.findChild(InlineEditor)
    assert editor.text() == text and editor.caption.property("refused")
    assert window.document.network.edge(MIDDLE).capacity == 5


def test_an_unbalanced_initial_flow_is_listed_and_selects_its_culprit(window):
    retype(window, MIDDLE, "5 (0, 2.5, 0)")
    assert window.document.network.edge(MIDDLE).flow == (("II", Decimal("2.5")),)
    problems = window.findChild(ProblemsCard).list
    (item,) = problems.findItems("v2", Qt.MatchFlag.MatchContains)
    click(problems.viewport(), problems.visualItemRect(item).center())
    assert window.document.selection == {V2}


def test_zoom_pan_and_fit(window, canvas):
    fitted = at(canvas, V1)
    press(window, "Ctrl++")
    drag(canvas, (QPointF(10, 10)), QPointF(90, 60), Qt.MouseButton.MiddleButton)
    assert at(canvas, V1) != fitted
    press(window, "Ctrl+0")
    assert at(canvas, V1) == fitted


def test_the_layout_runs_from_left_to_right(qtbot, window):
    press(window, "Ctrl+L")
    qtbot.waitUntil(lambda: window.document.modified)
    across = {node.name: node.at[0] for node in window.document.network.nodes}
    assert across["x"] < across["x1"] < across["v1"] < across["y2"] < across["y"]
