"""The two sets of Chinese terms. The catalogue has the paper's; the textbooks' are made from it."""

import re
from functools import cache

TERMS = ("paper", "textbook")

_TEXTBOOK = {
    "增流": "增广",
    "最大流最小割定理": "最大流量最小截量定理",
    "割容量": "截量",
    "割量": "截量",
    "割集": "截集",
    "割边": "截集中的弧",
    "割": "截集",
    "边": "弧",
}
#: Words in which 边 is no arc of a network, and 割 no cut.
OTHER_WORDS = (
    "[旁左右两侧周身这那哪里外页]边|(?<![任每唯])一边|(?<![向链图网])[上下]边|(?<![当之以最然])[前后]边"
    "|边[缘界框距栏长角]|(?:超|无向)边|[三四多]边形|[分切交收]割|割[裂开断]"
)
_WORD = re.compile("|".join((OTHER_WORDS, *_TEXTBOOK)))

_terms = "paper"


def current_terms() -> str:
    return _terms


def set_terms(name: str) -> None:
    """Use one of `TERMS` for all texts that are made from now on."""
    global _terms
    if name not in TERMS:
        raise ValueError(name)
    _terms = name


@cache
def _in_textbook_terms(text: str) -> str:
    return _WORD.sub(lambda found: _TEXTBOOK.get(found[0], found[0]), text)


def in_chosen_terms(text: str) -> str:
    """A text of the catalogue, before users' names are filled in, with the chosen terms."""
    return _in_textbook_terms(text) if _terms == "textbook" else text
