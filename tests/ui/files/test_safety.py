"""Crashes and exits, each in a process of its own."""

import signal
import subprocess
import sys
import threading

import pytest
from PySide6.QtWidgets import QApplication

from mvflow_gui import load, save
from mvflow_gui.formats.options import AS_WRITTEN
from mvflow_gui.lesson.gallery import example
from mvflow_gui.ui.preferences import home_folder
from mvflow_gui.ui.safety import install_exception_handler, recovery_store
from mvflow_gui.ui.safety.failure_dialog import FailureDialog
from tests.benchmarks.networks import grid, nested_diamonds
from tests.support import CASES, case
from tests.ui.dialogs import answer, dialog
from tests.ui.driving import click, press

PROGRAM = """
import os, pathlib, signal, sys
from PySide6.QtCore import QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from mvflow_gui.cli import main
from mvflow_gui.ui.safety import recovery_store
from mvflow_gui.ui.window import MainWindow
from tests.ui.driving import press

def die():
    os.kill(os.getpid(), signal.SIGKILL)

def wait_until(ready):
    while not ready():
        QTest.qWait(10)

def use(window):
    wait_until(lambda: window.document.network.edges and window.isActiveWindow())
    {actions}

show = MainWindow.show
MainWindow.show = lambda window: (show(window), QTimer.singleShot(0, lambda: use(window)))
sys.exit(main(sys.argv[1:]))
"""
AUTOSAVED = "wait_until(window.files.autosave.file.exists)"


def used(file, *actions):
    program = PROGRAM.format(actions="\n    ".join(actions))
    command = [sys.executable, "-c", program, file]
    return subprocess.run(
        command, cwd=CASES.parent.parent, timeout=120, capture_output=True, text=True
    )


@pytest.fixture
def file(tmp_path):
    save(case("ding-2014"), path := tmp_path / "lesson.mvflow")
    return path


def restored(qtbot, window):
    window.files.start(None, AS_WRITTEN)
    assert "lesson" in answer(qtbot, window, "restore")
    return window


def test_work_is_offered_back_after_a_kill_in_the_middle_of_a_save(qtbot, open_window, file):
    ended = used(
        file,
        "press(window, 'Ctrl+1', 'Ctrl+T')",
        AUTOSAVED,
        "write = pathlib.Path.write_bytes",
        "pathlib.Path.write_bytes = lambda path, data: (write(path, data[:99]), die())",
        "press(window, 'Ctrl+S')",
    )
    assert ended.returncode == -signal.SIGKILL
    assert load(file) == case("ding-2014")
    window = restored(qtbot, open_window())
    qtbot.waitUntil(lambda: window.document.modified)
    assert "v3" in window.document.network.node_index and window.document.path == file


def test_an_attempt_is_offered_back_after_a_kill(qtbot, open_window, file):
    used(file, "press(window, 'Ctrl+3', 'F4', 'F4')", AUTOSAVED, "die()")
    window = restored(qtbot, open_window())
    qtbot.waitUntil(lambda: window.mode is window.practise)
    assert window.practise.session.attempt.score().done_for_you == 2
    assert window.practise.attempt_text() is not None


def test_edits_made_after_an_attempt_are_restored_beside_it(qtbot, open_window, file):
    used(file, "press(window, 'Ctrl+3', 'F4', 'Ctrl+1', 'Ctrl+T')", AUTOSAVED, "die()")
    window = restored(qtbot, open_window())
    qtbot.waitUntil(lambda: window.practise.has_moves)
    assert "v3" in window.document.network.node_index and window.document.modified
    assert '"v3"' not in window.practise.attempt_text()


def test_the_work_of_a_live_window_is_not_offered_to_another(qtbot, window):
    press(window, "Ctrl+T")
    qtbot.waitUntil(window.files.autosave.file.exists)
    assert recovery_store.copies() == []


BUSY = {
    "an animation": (lambda: case("ding-2014"), "press(window, 'Space', 'PgDown', 'PgDown')"),
    "a long run": (
        lambda: nested_diamonds(21),
        "window.menus.run('strategy_depth'); press(window, 'End')",
    ),
    "the exact solver": (lambda: example("half-units"), "press(window, 'End')"),
    "an export": (
        lambda: grid(4),
        "from mvflow_gui.export.registry import FORMATS;"
        "export = window.export_menu._controller;"
        "export._write(export._request(),"
        "{window.document.path.with_suffix('.gif'): FORMATS['gif']})",
    ),
}


@pytest.mark.parametrize("work", BUSY)
def test_closing_in_the_middle_of_work_exits_cleanly(tmp_path, work):
    make, action = BUSY[work]
    save(make(), path := tmp_path / "busy.mvflow")
    ended = used(path, action, "window.close()")
    assert ended.returncode == 0 and "Traceback" not in ended.stderr
    assert list(tmp_path.iterdir()) == [path] and not (home_folder() / "errors.log").exists()


@pytest.mark.qt_no_exception_capture
def test_an_unexpected_error_is_told_calmly_and_logged(qtbot, window, monkeypatch):
    for module, name in ((sys, "excepthook"), (threading, "excepthook")):
        monkeypatch.setattr(module, name, getattr(module, name))
    install_exception_handler(window)
    press(window, "Ctrl+T")
    drawn = window.document.network
    monkeypatch.setattr(window.document, "edit", lambda *_arguments: 1 / 0)
    press(window, "Ctrl+T")
    told = dialog(qtbot, FailureDialog)
    click(told.copy)
    assert "ZeroDivisionError" in QApplication.clipboard().text()
    assert "ZeroDivisionError" in (home_folder() / "errors.log").read_text(encoding="utf-8")
    click(told.go_on)
    assert window.isVisible() and window.document.network is drawn
