"""Positions from a foreign file, at a scale that suits the canvas."""

import math
from collections import defaultdict
from itertools import product

from mvflow_gui.formats.draft import Axes, Draft
from mvflow_gui.i18n import _
from mvflow_gui.model import limits
from mvflow_gui.model.network import Point

_TYPICAL_EDGE = 240
_NEAREST = 130
_ROUNDS = 60
_MOST_COMPARISONS = 400_000
_GOLDEN_ANGLE = 2.399963


def point(x: object, y: object) -> Point | None:
    """None unless both are numbers."""
    try:
        at = float(str(x)), float(str(y))
    except ValueError:
        return None
    return at if all(abs(coordinate) < 1e100 for coordinate in at) else None


def canvas_positions(draft: Draft) -> tuple[dict[str, Point], list[str]]:
    """By id, and a notice if the picture had to be changed in more than its scale."""
    given = {key: node.at for key, node in draft.nodes.items() if node.at}
    if given and draft.axes is not Axes.DOWN:
        latitude = math.radians(sum(y for _x, y in given.values()) / len(given))
        narrowing = math.cos(latitude) if draft.axes is Axes.GLOBE else 1
        given = {key: (x * narrowing, 0 - y) for key, (x, y) in given.items()}
    if draft.from_mvflow or not given:
        return given, []
    lengths = sorted(
        length
        for edge in draft.edges
        if edge.tail in given and edge.head in given
        if (length := math.dist(given[edge.tail], given[edge.head])) > 1e-100
    )
    if not lengths or 2 * len(set(given.values())) < len(given):
        return {}, [_("The file's positions do not set the nodes apart, and were ignored.")]
    scale = _TYPICAL_EDGE / lengths[len(lengths) // 2]
    # From the median, so that one stray node cannot put all the others out of range.
    left, top = (sorted(axis)[len(given) // 2] for axis in zip(*given.values(), strict=True))
    points = [[(x - left) * scale, (y - top) * scale] for x, y in given.values()]
    moved = len(points) <= limits.CANVAS_NODES and _spread_crowded(points)
    placed = {
        key: (float(round(x)), float(round(y))) for key, (x, y) in zip(given, points, strict=True)
    }
    return placed, [_("Nodes that would have crowded one another were moved apart.")] * moved


def _spread_crowded(points: list[list[float]]) -> bool:
    """Push near neighbours apart, within a fixed amount of work. Says whether any moved."""
    moved, comparisons = False, 0
    for _round in range(_ROUNDS):
        cells: dict[tuple[int, int], list[list[float]]] = defaultdict(list)
        crowded = False
        for index, mine in enumerate(points):
            column, row = int(mine[0] // _NEAREST), int(mine[1] // _NEAREST)
            for cell in product(range(column - 1, column + 2), range(row - 1, row + 2)):
                for other in cells.get(cell, ()):
                    comparisons += 1
                    crowded |= _push(mine, other, index * _GOLDEN_ANGLE)
            cells[column, row].append(mine)
            if comparisons > _MOST_COMPARISONS:
                return moved or crowded
        if not crowded:
            break
        moved = True
    return moved


def _push(mine: list[float], other: list[float], tie_angle: float) -> bool:
    distance = math.dist(mine, other)
    if distance >= _NEAREST - 2:
        return False
    angle = math.atan2(mine[1] - other[1], mine[0] - other[0]) if distance else tie_angle
    for axis, share in enumerate((math.cos(angle), math.sin(angle))):
        mine[axis] += share * (_NEAREST - distance) / 2
        other[axis] -= share * (_NEAREST - distance) / 2
    return True
