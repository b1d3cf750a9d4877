import gc
import weakref

import pytest
from PySide6.QtCore import QObject, QTimer
from shiboken6 import delete

from mvflow_gui.ui.idle import IdleTask
from tests.benchmarks.networks import grid, random_network
from tests.support import case
from tests.ui.driving import press


class Worker(QObject):
    def __init__(self, work, parent):
        super().__init__(parent)
        self.work = work
        IdleTask(self.do, self).start()

    def do(self):
        self.work()


def test_idle_tasks_take_turns_and_other_events_come_between(qtbot):
    owner, done = QObject(), []
    beat = QTimer(owner, interval=0)
    beat.timeout.connect(lambda: done.append("."))
    beat.start()
    for name in "ab":
        Worker(lambda name=name: done.append(name), owner)
    qtbot.waitUntil(lambda: done.count("b") > 5)
    delete(owner)
    told = "".join(done)
    assert told.replace(".", "").startswith("ababab") and "ab" not in told and "ba" not in told
    qtbot.wait(10)
    assert "".join(done) == told


def test_an_idle_task_that_fails_is_told_once(qtbot):
    owner = QObject()
    with qtbot.captureExceptions() as errors:
        Worker(lambda: 1 / 0, owner)
        qtbot.waitUntil(lambda: bool(errors))
        qtbot.wait(10)
    assert [kind for kind, _error, _trace in errors] == [ZeroDivisionError]


@pytest.mark.parametrize("network", [grid(16), random_network(60, 3, seed=1)])
def test_a_closed_network_is_freed_without_the_collector(qtbot, open_window, network):
    """Full collections are rare, so tens of megabytes should not have to wait for one."""
    window = open_window(network)
    stepper, canvas = window.watch.stepper, window.workspace.canvas
    gc.disable()
    try:
        press(window, "PgDown", "End")
        qtbot.waitUntil(lambda: stepper.at_end and canvas.is_idle, timeout=20_000)
        drawing = canvas.scene.drawing
        large = (canvas.scene, drawing, drawing.placement, drawing.geometry, stepper.timeline)
        watched = list(map(weakref.ref, large))
        del drawing, large
        window.document.open(case("ding-2014"))
        qtbot.waitUntil(lambda: not any(each() for each in watched))
    finally:
        gc.enable()
