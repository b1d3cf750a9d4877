"""The controls of an answer form, made from its description."""

from functools import partial

from PySide6.QtCore import QEvent, QObject, QStringListModel, Qt, Signal
from PySide6.QtGui import QFont, QInputMethodEvent, QKeyEvent, QKeySequence
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QListView, QPushButton, QWidget

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.form import Button, Choice, Field, Form
from mvflow_gui.lesson.practice.moves import Move
from mvflow_gui.lesson.practice.typed import folded
from mvflow_gui.lesson.text import Rich, with_variables
from mvflow_gui.model.network import Ref
from mvflow_gui.painting.fonts import font
from mvflow_gui.ui.widgets import button
from mvflow_gui.ui.widgets.rich_label import RichLabel

_LONGEST_LINE = 2000
_ENTER_KEYS = (Qt.Key.Key_Return, Qt.Key.Key_Enter)


def is_enter(event: QEvent) -> bool:
    pressed = event.type() == QEvent.Type.KeyPress
    return pressed and isinstance(event, QKeyEvent) and event.key() in _ENTER_KEYS


def _typed_text(event: QEvent) -> str:
    """What a key or an input method enters."""
    if isinstance(event, QInputMethodEvent):
        return event.commitString()
    pressed = event.type() == QEvent.Type.KeyPress
    return event.text() if pressed and isinstance(event, QKeyEvent) else ""


class _LineEdit(QLineEdit):
    """A line of text, which leaves Ctrl+Z to the window while it has nothing to undo."""

    def __init__(self, field: Field) -> None:
        super().__init__(field.text, placeholderText=field.placeholder, maxLength=_LONGEST_LINE)
        self.setAccessibleName(field.name)
        self.textChanged.connect(partial(setattr, field, "text"))

    def event(self, event: QEvent) -> bool:
        undoes = isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.Undo)
        return (self.isUndoAvailable() or not undoes) and super().event(event)


class _FieldEdit(_LineEdit):
    """A field for a number."""

    def __init__(self, field: Field, font_size: int) -> None:
        super().__init__(field)
        self._font_size = font_size
        if field.placeholder and not field.text:
            self._show_placeholder("")
            self.textChanged.connect(self._show_placeholder)
        self.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.setMaximumWidth(4 * font_size)
        self.setMinimumWidth(2 * font_size)

    def _show_placeholder(self, text: str) -> None:
        """The placeholder is a variable, so an empty field is set in italic."""
        self.setFont(QFont() if text else font(self._font_size, italic=True))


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
    """A row of controls that keeps itself and a `Form` in step.

    Its typed `line` is not in the row: whoever shows the row finds a place for that.
    """

    answered = Signal(object)  # a list of Moves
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
                unlimited.setAccessibleName(unlimited.toolTip())
                unlimited.clicked.connect(partial(control.setText, "∞"))
        self.check = button(form.submit_text, primary=True)
        self.check.clicked.connect(self.submit)
        row.addWidget(self.check)
        row.addStretch()
        self._touched = False  # whether the parts hold anything of the student's
        for control in self.controls.values():
            if isinstance(control, QComboBox):
                control.activated.connect(self._on_choice)
            else:
                control.textEdited.connect(self._touch)
        self.line = _LineEdit(form.line) if form.choices else None
        if self.line:
            self.line.setToolTip(form.line.placeholder)
            self.controls[form.line] = self.line
        for control in self.controls.values():
            control.installEventFilter(self)

    def tab_stops(self) -> list[QWidget]:
        items = map(self._row.itemAt, range(self._row.count()))
        widgets = [item.widget() for item in items if item] + [self.line]
        return [each for each in widgets if isinstance(each, QComboBox | QLineEdit | QPushButton)]

    def _touch(self) -> None:
        """The student has turned to the parts, so what stands in the line is no longer meant."""
        self._touched = True
        if self.line:
            self.line.clear()

    def _on_choice(self) -> None:
        self._touch()
        self.changed.emit()

    def _add_button(self, part: Button) -> None:
        self._row.addWidget(made := button(part.text))
        made.setProperty("part", self.form.parts.index(part))
        made.clicked.connect(self._on_button)

    def _on_button(self) -> None:
        part = self.form.parts[self.sender().property("part")]
        assert isinstance(part, Button)
        self._touch()
        self._follow([part.press()])

    def click(self, ref: Ref) -> None:
        """Pass a click on the canvas to the form."""
        self._touch()
        move = self.form.click(ref)
        self._follow([move], self._field_or_line())

    def submit(self) -> None:
        """Give the answer: the typed line's if there is any, and else that of the parts."""
        self._enter(self.form.line if self.form.line.text.strip() else None)

    def _enter(self, part: Choice | Field | None) -> None:
        form, moves = self.form, list[Move | None]()
        typed = part is form.line
        try:
            if typed and form.line.text.strip():
                moves += form.read(form.line.text)
                form.line.text = form.line.text if moves else ""
            elif typed and not self._touched and not any(field.text for field in form.fields):
                raise InputError(_("Type the answer first."))
            else:
                moves.append(form.enter(part))
        except InputError as error:
            self._follow([], form.line if typed else form.focus)
            self.refused.emit(str(error))
        else:
            self._touched = True
            self._follow(moves, part if typed or not any(moves) else self._field_or_line())

    def _field_or_line(self) -> Choice | Field:
        return self.form.focus if isinstance(self.form.focus, Field) else self.form.line

    def _follow(self, moves: list[Move | None], focus: Choice | Field | None = None) -> None:
        for part, control in self.controls.items():
            if isinstance(part, Choice) and isinstance(control, QComboBox):
                control.setCurrentIndex(part.index)
            elif isinstance(part, Field) and isinstance(control, QLineEdit):
                control.setText(part.text)
        self._focus(focus)
        if any(moves):
            self.answered.emit(moves)
        else:
            self.changed.emit()

    def _focus(self, part: Choice | Field | None) -> None:
        """Focus a part's control, with its text selected for typing over."""
        if part and (control := self.controls.get(part)):
            control.setFocus()
            if isinstance(control, QLineEdit):
                control.selectAll()

    def take_focus(self) -> None:
        self._focus(self.form.line if self.line else self.form.focus)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        enters, sign = is_enter(event), folded(_typed_text(event))
        if not enters and not sign:
            return False
        part = next(part for part, control in self.controls.items() if control is watched)
        if enters:
            self._enter(part)
        elif part is not self.form.line and self.form.key(part, sign):
            self._follow([], self.form.focus)
            if self.line and self.line.hasFocus():
                self.line.end(False)
        else:
            return False
        return True
