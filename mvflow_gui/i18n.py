"""The translation catalogue. English texts are the keys; see scripts/translations.py."""

import os
import sys
from functools import cache

from mvflow_gui.paths import RESOURCES

LANGUAGES = ("en", "zh")
CONTEXT_MARK = "\x04"
_WINDOWS_CHINESE = 0x04

_language = "en"


def system_language() -> str:
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(variable):
            return "zh" if value.lower().startswith("zh") else "en"
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0x3FF == _WINDOWS_CHINESE:
            return "zh"
    return "en"


def language() -> str:
    return _language


def set_language(code: str) -> None:
    global _language
    if code not in LANGUAGES:
        raise ValueError(code)
    _language = code


@cache
def _chinese() -> dict[str, str]:
    import json

    catalogue: dict[str, str] = json.loads((RESOURCES / "locale" / "zh_CN.json").read_bytes())
    return catalogue


def _lookup(key: str) -> str | None:
    return _chinese().get(key) if _language == "zh" else None


def _(text: str) -> str:
    return _lookup(text) or text


def ngettext(singular: str, plural: str, count: int) -> str:
    return _lookup(singular) or (singular if count == 1 else plural)


def pgettext(context: str, text: str) -> str:
    """For an English word that needs different translations in different places."""
    return _lookup(context + CONTEXT_MARK + text) or text


def N_(text: str) -> str:
    """Mark a text for the catalogue where it is declared; `_` translates it where it is shown."""
    return text
