"""What a user reads in Watch mode."""

from PySide6.QtWidgets import QApplication

from tests.ui.driving import press


def side(window):
    return window.panels[window.watch].side


def below(window):
    return window.panels[window.watch].below


def bar(window):
    return window.panels[window.watch].bar


def told(window):
    return below(window).narration.text()


def total(window):
    return side(window).totals.total.text()


def to_end(qtbot, window):
    press(window, "End")
    qtbot.waitUntil(lambda: window.watch.stepper.at_end, timeout=60_000)


def picture(qtbot, window):
    canvas = window.workspace.canvas
    qtbot.waitUntil(lambda: canvas.is_idle, timeout=20_000)
    QApplication.processEvents()
    return canvas.grab().toImage()
