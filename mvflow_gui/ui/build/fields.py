"""Small parts of the panels."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHBoxLayout, QLabel, QLineEdit, QToolButton, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.build.editing import Draft, Editing


class Field(QLineEdit):
    """Enter and Esc give the focus back to the canvas, where the keys walk and undo."""

    def __init__(
        self,
        editing: Editing,
        name: str,
        take: Callable[[str], object],
        complaint: "Complaint",
        waits: bool = False,
    ) -> None:
        super().__init__()
        self._canvas = editing.workspace.canvas
        self.setAccessibleName(name)
        self.draft = Draft(editing, self, take, waits)
        self.draft.told.connect(complaint.tell)
        self.draft.finished.connect(self._finish)

    def _finish(self) -> None:
        self._canvas.setFocus()


class Complaint(QLabel):
    """Says why a field's text was refused, and takes no room otherwise."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setProperty("role", "error")
        self.setWordWrap(True)
        self.hide()

    def tell(self, refusal: str) -> None:
        self.setText(_("{reason}. Mend it, or press Esc.").format(reason=refusal) * bool(refusal))
        self.setVisible(bool(refusal))


def quiet_button(name: str) -> QToolButton:
    made = QToolButton()
    made.setProperty("quiet", True)
    made.setAccessibleName(name)
    made.setToolTip(name)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return made


def row_of(*widgets: QWidget, stretching: tuple[QWidget, ...] = ()) -> QWidget:
    row = QHBoxLayout(holder := QWidget())
    row.setContentsMargins(0, 0, 0, 0)
    row.setSpacing(4)
    for widget in widgets:
        row.addWidget(widget, widget in stretching)
    return holder
