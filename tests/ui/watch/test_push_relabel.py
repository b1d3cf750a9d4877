"""Push-relabel in the window, through mouse and key events."""

from dataclasses import replace

from PySide6.QtWidgets import QApplication

from mvflow_gui.lesson.gallery import example
from mvflow_gui.lesson.text import plain
from mvflow_gui.model.network import NodeRef
from tests.methods.push_relabel.test_run import LINE
from tests.ui.driving import at, choose, click, press, type_text
from tests.ui.watch.reading import bar, side, to_end, told, total

PLACED = replace(
    LINE, nodes=tuple(replace(node, at=(200.0 * i, 0.0)) for i, node in enumerate(LINE.nodes))
)


def wait_for(qtbot, window, command, text):
    """The menus are filled anew soon after the method changes."""
    actions = lambda: window.menus.actions  # noqa: E731
    qtbot.waitUntil(lambda: command in actions() and text in actions()[command].text())


def test_with_several_varieties_it_is_greyed_with_the_reason(qtbot, watching):
    window = watching("ding-2014")
    wait_for(qtbot, window, "run_method_push-relabel", "one variety only")
    assert not window.menus.actions["run_method_push-relabel"].isEnabled()
    assert not bar(window).method.isVisible()


def test_it_is_chosen_stepped_and_ends_on_the_cut(qtbot, watching):
    window = watching(PLACED)
    assert bar(window).method.isVisible()
    choose(window, "run_method_push-relabel")
    press(window, *["PgDown"] * 4)
    assert told(window).startswith("Push 2 from a to y") and total(window) == "2"
    tables = side(window).tables
    assert tables.tabText(tables.currentIndex()) == "Queue"
    assert [plain(cell) for cell in tables.own.rows.row_at(0).cells] == ["a", "h=1  e=3"]
    press(window, "PgUp")
    assert told(window).startswith("Lift a from 0 to 1") and total(window) == "0"
    to_end(qtbot, window)
    assert told(window).startswith("2 is the maximum")


def test_in_the_view_by_heights_a_higher_node_stands_higher(qtbot, watching):
    window = watching(PLACED)
    choose(window, "run_method_push-relabel")
    wait_for(qtbot, window, "view_levels", "Heights")
    choose(window, "view_levels")
    canvas = window.workspace.canvas

    def from_the_top(steps):
        press(window, *["PgDown"] * steps)
        qtbot.waitUntil(lambda: canvas.is_idle)
        return "".join(sorted("xay", key=lambda name: at(canvas, NodeRef(name)).y()))

    assert [from_the_top(3), from_the_top(2)] == ["xay", "axy"]
    choose(window, "run_method_labelling")
    assert at(canvas, NodeRef("x")).y() == at(canvas, NodeRef("a")).y()


def test_a_file_opens_on_its_method_which_can_be_changed_and_undone(qtbot, watching):
    window = watching(example("push-relabel"))
    assert "Push-relabel" in bar(window).method.text()
    choose(window, "run_method_labelling")
    choose(window, "keep_method")
    assert window.document.network.method == ""
    press(window, "Ctrl+Z")
    assert window.document.network.method == "push-relabel"
    assert "Labelling" in bar(window).method.text()


def test_a_student_pushes_and_lifts_to_the_verdict(qtbot, watching):
    window = watching(PLACED)
    choose(window, "practise_method_push-relabel")
    canvas, below = window.workspace.canvas, window.panels[window.practise].below

    def move(nodes, number):
        QApplication.processEvents()
        for name in nodes:
            click(canvas, at(canvas, NodeRef(name)))
        type_text(window, number)
        press(window, "Return")
        return below.narration.text()

    assert "A push must go down by 1" in move("ay", "2")
    assert "Right. Lift a to 1" in move("a", "1")
    assert "Right. Push 2 from a to y" in move("ay", "2")
    assert "Right" in move("a", "4") and "Right" in move("ax", "3")
    click(below.finish)
    click(canvas, at(canvas, NodeRef("a")))
    click(below.row.check)
    qtbot.waitUntil(lambda: below.narration.text().startswith("2 is the maximum"))
