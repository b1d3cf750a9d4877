from dataclasses import replace
from decimal import Decimal

import pytest

from mvflow_gui import i18n
from mvflow_gui.errors import InputError
from mvflow_gui.formats.native import from_data
from mvflow_gui.lesson.practice import attempt_file
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.feedback import feedback
from mvflow_gui.lesson.practice.mistakes import SharedKind
from mvflow_gui.lesson.practice.moves import AskHint, Clear, Finish, MarkCut, Undo
from mvflow_gui.lesson.text import plain
from mvflow_gui.methods import DEFAULT, METHODS
from mvflow_gui.methods.labelling.practice import moves
from mvflow_gui.methods.labelling.practice.mistakes import Kind
from mvflow_gui.methods.labelling.practice.state import Level, Phase
from mvflow_gui.model.numbers import parse_capacity
from tests.support import CASES, case

X, A, B, C, D, E, Y = range(7)
FIRST, SECOND = 0, 1


def network(edges, constraints=(), varieties=("I", "II"), closed=()):
    roles = {"x": "source", "y": "sink"}
    return from_data(
        {
            "format": "mvflow",
            "version": 1,
            "varieties": [{"name": name} for name in varieties],
            "nodes": [
                {"name": n, "role": roles.get(n, "transit")}
                | ({"admits": ["II"]} if n in closed else {})
                for n in "xabcdey"
            ],
            "edges": [
                {
                    "from": u,
                    "to": v,
                    "capacity": c,
                    "flow": dict(zip(varieties, flow, strict=False)),
                }
                for (u, v), c, *flow in edges
            ],
            "constraints": list(constraints),
        }
    )


#: I and II run x → b → a → y and x → c → a → y. d does not admit I.
TRAPS = network(
    [
        ("xa", 20, 0, 0),
        ("xb", 12, 3, 4),
        ("ba", 9, 3, 4),
        ("xc", 9, 5, 0),
        ("ca", 9, 5, 0),
        ("ay", 40, 8, 4),
        ("xd", 5, 0, 0),
        ("xe", 9, 0, 0),
        ("ey", 9, 0, 0),
        ("by", 9, 0, 0),
        ("cy", 9, 0, 0),
    ],
    [
        {"edge": ["c", "a"], "variety": "I", "min": 4},
        {"edge": ["x", "e"], "variety": "I", "max": 2},
    ],
    closed="d",
)


def label(node, previous, sign, amount, variety=FIRST):
    return moves.GiveLabel(node, previous, sign, variety, parse_capacity(str(amount)))


def chain(*nodes):
    return [moves.Walk(node, FIRST) for node in nodes]


def amount(number):
    return moves.GiveAmount(parse_capacity(str(number)))


def vector(edge, *amounts):
    return moves.GiveVector(edge, tuple(map(Decimal, amounts)))


LABELLED = [label(X, None, 1, "inf"), label(A, X, 1, 20)]
BY_B = [*chain(X, A, B, Y), amount(3)]
DIAGNOSES = [
    (Kind.NOT_ADMITTED, [*LABELLED, label(D, X, 1, 5)], "d does not admit I"),
    (Kind.NOT_ADMITTED, chain(X, D), "d does not admit I"),
    (
        Kind.VARIETY_CHANGED,
        [*LABELLED, label(Y, A, 1, 20, SECOND)],
        "for I, and it cannot turn into II",
    ),
    (Kind.VARIETY_CHANGED, [*chain(X, A), moves.Walk(Y, SECOND)], "cannot turn into II"),
    (Kind.VARIETY_CHANGED, [*BY_B, vector(0, 0, 3)], "II stays at 0"),
    (Kind.OWN_FLOW_ONLY, [*LABELLED, label(B, X, 1, 9)], "c − f = 12 − 7 = 5"),
    (Kind.OWN_FLOW_ONLY, [*chain(X, B, Y), amount(9)], "c − f = 12 − 7 = 5"),
    (Kind.OTHER_VARIETY, [*LABELLED, label(B, A, -1, 7)], "(b, a) carries 3 of I"),
    (Kind.OTHER_VARIETY, [*BY_B[:-1], amount(7)], "(b, a) carries 3 of I"),
    (Kind.OTHER_VARIETY, [*BY_B, vector(2, 3, 1)], "II stays at 4"),
    (Kind.WRONG_SIGN, [*LABELLED, label(B, A, 1, 3)], "(b, a) is walked against its arrow"),
    (Kind.WRONG_SIGN, [*LABELLED, label(B, X, -1, 5)], "(x, b) is walked along its arrow"),
    (Kind.WRONG_SIGN, [*BY_B, vector(2, 6, 4)], "3 − 3 = 0, not 6"),
    (Kind.FORGOT_PREDECESSOR, [*LABELLED, label(Y, A, 1, 28)], "min{20, 40 − 12} = 20"),
    (Kind.IGNORED_CEILING, [*LABELLED, label(E, X, 1, 9)], "2 − 0 = 2"),
    (Kind.IGNORED_CEILING, [*chain(X, E, Y), amount(9)], "(x, e) carries at most 2 of I"),
    (Kind.BELOW_FLOOR, [*LABELLED, label(C, A, -1, 5)], "5 − 4 = 1"),
    (Kind.BELOW_FLOOR, [*chain(X, A, C, Y), amount(5)], "5 − 4 = 1"),
    (Kind.UNLABELLED, [*LABELLED, label(Y, B, 1, 9)], "b has no label"),
    (Kind.TOO_LARGE, [*chain(X, A, Y), amount(21)], "min{20 − 0, 40 − 12} = 20"),
    (Kind.NOT_BOTTLENECK, [*chain(X, A, Y), amount(19)], "19 fits"),
    (Kind.NOT_BOTTLENECK, [*LABELLED, label(B, X, 1, 0.5)], "0.5 fits"),
    (Kind.STOPPED_EARLY, [Finish()], "A chain remains"),
    (Kind.NO_EDGE, [*LABELLED, label(Y, X, 1, 1)], "No edge joins x and y"),
    (Kind.REPEATED, [*LABELLED, label(A, X, 1, 20)], "a has its label already"),
    (Kind.WRONG_TRACE, [*LABELLED, label(Y, A, 1, 20), moves.TraceBack(B)], "(a, +I, 20)"),
    (Kind.WRONG_VECTOR, [*BY_B, vector(0, 2, 0)], "0 + 3 = 3, not 2"),
    (SharedKind.OUT_OF_TURN, [label(A, None, 1, 20)], "begins at x"),
]


def played(network, actions):
    walks = any(isinstance(action, moves.Walk) for action in actions)
    attempt = Attempt(network, DEFAULT, Level.CHAINS if walks else Level.LABELS)
    entries = [attempt.act(action) for action in actions]
    assert not any(entry.mistake for entry in entries[:-1])
    return attempt, entries[-1]


@pytest.mark.parametrize(("kind", "actions", "words"), DIAGNOSES)
def test_each_mistake_is_named_told_with_its_numbers_and_marked(kind, actions, words):
    attempt, last = played(TRAPS, actions)
    assert last.mistake is kind and attempt.state is last.before
    english = feedback(DEFAULT.rules, last)
    assert words in plain(english.text)
    assert bool(english.wrong) == (kind is not Kind.STOPPED_EARLY)
    assert all(map(TRAPS.has, english.wrong))
    i18n.set_language("zh")
    assert plain(feedback(DEFAULT.rules, last).text).startswith("不对。")


def test_no_sign_is_advised_where_neither_is_right():
    attempt = Attempt(
        network([("xa", 2), ("ay", 2), ("bx", 1)], varieties=("I",)), DEFAULT, "labels"
    )
    attempt.help()
    assert attempt.act(moves.GiveLabel(B, X, 1, FIRST, Decimal(1))).mistake is Kind.NO_ROOM


def test_a_hint_goes_on_towards_a_floor_by_the_way_that_the_student_took():
    edges = [("xa", 2), ("xb", 2), ("bc", 2), ("ca", 2), ("ay", 2)]
    floor = {"edge": ["a", "y"], "variety": "I", "min": 1}
    attempt, _last = played(network(edges, [floor], ("I",)), chain(X, B))
    assert DEFAULT.rules.good_move(attempt.state) == moves.Walk(C, FIRST)


def test_an_edge_without_room_is_refused():
    full = network([("xa", 2, 2), ("ay", 2, 2), ("bx", 1, 0)], varieties=("I",))
    for node, words in ((A, "c − f = 2 − 2 = 0"), (B, "nothing to take back")):
        last = played(full, chain(X, node))[1]
        assert last.mistake is Kind.NO_ROOM and words in plain(feedback(DEFAULT.rules, last).text)


def test_floors_come_first():
    unmet = replace(TRAPS, constraints=(replace(TRAPS.constraints[1], floor=Decimal(1)),))
    for actions in (chain(X, A, Y), [*LABELLED, label(Y, A, 1, 20)], [moves.Walk(X, SECOND)]):
        last = played(unmet, actions)[1]
        assert last.mistake is Kind.FLOORS_FIRST
        assert feedback(DEFAULT.rules, last).pointed == (unmet.constraints[0].on,)
    assert played(unmet, chain(X, E, Y))[0].state.phase is Phase.AMOUNT
    from_the_floor = [label(E, X, 1, 2), label(Y, E, 1, 2)]
    assert played(unmet, from_the_floor)[0].state.phase is Phase.TRACE


@pytest.mark.parametrize(
    ("side", "right"),
    [({X}, True), ({X, A}, True), ({X, A, B}, False), ({X, A, B, C, E}, True), ({A}, False)],
)
def test_any_minimum_cut_is_right(side, right):
    line = network([("xa", 2, 2), ("ab", 2, 2), ("bc", 3, 2), ("cy", 2, 2)], varieties=("I",))
    attempt, last = played(line, [Finish(), MarkCut(frozenset(side))])
    assert (attempt.done, last.mistake) == (right, None if right else SharedKind.NOT_MINIMUM)


def test_decimals_are_exact_and_full_width_digits_are_digits():
    tenths = [("xa", Decimal("0.3"), Decimal("0.1")), ("ay", 1, Decimal("0.1"))]
    actions = [*chain(X, A, Y), amount("０．２"), vector(0, "0.3")]
    assert not played(network(tenths, varieties=("I",)), actions)[1].mistake


def test_hints_come_in_three_stages():
    attempt, _last = played(TRAPS, LABELLED[:1])
    hints = [plain(feedback(DEFAULT.rules, attempt.act(AskHint())).text) for _ in range(4)]
    assert "from x to a" in hints[0] and "c − f" in hints[1] and "a: (x, +I, 20)" in hints[2]
    assert hints[3] == hints[2]


def test_only_a_first_and_unaided_answer_counts():
    attempt = Attempt(TRAPS, DEFAULT, Level.CHAINS)
    for action in (
        *chain(X, D, A),
        Undo(),
        *chain(A),
        AskHint(),
        *chain(Y),
        amount(20),
    ):
        attempt.act(action)
    attempt.help()
    assert attempt.score() == (5, 2, 1, 1, {Kind.NOT_ADMITTED: 1}, False)


def test_a_wrong_claim_is_a_step_and_gives_nothing_away():
    attempt, _last = played(TRAPS, [Finish()])
    assert attempt.score() == (1, 0, 0, 0, {Kind.STOPPED_EARLY: 1}, False)
    told = feedback(DEFAULT.rules, attempt.log[-1])
    assert plain(told.text) == "Not quite. A chain remains. Look for it, or take a hint."
    assert not told.pointed and not told.wrong


def test_cleared_steps_earn_nothing_and_their_mistakes_stay():
    attempt = Attempt(TRAPS, DEFAULT, Level.CHAINS)
    for action in [*chain(X, A), Clear()] * 3:
        attempt.act(action)
    assert attempt.score()[:2] == (0, 0)
    attempt.act(Undo())
    assert attempt.score()[:2] == (2, 2)
    for action in (*chain(X), Clear()):
        attempt.act(action)
    assert attempt.score()[:2] == (1, 0)


def test_labelling_x_again_clears_the_search():
    attempt = Attempt(TRAPS, DEFAULT, Level.LABELS)
    for _ in range(3):
        attempt.act(moves.GiveLabel(X, None, 1, FIRST, None))
        attempt.act(DEFAULT.rules.good_move(attempt.state))
    assert attempt.score() == (2, 2, 0, 0, {}, False)


def test_a_score_is_worked_out_from_the_moves():
    attempt, _last = played(TRAPS, [*chain(X, A, Y), amount(20)])
    text = attempt_file.dumps(attempt)
    assert attempt_file.loads(text, METHODS).score().unaided == 4
    forged = attempt_file.loads(text.replace('"amount": 20', '"amount": 21'), METHODS)
    assert forged.score()[:2] == (4, 3) and forged.score().mistakes == {Kind.TOO_LARGE: 1}


def test_an_attempt_of_version_1_opens_whole():
    text = (CASES / "version-1.mvattempt").read_text(encoding="utf-8")
    attempt = attempt_file.loads(text, METHODS)
    assert attempt.done and attempt.network.poses_same_problem(case("initial-flow"))
    assert attempt.score().mistakes == {Kind.STOPPED_EARLY: 1}
    assert attempt_file.dumps(attempt) == text


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ('"version": 1,\n', '"version": 3,\n', "version 3"),
        ('"level": "chains"', '"level": []', "level: it is missing"),
        ('"node": "a"', '"node": "nowhere"', "move 2: it is damaged"),
        ('"do": "amount"', '"do": "walk"', "move 4: it is damaged"),
        ('"amount": 20', '"amount": 1e999999999', "move 4: it is damaged"),
    ],
)
def test_a_damaged_attempt_is_refused_by_place(old, new, words):
    text = attempt_file.dumps(played(TRAPS, [*chain(X, A, Y), amount(20)])[0])
    with pytest.raises(InputError, match=words):
        attempt_file.loads(text.replace(old, new), METHODS)
