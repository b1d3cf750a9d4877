"""The translation catalogue. English texts are the keys; see scripts/translations.py."""

import ctypes
import gettext
import os
import re
import sys
from collections.abc import Mapping
from functools import cache
from unicodedata import east_asian_width

from mvflow_gui.keys import in_system_keys
from mvflow_gui.paths import RESOURCES
from mvflow_gui.terms import in_chosen_terms

LANGUAGES = ("en", "zh")
_WINDOWS_CHINESE = 0x04
#: One space in a template, with the field or the letter on each side. `**` and `~` are markup.
_SPACE = re.compile(r"(?:\{(\w+)\}|([^ *~]))[*~]* (?=[*~]*(?:\{(\w+)\}|([^ *~])))")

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


def spaced_for(template: str, values: Mapping[str, object]) -> str:
    """The template without those spaces beside its fields that would part two Chinese characters.

    Chinese templates have a space on each side of a field, which suits x1 or 25 but not 编组站.
    """

    def space(found: re.Match[str]) -> str:
        field, letter, next_field, next_letter = found.groups()
        before = letter or str(values.get(field, ""))[-1:]
        after = next_letter or str(values.get(next_field, ""))[:1]
        chinese = all(each and east_asian_width(each) in "WF" for each in (before, after))
        return found[0][:-1] if chinese and (field or next_field) else found[0]

    return _SPACE.sub(space, template) if _language == "zh" else template


class _Template(str):
    """A Chinese text with fields, whose `format` applies `spaced_for`."""

    def format(self, *args: object, **values: object) -> str:
        return str.format(spaced_for(self, values), *args, **values)


def _adapted(text: str) -> str:
    text = in_system_keys(text)
    if _language != "zh":
        return text
    text = in_chosen_terms(text)
    return _Template(text) if "{" in text else text


def _(text: str) -> str:
    # gettext keeps the catalogue's header under the empty text.
    return text and _adapted(_catalogue(_language).gettext(text))


def ngettext(singular: str, plural: str, count: int) -> str:
    return _adapted(_catalogue(_language).ngettext(singular, plural, count))


def pgettext(context: str, text: str) -> str:
    """Translate an English word that needs different translations in different places."""
    return _adapted(_catalogue(_language).pgettext(context, text))


def N_(text: str) -> str:
    """Mark a text for the catalogue where it is declared; `_` translates it where it is shown."""
    return text
