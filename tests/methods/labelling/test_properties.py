"""Valid moves are worked out here from the file's data, without the solver's rule."""

from collections import Counter
from decimal import Decimal
from itertools import product
from math import inf
from random import Random

import pytest

from mvflow_gui import i18n
from mvflow_gui.formats.native import from_data
from mvflow_gui.lesson.practice import attempt_file
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.feedback import feedback
from mvflow_gui.lesson.practice.moves import AskHint, Clear, Finish, MarkCut, Undo
from mvflow_gui.methods import DEFAULT, METHODS
from mvflow_gui.methods.labelling.practice import moves
from mvflow_gui.methods.labelling.practice.state import Level, Phase
from tests.solver import reference
from tests.solver.samples import wild, with_two_way_edges
from tests.solver.test_two_way import alone
from tests.support import ANSWERS, case


def flow_of(state):
    network = state.graph.network
    return Counter(
        {
            (variety.name, (edge.tail, edge.head)): state.flow.amounts[k][arc]
            for k, variety in enumerate(network.varieties)
            for arc, edge in enumerate(network.arcs)
        }
    )


def room(data, flow, variety, here, there, sign):
    pair = (here, there)[::sign]
    if pair not in reference.pairs(data) or not reference.usable(data, variety, pair):
        return 0
    own = flow[variety, pair]
    bounds = [c for c in data["constraints"] if (c["variety"], c["edge"]) == (variety, list(pair))]
    if sign < 0:
        return own
    load = sum(flow[k, pair] for k in reference.varieties(data))
    capacity = data["edges"][reference.pairs(data).index(pair)]["capacity"]
    return min([capacity - load, *(c["max"] - own for c in bounds)])


def with_edge_ceilings(seed):
    data = wild(seed, nodes=6, edges=20, varieties=2, largest=4, constraints=8)
    data["constraints"] = [c for c in data["constraints"] if "edge" in c and "min" not in c]
    for terminal in (0, -1):
        del data["nodes"][terminal]["admits"]
    return data


def has_chain(data, flow):
    names = [node["name"] for node in data["nodes"]]
    for variety in reference.varieties(data):
        reached = ["x"]
        for here in reached:
            reached += [
                there
                for there in names
                if there not in reached
                and any(room(data, flow, variety, here, there, sign) for sign in (1, -1))
            ]
        if "y" in reached:
            return True
    return False


def accepts(attempt, move):
    before = attempt.state
    if attempt.act(move).mistake:
        assert attempt.state is before
        return False
    attempt.act(Undo())
    return True


def valid_labels(data, attempt):
    """Every label is tried, and just the valid ones must be accepted."""
    state, names = attempt.state, [node["name"] for node in data["nodes"]]
    flow, kinds, valid = flow_of(state), reference.varieties(data), []
    nodes = range(len(names))
    for v, u, sign, k in product(nodes, nodes, (1, -1), range(len(kinds))):
        right = 0
        if u in state.labels and v not in state.labels and k == state.variety:
            right = min(
                state.labels[u].amount, room(data, flow, kinds[k], names[u], names[v], sign)
            )
        for amount in range(6) if u in state.labels and v not in state.labels else (1,):
            move = moves.GiveLabel(v, u, sign, k, Decimal(amount))
            assert accepts(attempt, move) == (0 < amount == right)
            valid += [move] * (0 < amount == right)
    return valid


def valid_stops(data, attempt):
    state, names = attempt.state, [node["name"] for node in data["nodes"]]
    flow, kinds, valid = flow_of(state), reference.varieties(data), []
    passed = [stop.node for stop in state.stops]
    for v, backward, k in product(range(len(names)), (False, True), range(len(kinds))):
        signs = (-1,) if backward else (1, -1)
        fits = any(room(data, flow, kinds[k], passed[-1], names[v], sign) for sign in signs)
        right = fits and names[v] not in passed and (k == state.variety or len(passed) == 1)
        move = moves.Walk(v, k, backward)
        assert accepts(attempt, move) == right
        valid += [move] * right
    return valid


@pytest.mark.parametrize("level", [Level.LABELS, Level.CHAINS])
@pytest.mark.parametrize("seed", range(12))
def test_every_valid_move_is_accepted_and_no_other(seed, level):
    data, dice = with_edge_ceilings(seed), Random(seed)
    attempt = Attempt(from_data(data), DEFAULT, level)
    while not attempt.done:
        state = attempt.state
        if state.phase is Phase.AMOUNT:
            graph, flow = state.graph, flow_of(state)
            names = [graph.name_of(node) for node in state.chain.nodes(graph)]
            ways = zip(names, names[1:], state.chain.on_edges(graph), strict=False)
            kind = reference.varieties(data)[state.variety]
            least = min(room(data, flow, kind, u, v, -1 if h & 1 else 1) for u, v, h in ways)
            for amount in (*range(6), inf):
                given = None if amount == inf else Decimal(amount)
                assert accepts(attempt, moves.GiveAmount(given)) == (amount == least)
        if state.phase is not Phase.SEARCH:
            attempt.help()
        elif not state.begun:
            assert list(reference.faults(data, flow_of(state))) == []
            assert accepts(attempt, Finish()) != has_chain(data, flow_of(state))
            k = dice.randrange(len(data["varieties"]))
            start = (
                moves.Walk(0, k) if level is Level.CHAINS else moves.GiveLabel(0, None, 1, k, None)
            )
            assert not attempt.act(start if has_chain(data, flow_of(state)) else Finish()).mistake
        else:
            valid = (valid_stops if level is Level.CHAINS else valid_labels)(data, attempt)
            attempt.act(dice.choice(valid) if valid else Clear())
    assert attempt.rules.finished_run(attempt.state).verdict(10).value == reference.optimum(data)


def random_move(dice, state):
    graph = state.graph
    node, other = (dice.randrange(graph.node_count) for _ in range(2))
    k = state.variety if dice.random() < 0.7 else dice.randrange(graph.variety_count)
    amount = dice.choice((None, *map(Decimal, (0, 1, 1, 2, 2, 3, 4))))
    if state.phase is Phase.SEARCH and state.level is Level.CHAINS:
        return moves.Walk(node, k, dice.random() < 0.2)
    if state.phase is Phase.SEARCH:
        return moves.GiveLabel(
            node, dice.choice((None, other, other)), dice.choice((1, -1)), k, amount
        )
    amounts = tuple(Decimal(dice.randrange(3)) for _ in range(graph.variety_count))
    vector = moves.GiveVector(dice.randrange(graph.edge_count), amounts)
    cut = MarkCut(frozenset({graph.source, node, other}))
    return dice.choice((moves.TraceBack(node), moves.GiveAmount(amount), vector, cut, Finish()))


@pytest.mark.parametrize("level", Level)
@pytest.mark.parametrize("seed", range(70))
def test_whatever_is_tried_the_flow_stays_feasible_and_help_leads_to_the_end(seed, level):
    i18n.set_language(i18n.LANGUAGES[seed % 2])
    data, dice = wild(seed, nodes=5, edges=16, largest=4, unlimited=0.1), Random(seed)
    if seed >= 60:
        data = with_two_way_edges(data, seed)
    attempt = Attempt(from_data(data), DEFAULT, level, lean_floors=seed % 3 == 0)
    attempt.go_on()
    for turn in range(1000):
        if attempt.done:
            break
        assert attempt.rules.form(attempt.state).question() and attempt.state.frame()
        if turn < 300 and turn % 20:
            extra = [AskHint()] * 3 + [Undo()] * (turn % 7 == 0)
            entry = attempt.act(dice.choice([random_move(dice, attempt.state)] * 20 + extra))
        else:
            before = len(attempt.log)
            attempt.help()
            assert not any(entry.mistake for entry in attempt.log[before:])
            entry = attempt.log[before]
        assert feedback(DEFAULT.rules, entry).text and DEFAULT.rules.move_text(
            attempt.state.graph, entry.action
        )
        assert list(reference.faults(data, flow_of(attempt.state))) == []
    assert attempt.done
    verdict, best = attempt.rules.finished_run(attempt.state).verdict(10), reference.optimum(data)
    assert verdict.status == (
        "infeasible" if best is None else "unbounded" if best > 5000 else "maximum"
    )
    assert verdict.status != "maximum" or verdict.value == best
    again = attempt_file.loads(attempt_file.dumps(attempt), METHODS)
    assert (again.score(), again.state.flow) == (attempt.score(), attempt.state.flow)


@pytest.mark.parametrize("level", Level)
@pytest.mark.parametrize("name", ANSWERS)
def test_help_alone_solves_every_case(name, level):
    attempt = Attempt(case(name), DEFAULT, level)
    attempt.go_on()
    for _ in range(500):
        attempt.help()
    assert attempt.rules.finished_run(attempt.state).verdict(10).status == ANSWERS[name]["status"]
    assert (attempt.score().unaided, attempt.score().mistakes) == (0, {})


def test_help_begins_a_loop_away_from_an_origin_whose_floor_is_not_met():
    attempt = Attempt(from_data(alone(2408)), DEFAULT, Level.CHAINS)
    for _move in range(200):
        if not attempt.done:
            attempt.help()
    assert attempt.done
