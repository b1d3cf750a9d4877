"""The text fields and small buttons of Build's panels."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLabel, QLineEdit, QToolButton

from mvflow_gui.i18n import _
from mvflow_gui.ui.editor.editing import Draft, Editing


class Field(QLineEdit):
    """A line edit with a `Draft`. Enter and Esc give the focus back to the canvas."""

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
        self.draft.refusal_changed.connect(error_label.show_refusal)
        self.draft.finished.connect(self._finish)

    def _finish(self) -> None:
        self._canvas.setFocus()


class ErrorLabel(QLabel):
    """Says why a field's text was refused, and is hidden otherwise."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setProperty("role", "error")
        self.setWordWrap(True)
        self.hide()

    def show_refusal(self, refusal: str) -> None:
        self.setText(_("{reason}. Mend it, or press Esc.").format(reason=refusal) * bool(refusal))
        self.setVisible(bool(refusal))


def flat_tool_button(name: str) -> QToolButton:
    """A tool button without a frame, which a click does not give the focus."""
    made = QToolButton()
    made.setProperty("quiet", True)
    made.setAccessibleName(name)
    made.setToolTip(name)
    made.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    return made
