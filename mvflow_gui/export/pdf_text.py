"""Makes the text that is copied from a PDF, or searched in it, the text that was written.

Qt records a glyph as the lowest character that the font draws with it: the radical ⻝ for 食,
or a tab for a space.
"""

import re
from collections.abc import Collection
from functools import lru_cache

from PySide6.QtGui import QTextLayout

from mvflow_gui.painting import fonts

_CHARACTER_MAP = re.compile(rb"(?s)beginbfrange\n.*?endbfrange")
_LIST = re.compile(rb"\[[^]]*\]")
_CODE = re.compile(rb"<([0-9A-F]{4})>")


@lru_cache(maxsize=8192)
def _glyph(character: str) -> tuple[tuple[str, int], ...]:
    """The font and the glyph's number in it. Characters that look the same share both."""
    layout = QTextLayout(" " if character.isspace() else character, fonts.font(16))
    layout.beginLayout()
    layout.createLine()
    layout.endLayout()
    return tuple(
        (run.rawFont().familyName(), index)
        for run in layout.glyphRuns()
        for index in run.glyphIndexes()
    )


def with_typed_characters(pdf: bytes, typed: Collection[str]) -> bytes:
    """The PDF, with each recorded character replaced by its equivalent in `typed`, if it has one.

    The new codes are as long as the old, so every offset in the file stays right.
    """
    by_glyph = {_glyph(each): each for each in sorted(typed, reverse=True) if ord(each) <= 0xFFFF}

    def code(found: re.Match[bytes]) -> bytes:
        recorded = chr(int(found[1], 16))
        if recorded in typed or recorded == "\0":
            return found[0]
        return b"<%04X>" % ord(by_glyph.get(_glyph(recorded), recorded))

    def character_map(found: re.Match[bytes]) -> bytes:
        return _LIST.sub(lambda codes: _CODE.sub(code, codes[0]), found[0])

    return _CHARACTER_MAP.sub(character_map, pdf)
