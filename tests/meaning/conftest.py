import pytest
from PySide6.QtWidgets import QApplication

import mvflow_gui
from tests.meaning import inner, media
from tests.meaning.truth import LESSON
from tests.ui.driving import press

open_window = inner.open_window


@pytest.fixture(scope="session")
def web_page(qapp, tmp_path_factory):
    return media.browsed(tmp_path_factory.mktemp("web"))


@pytest.fixture
def stepping(qtbot, open_window, tmp_path, monkeypatch):
    """Opens the lesson, and yields the window at each wanted step as a clicker reaches it."""
    (tmp_path / "settings.ini").write_text("[General]\nreduced_motion=true\ntheme=light\n")
    monkeypatch.setenv("MVFLOW_HOME", str(tmp_path))

    def step_through(wanted):
        window = open_window(mvflow_gui.load(LESSON), size=(1920, 1080))
        press(window, "Ctrl+2", "Home")
        for at in range(max(wanted) + 1):
            qtbot.waitUntil(lambda: inner.is_painted(inner.canvas_of(window)))
            QApplication.processEvents()
            if at in wanted:
                yield window
            press(window, "PgDown")

    return step_through
