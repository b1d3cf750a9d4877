"""Which legacy code page a text is in.

A table has only a few words outside ASCII, too few for a statistical detector. So each page
that our users meet is asked whether those words are spelt as its languages spell. The detector
only puts the choices in order where none of them is convincing.
"""

import re
from collections.abc import Callable
from contextlib import suppress

from mvflow_gui.formats.options import Question
from mvflow_gui.i18n import _

_SAMPLE_LINES = 400
_CONVINCING = 0.75
_SIGNS = "\u00a0\u202f€£¥°§·×–—‘’“”„«»…•™©®²³"
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")


def _two_byte(page: str, *common: tuple[int, int]) -> Callable[[str], bool]:
    """Standards for Chinese, Japanese and Korean list signs and everyday characters first."""

    def spelt(character: str) -> bool:
        code = int.from_bytes(character.encode(page, "ignore"))
        return any(low <= code <= high for low, high in common)

    return spelt


def _latin(letters: str) -> Callable[[str], bool]:
    def spelt(word: str) -> bool:
        # A currency sign joined to letters is another page's letter: £ódŸ for Łódź.
        if re.search(r"[£¥][^\W\d]|[a-z][¹³£¥Ÿ]", word) and word != "m³":
            return False
        word = word.strip(_SIGNS)
        accented = [c for c in word if not c.isascii() and c not in "\u00a0’–—"]
        fitting = all(c.lower() in letters for c in accented)
        return fitting and len(accented) <= max(1, 0.75 * len(word))

    return spelt


def _cyrillic(word: str) -> bool:
    return bool(re.fullmatch("[А-ЯЁІЇЄ]*[а-яёіїє]*", word.strip(_SIGNS + "№")))


#: In order of preference: the test, and whether it judges words rather than characters.
_PAGES: dict[str, tuple[Callable[[str], bool], bool]] = {
    "gb18030": (_two_byte("gb2312", (0xA1A1, 0xA3FE), (0xB0A1, 0xD7F9)), False),
    "cp1252": (_latin("àáâãäåæçèéêëìíîïñòóôõöøùúûüýÿßœšžðþ"), True),
    "cp1250": (_latin("áäâăąćčçďđéëęěíîĺľłńňóôöőŕřśšşťţúüůűýźżžß"), True),
    "cp1251": (_cyrillic, True),
    "cp950": (_two_byte("big5", (0xA140, 0xA2FE), (0xA440, 0xC67E)), False),
    "cp932": (_two_byte("shift_jis", (0x8140, 0x8396), (0x889F, 0x9872)), False),
    "cp949": (_two_byte("euc_kr", (0xA1A1, 0xA3FE), (0xB0A1, 0xC8FE)), False),
}
_OTHER_PAGES = ("cp1253", "cp1254", "cp1255", "cp1256", "cp1257", "cp437", "mac_roman")


def _sample(data: bytes) -> bytes:
    lines: list[bytes] = []
    position = 0
    while len(lines) < _SAMPLE_LINES and (found := _HIGH.search(data, position)):
        start = max(position, found.start() - 20)
        stop = _BREAK.search(data, found.end(), found.end() + 500)
        position = stop.start() if stop else found.end() + 500
        lines.append(data[start:position])
    return b"\n".join(lines)


_HIGH = re.compile(rb"[\x80-\xff]")
_BREAK = re.compile(rb"[\x00-\x2f]")  # never the second byte of a character


def possible_code_pages(data: bytes) -> list[str]:
    """The encodings in which these bytes are valid text."""
    pages = []
    for page in ("utf-8", *_PAGES, *_OTHER_PAGES):
        with suppress(UnicodeDecodeError):
            data.decode(page)
            pages.append(page)
    return pages


def _score(sample: bytes, page: str) -> float:
    spelt, by_word = _PAGES[page]
    text = sample.decode(page, "ignore")
    parts = {part for part in (_WORD.findall(text) if by_word else text) if not part.isascii()}
    return sum(map(spelt, parts)) / max(1, len(parts))


def infer_code_page(data: bytes) -> str:
    """The code page of a text that is not UTF-8. Raises a Question where it is unclear."""
    sample, possible = _sample(data), possible_code_pages(data)
    scores = {page: _score(sample, page) for page in possible if page in _PAGES}
    best = max(scores, key=scores.__getitem__, default=None)
    # Everyday Korean reads as everyday Chinese; Chinese soon uses a character that Korean lacks.
    korean = scores.get("cp949") == 1 and len(set(re.findall("[가-힣]", _korean(sample)))) >= 8
    if best and scores[best] >= _CONVINCING and not (korean and best != "cp949"):
        return best
    from charset_normalizer import from_bytes

    likely = [match.encoding for match in from_bytes(sample, cp_isolation=possible)]
    choices = dict.fromkeys(page for page in likely + possible if page in possible)
    raise Question("encoding", _("The text is not UTF-8, and its code page is unclear."), choices)


def _korean(sample: bytes) -> str:
    return sample.decode("cp949", "ignore")
