import pytest
from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QApplication

from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.window import MainWindow


@pytest.fixture
def open_window(qtbot):
    """Opens main windows, and closes them without asking about unsaved work."""
    opened = []

    def open_one(network=None, size=(1280, 720), **arguments):
        window = MainWindow(network, **arguments)
        opened.append(window)
        window.showNormal()
        window.resize(*size)
        with qtbot.waitActive(window):
            window.activateWindow()
        return window

    yield open_one
    for window in opened:
        window.close_without_asking()
        window.deleteLater()
    Job.stop_all()
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


@pytest.fixture
def window(open_window):
    """A blank document in Build mode. `window.document.open(network)` loads another."""
    return open_window()
