"""Shows what was understood of a file, and asks for what it leaves open."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QPlainTextEdit,
    QPushButton,
    QScrollArea,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from mvflow_gui.formats.options import Question, Reading
from mvflow_gui.i18n import _
from mvflow_gui.model.problems import problems
from mvflow_gui.ui.importing.attempt import Attempt, attempt
from mvflow_gui.ui.importing.form import Form
from mvflow_gui.ui.importing.readings import Readings
from mvflow_gui.ui.importing.sketch import Sketch
from mvflow_gui.ui.importing.summary import summary
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.widgets import Card, plain_label

#: Answers about one reading of the file that make no sense for another.
_AFRESH: dict[str, Any] = {
    "sources": (),
    "sinks": (),
    "capacity": None,
    "floor": None,
    "cost": None,
}
_FORM_WIDTH = 20  # in font sizes
_MOST_PROBLEMS = 3


class Preview(QDialog):
    """The dialog before a foreign file opens: a choice of readings, or one and its form."""

    settled = Signal(object)  # the network, after the dialog has closed

    def __init__(self, parent: QWidget, first: Attempt) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        title = _("Open {file}") if first.path else _("Open the pasted text")
        self.setWindowTitle(title.format(file=first.path and first.path.name) + " – MVFlow")
        self._read, self._options = first, first.options
        self._job: Job | None = None
        self._opening = False
        self.summary = plain_label(role="heading", wrap=True)
        self.sketch = Sketch()
        self.notices = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.notices.setAccessibleName(_("What was merged, dropped or assumed"))
        self.form = Form()
        self.readings = Readings()
        self._pages = QStackedWidget()
        self._asked: list[Attempt] = []  # the choices of readings that have been made
        self.back_button = QPushButton(_("Choose another reading"))
        self.status = plain_label(wrap=True)
        self.open_button, self.cancel_button = QPushButton(_("Open")), QPushButton(_("Cancel"))
        self._lay_out(parent)
        self.form.answered.connect(self._on_answer)
        self.sketch.picked.connect(self._on_answer)
        self.readings.chosen.connect(self._on_reading)
        self.back_button.clicked.connect(self._go_back)
        self.open_button.clicked.connect(self._open)
        self.cancel_button.clicked.connect(self.reject)
        self.finished.connect(self._stop)
        self._show(first)
        self._focus_first()

    def _focus_first(self) -> None:
        first = self.readings.cards[0].button if self._read.pictures else self.form.first_open()
        (first or self.open_button).setFocus()

    def _lay_out(self, parent: QWidget) -> None:
        size = self.font().pixelSize()
        picture, told = Card(), Card(self.notices.accessibleName())
        picture.body.addWidget(self.summary)
        picture.body.addWidget(self.sketch, 1)
        self.notices.setFrameShape(QPlainTextEdit.Shape.NoFrame)
        self.notices.setFixedHeight(round(5.4 * self.fontMetrics().lineSpacing()))
        told.body.addWidget(self.notices)
        left = QVBoxLayout()
        left.addWidget(picture, 1)
        left.addWidget(told)
        scroll = QScrollArea(widgetResizable=True)
        scroll.setWidget(self.form)
        scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroll.setFixedWidth(_FORM_WIDTH * size)
        scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        top = QHBoxLayout(page := QWidget())
        top.setContentsMargins(0, 0, 0, 0)
        self._pages.addWidget(page)
        self._pages.addWidget(self.readings)
        top.addLayout(left, 1)
        top.addWidget(scroll)
        bottom = QHBoxLayout()
        bottom.addWidget(self.status, 1)
        bottom.addWidget(self.back_button)
        bottom.addWidget(self.cancel_button)
        bottom.addWidget(self.open_button)
        layout = QVBoxLayout(self)
        layout.addWidget(self._pages, 1)
        layout.addLayout(bottom)
        self.back_button.setAutoDefault(False)
        self.cancel_button.setAutoDefault(False)
        self.open_button.setDefault(True)
        self.resize(min(76 * size, parent.width() - 50), min(50 * size, parent.height() - 60))

    def _on_answer(self, option: str, value: Any) -> None:
        afresh = _AFRESH if option in ("encoding", "sheet", "table", "counts", "ends") else {}
        self._read_with(afresh | {option: value})

    def _on_reading(self, reading: Reading) -> None:
        if self._job is None:
            self._asked.append(self._read)
            self._read_with(reading.answers)

    def _go_back(self) -> None:
        self._stop()
        earlier = self._asked.pop()
        self._options = earlier.options
        self._show(earlier)

    def _read_with(self, answers: Mapping[str, Any]) -> None:
        self._options = self._options._replace(**answers)
        self._stop()
        self._opening = False
        work = partial(attempt, self._read.content, self._read.path, self._options)
        self._job = Job(work, self)
        self._job.succeeded.connect(self._on_read)
        self._job.finished.connect(self._on_finished)
        self._show_status(_("Reading…"), "muted")
        self.open_button.setEnabled(True)  # Enter right after an answer waits for its result

    def _stop(self) -> None:
        if self._job:
            self._job.cancel()
        self._job = None

    def _on_read(self, read: Attempt) -> None:
        if self.sender() is self._job:
            self._job = None
            self._show(read)
            if self._opening:
                self._open()

    def _on_finished(self) -> None:
        if self.sender() is self._job:  # it raised, so what is shown is not what was asked for
            self.reject()

    def _open(self) -> None:
        self._opening = self._job is not None
        if not self._opening and self._read.found and not self._read.unresolved:
            self.accept()
            self.settled.emit(self._read.found.network)

    def _show(self, read: Attempt) -> None:
        turned = bool(read.pictures or self._read.pictures)
        self._read, found = read, read.found
        self._pages.setCurrentIndex(bool(read.pictures))
        self.back_button.setVisible(bool(self._asked))
        if read.pictures and isinstance(question := read.unresolved[0], Question):
            self.readings.show_question(question, read.pictures)
        self.form.show_attempt(read)
        self.sketch.show_found(found)
        self.summary.setText(summary(found) if found else _("Nothing can be shown yet."))
        notices = found.notices if found else ()
        self.notices.setPlainText("\n".join(f"• {text}" for text in notices) or _("Nothing."))
        self.open_button.setEnabled(not read.unresolved)
        if turned:
            self._focus_first()
        if read.pictures:
            self._show_status(_("Choose the reading that you mean."), "muted")
        elif errors := [doubt for doubt in read.unresolved if not isinstance(doubt, Question)]:
            self._show_status(str(errors[0]), "error")
        elif read.unresolved or not found:
            self._show_status(_("Answer the questions on the right to open it."), "muted")
        else:
            warnings = [problem.text for problem in problems(found.network)[:_MOST_PROBLEMS]]
            self._show_status(" ".join(warnings), "error")

    def _show_status(self, text: str, role: str) -> None:
        self.status.setText(text)
        self.status.setProperty("role", role)
        self.status.style().polish(self.status)
