import itertools

import pytest
from PySide6.QtCore import QPointF

from mvflow_gui.methods.labelling.steps import Refusal
from mvflow_gui.model.network import EdgeRef, NodeRef
from tests.benchmarks.networks import nested_diamonds
from tests.support import ANSWERS
from tests.ui.driving import at, choose, click, drag, hover, press
from tests.ui.watch.reading import below, picture, side, to_end, told, total


def test_a_clicker_alone_plays_the_papers_example(qtbot, watching):
    window = watching()
    assert "MVFlow" in window.windowTitle()
    qtbot.waitUntil(lambda: window.watch.stepper.timeline.verdict is not None)
    sentences, totals = [], []
    while not window.watch.stepper.at_end:
        press(window, "PgDown")
        sentences.append(told(window))
        totals.append(total(window))
    assert list(dict.fromkeys(totals)) == ["0", "4", "10", "14", "18", "21", "25"]
    assert any(sentence.startswith("Label v1 with (v2, −II, 3).") for sentence in sentences)
    assert side(window).totals.shares.text().split() == ["I", "10", "II", "7", "III", "8"]
    for sentence in reversed(sentences[:-1]):
        press(window, "PgUp")
        assert told(window) == sentence


@pytest.mark.parametrize("name", ANSWERS)
def test_every_case_ends_with_its_answer(qtbot, watching, name):
    window, answer = watching(name), ANSWERS[name]
    to_end(qtbot, window)
    if answer["status"] == "maximum":
        assert told(window).startswith(f"{answer['value']} is the maximum.")
        assert total(window) == answer["value"]
        better = f"divisible goods would reach {answer['divisible_value']}"
        assert (better in told(window)) == (answer["divisible_value"] != answer["value"])
    else:
        assert told(window).lower().startswith(answer["status"])


def test_the_exchange_plays_forward_and_back(qtbot, watching):
    window = watching("stops-short")
    to_end(qtbot, window)
    seen = []
    while not told(window).startswith("Stopped short"):
        press(window, "Left")
        seen.append(told(window))
    assert "the chains reached 5, and 10 is possible" in told(window)
    assert total(window) == "5" and sum(text.startswith("Exchange") for text in seen) >= 2


def test_back_restores_the_very_picture(qtbot, watching):
    window = watching()
    choose(window, "reduced_motion")
    press(window, *["Shift+Right"] * 4)
    pictures = []
    for _step in range(12):
        pictures.append(picture(qtbot, window))
        press(window, "Right")
    assert all(first != second for first, second in itertools.pairwise(pictures))
    for earlier in reversed(pictures):
        press(window, "Left")
        assert picture(qtbot, window) == earlier


def test_a_held_key_queues_no_motion(qtbot, watching):
    window = watching()
    press(window, *["Right"] * 8)
    assert window.watch.stepper.position == 8
    assert window.workspace.canvas.frame == window.watch.stepper.timeline.frame(8)
    after_motion = picture(qtbot, window)
    press(window, "Right", "Left")
    assert picture(qtbot, window) == after_motion


def test_the_buttons_step_by_chains(qtbot, watching):
    window = watching()
    buttons = below(window).transport.buttons
    for name, value in (("next_chain", "4"), ("next_chain", "10"), ("previous_chain", "4")):
        click(buttons[name])
        assert total(window) == value
    click(buttons["to_start"])
    assert total(window) == "0" and not buttons["back"].isEnabled()


def test_play_runs_and_a_step_pauses_it(qtbot, watching):
    window = watching()
    choose(window, "speed_8.0")
    press(window, "Space")
    qtbot.waitUntil(lambda: window.watch.stepper.position >= 3)
    press(window, "Left")
    assert not window.watch.stepper.playing


def test_the_timeline_scrubs_and_the_list_jumps(qtbot, watching):
    window = watching()
    to_end(qtbot, window)
    timeline, line = window.watch.stepper.timeline, below(window).transport.timeline
    drag(line, QPointF(15, 20), QPointF(line.x_of(timeline.traced_at(3)), 20))
    assert told(window).startswith("Chain 3 carries 4 of I")
    chains = side(window).tables.chains
    click(chains.viewport(), chains.visualRect(chains.rows.index(0)).center())
    assert told(window).startswith("Chain 1 carries 4 of II")


def test_refused_edges_can_be_skipped(qtbot, watching):
    def refusals():
        press(window, "Home")
        count = 0
        while not stepper.at_end:
            press(window, "Right")
            count += isinstance(stepper.frame.step, Refusal)
        return count

    window = watching("second-round")
    stepper = window.watch.stepper
    to_end(qtbot, window)
    assert refusals() > 0
    press(window, "R")
    assert refusals() == 0


def test_an_edit_resets_the_run_and_a_move_does_not(watching):
    window = watching()
    canvas = window.workspace.canvas
    press(window, "Shift+Right")
    for ref, shift in ((NodeRef("v1"), QPointF(0, -40)), (EdgeRef("x1", "y1"), QPointF(-90, 0))):
        drag(canvas, at(canvas, ref), at(canvas, ref) + shift)
    network = window.document.network
    assert network.node("v1").at != (480, 180) and network.edge(EdgeRef("x1", "y1")).label_at < 0.4
    assert total(window) == "4"
    press(window, "Ctrl+1")
    click(canvas, at(canvas, EdgeRef("x1", "y1")))
    press(window, "Del", "Ctrl+2")
    assert total(window) == "0"


def test_pointing_at_a_row_or_a_term_lights_the_canvas(watching):
    window = watching()
    press(window, "Right", "Right", "Right")
    canvas, narration = window.workspace.canvas, below(window).narration
    gauges = side(window).gauges.list
    hover(gauges.viewport(), gauges.visualRect(gauges.rows.index(0)).center())
    assert NodeRef("x1") in canvas.marks.pointed
    lit = set()
    for x in range(0, narration.width(), 6):
        hover(narration, QPointF(x, narration.height() / 4))
        lit |= canvas.marks.pointed
    assert {NodeRef("x1"), EdgeRef("x", "x1")} <= lit


def test_a_jump_through_two_million_chains_can_be_cancelled(qtbot, watching):
    window = watching(nested_diamonds(21))
    choose(window, "strategy_depth")
    press(window, "End")
    transport = below(window).transport
    qtbot.waitUntil(transport.cancel.isVisible)
    assert transport.status.text().startswith("Working out chain")
    click(transport.cancel)
    press(window, "Right")
    assert window.watch.stepper.position == 1
