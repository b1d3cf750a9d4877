import pytest

from tests.support import case
from tests.ui.driving import press


@pytest.fixture
def open_course(open_window, qtbot):
    """Opens a main window and, by its key, the course over it."""

    def open_one(**arguments):
        window = open_window(case("ding-2014"), size=(1024, 720), **arguments)
        press(window, "Ctrl+F1")
        course = window.course.course
        qtbot.waitUntil(course.isActiveWindow)
        return course

    return open_one
