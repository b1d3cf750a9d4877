"""Trackpads, scaled displays and projectors."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QNativeGestureEvent, QPointingDevice, QWheelEvent
from PySide6.QtWidgets import QApplication

from mvflow_gui.lesson.gallery import PAPER, example
from tests.ui.driving import NO_BUTTON, PLAIN, press

SPOT = QPointF(200, 150)
NO_PHASE, UPDATE = Qt.ScrollPhase.NoScrollPhase, Qt.ScrollPhase.ScrollUpdate
SCALED = """
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from mvflow_gui.lesson.gallery import PAPER, example
from mvflow_gui.model.network import NodeRef
from mvflow_gui.ui.window import MainWindow
from tests.ui.driving import at, click, press

QApplication([])
window = MainWindow(example(PAPER))
window.workspace.preferences.set("reduced_motion", True)
window.showNormal()
window.resize(1093, 615)
QTest.qWaitForWindowActive(window)
canvas = window.workspace.canvas

def picture():
    canvas.repaint()
    while not canvas.is_idle:
        QTest.qWait(5)
    return canvas.grab().toImage()

for node in window.document.network.nodes:
    click(canvas, at(canvas, NodeRef(node.name)))
    assert window.document.selection == {NodeRef(node.name)}
press(window, "Ctrl+2")
for step in range(8):
    press(window, "PgDown")
    patched = picture()
canvas._backing_store.invalidate(None)
assert patched == picture(), "steps left traces"
assert canvas._backing_store._size == patched.size() != canvas.size(), "not in device pixels"
window.close_without_asking()
"""


@pytest.fixture
def canvas(open_window):
    return open_window(example(PAPER)).workspace.canvas


def scroll(canvas, angle, pixels=(0, 0), phase=NO_PHASE, held=PLAIN, time=0):
    """How the scale changes, and how far what was under the pointer moves."""
    scale, point = canvas.scale, canvas.to_scene(SPOT)
    event = QWheelEvent(SPOT, SPOT, QPoint(*pixels), QPoint(*angle), NO_BUTTON, held, phase, False)
    event.setTimestamp(time)
    QApplication.sendEvent(canvas, event)
    return round(canvas.scale / scale, 2), (canvas.to_view(point) - SPOT).toPoint().toTuple()


def test_two_fingers_pan(canvas):
    assert scroll(canvas, (0, 0), phase=Qt.ScrollPhase.ScrollBegin) == (1, (0, 0))
    assert canvas.is_fitted
    assert scroll(canvas, (0, 120), (7, 60), UPDATE) == (1, (7, 60))


@pytest.mark.skipif(sys.platform == "darwin", reason="there fingers have a phase")
def test_fingers_without_a_phase_pan_and_a_wheel_zooms(canvas):
    assert scroll(canvas, (0, 120), time=1000) == (1.2, (0, 0))
    assert scroll(canvas, (0, 30), time=1010) == (1.05, (0, 0))
    assert scroll(canvas, (0, -8), time=2000) == (1, (0, -4))
    assert scroll(canvas, (0, -120), time=2020) == (1, (0, -60))
    assert scroll(canvas, (30, 0), time=3000) == (1, (15, 0))
    assert scroll(canvas, (0, 120), time=4000) == (1.2, (0, 0))


def test_a_pinch_zooms_about_the_fingers(canvas):
    assert scroll(canvas, (0, 64), held=Qt.KeyboardModifier.ControlModifier) == (1.1, (0, 0))
    scale, point = canvas.scale, canvas.to_scene(SPOT)
    kind, device = Qt.NativeGestureType.ZoomNativeGesture, QPointingDevice.primaryPointingDevice()
    pinch = QNativeGestureEvent(kind, device, 2, SPOT, SPOT, SPOT, 0.25, QPointF())
    QApplication.sendEvent(canvas, pinch)
    assert (canvas.scale, *canvas.to_scene(SPOT)) == pytest.approx((1.25 * scale, *point))


@pytest.mark.parametrize("factor", ["1.25", "1.75"])
def test_a_scaled_display_is_sharp_and_clicks_hit(factor):
    environment = os.environ | {"QT_SCALE_FACTOR": factor}
    command = [sys.executable, "-c", SCALED]
    subprocess.run(command, cwd=Path(__file__).parents[2], env=environment, check=True, timeout=60)


def test_unplugging_the_projector_leaves_present_at_the_same_step(window):
    window.document.open(example(PAPER))
    press(window, "F5", "PgDown", "PgDown", "B")
    QApplication.instance().screenRemoved.emit(window.screen())
    presenter = window.watch.presenter
    assert not (presenter.active or presenter.blanked or window.isFullScreen())
    assert "unplugged" in window.workspace.canvas_area.notice.text()
    press(window, "F5")
    assert presenter.active and window.watch.stepper.position == 2


def test_a_window_left_where_the_projector_was_comes_back(qtbot, window):
    window.document.open(example(PAPER))
    press(window, "F5")
    QApplication.instance().screenRemoved.emit(window.screen())
    window.showNormal()
    window.move(5000, 0)
    qtbot.waitUntil(lambda: QApplication.screenAt(window.geometry().center()) is not None)
