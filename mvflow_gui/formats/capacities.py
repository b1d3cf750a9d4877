"""Which value of an edge is its capacity. That is read or asked, never guessed."""

import re
from collections import defaultdict
from decimal import Decimal

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import Amounts, is_absent, is_amount
from mvflow_gui.formats.draft import Draft, DraftEdge
from mvflow_gui.formats.headings import folded, means
from mvflow_gui.formats.options import (
    DECIMAL_MARKS,
    NO_COLUMN,
    Question,
    ReadOptions,
    Setting,
    listed,
)
from mvflow_gui.i18n import _, ngettext
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.numbers import decimal_text, parse_capacity

_PART = r"\s*([0-9.]{1,30}|∞|inf)\s*"
#: A label such as 3/5 or (5, 3). Textbooks differ on which part is the capacity.
_PAIR = re.compile(rf"[(\[]?{_PART}(?:[/|;]|, |,(?=.{{1,40}}[)\]])){_PART}[)\]]?")
_SAMPLE = 50
_MOST_ALIKE = 4


class Capacities:
    """Chooses the column of capacities, and reads it.

    `of` holds the capacity by index of edge, but none for those that `unresolved` asks about.
    """

    def __init__(self, draft: Draft, edges: list[DraftEdge], options: ReadOptions) -> None:
        self._draft, self._edges, self._options = draft, edges, options
        self.of: dict[int, Decimal | None] = {}
        self.unresolved: list[InputError] = []
        self.notices: list[str] = []
        self.settings: dict[str, Setting] = {}
        self._samples: dict[str, list[str]] = defaultdict(list)
        for values in (draft.defaults, *(edge.values for edge in edges)):
            for name, text in values.items():
                if text and len(self._samples[name]) < _SAMPLE:
                    self._samples[name].append(text)
        self._parts = {
            f"{name}:{part}": (name, part)
            for name, texts in self._samples.items()
            if any(map(_PAIR.fullmatch, texts))
            for part in (1, 2)
        }
        self._numeric = [
            name
            for name, texts in self._samples.items()
            if any(map(is_amount, texts)) and not means(name, "serial")
        ]
        column = None
        try:
            column = self._asked(options.capacity) if options.capacity else self._inferred()
            self._read(column)
        except InputError as error:
            self.unresolved.append(error)
        if others := [name for name in self._choices() if name not in (column, NO_COLUMN)]:
            choices = tuple(dict.fromkeys([*self._choices(), column or NO_COLUMN]))
            self.settings["capacity"] = Setting(column, choices)
            unused = [name for name in others if name in self._numeric]
            if unused and column and not draft.capacity:
                text = _("These values of the edges were not used: {names}.")
                self.notices.append(text.format(names=listed(unused)))

    def _choices(self) -> list[str]:
        return [*self._numeric, *self._parts, NO_COLUMN]

    def _asked(self, wanted: str) -> str:
        known = [*self._draft.columns.values(), *self._samples, *self._parts, NO_COLUMN]
        numbered = {str(number): name for number, name in self._draft.columns.items()}
        alike = [name for name in known if folded(name) == folded(wanted)]
        if column := wanted if wanted in known else numbered.get(wanted, next(iter(alike), "")):
            return column
        doubt = _("The edges have no value called “{name}”.").format(name=shown(wanted))
        raise Question("capacity", doubt, self._choices())

    def _inferred(self) -> str:
        if self._draft.capacity:
            return self._draft.capacity
        known = list(dict.fromkeys([*self._draft.columns.values(), *self._samples]))
        named = [name for name in known if means(name, "capacity")]
        found = [name for name in named if folded(name) in ("capacity", "容量")] or named
        if not found:
            found = [name for name in known if means(name, "weight")]
            found += [name for name in self._numeric if means(name, "label")]
            if any(means(name, "label") for name, _part in self._parts.values()):
                found = []
        if 0 < len(found) <= _MOST_ALIKE and all(
            self._agree(found[0], other) for other in found[1:]
        ):
            if folded(found[0]) not in ("capacity", "容量"):
                text = _("“{name}” was taken as the capacity.")
                self.notices.append(text.format(name=shown(found[0])))
            return found[0]
        if self._choices() == [NO_COLUMN]:
            return NO_COLUMN
        doubt = _("The file does not say which value of an edge is its capacity.")
        raise Question("capacity", doubt, self._choices())

    def _agree(self, first: str, second: str) -> bool:
        pairs = zip(self._texts(first), self._texts(second), strict=True)
        return all(a.removesuffix(".0") == b.removesuffix(".0") for a, b in pairs)

    def _texts(self, column: str) -> list[str]:
        name, part = self._parts.get(column, (column, 0))
        default = self._draft.defaults.get(name, "")
        texts = [edge.values.get(name) or default for edge in self._edges]
        if part:
            return [pair[part] if (pair := _PAIR.fullmatch(text)) else text for text in texts]
        return texts

    def _read(self, column: str) -> None:
        texts = self._texts(column)
        amounts = Amounts(texts, self._options.decimal_mark, self._draft.semicolons)
        if amounts.mark_in_question:
            self.settings["decimal_mark"] = Setting(amounts.mark, DECIMAL_MARKS)
        missing = []
        for index, (edge, text) in enumerate(zip(self._edges, texts, strict=True)):
            if not text.isdecimal() and is_absent(text):
                missing.append(index)
            else:
                self.of[index] = amounts(text, edge.place)
        self.notices += amounts.notices()
        if default := self._draft.defaults.get(column):
            self._note_default(default, sum(not edge.values.get(column) for edge in self._edges))
        if missing:
            self.settings["missing_capacity"] = Setting(self._options.missing_capacity, ())
            self._fill(missing, texts[missing[0]])

    def _note_default(self, default: str, count: int) -> None:
        text = ngettext(
            "{count} edge took the file's default capacity, {capacity}.",
            "{count} edges took the file's default capacity, {capacity}.",
            count,
        )
        if count and not is_absent(default):
            self.notices.append(text.format(count=count, capacity=shown(default)))

    def _fill(self, missing: list[int], written: str) -> None:
        first, count = self._edges[missing[0]], len(missing)
        if (given := self._options.missing_capacity) is None:
            ends = (self._draft.nodes[key].label or key for key in (first.tail, first.head))
            named = "({}, {})".format(*map(shown, ends))
            if written:
                named = _("{edge}, which has “{text}”").format(edge=named, text=shown(written))
            doubt = ngettext(
                "{count} edge has no capacity: {edge}.",
                "{count} edges have no capacity, such as {edge}.",
                count,
            )
            raise Question(
                "missing_capacity", doubt.format(count=count, edge=named), place=first.place
            )
        try:
            capacity = parse_capacity(given)
        except InputError as error:
            doubt = _("The missing capacity cannot be used: {cause}.").format(cause=error.cause)
            raise Question("missing_capacity", doubt) from None
        self.of.update(dict.fromkeys(missing, capacity))
        text = ngettext(
            "{count} edge without a capacity was given {capacity}.",
            "{count} edges without a capacity were given {capacity}.",
            count,
        )
        self.notices.append(text.format(count=count, capacity=decimal_text(capacity)))
