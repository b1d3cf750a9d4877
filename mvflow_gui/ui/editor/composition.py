"""A word that an input method composes while the canvas has the focus."""

from PySide6.QtCore import QEvent, QObject, QRect, Qt, QTimer, Signal
from PySide6.QtGui import QInputMethodEvent, QInputMethodQueryEvent, QKeyEvent
from PySide6.QtWidgets import QApplication, QLabel

from mvflow_gui.model.network import Ref
from mvflow_gui.ui.canvas import Canvas
from mvflow_gui.ui.editor.field_style import field_style_sheet

_KEY_EVENTS = (QEvent.Type.ShortcutOverride, QEvent.Type.KeyPress)


class Composition(QLabel):
    """Shows the unfinished word over what it will edit, and reports it when it is whole.

    No field opens before then, nor within the input method's event: a change of focus makes the
    system commit what it still holds, which would lose the first letter or enter the word twice.
    """

    finished = Signal(str)

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas = canvas
        self._on: Ref | None = None
        self._committed = self._preedit = ""
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setObjectName("caption")
        self.hide()
        canvas.installEventFilter(self)

    def offer_on(self, ref: Ref | None) -> None:
        """Take words for this item. With None the input method is off, and keys stay commands."""
        if ref != self._on:
            self._on = ref
            self._clear()
            self._canvas.setAttribute(Qt.WidgetAttribute.WA_InputMethodEnabled, ref is not None)

    def _clear(self) -> None:
        self._committed = self._preedit = ""
        self.hide()

    def _place(self) -> QRect:
        box = QRect(self.pos(), self.sizeHint())
        if self._on and self._canvas.network.has(self._on):
            box.moveCenter(self._canvas.view_rect(self._on).center().toPoint())
        return box

    def _take(self, event: QInputMethodEvent) -> None:
        self._committed += event.commitString()
        self._preedit = event.preeditString()
        self.setStyleSheet(field_style_sheet())
        self.setText(self._committed + self._preedit)
        self.setGeometry(self._place())
        self.setVisible(bool(self.text()))
        QTimer.singleShot(0, self, self._finish)

    def _finish(self) -> None:
        if (word := self._committed) and not self._preedit:
            self._clear()
            self.finished.emit(word)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if self._on is None:
            return False
        if isinstance(event, QInputMethodEvent):
            self._take(event)
        elif isinstance(event, QInputMethodQueryEvent):
            watched.event(event)
            event.setValue(Qt.InputMethodQuery.ImCursorRectangle, self._place())  # for candidates
        elif event.type() == QEvent.Type.FocusOut:
            self._preedit = ""
            self.setVisible(bool(self._committed))
            QTimer.singleShot(0, self, self._finish)
            return False
        elif event.type() in _KEY_EVENTS and (self._preedit or self._committed):
            event.accept()  # Backspace, say, must not delete the node
            if event.type() == QEvent.Type.KeyPress and isinstance(event, QKeyEvent):
                self._pass_on(event)
        else:
            return False
        return True

    def _pass_on(self, key: QKeyEvent) -> None:
        """A key that follows the finished word at once belongs to the field that the word opens."""
        self._finish()
        if (field := self.window().focusWidget()) and field is not self._canvas:
            QApplication.sendEvent(field, key)
