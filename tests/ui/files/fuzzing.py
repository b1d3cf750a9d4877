"""Starts the window on damaged settings and recovery copies, for `tests.formats.fuzzing`."""

import json
import os
import re
import sys
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from PySide6.QtCore import QEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QAbstractButton, QApplication, QMessageBox

from mvflow_gui.formats.options import AS_WRITTEN
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.window import MainWindow
from tests.released.recording import DATA
from tests.ui.driving import click

LATER_SETTINGS = """
[export]
folder=/tmp/lectures

[homework]
assigned=/tmp/lectures
handed_in=/tmp/lectures

[course]
last=cuts
"""
PATHS = ["/" + "n" * 300 + "/a.mvflow", "/a\0b", "/a\ud800", "/", "~", "a"]
JSON_VALUES = [None, True, 0, 7, 1.5, "", "x", "\ud800", "{}", [], [1], {}, {"a": 1}, *PATHS]
INI_VALUES = [
    *("", "0", "-1", "²", "9" * 5000, "a, b", "@Invalid()", "@ByteArray(x)", "@Size(1 2)"),
    *(r"@Variant(\0\0\0\x7f)", "/" + "n" * 300, r"/a\0b", r"/a\xd800", "/"),
]
#: The commands that read a setting which the start does not.
USING_SETTINGS = ["open", "export_png", "assign", "mark", "course"]


def _finish_jobs():
    QApplication.processEvents()
    while any(each.findChildren(Job) for each in QApplication.topLevelWidgets()):
        QTest.qWait(5)
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)


def _close_dialogs():
    _finish_jobs()
    while dialog := QApplication.activeModalWidget():
        dialog.close()
        _finish_jobs()


@contextmanager
def started_with(name, text):
    """The window of a user whose folder holds this file. An error in any slot is raised."""
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    _application = QApplication.instance() or QApplication([])
    errors = []
    with (
        TemporaryDirectory() as home,
        patch.dict(os.environ, MVFLOW_HOME=home),
        patch.object(sys, "excepthook", lambda _kind, error, _trace: errors.append(error)),
    ):
        file = Path(home, name)
        file.parent.mkdir(exist_ok=True)
        file.write_text(text.replace("/tmp/lectures", Path(home).as_posix()), encoding="utf-8")
        window = MainWindow()
        try:
            window.files.start(None, AS_WRITTEN)
            window.show()
            _finish_jobs()
            yield window, file
            _close_dialogs()
        finally:
            window.close_without_asking()
            window.deleteLater()
            QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    if errors:
        raise errors[0]


def try_settings(dice, damage):
    """The window starts on a network, and every command that reads a setting works."""
    text = (DATA / "settings.ini").read_text(encoding="utf-8") + LATER_SETTINGS
    text = re.sub(
        r"(?m)(?<==).*$",
        lambda value: dice.choice(INI_VALUES) if dice.random() < 0.2 else value[0],
        damage(text, dice),
    )
    with started_with("settings.ini", text) as (window, _file):
        assert window.document.network.edges
        recent = ["recent_0"] if "recent_0" in window.menus.commands else []
        for name in (*recent, *USING_SETTINGS):
            window.menus.run(name)
            _close_dialogs()
        return "read" if window.workspace.preferences.choices.theme == "dark" else "refused"


def try_recovery_copy(dice, damage):
    """Save as opens on restored work, and a copy that is refused stays on the disk."""
    text = (DATA / dice.choice(["network.unsaved", "attempt.unsaved"])).read_text(encoding="utf-8")
    if dice.random() < 0.3:
        text = damage(text, dice)
    else:
        lines = [*map(json.loads, text.splitlines())]
        line, key = dice.choice([(line, key) for line in lines for key in line])
        line[key] = dice.choice(JSON_VALUES)
        text = "\n".join(map(json.dumps, lines))
    with started_with("unsaved/0123456789abcdef.unsaved", text) as (window, file):
        first = window.document.network
        if offer := QApplication.activeModalWidget():
            click(offer.findChild(QAbstractButton, "restore"))
            _finish_jobs()
        if window.document.network is first or QApplication.activeModalWidget():
            assert not offer or isinstance(QApplication.activeModalWidget(), QMessageBox)
            assert list(file.parent.glob(f"{file.stem}.*"))
            return "refused"
        # Save would write to a damaged path, which may lie anywhere.
        window.menus.run("save_as")
        return "read"
