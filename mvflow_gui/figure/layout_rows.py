"""The second step of a layout: each node's row. Rows are counted in halves, from the axis."""

from collections.abc import Callable, Sequence
from math import fsum

from mvflow_gui.figure.layout_columns import Skeleton, spread
from mvflow_gui.model.network import Role

SWEEPS = 4


def _spaced(wishes: Sequence[float]) -> list[int]:
    """Rows in this order, a whole row apart at least, as near to the wishes as can be.

    This is isotonic regression, by pooling adjacent violators.
    """
    pools: list[tuple[float, int]] = []  # a sum and a count
    for place, wish in enumerate(wishes):
        total, count = wish - 2 * place, 1
        while pools and pools[-1][0] * count > total * pools[-1][1]:
            before = pools.pop()
            total, count = total + before[0], count + before[1]
        pools.append((total, count))
    shifts = (round(total / count) for total, count in pools for _ in range(count))
    return [shift + 2 * place for place, shift in enumerate(shifts)]


def _across(skeleton: Skeleton, widest: list[int]) -> list[int]:
    """How much nearer each node is to one end of the widest column than to its other end.

    This untangles a mesh or a map, in whatever order its file lists the nodes.
    """

    def distances(start: int) -> dict[int, int]:
        barred = dict.fromkeys(skeleton.having(Role.SOURCE, Role.SINK), 0)
        spread(levels := barred | {start: 0}, [start], skeleton.near)
        return levels

    def farthest(levels: dict[int, int]) -> int:
        return max(widest, key=lambda node: levels.get(node, 0))

    from_bottom = distances(farthest(distances(widest[0])))
    from_top = distances(farthest(from_bottom))
    return [from_top.get(node, 0) - from_bottom.get(node, 0) for node in range(len(skeleton.near))]


def _swept(
    skeleton: Skeleton,
    columns: list[int],
    groups: list[list[int]],
    start: Sequence[int],
    tick: Callable[[], None],
) -> list[int]:
    """Column by column, to and fro, each node goes to the mean of its neighbours."""
    rows = [0] * len(columns)
    for group in groups:
        for place, node in enumerate(sorted(group, key=start.__getitem__)):
            rows[node] = 2 * place - len(group) + 1
    for sweep in range(SWEEPS):
        tick()
        for group in groups[::-1] if sweep % 2 else groups:
            wishes = {}
            for node in group:
                others = skeleton.near[node]
                if sweep == 0:
                    others = [other for other in others if columns[other] < columns[node]]
                total = sum(map(rows.__getitem__, others))
                wishes[node] = total / len(others) if others else rows[node]
            order = sorted(group, key=lambda node: (wishes[node], rows[node]))
            drift = fsum(wishes.values()) / len(group) / 2  # or the drawing wanders off its axis
            spaced = _spaced([wishes[node] - drift for node in order])
            for node, row in zip(order, spaced, strict=True):
                rows[node] = row
    return rows


def rows_for(skeleton: Skeleton, columns: list[int], tick: Callable[[], None]) -> list[int]:
    """The better of two starts: the file's order, and the order across. Ticks 2 × SWEEPS times."""
    groups: list[list[int]] = [[] for _ in range(max(columns) + 1)]
    for node, column in enumerate(columns):
        groups[column].append(node)
    starts = (range(len(columns)), _across(skeleton, max(groups, key=len)))
    return min(
        (_swept(skeleton, columns, groups, start, tick) for start in starts),
        key=lambda rows: sum((rows[tail] - rows[head]) ** 2 for tail, head in skeleton.edges),
    )
