"""Starting the window."""

import gc
import signal
import sys
from pathlib import Path

from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from mvflow_gui.formats.options import ReadOptions
from mvflow_gui.painting.fonts import add_bundled_fonts
from mvflow_gui.paths import RESOURCES
from mvflow_gui.ui.safety import FontCheck, install_exception_handler
from mvflow_gui.ui.window import MainWindow


def tune_interpreter() -> None:
    """Keep Python's thread switching and garbage collection from holding up the window."""
    # Each call into Qt hands the interpreter to a busy job for this long. Beside such a job, a
    # step of a 50-node run took 55 ms with the default of 5 ms, and 10 ms with this.
    sys.setswitchinterval(0.0002)
    # Beside the 32×32 grid a full collection takes 50 to 300 ms, and by default 18 of them came
    # in 37 everyday actions. Now one comes per 3 million new objects at most.
    gc.set_threshold(3000, 10, 100)
    gc.enable()


def run(file: Path | None, language: str | None, reading: ReadOptions) -> int:
    """Make and show the window, and run the event loop. The QApplication must exist."""
    # Python's own handler would raise inside whichever slot runs next.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    app.setApplicationName("MVFlow")
    app.setWindowIcon(QIcon(str(RESOURCES / "icons" / "mvflow.png")))
    add_bundled_fonts()
    window = MainWindow(language=language)
    install_exception_handler(window).reported.connect(window.files.autosave.update)
    FontCheck(window.workspace)
    window.files.start(file, reading)
    window.show()
    tune_interpreter()
    return app.exec()
