"""Random choices that are the same on every machine and in every version of Python."""

from collections.abc import Sequence
from random import Random
from typing import TypeVar

_T = TypeVar("_T")


class Dice:
    """Python promises a stable sequence only for `random()`, so no more is used."""

    def __init__(self, seed: str) -> None:
        source = Random()
        source.seed(seed, version=2)
        self._next = source.random

    def chance(self, probability: float) -> bool:
        return self._next() < probability

    def between(self, least: int, most: int) -> int:
        return least + int(self._next() * (most - least + 1))

    def pick(self, items: Sequence[_T]) -> _T:
        return items[self.between(0, len(items) - 1)]
