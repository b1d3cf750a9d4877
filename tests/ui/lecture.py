"""A long lecture in the real program, which prints its memory after each round.

python -m tests.ui.lecture ROUNDS
"""

import gc
import os
import sys
import tempfile

from PySide6.QtCore import QTimer
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from mvflow_gui.cli import main
from mvflow_gui.lesson.gallery import PAPER, example
from mvflow_gui.ui.window import MainWindow
from tests.benchmarks.networks import grid
from tests.ui.driving import press

KEYS = [*["PgDown"] * 6, "3", "End", "4", "1", "F5", "PgUp", "Esc", "Ctrl+3", "F4", "F4"]
KEYS += ["Ctrl+1", "Ctrl+T", "Ctrl+Z", "Ctrl+2"]


def lecture(window, rounds):
    """It never calls the collector, so what the program leaves uncollected is counted."""
    window.workspace.preferences.set("reduced_motion", True)
    QTest.qWaitForWindowActive(window)
    assert gc.isenabled()
    for _round in range(rounds):
        for network in (grid(16), example(PAPER)):
            window.document.open(network)
            for key in KEYS:
                press(window, key)
                QTest.qWait(1)
            assert window.watch.stepper.position == 0 and window.practise.has_moves
        blocks, actions = sys.getallocatedblocks(), [*map(type, gc.get_objects())].count(QAction)
        print(blocks, len(QApplication.allWidgets()), actions, flush=True)


if __name__ == "__main__":
    show = MainWindow.show

    def show_and_lecture(window):
        def run():
            try:
                lecture(window, int(sys.argv[1]))
            finally:
                window.close_without_asking()

        show(window)
        QTimer.singleShot(0, run)

    MainWindow.show = show_and_lecture
    with tempfile.TemporaryDirectory() as home:
        os.environ["MVFLOW_HOME"] = home
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
        sys.exit(main([]))
