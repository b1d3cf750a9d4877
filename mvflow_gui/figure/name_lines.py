"""Breaking a node's name into lines, so that all of it is shown."""

import re
from collections.abc import Callable
from math import sqrt

_WIDEST_LINE = 7.0  # in type sizes; a longer name makes its node both wider and taller
_WIDEST_WORD = 11.0
# A line may end after a space or a dash, or between two Chinese characters.
_WORD = re.compile(r"[^\s\-_/\u2e80-\uffef]+[\-_/]*\s*|.[，、。）]*\s*", re.DOTALL)


def _filled(words: list[str], width_of: Callable[[str], float], width: float) -> list[str]:
    lines = [""]
    for word in words:
        if lines[-1] and width_of((lines[-1] + word).rstrip()) > width:
            lines.append("")
        lines[-1] += word
    return [line.rstrip() for line in lines]


def name_lines(name: str, width_of: Callable[[str], float]) -> list[str]:
    """Lines of about equal width. `width_of` measures a text in type sizes."""
    whole = width_of(name)
    if whole <= _WIDEST_LINE:
        return [name]
    words = [
        part
        for word in _WORD.findall(name)
        for part in ([word] if width_of(word) <= _WIDEST_WORD else word)
    ]
    count = max(2, round(sqrt(whole / 3.5)))
    width = whole / count
    while len(lines := _filled(words, width_of, width)) > count:
        width *= 1.06
    return lines
