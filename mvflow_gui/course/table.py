"""Reading a TOML file key by key, with errors that name the key."""

import re
import tomllib
from collections.abc import Collection
from decimal import Decimal
from typing import Any, TypeVar

from mvflow_gui.errors import InputError
from mvflow_gui.formats import refusals
from mvflow_gui.formats.options import listed
from mvflow_gui.i18n import N_, _
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.numbers import checked_signed

T = TypeVar("T")

_KINDS = {
    str: N_("“{key}” must be text, in quotes"),
    list: N_("“{key}” must be a list, in [ ]"),
    int: N_("“{key}” must be a whole number"),
    Decimal: N_("“{key}” must be a number, without quotes"),
}


class Table:
    """One table of the file. It notes which keys were asked for, to find the misspelt ones."""

    def __init__(self, data: dict[str, Any]) -> None:
        self._data = data
        self._asked: set[str] = set()

    def __contains__(self, key: str) -> bool:
        return key in self._data

    def value(self, key: str) -> Any:
        """The value of a key that must be there."""
        self._asked.add(key)
        if key not in self._data:
            raise InputError(_("“{key}” is missing").format(key=key))
        return self._data[key]

    def get(self, key: str, kind: type[T], default: T | None = None) -> T:
        """A value of this kind. Without a default, the key must be there."""
        if default is not None and key not in self:
            return default
        value = self.value(key)
        if kind is Decimal and type(value) is int:
            value = Decimal(value)
        if type(value) is not kind:
            raise InputError(_(_KINDS[kind]).format(key=key))
        return value

    def number(self, key: str) -> Decimal:
        value = self.get(key, Decimal)
        with refusals.located(key):
            return checked_signed(value)

    def one_of(self, key: str, choices: Collection[str], default: str | None = None) -> str:
        value = self.get(key, str, default)
        if value not in choices:
            cause = _("“{key}” cannot be “{value}”; use one of: {choices}")
            raise InputError(cause.format(key=key, value=shown(value), choices=", ".join(choices)))
        return value

    def texts(self, key: str) -> list[str]:
        """One text or a list of texts; none where the key is absent."""
        value = self.value(key) if key in self else []
        values = value if isinstance(value, list) else [value]
        if not all(isinstance(each, str) for each in values):
            raise InputError(_(_KINDS[str]).format(key=key))
        return values

    def tables(self, key: str) -> list["Table"]:
        """The tables that are headed [[key]]. There must be one at least."""
        found = self.value(key) if key in self else None
        if not (found and isinstance(found, list) and all(type(each) is dict for each in found)):
            raise InputError(_("each {key} must begin with the line [[{key}]]").format(key=key))
        return [Table(each) for each in found]

    def refuse_other_keys(self) -> None:
        if other := [shown(key) for key in self._data if key not in self._asked]:
            raise InputError(
                _("these keys have no meaning here: {keys}").format(keys=listed(other))
            )


def parse_toml(text: str) -> Table:
    """Fractions come as Decimal. Raises InputError, with the line."""
    try:
        return Table(tomllib.loads(text, parse_float=Decimal))
    except RecursionError:
        raise refusals.too_deep() from None
    except (ValueError, ArithmeticError) as error:
        found = re.search(r"line (\d+)", str(error))
        cause = _("this is not valid TOML; look for a missing quote, or a key that is given twice")
        raise InputError(cause, refusals.line(int(found[1])) if found else "") from None
