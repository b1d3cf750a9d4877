"""A layered layout, from left to right. It is the same on every machine."""

from collections.abc import Callable
from itertools import count
from math import fsum, isqrt

from mvflow_gui.errors import Progress
from mvflow_gui.figure.layout_columns import Skeleton, alternatives, by_distance, spread
from mvflow_gui.figure.layout_polish import Board, Place
from mvflow_gui.figure.layout_rows import SWEEPS, rows_for
from mvflow_gui.model.edits.places import OccupancyGrid, move_nodes, move_vectors
from mvflow_gui.model.network import Network, Point, Role
from mvflow_gui.model.numbers import decimal_text

_MOST_POLISHED = (40, 120)  # nodes and edges
_POLISHING = 600_000  # in all, in units of `Board.cost_of_a_try`
_MOST_TRIES_A_NODE = 350
_FINALISTS = 2
_STEEPEST = 4  # rows a column; where edges are steeper, the columns move apart


def _pitches(network: Network) -> Point:
    """From column to column and from row to row, with space for the vectors, chips and names."""
    varieties = len(network.varieties)
    capacities = {edge.capacity for edge in network.edges}
    digits = max((len(decimal_text(capacity)) for capacity in capacities), default=1)
    name = max((len(node.name) for node in network.nodes), default=0)
    across = 240 + 25 * (min(max(varieties, 1), 4) - 1) + (70 if name > 4 else 0)
    across += 10 * max(0, digits - 2) * (2 if varieties < 4 else 3)
    return across, 180 + 30 * (max(varieties - 1, 0) // 4)


def _polished(skeleton: Skeleton, tick: Callable[[], None]) -> list[Place]:
    """Every way of making columns gets a short try, and the best of them a long one."""
    boards = [Board(skeleton, c, rows_for(skeleton, c, tick)) for c in alternatives(skeleton)]
    tries = min(_POLISHING // boards[0].cost_of_a_try, _MOST_TRIES_A_NODE * len(skeleton.names))
    for board in boards:
        tick()
        board.improve(tries // (3 * len(boards)), slack=60)
    finalists = sorted(boards, key=Board.cost)[:_FINALISTS]
    for board in finalists:
        for slack in (260, 15):
            tick()
            board.improve(tries * (5 if slack > 15 else 2) // (10 * len(finalists)), slack)
    places = min(finalists, key=Board.cost).places
    used = sorted({column for column, _row in places})
    # Of the drawing and its mirror image, take the one that has x1 above x2.
    downward = sum(
        (b[1] > a[1]) - (b[1] < a[1])
        for number, a in enumerate(places)
        for b in places[number + 1 :]
        if a[0] == b[0]
    )
    return [(used.index(column), row if downward >= 0 else -row) for column, row in places]


def _lattice(skeleton: Skeleton, tick: Callable[[], None]) -> list[Place]:
    if not skeleton.names:
        return []
    if len(skeleton.names) <= _MOST_POLISHED[0] and len(skeleton.edges) <= _MOST_POLISHED[1]:
        return _polished(skeleton, tick)
    columns = by_distance(skeleton)
    return list(zip(columns, rows_for(skeleton, columns, tick), strict=True))


def _positions(network: Network, progress: Progress | None) -> dict[str, Point]:
    done = count()

    def tick() -> None:
        if progress:
            progress(min(next(done), 2 * SWEEPS), 2 * SWEEPS + 1)

    skeleton, (across, down) = Skeleton(network), _pitches(network)
    places = _lattice(skeleton, tick)
    if rows := [row for _column, row in places]:
        # A flat drawing is stretched towards the shape of a screen.
        stretched = 0.8 * across * max(places)[0] / max(2, max(rows) - min(rows))
        down = max(down, 20 * round(min(stretched, across) / 20))
    falls = [0] * (max(places, default=(0, 0))[0] + 1)
    for tail, head in skeleton.edges:
        (left, a), (right, b) = sorted((places[tail], places[head]))
        if right == left + 1:
            falls[right] = max(falls[right], abs(a - b))
    lefts = [0.0]
    for fall in falls[1:]:
        lefts.append(lefts[-1] + max(across, round(fall * down / (2 * _STEEPEST), -1)))
    if len(places) == 2 and not skeleton.edges:  # x and y alone leave space to draw between them
        lefts = [4 * left for left in lefts]
    positions = {
        name: (lefts[column], row * down / 2)
        for name, (column, row) in zip(skeleton.names, places, strict=True)
    }
    top = max((y + down for _x, y in positions.values()), default=0)
    width = max(len(lefts), isqrt(len(skeleton.loose)))
    for number, name in enumerate(skeleton.loose):
        positions[name] = (across * (number % width), top + down * (number // width))
    return positions


def layered(network: Network, progress: Progress | None = None) -> Network:
    """Every node and vector placed afresh."""
    dragged = [edge.ref for edge in network.edges if edge.label_at is not None]
    return move_vectors(move_nodes(network, _positions(network, progress)), dragged, None)


def laid_out(network: Network, progress: Progress | None = None) -> Network:
    """The nodes that lack a position get one, near their neighbours. The others stay."""
    placed = {node.name: node.at for node in network.nodes if node.at}
    if len(placed) == len(network.nodes):
        return network
    plan = _positions(network, progress)
    return move_nodes(network, _among(network, placed, plan) if placed else plan)


def _among(network: Network, placed: dict[str, Point], plan: dict[str, Point]) -> dict[str, Point]:
    """Outward from the placed nodes: each between its placed neighbours, or beside its only one
    as the plan has it. x goes left of all, and y right.
    """
    skeleton, vacancies, across = Skeleton(network), OccupancyGrid(network), _pitches(network)[0]
    names, places = skeleton.names, dict(placed)
    reached = {node: 0 for node, name in enumerate(names) if name in placed}
    spread(reached, list(reached), skeleton.near)
    left, bottom = min(x for x, _y in placed.values()), vacancies.lowest + across
    top = min(y for _x, y in plan.values())
    outer = {Role.SOURCE: (min, -across), Role.SINK: (max, across)}
    order = sorted(
        [*reached, *(n for n in range(len(names)) if n not in reached)],
        key=lambda node: skeleton.roles[node] in outer,
    )
    near = {names[node]: [names[other] for other in skeleton.near[node]] for node in order}
    for name in (n for n in (*near, *skeleton.loose) if n not in placed):
        others = [other for other in near.get(name, ()) if other in places]
        x, y = left + plan[name][0], bottom + plan[name][1] - top
        if len(others) == 1:
            x, y = (places[others[0]][i] + plan[name][i] - plan[others[0]][i] for i in (0, 1))
        elif others:
            x, y = (fsum(places[other][i] for other in others) / len(others) for i in (0, 1))
        if (role := network.node(name).role) in outer:
            extreme, gap = outer[role]
            x = extreme(a for a, _b in places.values()) + gap
        places[name] = vacancies.take_near((x, y))
    return {name: point for name, point in places.items() if name not in placed}
