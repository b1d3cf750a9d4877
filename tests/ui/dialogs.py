"""Answering dialogs as a user would."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QDialog,
    QFileDialog,
    QLineEdit,
    QMessageBox,
)

from tests.ui.driving import click


def dialog(qtbot, kind=QDialog):
    qtbot.waitUntil(lambda: isinstance(QApplication.activeModalWidget(), kind), timeout=20_000)
    found = QApplication.activeModalWidget()
    with qtbot.waitActive(found):
        found.activateWindow()
    return found


def _return_to(qtbot, window):
    if not QApplication.activeModalWidget() and window.isVisible():
        window.activateWindow()
    QApplication.processEvents()


def answer(qtbot, window, name=None):
    """Click the named button of a message box, or its only one. Returns what the box said."""
    box = dialog(qtbot, QMessageBox)
    said = box.text()
    click(box.findChild(QAbstractButton, name) if name else box.buttons()[0])
    _return_to(qtbot, window)
    return said


def give_file(qtbot, path):
    chooser = dialog(qtbot, QFileDialog)
    field, window = chooser.findChild(QLineEdit, "fileNameEdit"), chooser.parentWidget()
    field.setText(str(path))
    qtbot.keyClick(field, Qt.Key.Key_Return)
    _return_to(qtbot, window)
