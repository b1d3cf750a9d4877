"""Short symbols for varieties, to stand on chips, in labels and as subscripts."""

from collections.abc import Iterator, Sequence
from itertools import count
from os.path import commonprefix
from unicodedata import east_asian_width

#: The width of the longest symbol, in Latin letters. A Chinese character counts as two.
SYMBOL_WIDTH = 4


def text_width(text: str) -> int:
    """A text's width in Latin letters."""
    return sum(2 if east_asian_width(letter) in "WF" else 1 for letter in text)


def _candidates(name: str, others: Sequence[str]) -> Iterator[str]:
    """Abbreviations of a name, the best first."""
    first = next((letter for letter in name if letter.isalnum()), name[:1])
    rest = name[name.index(first) + 1 :]
    first = first.upper()[:1]
    alike = [other for other in others if other.casefold().startswith(first.casefold())]
    if not alike:
        yield first
    shared = max((len(commonprefix([name, other])) for other in alike), default=0)  # noqa: RUF071
    # What tells it from the most similar name comes first: 粮食 and 粮油, "Grade A" and "Grade B".
    for letter in name[max(1, shared) :] + rest:
        if letter.isalnum():
            yield first + letter
    yield from (f"{first}{number}" for number in count(1))


def symbols_for(names: Sequence[str], chosen: Sequence[str | None]) -> tuple[str, ...]:
    """A different symbol for each name: the chosen one, a short name itself, or an abbreviation.

    >>> symbols_for(["II", "Coal", "Corn", "Steel", "粮食作物"], [None] * 5)
    ('II', 'Coal', 'Corn', 'S', '粮')
    """
    symbols = list(chosen)
    for index, name in enumerate(names):
        if not symbols[index] and text_width(name) <= SYMBOL_WIDTH and name not in symbols:
            symbols[index] = name
    for index, name in enumerate(names):
        if not symbols[index]:
            candidates = _candidates(name, [*names[:index], *names[index + 1 :]])
            symbols[index] = next(each for each in candidates if each not in symbols)
    return tuple(map(str, symbols))
