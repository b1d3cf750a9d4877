"""From the start of the process until the whole window works: MVFlow, and a bare PySide6 window.

MVFlow's time ends once the example and all its panels are painted, and the menus are filled. The
target is 2.5 times the bare window's.

xvfb-run -s "-screen 0 1920x1080x24" python -m tests.benchmarks.launch
"""

import os
import subprocess
import sys
import tempfile
from statistics import median
from time import time

RUNS = 21
REPORT = """
import os, time
def report():
    print(time.time(), flush=True)
    os._exit(0)
"""
BARE = """
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QLabel, QMainWindow
class Label(QLabel):
    def paintEvent(self, event):
        super().paintEvent(event)
        QTimer.singleShot(0, report)
app = QApplication([])
window = QMainWindow()
window.setCentralWidget(Label("A bare window"))
window.resize(window.screen().availableSize())
window.show()
app.exec()
"""
# Qt is loaded when MVFlow loads it, since the order of imports matters.
MVFLOW = """
from mvflow_gui import launch
from mvflow_gui.cli import main
make_application = launch._make_application
def make_and_listen():
    make_application()
    from PySide6.QtCore import QTimer
    from mvflow_gui.ui.widgets.rich_list import RichList
    paint = RichList.paintEvent
    def check_and_report(window):
        canvas = window.workspace.canvas
        assert canvas.frame and canvas.network.edges and canvas.is_idle
        assert window.menus.actions["forward"].isEnabled()
        report()
    def paint_and_report(table, event):
        paint(table, event)
        QTimer.singleShot(0, lambda: check_and_report(table.window()))
    RichList.paintEvent = paint_and_report
launch._make_application = make_and_listen
main([])
"""


def seconds(program, language):
    with tempfile.TemporaryDirectory() as home:
        environment = os.environ | {"MVFLOW_HOME": home, "LANGUAGE": language}
        environment.pop("PYTHONDONTWRITEBYTECODE", None)
        command, started = [sys.executable, "-c", REPORT + program], time()
        return float(subprocess.check_output(command, env=environment, timeout=60)) - started


if __name__ == "__main__":
    programs = {"bare": (BARE, "en"), "English": (MVFLOW, "en"), "Chinese": (MVFLOW, "zh")}
    rounds = [[seconds(*program) for program in programs.values()] for _run in range(RUNS)]
    medians = [median(column) for column in zip(*rounds, strict=True)]
    for name, taken in zip(programs, medians, strict=True):
        print(f"{name:8} {1000 * taken:5.0f} ms  {taken / medians[0]:.2f}×")
