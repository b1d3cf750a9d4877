"""What if, widening, any cut and picked chains, through the mouse and the keys."""

from PySide6.QtWidgets import QApplication

from mvflow_gui.export.run import Run
from mvflow_gui.formats.native import dumps, loads
from mvflow_gui.lesson.text import plain
from mvflow_gui.model.edits.structure import set_capacity
from mvflow_gui.model.network import ConstraintRef, EdgeRef, NodeRef
from mvflow_gui.ui.watch.what_if_strip import WhatIfStrip
from tests.lesson.test_what_if import network_of
from tests.ui.driving import at, click, double_click, drag, press, type_text

ROADS = "xa5 ay3 ab1 by4"


def told(window):
    return " ".join(map(plain, window.watch.narration()))


def click_on(window, *names):
    canvas = window.workspace.canvas
    for name in names:
        click(canvas, at(canvas, NodeRef(name)))


def change(window, ref, text):
    double_click(window.workspace.canvas, at(window.workspace.canvas, ref))
    type_text(window, text)
    press(window, "Return")


def test_a_capacity_is_changed_on_the_canvas_and_one_key_goes_back(watching):
    window = watching(network_of(ROADS))
    original, stepper = window.document.network, window.watch.stepper
    press(window, "End")
    position = stepper.position
    change(window, EdgeRef("a", "y"), "4")
    assert stepper.frame.flow.value == 4
    assert window.workspace.canvas.network.edge(EdgeRef("a", "y")).capacity == 4
    assert window.document.network is original and not window.document.modified
    assert "3 → 4" in window.findChild(WhatIfStrip).label.text()
    press(window, "End")
    assert "Maximum: 4 → 5" in told(window) and stepper.timeline.chain_count == 1
    press(window, "O")
    assert window.workspace.canvas.network is original and stepper.position == position
    assert not window.findChild(WhatIfStrip).isVisible()


def test_the_keyboard_alone_changes_and_keeps_in_present(watching):
    window = watching(network_of(ROADS))
    press(window, "End", "F5", "W", "Down", "2", "Return")
    assert "above its capacity of 2" in told(window)
    assert window.findChild(WhatIfStrip).isVisible()
    press(window, "Ctrl+Return")
    assert window.document.network.edges[0].capacity == 2 and window.workspace.what_if is None
    assert window.watch.presenter.active
    press(window, "Ctrl+Z")
    assert window.document.network.edges[0].capacity == 5


def test_a_refused_number_changes_nothing_and_esc_closes_the_field(watching):
    window = watching(network_of(ROADS))
    change(window, EdgeRef("a", "y"), "lots")
    assert window.workspace.what_if is None
    assert "not a number" in QApplication.focusWidget().caption.text()
    press(window, "Esc")
    assert QApplication.focusWidget() is window.workspace.canvas


def test_ticks_and_bounds_add_up_and_survive_a_drag(watching, qtbot):
    window = watching()
    canvas = window.workspace.canvas
    press(window, "End", "W")
    qtbot.waitUntil(lambda: window.watch.stepper.timeline.verdict is not None)
    click_on(window, "v1")
    press(window, "Return")
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    change(window, ConstraintRef(0), "+1")
    start = at(canvas, NodeRef("v2"))
    drag(canvas, start, start + type(start)(0, 40))
    refs = [each.ref for each in window.workspace.what_if.changes()]
    assert refs == [ConstraintRef(0), NodeRef("v1")]
    assert canvas.network.node("v2").at == window.document.network.node("v2").at
    assert canvas.frame is window.watch.stepper.frame
    press(window, "Ctrl+1")
    assert canvas.network is window.document.network


def test_a_what_if_before_the_original_is_solved_still_compares_with_it(watching, qtbot):
    window = watching(network_of(ROADS))
    window.watch.stepper.timeline.withdraw_verdict()
    change(window, EdgeRef("a", "y"), "+1")
    qtbot.waitUntil(lambda: window.workspace.what_if is not None)
    press(window, "End")
    assert "Maximum: 4 → 5" in told(window)
    press(window, "Ctrl+Z")
    assert window.workspace.what_if is None


def test_exports_show_the_what_if(watching):
    window = watching(network_of(ROADS))
    press(window, "End")
    change(window, EdgeRef("a", "y"), "1")
    run = Run(window.export_menu._controller._request())
    assert run.network.edge(EdgeRef("a", "y")).capacity == 1
    assert run.timeline.frame(0).flow.value == 4
    assert "4 → 2" in plain(run.last_frame().narration().headline)


def test_widening_is_marked_and_leads_to_a_what_if(watching, qtbot):
    window = watching(network_of(ROADS))
    press(window, "End", "Shift+W")
    qtbot.waitUntil(lambda: window.watch.interaction is not None)
    assert set(window.workspace.canvas.frame.marks().notes) == {
        EdgeRef("a", "y"),
        EdgeRef("a", "b"),
    }
    press(window, "Down", "Down")
    assert "With (a, y) at 4: 4 → 5. At 2: 4 → 3." in told(window)
    type_text(window, "+1")
    press(window, "Return", "End")
    assert "4 → 5" in told(window)


def test_a_cut_stays_while_the_run_is_stepped(watching):
    window = watching(network_of(ROADS))
    press(window, "F5", "X")
    assert "Net flow 0 ≤ cut 5" in told(window)
    click_on(window, "b", "y")
    assert "5 + 4 = 9" in told(window) and "(a, b) can only bring goods back" in told(window)
    press(window, "Down", "Return", "Down", "Return", "End")
    assert "Flow 4 = cut 4" in told(window)
    assert "S = {x, a}" in window.panels[window.watch].below.transport.controls.sides.text()
    press(window, "Esc")
    assert window.watch.interaction is None and window.watch.presenter.active


def test_picked_chains_are_saved_undone_and_outlast_an_edit(watching):
    window = watching(network_of(ROADS))
    document, stepper = window.document, window.watch.stepper

    def first_chain():
        press(window, "End")
        return len(stepper.timeline.chain(1).nodes(stepper.timeline.graph))

    click_on(window, "x", "a", "b", "y")
    assert window.files._guard.unsaved().network is document.network
    assert [stop.node for stop in loads(dumps(document.network)).script[0].stops] == [*"xaby"]
    document.edit("", set_capacity(document.network, [EdgeRef("a", "y")], None))
    assert first_chain() == 4
    press(window, "Ctrl+Z")
    assert first_chain() == 4
    press(window, "Ctrl+Z")
    assert first_chain() == 3
    press(window, "Ctrl+Y")
    assert first_chain() == 4


def test_the_class_is_told_when_no_cut_can_match_the_maximum(watching, qtbot):
    window = watching("half-units")
    press(window, "X")
    assert "No cut" not in told(window)
    press(window, "End")
    qtbot.waitUntil(lambda: window.watch.stepper.at_end, timeout=20_000)
    assert "No cut is as small as the maximum" in told(window)


def test_a_what_if_and_its_cut_outlast_a_change_of_theme(watching):
    window = watching(network_of(ROADS))
    change(window, EdgeRef("a", "y"), "4")
    press(window, "X")
    window.workspace.preferences.set("theme", "dark")
    QApplication.processEvents()
    assert window.findChild(WhatIfStrip).isVisible()
    assert "S = {x}" in window.panels[window.watch].below.transport.controls.sides.text()
