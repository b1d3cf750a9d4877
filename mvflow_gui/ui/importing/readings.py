"""The plausible readings of a file side by side, each with its picture, to choose from."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QGridLayout, QPushButton, QVBoxLayout, QWidget

from mvflow_gui.formats.options import Question, Reading
from mvflow_gui.i18n import _
from mvflow_gui.ui.importing.attempt import Picture
from mvflow_gui.ui.importing.sketch import Sketch
from mvflow_gui.ui.importing.summary import summary
from mvflow_gui.ui.widgets.basics import Card, plain_label

_MOST_CARDS = 4


class ReadingCard(Card):
    """One reading: what it assumes, the network that it gives, and a button that chooses it."""

    chosen = Signal(object)  # the Reading

    def __init__(self) -> None:
        super().__init__()
        self._reading: Reading | None = None
        self.title = plain_label(role="heading", wrap=True)
        self.title.setMinimumWidth(1)
        self.summary = plain_label(role="muted", wrap=True)
        self.sketch = Sketch()
        self.sketch.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.button = QPushButton(_("Read it this way"))
        self.button.clicked.connect(self._choose)
        for widget in (self.title, self.summary, self.sketch, self.button):
            self.body.addWidget(widget, widget is self.sketch)

    def show_picture(self, picture: Picture) -> None:
        self._reading = picture.reading
        self.title.setText(picture.reading.text)
        self.button.setAccessibleDescription(picture.reading.text)
        self.summary.setText(summary(picture.found) if picture.found else picture.error)
        self.sketch.show_found(picture.found)

    def _choose(self) -> None:
        self.chosen.emit(self._reading)


class Readings(QWidget):
    """A question, and a card for each of its readings."""

    chosen = Signal(object)  # the Reading

    def __init__(self) -> None:
        super().__init__()
        self.question = plain_label(role="heading", wrap=True)
        self.cards = [ReadingCard() for _index in range(_MOST_CARDS)]
        grid = QGridLayout()
        for index, card in enumerate(self.cards):
            grid.addWidget(card, *divmod(index, 2))
            grid.setColumnStretch(index % 2, 1)
            card.chosen.connect(self.chosen)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self.question)
        column.addLayout(grid, 1)

    def show_question(self, question: Question, pictures: Sequence[Picture]) -> None:
        text = _(": ").join(filter(None, (question.place, question.doubt)))
        self.question.setText(text[0].upper() + text[1:] if question.place else text)
        for index, card in enumerate(self.cards):
            card.setVisible(index < len(pictures))
            if index < len(pictures):
                card.show_picture(pictures[index])
