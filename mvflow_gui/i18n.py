"""The translation catalogue. English texts are the keys; see scripts/translations.py."""

import ctypes
import gettext
import os
import sys
from functools import cache

from mvflow_gui.paths import RESOURCES

LANGUAGES = ("en", "zh")
_WINDOWS_CHINESE = 0x04

_language = "en"


def system_language() -> str:
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(variable):
            return "zh" if value.lower().startswith("zh") else "en"
    if sys.platform == "win32":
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
def _catalogue(code: str) -> gettext.NullTranslations:
    if code == "en":
        return gettext.NullTranslations()
    with (RESOURCES / "locale" / "zh_CN.mo").open("rb") as compiled:
        return gettext.GNUTranslations(compiled)


def _(text: str) -> str:
    # gettext keeps the catalogue's header under the empty text.
    return text and _catalogue(_language).gettext(text)


def ngettext(singular: str, plural: str, count: int) -> str:
    return _catalogue(_language).ngettext(singular, plural, count)


def pgettext(context: str, text: str) -> str:
    """Translate an English word that needs different translations in different places."""
    return _catalogue(_language).pgettext(context, text)


def N_(text: str) -> str:
    """Mark a text for the catalogue where it is declared; `_` translates it where it is shown."""
    return text
