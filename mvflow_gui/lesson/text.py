"""Styled text as data, so that users' names stay text in every medium that shows them."""

import re
from collections.abc import Iterable
from functools import lru_cache
from string import Formatter
from typing import NamedTuple

from mvflow_gui.model.network import EdgeRef, Network, NodeRef, Ref


class Span(NamedTuple):
    text: str
    sub: bool = False
    bold: bool = False
    variety: int | None = None  # takes this variety's colour
    muted: bool = False
    marked: bool = False  # the deciding term
    ref: Ref | None = None  # what lights up while it is pointed at


Rich = tuple[Span, ...]

_INDEXED_NAME = re.compile(r"([A-Za-zΑ-ω])_?([0-9]{1,4})")
_TEMPLATE_MARKS = re.compile(r"(\*\*|~)")


def rich(*parts: Rich | str) -> Rich:
    """The parts in a row. A plain string is taken as it is."""
    return tuple(
        span for part in parts for span in ((Span(part),) if isinstance(part, str) else part)
    )


def joined(separator: str, parts: Iterable[Rich | str]) -> Rich:
    return rich(*(piece for part in parts for piece in (separator, part)))[1:]


def compose(template: str, **values: Rich | str | int) -> Rich:
    """Fill a translated template. `**bold**` and `~subscript~` count in it, never in the values."""
    spans: list[Span] = []
    bold = sub = False
    for literal, field, _spec, _conversion in Formatter().parse(template):
        for piece in _TEMPLATE_MARKS.split(literal):
            if piece == "**":
                bold = not bold
            elif piece == "~":
                sub = not sub
            elif piece:
                spans.append(Span(piece, sub, bold))
        if field is not None:
            value = values[field]
            spans += [
                span._replace(bold=span.bold or bold, sub=span.sub or sub)
                for span in rich(str(value) if isinstance(value, int) else value)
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
    return (Span(network.varieties[variety].name, bold=True, variety=variety),)
