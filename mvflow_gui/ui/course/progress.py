"""How far the student has come, kept in the settings file."""

import hashlib
import os

from PySide6.QtCore import QSettings

from mvflow_gui.course.lesson_file import Lesson

_LAST = "course/last"


def _name(lesson: Lesson) -> str:
    """A lecturer's lesson is known by its path, so that it may be edited."""
    if lesson.bundled:
        return lesson.file.stem
    return hashlib.sha256(os.fsencode(lesson.file)).hexdigest()[:16]


class CourseProgress:
    """The number of steps done in each lesson, and the lesson that was last on show."""

    def __init__(self, store: QSettings) -> None:
        self._store = store

    def steps_done(self, lesson: Lesson) -> int:
        text = str(self._store.value(f"course/done/{_name(lesson)}", ""))
        return min(int(text[:9]), len(lesson.steps)) if text.isdecimal() else 0

    def is_finished(self, lesson: Lesson) -> bool:
        return self.steps_done(lesson) == len(lesson.steps)

    def note_done(self, lesson: Lesson, count: int) -> None:
        if count > self.steps_done(lesson):
            self._store.setValue(f"course/done/{_name(lesson)}", count)

    def note_shown(self, lesson: Lesson) -> None:
        if lesson.bundled:
            self._store.setValue(_LAST, _name(lesson))

    def lesson_to_resume(self, lessons: list[Lesson]) -> Lesson:
        """The last on show; or, if that is finished, the next that is not."""
        names, last = [*map(_name, lessons)], self._store.value(_LAST)
        at = names.index(last) if last in names else 0
        in_turn = (*lessons[at:], *lessons[:at])
        return next((lesson for lesson in in_turn if not self.is_finished(lesson)), lessons[0])
