"""Cards, labels, buttons and message boxes."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QFrame,
    QHBoxLayout,
    QLabel,
    QMenu,
    QMessageBox,
    QPushButton,
    QVBoxLayout,
    QWidget,
)

from mvflow_gui.ui.widgets.icons import icon


def plain_label(text: str = "", role: str = "", wrap: bool = False) -> QLabel:
    """A label that never takes its text for markup."""
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setText(text)
    label.setProperty("role", role)
    label.setWordWrap(wrap)
    return label


def without_mnemonics(text: str) -> str:
    """Escape each &, which Qt would take for the mark of a menu's key."""
    return text.replace("&", "&&")


def button(text: str, icon_name: str = "", primary: bool = False) -> QPushButton:
    """A button that a click does not give the focus, so the clicker's keys go on working.

    With an icon, the text is its tooltip and accessible name.
    """
    made = QPushButton("" if icon_name else without_mnemonics(text))
    made.setAccessibleName(text)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    made.setProperty("primary", primary)
    if icon_name:
        made.setIcon(icon(icon_name, inverted=primary))
        made.setIconSize(QSize(1, 1) * round(made.font().pixelSize() * 1.4))
        made.setToolTip(text)
    return made


def fill_row(holder: QWidget, *widgets: QWidget, stretching: tuple[QWidget, ...] = ()) -> None:
    """Lay the widgets out side by side in `holder`. Those in `stretching` share the spare width."""
    row = QHBoxLayout(holder)
    row.setContentsMargins(0, 0, 0, 0)
    row.setSpacing(4)
    for widget in widgets:
        row.addWidget(widget, widget in stretching)


def row_of(*widgets: QWidget, stretching: tuple[QWidget, ...] = ()) -> QWidget:
    """A new widget that holds these side by side."""
    fill_row(holder := QWidget(), *widgets, stretching=stretching)
    return holder


class Card(QFrame):
    """A rounded frame with an optional title. Add its content to the `body` layout."""

    def __init__(self, title: str = "", parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setObjectName("card")
        self.setAccessibleName(title)
        self.body = QVBoxLayout(self)
        self.body.setContentsMargins(10, 7, 10, 7)
        self.body.setSpacing(3)
        if title:
            self.body.addWidget(plain_label(title, "muted"))


class Choice(NamedTuple):
    """One entry of a `Dropdown`."""

    value: Any
    text: str


def show_as_dropdown(opener: QPushButton, menu: QMenu) -> None:
    """Give a button its menu, and an arrow after its text."""
    opener.setObjectName("dropdown")
    opener.setIcon(icon("dropdown"))
    opener.setLayoutDirection(Qt.LayoutDirection.RightToLeft)  # puts the arrow after the text
    menu.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
    opener.setMenu(menu)


class Dropdown(QPushButton):
    """A flat button that shows the present choice and opens a menu of the others."""

    chosen = Signal(object)

    def __init__(self, name: str, template: str = "{choice}") -> None:
        super().__init__()
        self._choices: Sequence[Choice] = ()
        self.set_texts(name, template)
        self.setFlat(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.list = QMenu(self)
        self.list.triggered.connect(self._triggered)
        show_as_dropdown(self, self.list)

    def set_texts(self, name: str, template: str) -> None:
        """Set its name, and the template in which the present choice is shown."""
        self._template = template
        self.setAccessibleName(name)
        self.setToolTip(name)

    def show_choices(self, choices: Sequence[Choice], present: Any) -> None:
        """Offer these choices, and show the one whose value is `present`."""
        if choices != self._choices:
            self._choices = choices
            for action in self.list.actions():
                self.list.removeAction(action)
                action.deleteLater()
            for index, choice in enumerate(choices):
                # Of an action that `addAction` makes, the menu keeps Python's object for good.
                self.list.addAction(action := QAction(without_mnemonics(choice.text), self.list))
                action.setCheckable(True)
                action.setData(index)
        for action, choice in zip(self.list.actions(), choices, strict=True):
            action.setChecked(choice.value == present)
        shown = next((choice.text for choice in choices if choice.value == present), "")
        self.setAccessibleDescription(shown)
        widest = 14 * self.font().pixelSize()
        shown = self.fontMetrics().elidedText(shown, Qt.TextElideMode.ElideRight, widest)
        self.setText(without_mnemonics(self._template.format(choice=shown)))

    def _triggered(self, action: QAction) -> None:
        action.toggle()  # the tick moves only when `show_choices` says so
        self.chosen.emit(self._choices[action.data()].value)


def message(
    parent: QWidget,
    text: str,
    detail: str = "",
    kind: QMessageBox.Icon = QMessageBox.Icon.Warning,
) -> QMessageBox:
    """Show plain text in a box, without blocking."""
    box = QMessageBox(kind, "MVFlow", "", QMessageBox.StandardButton.Ok, parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"{text}\n\n{detail}" if detail else text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
    return box
