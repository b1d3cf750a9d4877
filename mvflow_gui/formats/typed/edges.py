"""Edges whose values are given by position or by name, as in "5, 2" or "capacity=5, cost=2"."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from mvflow_gui.formats import refusals
from mvflow_gui.formats.amounts import is_unlimited, is_value
from mvflow_gui.formats.draft import Draft, DraftEdge
from mvflow_gui.formats.headings import means
from mvflow_gui.formats.understood import check_understood
from mvflow_gui.model.edits.names import tidy_name

_MOST_VALUES = 100
_NAMED = re.compile(
    r"""["']?+([^\W\d为是]++(?:\d*+(?=["']? ?[:=]))?)["']?+"""
    r"""[ \t]*+(?:[:=：]|为|是|is\b|of\b)?[ \t]*+"""
    r"""(?:np\.\w{1,9}\(|float\()?+["']?+"""
    r"""([-+]?[\d.]++(?:[eE][-+]?\d++|[,/]\d++(?![,/]))?|∞|(?i:inf(?:inity)?)\b|M\b)"""
)


class TypedEdge(NamedTuple):
    """An edge as a line of text or of code gives it."""

    tail: str
    head: str
    values: Sequence[str]  # without names
    named: Mapping[str, str]
    line: int
    two_way: bool = False
    text: str = ""  # as it was written, to be quoted if it makes no sense


def named_values(text: str) -> tuple[dict[str, str], str]:
    """Values such as "capacity: 5" or "容量5" by their names, and the rest of the text."""
    if len(text) > 2000 or is_value(text) or is_unlimited(text):
        return {}, text
    found = [m for m in _NAMED.finditer(text) if not text[: m.start()][-1:].isalnum()]
    rest = text
    for match in reversed(found):
        rest = rest[: match.start()] + " " + rest[match.end() :]
    return {match[1]: match[2] for match in found}, rest


def label_values(label: str) -> dict[str, str]:
    """The values in the label of a drawn edge: those that it names, or else the label itself."""
    named, rest = named_values(label)
    return named if named and not re.search(r"\d", rest) else {"label": label} if label else {}


def add_typed_edges(edges: Sequence[TypedEdge], draft: Draft, headings: Sequence[str] = ()) -> None:
    """Add them to the draft. Unnamed values take `headings`, or count as columns from the third."""
    width = max((len(edge.values) for edge in edges), default=0)
    names = {name: None for edge in edges for name in edge.named}
    if width + len(names) > _MOST_VALUES:
        raise refusals.too_much()
    columns = [*headings[:width], *map(str, range(3 + len(headings), 3 + width))]
    capacity = next((name for name in names if means(name, "capacity")), None)
    if width == 1 and not headings:
        if capacity is None:
            draft.capacity = columns[0]
        elif not any(edge.values and capacity in edge.named for edge in edges):
            columns = [capacity]
    draft.columns = dict(enumerate(columns, 3))
    bare = {}
    for edge in edges:
        place = refusals.line(edge.line)
        tail, head = tidy_name(edge.tail), tidy_name(edge.head)
        draft.node(tail, place)
        draft.node(head, place)
        if edge.text and not edge.values and not edge.named:
            bare[len(draft.edges)] = edge.text
        values = dict(zip(columns, edge.values, strict=False)) | dict(edge.named)
        draft.add(DraftEdge(tail, head, values, place, edge.two_way))
    check_understood(draft, bare)
