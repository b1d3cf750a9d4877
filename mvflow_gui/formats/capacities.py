"""The capacity of each edge, and the floor and the initial flow that may stand beside it."""

from collections.abc import Container
from decimal import Decimal

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import Amounts, is_absent, is_unlimited
from mvflow_gui.formats.capacity_column import capacity_column, cost_column, flow_part
from mvflow_gui.formats.draft import Draft, DraftEdge
from mvflow_gui.formats.edge_values import EdgeValues
from mvflow_gui.formats.headings import means
from mvflow_gui.formats.options import (
    DECIMAL_MARKS,
    NO_COLUMN,
    Question,
    Reading,
    ReadOptions,
    Setting,
    listed,
)
from mvflow_gui.formats.placeholders import settle_placeholder
from mvflow_gui.i18n import _, ngettext
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.numbers import decimal_text, means_unlimited, parse_capacity


class Capacities:
    """Chooses the column of capacities, and reads it. Edges are known by their index.

    `of` holds the capacities, but none for those that `unresolved` asks about.
    """

    def __init__(self, draft: Draft, edges: list[DraftEdge], options: ReadOptions) -> None:
        self._draft, self._edges, self._options = draft, edges, options
        self.values = values = EdgeValues(draft, edges)
        self.of: dict[int, Decimal | None] = {}
        self.absent: set[int] = set()  # their cell says that there is no such edge
        self.floors: dict[int, Decimal] = {}
        self.flows: dict[int, Decimal] = {}
        self.unused: list[str] = []  # the other columns of numbers, and parts of columns
        self.unresolved: list[InputError] = []
        self.notices: list[str] = []
        self.settings: dict[str, Setting] = {}
        column = None
        try:
            column = capacity_column(values, options, self.notices)
            self._read(column)
            self._find_unused(column, self._read_floor_or_flow(column))
        except InputError as error:
            self.unresolved.append(error)
        if any(name not in (column, NO_COLUMN) for name in values.choices):
            choices = tuple(dict.fromkeys([*values.choices, column or NO_COLUMN]))
            texts = {n: _("Matrix {number}").format(number=n) for n in choices if n.isdecimal()}
            self.settings["capacity"] = Setting(
                column, choices, texts if draft.matrix_cells else {}
            )

    def _read(self, column: str) -> None:
        texts = self._replace_placeholders(self.values.texts(column))
        amounts = Amounts(texts, self._options.decimal_mark, self._draft.semicolons)
        if amounts.mark_in_question:
            self.settings["decimal_mark"] = Setting(amounts.mark, DECIMAL_MARKS)
        missing = []
        for index, (edge, text) in enumerate(zip(self._edges, texts, strict=True)):
            if index in self.absent:
                continue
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

    def _replace_placeholders(self, texts: list[str]) -> list[str]:
        """The cells, with ∞ for each that means it. Those that mean no edge go to `absent`."""
        if self._draft.matrix_cells:
            self.absent = {index for index, text in enumerate(texts) if not text}
        present = [index for index in range(len(texts)) if index not in self.absent]
        edges, cells = [self._edges[i] for i in present], [texts[i] for i in present]
        found = settle_placeholder(self._draft, edges, cells, self._options.placeholder)
        marks, meaning = {text for text in set(cells) if is_unlimited(text)}, "unlimited"
        if found:
            marks, self.settings["placeholder"] = found
            meaning = found[1].present or meaning
        if meaning == "no-edge":
            self.absent |= {index for index, text in enumerate(texts) if text in marks}
            self.notices.append(_("“{text}” was read as no edge.").format(text=listed(marks)))
        elif meaning == "unlimited" and (odd := sorted(m for m in marks if not means_unlimited(m))):
            self.notices.append(_("“{text}” was read as unlimited.").format(text=listed(odd)))
            return ["∞" if text in marks else text for text in texts]
        return texts

    def _read_floor_or_flow(self, capacity: str) -> str | None:
        """Returns the column that was read, if any."""
        values = self.values
        if floor := self._floor_column(capacity):
            self.settings["floor"] = Setting(floor, tuple(values.choices))
        if floor and floor != NO_COLUMN:
            self.floors = self._positive(floor)
            if self.floors:
                text = _("The lower bounds in {column} became floors.")
                self.notices.append(text.format(column=values.describe(floor)))
            return floor
        flow = flow_part(values, capacity)
        if flow == cost_column(values, self._options):
            return None
        if flow:
            self.flows = self._positive(flow)
            text = _("In each cell, {column} was read as the capacity, and the other as a flow.")
            self.notices.append(text.format(column=values.describe(capacity)))
        return flow

    def _floor_column(self, capacity: str) -> str | None:
        values = self.values
        if self._options.floor:
            return values.find("floor", self._options.floor)
        others = [name for name in values.numeric if name != capacity]
        if named := [name for name in others if means(name, "lower bound")]:
            return named[0]
        for name in others:  # "min" may be minutes, and "l" a length
            if means(name, "minimum") and values.never_above(name, capacity):
                if means(capacity, "maximum"):
                    return name
                doubt = _("“{name}” may hold lower bounds.").format(name=shown(name))
                readings = (
                    Reading(_("Each edge must carry at least that much"), {"floor": name}),
                    Reading(_("It is something else"), {"floor": NO_COLUMN}),
                )
                raise Question("floor", doubt, values.choices, readings=readings)
        return None

    def _positive(self, column: str) -> dict[int, Decimal]:
        texts = self.values.texts(column, "0")
        amounts = Amounts(texts, self._options.decimal_mark, self._draft.semicolons)
        found = {}
        for index, (edge, text) in enumerate(zip(self._edges, texts, strict=True)):
            if index not in self.absent and not is_absent(text):
                if (amount := amounts(text, edge.place)) is None:
                    raise InputError(_("a floor cannot be unlimited"), edge.place)
                if amount:
                    found[index] = amount
        return found

    def _find_unused(self, capacity: str, also_used: str | None) -> None:
        values, draft = self.values, self._draft
        whole = values.whole(capacity)
        unused = [name for name in values.numeric if name not in (whole, also_used)]
        unused += [name for name in values.parts if name not in (whole, *values.numeric)]
        if whole != capacity:
            unused += [part for part in values.parts[whole] if part not in (capacity, also_used)]
        if draft.format not in (
            "table",
            "xlsx",
            "code",
        ):  # there, ids and styles belong to the format
            unused = [n for n in unused if n not in values.serial and not means(n, "drawing")]
        self.unused = unused

    def notice_of_unused(self, costs: Container[str]) -> list[str]:
        """What was read neither here nor as costs."""
        values, unused = self.values, [name for name in self.unused if name not in costs]
        if not unused or self._draft.format == "tntp":  # whose other columns are always the same
            return []
        names = (values.describe(n) if n.isdecimal() or n != values.whole(n) else n for n in unused)
        return [_("These values of the edges were not used: {names}.").format(names=listed(names))]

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
