"""Starting the window."""

import gc
import signal
import sys
from pathlib import Path

from PySide6.QtCore import QObject, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.paths import RESOURCES
from mvflow_gui.ui.safety import FontCheck, install_exception_handler
from mvflow_gui.ui.window import MainWindow

_COLLECTION_MS = 60_000
_MOST_COLLECTED_BLOCKS = 800_000


def _collect_if_quick() -> None:
    if sys.getallocatedblocks() < _MOST_COLLECTED_BLOCKS:
        gc.collect()


def tune_interpreter(app: QObject) -> None:
    """Keep Python's own housekeeping from holding the interface."""
    # Each call into Qt hands the interpreter to a busy worker for this long.
    sys.setswitchinterval(0.0002)
    # What exists by now lasts, so no collection need look at it again.
    gc.freeze()
    # Only the youngest objects are collected unasked. The rest would take too long beside a large
    # network, whose parts form no cycles anyway.
    gc.set_threshold(3000, 2**31 - 1)
    gc.enable()
    timer = QTimer(app, interval=_COLLECTION_MS)
    timer.timeout.connect(_collect_if_quick)
    timer.start()


def run(file: Path | None, language: str | None, reading: ReadOptions) -> int:
    # Python's own handler would raise inside whichever slot runs next.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    app.setApplicationName("MVFlow")
    app.setWindowIcon(QIcon(str(RESOURCES / "icons" / "mvflow.png")))
    window = MainWindow(language=language)
    install_exception_handler(window).reported.connect(window.files.autosave.update)
    FontCheck(window.workspace)
    window.files.start(file, reading)
    window.show()
    tune_interpreter(app)
    return app.exec()
