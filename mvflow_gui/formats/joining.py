"""Which of a draft's edges make up each edge of the network, and which of those are two-way."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from typing import Any

from mvflow_gui.errors import InputError
from mvflow_gui.formats.capacities import Capacities
from mvflow_gui.formats.draft import DraftEdge
from mvflow_gui.formats.options import listed
from mvflow_gui.i18n import _, ngettext
from mvflow_gui.model.connectivity import Ends
from mvflow_gui.model.edits.names import shown
from mvflow_gui.model.numbers import exact_sum

_FROM_OTHER_END = {"flow": "back_flow", "back_flow": "flow"}


class Joining:
    """Merges parallel edges. Two nodes that only undirected edges join get one two-way edge."""

    def __init__(
        self,
        edges: list[DraftEdge],
        capacities: Capacities,
        names: dict[str, str],
        all_two_way: bool,
        variety_count: int,
    ) -> None:
        self._edges, self._capacities, self._names = edges, capacities, names
        #: For each edge of the network, the indices of the draft's edges that make it up.
        self.parts: dict[Ends, list[int]] = defaultdict(list)
        self.two_way: set[Ends] = set()
        self._mixed: dict[Ends, None] = {}
        present = [(i, edge) for i, edge in enumerate(edges) if i not in capacities.absent]
        one_way = {self._ends(e) for _i, e in present if not (all_two_way or e.two_way)}
        for index, edge in present:
            ends = self._ends(edge)
            opposite = ends[1], ends[0]
            if not (all_two_way or edge.two_way):
                self.parts[ends].append(index)
            elif ends not in one_way and opposite not in one_way:
                ends = opposite if opposite in self.two_way else ends
                self.two_way.add(ends)
                self.parts[ends].append(index)
            elif variety_count == 1:  # for which two opposite edges come to the same
                self.parts[ends].append(index)
                self.parts[opposite].append(index)
                self._mixed[ends] = None
            else:
                cause = _(
                    "{tail} and {head} are joined by both a two-way and a one-way edge; with "
                    "several varieties they cannot be merged, so lead one through a new node"
                )
                raise InputError(cause.format(tail=shown(ends[0]), head=shown(ends[1])), edge.place)

    def _ends(self, edge: DraftEdge) -> Ends:
        return self._names[edge.tail], self._names[edge.head]

    def notices(self, from_mvflow: bool) -> list[str]:
        """What was made of undirected and of parallel edges."""
        found = []
        if self.two_way and not from_mvflow:
            text = ngettext(
                "{count} edge is two-way: both directions share its capacity.",
                "{count} edges are two-way: both directions share the capacity of each.",
                len(self.two_way),
            )
            found.append(text.format(count=len(self.two_way)))
        if self._mixed:
            text = _("An undirected edge beside a one-way edge became two opposite edges: {names}.")
            found.append(text.format(names=_listed(self._mixed)))
        if parallel := [ends for ends, indices in self.parts.items() if len(indices) > 1]:
            text = _("Parallel edges were merged, and their capacities summed: {names}.")
            found.append(text.format(names=_listed(parallel)))
        return found

    def edge_data(self, costs: Mapping[int, object]) -> list[dict[str, Any]]:
        """The edges as a .mvflow file holds them. Those that are merged must cost the same."""
        return [
            {"cost": costs.get(indices[0])} | self._edge(ends, indices)
            for ends, indices in self.parts.items()
        ]

    def _edge(self, ends: Ends, indices: list[int]) -> dict[str, Any]:
        parts = [self._capacities.of.get(index) for index in indices]
        finite = [part for part in parts if part is not None]
        capacity = exact_sum(finite) if len(finite) == len(parts) else None
        two_way = ends in self.two_way
        natives: list[Mapping[str, Any]] = []
        for edge in map(self._edges.__getitem__, indices):
            # An initial flow runs the way that its row is written, not back as well.
            if not edge.native:
                continue
            if edge.native.get("from", ends[0]) == ends[0]:
                natives.append(edge.native)
            elif two_way:
                natives.append({_FROM_OTHER_END.get(k, k): v for k, v in edge.native.items()})
        joined = {"from": ends[0], "to": ends[1], "capacity": capacity, "two_way": two_way}
        return _merged(natives) | joined


def _listed(edges: Collection[Ends]) -> str:
    return listed([f"({tail}, {head})" for tail, head in edges], 6)


def _merged(natives: Iterable[Mapping[str, Any]]) -> dict[str, Any]:
    merged: dict[str, Any] = {}
    for native in natives:
        if any(merged.get(key) and native.get(key) for key in _FROM_OTHER_END):
            cause = _("parallel edges from {node} each have an initial flow; join them into one")
            raise InputError(cause.format(node=native["from"]))
        merged |= {key: value for key, value in native.items() if value is not None}
    return merged
