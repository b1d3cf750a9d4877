"""Shortening a node's name for a label, so that it can mean no other node."""

from collections.abc import Callable, Collection, Iterator


def _tails(name: str) -> Iterator[str]:
    """The endings that may follow the ellipsis, the most readable first."""
    yield ""
    if " " in name.strip():
        yield name.split()[-1]
    yield from (name[-length:] for length in range(2, len(name)))


def abbreviated(name: str, names: Collection[str], fits: Callable[[str], bool]) -> str:
    """Ware…North: a form of the name that fits, and suits none of the other `names`.

    Where there is no such form, the name stays whole.
    """
    similar = [other for other in names if other[0] == name[0] and other != name]
    for tail in _tails(name):
        head = ""
        while len(head + tail) < len(name) and fits(f"{name[: len(head) + 1]}…{tail}"):
            head = name[: len(head) + 1]
        head = head.rstrip()
        if head and not any(other.startswith(head) and other.endswith(tail) for other in similar):
            return f"{head}…{tail}"
    return name
