"""Starts the real program, acts as a user would, and prints what the window then shows.

    python -m tests.released.using ACTIONS [ARGUMENTS OF mvflow]

ACTIONS is a JSON list of [function of this module, argument]. Only Qt's own classes and the texts
on show are used, so this drives the released window as well as today's.
"""

import json
import os
import sys
import time
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QFileDialog,
    QLineEdit,
    QMainWindow,
    QMenu,
    QWidget,
)

from mvflow_gui.cli import main


def _wait(find):
    deadline = time.monotonic() + 30
    while not (found := find()):
        assert time.monotonic() < deadline, f"waited in vain; the window shows {_texts()}"
        QTest.qWait(10)
    return found


def _window():
    return next(w for w in QApplication.topLevelWidgets() if isinstance(w, QMainWindow))


def _entries():
    """Each menu entry by "its menu > its text"."""
    return {
        f"{menu.title()} > {action.text()}".replace("&", ""): action
        for menu in _window().findChildren(QMenu)
        for action in menu.actions()
    }


def _texts():
    shown = (widget for widget in _window().findChildren(QWidget) if widget.isVisible())
    names = (w.text() if isinstance(w, QAbstractButton) else w.accessibleName() for w in shown)
    return [_window().windowTitle(), *filter(None, names)]


def see(text):
    _wait(lambda: any(text in shown for shown in _texts()))


def see_title(start):
    _wait(lambda: _window().windowTitle().startswith(start))


def choose(entry):
    def enabled():
        return [a for text, a in _entries().items() if entry in text and a.isEnabled()]

    _wait(enabled)[0].trigger()


def click(text):
    buttons = _wait(QApplication.activeModalWidget).findChildren(QAbstractButton)
    QTest.mouseClick(next(b for b in buttons if b.text() == text), Qt.MouseButton.LeftButton)


def name_file(path):
    _wait(lambda: isinstance(QApplication.activeModalWidget(), QFileDialog))
    field = QApplication.activeModalWidget().findChild(QLineEdit, "fileNameEdit")
    field.setText(path)
    QTest.keyClick(field, Qt.Key.Key_Return)
    _wait(Path(path).exists)


def close(size):
    """Give the window a size, and close it, which writes the settings."""
    _window().showNormal()
    _window().resize(*size)
    QTest.qWait(50)
    _window().close()


def crash(_nothing):
    """End without closing, once there is a recovery copy."""
    _wait(lambda: list(Path(os.environ["MVFLOW_HOME"]).glob("unsaved/[!.]*.unsaved")))
    os._exit(0)


def _act(*_application):
    _wait(lambda: "File > Quit" in _entries())
    for action, argument in json.loads(sys.argv[1]):
        globals()[action](argument)
    entries = _entries()
    ticked = [text for text, action in entries.items() if action.isChecked()]
    size = _window().size().toTuple()
    print(json.dumps({"texts": _texts(), "menus": list(entries), "ticked": ticked, "size": size}))
    sys.stdout.flush()
    os._exit(0)


if __name__ == "__main__":
    QApplication.exec = _act
    sys.exit(main(sys.argv[2:]))
