"""A text of a lesson, in one language or both. Only `**bold**` and `{fields}` count in it."""

import re
from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from mvflow_gui.course.names import place_named
from mvflow_gui.course.table import Table
from mvflow_gui.errors import InputError
from mvflow_gui.formats.refusals import located
from mvflow_gui.i18n import LANGUAGES, _, language
from mvflow_gui.lesson.conventions import edge_key, label_pattern
from mvflow_gui.lesson.text import Rich, compose, place_text, rich, variety_text
from mvflow_gui.model.edits.names import printable
from mvflow_gui.model.network import Network
from mvflow_gui.terms import in_chosen_terms

_LONGEST = 2000
#: What depends on the notation in use, which no text should spell out.
_NOTATION: dict[str, Callable[[Network], Rich]] = {
    "edge_key": edge_key,
    "label": label_pattern,
    "backward_label": partial(label_pattern, backward=True),
    "first_label": partial(label_pattern, first=True),
}
#: A field, or a character that `compose` would take for markup.
_SPECIAL = re.compile(r"\{\{|\}\}|\{([^{}]*)\}|[{}~]")
_BREAK_IN_CHINESE = re.compile("(?<=[\u3000-\uffef])\n|\n(?=[\u3000-\u303f\uff00-\uffef])")


def _on_one_line(text: Rich) -> Rich:
    return tuple(span._replace(text=span.text.replace(" ", "\u00a0")) for span in text)


def _field(network: Network, name: str) -> Rich:
    if name in network.variety_index and name not in network.node_index:
        return variety_text(network, network.variety_index[name])
    if name in _NOTATION:
        text = _NOTATION[name](network)
        return text if name == "edge_key" else _on_one_line(text)
    return place_text(place_named(network, name))


def _unwrapped(text: str) -> str:
    """Each paragraph on one line. A blank line parts paragraphs."""
    paragraphs = re.split(r"\n\s*\n", text.strip())
    return "\n".join(" ".join(_BREAK_IN_CHINESE.sub("", each).split()) for each in paragraphs)


class Text(NamedTuple):
    """It is worded when it is shown, to follow the language and the notation."""

    by_language: dict[str, str]
    network: Network
    bundled: bool  # it then follows the choice of Chinese terms; a lecturer's words are left alone

    def plain(self) -> str:
        """As it was written, for a title. Where the present language is lacking, in the other."""
        return self._in_terms(self._written())

    def rich(self) -> Rich:
        return self._filled(self._written())

    def _written(self) -> str:
        return self.by_language.get(language()) or next(iter(self.by_language.values()), "")

    def _in_terms(self, text: str) -> str:
        return in_chosen_terms(text) if self.bundled else text

    def _filled(self, text: str) -> Rich:
        values: dict[str, Rich] = {}

        def numbered(found: re.Match[str]) -> str:
            name, key = found[1], f"field{len(values)}"
            values[key] = rich(found[0][0]) if name is None else _field(self.network, name)
            return f"{{{key}}}"

        template = _SPECIAL.sub(numbered, text)
        return compose(self._in_terms(template), **values)


def read_text(table: Table, key: str, network: Network | None, bundled: bool) -> Text:
    """The text under a key. With a network, its fields are checked against that."""
    value = table.value(key)
    given = value if isinstance(value, dict) else {LANGUAGES[0]: value}
    with located(key):
        written = all(isinstance(each, str) and each.strip() for each in given.values())
        if not (given and written and given.keys() <= set(LANGUAGES)):
            cause = _('write {key} = "…", or else {key}.en and {key}.zh')
            raise InputError(cause.format(key=key))
        if max(map(len, given.values())) > _LONGEST:
            raise InputError(_("this is longer than {limit} characters").format(limit=_LONGEST))
        texts = {code: _unwrapped(printable(each)) for code, each in given.items()}
        text = Text(texts, network or Network(), bundled)
        for each in texts.values() if network else ():
            text._filled(each)
    return text


NO_TEXT = Text({}, Network(), False)
