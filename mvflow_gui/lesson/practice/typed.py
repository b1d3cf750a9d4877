"""Reading names from a typed answer. Names may hold spaces and signs, or stand without any."""

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.model.network import Network

_SIGNS = str.maketrans("−–—‐、。【】《》〈〉", "----,.()<><>")
_BETWEEN_NAMES = " ,;:=(){}[]-<>→←↑"
_WORD = re.compile(f"[^{re.escape(_BETWEEN_NAMES)}]+")


def folded(text: str) -> str:
    """The text with plain signs for full-width ones, and single spaces."""
    return " ".join(unicodedata.normalize("NFKC", text).translate(_SIGNS).split())


class Named(NamedTuple):
    """A name in a typed list."""

    value: int
    backward: bool  # whether an arrow before it points back, as in x ← v


class Names:
    """The names that may be typed, each with its value. Case counts only where it must."""

    def __init__(self, pairs: Iterable[tuple[str, int]]) -> None:
        self._written: dict[str, int] = {}
        self._caseless: dict[str, set[int]] = {}
        for name, value in pairs:
            # Of two names that fold alike, the one that needs no folding is meant.
            if (key := folded(name)) == name or key not in self._written:
                self._written[key] = value
            self._caseless.setdefault(key.casefold(), set()).add(value)
        self._longest = max(map(len, self._written), default=0)

    def find(self, text: str) -> int | None:
        """The value of one name, if there is such a name."""
        text = folded(text)
        alike = self._caseless.get(text.casefold(), set())
        return self._written.get(text, min(alike) if len(alike) == 1 else None)

    def _starting_at(self, text: str, start: int) -> Iterable[tuple[int, int]]:
        """The end and value of each name that begins here, the longest first."""
        for end in range(min(len(text), start + self._longest), start, -1):
            name = text[start:end]
            within_word = re.fullmatch("[A-Za-z0-9]{2}", text[end - 1 : end + 1])
            if name == name.strip() and not within_word and (value := self.find(name)) is not None:
                yield end, value

    def read(self, text: str) -> list[Named]:
        """A list of names, parted by spaces, commas, arrows or nothing. Raises InputError."""
        text = folded(text)
        # For each place that can be reached, the names before it, and where the last one ended.
        before: dict[int, tuple[tuple[Named, ...], int]] = {0: ((), 0)}
        for at, letter in enumerate(text):
            if at in before:
                names, ended = before[at]
                backward = bool(set(text[ended:at]) & set("←<"))
                for end, value in self._starting_at(text, at):
                    before.setdefault(end, ((*names, Named(value, backward)), end))
                if letter in _BETWEEN_NAMES:
                    before.setdefault(at + 1, before[at])
        if len(text) not in before:
            unknown = _WORD.search(text, max(before))
            assert unknown
            raise InputError(_("Nothing here is called “{name}”.").format(name=unknown[0][:40]))
        if not (names := before[len(text)][0]):
            raise InputError(_("Type a name first."))
        return list(names)


def node_names(network: Network) -> Names:
    return Names(network.node_index.items())


def variety_names(network: Network) -> Names:
    """Varieties, by name or by symbol."""
    symbols = [(symbol, k) for k, symbol in enumerate(network.symbols)]
    return Names([*symbols, *network.variety_index.items()])


def split_number(text: str) -> tuple[str, str]:
    """What stands before the number with which a text ends, and that number, if any."""
    text = folded(text).rstrip(") ")
    found = re.search(r"(?<![A-Za-z0-9.])([\d.]+|∞|inf)$", text)
    return (text[: found.start()], found[0]) if found else (text, "")
