"""Exact numbers: decimals as users write them, whole units inside the solver."""

import math
import re
import unicodedata
from collections.abc import Iterable
from decimal import ROUND_HALF_EVEN, Context, Decimal, InvalidOperation
from fractions import Fraction
from typing import NamedTuple

from mvflow_gui.errors import InputError
from mvflow_gui.i18n import _
from mvflow_gui.model import limits

INFINITY = math.inf
#: A count of units. The only float that it ever holds is INFINITY.
Amount = int | float

# Decimal's default 28 digits would round a sum of large, many-decimal capacities.
_EXACT = Context(prec=60, rounding=ROUND_HALF_EVEN)
_FINEST = Decimal(1).scaleb(-limits.DECIMAL_PLACES)
_NUMBER = re.compile(r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")
_UNLIMITED = frozenset({"∞", "inf", "infinity", "unlimited", "无穷", "无穷大", "无限", "不限"})


def _shortened(text: str) -> str:
    return text if len(text) <= 40 else text[:39] + "…"


def checked(value: Decimal) -> Decimal:
    """The value rounded to the finest place allowed, without trailing zeros.

    Raises InputError if it is negative, too large or not a number.
    """
    shown = _shortened(str(value))
    if value.is_nan():
        raise InputError(_("“{text}” is not a number").format(text=shown))
    if value < 0:
        raise InputError(_("{number} is negative").format(number=shown))
    if value > limits.LARGEST_NUMBER:
        raise InputError(_("{number} is above the limit of 10^15").format(number=shown))
    if value == (whole := int(value)):
        return Decimal(whole)
    return Decimal(decimal_text(value.quantize(_FINEST, context=_EXACT)))


def checked_signed(value: Decimal) -> Decimal:
    """As `checked`, for a cost, which may be negative."""
    if value.is_nan() or value >= 0:
        return checked(value)
    if value < -limits.LARGEST_NUMBER:
        cause = _("{number} is below the limit of −10^15")
        raise InputError(cause.format(number=_shortened(str(value))))
    return _EXACT.minus(checked(value.copy_abs()))


def checked_product(value: Decimal) -> Decimal:
    """A total cost or a length, which may pass the limits of one number, though not by any size."""
    if not value.is_finite() or abs(value.adjusted()) > _EXACT.prec:
        raise InputError(_("“{text}” is not a number").format(text=_shortened(str(value))))
    return value


def read_decimal(text: str) -> Decimal:
    """Parse a number exactly as written, without applying the limits. Takes full-width digits."""
    plain = unicodedata.normalize("NFKC", text).strip().replace("−", "-").replace("。", ".")
    if _NUMBER.fullmatch(plain):
        try:
            return Decimal(plain)
        except InvalidOperation:
            pass
    raise InputError(_("“{text}” is not a number").format(text=_shortened(text.strip())))


def parse_number(text: str) -> Decimal:
    """Parse a number and hold it to the limits, as `checked` does."""
    return checked(read_decimal(text))


def means_unlimited(text: str) -> bool:
    """Whether the text is ∞ or a word for it, in English or Chinese."""
    return unicodedata.normalize("NFKC", text).strip().lower().removeprefix("+") in _UNLIMITED


def parse_capacity(text: str) -> Decimal | None:
    """Parse a number, or a word for ∞, which gives None."""
    return None if means_unlimited(text) else parse_number(text)


def exact_sum(values: Iterable[Decimal]) -> Decimal:
    """The sum, without the rounding to 28 digits that `sum` would apply."""
    total = Decimal(0)
    for value in values:
        total = _EXACT.add(total, value)
    return total


def decimal_text(value: Decimal | None) -> str:
    """The number as text, with no exponent and no trailing zeros; ∞ for None."""
    if value is None:
        return "∞"
    text = f"{value:f}"
    return text.rstrip("0").rstrip(".") if "." in text else text


class Unit(NamedTuple):
    """The amount in whose multiples flow moves: 10 to the power of minus `places`."""

    places: int = 0

    @classmethod
    def fitting(cls, values: Iterable[Decimal]) -> "Unit":
        """The largest unit, at most 1, of which every value is a whole multiple."""
        return cls(max((len(decimal_text(v).partition(".")[2]) for v in set(values)), default=0))

    def count(self, value: Decimal) -> int:
        """How many units make up `value`."""
        return int(value.scaleb(self.places, _EXACT))

    def decimal(self, units: int) -> Decimal:
        """The amount that so many units make up: the inverse of `count`."""
        return Decimal(decimal_text(Decimal(units).scaleb(-self.places, _EXACT)))

    def text(self, units: Amount | Fraction) -> str:
        """A count of units as people read it: 0.3, −2, ∞, or 4/3 where no decimal is exact."""
        if isinstance(units, float):
            return "∞" if units > 0 else "−∞"
        if isinstance(units, int):
            text = decimal_text(self.decimal(units)) if self.places else str(units)
        else:
            value = units / 10**self.places
            quotient = _EXACT.divide(value.numerator, value.denominator)
            text = decimal_text(quotient) if Fraction(quotient) == value else str(value)
        return text.replace("-", "−")
