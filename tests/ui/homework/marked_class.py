"""A small class that has handed in its homework, for tests that need the Class window."""

import time

from PySide6.QtWidgets import QApplication

from mvflow_gui.exercises import Request, Size
from mvflow_gui.homework.assigning import Homework, assign
from mvflow_gui.methods import DEFAULT
from tests.homework.students import opened, saved, worked


def hand_in(window, folder):
    """Set homework in this folder, have two of three students work on it, and mark it."""
    given, back = folder / "given", folder / "back"
    homework = Homework(Request(1, 2, Size.SMALL), DEFAULT, "chains")
    assign(given, ["Ann", "<b>Bo", "张伟"], homework, {}, lambda *_: None)
    for name, moves in (("Ann", 99), ("张伟", 2)):
        file = f"{name}.mvattempt"
        saved(worked(opened(given / file), moves, slips=(1,)), back / file)
    controller, end = window.homework.controller, time.monotonic() + 60
    controller._mark(window, back, given)
    while controller.class_window is None and time.monotonic() < end:
        QApplication.processEvents()
        time.sleep(0.005)
