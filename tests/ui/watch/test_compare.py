"""The table of runs, its chart, and two runs side by side."""

import pytest
from PySide6.QtCore import QPoint

import mvflow_gui
from mvflow_gui.lesson.gallery import example
from mvflow_gui.model.network import NodeRef
from mvflow_gui.ui.watch.compare import CountsStrip
from mvflow_gui.ui.watch.compare_dialog import CompareDialog
from tests.support import case
from tests.ui.driving import at, choose, click, press
from tests.ui.watch.reading import told


def compared(qtbot, window):
    """The dialog, and the cells of each row by its title."""
    press(window, "C")
    dialog = window.findChild(CompareDialog)
    table = dialog.table
    qtbot.waitUntil(lambda: table.item(table.rowCount() - 1, 5) is not None)
    rows = [[table.item(r, c).text() for c in range(1, 6)] for r in range(table.rowCount())]
    return dialog, {title: cells for title, *cells in rows}


def click_cell(dialog, row, column):
    table = dialog.table
    table.scrollToItem(table.item(row, column))
    cell = table.visualItemRect(table.item(row, column))
    click(table.viewport(), QPoint(cell.left() + 10, cell.center().y()))


def side_by_side(qtbot, window, *titles):
    dialog, rows = compared(qtbot, window)
    for title in titles:
        click_cell(dialog, list(rows).index(title), 0)
    click(dialog.side_by_side)
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    return rows


def test_a_click_watches_the_run_that_its_row_promised(qtbot, watching):
    window = watching("stops-short")
    dialog, rows = compared(qtbot, window)
    assert rows["Labelling: breadth-first"][0] == "5"
    title = "Labelling: widest-first (II, I)"
    click_cell(dialog, list(rows).index(title), 1)
    qtbot.waitUntil(lambda: window.watch.stepper.timeline.verdict is not None)
    assert window.workspace.options.variety_order == (1, 0)
    assert str(window.watch.stepper.timeline.verdict.method_value) == rows[title][0] != "5"


def test_the_counts_are_those_of_the_steps_and_more_work_ends_further_right(qtbot, watching):
    network = example("zigzag")
    dialog, rows = compared(qtbot, watching(network))
    steps = list(mvflow_gui.steps(network, "depth"))
    labels = sum(step["kind"] == "label" for step in steps)
    edges = sum(step["kind"] in ("label", "refusal") and bool(step["from"]) for step in steps)
    assert rows["Labelling: depth-first"] == ["8", "8", str(labels), str(edges)]
    assert rows["Push-relabel: highest first"][:2] == ["8", "–"]
    ends = {s.number: dialog.chart.line_of(s.trial)[-1] for s in dialog.chart.series}
    depth, breadth = (
        ends[list(rows).index(f"Labelling: {n}-first") + 1] for n in ("depth", "breadth")
    )
    assert depth.x() > breadth.x() and depth.y() == breadth.y() < dialog.chart.point(0, 0).y()


def test_two_runs_step_together_to_the_counts_of_the_table(qtbot, watching):
    window = watching(example("zigzag"))
    rows = side_by_side(qtbot, window, "Dinic", "Labelling: depth-first")
    first, second = window.workspace.canvas_area.canvases()
    press(window, "PgDown")
    assert told(window).startswith("① Look for chain 1") and "② Phase 1" in told(window)
    press(window, *["PgDown"] * 12)
    for canvas, choice in ((first, {"strategy": "depth"}), (second, {"method": "dinic"})):
        steps = list(mvflow_gui.steps(canvas.network, **choice))[:14]
        assert canvas.frame.flow.value == [s["value"] for s in steps if "value" in s][-1] > 0
    press(window, "Home")
    assert second.frame.flow.value == 0
    press(window, "End")
    qtbot.waitUntil(lambda: told(window).count("8 is the maximum") == 2)
    for label in window.findChild(CountsStrip).labels:
        title, counts = label.text()[2:].split("\n")
        assert [word for word in counts.split() if word.isdigit()] == rows[title]


@pytest.mark.parametrize("keys", [["Esc"], ["2"], ["X"], ["Ctrl+1"], []])
def test_the_second_run_ends_with_whatever_needs_the_canvas(qtbot, watching, keys):
    window = watching(example("zigzag"))
    side_by_side(qtbot, window, "Capacity scaling", "Push-relabel: highest first")
    press(window, "PgDown", "PgDown", *keys)
    if not keys:
        window.document.open(case("ding-2014"))
    assert len(window.workspace.canvas_area.canvases()) == 1
    assert not window.findChild(CountsStrip).isVisible()


def test_dinics_nodes_move_into_columns_by_level(qtbot, watching):
    window = watching(example("backward-edge"))
    choose(window, "run_method_dinic")
    qtbot.waitUntil(lambda: "view_levels" in window.menus.actions)
    choose(window, "view_levels")
    press(window, "PgDown")
    canvas = window.workspace.canvas
    qtbot.waitUntil(lambda: canvas.is_idle)
    levels = list(mvflow_gui.steps(canvas.network, method="dinic"))[1]["levels"]
    pitch = (at(canvas, NodeRef("y")).x() - (start := at(canvas, NodeRef("x")).x())) / levels["y"]
    assert pitch > 50
    for name, level in levels.items():
        assert at(canvas, NodeRef(name)).x() == pytest.approx(start + level * pitch)
