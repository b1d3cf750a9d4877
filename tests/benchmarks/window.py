"""Steps, drags and jumps in the real window, each until it is painted.

xvfb-run -s "-screen 0 1920x1080x24" python -m tests.benchmarks.window [NAME…]
"""

import itertools
import os
import random
import sys
import tempfile
import tracemalloc
from dataclasses import replace
from functools import partial
from statistics import median, quantiles
from time import perf_counter

from PySide6.QtCore import QEventLoop, QPointF, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from mvflow_gui.figure.style import View
from mvflow_gui.model.network import NodeRef
from mvflow_gui.solver.options import Options
from mvflow_gui.ui.app import tune_interpreter
from mvflow_gui.ui.window import MainWindow
from tests.benchmarks.networks import grid, random_network
from tests.support import whole_run
from tests.ui.driving import LEFT, PLAIN, at, hover, press

VIEWS = {
    "flows": (View.FLOWS, False),
    "residual": (View.RESIDUAL, False),
    "both": (View.FLOWS, True),
    "routes": (View.ROUTES, False),
    "by variety": (View.VARIETIES, False),
}


def painted(window, action):
    started = perf_counter()
    action()
    QApplication.processEvents()
    while not all(canvas.is_idle for canvas in window.workspace.canvas_area.canvases()):
        QApplication.processEvents()
    return 1000 * (perf_counter() - started)


def report(name, times):
    high = quantiles(times, n=20)[-1]
    print(f"{name:28} median {median(times):6.1f}   95% {high:6.1f}   most {max(times):6.1f} ms")


def longest_hold(action, done):
    """The longest time for which the event loop did not turn, in milliseconds."""
    beats, loop, timer = [perf_counter()], QEventLoop(), QTimer(interval=1)

    def beat():
        beats.append(perf_counter())
        if len(beats) > 8 and done():
            loop.quit()

    timer.timeout.connect(beat)
    timer.start()
    action()
    loop.exec()
    return 1000 * max(b - a for a, b in itertools.pairwise(beats)), beats[-1] - beats[0]


def watch(window, network):
    window.document.open(network)
    window.show_mode(window.watch)
    stepper = window.watch.stepper
    longest_hold(stepper.to_end, lambda: stepper.at_end)
    painted(window, stepper.to_start)


def steps(window, name, most=2000):
    count = min(most, len(window.watch.stepper.timeline) - 1)
    report(
        f"step, {name}", [painted(window, lambda: press(window, "PgDown")) for _ in range(count)]
    )


def drags(window, name, count=10):
    canvas, times = window.workspace.canvas, []
    nodes = [canvas.network.nodes[index] for index in canvas.scene.drawing.geometry.nodes]
    for node in random.Random(1).sample(nodes, count):
        start = at(canvas, NodeRef(node.name))
        painted(window, lambda s=start: QTest.mousePress(canvas, LEFT, PLAIN, s.toPoint()))
        for move in range(1, 21):
            spot = start + QPointF(22, 11) * move * canvas.scale
            times.append(painted(window, lambda s=spot: hover(canvas, s, LEFT)))
        painted(window, lambda s=spot: QTest.mouseRelease(canvas, LEFT, PLAIN, s.toPoint()))
        assert window.document.network.node(node.name).at != node.at
        painted(window, window.mode.undo)
    report(f"drag, {name}", times)


def steps_and_drags(window, name, network):
    watch(window, network)
    steps(window, name)
    window.show_mode(window.build)
    drags(window, name)


def views(window):
    """Each view of Watch at 50 nodes. In that by levels, nothing can be dragged."""
    for name, choice in VIEWS.items():
        watch(window, random_network(50, 3, seed=1))
        window.watch.choose_view(choice)
        painted(window, window.watch.stepper.to_start)
        steps(window, name, 300)
        drags(window, name, 4)
    watch(window, replace(random_network(50, 1, seed=1), method="push-relabel"))
    painted(window, lambda: window.watch.choose_view((View.LEVELS, False)))
    steps(window, "levels", 300)


def fifty(window):
    steps_and_drags(window, "50 nodes", random_network(50, 3, seed=1))


def on_grid(window):
    steps_and_drags(window, "grid", grid())


def jumps(window):
    watch(window, grid())
    stepper, dice = window.watch.stepper, random.Random(1)
    length = len(stepper.timeline)
    frames = (partial(stepper.timeline.frame, dice.randrange(length)) for _ in range(200))
    report("jump, grid, before painting", [painted(window, frame) for frame in frames])
    report(
        "jump, grid",
        [painted(window, lambda: stepper.go_to(dice.randrange(length))) for _ in range(200)],
    )


def history(_window):
    network = grid()
    tracemalloc.start()
    timeline = whole_run(network, Options())
    for step in range(0, len(timeline), len(timeline) // 100):
        timeline.frame(step)
    print(f"history of {len(timeline):,} steps: {tracemalloc.get_traced_memory()[0] / 1e6:.1f} MB")
    tracemalloc.stop()


BENCHMARKS = {each.__name__: each for each in (fifty, views, on_grid, jumps, history)}


def main(benchmarks, names):
    with tempfile.TemporaryDirectory() as home:
        os.environ["MVFLOW_HOME"] = home
        QApplication([])
        window = MainWindow(language="en")
        window.workspace.preferences.set("reduced_motion", True)
        window.show()
        window.activateWindow()
        QTest.qWaitForWindowActive(window)
        tune_interpreter()
        for name in names or benchmarks:
            benchmarks[name](window)
        window.close_without_asking()


if __name__ == "__main__":
    main(BENCHMARKS, sys.argv[1:])
