"""The arc-variety model as a linear program with exact whole data."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.limits import capacities
from mvflow_gui.solver.residual import forward_of

Range = tuple[Amount, Amount]
#: (column, coefficient) pairs.
Row = list[tuple[int, int]]


class Program(NamedTuple):
    """Maximise `gains`, with each column and each row's sum inside its range."""

    gains: list[int]
    columns: list[Range]
    rows: list[Row]
    sums: list[Range]

    def worth(self, point: Sequence[int]) -> int:
        return sum(gain * amount for gain, amount in zip(self.gains, point, strict=True))

    def holds(self, point: Sequence[int | Fraction]) -> bool:
        """In exact arithmetic."""
        sums = (sum(sign * point[column] for column, sign in row) for row in self.rows)
        checks = zip([*point, *sums], self.columns + self.sums, strict=True)
        return all(low <= amount <= high for amount, (low, high) in checks)

    def around(self, centre: list[int]) -> "Program":
        """The program in the offsets from a point."""
        at = [sum(sign * centre[column] for column, sign in row) for row in self.rows]
        return self._replace(columns=_shifted(self.columns, centre), sums=_shifted(self.sums, at))

    def largest(self) -> Amount:
        ends = (abs(end) for span in self.columns + self.sums for end in span)
        return max((end for end in ends if end != INFINITY), default=0)


def _shifted(ranges: list[Range], amounts: list[int]) -> list[Range]:
    return [(low - by, high - by) for (low, high), by in zip(ranges, amounts, strict=True)]


class Model:
    """A column for each variety on each arc that it may use, or on which it has a floor."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.column_of: dict[tuple[int, int], int] = {}
        self._columns: list[Range] = []
        self._rows: list[Row] = []
        sharing: dict[int, Row] = {}
        for variety in range(graph.variety_count):
            subgraph = graph.of_variety(variety)
            balances: dict[int, Row] = {}
            for arc in range(graph.arc_count):
                head, tail = subgraph.heads[forward_of(arc) : forward_of(arc) + 2]
                if head == tail or not (subgraph.admitted[arc] or arc in graph.floors[variety]):
                    continue
                column = self.column_of[variety, arc] = len(self._columns)
                self._columns.append(self._range(variety, arc))
                balances.setdefault(head, []).append((column, 1))
                balances.setdefault(tail, []).append((column, -1))
                sharing.setdefault(arc, []).append((column, 1))
            self._rows += balances.values()
        self._sums: list[Range] = [(0, 0)] * len(self._rows)
        for capacity in capacities(graph):
            row = [entry for arc in capacity.arcs for entry in sharing.get(arc, ())]
            if len(row) > 1:  # a single column has the capacity in its range
                self._rows.append(row)
                self._sums.append((-INFINITY, capacity.amount))

    def _range(self, variety: int, arc: int) -> Range:
        graph = self.graph
        floor, ceiling = graph.floors[variety].get(arc), graph.ceilings[variety].get(arc)
        low = floor.amount if floor else 0
        if not graph.of_variety(variety).admitted[arc]:
            return low, 0
        return low, min(graph.capacity[arc], ceiling.amount if ceiling else INFINITY)

    def totals(self) -> list[int]:
        return [c for (_, arc), c in self.column_of.items() if arc == self.graph.return_arc]

    def maximising(self, columns: list[int]) -> Program:
        gains = [0] * len(self._columns)
        for column in columns:
            gains[column] = 1
        return Program(gains, self._columns, self._rows, self._sums)

    def nearest(self, flow: Flow, value: int | None) -> Program:
        """The least total change on the edges that leads from a flow to one of this value."""
        gains, columns = [0] * len(self._columns), self._columns.copy()
        rows, sums = self._rows.copy(), self._sums.copy()
        for (variety, arc), column in self.column_of.items():
            if not self.graph.is_edge(arc):
                continue
            gains[column] = -1
            if carried := flow.amounts[variety][arc]:
                # |f − f0| = (f − f0) + 2 max(0, f0 − f), and the new column is that maximum.
                rows.append([(column, 1), (len(columns), 1)])
                sums.append((carried, INFINITY))
                columns.append((0, INFINITY))
                gains.append(-2)
        if value is not None:
            rows.append([(column, 1) for column in self.totals()])
            sums.append((value, INFINITY))
        return Program(gains, columns, rows, sums)

    def least_lacking(self) -> Program:
        """The flow that misses the floors by the least in all. There always is one."""
        gains, columns = [0] * len(self._columns), self._columns.copy()
        rows, sums = self._rows.copy(), self._sums.copy()
        for floor in self.graph.floors_in_order:
            column = self.column_of[floor.variety, floor.arc]
            columns[column] = (0, columns[column][1])
            rows.append([(column, 1), (len(columns), 1)])
            sums.append((floor.amount, INFINITY))
            columns.append((0, INFINITY))
            gains.append(-1)
        return Program(gains, columns, rows, sums)

    def flow_at(self, point: list[int]) -> Flow:
        amounts = [[0] * self.graph.arc_count for _ in range(self.graph.variety_count)]
        for (variety, arc), column in self.column_of.items():
            amounts[variety][arc] = point[column]
        return Flow(self.graph, amounts)
