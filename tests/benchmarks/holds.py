"""The longest time for which each kind of work holds the interface.

xvfb-run -s "-screen 0 1920x1080x24" python -m tests.benchmarks.holds [NAME…]
"""

import sys
import tempfile
from functools import partial
from pathlib import Path
from time import perf_counter

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from mvflow_gui import save
from mvflow_gui.export.registry import FORMATS, Subject, export
from mvflow_gui.export.request import ExportRequest, Still
from mvflow_gui.export.run import Run
from mvflow_gui.lesson.gallery import PAPER, example
from mvflow_gui.solver.options import Options
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.watch.compare_dialog import CompareDialog
from tests.benchmarks.networks import grid, nested_diamonds, random_network
from tests.benchmarks.window import longest_hold, main
from tests.ui.driving import press

NETWORKS = {
    "The paper's example": partial(example, PAPER),
    "80 nodes, nearly the most that are placed as a whole": partial(random_network, 80, 3, 1),
    "The grid": grid,
    "A 44×44 grid": partial(grid, 44),
    "2,000 nodes and 8 varieties": partial(random_network, 2000, 8, 1, 4),
}


class Watch:
    def __init__(self, window):
        self.window, self.holds = window, []

    def hold(self, name, action, done=lambda: True):
        def ended():
            canvases = self.window.workspace.canvas_area.canvases()
            # Compare works for as long as it is open: narrowest first is slow on a large network.
            comparing = isinstance(QApplication.activeModalWidget(), CompareDialog)
            working = self.window.findChild(Job) and not comparing
            return done() and all(c.is_idle for c in canvases) and not working

        self.holds.append((longest_hold(action, ended)[0], name))
        if not QApplication.activeModalWidget() and not self.window.isActiveWindow():
            # No window manager hands the keys back after a dialog.
            self.window.activateWindow()
            assert QTest.qWaitForWindowActive(self.window)

    def keys(self, name, *keys, done=lambda: True):
        for key in keys:
            self.hold(f"{name} ({key})", partial(press, self.window, key), done)

    def commands(self, *names, linger=0):
        """A dialog that one opens is closed after `linger` seconds."""
        for name in names:
            until = perf_counter() + linger
            self.hold(
                name, partial(self.window.menus.run, name), lambda u=until: perf_counter() > u
            )
            if dialog := QApplication.activeModalWidget():
                self.hold(f"close {name}", dialog.reject)

    def report(self, title):
        longest = ", ".join(f"{name} {ms:.0f}" for ms, name in sorted(self.holds)[:-6:-1])
        print(f"{title}: {len(self.holds)} actions; the longest holds in ms: {longest}")


def everyday(window):
    for title, make in NETWORKS.items():
        watch, canvas = Watch(window), window.workspace.canvas
        with tempfile.TemporaryDirectory() as folder:
            save(make(), file := Path(folder) / "network.mvflow")
            window.document.open(example(PAPER))
            opened = partial(window.files.open_file, file)
            watch.hold("open", opened, lambda f=file: window.document.path == f)
            watch.keys("build", "Ctrl+1")
            watch.keys("select, delete and undo", "Ctrl+]", "Ctrl+]", "Del", "Ctrl+Z", "Ctrl+A")
            watch.keys("nudge all, undo and save", "Shift+Right", "Ctrl+Z", "Ctrl+S", "Esc")
        watch.keys("start the run", "PgDown")
        watch.keys("jump to its end", "End", done=lambda: window.watch.stepper.at_end)
        watch.hold("zoom in", partial(canvas.zoom_by, 5))
        watch.keys("change the view", "4", "2", "3", "1")
        watch.keys("present", "F5", "Esc")
        watch.commands("compare", "examples", "shortcuts", "export_clipboard", linger=0.3)
        watch.keys("practise", "Ctrl+3", "F3", "F4", "F4", "Ctrl+Z")
        watch.hold("autosave the attempt", window.files.autosave.update)
        watch.commands("theme_dark", "language_zh", "theme_light", "language_en")
        watch.report(title)


def exports(window):
    paper, large = ExportRequest(example(PAPER), Options()), ExportRequest(grid(), Options())
    watch = Watch(window)
    with tempfile.TemporaryDirectory() as folder:
        for name, kind in FORMATS.items():
            small = kind.subject in (Subject.RUN, Subject.WORKSHEET) or name == "tikz"
            order = paper if small else large
            order = order._replace(still=Still(None)) if kind.subject is Subject.MOMENT else order
            targets = {Path(folder) / (name + kind.endings[0]): kind}

            def work(progress, order=order, targets=targets):
                export(Run(order, progress), targets, None)

            watch.hold(name, partial(Job, work, window))
    watch.report("Exports, of the grid or of the paper's run")


def long_run(window):
    stepper = window.watch.stepper
    window.document.open(nested_diamonds(21))
    window.show_mode(window.watch)
    window.menus.run("strategy_depth")
    longest, taken = longest_hold(stepper.to_end, lambda: stepper.at_end)
    print(
        f"{stepper.timeline.chain_count:,} chains in {taken:.0f} s; longest hold {longest:.0f} ms"
    )


if __name__ == "__main__":
    main({each.__name__: each for each in (everyday, exports, long_run)}, sys.argv[1:])
