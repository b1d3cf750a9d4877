"""A check of proofs from a file's data alone, by listing every route and loop.

Nothing here comes from mvflow_gui. A term is as in `--json`: edge, constraint, bound and toll.
"""

from collections import Counter
from fractions import Fraction
from itertools import combinations, pairwise

import networkx

from tests.solver import reference


def _exact(number):
    return Fraction(str(number))


def _signed(term):
    return _exact(term["toll"]) * (-1 if term["bound"] == "min" else 1)


def proof_sum(data, terms):
    capacity = {pair: edge["capacity"] for edge, pair in reference.directions(data)}
    return sum(
        _signed(term)
        * _exact(
            capacity[tuple(term["edge"])]
            if term["constraint"] is None
            else data["constraints"][term["constraint"]][term["bound"]]
        )
        for term in terms
    )


def _prices(data, terms, variety):
    prices = Counter()
    for term in terms:
        if term["constraint"] is None:
            edge = next(e for e in data["edges"] if tuple(term["edge"]) in reference.ways(e))
            for pair in reference.ways(edge):
                prices[pair] += _signed(term)
        elif (constraint := data["constraints"][term["constraint"]])["variety"] == variety:
            for pair, sign in reference.bounded(data, constraint).items():
                prices[pair] += sign * _signed(term)
    return prices


def walks(data):
    """By variety: its routes and its loops, each a list of edges."""
    ends = reference.terminal(data, "source"), reference.terminal(data, "sink")
    found = {}
    for variety in reference.varieties(data):
        graph = networkx.DiGraph(
            p for p in reference.pairs(data) if reference.usable(data, variety, p)
        )
        graph.add_nodes_from(ends)
        found[variety] = (
            [list(pairwise(route)) for route in networkx.all_simple_paths(graph, *ends)],
            [list(pairwise([*loop, loop[0]])) for loop in networkx.simple_cycles(graph)],
        )
    return found


def holds(data, terms, value, unit=1, listed=None):
    """Whether the terms prove that `value` is the most or, for None, that no flow is feasible."""
    fare, below = (0, 0) if value is None else (1, _exact(value) + _exact(unit))
    if proof_sum(data, terms) >= below or any(_exact(term["toll"]) <= 0 for term in terms):
        return False
    for variety, (routes, loops) in (listed or walks(data)).items():
        prices = _prices(data, terms, variety)
        for least, each in ((fare, routes), (0, loops)):
            if any(sum(prices[pair] for pair in walk) < least for walk in each):
                return False
    return True


def has_plain_proof(data, value, size):
    """Whether any set of at most `size` terms is a plain proof, by trying them all."""
    terms = [
        {"edge": [e["from"], e["to"]], "constraint": None, "bound": None, "toll": 1}
        for e in data["edges"]
        if e["capacity"] is not None
    ]
    terms += [
        {"constraint": position, "bound": bound, "toll": 1}
        for position, constraint in enumerate(data["constraints"])
        for bound in ("min", "max")
        if bound in constraint
    ]
    listed = walks(data)
    sets = (chosen for count in range(size + 1) for chosen in combinations(terms, count))
    return any(holds(data, chosen, value, listed=listed) for chosen in sets)
