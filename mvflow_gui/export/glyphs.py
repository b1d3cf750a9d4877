"""What the installed fonts can show."""

import re
from collections.abc import Iterable
from functools import cache, lru_cache
from unicodedata import east_asian_width

from PySide6.QtGui import QFontMetricsF

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _, language
from mvflow_gui.painting import fonts

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """With a space for each character that XML, TeX or a line of type cannot hold."""
    return _UNPRINTABLE.sub(" ", text)


def is_wide(letter: str) -> bool:
    return east_asian_width(letter) in "WF"


@cache
def _is_installed(letter: str) -> bool:
    return letter.isascii() or QFontMetricsF(fonts.font(16)).inFontUcs4(ord(letter))


@lru_cache(maxsize=16384)
def measure(text: str, bold: bool, italic: bool = False) -> float:
    """As the canvas's. A Chinese character that is missing here still gets its square, since an
    SVG, a web page or TeX is set in the reader's fonts.
    """
    kept = "".join(letter for letter in text if not is_wide(letter) or _is_installed(letter))
    return fonts.measure(kept, bold, italic) + len(text) - len(kept)


def require_fonts(texts: Iterable[str]) -> None:
    """Raises InputError where a letter would be painted as an empty box."""
    letters = sorted({letter for text in texts if not text.isascii() for letter in text})
    missing = next((each for each in letters if each.isalpha() and not _is_installed(each)), None)
    if missing is None:
        return
    if not is_wide(missing):
        text = _(
            "No installed font has the letter {letter}. Install one, or export as SVG or HTML."
        )
        raise InputError(text.format(letter=f"{missing} (U+{ord(missing):04X})"))
    cause = _(
        "No Chinese font is installed, so the text would come out as empty boxes. Install one "
        "(on Debian or Ubuntu: fonts-noto-cjk), or export as SVG, TikZ or HTML."
    )
    # Without that font the window cannot show the Chinese message either.
    rescue = " (No Chinese font is installed: install fonts-noto-cjk.)"
    raise InputError(cause + rescue * (language() == "zh"))
