"""The last step for a small network: moving nodes about on the lattice, as a hand would.

All is counted in whole numbers, and chance comes from a generator of our own, so the outcome is
the same on every machine.
"""

from collections.abc import Iterable

from mvflow_gui.figure.layout_columns import Skeleton
from mvflow_gui.model.network import Role

# A column and half a row, in the units that distances are judged in.
_ACROSS, _DOWN = 25, 8
_THROUGH, _GRAZING = 5, 7  # distances from an edge to a node's middle

# What each blemish costs.
_CROSSING = 200
_THROUGH_A_NODE, _GRAZING_A_NODE = 1500, 120
_BACKWARD, _UPRIGHT = 170, 25
_TOO_NARROW = 60  # two edges that leave a node in nearly one direction
_LENGTH_ACROSS, _LENGTH_DOWN = 22, 3  # by the square
_OFF_AXIS = 1  # by the square, for each node; twice that for a lopsided column
_A_COLUMN = 70

Place = tuple[int, int]


class Board:
    """The nodes' places on the lattice, with the cost of that layout and moves that lower it."""

    def __init__(self, skeleton: Skeleton, columns: list[int], rows: list[int]) -> None:
        self.places: list[Place] = list(zip(columns, rows, strict=True))
        self._roles, self._near = skeleton.roles, skeleton.near
        arcs = set(skeleton.edges)
        self._lines = [(a, b) for a, b in skeleton.edges if a < b or (b, a) not in arcs]
        self._one_way = [(b, a) not in arcs for a, b in self._lines]
        self._lines_at = [
            [number for number, line in enumerate(self._lines) if node in line]
            for node in range(len(columns))
        ]
        inner = [columns[node] for node in skeleton.having(Role.TRANSIT)]
        self._inner = range(min(inner, default=0), max(inner, default=0) + 1)
        self._seed = 1
        for role in (Role.SOURCE, Role.SINK):
            if len(nodes := skeleton.having(role)) == 1:
                self.places[nodes[0]] = (columns[nodes[0]], 0)
        self._movable = skeleton.having(Role.ORIGIN, Role.TRANSIT, Role.DESTINATION)

    @property
    def cost_of_a_try(self) -> int:
        return 1 + (len(self._lines) + len(self.places)) * len(self._lines) // len(self.places)

    def _chance(self, count: int) -> int:
        self._seed = (self._seed * 6364136223846793005 + 1442695040888963407) % 2**64
        return (self._seed >> 33) % count

    def cost(self, nodes: Iterable[int] | None = None) -> int:
        """Of all that these nodes have a part in; by default, of the whole."""
        places = self.places
        moved = set(range(len(places)) if nodes is None else nodes)
        own = {line for node in moved for line in self._lines_at[node]}
        ends = [(*places[a], *places[b]) for a, b in self._lines]
        others = [end for line, end in enumerate(ends) if line not in own]
        total = sum(_blocking(end, [places[node] for node in moved]) for end in others)
        for line in own:
            ax, ay, bx, by = end = ends[line]
            total += _LENGTH_ACROSS * (bx - ax) ** 2 + _LENGTH_DOWN * (by - ay) ** 2
            total += _UPRIGHT if ax == bx else _BACKWARD * (bx < ax and self._one_way[line])
            total += _blocking(end, places) + _meetings(end, others)
            others.append(end)
        sums: dict[int, int] = {}
        for column, row in places:
            sums[column] = sums.get(column, 0) + row
            total += _OFF_AXIS * row * row
        return total + sum(_A_COLUMN + 2 * _OFF_AXIS * rows * rows for rows in sums.values())

    def _proposal(self) -> dict[int, Place]:
        """A node steps aside, or changes places with another."""
        node = self._movable[self._chance(len(self._movable))]
        column, row = old = self.places[node]
        if self._roles[node] is Role.TRANSIT and self._chance(2):
            column += 2 * self._chance(2) - 1
            if column not in self._inner:
                return {}
        row += self._chance(5) - 2 if self._chance(3) else self._chance(13) - 6
        in_the_way = [
            other
            for other, (x, y) in enumerate(self.places)
            if x == column and abs(y - row) < 2 and other != node
        ]
        if not in_the_way:
            return {} if (column, row) == old else {node: (column, row)}
        other = in_the_way[0]
        if column == old[0] and abs(row - old[1]) == 1:
            return self._pushed(node, row - old[1])
        return {node: self.places[other], other: old}

    def _pushed(self, node: int, step: int) -> dict[int, Place]:
        """The node moves by half a row, and with it those that it touches."""
        (column, row), moves = self.places[node], {}
        while (column, row) in self.places:
            moves[self.places.index((column, row))] = (column, row + step)
            row += 2 * step
        return moves

    def improve(self, tries: int, slack: int) -> None:
        """Threshold accepting: a move may do harm up to `slack`, which falls to nothing."""
        cost = least = self.cost()
        best = list(self.places)
        for attempt in range(tries if self._movable else 0):
            if not (moves := self._proposal()):
                continue
            before, old = self.cost(moves), {node: self.places[node] for node in moves}
            self._put(moves)
            harm = self.cost(moves) - before
            if harm > slack * (tries - attempt) ** 2 // tries**2:
                self._put(old)
            elif (cost := cost + harm) < least:
                least, best = cost, list(self.places)
        self.places = best

    def _put(self, moves: dict[int, Place]) -> None:
        for node, place in moves.items():
            self.places[node] = place


def _blocking(line: tuple[int, int, int, int], places: list[Place]) -> int:
    """What it costs that the line runs through or close by any of these places."""
    ax, ay, bx, by = line
    if -2 < bx - ax < 2 and ax != bx and -5 < by - ay < 5:
        return 0
    left, right = (ax, bx) if ax < bx else (bx, ax)
    dx, dy, total = (bx - ax) * _ACROSS, (by - ay) * _DOWN, 0
    length = dx * dx + dy * dy
    for column, row in places:
        if left <= column <= right:
            x, y = (column - ax) * _ACROSS, (row - ay) * _DOWN
            if 0 < x * dx + y * dy < length:
                aside = (x * dy - y * dx) ** 2
                if aside < _GRAZING**2 * length:
                    total += _THROUGH_A_NODE if aside < _THROUGH**2 * length else _GRAZING_A_NODE
    return total


def _meetings(line: tuple[int, int, int, int], others: list[tuple[int, int, int, int]]) -> int:
    """What it costs that the line crosses any of the others, or leaves no space beside them."""
    ax, ay, bx, by = line
    left, right = (ax, bx) if ax < bx else (bx, ax)
    dx, dy, total = bx - ax, by - ay, 0
    for cx, cy, ex, ey in others:
        if (cx < left and ex < left) or (cx > right and ex > right):
            continue
        sides = (dx * (cy - ay) - dy * (cx - ax)) * (dx * (ey - ay) - dy * (ex - ax))
        if sides <= 0:
            fx, fy = ex - cx, ey - cy
            if sides:
                total += _CROSSING * (
                    (fx * (ay - cy) - fy * (ax - cx)) * (fx * (by - cy) - fy * (bx - cx)) < 0
                )
            elif dx and fx and 2 * abs(dx * fy - dy * fx) <= abs(dx * fx):
                beside = min(right, max(cx, ex)) > max(left, min(cx, ex))
                total += _TOO_NARROW * (
                    beside and not {(ax, ay), (bx, by)}.isdisjoint(((cx, cy), (ex, ey)))
                )
    return total
