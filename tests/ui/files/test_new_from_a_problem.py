"""A problem is typed, built with the clicker, solved, read back and exported."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QTabWidget

from mvflow_gui.cli import main
from mvflow_gui.figure.drawing import Drawing
from mvflow_gui.lesson.text import plain
from mvflow_gui.painting.fonts import measure
from mvflow_gui.paths import RESOURCES
from mvflow_gui.ui.files.problem_dialog import ProblemDialog
from tests.ui.dialogs import dialog
from tests.ui.driving import choose, click, press


def type_problem(qtbot, window, *lines):
    choose(window, "new_problem")
    asking = dialog(qtbot, ProblemDialog)
    box = asking.boxes[0]
    qtbot.keyClick(box, Qt.Key.Key_A, Qt.KeyboardModifier.ControlModifier)
    for line in lines:
        qtbot.keyClicks(box, line)
        qtbot.keyClick(box, Qt.Key.Key_Return)
    click(asking.go)
    return asking


def drawn(window):
    """The names of the nodes whose bodies are on the canvas."""
    canvas = window.workspace.canvas
    network = canvas.network
    drawing = Drawing(network, window.workspace.style(), measure)
    highlights = drawing.highlights(canvas.frame)
    return [n.name for i, n in enumerate(network.nodes) if drawing.item(~i, highlights).shapes]


def test_a_matching_from_typing_to_its_proof(qtbot, window):
    type_problem(qtbot, window, "Ann: p, q", "Bob: p", "Cai: p")
    qtbot.waitUntil(lambda: window.mode is window.watch)
    window.activateWindow()
    qtbot.waitUntil(window.isActiveWindow)
    assert window.document.modified and drawn(window) == ["Ann", "Bob", "Cai", "p", "q"]
    press(window, "F5", "PgDown", "PgDown")
    assert "x" in drawn(window) and "y" not in drawn(window)
    press(window, "End", "PgUp")
    assert "Bob, Cai can be paired only with p" in plain(window.watch.narration().headline)
    press(window, "Esc", "PgUp")
    assert "2 pairs" in plain(window.watch.narration().headline)
    tabs = next(each for each in window.findChildren(QTabWidget) if each.isVisible())
    assert tabs.tabText(tabs.currentIndex()) == "Pairs"


def test_a_bad_table_keeps_the_dialog_open_and_its_text_outlasts_it(qtbot, window):
    asking = type_problem(qtbot, window, "Ann: p", "Bob p")
    assert asking.isVisible() and "line 2" in asking.error.text()
    qtbot.keyClick(asking, Qt.Key.Key_Escape)
    choose(window, "new_problem")
    asking = dialog(qtbot, ProblemDialog)
    assert "Bob p" in asking.boxes[0].toPlainText()
    asking.reject()


def test_the_web_page_has_the_construction_the_answer_and_the_proof(qtbot, tmp_path):
    page = tmp_path / "run.html"
    assert main(["export", str(RESOURCES / "examples" / "shortage.mvflow"), str(page)]) == 0
    text = page.read_text(encoding="utf-8")
    assert all(words in text for words in ("feeds each supplier", "<h2>Plan", "shortage lies at"))
