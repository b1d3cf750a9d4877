"""From an empty canvas to the paper's flow of 25, by mouse and keys alone."""

from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QApplication

from mvflow_gui.model.network import NodeRef, Role
from mvflow_gui.ui.canvas import Part
from mvflow_gui.ui.editor.admission import AdmissionTable
from mvflow_gui.ui.editor.constraint_form import ConstraintForm
from tests.support import case
from tests.ui.driving import at, click, double_click, drag, press, type_text
from tests.ui.watch.reading import side, to_end, told, total


def enter(window, text):
    type_text(window, str(text))
    press(window, "Return")
    QApplication.processEvents()


def draw_nodes(window, paper):
    canvas, capacity = window.workspace.canvas, {(e.tail, e.head): e.capacity for e in paper.edges}
    for number in (1, 2, 3):
        press(window, "Ctrl+G")
        enter(window, capacity["x", f"x{number}"])
        press(window, "Ctrl+D")
        enter(window, capacity[f"y{number}", "y"])
    middle = (at(canvas, NodeRef("x")) + at(canvas, NodeRef("y"))) / 2
    for offset in (-70, 70):
        double_click(canvas, middle + QPointF(0, offset))


def draw_edges(window, paper):
    canvas = window.workspace.canvas
    for edge in paper.edges:
        if not window.document.network.has(edge.ref):
            drag(canvas, at(canvas, NodeRef(edge.tail), Part.RIM), at(canvas, NodeRef(edge.head)))
            enter(window, edge.capacity)


def tick_admission(window, paper):
    table = window.findChild(AdmissionTable)
    for _more in range(2):
        click(table.add)
        QApplication.processEvents()
    for column, node in enumerate(table.admission.nodes):
        for row, variety in enumerate(paper.varieties):
            index = table.admission.index(row, column)
            if table.admission.ticked(index) != paper.node(node.name).admits_variety(variety.name):
                click(table.viewport(), table.visualRect(index).center())


def enter_constraints(window, paper):
    canvas, form = window.workspace.canvas, window.findChild(ConstraintForm)
    for constraint in paper.constraints:
        click(canvas, at(canvas, constraint.on))
        press(window, "Ctrl+K", "Home", *["Down"] * (constraint.floor is None), "Tab")
        type_text(window, str(constraint.floor or constraint.ceiling))
        press(window, "Tab", "Home", *["Down"] * paper.variety_index[constraint.variety])
        click(form.submit)


def test_a_new_user_builds_the_paper_s_example_and_steps_to_25(qtbot, window):
    paper, blank = case("ding-2014"), window.document.network
    assert window.workspace.canvas.accessibleDescription()
    for task in (draw_nodes, draw_edges, tick_admission, enter_constraints):
        task(window, paper)

    built = window.document.network
    assert (set(built.edges), built.constraints) == (set(paper.edges), paper.constraints)
    assert [node.name for node in built.nodes if node.role is Role.TRANSIT] == ["v1", "v2"]
    press(window, "PgDown", "PgDown", "PgDown")
    assert told(window).startswith("Label x with (0, +II, ∞)")
    to_end(qtbot, window)
    assert (total(window), told(window)[:18]) == ("25", "25 is the maximum.")
    assert side(window).totals.shares.text().split() == ["I", "10", "II", "7", "III", "8"]
    press(window, *["PgUp"] * window.watch.stepper.position)
    assert total(window) == "0"

    press(window, "Ctrl+1", *["Ctrl+Z"] * window.document.undo_stack.count())
    assert window.document.network == blank
    press(window, *["Ctrl+Y"] * window.document.undo_stack.count())
    assert window.document.network == built
