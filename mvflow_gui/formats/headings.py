"""Tells what the heading of a column, an attribute or a sheet means, in many languages."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from mvflow_gui.formats.heading_words import WORDS

_LONGEST = 100
_UNIT = re.compile(r"[(\[【].{0,40}[)\]】]")
_ACCENT = re.compile("[\u0300-\u036f]")
_PREFIX = re.compile(
    "^(?:node|vertex|edge|arc|link|节点|结点|顶点|边的?|弧的?|nodode|nodo|nœudde|noeudde|sommetde|nœud)"
)
_SUFFIX = re.compile(
    "(?:nodes?|vertex|city|station|point|节点|结点|顶点|城市|车站|knoten|ノード|노드|정점)?"
    "(?:id|name|no|编号|名称)?$"
)


def folded(text: str) -> str:
    """Without case, spaces, punctuation or a unit in brackets."""
    plain = _UNIT.sub("", unicodedata.normalize("NFKC", text[: 2 * _LONGEST]).casefold())
    return "".join(filter(str.isalnum, plain))


def _unaccented(word: str) -> str:
    return unicodedata.normalize("NFC", _ACCENT.sub("", unicodedata.normalize("NFD", word)))


_RANKS = {
    meaning: {word: rank for rank, word in enumerate(_unaccented(words.casefold()).split())}
    for meaning, words in WORDS.items()
}
# "node1" and "A node" head the ends of an edge, but a bare 1 or a is a node's name.
_NEVER_ALONE = frozenset("12abod")
# Neither "arc O" nor "A no."
_NOT_ENDS = frozenset(("arco", "ano"))
# Words that are as likely to name a node: they count only beside a word for the capacity.
_SHORT_WORDS = frozenset(("z", "в", "de", "da", "do", "la", "od", "zu"))


@lru_cache(maxsize=4096)
def _rank(text: str, meaning: str) -> int | None:
    ranks, word = _RANKS[meaning], _unaccented(folded(text))
    if word in _NEVER_ALONE:
        return None
    if meaning in ("from", "to") and word in _NOT_ENDS:
        return None
    stem = _PREFIX.sub("", word)
    forms = (word, stem, _SUFFIX.sub("", word), _SUFFIX.sub("", stem))
    return next((ranks[form] for form in forms if form in ranks), None)


def means(text: str, meaning: str) -> bool:
    """Whether a heading is one of the usual words for `meaning`, a key of `WORDS`."""
    return _rank(text[:_LONGEST], meaning) is not None


def column_of(cells: Sequence[str], meaning: str) -> int | None:
    """The index of the heading that best fits `meaning`, if any does."""
    ranked = ((_rank(cell[:_LONGEST], meaning), index) for index, cell in enumerate(cells) if cell)
    return min(((rank, i) for rank, i in ranked if rank is not None), default=(0, None))[1]


def end_columns(cells: Sequence[str]) -> tuple[int, int] | None:
    """The columns from and to, if the headings name both."""
    words = [folded(cell) for cell in cells]
    for pair in (("i", "j"), ("de", "a"), ("da", "a"), ("desde", "a"), ("de", "à")):
        if all(word in words for word in pair):  # beside i and j, u is the capacity
            return words.index(pair[0]), words.index(pair[1])
    tail, head = column_of(cells, "from"), column_of(cells, "to")
    if tail is None or head is None or tail == head:
        return None
    short = words[tail] in _SHORT_WORDS or words[head] in _SHORT_WORDS
    return None if short and column_of(cells, "capacity") is None else (tail, head)
