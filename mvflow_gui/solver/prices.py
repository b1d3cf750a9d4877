"""The proof that a flow is the cheapest of its total: prices on the nodes, and tolls where needed.

Let each variety have the network to itself, but pay a toll on some edges that are full, and earn a
*fare* for each unit of its total. If no variety then has a negative loop, each one's flow is its
cheapest. Another flow of the same total earns the same fares and pays no more toll, so it cannot
cost less. A lone variety needs no tolls. HiGHS only suggests tolls; the check is exact.
"""

from collections.abc import Mapping
from fractions import Fraction
from math import lcm

from mvflow_gui.model.numbers import INFINITY, Amount
from mvflow_gui.solver.clock import Clock
from mvflow_gui.solver.costs import lower_prices
from mvflow_gui.solver.flow import Flow
from mvflow_gui.solver.highs import run_highs
from mvflow_gui.solver.limits import capacities
from mvflow_gui.solver.options import Strategy
from mvflow_gui.solver.program import Program, Range, Row
from mvflow_gui.solver.proof import usable_arcs
from mvflow_gui.solver.residual import backward_of, forward_of
from mvflow_gui.solver.search import Search, exits_for
from mvflow_gui.solver.verdict import Prices

_LARGEST_DENOMINATOR = 10**4


def _rooms_alone(flow: Flow, variety: int) -> list[Amount]:
    """The rooms that a variety would have if no other used the network."""
    graph, rooms = flow.graph, list[Amount]()
    floors, ceilings = graph.floors[variety], graph.ceilings[variety]
    admitted = graph.of_variety(variety).admitted
    for arc, carried in enumerate(flow.amounts[variety]):
        most = min(graph.capacity[arc], ceilings[arc].amount if arc in ceilings else INFINITY)
        least = floors[arc].amount if arc in floors else 0
        rooms += (most - carried, carried - least) if admitted[arc] else (0, 0)
    return rooms


def checked_prices(flow: Flow, tolls: Mapping[int, Fraction], fare: Fraction) -> Prices | None:
    """The prices under these tolls, by edge, if they prove a feasible flow the cheapest."""
    graph, alone = flow.graph, flow.graph.variety_count == 1
    if any(toll < 0 or flow.edge_load(e) != graph.capacity[e] for e, toll in tolls.items()):
        return None
    scale = lcm(fare.denominator, *(toll.denominator for toll in tolls.values()))
    extra = {arc: toll for edge, toll in tolls.items() for arc in graph.arcs_of_edge(edge)}
    extra[graph.return_arc] = -fare
    by_variety = []
    for variety in range(graph.variety_count):
        lengths = [scale * length for length in graph.lengths[variety]]
        for arc, toll in extra.items():
            lengths[forward_of(arc)] += int(scale * toll)
            lengths[backward_of(arc)] -= int(scale * toll)
        # A lone variety's total is fixed. One of several may trade its total against the others'.
        entry = (forward_of if alone else backward_of)(graph.return_arc)
        exits = exits_for(graph, Search(variety, Strategy.BREADTH, entry))
        prices = [0] * len(exits)
        if lower_prices(exits, _rooms_alone(flow, variety), lengths, prices):
            return None
        by_variety.append(tuple(Fraction(p - prices[graph.source], scale) for p in prices))
    return Prices(tuple(by_variety), tuple(tolls.items()), None if alone else fare)


def prices_with_tolls(flow: Flow, clock: Clock) -> Prices | None:
    """A proof with the least tolls, in whole units of cost if that can be, found in time."""
    graph = flow.graph
    full = [limit for limit in capacities(graph) if not limit.slack(flow)]
    toll_column = {arc: column for column, limit in enumerate(full) for arc in limit.arcs}
    fare = len(full)
    columns: list[Range] = [*[(0, INFINITY)] * fare, (-INFINITY, INFINITY)]
    rows, sums = list[Row](), list[Range]()
    for variety in range(graph.variety_count):
        rooms, first = _rooms_alone(flow, variety), len(columns)
        # Only differences of prices count. Left free, they can make HiGHS report no solution.
        columns += [(0, INFINITY)] * len(graph.of_variety(variety).exits)
        for arc, tail, head in usable_arcs(graph, variety):
            row = [(first + tail, 1), (first + head, -1)]
            row += [(toll_column[arc], 1)] if arc in toll_column else []
            rows.append([*row, (fare, -1)] if arc == graph.return_arc else row)
            even = -graph.costs[variety][arc]
            forward, backward = rooms[forward_of(arc)], rooms[backward_of(arc)]
            sums.append((even if forward else -INFINITY, even if backward else INFINITY))
    program = Program([-(column < fare) for column in range(len(columns))], columns, rows, sums)

    def solved(whole: range) -> Prices | None:
        if (point := run_highs(program, whole, clock).point) is None:
            return None
        *tolls, earned = (
            Fraction(each).limit_denominator(_LARGEST_DENOMINATOR) for each in point[: fare + 1]
        )
        paid = {limit.arc: toll for limit, toll in zip(full, tolls, strict=True) if toll}
        return checked_prices(flow, paid, earned)

    prices = solved(range(0))
    if prices and any(p.denominator > 1 for row in prices.by_variety for p in row):
        return solved(range(fare + 1)) or prices
    return prices
