"""The costs of a draft's edges: which columns hold them, and what they are."""

import re
from collections.abc import Iterator
from decimal import Decimal

from mvflow_gui.errors import InputError
from mvflow_gui.formats.amounts import Amounts, is_absent, is_unlimited
from mvflow_gui.formats.capacities import Capacities
from mvflow_gui.formats.capacity_column import is_cost_heading, part_headings
from mvflow_gui.formats.draft import Draft, DraftEdge, DraftNode
from mvflow_gui.formats.headings import folded, means
from mvflow_gui.formats.options import ANY_COLUMN, NO_COLUMN, ReadOptions, Setting, listed
from mvflow_gui.formats.terminals import unique_name
from mvflow_gui.i18n import _
from mvflow_gui.model import limits
from mvflow_gui.model.connectivity import Ends
from mvflow_gui.model.edits.names import tidy_name
from mvflow_gui.model.network import EdgeRef
from mvflow_gui.model.problems import cost_on_two_way

#: As a .mvflow file has it.
WrittenCost = Decimal | dict[str, Decimal]


class Costs:
    """Chooses the columns of costs, and reads them. Edges are known by their index.

    Costs that nobody asked for never stop a file from opening, nor change its edges: where they
    would, they are left out with a notice.
    """

    def __init__(
        self, draft: Draft, edges: list[DraftEdge], capacities: Capacities, options: ReadOptions
    ) -> None:
        self._draft, self._edges, self._options = draft, edges, options
        self._capacities, self._values = capacities, capacities.values
        self._wanted = bool(options.cost) or draft.about_costs
        self.of: dict[int, WrittenCost] = {}
        self.columns: dict[str, str | None] = {}  # the variety of each; None is all
        self.unresolved: list[InputError] = []
        self.notices: list[str] = []
        self.settings: dict[str, Setting] = {}
        if capacities.unresolved:
            return
        try:
            self.columns = self._choose()
            self._read()
        except InputError as error:
            self.of = {}
            if self._wanted:
                self.unresolved.append(error)
            else:
                text = _("The costs in {column} were left out. {reason}")
                reason = _("{reason}.").format(reason=str(error).rstrip(".。"))
                self.notices.append(text.format(column=self._named(), reason=reason))
        if self.columns or (capacities.unused and not draft.from_mvflow):
            present = next(iter(self.columns)) if self.of else NO_COLUMN
            choices = dict.fromkeys([*capacities.unused, present, NO_COLUMN])
            texts = {n: _("Matrix {number}").format(number=n) for n in choices if n.isdecimal()}
            self.settings["cost"] = Setting(
                present, (*choices,), texts if draft.matrix_cells else {}
            )

    def _named(self) -> str:
        return _(", ").join(map(self._values.describe, list(self.columns)[:6]))

    def _choose(self) -> dict[str, str | None]:
        asked, unused = self._options.cost, self._capacities.unused
        by_variety = dict(self._by_variety())
        if asked and asked != ANY_COLUMN:
            column = self._values.find("cost", asked)
            if column not in by_variety:
                return {} if column == NO_COLUMN else {column: None}
        headings = {name: name for name in unused if name not in by_variety}
        for whole in self._values.parts:
            headings |= {p: w for p, w in part_headings(self._values, whole).items() if p in unused}
        found = [name for name in headings if name == self._draft.cost]
        found += [name for name, word in headings.items() if is_cost_heading(word)]
        # Beside a word for capacity a lone c is the cost, and so is a second matrix.
        found += [
            n for n in headings if folded(n) == "c" or (self._draft.matrix_cells and n == "2")
        ]
        if asked and not by_variety:
            found += [name for name in headings if means(name, "weight")]
            unnamed = [n for n in headings if n.isdecimal() or n != self._values.whole(n)]
            found += unnamed if len(headings) == 1 else []
        return {**dict.fromkeys(found[:1]), **by_variety}

    def _varieties(self) -> list[str]:
        given = self._draft.native.get("varieties")
        items = given if isinstance(given, list) else []
        return [v["name"] for v in items if isinstance(v, dict) and isinstance(v.get("name"), str)]

    def _by_variety(self) -> Iterator[tuple[str, str]]:
        """The columns with such a heading as "cost: I", each with its variety."""
        varieties = {tidy_name(name): name for name in self._varieties()}
        for column in self._values.names:
            heading, *rest = re.split("[:：]", column, maxsplit=1)
            if rest and is_cost_heading(heading) and tidy_name(rest[0]) in varieties:
                yield column, varieties[tidy_name(rest[0])]

    def _cells(self, column: str) -> Iterator[tuple[int, Decimal]]:
        texts = self._values.texts(column, "")
        amounts = Amounts(texts, self._options.decimal_mark, self._draft.semicolons, signed=True)
        for index, (edge, text) in enumerate(zip(self._edges, texts, strict=True)):
            if index in self._capacities.absent:
                continue
            if is_unlimited(text):
                raise InputError(_("a cost cannot be unlimited"), edge.place)
            if not is_absent(text):
                yield index, amounts(text, edge.place) or Decimal(0)
            elif self._draft.matrix_cells:  # where a 0 is not kept
                yield index, Decimal(0)
        self.notices += [each for each in amounts.notices() if each not in self._capacities.notices]

    def _read(self) -> None:
        for column, variety in self.columns.items():
            for index, cost in self._cells(column):
                if variety is None:
                    self.of[index] = cost
                    continue
                known = self.of.get(index, {})
                if not isinstance(known, dict):
                    known = dict.fromkeys(self._varieties(), known)
                self.of[index] = known | {variety: cost}
        for index, written in self.of.items():
            edge = self._edges[index]
            costs = written.values() if isinstance(written, dict) else [written]
            if (edge.two_way or self._options.two_way) and any(costs):
                raise InputError(cost_on_two_way(EdgeRef(*self._labels(edge))), edge.place)
        if not self._wanted and (parallel := self._parallel()):
            cause = _(
                "The parallel edges {edge} differ in cost. Choose the costs ({flag}) to keep such "
                "edges apart."
            )
            edge_text = "({}, {})".format(*self._labels(self._edges[parallel[0]]))
            raise InputError(cause.format(edge=edge_text, flag=f"--cost {ANY_COLUMN}"))
        if self.of and not self._draft.from_mvflow and self._draft.format != "networkx":
            text = _("The costs in {column} were kept. Only a cost method uses them.")
            self.notices.append(text.format(column=self._named()))

    def _labels(self, edge: DraftEdge) -> Ends:
        nodes = self._draft.nodes
        return nodes[edge.tail].label or edge.tail, nodes[edge.head].label or edge.head

    def _parallel(self) -> list[int]:
        """The edges that cost otherwise than an earlier one between the same nodes."""
        first: dict[Ends, WrittenCost | int] = {}
        return [
            index
            for index, edge in enumerate(self._edges if self.of else ())
            if index not in self._capacities.absent
            and first.setdefault(edge[:2], cost := self.of.get(index, 0)) != cost
        ]

    def keep_parallel_edges_apart(self, names: dict[str, str]) -> None:
        """Lead each edge that cannot be merged through a new node. `names` gains those nodes."""
        taken, added, capacities = {*names, *names.values()}, [], self._capacities
        for index in self._parallel():
            edge, longest = self._edges[index], limits.NAME_LENGTH // 3
            name = unique_name("-".join(names[end][:longest] for end in edge[:2]), taken)
            taken.add(name)
            added.append(name)
            names[name] = name
            self._draft.declare(name, DraftNode(), edge.place)
            capacities.of[len(self._edges)] = capacities.of[index]
            if index in capacities.flows:
                capacities.flows[len(self._edges)] = capacities.flows[index]
            native = {**edge.native, "from": name} if edge.native else None
            self._edges[index] = edge._replace(head=name)
            self._edges.append(edge._replace(tail=name, native=native))
        if added:
            text = _("Parallel edges that differ in cost were led through new nodes: {names}.")
            self.notices.append(text.format(names=listed(added, 6)))
