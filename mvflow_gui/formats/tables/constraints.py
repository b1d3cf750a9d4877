"""A sheet with a row for each constraint."""

import re
from typing import Any

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import Amounts, is_absent
from mvflow_gui.formats.draft import Draft
from mvflow_gui.formats.headings import column_of, folded
from mvflow_gui.formats.refusals import no_such_variety
from mvflow_gui.formats.tables.admission import NodeNames
from mvflow_gui.formats.tables.table import Row, Table, edge_ends
from mvflow_gui.i18n import _
from mvflow_gui.model.edits.names import shown

_MEANINGS = ("node", "edge", "from", "to", "variety", "floor", "ceiling", "kind", "amount")
_SENSES = {
    "min": re.compile("least|min|floor|lower|≥|>=|至少|最少|下限|不少于|不低于|不小于"),
    "max": re.compile("most|max|ceiling|upper|≤|<=|至多|最多|上限|不超过|不多于|不大于"),
}


def looks_like_constraints(table: Table) -> bool:
    """Whether a sheet's header names a variety and a bound."""
    found = table.under_header("variety")
    return bool(found and any(column_of(found[0].cells, m) is not None for m in _MEANINGS[5:8]))


class ConstraintSheet:
    """Reads floors and ceilings, on the nodes and edges of a draft."""

    def __init__(self, table: Table, draft: Draft, mark: str | None) -> None:
        self._table, self._draft = table, draft
        self._names = NodeNames(table, draft)
        found = table.under_header("floor", "ceiling", "amount")
        if not found:
            cause = _("constraints need a header, such as: node, variety, at least, at most")
            raise InputError(cause, table.place(table.rows[0]))
        header, self._rows = found
        self._columns = {meaning: column_of(header.cells, meaning) for meaning in _MEANINGS}
        numbers = (self._cell(r, m) for r in self._rows for m in ("floor", "ceiling", "amount"))
        self._amounts = Amounts(numbers, mark)
        self._edges = {edge[:2] for edge in draft.edges}
        self._edges |= {(edge.head, edge.tail) for edge in draft.edges if edge.two_way}

    def varieties(self) -> list[str]:
        """The varieties that the sheet names, in order."""
        named = (self._table.name(self._cell(row, "variety")) for row in self._rows)
        return list(dict.fromkeys(filter(None, named)))

    def read(self, varieties: list[str]) -> list[dict[str, Any]]:
        """The constraints, as a .mvflow file holds them."""
        constraints = [
            self._place(row) | {"variety": self._variety(row, varieties)} | self._bounds(row)
            for row in self._rows
        ]
        self._draft.notices += self._amounts.notices()
        return constraints

    def _cell(self, row: Row, meaning: str) -> str:
        return row.cell(self._columns[meaning])

    def _place(self, row: Row) -> dict[str, Any]:
        node, edge = self._cell(row, "node"), self._cell(row, "edge")
        ends = (self._cell(row, "from"), self._cell(row, "to"))
        if bool(node) + bool(edge) + any(ends) != 1:
            cause = _("a constraint needs either a node or the two ends of an edge")
            raise InputError(cause, self._table.place(row))
        if not any(ends):
            if self._names.find(node or edge) or not (written := edge_ends(node or edge)):
                return {"node": self._names.require(node or edge, row)}
            ends = written
        tail, head = (self._names.require(end, row) for end in ends)
        if (tail, head) not in self._edges:
            cause = _("there is no edge ({tail}, {head})")
            raise InputError(
                cause.format(tail=shown(tail), head=shown(head)), self._table.place(row)
            )
        return {"edge": [tail, head]}

    def _variety(self, row: Row, varieties: list[str]) -> str:
        name = self._table.name(self._cell(row, "variety"))
        if not name and len(varieties) == 1:
            return varieties[0]
        # A Chinese keyboard gives Ⅱ as one character.
        alike = [name] if name in varieties else [k for k in varieties if folded(k) == folded(name)]
        if len(alike) != 1:
            raise no_such_variety(name, self._table.place(row))
        return alike[0]

    def _bounds(self, row: Row) -> dict[str, Any]:
        place = self._table.place(row)
        texts = {"min": self._cell(row, "floor"), "max": self._cell(row, "ceiling")}
        if amount := self._cell(row, "amount"):
            kind = self._cell(row, "kind").lower()
            senses = [key for key, sense in _SENSES.items() if sense.search(kind)]
            if len(senses) != 1:
                cause = _("“{text}” says neither “at least” nor “at most”")
                raise InputError(cause.format(text=shown(kind)), place)
            texts[senses[0]] = amount
        bounds = {
            key: self._amounts(text, place)
            for key, text in texts.items()
            if not is_absent(text) or text.lower() == "nan"
        }
        if bounds.get("min", 0) is None:
            raise InputError(_("a floor cannot be unlimited"), place)
        return bounds
