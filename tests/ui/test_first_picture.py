"""At launch the example is painted first, and the rest of the window follows."""

import pytest
from PySide6.QtWidgets import QApplication

from mvflow_gui.formats.options import AS_WRITTEN
from mvflow_gui.ui.window import MainWindow
from tests.ui.driving import press


@pytest.fixture
def launched(qtbot):
    window = MainWindow()
    window.files.start(None, AS_WRITTEN)
    window.showNormal()
    window.resize(1280, 720)
    yield window
    window.close_for_good()
    window.deleteLater()


def test_the_side_panel_comes_without_moving_the_canvas(qtbot, launched):
    canvas = launched.workspace.canvas
    QApplication.sendPostedEvents()  # the layouts, and no timers
    assert len(launched.panels[launched.watch].made()) == 2
    first = (canvas.geometry(), canvas.grab().toImage())
    qtbot.waitUntil(lambda: len(launched.panels[launched.watch].made()) == 3)
    QApplication.processEvents()
    assert launched.panels[launched.watch].side.isVisible()
    assert (canvas.geometry(), canvas.grab().toImage()) == first


def test_the_keys_work_without_anything_having_asked_for_the_menus(qtbot, launched):
    qtbot.waitSignal(launched.completed).wait()
    with qtbot.waitActive(launched):
        launched.activateWindow()
    press(launched, "PgDown")
    assert launched.watch.stepper.position == 1
    press(launched, "Ctrl+1")
    assert launched.build.active


def test_a_key_that_comes_before_the_menus_is_not_lost(launched):
    launched.activateWindow()
    QApplication.processEvents()
    press(launched, "PgDown")
    assert launched.watch.stepper.position == 1
