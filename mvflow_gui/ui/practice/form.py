"""The controls of an answer form, made from its description."""

from functools import partial

from PySide6.QtCore import QEvent, QStringListModel, Qt, Signal
from PySide6.QtGui import QFont, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QListView, QWidget

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.form import Button, Choice, Field, Form
from mvflow_gui.lesson.practice.moves import Move
from mvflow_gui.lesson.text import Rich, with_variables
from mvflow_gui.model.network import Ref
from mvflow_gui.painting.fonts import font
from mvflow_gui.ui.widgets import button
from mvflow_gui.ui.widgets.rich_label import RichLabel


class _FieldEdit(QLineEdit):
    """A field for a number, which leaves Ctrl+Z to the window while it has nothing to undo."""

    def __init__(self, field: Field, font_size: int) -> None:
        super().__init__(field.text, placeholderText=field.placeholder)
        self._font_size = font_size
        self.setAccessibleName(field.name)
        if field.placeholder and not field.text:
            self._show_placeholder("")
            self.textChanged.connect(self._show_placeholder)
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setMaximumWidth(4 * font_size)
        self.setMinimumWidth(2 * font_size)
        self.textChanged.connect(partial(setattr, field, "text"))

    def _show_placeholder(self, text: str) -> None:
        """The placeholder is a variable, so an empty field is set in italic."""
        self.setFont(QFont() if text else font(self._font_size, italic=True))

    def event(self, event: QEvent) -> bool:
        undoes = isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.Undo)
        return (self.isUndoAvailable() or not undoes) and super().event(event)


class _ChoiceBox(QComboBox):
    """A combo box over a list of strings: adding thousands of items one by one is slow."""

    def __init__(self, choice: Choice) -> None:
        super().__init__()
        self.setAccessibleName(choice.name)
        self.setToolTip(choice.name)
        self._texts = [text for text, _value in choice.options]
        if isinstance(view := self.view(), QListView):
            view.setUniformItemSizes(True)  # or each change of parent measures every row
        self.setModel(QStringListModel(self._texts, self))
        self.setCurrentIndex(choice.index)
        self.setMinimumContentsLength(min(choice.letters, max(map(len, self._texts), default=1)))
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.currentIndexChanged.connect(partial(setattr, choice, "index"))

    def showPopup(self) -> None:
        widest = max(map(self.fontMetrics().horizontalAdvance, self._texts), default=0)
        self.view().setMinimumWidth(widest + 50)
        super().showPopup()


def _label(text: Rich | str) -> RichLabel:
    """The text between two controls, on one line."""
    label = RichLabel()
    label.set_rich(with_variables(text) if isinstance(text, str) else text)
    label.setFixedSize(label.sizeHint())
    return label


class FormRow(QWidget):
    """A row of controls that keeps itself and a `Form` in step."""

    answered = Signal(object)  # a Move
    changed = Signal()  # the form's question or marks may have
    refused = Signal(str)  # why the answer cannot be read

    def __init__(self, form: Form) -> None:
        super().__init__()
        self.form = form
        self.controls: dict[Choice | Field, QComboBox | QLineEdit] = {}
        self._row = row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(4)
        for part in form.parts:
            if isinstance(part, Choice):
                row.addWidget(self.controls.setdefault(part, _ChoiceBox(part)))
            elif isinstance(part, Field):
                edit = _FieldEdit(part, self.font().pixelSize())
                row.addWidget(self.controls.setdefault(part, edit))
            elif isinstance(part, Button):
                self._add_button(part)
            else:
                row.addWidget(_label(part))
        for part, control in self.controls.items():
            if isinstance(part, Field) and part.takes_infinity and isinstance(control, QLineEdit):
                row.addWidget(unlimited := button("∞"))
                unlimited.setToolTip(_("Unlimited. You can also type inf."))
                unlimited.clicked.connect(partial(control.setText, "∞"))
        self.check = button(form.submit_text, primary=True)
        self.check.clicked.connect(self.submit)
        row.addWidget(self.check)
        row.addStretch()

    def _add_button(self, part: Button) -> None:
        self._row.addWidget(made := button(part.text))
        made.setProperty("part", self.form.parts.index(part))
        made.clicked.connect(self._on_button)

    def _on_button(self) -> None:
        part = self.form.parts[self.sender().property("part")]
        assert isinstance(part, Button)
        self._follow(part.press())

    def click(self, ref: Ref) -> None:
        """Pass a click on the canvas to the form."""
        self._follow(self.form.click(ref))

    def submit(self) -> None:
        try:
            move = self.form.answer()
        except InputError as error:
            self.take_focus()
            self.refused.emit(str(error))
        else:
            self._follow(move)

    def _follow(self, move: Move | None) -> None:
        for part, control in self.controls.items():
            if isinstance(part, Choice) and isinstance(control, QComboBox):
                control.setCurrentIndex(part.index)
            elif isinstance(part, Field) and isinstance(control, QLineEdit):
                control.setText(part.text)
        self.take_focus()
        if move:
            self.answered.emit(move)
        else:
            self.changed.emit()

    def take_focus(self) -> None:
        """Focus the control that the form names, with its text selected for typing over."""
        if self.form.focus and (control := self.controls.get(self.form.focus)):
            control.setFocus()
            if isinstance(control, QLineEdit):
                control.selectAll()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.submit()
        else:
            event.ignore()
