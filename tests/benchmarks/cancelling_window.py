"""How soon the window answers Cancel and Quit, at several moments of a hard verdict.

xvfb-run -s "-screen 0 1920x1080x24" python -m tests.benchmarks.cancelling_window [NAME…]
"""

import sys
from functools import partial
from time import perf_counter

from PySide6.QtCore import QEvent, QEventLoop, QObject, QTimer

from tests.benchmarks.cancelling import crowded
from tests.benchmarks.window import longest_hold, main
from tests.ui.driving import click, press
from tests.ui.watch.reading import below

SIZES = (220, 1950)


def begin_verdict(window, size, seconds):
    """Let the exact solver work for so long, while the window waits for it."""
    window.document.open(crowded(size, 16))
    window.show_mode(window.watch)
    stepper, loop = window.watch.stepper, QEventLoop()
    longest_hold(stepper.to_end, lambda: stepper.solver_share is not None)
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()
    assert stepper.waiting


def cancels(window):
    for size in SIZES:
        for seconds in (0.3, 0.6, 1, 2, 4):
            begin_verdict(window, size, seconds)
            button = below(window).transport.cancel
            assert button.isVisible()
            _hold, taken = longest_hold(partial(click, button), lambda b=button: not b.isVisible())
            print(f"Cancel, {size} nodes, after {seconds} s: {taken:.2f} s", flush=True)


class Hiding(QObject):
    def eventFilter(self, _watched, event):
        if event.type() == QEvent.Type.Hide:
            self.at = perf_counter()
        return False


def quits(window):
    begin_verdict(window, SIZES[-1], 0.3)
    window.installEventFilter(hiding := Hiding())
    started = perf_counter()
    press(window, "Ctrl+Q")
    print(
        f"Quit: hidden in {hiding.at - started:.2f} s, closed in {perf_counter() - started:.2f} s"
    )


if __name__ == "__main__":
    main({"cancels": cancels, "quits": quits}, sys.argv[1:])
