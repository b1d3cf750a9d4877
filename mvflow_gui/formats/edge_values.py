"""The values that a draft's edges hold, by column or attribute."""

import re
from collections import defaultdict
from decimal import Decimal

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import Amounts, is_amount, parts_of
from mvflow_gui.formats.draft import Draft, DraftEdge
from mvflow_gui.formats.headings import folded, means
from mvflow_gui.formats.options import NO_COLUMN, Question
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown

_SAMPLE = 50
_WITH_COMMA = re.compile(r"(0|[1-9][0-9]{0,14}),(0|[1-9][0-9]{0,14})")


class EdgeValues:
    """The columns of the edges. One of cells such as 3/5 also has parts: `NAME:1`, `NAME:2`."""

    def __init__(self, draft: Draft, edges: list[DraftEdge]) -> None:
        self.draft, self.edges = draft, edges
        samples: dict[str, list[str]] = defaultdict(list)
        for values in (draft.defaults, *(edge.values for edge in edges)):
            for name, text in values.items():
                if text and (len(samples[name]) < _SAMPLE or not text.isdecimal()):
                    samples[name].append(text)
        self.names = list(dict.fromkeys([*draft.columns.values(), *samples]))
        #: Columns that only number the edges.
        self.serial = [name for name in samples if means(name, "serial") or name == draft.serial]
        #: Columns in which every cell is such as 7,3: a decimal, or two numbers.
        self.with_commas = [
            name for name, texts in samples.items() if all(map(_WITH_COMMA.fullmatch, texts))
        ]
        #: By column, the names of its parts.
        self.parts = {
            name: [f"{name}:{part + 1}" for part in range(count)]
            for name, texts in samples.items()
            if (count := 2 if name in self.with_commas else max(map(len, map(parts_of, texts))))
        }
        self._part_of = {p: (n, i) for n, ps in self.parts.items() for i, p in enumerate(ps)}
        self.numeric = [name for name, texts in samples.items() if any(map(is_amount, texts))]

    @property
    def choices(self) -> list[str]:
        """The columns and parts that could hold a capacity or a floor."""
        return [*(n for n in self.numeric if not means(n, "serial")), *self._part_of, NO_COLUMN]

    def whole(self, column: str) -> str:
        """The column of which this is a part, or else the column itself."""
        return self._part_of.get(column, (column,))[0]

    def find(self, option: str, wanted: str) -> str:
        """The column that the user means, by its name or its number."""
        known = [*self.names, *self._part_of, NO_COLUMN]
        numbered = {str(number): name for number, name in self.draft.columns.items()}
        alike = [name for name in known if folded(name) == folded(wanted)]
        if column := wanted if wanted in known else numbered.get(wanted, next(iter(alike), "")):
            return column
        doubt = _("The edges have no value called “{name}”.").format(name=shown(wanted))
        raise Question(option, doubt, self.choices)

    def texts(self, column: str, single: str | None = None) -> list[str]:
        """Each edge's cell. For a part, a cell of one number gives `single`, or else itself."""
        name, part = self._part_of.get(column, (column, None))
        default = self.draft.defaults.get(name, "")
        texts = [edge.values.get(name) or default for edge in self.edges]
        if part is None:
            return texts
        split = (text.split(",") if name in self.with_commas else parts_of(text) for text in texts)
        return [
            parts[part] if part < len(parts) else text if single is None else single
            for text, parts in zip(texts, split, strict=True)
        ]

    def numbers(self, column: str, single: str | None = None) -> list[Decimal] | None:
        """For comparing columns: ∞ is infinite and an empty cell 0. None if a cell is no number."""
        texts = self.texts(column, single)
        read = Amounts(texts, None)
        try:
            amounts = [read(text or "0", "") for text in texts]
        except InputError:
            return None
        return [Decimal("Infinity") if amount is None else amount for amount in amounts]

    def never_above(self, lower: str, upper: str) -> bool:
        """Whether one column could be a flow or a floor under the other."""
        lows, highs = self.numbers(lower, "0"), self.numbers(upper)
        return bool(lows and highs and all(a <= b for a, b in zip(lows, highs, strict=True)))

    def describe(self, column: str) -> str:
        """A column or a part in words, to stand inside a sentence."""
        name, part = self._part_of.get(column, (column, None))
        if part is not None:
            return (_("the first number"), _("the second number"), _("the third number"))[part]
        if name.isdecimal():
            text = _("matrix {number}") if self.draft.matrix_cells else _("column {number}")
            return text.format(number=name)
        return _("“{name}”").format(name=shown(name))
