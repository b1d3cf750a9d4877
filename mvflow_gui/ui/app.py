"""Starting the window."""

import signal
import sys
from pathlib import Path

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.paths import RESOURCES
from mvflow_gui.ui.safety import FontCheck, install_exception_handler
from mvflow_gui.ui.window import MainWindow


def shorten_switch_interval() -> None:
    """Keep the window quick while a background job is busy.

    Each call into Qt hands the interpreter to the job for one switch interval. Beside a busy job,
    a step of a 50-node run took 55 ms with Python's default of 5 ms, and 10 ms with this.
    """
    sys.setswitchinterval(0.0002)


def run(file: Path | None, language: str | None, reading: ReadOptions) -> int:
    """Make and show the window, and run the event loop. The QApplication must exist."""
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
    shorten_switch_interval()
    return app.exec()
