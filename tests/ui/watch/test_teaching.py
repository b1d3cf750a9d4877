"""Picking chains, comparing, the views and Present."""

from PySide6.QtWidgets import QApplication

from mvflow_gui.figure.style import Detail, View
from mvflow_gui.model.network import NodeRef
from tests.ui.driving import at, choose, click, press
from tests.ui.watch.reading import bar, below, picture, side, to_end, told, total


def click_nodes(window, *names):
    canvas = window.workspace.canvas
    for name in names:
        click(canvas, at(canvas, NodeRef(name)))


def test_a_picked_chain_is_played_and_can_be_kept(qtbot, watching):
    window = watching()
    press(window, "Shift+Right")
    click_nodes(window, "x", "x2", "v2", "y3", "y")
    assert told(window).startswith("Chain 2 carries 4 of III: x → x2 → v2 → y3 → y")
    choose(window, "keep_script")
    first, second = window.document.network.script[:2]
    assert first.variety == "II" and [s.node for s in second.stops] == ["x", "x2", "v2", "y3", "y"]
    assert window.document.modified
    to_end(qtbot, window)
    assert total(window) == "25"


def test_a_pick_that_has_no_room_says_why(watching):
    window = watching()
    press(window, "P")
    click_nodes(window, "x3", "y1")
    assert "There is no edge (x3, y1)" in told(window)
    press(window, "Backspace", "Esc")
    assert window.watch.interaction is None and total(window) == "0"


def test_each_view_is_another_picture(qtbot, watching):
    window = watching()
    press(window, "Shift+Right", "Shift+Right")
    pictures = []
    for key in ("1", "2", "4", "V"):
        press(window, key)
        assert picture(qtbot, window) not in pictures
        pictures.append(picture(qtbot, window))
    assert side(window).tables.routes.texts() == [
        "I  x → x2 → v1 → y2 → y  6",
        "II  x → x1 → v1 → v2 → y3 → y  4",
    ]
    assert bar(window).focus.text() == "Variety: I"


def test_the_residual_network_keeps_step_beside_the_flows(watching):
    window = watching()
    press(window, "3", "Shift+Right")
    flows, residual = window.workspace.canvas_area.canvases()
    assert (flows.drawing_style.view, residual.drawing_style.view) == (View.FLOWS, View.RESIDUAL)
    assert residual.frame is flows.frame and flows.frame.flow.value == 4
    press(window, "Ctrl+1")
    assert window.workspace.canvas_area.canvases() == [flows]


def test_present_shows_canvas_and_narration_alone(qtbot, watching):
    window = watching()
    press(window, "F5")
    qtbot.waitUntil(lambda: QApplication.activeWindow() is window)
    narration = below(window).narration
    assert window.isFullScreen() and narration.isVisible()
    assert not (side(window).isVisible() or window.menuBar().isVisible() or bar(window).isVisible())
    height = narration.height()
    press(window, "+", "+", "PgDown")
    assert narration.height() > height and window.watch.stepper.position == 1
    press(window, "B")
    assert window.grab().toImage().pixelColor(window.rect().center()).name() == "#000000"
    press(window, "PgDown")
    assert not window.watch.presenter.blanked and window.watch.stepper.position == 1
    press(window, "Esc")
    assert not window.isFullScreen() and side(window).isVisible()


def test_both_networks_keep_their_numbers_on_a_small_screen(qtbot, watching):
    window = watching(size=(1024, 738))
    press(window, "Shift+Right", "3")
    picture(qtbot, window)
    assert [c.scene.highlights.detail for c in window.workspace.canvas_area.canvases()] == [
        Detail.FULL
    ] * 2
