"""The way from typed text to an edit of the document. Text that is refused is never dropped."""

from collections.abc import Callable, Iterable

from PySide6.QtCore import QEvent, QObject, Qt, Signal
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit, QPlainTextEdit

from mvflow_gui.errors import InputError
from mvflow_gui.model.network import Network, Ref
from mvflow_gui.ui.workspace import Workspace

_Key, _Standard = Qt.Key, QKeySequence.StandardKey
_RUN_KEYS = (_Key.Key_PageDown, _Key.Key_PageUp, _Key.Key_F5)
_TEXT_KEYS = (_Standard.Copy, _Standard.Cut, _Standard.Paste, _Standard.SelectAll)


def reason(error: InputError) -> str:
    """An error's text, with a capital letter."""
    text = str(error)
    return text[:1].upper() + text[1:]


class Editing(QObject):
    """What every part of the editor uses to change the document and to commit typed text."""

    commit_requested = Signal(
        bool
    )  # asks every draft to commit; True for those that wait for Enter too
    discard_requested = Signal()

    def __init__(self, workspace: Workspace, parent: QObject) -> None:
        super().__init__(parent)
        self.workspace, self.document = workspace, workspace.document
        self.refusal = ""  # why the last `commit_drafts` failed

    @property
    def network(self) -> Network:
        return self.document.committed

    def change(self, text: str, network: Network, select: Iterable[Ref] | None = None) -> None:
        """Make one undoable edit, named `text`, and then select `select` if it is given."""
        self.document.edit(text, network)
        if select is not None:
            self.document.select(select)

    def commit_drafts(self, insist: bool = False) -> bool:
        """Commit what is being typed, and say whether all of it was accepted.

        A field whose text is refused takes the focus. `insist` includes drafts that wait for Enter.
        """
        self.refusal = ""
        self.commit_requested.emit(insist)
        return not self.refusal

    def commit_and_run(self, action: Callable[[], object]) -> None:
        """Commit what is being typed and, if that succeeds, run the action."""
        if self.commit_drafts():
            self.run_or_notify(action)

    def run_or_notify(self, action: Callable[[], object]) -> None:
        """Run the action, and show any InputError as a notice."""
        try:
            action()
        except InputError as error:
            self.workspace.notify(reason(error))


class Draft(QObject):
    """The text in a field, until `take` accepts it or raises an InputError.

    It is offered on Enter, and before the focus or a shortcut goes elsewhere. One that `waits` is
    offered only on Enter, or as the run starts. Esc puts the old text back.
    """

    refusal_changed = Signal(str)  # why the text was refused; empty once that no longer holds
    finished = Signal()  # by Enter or Esc
    left = Signal()  # for something else, with nothing refused

    def __init__(
        self,
        editing: Editing,
        field: QLineEdit | QPlainTextEdit,
        take: Callable[[str], object],
        waits: bool = False,
    ) -> None:
        super().__init__(field)
        self._editing, self._field, self._take, self.waits = editing, field, take, waits
        self._subject: object = None
        self._shown = self.refusal = ""
        self._committing = False
        field.installEventFilter(self)
        field.textChanged.connect(self._clear_refusal)
        editing.commit_requested.connect(self._on_commit_requested)
        editing.discard_requested.connect(self.revert)

    def _text(self) -> str:
        field = self._field
        return field.text() if isinstance(field, QLineEdit) else field.toPlainText()

    @property
    def pending(self) -> bool:
        """Whether the field holds text that is not committed yet."""
        return not self._committing and self._text() != self._shown

    def show(self, subject: object, text: str) -> None:
        """Show the document's value. Typed text stays unless that or its subject has changed."""
        if (subject, text) != self._subject:
            self._subject, self._shown = (subject, text), text
            self.revert()

    def revert(self) -> None:
        if self._text() != self._shown:
            if isinstance(self._field, QLineEdit):
                self._field.setText(self._shown)
                self._field.setCursorPosition(0)
            else:
                self._field.setPlainText(self._shown)
            self._shown = self._text()  # as the field holds it, which may differ in its line ends
        self._clear_refusal()

    def commit(self) -> bool:
        """Pass any pending text to `take`, and say whether it was accepted."""
        if not self.pending:
            return True
        self._committing = True
        try:
            self._take(self._text())
        except InputError as error:
            self._set_refusal(reason(error))
            return False
        finally:
            self._committing = False
        self.revert()
        return True

    def _set_refusal(self, refusal: str) -> None:
        if refusal != self.refusal:
            self.refusal = refusal
            self._field.setProperty("refused", bool(refusal))
            self._field.setAccessibleDescription(refusal)
            self._field.style().polish(self._field)
            self.refusal_changed.emit(refusal)

    def _clear_refusal(self) -> None:
        self._set_refusal("")

    def _leave(self, insist: bool) -> bool:
        if self._committing:
            return True
        if (self.waits and not insist) or self.commit():
            self.left.emit()
            return True
        return False

    def _on_commit_requested(self, insist: bool) -> None:
        if not self._leave(insist):
            self._editing.refusal = self.refusal
            self._field.setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind == QEvent.Type.FocusOut and isinstance(event, QFocusEvent):
            own_menu = (
                event.reason() == Qt.FocusReason.PopupFocusReason and self._field.underMouse()
            )
            if not own_menu and event.reason() != Qt.FocusReason.ActiveWindowFocusReason:
                self._leave(insist=False)
        elif kind == QEvent.Type.ShortcutOverride and isinstance(event, QKeyEvent):
            return self._before_shortcut(event)
        elif kind == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
            return self._on_key(event)
        return False

    def _before_shortcut(self, event: QKeyEvent) -> bool:
        """Accepting the event keeps the key from the window's command."""
        if any(map(event.matches, _TEXT_KEYS)):
            return False
        if event.matches(_Standard.Undo) or event.matches(_Standard.Redo):
            event.setAccepted(self.pending)
            return True
        held = event.modifiers() & ~Qt.KeyboardModifier.ShiftModifier
        command = held == Qt.KeyboardModifier.ControlModifier and (
            _Key.Key_0 <= event.key() <= _Key.Key_Z
        )
        if command or event.key() in _RUN_KEYS:
            event.setAccepted(not self._editing.commit_drafts(insist=not command))
            return True
        return False

    def _on_key(self, event: QKeyEvent) -> bool:
        if event.key() == _Key.Key_Escape:
            self.revert()
            self.finished.emit()
            return True
        if event.key() in (_Key.Key_Return, _Key.Key_Enter) and isinstance(self._field, QLineEdit):
            if self.commit():
                self.finished.emit()
            return True
        return False
