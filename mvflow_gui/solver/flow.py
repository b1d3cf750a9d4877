"""A flow on the working graph, and the one rule that says how much room an arc has."""

from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import NamedTuple

from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.chain import Chain
from mvflow_gui.solver.graph import Floor, Graph


class Reason(StrEnum):
    """What limits a residual. Where its room is zero, this is why it is refused."""

    NOT_ADMITTED = "not_admitted"
    FULL = "full"
    NOTHING_TO_TAKE_BACK = "nothing_to_take_back"
    CEILING = "ceiling"
    FLOOR = "floor"
    TAKE_BACK_FIRST = "take_back_first"  # the variety comes the other way on a two-way edge


class Term(NamedTuple):
    """One term of a label's minimum: `have − less`, and never below zero."""

    reason: Reason
    have: Amount
    less: int
    constraint: int | None = None

    @property
    def room(self) -> Amount:
        return max(0, self.have - self.less)


class Flow:
    """Amounts by variety and arc, in units. The return arc carries a variety's net total."""

    def __init__(self, graph: Graph, amounts: list[list[int]]) -> None:
        self.graph = graph
        self.amounts = amounts
        self.load: list[int] = list(map(sum, zip(*amounts, strict=True)))
        self._rooms: dict[int, list[Amount]] = {}

    @classmethod
    def on_edges(cls, graph: Graph, by_variety: list[list[int]]) -> "Flow":
        """Complete amounts on the network's edges with those on the inner and return arcs."""
        amounts = []
        for variety, on_edges in enumerate(by_variety):
            row = on_edges + [0] * (graph.arc_count - graph.edge_count)
            for arc, amount in enumerate(on_edges):
                if amount:
                    tail, head = graph.ends[arc]
                    if inner := graph.of_variety(variety).split.get(head):
                        row[inner] += amount
                    row[-1] += amount * ((tail == graph.source) - (head == graph.source))
            amounts.append(row)
        return cls(graph, amounts)

    @classmethod
    def initial(cls, graph: Graph) -> "Flow":
        amounts = [[0] * graph.edge_count for _ in range(graph.variety_count)]
        for arc, edge in enumerate(graph.network.arcs):
            for name, amount in edge.flow:
                amounts[graph.network.variety_index[name]][arc] = graph.unit.count(amount)
        return cls.on_edges(graph, amounts)

    def copy(self, keep_rooms: bool = True) -> "Flow":
        other = object.__new__(Flow)
        other.graph = self.graph
        other.amounts = [row.copy() for row in self.amounts]
        other.load = self.load.copy()
        other._rooms = {k: row.copy() for k, row in self._rooms.items()} if keep_rooms else {}
        return other

    def adjusted(self, chains: Iterable[Chain]) -> "Flow":
        """A copy with the chains applied."""
        other = self.copy()
        for chain in chains:
            other.adjust(chain)
        return other

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Flow) and self.amounts == other.amounts

    @property
    def value(self) -> int:
        return self.load[self.graph.return_arc]

    def total(self, variety: int) -> int:
        return self.amounts[variety][self.graph.return_arc]

    def edge_load(self, arc: int) -> int:
        """What counts against an arc's capacity: its load, and a two-way edge's other load."""
        opposite = self.graph.opposite.get(arc)
        return self.load[arc] + (0 if opposite is None else self.load[opposite])

    def lack(self, floor: Floor) -> int:
        return max(0, floor.amount - self.amounts[floor.variety][floor.arc])

    def unmet_floors(self) -> list[Floor]:
        return [floor for floor in self.graph.floors_in_order if self.lack(floor)]

    def _terms(self, variety: int, residual: int) -> list[tuple[Reason, Amount, int, int | None]]:
        """The rule. It returns bare tuples, since a run asks it very often."""
        graph, arc = self.graph, residual >> 1
        if not graph.of_variety(variety).admitted[arc]:
            return [(Reason.NOT_ADMITTED, 0, 0, None)]
        carried = self.amounts[variety][arc]
        if not residual & 1:
            load = self.load[arc]
            if (opposite := graph.opposite.get(arc)) is not None:
                if self.amounts[variety][opposite] and self._takes_back_first(variety, arc):
                    return [(Reason.TAKE_BACK_FIRST, 0, 0, None)]
                load += self.load[opposite]
            shared = (Reason.FULL, graph.capacity[arc], load, None)
            if ceiling := graph.ceilings[variety].get(arc):
                return [shared, (Reason.CEILING, ceiling.amount, carried, ceiling.constraint)]
            return [shared]
        floor = graph.floors[variety].get(arc)
        if floor is None or not floor.amount or not carried:
            return [(Reason.NOTHING_TO_TAKE_BACK, carried, 0, None)]
        return [(Reason.FLOOR, carried, floor.amount, floor.constraint)]

    def _takes_back_first(self, variety: int, arc: int) -> bool:
        """Elsewhere a search only tries taking back first: a floor may need flow both ways, and a
        chain without a limit must show as one."""
        floored = self.graph.of_variety(variety).floored_two_way
        return self.graph.capacity[arc] != INFINITY and arc not in floored

    def terms(self, variety: int, residual: int) -> list[Term]:
        """Everything that limits the variety on this residual."""
        return [Term(*term) for term in self._terms(variety, residual)]

    def tightest(self, variety: int, residual: int) -> Term:
        return min(self.terms(variety, residual), key=lambda term: term.room)

    def reason(self, variety: int, residual: int) -> Reason:
        terms = self._terms(variety, residual)
        return terms[0][0] if len(terms) == 1 else self.tightest(variety, residual).reason

    def room(self, variety: int, residual: int) -> Amount:
        least = INFINITY
        for _reason, have, less, _constraint in self._terms(variety, residual):
            if have - less < least:
                least = have - less
        return least if least > 0 else 0

    def goes_untried(self, variety: int, residual: int) -> bool:
        """Whether this is the one of a two-way edge's two residuals that is not in question.

        Walking such an edge means taking back where there is something to take, and else sending.
        """
        if residual >> 1 not in self.graph.opposite:
            return False
        if residual & 1:
            return not self.amounts[variety][residual >> 1]
        return self.reason(variety, residual) is Reason.TAKE_BACK_FIRST

    def room_after_taking_back(self, variety: int, residual: int) -> Amount:
        """The room once the variety has taken back all that it may of what comes the other way.

        It differs from `room` only forward on a two-way edge.
        """
        graph, arc = self.graph, residual >> 1
        opposite = None if residual & 1 else graph.opposite.get(arc)
        if opposite is None or not (freed := self.room(variety, 2 * opposite + 1)):
            return self.room(variety, residual)
        ceiling = graph.ceilings[variety].get(arc)
        below = ceiling.amount - self.amounts[variety][arc] if ceiling else INFINITY
        return max(0, min(graph.capacity[arc] - self.edge_load(arc) + freed, below))

    def crossed_both_ways(self, residuals: Sequence[int]) -> list[int]:
        """The residuals of a walk that go forward on a two-way edge which it has gone forward on
        the other way. The walk needs room there for twice its amount."""
        if not (opposite := self.graph.opposite):
            return []
        at = {way >> 1: place for place, way in enumerate(residuals) if not way & 1}
        return [2 * a for a in at if a in opposite and at.get(opposite[a], at[a]) < at[a]]

    def half_room(self, residual: int) -> Amount:
        """What can go each way at once on a two-way edge."""
        spare = self.graph.capacity[residual >> 1] - self.edge_load(residual >> 1)
        return spare if spare == INFINITY else max(0, spare // 2)

    def room_along(self, variety: int, residuals: Sequence[int]) -> Amount:
        """The most that a walk can carry."""
        least = min(map(self.rooms(variety).__getitem__, residuals))
        return min([least, *map(self.half_room, self.crossed_both_ways(residuals))])

    def rooms(self, variety: int) -> list[Amount]:
        """The room of every residual, kept current by `adjust`. Not to be changed by the caller."""
        if variety not in self._rooms:
            self._rooms[variety] = [0] * (2 * self.graph.arc_count)
            self._renew_rooms(variety, range(self.graph.arc_count))
        return self._rooms[variety]

    def _renew_rooms(self, variety: int, arcs: Iterable[int]) -> None:
        rooms, plain = self._rooms[variety], self.graph.of_variety(variety).plain
        capacity, load, carried = self.graph.capacity, self.load, self.amounts[variety]
        for arc in arcs:
            # What the rule comes to on nearly every arc, at a fifth of its cost.
            if plain[arc] and (spare := capacity[arc] - load[arc]) >= 0 <= carried[arc]:
                rooms[2 * arc], rooms[2 * arc + 1] = spare, carried[arc]
            else:
                rooms[2 * arc] = self.room(variety, 2 * arc)
                rooms[2 * arc + 1] = self.room(variety, 2 * arc + 1)

    def adjust(self, chain: Chain) -> None:
        """Add the chain's amount on its forward arcs and subtract it on its backward ones."""
        amount, carried, load = int(chain.amount), self.amounts[chain.variety], self.load
        for residual in chain.residuals:
            change = -amount if residual & 1 else amount
            carried[residual >> 1] += change
            load[residual >> 1] += change
        arcs = [residual >> 1 for residual in chain.residuals]
        if opposite := self.graph.opposite:
            arcs += [opposite[arc] for arc in arcs if arc in opposite]
        for variety in self._rooms:
            self._renew_rooms(variety, arcs)
