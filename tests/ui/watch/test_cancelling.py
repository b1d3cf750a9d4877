"""The window answers while HiGHS does not."""

from mvflow_gui.solver.highs import highs_is_running
from mvflow_gui.solver.verdict import Doubt
from tests.solver.deaf_highs import deaf_highs
from tests.ui.driving import click, press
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


def test_the_window_closes_at_once(qtbot, watching):
    with deaf_highs() as stuck:
        window = watching("stops-short")
        press(window, "End")
        qtbot.waitUntil(stuck.is_set)
        press(window, "Ctrl+Q")
        assert not window.isVisible()
        assert highs_is_running()
