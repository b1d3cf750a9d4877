"""Every hint and message of a blundering student, held to the state in which it appears."""

import re
from dataclasses import replace
from decimal import Decimal
from random import Random

import pytest

from mvflow_gui.errors import InputError
from mvflow_gui.formats.native import from_data
from mvflow_gui.lesson.practice.attempt import Attempt
from mvflow_gui.lesson.practice.feedback import feedback
from mvflow_gui.lesson.practice.moves import AskHint, Finish, MarkCut
from mvflow_gui.lesson.practice.own_cut import with_own_cut
from mvflow_gui.lesson.text import plain
from mvflow_gui.methods import METHODS
from mvflow_gui.solver.proof import proves
from tests.solver.samples import wild, with_two_way_edges

WAYS = [(name, str(level)) for name, method in METHODS.items() for level in method.rules.levels]


def blunder(move, graph, dice):
    """The move with one field changed, which may well leave it right."""
    if not vars(move) or dice.random() < 0.08:
        return Finish()
    key, value = dice.choice(list(vars(move).items()))
    if key in ("node", "previous", "target"):
        value = dice.randrange(graph.node_count)
    elif key == "variety":
        value = dice.randrange(graph.variety_count)
    elif key in ("amount", "number"):
        value = Decimal(dice.randint(-1, 7))
    elif key == "amounts":
        value = tuple(amount + dice.randint(-1, 1) for amount in value)
    elif key == "side":
        value ^= {dice.randrange(graph.node_count)}
    elif key in ("sign", "backward"):
        value = -value if key == "sign" else not value
    return replace(move, **{key: value})


def attempts(method, level, seeds):
    for seed in seeds:
        data = wild(seed, varieties=2 if method == "labelling" else 1)
        network = from_data(with_two_way_edges(data, seed) if seed % 4 == 0 else data)
        if METHODS[method].objection(network):
            continue
        try:
            attempt = Attempt(network, METHODS[method], level, lean_floors=seed % 3 == 0)
        except InputError:
            continue
        attempt.go_on()
        dice = Random(seed)
        while move := attempt.rules.good_move(attempt.state):
            assert len(attempt.log) < 5000, seed
            for _ in range(2):
                attempt.act(AskHint())
            if dice.random() < 0.6:
                attempt.act(blunder(move, attempt.state.flow.graph, dice))
            else:
                assert not attempt.act(move).mistake, (seed, move)
        yield attempt


def words_out_of_place(attempt, entry):
    network, flow = attempt.network, entry.before.flow
    admitted = all(n.admits_variety(k) for n in network.nodes for k in network.variety_index)
    absent = {
        "other variet|another variety|each variety|all varieties": len(network.varieties) == 1,
        "admit": admitted,
        "ceiling": all(c.ceiling is None for c in network.constraints),
        "floor": all(c.floor is None for c in network.constraints),
        "come first|is not met|must raise": not flow.unmet_floors(),
        "two-way": not network.two_way_edges,
        "label": attempt.level not in ("predict", "labels"),
        r"clear the|undo": attempt.level == "predict",
        r"(\b0|-\d) fits|from (\w+) to \2\b(?<!\d)": True,
    }
    return [words for words, holds in absent.items() if holds]


@pytest.mark.parametrize(("method", "level"), WAYS)
def test_advice_speaks_only_of_what_is_there(method, level):
    for attempt in attempts(method, level, range(25)):
        for entry in attempt.log:
            told = feedback(attempt.rules, entry)
            text = plain(told.text)
            assert text and all(map(attempt.network.has, (*told.wrong, *told.pointed))), text
            for words in words_out_of_place(attempt, entry):
                assert not re.search(words, text, re.IGNORECASE), text
            if isinstance(entry.action, Finish) and entry.mistake:
                assert "→" not in text


def test_the_verdict_shows_any_right_cut_and_names_the_other():
    others = 0
    for attempt in attempts("labelling", "chains", range(120)):
        if not attempt.log or not isinstance(attempt.log[-1].action, MarkCut):
            continue
        state, graph = attempt.log[-1].before, attempt.state.flow.graph
        run = attempt.rules.finished_run(attempt.state)
        usual = run.verdict_frames(run.verdict(5))[-1]
        for bits in range(16):
            side = frozenset({0, *(node for node in range(1, 5) if bits >> node - 1 & 1)})
            attempt.state = state
            if attempt.record(MarkCut(side)).mistake:
                continue
            frame = with_own_cut(usual, side)
            verdict, told = frame.step.verdict, frame.narration()
            assert frame.marks().shaded == side and "Your cut" in plain(told.headline)
            assert sum(term.amount for term in verdict.cut.terms) == state.flow.value
            assert proves(graph, verdict.proof, state.flow.value)
            arcs, usual_arcs = ({t.arc for t in f.step.verdict.cut.terms} for f in (frame, usual))
            named = "Another minimum cut" in plain(told.detail)
            assert named == bool(usual_arcs and arcs != usual_arcs)
            others += named
    assert others > 3
