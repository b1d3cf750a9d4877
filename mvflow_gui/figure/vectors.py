"""The text on an edge, its capacity, flow and cost, in each notation."""

from collections.abc import Sequence
from decimal import Decimal
from itertools import pairwise
from typing import NamedTuple

from mvflow_gui.lesson.conventions import COST_LINE, Notation, edge_template, omits_zeros
from mvflow_gui.lesson.text import Rich, Span, compose, joined, rich, symbol_text
from mvflow_gui.model.network import Cost, Network, Point
from mvflow_gui.model.numbers import INFINITY, Amount

_ENTRIES_A_LINE = 4
_NAMED_ENTRIES_A_LINE = 2
_BREAK = Span("\n")


def _wrapped(entries: Sequence[Rich], line_count: int) -> Rich:
    """The entries with commas between them, spread evenly over so many lines."""
    length = max(1, -(-len(entries) // line_count))
    lines = [joined(", ", entries[at : at + length]) for at in range(0, len(entries), length)]
    return joined(rich(",", (_BREAK,)), lines)


def _split(text: Rich) -> list[Rich]:
    breaks = [at for at, span in enumerate(text) if span == _BREAK]
    return [text[start + 1 : end] for start, end in pairwise([-1, *breaks, len(text)])]


class Way(NamedTuple):
    """One direction of a two-way edge, with what goes that way."""

    sign: str  # its arrow in plain text
    heading: Point
    amounts: Sequence[int]  # by variety
    changes: Sequence[tuple[int, Amount]] = ()
    routed: Sequence[tuple[int, int]] = ()

    def arrow(self, variety: int | None = None) -> Rich:
        return (Span(self.sign, variety=variety, arrow=self.heading),)


class VectorWriter:
    """Writes the edges of one network in one notation, as lines of text."""

    def __init__(self, network: Network, notation: Notation) -> None:
        self._network, self._count = network, len(network.varieties)
        self._template = edge_template(notation, network)
        self._omits_zeros = omits_zeros(notation, network)
        self._line_count = max(1, -(-self._count // _ENTRIES_A_LINE))
        self.has_arrows = "→" in self._template

    def _change(self, change: Amount, variety: int | None = None) -> Rich:
        text = f" {'+' * (change > 0)}{self._network.unit.text(change)}"
        return (Span(text, bold=True, variety=variety),) if change else ()

    def amount(self, variety: int, amount: int) -> Rich:
        """A variety's amount in its colour; a zero is faint."""
        if not amount:
            return (Span("0", muted=True),)
        return (Span(self._network.unit.text(amount), bold=True, variety=variety),)

    def _flows(self, entries: dict[int, Rich]) -> Rich:
        if not self._omits_zeros:
            return _wrapped(list(entries.values()), self._line_count)
        named = [rich(symbol_text(self._network, k), ":", entry) for k, entry in entries.items()]
        line_count = min(-(-len(named) // _NAMED_ENTRIES_A_LINE), max(2, self._line_count))
        return _wrapped(named, line_count) if named else self.amount(0, 0)

    def _cost(self, cost: Cost) -> Rich:
        """One number, or one for each variety in its colour. Only flows are bold."""
        unit = self._network.cost_unit
        if not isinstance(cost, tuple):
            return rich(unit.text(unit.count(cost or Decimal(0))))
        given = {name: unit.count(each) for name, each in cost}
        entries = [
            (Span(unit.text(given.get(name, 0)), variety=variety),)
            for name, variety in self._network.variety_index.items()
        ]
        return rich("(", _wrapped(entries, self._line_count), ")")

    def _lines(
        self, capacity: Amount, entries: dict[int, Rich], room: Rich, heading: Point, cost: Cost
    ) -> list[Rich]:
        templates = self._template.split("\n")
        if cost is not None and "{b}" not in self._template:
            templates.append(COST_LINE)
        fields = {
            "b": self._cost(cost) if self._network.has_costs else (),
            "c": rich(self._network.unit.text(capacity)),
            "f": self._flows(entries),
            "room": room,
        }
        lines: list[Rich] = []
        for template in templates:
            arrow: Rich = ()
            if way := {"→": 1, "←": -1}.get(template[0]):
                arrow = (Span(template[0], arrow=(way * heading[0], way * heading[1])),)
            lines += _split(rich(arrow, compose(template[len(arrow) :], **fields)))
        return lines

    def lines(
        self,
        capacity: Amount,
        amounts: Sequence[int],
        changes: Sequence[tuple[int, Amount]],
        heading: Point,
        cost: Cost = None,
    ) -> list[Rich]:
        """The text of an edge that runs along `heading`. A change is (variety, signed amount)."""
        entries = {}
        for variety, amount in enumerate(amounts):
            change = sum(delta for changed, delta in changes if changed == variety)
            if amount or change or not self._omits_zeros:
                entries[variety] = self.amount(variety, amount) + self._change(change, variety)
        room = rich(self._network.unit.text(capacity - sum(amounts)))
        if capacity != INFINITY:
            room += self._change(-sum(delta for _variety, delta in changes))
        return self._lines(capacity, entries, room, heading, cost)

    def two_way_entry(self, variety: int, ways: Sequence[Way]) -> Rich:
        """A variety's amounts, each behind an arrow that points its way. Empty if it has none."""
        parts = []
        for way in ways:
            change = sum(delta for changed, delta in way.changes if changed == variety)
            if (amount := way.amounts[variety]) or change:
                written = self.amount(variety, amount) + self._change(change, variety)
                parts.append(way.arrow(variety) + written)
        return joined(" ", parts)

    def two_way_lines(self, capacity: Amount, ways: Sequence[Way]) -> list[Rich]:
        """The text of a two-way edge. The writer must be one from `for_two_way`."""
        entries = {
            variety: entry or self.amount(variety, 0)
            for variety in range(self._count)
            if (entry := self.two_way_entry(variety, ways)) or not self._omits_zeros
        }
        return self._lines(capacity, entries, (), ways[0].heading, None)

    @classmethod
    def for_two_way(cls, network: Network, notation: Notation) -> "VectorWriter":
        """On a two-way edge arrows show the flow, so a notation of arrows gives way to pairs."""
        return cls(network, Notation.PAIR if notation is Notation.ARROWS else notation)

    def largest(self, capacity: Amount, longest: str, cost: Cost = None) -> list[Rich]:
        """A text as large as the edge's is likely to get, if no amount is longer than `longest`."""
        shown = list(range(self._count))
        if self._omits_zeros:
            shown.sort(key=lambda variety: -len(self._network.symbols[variety]))
            shown = shown[: _NAMED_ENTRIES_A_LINE * max(2, self._line_count)]
        # The varieties share the capacity, so they are seldom all long at once.
        long, short = (Span(longest, bold=True),), rich(longest[1:] or "0")
        entries = {variety: short if at % 3 else long for at, variety in enumerate(shown)}
        return self._lines(capacity, entries, long, (1, 0), cost)
