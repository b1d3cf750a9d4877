"""What if and the Model view under a cost method, through the mouse and the keys."""

from mvflow_gui.lesson.gallery import example
from mvflow_gui.lesson.text import plain
from mvflow_gui.model.network import EdgeRef
from mvflow_gui.ui.watch.model_view import ModelPanel
from mvflow_gui.ui.widgets import RichLabel
from tests.ui.driving import press
from tests.ui.watch.reading import to_end
from tests.ui.watch.test_what_if import change, told

LAST = EdgeRef("v1", "vt")


def test_a_cost_is_changed_before_the_end_compared_and_kept(qtbot, watching):
    window = watching(example("tsinghua-cheapest"))
    change(window, LAST, "b=3")
    qtbot.waitUntil(lambda: window.workspace.what_if is not None)
    to_end(qtbot, window)
    assert "Least cost: 55 → 69" in told(window)
    press(window, "Ctrl+Return")
    edge = window.document.network.edge(LAST)
    assert (edge.capacity, edge.cost) == (7, 3)


def test_the_model_minimises_the_cost_of_the_amount(qtbot, watching):
    window = watching(example("tsinghua-cheapest-10"))
    to_end(qtbot, window)
    press(window, "M")
    panel = window.findChild(ModelPanel)
    aim, formula, value = map(plain, panel.objective.rows.row_at(0).cells)
    assert (aim, value) == ("Minimise", "= 48") and formula.startswith("4\u2009f(vs, v1) + 1")
    assert plain(panel.list.rows.row_at(0).cells[1]) == "f(vs, v1) + f(vs, v2) = 10"


def test_present_shows_the_total_cost(qtbot, watching):
    window = watching(example("tsinghua-cheapest-10"))
    press(window, "F5")
    to_end(qtbot, window)
    labels = [label.text() for label in window.findChildren(RichLabel) if label.isVisible()]
    assert any("Total cost 48" in text for text in labels)
