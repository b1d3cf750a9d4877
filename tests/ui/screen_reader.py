"""What a screen reader is told."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAccessible
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractScrollArea,
    QAbstractSlider,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QFileDialog,
    QHeaderView,
    QLabel,
    QMenu,
    QMenuBar,
    QMessageBox,
    QProgressBar,
    QScrollArea,
    QScrollBar,
    QTabBar,
    QWidget,
)

#: Qt's own parts, which it describes by their role or through their owner.
_QTS_OWN = (QHeaderView, QLabel, QMenu, QMenuBar, QScrollArea, QScrollBar, QTabBar)
_OWNERS = (QAbstractSpinBox, QComboBox, QTabBar)
_CONTROLS = (QAbstractButton, QAbstractItemView, QAbstractSlider, QProgressBar)


def _needs_name(widget):
    parent = widget.parentWidget()
    if isinstance(widget, _QTS_OWN) or isinstance(parent, _OWNERS) or widget.focusProxy():
        return False
    if widget.objectName().startswith("qt_") or isinstance(widget.window(), QFileDialog):
        return False
    if isinstance(parent, QAbstractScrollArea) and parent.viewport() is widget:
        return False
    takes_focus = widget.focusPolicy() != Qt.FocusPolicy.NoFocus
    return isinstance(widget, _CONTROLS) or (takes_focus and not isinstance(widget, QMessageBox))


def spoken_name(widget):
    # A combo box gives its present text as its name on some systems, which says nothing of it.
    if isinstance(widget, QComboBox):
        return widget.accessibleName()
    return QAccessible.queryAccessibleInterface(widget).text(QAccessible.Text.Name)


def _path(widget):
    return (f"{_path(widget.parentWidget())} > " if widget.parentWidget() else "") + type(
        widget
    ).__name__


def unnamed_controls():
    """The controls on show, in any window, whose name has no letter or digit."""
    windows = filter(QWidget.isVisible, QApplication.topLevelWidgets())
    widgets = {each for window in windows for each in window.findChildren(QWidget)}
    return {
        _path(each) + (f" “{text}”" if (text := each.property("text")) else "")
        for each in widgets
        if each.isVisible() and _needs_name(each)
        if not any(map(str.isalnum, each.accessibleName() or spoken_name(each)))
    }
