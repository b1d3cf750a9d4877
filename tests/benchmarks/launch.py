"""From the start of the process to the first painted window: MVFlow, and a bare PySide6 window.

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
MVFLOW = """
from PySide6.QtCore import QTimer
from mvflow_gui.cli import main
from mvflow_gui.ui.canvas import Canvas
paint = Canvas.paintEvent
def paint_and_report(canvas, event):
    paint(canvas, event)
    assert canvas.frame and canvas.network.edges
    QTimer.singleShot(0, report)
Canvas.paintEvent = paint_and_report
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
