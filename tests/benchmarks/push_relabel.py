"""Push-relabel's painted steps at 50 nodes, and its whole run on the grid.

xvfb-run -s "-screen 0 1920x1080x24" python -m tests.benchmarks.push_relabel [NAME…]
"""

import sys
import tracemalloc
from dataclasses import replace

from mvflow_gui.figure.style import View
from mvflow_gui.solver.options import Options
from tests.benchmarks.networks import grid, random_network
from tests.benchmarks.window import longest_hold, main, painted, report, watch
from tests.support import whole_run
from tests.ui.driving import press

METHOD = "push-relabel"


def fifty(window):
    for view in (View.FLOWS, View.LEVELS):
        watch(window, replace(random_network(50, 1, seed=1), method=METHOD))
        painted(window, lambda view=view: window.watch.choose_view((view, False)))
        count = min(300, len(window.watch.stepper.timeline) - 1)
        times = [painted(window, lambda: press(window, "PgDown")) for _ in range(count)]
        report(f"step, 50 nodes, {view}", times)
    window.watch.choose_view((View.FLOWS, False))


def to_the_end(window):
    window.document.open(replace(grid(), method=METHOD))
    window.show_mode(window.watch)
    stepper = window.watch.stepper
    hold, seconds = longest_hold(stepper.to_end, lambda: stepper.at_end)
    print(f"grid: {len(stepper.timeline):,} steps in {seconds:.0f} s; longest hold {hold:.0f} ms")


def history(_window):
    network = grid()
    tracemalloc.start()
    timeline = whole_run(network, Options(method=METHOD))
    print(f"history of {len(timeline):,} steps: {tracemalloc.get_traced_memory()[0] / 1e6:.1f} MB")
    tracemalloc.stop()


if __name__ == "__main__":
    main({each.__name__: each for each in (fifty, to_the_end, history)}, sys.argv[1:])
