"""The course's panel beside the canvas: the step's text, and the list of lessons."""

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtWidgets import QFrame, QListWidget, QScrollArea, QVBoxLayout, QWidget

from mvflow_gui.course.lesson_file import Lesson
from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import Rich, Span, compose, rich
from mvflow_gui.ui.course.player import Player
from mvflow_gui.ui.widgets import Card, RichLabel, plain_label
from mvflow_gui.ui.widgets.rich_layout import font_size

_MOST_ROWS = 10


def _spaced(text: Rich) -> Rich:
    """With a blank line between paragraphs."""
    return tuple(span._replace(text=span.text.replace("\n", "\n\n")) for span in text)


class LessonPanel(QWidget):
    """Any lesson can be chosen from the list, which shows how far each has come."""

    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player = player
        self.place = plain_label(role="muted")
        self.title, self.text = RichLabel(), RichLabel()
        self.text.set_linked(True)
        self.text.pointed.connect(player.workspace.point_at)
        page, self._scroll = QWidget(), QScrollArea(widgetResizable=True)
        page.setObjectName("side")
        lines = QVBoxLayout(page)
        lines.setContentsMargins(0, 0, 0, 0)
        for widget in (self.place, self.title, self.text):
            lines.addWidget(widget)
        lines.addStretch()
        self._scroll.setWidget(page)
        self._scroll.setAccessibleName(_("The lesson's text"))
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        reading, contents = Card(), Card()
        reading.body.setContentsMargins(14, 10, 12, 8)
        reading.body.addWidget(self._scroll)

        self.list = QListWidget()
        self.list.setAccessibleName(_("Lessons"))
        self.list.setFrameShape(QFrame.Shape.NoFrame)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.currentRowChanged.connect(self._choose)
        contents.body.addWidget(self.list)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(8)
        column.addWidget(reading, 1)
        column.addWidget(contents)
        player.shown.connect(self._show)
        self._show()

    def set_font_size(self, pixels: float) -> None:
        """Size the title and the text to go with a narration of this size."""
        scale = pixels / font_size(self.font())
        self.title.set_scale(1.15 * scale)
        self.text.set_scale(0.92 * scale)

    def _choose(self, row: int) -> None:
        self._player.show_lesson(self._player.lessons[row])

    def _row_text(self, number: int, lesson: Lesson) -> str:
        done, count = self._player.progress.steps_done(lesson), len(lesson.steps)
        mark = "✓" if done == count else f"{done}/{count}" if done else ""
        return f"{number}  {lesson.title.plain()}   {mark}"

    def _show(self) -> None:
        player = self._player
        lesson, step = player.lesson, player.step
        number = player.lessons.index(lesson)
        place = _("Lesson {number}, step {step} of {count}").format(
            number=number + 1, step=player.position + 1, count=len(lesson.steps)
        )
        if place != self.place.text():
            self._scroll.verticalScrollBar().setValue(0)
        self.place.setText(place)
        self.title.set_rich((Span(lesson.title.plain(), bold=True),))
        text = step.text.rich()
        if player.task.has_own_questions:
            text = rich(text, "\n", compose(_("**To do:** {task}"), task=step.request.rich()))
        self.text.set_rich(_spaced(text), player.workspace.colors())
        with QSignalBlocker(self.list):
            for row, each in enumerate(player.lessons):
                if row == self.list.count():
                    self.list.addItem("")
                self.list.item(row).setText(self._row_text(row + 1, each))
            self.list.setCurrentRow(number)
        rows = min(_MOST_ROWS, self.list.count())
        self.list.setFixedHeight(rows * self.list.sizeHintForRow(0) + 4)
