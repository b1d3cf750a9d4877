"""Damaged lessons, for `tests.formats.fuzzing`."""

import shutil
from pathlib import Path
from tempfile import TemporaryDirectory

from mvflow_gui.course.lesson_file import bundled_lessons, read_lesson
from mvflow_gui.errors import InputError

FILES = [lesson.file for lesson in bundled_lessons()]


def with_other_values(text, dice):
    """Well-formed still: a line's value is that of another line."""
    lines = text.splitlines()
    places = [at for at, line in enumerate(lines) if " = " in line and '"""' not in line]
    at, other = dice.sample(places, 2)
    lines[at] = f"{lines[at].partition(' = ')[0]} = {lines[other].partition(' = ')[2]}"
    return "\n".join(lines)


def try_lesson(dice, damage):
    """Every task of an accepted lesson can be shown."""
    original = dice.choice(FILES)
    text = dice.choice([damage, with_other_values])(original.read_text(encoding="utf-8"), dice)
    with TemporaryDirectory() as folder:
        for network in original.parent.glob("*.mvflow"):
            shutil.copy(network, folder)
        (file := Path(folder, original.name)).write_text(text, encoding="utf-8")
        try:
            lesson = read_lesson(file)
        except InputError:
            return "refused"
    assert all(step.start().frame() for step in lesson.steps)
    return "read"
