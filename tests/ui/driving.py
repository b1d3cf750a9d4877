"""Mouse and key events, sent as a user would make them."""

from PySide6.QtCore import QEvent, QPointF, Qt
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu

LEFT, NO_BUTTON = Qt.MouseButton.LeftButton, Qt.MouseButton.NoButton
PLAIN = Qt.KeyboardModifier.NoModifier


def _spot(widget, point):
    return widget.rect().center() if point is None else QPointF(point).toPoint()


def click(widget, point=None, button=LEFT, modifiers=PLAIN):
    assert widget.isVisible(), "a hidden control cannot be clicked"
    QTest.mouseClick(widget, button, modifiers, _spot(widget, point))


def double_click(widget, point=None):
    click(widget, point)
    QTest.mouseDClick(widget, LEFT, PLAIN, _spot(widget, point))
    QTest.mouseRelease(widget, LEFT, PLAIN, _spot(widget, point))


def hover(widget, point, held=NO_BUTTON, modifiers=PLAIN):
    """QTest's own move drops the held button."""
    point = QPointF(point)
    event = QMouseEvent(
        QEvent.Type.MouseMove, point, widget.mapToGlobal(point), NO_BUTTON, held, modifiers
    )
    QApplication.sendEvent(widget, event)


def drag(widget, start, end, button=LEFT, modifiers=PLAIN, moves=4):
    start, end = QPointF(start), QPointF(end)
    QTest.mousePress(widget, button, modifiers, start.toPoint())
    for move in range(1, moves + 1):
        hover(widget, start + (end - start) * (move / moves), button, modifiers)
    QTest.mouseRelease(widget, button, modifiers, end.toPoint())


def _focused(window):
    if not QApplication.activeWindow():  # a desktop does this once a progress dialog has closed
        (QApplication.activeModalWidget() or window).activateWindow()
        QApplication.processEvents()
    return QApplication.activePopupWidget() or QApplication.focusWidget() or window


def press(window, *keys):
    """Keys such as "Ctrl+Z" and "PgDown", to whatever has the focus."""
    for name in keys:
        key = QKeySequence(name)[0]
        assert key.key() != Qt.Key.Key_unknown, name
        QTest.keyClick(_focused(window), key.key(), key.keyboardModifiers())


def type_text(window, text):
    for letter in text:
        if letter.isascii():
            QTest.keyClicks(_focused(window), letter)
        else:
            QApplication.sendEvent(
                _focused(window), QKeyEvent(QEvent.Type.KeyPress, 0, PLAIN, letter)
            )


def at(canvas, ref, part=None, variety=None):
    return canvas.view_rect(ref, part, variety).center()


def choose(window, name):
    """Open the menus that lead to a command, and click it."""
    action = window.menus.actions[name]
    menu = next(owner for owner in action.associatedObjects() if isinstance(owner, QMenu))
    menu.popup(window.geometry().center())
    assert action.isEnabled(), name
    click(menu, menu.actionGeometry(action).center())
    while popup := QApplication.activePopupWidget():
        popup.close()
    if not QApplication.activeModalWidget():
        window.activateWindow()
        QApplication.processEvents()
