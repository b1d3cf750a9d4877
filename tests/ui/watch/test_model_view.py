"""The Model view follows the flow, and its rows light the canvas."""

from PySide6.QtCore import QPoint

from mvflow_gui.lesson.gallery import example
from mvflow_gui.model.network import EdgeRef
from tests.ui.driving import click, hover, press


def model_panel(window):
    found = (w for w in window.workspace.canvas_area.children() if hasattr(w, "binding_only"))
    return next((panel for panel in found if panel.isVisible()), None)


def test_the_model_has_the_flow_put_in_and_a_row_lights_its_edge(qtbot, watching):
    paper = watching()
    press(paper, *["PgDown"] * 9)
    press(paper, "M")
    qtbot.waitUntil(lambda: model_panel(paper) is not None)
    panel = model_panel(paper)
    assert panel.objective.texts()[0].endswith("= 4")
    assert "Capacity (x, x1)  fI(x, x1) + fII(x, x1) ≤ 8  0 + 4 = 4  slack 4" in panel.list.texts()
    click(panel.binding_only, QPoint(8, panel.binding_only.height() // 2))
    assert [(row.split("  ")[0], row.split("  ")[-1]) for row in panel.list.texts()[:-1]] == [
        ("Capacity (x1, v1)", "tight"),
        ("Floor at x1, II", "tight"),
        ("Floor at y2, I", "not met"),
        ("Ceiling at y3, II", "tight"),
    ]
    hover(panel.list.viewport(), QPoint(20, 5))
    assert paper.workspace.canvas.marks.pointed == {EdgeRef("x1", "v1")}
    press(paper, "Home")
    assert panel.objective.texts()[0].endswith("= 0")
    press(paper, "Ctrl+1")
    assert model_panel(paper) is None


def test_an_examples_outcome_waits_for_the_end(qtbot, watching):
    window = watching(example("edge-floor"))
    told = window.panels[window.watch].below.narration.text
    assert told().endswith("Does that floor cost the network any flow?")
    press(window, "End")
    qtbot.waitUntil(lambda: told().endswith("this network would carry 8."))
