"""JSON with exact numbers, read strictly."""

import json
import re
from decimal import Decimal, InvalidOperation
from typing import Any

from mvflow_gui.errors import InputError
from mvflow_gui.formats import refusals
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.numbers import decimal_text

# What the largest network needs, with a margin. Each costs some 100 bytes once parsed.
_MOST_CONTAINERS = 600_000
_MOST_VALUES = 3_000_000
_LONGEST_INT = 30
_TOKEN = r'("(?:[^"\\]++|\\.)*+")(\s*:)?|[{}]|-?Infinity|NaN|-?[0-9][0-9.eE+-]*'


class _InvalidValue(Exception):
    """The parser's hooks are not told where they are: `_locate_invalid_value` finds the place."""


def check_json_size(text: str) -> None:
    """Refuse JSON whose parts would not fit in memory."""
    if text.count("{") + text.count("[") > _MOST_CONTAINERS or text.count(",") > _MOST_VALUES:
        deep = re.match(r"(?:[^\[\]{}]*+[\[{]){200}", text)
        raise refusals.too_deep() if deep else refusals.too_much()


def parse_json(text: str) -> Any:
    """Whole numbers come as int, others as Decimal. NaN and repeated keys are refused."""
    text = text.removeprefix("\ufeff")
    check_json_size(text)
    try:
        return json.loads(
            text,
            parse_float=Decimal,
            parse_int=_whole,
            parse_constant=_constant,
            object_pairs_hook=_object,
        )
    except json.JSONDecodeError as error:
        raise _syntax_error(text, error) from None
    except RecursionError:
        raise refusals.too_deep() from None
    except (_InvalidValue, InvalidOperation):
        raise _locate_invalid_value(text) from None


def _whole(digits: str) -> int | Decimal:
    return int(digits) if len(digits) <= _LONGEST_INT else Decimal(digits)


def _constant(_word: str) -> None:
    raise _InvalidValue


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    result = dict(pairs)
    if len(result) != len(pairs):
        raise _InvalidValue
    return result


def _syntax_error(text: str, error: json.JSONDecodeError) -> InputError:
    place = _("line {line}, column {column}").format(line=error.lineno, column=error.colno)
    rest = text[error.pos : error.pos + 200]
    if error.msg.startswith("Unterminated") or re.fullmatch(r"[\w.\\+-]*\s*", rest):
        return refusals.cut_off(place)
    cause = _("this is not valid JSON, at “{text}”; look for a stray or missing comma or quote")
    return InputError(cause.format(text=shown(rest.split("\n")[0].strip(), 20)), place)


def _locate_invalid_value(text: str) -> InputError:
    keys: list[set[str]] = []
    for match in re.finditer(_TOKEN, text):
        token, cause = match[0], ""
        if token == "{":
            keys.append(set())
        elif token == "}":
            keys.pop()
        elif match[2]:
            key = json.loads(match[1])
            if key in keys[-1]:
                cause = _("the key “{key}” is given twice").format(key=shown(key))
            keys[-1].add(key)
        elif token.endswith("Infinity"):
            cause = _("JSON has no Infinity; an unlimited capacity is written null")
        elif not match[1] and not _is_number(token):
            cause = _("“{text}” is not a number").format(text=shown(token))
        if cause:
            return InputError(cause, refusals.line_at(text, match.start()))
    return InputError(_("this is not valid JSON"))


def _is_number(token: str) -> bool:
    try:
        return Decimal(token).is_finite()
    except InvalidOperation:
        return False


def json_line(value: Any) -> str:
    """On one line, with Decimals written in full."""
    try:
        return _quoted(value)  # many times quicker, but it refuses a Decimal
    except TypeError:
        return _with_decimals(value)


def _with_decimals(value: Any) -> str:
    if isinstance(value, str):
        return _quoted(value)
    if isinstance(value, Decimal):
        return decimal_text(value)
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_quoted(k)}: {_with_decimals(v)}" for k, v in value.items()) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(map(_with_decimals, value)) + "]"
    return json.dumps(value)


_quoted = json.JSONEncoder(ensure_ascii=False).encode
