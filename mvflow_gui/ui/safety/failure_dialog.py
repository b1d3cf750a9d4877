"""The message for an unexpected error. Its details stay hidden until they are asked for."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QDialog, QHBoxLayout, QPlainTextEdit, QVBoxLayout, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.widgets import button, plain_label


class FailureDialog(QDialog):
    """Says that something failed and the work is safe, and offers the traceback."""

    def __init__(self, parent: QWidget, details: str, log: Path | None) -> None:
        super().__init__(parent)
        self.setWindowTitle("MVFlow")
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if log:
            details += "\n" + _("This is also in {log}").format(log=log)
        self.details = QPlainTextEdit(details, readOnly=True, tabChangesFocus=True)
        self.details.setAccessibleName(_("Details of the error"))
        self.details.hide()
        self.reveal = button(_("Show details"))
        self.copy = button(_("Copy details"))
        self.go_on = button(_("Carry on"))
        self.go_on.setDefault(True)
        self.reveal.clicked.connect(self._show_details)
        self.copy.clicked.connect(self._copy_details)
        self.go_on.clicked.connect(self.accept)
        row = QHBoxLayout()
        row.addWidget(self.reveal)
        row.addWidget(self.copy)
        row.addStretch()
        row.addWidget(self.go_on)
        column = QVBoxLayout(self)
        column.setSpacing(12)
        column.addWidget(plain_label(_("MVFlow could not finish that."), "heading"))
        reassurance = _("The fault is the program's, not yours. Your work is still here.")
        column.addWidget(plain_label(reassurance, wrap=True))
        column.addWidget(self.details, 1)
        column.addLayout(row)
        self.setMinimumWidth(32 * self.font().pixelSize())
        self.go_on.setFocus()

    def _show_details(self) -> None:
        self.details.show()
        self.details.setFocus()
        self.reveal.hide()
        self.resize(self.font().pixelSize() * 48, self.font().pixelSize() * 28)

    def _copy_details(self) -> None:
        QGuiApplication.clipboard().setText(self.details.toPlainText())
        self.copy.setText(_("Copied"))
