"""Styled text as data, so that users' names stay text in every medium that shows them."""

import re
from collections.abc import Iterable
from functools import lru_cache
from string import Formatter
from typing import NamedTuple

from mvflow_gui.i18n import _, language, spaced_for
from mvflow_gui.model.network import EdgeRef, Network, NodeRef, Point, Ref


class Span(NamedTuple):
    """A piece of text in one style."""

    text: str
    sub: bool = False
    bold: bool = False
    variety: int | None = None  # takes this variety's colour
    muted: bool = False
    marked: bool = False  # the deciding term
    ref: Ref | None = None  # what lights up while it is pointed at
    italic: bool = False  # a variable
    symbol: str = ""  # what stands for a variety's long name in a subscript or a label
    arrow: Point | None = None  # a figure draws an arrow in this direction in place of the text


Rich = tuple[Span, ...]

_INDEXED_NAME = re.compile(r"([A-Za-zΑ-ω])_?([0-9]{1,4})")
_TEMPLATE_MARKS = re.compile(r"(\*\*|~)")
#: A letter that stands alone. Left out are the words a and I, and x, y, s and t, which name nodes.
_VARIABLE = re.compile(
    r"(?<![A-Za-z0-9_'’])(?<![A-Za-z]\.)(?<!Ctrl\+)([b-ru-wzQZ])(?![A-Za-z0-9_]|\.[A-Za-z])"
)


def rich(*parts: Rich | str) -> Rich:
    """The parts in a row. A plain string is taken as it is."""
    return tuple(
        span for part in parts for span in ((Span(part),) if isinstance(part, str) else part)
    )


def joined(separator: Rich | str, parts: Iterable[Rich | str]) -> Rich:
    between = rich(separator)
    return rich(*(piece for part in parts for piece in (between, part)))[len(between) :]


def variable(letter: str) -> Rich:
    """A letter in italic, for one that `compose` does not know as a variable."""
    return (Span(letter, italic=True),)


@lru_cache(maxsize=4096)
def with_variables(words: str, sub: bool = False, bold: bool = False) -> Rich:
    """The program's own words, with each variable such as c, f or l in italic."""
    pieces = enumerate(_VARIABLE.split(words))
    return tuple(Span(piece, sub, bold, italic=at % 2 == 1) for at, piece in pieces if piece)


def with_symbols(text: Rich) -> Rich:
    """The text with each variety's symbol in place of its name."""
    return tuple(s._replace(text=s.symbol, symbol="") if s.symbol else s for s in text)


def compose(template: str, **values: Rich | str | int) -> Rich:
    """Fill a translated template. `**bold**` and `~subscript~` count in it, never in the values.

    Its variables are set in italic, and a variety in a subscript is written as its symbol.
    """
    if language() == "zh":
        texts = {name: plain(v) if isinstance(v, tuple) else v for name, v in values.items()}
        template = spaced_for(template, texts)
    spans: list[Span] = []
    bold = sub = False
    for literal, field, _spec, _conversion in Formatter().parse(template):
        for piece in _TEMPLATE_MARKS.split(literal):
            if piece == "**":
                bold = not bold
            elif piece == "~":
                sub = not sub
            elif piece:
                spans += with_variables(piece, sub, bold)
        if field is not None:
            value = values[field]
            filled = rich(str(value) if isinstance(value, int) else value)
            spans += [
                span._replace(bold=span.bold or bold, sub=span.sub or sub)
                for span in (with_symbols(filled) if sub else filled)
            ]
    return tuple(spans)


def plain(text: Rich) -> str:
    return "".join(span.text for span in text)


def pointing(text: Rich | str, ref: Ref) -> Rich:
    if isinstance(text, str):
        return (Span(text, ref=ref),)
    return tuple(span._replace(ref=ref) for span in text)


def marked(text: Rich | str) -> Rich:
    return tuple(span._replace(marked=True, bold=True) for span in rich(text))


@lru_cache(maxsize=4096)
def node_text(name: str) -> Rich:
    """A node's name. The digits of x1 or v_12 become a subscript."""
    ref = NodeRef(name)
    if indexed := _INDEXED_NAME.fullmatch(name):
        return Span(indexed[1], ref=ref), Span(indexed[2], sub=True, ref=ref)
    return (Span(name, ref=ref),)


def edge_text(edge: EdgeRef) -> Rich:
    return pointing(rich("(", node_text(edge.tail), ", ", node_text(edge.head), ")"), edge)


def place_text(place: NodeRef | EdgeRef) -> Rich:
    return node_text(place.name) if isinstance(place, NodeRef) else edge_text(place)


def variety_text(network: Network, variety: int) -> Rich:
    """A variety's full name, for sentences and keys."""
    name, symbol = network.varieties[variety].name, network.symbols[variety]
    return (Span(name, bold=True, variety=variety, symbol="" if symbol == name else symbol),)


def symbol_text(network: Network, variety: int) -> Rich:
    """A variety's short symbol, for chips, labels and narrow columns."""
    return (Span(network.symbols[variety], bold=True, variety=variety),)


def variety_key(network: Network, variety: int) -> Rich:
    """A variety's name, and its symbol where that differs: Steel (S)."""
    name = variety_text(network, variety)
    if not name[0].symbol:
        return name
    return compose(_("{name} ({symbol})"), name=name, symbol=symbol_text(network, variety))
