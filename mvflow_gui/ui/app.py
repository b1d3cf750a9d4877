"""Starting the window."""

import gc
import signal
import sys
from pathlib import Path

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.paths import RESOURCES
from mvflow_gui.ui.safety import install_exception_handler, watch_for_missing_font
from mvflow_gui.ui.window import MainWindow


def tune_interpreter() -> None:
    """Keep Python's own housekeeping from holding the interface."""
    # Each call into Qt hands the interpreter to a busy worker for this long.
    sys.setswitchinterval(0.0002)
    # What exists by now lasts, so no collection need look at it again.
    gc.freeze()
    gc.set_threshold(20_000)
    gc.enable()


def run(file: Path | None, language: str | None, reading: ReadOptions) -> int:
    # Python's own handler would raise inside whichever slot runs next.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    app.setApplicationName("MVFlow")
    window = MainWindow(language=language)
    icon = RESOURCES / "icons" / "mvflow.png"
    window.completed.connect(lambda: app.setWindowIcon(QIcon(str(icon))))
    install_exception_handler(window)
    watch_for_missing_font(window)
    window.files.start(file, reading)
    window.show_opening_mode()
    window.show()
    tune_interpreter()
    return app.exec()
