"""A row of controls in which an answer is given."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, QStringListModel, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLineEdit, QListView, QPushButton, QWidget

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice import moves
from mvflow_gui.model.network import NodeRef, Ref
from mvflow_gui.ui.practice.session import Session
from mvflow_gui.ui.widgets import button, plain_label


class _AnswerField(QLineEdit):
    """A field for a number, which leaves Ctrl+Z to the window while it has nothing to undo."""

    def event(self, event: QEvent) -> bool:
        """With nothing typed to undo, Ctrl+Z is left to take back the last move."""
        undoes = isinstance(event, QKeyEvent) and event.matches(QKeySequence.StandardKey.Undo)
        return (self.isUndoAvailable() or not undoes) and super().event(event)


class ValueComboBox(QComboBox):
    """A combo box of (text, value) pairs. Values stay in Python: thousands are slow in Qt."""

    def __init__(self, choices: Iterable[tuple[str, int]]) -> None:
        super().__init__()
        self._choices = list(choices)
        self.texts = [text for text, _value in self._choices]
        if isinstance(view := self.view(), QListView):
            view.setUniformItemSizes(True)  # or each change of parent measures every row
        self.setModel(QStringListModel(self.texts, self))

    def showPopup(self) -> None:
        widest = max(map(self.fontMetrics().horizontalAdvance, self.texts), default=0)
        self.view().setMinimumWidth(widest + 50)
        super().showPopup()

    @property
    def value(self) -> int:
        return self._choices[self.currentIndex()][1]


class Form(QWidget):
    """The base class of the answer forms.

    A form is made anew for each question, and kept through wrong answers and hints.
    """

    refused = Signal(str)

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session, self.state, self.graph = session, session.state, session.state.graph
        self.first: QWidget | None = None  # takes the focus
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 0, 0, 0)
        self._row.setSpacing(4)

    def answer(self) -> moves.Move:
        """The move that the controls describe. Raises InputError if a field cannot be read."""
        raise NotImplementedError

    def on_click(self, ref: Ref) -> None:
        """Answer a click on the canvas."""

    def submit(self) -> None:
        """Make the move, or report by `refused` why the answer cannot be read."""
        try:
            answer = self.answer()
        except InputError as error:
            self.refused.emit(str(error))
        else:
            self.session.act(answer)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.submit()
        else:
            event.ignore()

    def node_at(self, ref: Ref) -> int | None:
        """The index of the node that `ref` names, if it names one."""
        return self.graph.network.node_index[ref.name] if isinstance(ref, NodeRef) else None

    def add_text(self, text: str) -> None:
        self._row.addWidget(plain_label(text))

    def add_choice(
        self, name: str, choices: Iterable[tuple[str, int]], letters: int
    ) -> ValueComboBox:
        """Add a combo box that is at most `letters` wide."""
        box = ValueComboBox(choices)
        box.setAccessibleName(name)
        box.setToolTip(name)
        longest = max(box.texts, key=len, default=" ")
        box.setMinimumContentsLength(min(letters, len(longest)))
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._row.addWidget(box)
        return box

    def add_nodes(self, name: str, leading: Iterable[tuple[str, int]] = ()) -> ValueComboBox:
        return self.add_choice(name, [*leading, *self.graph.network.node_index.items()], 5)

    def add_varieties(self) -> ValueComboBox:
        box = self.add_choice(_("Variety"), self.graph.network.variety_index.items(), 5)
        floors = [] if self.state.begun else self.state.flow.unmet_floors()
        box.setCurrentIndex(floors[0].variety if floors else self.state.variety)
        box.setHidden(box.count() == 1)
        return box

    def add_field(self, name: str, text: str = "") -> QLineEdit:
        field = _AnswerField(text)
        field.setAccessibleName(name)
        field.setAlignment(Qt.AlignmentFlag.AlignCenter)
        field.setMaximumWidth(4 * self.font().pixelSize())
        field.setMinimumWidth(2 * self.font().pixelSize())
        self._row.addWidget(field)
        return field

    def add_amount(self) -> QLineEdit:
        """Add a field for an amount. Pass the ∞ button, `self.unlimited`, to `add_check`."""
        field = self.add_field(_("Amount"))
        field.setPlaceholderText("l")
        self.unlimited = button("∞")
        self.unlimited.setToolTip(_("Unlimited. You can also type inf."))
        self.unlimited.clicked.connect(lambda: field.setText("∞"))
        return field

    def add_check(self, text: str, *before: QPushButton) -> None:
        """End the row with the buttons in `before`, and the one that submits."""
        self.check = button(text, primary=True)
        self.check.clicked.connect(self.submit)
        for control in (*before, self.check):
            self._row.addWidget(control)
        self._row.addStretch()


def typed_text(field: QLineEdit) -> str:
    """The field's text, left selected for the next try. Raises InputError if it is empty."""
    field.setFocus()
    field.selectAll()
    if not field.text().strip():
        raise InputError(_("Type a number first."))
    return field.text()
