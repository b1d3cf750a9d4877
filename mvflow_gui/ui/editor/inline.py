"""A field that opens on the canvas, over what it edits."""

from collections.abc import Callable
from typing import NamedTuple

from PySide6.QtCore import QRect, Qt
from PySide6.QtWidgets import QLineEdit

from mvflow_gui.model.network import EdgeRef, Ref
from mvflow_gui.ui.editor.editing import Draft, Editing
from mvflow_gui.ui.editor.field_style import field_style_sheet
from mvflow_gui.ui.widgets import plain_label

_MARGIN = 4
_WIDEST_CAPTION = 30  # in font sizes


class Prompt(NamedTuple):
    """A question for an `InlineEditor`: where it opens, its texts, and what takes the answer."""

    on: Ref
    caption: str
    text: str
    take: Callable[[str], object]
    waits: bool = False  # see Draft
    type_size: int = 0  # in pixels; 0 is the window's


class InlineEditor(QLineEdit):
    """A field on the canvas. It deletes itself once its text is taken or the network changes."""

    def __init__(self, editing: Editing, prompt: Prompt, typed: str = "") -> None:
        super().__init__(editing.workspace.canvas)
        self._canvas, self._prompt, self._open = editing.workspace.canvas, prompt, True
        self.caption = plain_label()
        self.caption.setParent(self._canvas)
        self.caption.setObjectName("caption")
        self.caption.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        sized = f"* {{ font-size: {prompt.type_size}px; }}" if prompt.type_size else ""
        for widget in (self, self.caption):
            widget.setStyleSheet(field_style_sheet() + sized)
            widget.ensurePolished()
        self.setAccessibleName(prompt.caption)
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setAttribute(Qt.WidgetAttribute.WA_NoMousePropagation)
        self._draft = Draft(editing, self, prompt.take, prompt.waits)
        self._draft.show(prompt.on, prompt.text)
        self.selectAll()
        if typed:
            self.insert(typed)
        self._canvas.ensure_visible(prompt.on)
        self._draft.refusal_changed.connect(self._set_refusal)
        draft = self._draft
        for signal in (
            draft.finished,
            draft.left,
            editing.discard_requested,
            editing.document.changed,
        ):
            signal.connect(self._close)
        self.textChanged.connect(self._place)
        self._canvas.view_changed.connect(self._place)
        self._set_refusal("")
        self.show()
        self.caption.show()
        self.setFocus()

    def _set_refusal(self, refusal: str) -> None:
        self.caption.setText(refusal or self._prompt.caption)
        self.caption.setProperty("refused", bool(refusal))
        self.caption.style().polish(self.caption)
        self._place()

    def _place(self) -> None:
        if not self._open or not self._canvas.network.has(self._prompt.on):
            return
        size, area = self.font().pixelSize(), self._canvas.rect()
        area.adjust(_MARGIN, _MARGIN, -_MARGIN, -_MARGIN)
        width = max(5 * size, self.fontMetrics().horizontalAdvance(self.text()) + 2 * size)
        box = QRect(0, 0, min(width, area.width()), self.sizeHint().height())
        under = self._canvas.view_rect(self._prompt.on)
        if isinstance(self._prompt.on, EdgeRef):  # no part of its text may show beside the field
            box.setSize(box.size().expandedTo(under.size().toSize().boundedTo(box.size() * 3)))
        box.moveCenter(under.center().toPoint())
        self.setGeometry(box := _within(box, area))
        self.caption.setWordWrap(False)
        width = min(self.caption.sizeHint().width() + 2, _WIDEST_CAPTION * size, area.width())
        self.caption.setWordWrap(True)
        note = QRect(0, 0, width, self.caption.heightForWidth(width))
        note.moveCenter(box.center())
        note.moveTop(box.bottom() + _MARGIN)
        if note.bottom() > area.bottom():
            note.moveBottom(box.top() - _MARGIN)
        self.caption.setGeometry(_within(note, area))

    def _close(self) -> None:
        if self._open:
            self._open = False
            self._draft.revert()
            if self.window().focusWidget() is self:
                self._canvas.setFocus()
            for widget in (self, self.caption):
                widget.hide()
                widget.deleteLater()


def _within(box: QRect, area: QRect) -> QRect:
    left = max(area.left(), min(box.left(), area.right() - box.width()))
    top = max(area.top(), min(box.top(), area.bottom() - box.height()))
    return QRect(left, top, box.width(), box.height())
