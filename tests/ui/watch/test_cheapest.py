"""The methods with costs in the window, through mouse and key events."""

from mvflow_gui.figure.style import View
from mvflow_gui.lesson.gallery import example
from mvflow_gui.model.network import NodeRef
from tests.ui.driving import at, choose, click, press
from tests.ui.watch.reading import bar, side, to_end, told


def views(window):
    styles = (canvas.drawing_style for canvas in window.workspace.canvas_area.canvases())
    return [(style.view, style.lengths) for style in styles]


def test_the_paper_keeps_its_first_screen(watching):
    window = watching("ding-2014")
    assert not bar(window).method.isVisible() and not side(window).cost.isVisible()
    assert views(window) == [(View.FLOWS, False)]


def test_w_and_the_chart_come_and_go_with_the_method(qtbot, watching):
    window = watching(example("tsinghua-cheapest"))
    assert views(window) == [(View.FLOWS, True), (View.RESIDUAL, True)]
    to_end(qtbot, window)
    card = side(window).cost
    assert card.total.text() == "55" and "The prices prove it" in told(window)
    assert list(card.chart.curve) == [(0, 0), (5, 20), (7, 30), (10, 48), (11, 55)]
    first, *_rest, last = card.chart.points()
    assert first.x() < last.x() and first.y() > last.y()
    choose(window, "run_method_labelling")
    assert views(window) == [(View.FLOWS, False)] and not card.isVisible()


def test_a_picked_chain_is_told_of_a_cheaper_one(qtbot, watching):
    window = watching(example("tsinghua-cheapest"))
    press(window, "P")
    canvas = window.workspace.canvas
    for name in ("v1", "vt"):
        click(canvas, at(canvas, NodeRef(name)))
    qtbot.waitUntil(lambda: "A cheaper one exists" in told(window))
    to_end(qtbot, window)
    assert side(window).cost.total.text() == "55"
