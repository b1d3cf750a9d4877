"""Small parts of the panels."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QLineEdit, QToolButton

from mvflow_gui.i18n import _
from mvflow_gui.ui.editor.editing import Draft, Editing


class Field(QLineEdit):
    """Enter and Esc give the focus back to the canvas, where the keys walk and undo."""

    def __init__(
        self,
        editing: Editing,
        name: str,
        take: Callable[[str], object],
        error_label: "ErrorLabel",
        waits: bool = False,
    ) -> None:
        super().__init__()
        self._canvas = editing.workspace.canvas
        self.setAccessibleName(name)
        self.draft = Draft(editing, self, take, waits)
        self.draft.told.connect(error_label.tell)
        self.draft.finished.connect(self._finish)

    def _finish(self) -> None:
        self._canvas.setFocus()


class ErrorLabel(QLabel):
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
