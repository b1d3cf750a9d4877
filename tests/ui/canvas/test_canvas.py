import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication

from mvflow_gui.figure.style import Detail
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.model.network import ConstraintRef, EdgeRef, NodeRef
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.ui.canvas import Canvas, Hit, Part
from tests.benchmarks.networks import grid
from tests.support import case
from tests.ui.driving import NO_BUTTON, PLAIN, at, drag


@pytest.fixture
def show(qtbot):
    def show_network(network):
        canvas = Canvas()
        qtbot.addWidget(canvas)
        canvas.set_network(network)
        canvas.resize(1000, 600)
        canvas.show()
        qtbot.waitUntil(lambda: canvas.settled, timeout=20_000)
        return canvas

    return show_network


@pytest.mark.parametrize(
    "hit",
    [
        Hit(NodeRef("v1"), Part.NODE),
        Hit(NodeRef("v1"), Part.RIM),
        Hit(NodeRef("y1"), Part.CHIP, 2),
        Hit(EdgeRef("x1", "y1"), Part.VECTOR),
        Hit(EdgeRef("x1", "y1"), Part.EDGE),
        Hit(ConstraintRef(2), Part.BADGE),
    ],
    ids=lambda hit: hit.part.name,
)
def test_each_part_is_hit_where_it_is_drawn(show, hit):
    canvas = show(case("ding-2014"))
    assert canvas.hit(at(canvas, *hit)) == hit
    assert canvas.hit(QPointF(995, 595)) is None


def test_the_wheel_zooms_about_the_pointer_and_a_drag_pans(show):
    canvas, node = show(case("ding-2014")), NodeRef("v2")
    spot, scale = at(canvas, node), canvas.scale
    turn = QWheelEvent(
        spot, spot, QPoint(), QPoint(0, 240), NO_BUTTON, PLAIN, Qt.ScrollPhase.NoScrollPhase, False
    )
    QApplication.sendEvent(canvas, turn)
    assert canvas.scale > scale and (at(canvas, node) - spot).manhattanLength() < 0.01
    drag(canvas, QPointF(10, 10), QPointF(110, 60))
    assert (at(canvas, node) - spot - QPointF(100, 50)).manhattanLength() < 0.01
    canvas.fit()
    assert at(canvas, node) == spot


def test_a_step_on_the_grid_touches_only_what_it_changes(qtbot, show):
    network = grid()
    canvas, timeline = show(network), Timeline(Graph(network), Options())
    assert canvas.scene.notes.detail is Detail.OUTLINE
    timeline.extend()
    canvas.show_frame(timeline.frame(200))
    qtbot.waitUntil(lambda: canvas.settled, timeout=20_000)
    made = canvas.scene.made
    canvas.show_frame(timeline.frame(201))
    qtbot.waitUntil(lambda: canvas.settled)
    assert 0 < canvas.scene.made - made <= 4
