"""Testing a verdict's proof, in Watch, Present and Practise."""

import pytest

from mvflow_gui.lesson.text import plain
from mvflow_gui.model.network import EdgeRef, NodeRef
from tests.support import case
from tests.ui.driving import at, click, press
from tests.ui.watch.reading import below, to_end, told


def marks(window):
    return window.workspace.canvas.frame.marks()


def shaded(window):
    return {window.workspace.canvas.network.nodes[node].name for node in marks(window).shaded}


def notes(window):
    return {ref: plain(text) for ref, text in marks(window).notes.items()}


def click_on(window, ref):
    click(window.workspace.canvas, at(window.workspace.canvas, ref))


@pytest.fixture
def at_verdict(open_window, qtbot):
    def watch(name):
        window = open_window(case(name))
        press(window, "PgDown")
        assert not below(window).transport.test_proof.isVisible()
        to_end(qtbot, window)
        return window

    return watch


def test_the_button_shades_each_variety_s_reach(at_verdict):
    window = at_verdict("half-units")
    verdict = told(window)
    click(below(window).transport.test_proof)
    assert shaded(window) == {"x", "x1", "a"}
    press(window, "V")
    assert shaded(window) == {"x", "x2", "b"}
    assert "II reaches only the shaded nodes: not y." in told(window)
    click(below(window).transport.controls.done)
    assert (told(window), shaded(window)) == (verdict, set())


def test_a_click_on_an_edge_shows_where_its_route_pays(at_verdict):
    window = at_verdict("half-units")
    click_on(window, EdgeRef("b", "y3"))
    assert told(window).startswith("For III: x → x3 → c → a → b → y3 → y.")
    assert notes(window) == {EdgeRef("c", "a"): "pays 1/2", EdgeRef("a", "b"): "pays 1/2"}
    press(window, "PgUp")
    assert window.watch.interaction is None


def test_keys_alone_test_a_bottleneck_while_presenting(at_verdict):
    window = at_verdict("infeasible")
    press(window, "F5", "T", "V", "N")
    assert "It serves y2 (floor: 4 of II), and crosses (a, b)." in told(window)
    press(window, "Esc")
    assert window.watch.presenter.active
    assert "Both floors must cross (a, b): 5 + 4 > 8." in told(window)


def test_another_view_gives_way_to_the_test(at_verdict):
    window = at_verdict("half-units")
    press(window, "4", "V", "T")
    style = window.workspace.canvas.drawing_style
    assert (style.view, style.focus, shaded(window)) == ("flows", None, {"x", "x1", "a"})


def test_a_student_tests_the_proof_at_the_end_of_practice(open_window, qtbot):
    window = open_window(case("half-units"))
    window.practise.activation_requested.emit()
    panel = window.panels[window.practise].below
    press(window, "T")
    assert not panel.test_proof.isVisible() and not panel.proof_controls.isVisible()
    while window.practise.asking:
        press(window, "F4")
    qtbot.waitUntil(panel.test_proof.isVisible)
    verdict = panel.narration.text()
    press(window, "T", "V")
    assert shaded(window) == {"x", "x2", "b"}
    press(window, "N")
    assert "1 in all" in panel.narration.text()
    click_on(window, NodeRef("x3"))
    assert panel.narration.text().startswith("For III")
    press(window, "Esc")
    assert panel.narration.text() == verdict
    click(panel.test_proof)
    press(window, "PgUp")
    assert not panel.proof_controls.isVisible()
