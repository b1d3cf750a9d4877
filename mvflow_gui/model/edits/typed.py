"""Parsing what a user types on an edge or a constraint, and the text first offered to edit."""

import re
import unicodedata
from collections.abc import Collection
from dataclasses import replace
from decimal import Decimal

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.model import limits
from mvflow_gui.model.edits.costs import set_cost
from mvflow_gui.model.edits.structure import set_capacity, set_flow
from mvflow_gui.model.network import Constraint, Edge, EdgeRef, Network
from mvflow_gui.model.numbers import (
    checked,
    checked_signed,
    decimal_text,
    means_unlimited,
    read_decimal,
)

_SIGNS = str.maketrans({"【": "[", "】": "]", "、": ",", "《": "<", "》": ">"})
_SEPARATORS = re.compile(r"[\s,;()\[\]]+")
_WITH_COMMA = re.compile(r"(\d{1,15}), ?(\d{1,9})(?!\d)")
_COST_SIGN = re.compile(r"[,;]?\s*(?:[bB]\s*[=:]?|[@$¥])")
_PAIR = re.compile(r"\(([^(),]+|\s*\([^()]*\)\s*),([^(),]+|\s*\([^()]*\)\s*)\)(.*)")
_BOUND = re.compile(r"(>=|≥|<=|≤|=)(.*)")
_RANGE = re.compile(r"(.+?)(?:\.\.+|(?<![eE])[-–~]|to|到|至)(.+)")


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).translate(_SIGNS).strip()


def read_amount(text: str, signed: bool = False) -> Decimal:
    """Parse a typed number. Too many decimal places are refused, where a file's are rounded."""
    if not text.strip():
        raise InputError(_("a number is needed"))
    written = read_decimal(text)
    if (amount := checked_signed(written) if signed else checked(written)) != written:
        cause = _("a number can have at most {places} decimal places")
        raise InputError(cause.format(places=limits.DECIMAL_PLACES))
    return amount


def _refuse_comma(text: str) -> None:
    """13,8 may be a decimal, or a capacity and a flow; 1,000 may also be a thousand."""
    if not (found := _WITH_COMMA.match(_plain(text))):
        return
    first, second = found.groups()
    cause = (
        _("a comma is unclear here: type {first}{second}, or {first}.{second} for a decimal")
        if len(second) == 3
        else _(
            "a comma is unclear here: type {first}.{second} for a decimal, "
            "or {first} ({second}) for a capacity with an initial flow"
        )
    )
    raise InputError(cause.format(first=first, second=second))


def read_capacity(text: str) -> Decimal | None:
    """Parse a typed number, or a word for ∞, which gives None."""
    _refuse_comma(text)
    return None if means_unlimited(text) else read_amount(text)


def read_flow(network: Network, text: str) -> list[Decimal]:
    """Parse an amount for each variety. An empty text, or a single 0, is no flow."""
    amounts = [read_amount(part) for part in _SEPARATORS.split(_plain(text)) if part]
    count = len(network.varieties)
    if amounts in ([], [0]):
        return [Decimal(0)] * count
    if len(amounts) != count:
        cause = _("the initial flow needs one number for each variety: {count}, not {given}")
        raise InputError(cause.format(count=count, given=len(amounts)))
    return amounts


def flow_text(network: Network, edge: Edge) -> str:
    """An edge's initial flow, as `read_flow` reads it."""
    amounts = dict(edge.flow)
    return ", ".join(decimal_text(amounts.get(k, Decimal(0))) for k in network.variety_index)


def read_cost(network: Network, text: str) -> list[Decimal]:
    """Parse one cost for all varieties, or one for each. An empty text is no cost."""
    costs = [read_amount(part, signed=True) for part in _SEPARATORS.split(_plain(text)) if part]
    count = len(network.varieties)
    if len(costs) in (0, 1, count):
        return costs
    if count == 1:
        raise InputError(_("a cost is one number, such as 4, 2.5 or -1"))
    cause = _("a cost is one number, or one for each variety: {count}, not {given}")
    raise InputError(cause.format(count=count, given=len(costs)))


def split_cost(text: str) -> tuple[str, str | None]:
    """What stands before a sign for the cost, such as b= or @, and what after; None without one."""
    before, *after = _COST_SIGN.split(_plain(text), maxsplit=1)
    return before, after[0] if after else None


def cost_text(network: Network, edge: Edge) -> str:
    """An edge's cost, as `read_cost` reads it."""
    if isinstance(edge.cost, tuple):
        return ", ".join(decimal_text(edge.cost_of(name)) for name in network.variety_index)
    return "" if edge.cost is None else decimal_text(edge.cost)


def vector_text(network: Network, edge: Edge) -> str:
    """An edge's capacity, initial flow and cost, as `with_vector` reads them."""
    flow = f" ({flow_text(network, edge)})" if edge.flow else ""
    cost = "" if edge.cost is None else f" b={cost_text(network, edge)}"
    return decimal_text(edge.capacity) + flow + cost


def with_vector(
    network: Network, refs: Collection[EdgeRef], text: str, cost_position: int | None = None
) -> Network:
    """Set edges from a typed capacity, flow and cost: 8 (2, 0, 1) b=4, [8, (2, 0, 1)], 2/8, @4.

    What is left out stays as it is. A flow needs brackets or a slash, so that 1,000 is refused and
    not misread. With `cost_position`, a pair such as (4, 8) has the cost there, and a flow follows.
    """
    text, cost = split_cost(text)
    if cost_position is not None and cost is None and (pair := _PAIR.fullmatch(text)):
        cost, text = pair[1 + cost_position], f"{pair[2 - cost_position]} ({pair[3]})"
    if text or cost is None:
        network = _with_capacity_and_flow(network, refs, text)
    return network if cost is None else set_cost(network, refs, read_cost(network, cost))


def _with_capacity_and_flow(network: Network, refs: Collection[EdgeRef], text: str) -> Network:
    if "/" in text:
        flow, _slash, capacity = text.partition("/")
    elif "(" in text or "[" in text:
        _refuse_comma(text)
        capacity, flow, *_rest = *_SEPARATORS.split(text.lstrip("([ "), maxsplit=1), ""
    else:
        capacity, flow = text, ""
    network = set_capacity(network, refs, read_capacity(capacity))
    return set_flow(network, refs, read_flow(network, flow)) if flow else network


def bounds_text(constraint: Constraint) -> str:
    """A constraint's bounds, as `with_bounds` reads them."""
    floor, ceiling = constraint.floor, constraint.ceiling
    if floor is None or ceiling is None or floor == ceiling:
        return decimal_text(floor or ceiling or Decimal(0))
    return f"{decimal_text(floor)}..{decimal_text(ceiling)}"


def with_bounds(constraint: Constraint, text: str) -> Constraint:
    """Set the bounds from >=4, <=4, =4 or 2..5. A bare number keeps the kind of bound."""
    text = _plain(text)
    if bound := _BOUND.fullmatch(text):
        amount = read_amount(bound[2])
        floor = None if bound[1] in ("<=", "≤") else amount
        return replace(constraint, floor=floor, ceiling=None if bound[1] in (">=", "≥") else amount)
    if ends := _RANGE.fullmatch(text):
        return replace(constraint, floor=read_amount(ends[1]), ceiling=read_capacity(ends[2]))
    amount = read_amount(text)
    if constraint.ceiling is None:
        return replace(constraint, floor=amount)
    return replace(constraint, floor=None if constraint.floor is None else amount, ceiling=amount)
