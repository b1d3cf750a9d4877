"""The window answers while HiGHS does not, and while a large model is built."""

import threading

import pytest

from mvflow_gui.solver.highs import highs_is_running
from mvflow_gui.solver.program import Model
from mvflow_gui.solver.verdict import Doubt, Status
from tests.solver.deaf_highs import deaf_highs
from tests.ui.driving import choose, click, press
from tests.ui.watch.reading import below


def test_cancel_gives_a_verdict_at_once(qtbot, watching):
    with deaf_highs() as stuck:
        window = watching("stops-short")
        press(window, "End")
        cancel = below(window).transport.cancel
        qtbot.waitUntil(lambda: stuck.is_set() and cancel.isVisible())
        click(cancel)
        timeline = window.watch.stepper.timeline
        qtbot.waitUntil(lambda: timeline.verdict is not None)
        assert timeline.verdict.doubt is Doubt.CANCELLED
        assert highs_is_running()


def test_a_cancelled_verdict_can_be_checked_again(qtbot, watching):
    with deaf_highs() as stuck:
        window = watching("stops-short")
        press(window, "End")
        cancel, stepper = below(window).transport.cancel, window.watch.stepper
        qtbot.waitUntil(lambda: stuck.is_set() and cancel.isVisible())
        click(cancel)
        qtbot.waitUntil(lambda: stepper.timeline.verdict is not None)
    assert stepper.timeline.verdict.status is Status.STOPPED
    window.menus.refresh()
    choose(window, "judge")
    qtbot.waitUntil(lambda: not stepper.waiting)
    assert stepper.position == stepper.timeline.exhausted_at + 1
    verdict = stepper.timeline.verdict
    assert (verdict.status, verdict.method_value, verdict.value) == (Status.MAXIMUM, 5, 10)
    assert not window.menus.commands["judge"].enabled()


def test_the_window_closes_at_once(qtbot, watching):
    with deaf_highs() as stuck:
        window = watching("stops-short")
        press(window, "End")
        qtbot.waitUntil(stuck.is_set)
        press(window, "Ctrl+Q")
        assert not window.isVisible()
        assert highs_is_running()


@pytest.fixture
def building(monkeypatch):
    """The model is built only once the test lets it. Gives the events `begun` and `let`."""
    begun, let, build = threading.Event(), threading.Event(), Model.__init__

    def slowly(model, graph):
        begun.set()
        let.wait(20)
        build(model, graph)

    monkeypatch.setattr(Model, "__init__", slowly)
    yield begun, let
    let.set()


def test_cancel_does_not_wait_for_the_model(qtbot, watching, building):
    (begun, let), window = building, watching("stops-short")
    press(window, "End")
    cancel, stepper = below(window).transport.cancel, window.watch.stepper
    qtbot.waitUntil(lambda: begun.is_set() and cancel.isVisible())
    click(cancel)
    qtbot.waitUntil(lambda: not cancel.isVisible())
    assert stepper.timeline.verdict is None
    let.set()
    qtbot.waitUntil(lambda: stepper.timeline.verdict is not None)
    assert (stepper.position, stepper.timeline.verdict.doubt) == (0, Doubt.CANCELLED)


def test_the_window_is_gone_before_it_waits_for_the_model(qtbot, watching, building, monkeypatch):
    (begun, let), window = building, watching("stops-short")
    press(window, "End")
    qtbot.waitUntil(begun.is_set)
    join, shown = threading.Thread.join, []

    def noting(thread):
        shown.append(window.isVisible())
        let.set()
        join(thread)

    with monkeypatch.context() as patch:
        patch.setattr(threading.Thread, "join", noting)
        press(window, "Ctrl+Q")
    assert shown and not any(shown)
