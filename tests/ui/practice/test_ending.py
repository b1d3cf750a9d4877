"""The end of an attempt: the student's own cut, and the next exercise."""

import pytest

from mvflow_gui.exercises.follow_up import follow_up
from mvflow_gui.formats.native import from_data
from mvflow_gui.lesson.practice.attempt import Attempt, Entry
from mvflow_gui.lesson.practice.mistakes import SharedKind
from mvflow_gui.lesson.practice.moves import Finish
from mvflow_gui.methods import DEFAULT
from mvflow_gui.methods.labelling.practice.mistakes import Kind
from mvflow_gui.solver.graph import Graph
from tests.ui.dialogs import answer
from tests.ui.driving import press
from tests.ui.practice.test_keyboard import Typist

TWO_CUTS = from_data(
    {
        "format": "mvflow",
        "version": 1,
        "varieties": [{"name": "I"}],
        "nodes": [{"name": "x", "role": "source"}, {"name": "a"}, {"name": "y", "role": "sink"}],
        "edges": [{"from": u, "to": v, "capacity": 4} for u, v in ("xa", "ay")],
    }
)


def test_the_verdict_has_the_own_cut_and_the_next_exercise_follows(qtbot, open_window):
    typist = Typist(window := open_window(TWO_CUTS), "chains")
    side, mode = window.panels[window.practise].side, window.practise
    press(window, "F6")
    typist.enter("x a y", "4", "4", "4")
    assert side.score.text().startswith("Unfinished") and not side.next.isVisible()
    press(window, "F6")
    typist.enter("x a")
    qtbot.waitUntil(lambda: "Your cut proves it" in typist.below.narration.text())
    told = typist.below.narration.text()
    assert "The cut at (a, y)" in told and "Another minimum cut is at (x, a)" in told
    assert mode.session.frame().marks().shaded == {0, 1}
    assert side.next.isVisible() and "Stopped while a chain remains" in side.aim.text()

    press(window, "F9")
    answer(qtbot, window, "discard")
    qtbot.waitUntil(lambda: mode.asking, timeout=20_000)
    assert mode.level == "chains" and mode.session.state.flow.value > 0


def inner_nodes(network):
    return [node for node in network.nodes if node.name.startswith("v")]


@pytest.mark.parametrize(
    ("kind", "holds"),
    [
        (Kind.WRONG_SIGN, lambda n: "blocked" in n.notes),
        (Kind.OWN_FLOW_ONLY, lambda n: "sharing" in n.notes and len(n.varieties) == 2),
        (Kind.NOT_ADMITTED, lambda n: any(len(v.admits or "ab") == 1 for v in inner_nodes(n))),
        (Kind.FLOORS_FIRST, lambda n: Graph(n).floors_in_order),
        (Kind.IGNORED_CEILING, lambda n: any(c.ceiling for c in n.constraints)),
        (Kind.TAKE_BACK_FIRST, lambda n: Graph(n).opposite),
        (SharedKind.NOT_MINIMUM, lambda n: len(n.varieties) == 1),
    ],
)
def test_the_next_exercise_aims_at_the_most_frequent_mistake(kind, holds):
    attempt = Attempt(TWO_CUTS, DEFAULT, "chains")
    for made in (Kind.TOO_LARGE, kind, kind):
        attempt.log.append(Entry(Finish(), "student", attempt.state, attempt.state, made))
    offered = follow_up(attempt)
    assert offered.mistake is kind and holds(offered.make(1))
