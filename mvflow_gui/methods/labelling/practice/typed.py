"""Reading a typed label, in any of the notations, and a typed chain."""

from collections.abc import Iterator
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.lesson.conventions import label_pattern
from mvflow_gui.lesson.practice.typed import Named, Names, folded, node_names, variety_names
from mvflow_gui.lesson.text import plain
from mvflow_gui.model.network import Network

#: In place of a first label's predecessor. Books write it in all of these ways.
NOBODY = -1
_NOBODY_TEXTS = ("0", "-", "Δ", "△", "∅", "*")
SIGNS = {"+": 1, "-": -1}


class TypedLabel(NamedTuple):
    """A label's entries. What is None was left out."""

    node: int | None
    previous: int
    sign: int
    variety: int | None
    amount: str


def _splits(text: str, signs: str) -> Iterator[tuple[str, str]]:
    """The text cut in two at each of these signs, any of which may also be part of a name."""
    return ((text[:at], text[at + 1 :]) for at, letter in enumerate(text) if letter in signs)


def _signed(text: str) -> Iterator[tuple[int | None, str]]:
    """The ways to read an entry: as it stands, or with a sign before or after it."""
    text = text.strip()
    yield None, text
    if text[:1] in SIGNS:
        yield SIGNS[text[0]], text[1:]
    if text[-1:] in SIGNS:
        yield SIGNS[text[-1]], text[:-1]


def _entries(text: str, nodes: Names, varieties: Names) -> tuple[int, int, int | None] | None:
    """The predecessor, sign and variety in what stands before a label's amount."""
    for first, second in ((text, ""), *_splits(text, ",")):
        for sign, name in _signed(first):
            previous = nodes.find(name)
            if previous is None and name.strip() not in _NOBODY_TEXTS:
                continue
            for other_sign, symbol in _signed(second):
                variety = varieties.find(symbol)
                if (variety is not None or not symbol) and not (sign and other_sign):
                    return (
                        NOBODY if previous is None else previous,
                        sign or other_sign or 1,
                        variety,
                    )
    return None


def read_label(network: Network, text: str) -> TypedLabel:
    """v2: (x, +I, 4), (−v2, 3) and the like. Raises InputError."""
    nodes, varieties = node_names(network), variety_names(network)
    head, _comma, amount = folded(text).rpartition(",")
    for name, entries in (("", head), *_splits(head, "([: ")):
        node = nodes.find(name)
        if node is None:
            node = nodes.find(name := name.rstrip(":= "))
        if (node is not None or not name) and (found := _entries(entries, nodes, varieties)):
            return TypedLabel(node, *found, amount.rstrip(")] "))
    raise not_a_label(network, text)


def not_a_label(network: Network, text: str) -> InputError:
    cause = _(
        "“{text}” is not a number, nor a label such as v {pattern} with this network's names."
    )
    if len(network.varieties) > 1:
        cause = _("“{text}” is not a number, nor a label v {pattern}. The varieties are {symbols}.")
    pattern, symbols = plain(label_pattern(network)), _(", ").join(network.symbols)
    return InputError(cause.format(text=text.strip()[:40], pattern=pattern, symbols=symbols))


def read_chain(network: Network, text: str) -> tuple[int | None, list[Named]]:
    """The variety, if it stands first, and the nodes of II: x → v2 ← v1. Raises InputError."""
    nodes, varieties, text = node_names(network), variety_names(network), folded(text)
    for signs in (":", " ,"):
        for name, rest in _splits(text, signs):
            variety = varieties.find(name)
            if variety is not None and (signs == ":" or nodes.find(name) is None):
                return variety, nodes.read(rest)
    return None, nodes.read(text)
