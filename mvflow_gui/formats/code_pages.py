"""Which legacy code page a text is in.

A table has only a few words outside ASCII, too few for a statistical detector. So each page
that our users meet is asked whether those words are spelt as its languages spell. The detector
only puts the choices in order where none of them is convincing.
"""

import re
from collections.abc import Callable
from contextlib import suppress

from mvflow_gui.formats.headings import means
from mvflow_gui.formats.options import Question, choose, listed
from mvflow_gui.i18n import _

_SAMPLE_LINES = 400
_CONVINCING = 0.75
_SIGNS = "\u00a0\u202f€£¥°§·×–—‘’“”„«»…•™©®²³"
_WORD = re.compile(r"[A-Za-z\x80-\U0010ffff]+")
#: The syllables of most Korean words and place names: about a sixth of those in the code page.
_EVERYDAY_HANGUL = frozenset(
    "가각간갈감갑강개객거건걸검게격견결겸경계고곡곤골곳공과곽관광괴교구국군굴궁권귀규균그극근글금급기길김"
    "나낙난날남납낭내너네년노녹논농뉴는능니다단달담답당대댐더덕데도독동두둔드들등디라락란람랑래랜략량러런레"
    "려력련렬령례로록론롱료룡루류륙률르름릉리린림립마막만말망매맥머메면명모목몽묘무묵문물미민밀바박반발밤방"
    "배백버번벌범법베벽변별병보복본봉부북분불브비빈빌사삭산살삼상새색생서석선설섬섭성세센소속손솔송쇄수숙순"
    "술스습승시식신실심십싱쌍아악안알암압앙애액야약양어억언엄업에엔여역연열염영예오옥온올옹와완왕외요용우욱"
    "운울웅원월위유육윤율은을음읍응의이익인일임입자작잔장재저적전절점접정제조족존종좌주죽준중즈증지직진질집"
    "차착찬참창채책처척천철첨청체초촌총최추축춘출충취측층치칠카커컴케코콜크키타탄탑태택터테토통퇴트특티파판"
    "팔패펌페편평폐포폭표품풍프플피필하학한할함합항해행향허헌험혁현협형혜호홍화확환활황회획효후휴흥희"
)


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
    convincing = [page for page, score in scores.items() if score >= _CONVINCING]
    if len(headed := [page for page in convincing if _has_headings(sample, page)]) == 1:
        return headed[0]
    # Every Korean syllable reads as an everyday Chinese character, but seldom the reverse.
    syllables = set(re.findall("[가-힣]", sample.decode("cp949", "ignore")))
    everyday = len(syllables & _EVERYDAY_HANGUL) / max(1, len(syllables))
    if scores.get("cp949") == 1 and best != "cp949" and everyday > 0.6:
        if everyday > 0.85 and len(syllables) >= 5:
            return "cp949"
        if best == "gb18030" and len(syllables) > 1:
            texts = {page: _example(sample, page) for page in ("cp949", best)}
            choose(
                "encoding", _("The text is not UTF-8; it may be Korean or Chinese."), texts, None
            )
    if best in convincing:
        return best
    from charset_normalizer import from_bytes

    likely = [match.encoding for match in from_bytes(sample, cp_isolation=possible)]
    choices = dict.fromkeys(page for page in likely + possible if page in possible)
    raise Question("encoding", _("The text is not UTF-8, and its code page is unclear."), choices)


def _words(sample: bytes, page: str) -> list[str]:
    return [word for word in _WORD.findall(sample.decode(page, "ignore")) if not word.isascii()]


def _has_headings(sample: bytes, page: str) -> bool:
    words = [word for word in _words(sample[:2000], page) if len(word) > 1]
    return any(means(word, meaning) for word in words for meaning in ("from", "to", "capacity"))


def _example(sample: bytes, page: str) -> str:
    return listed(dict.fromkeys(_words(sample, page)), 3)
