"""A dialog of labelled controls, with one way forward."""

from collections.abc import Sequence
from typing import TypeVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QSpinBox,
    QVBoxLayout,
    QWidget,
)

from mvflow_gui.i18n import _
from mvflow_gui.ui.widgets.basics import plain_label

_Control = TypeVar("_Control", bound=QWidget)


class FormDialog(QDialog):
    """An introduction, rows of labelled controls, a button named `go_text`, and Cancel."""

    def __init__(self, parent: QWidget, title: str, about: str, go_text: str) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.form = QFormLayout()
        self.buttons = QDialogButtonBox()
        go = self.buttons.addButton(go_text, QDialogButtonBox.ButtonRole.AcceptRole)
        go.setDefault(True)
        go.setProperty("primary", True)
        self.buttons.addButton(_("Cancel"), QDialogButtonBox.ButtonRole.RejectRole)
        self.buttons.accepted.connect(self.accept)
        self.buttons.rejected.connect(self.reject)
        introduction = plain_label(about, "muted", wrap=True)
        introduction.setFixedWidth(30 * self.font().pixelSize())
        column = QVBoxLayout(self)
        column.setSpacing(14)
        column.setSizeConstraint(QVBoxLayout.SizeConstraint.SetFixedSize)
        self.form.setSpacing(8)
        column.addWidget(introduction)
        column.addLayout(self.form)
        column.addWidget(self.buttons)

    def add(self, label: str, control: _Control) -> _Control:
        if label:
            (control.focusProxy() or control).setAccessibleName(label)
        self.form.addRow(label, control)
        if self.form.rowCount() == 1:
            control.setFocus()
        return control

    def add_choice(self, label: str, texts: Sequence[str], present: int = 0) -> QComboBox:
        box = QComboBox()
        box.addItems(list(texts))
        box.setCurrentIndex(present)
        return self.add(label, box)

    def add_number(self, label: str, allowed: range, present: int) -> QSpinBox:
        box = QSpinBox(minimum=allowed[0], maximum=allowed[-1])
        box.setValue(present)
        return self.add(label, box)
