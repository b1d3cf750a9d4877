"""A student's pushes and lifts are judged rightly, and lead to the maximum in any order."""

import random
from decimal import Decimal

import pytest

import mvflow_gui
from mvflow_gui.formats.native import from_data
from mvflow_gui.lesson.practice import attempt_file
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.feedback import feedback
from mvflow_gui.lesson.practice.moves import AskHint, Finish
from mvflow_gui.lesson.text import plain
from mvflow_gui.methods import METHODS
from mvflow_gui.methods.push_relabel.moves import Kind, Lift, Push
from tests.methods.push_relabel.test_run import LINE, METHOD, sample

X, A, Y = range(3)


def lift(node, height):
    return Lift(node, Decimal(height))


def push(node, target, amount):
    return Push(node, target, Decimal(amount))


@pytest.mark.parametrize(
    ("moves", "kind", "words"),
    [
        ([lift(Y, 1)], Kind.NO_EXCESS, "y keeps"),
        ([push(A, Y, 2)], Kind.NOT_DOWNHILL, "a is at height 0 and y at 0"),
        ([push(A, A, 2)], Kind.NO_EDGE, "No edge"),
        ([lift(A, 4)], Kind.WRONG_HEIGHT, "min{3, 0} = 1"),
        ([lift(A, 1), lift(A, 2)], Kind.COULD_PUSH, "room to y"),
        ([lift(A, 1), push(A, Y, 5)], Kind.TOO_LARGE, "min{5, 2 − 0} = 2"),
        ([lift(A, 1), push(A, Y, 1)], Kind.TOO_SMALL, "more can pass"),
        ([lift(A, 1), push(A, Y, 2), push(A, Y, 1)], Kind.NO_ROOM, "(a, y) is full"),
        ([lift(A, 1), push(A, Y, 2), Finish()], Kind.STOPPED_EARLY, "still has an excess"),
    ],
)
def test_a_wrong_move_is_named_and_explained(moves, kind, words):
    attempt = Attempt(LINE, METHODS[METHOD], "moves")
    *right, wrong = map(attempt.act, moves)
    assert not any(entry.mistake for entry in right)
    assert wrong.mistake is kind and wrong.after is wrong.before
    assert words in plain(feedback(attempt.rules, wrong).text)


@pytest.mark.parametrize("seed", range(40))
def test_any_valid_moves_end_at_the_maximum_and_replay_from_the_file(seed):
    network, dice = from_data(sample(seed)), random.Random(seed)
    attempt, nodes = Attempt(network, METHODS[METHOD], "moves"), range(len(network.nodes))
    while not attempt.done:
        assert attempt.rules.form(attempt.state).question()
        for _try in range(6):
            node, number = dice.choice(nodes), dice.randint(1, 4)
            move = dice.choice([lift(node, number), push(node, dice.choice(nodes), number)])
            assert feedback(attempt.rules, attempt.act(dice.choice([move] * 9 + [AskHint()]))).text
        attempt.help()
        assert not attempt.log[-1].mistake
    verdict, best = attempt.rules.finished_run(attempt.state).verdict(10), mvflow_gui.solve(network)
    assert verdict.status == best["status"] and best["value"] in (verdict.value, None)
    again = attempt_file.loads(attempt_file.dumps(attempt), METHODS)
    assert (again.method, again.score(), again.done) == (attempt.method, attempt.score(), True)
