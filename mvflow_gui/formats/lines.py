"""The lines of a text, one at a time."""

import re
from collections.abc import Iterator

from mvflow_gui.errors import InputError, Progress
from mvflow_gui.formats import refusals
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown

MOST_LINES = 1_000_000
LONGEST_LINE = 1_000_000


def check_lines(text: str) -> None:
    """Refuse a text with too many lines, or with one that is too long."""
    if text.count("\n") > MOST_LINES:
        raise refusals.too_much()
    for start in range(0, len(text) - LONGEST_LINE, LONGEST_LINE // 2):
        if text.find("\n", start, start + LONGEST_LINE) < 0:
            cause = _("the line is longer than the limit of {limit} characters")
            raise InputError(cause.format(limit=f"{LONGEST_LINE:,}"), refusals.line_at(text, start))


def numbered_lines(text: str, progress: Progress) -> Iterator[tuple[int, str]]:
    """Empty lines too, each without its end."""
    check_lines(text)
    for number, found in enumerate(re.finditer("^.*", text, re.MULTILINE), 1):
        if not number % 2048:
            progress(found.start(), len(text))
        yield number, found[0]


def whole_number(text: str, place: str) -> int:
    """A count or a node's number."""
    if not text.isdecimal() or len(text) > 100:
        cause = _("“{text}” is not a whole number").format(text=shown(text))
        raise InputError(cause, place)
    return int(text)
