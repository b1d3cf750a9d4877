import random

import pytest
from PySide6.QtCore import QPoint, QPointF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication

from mvflow_gui.figure.style import Detail, Style, View
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.methods import DEFAULT
from mvflow_gui.model.network import ConstraintRef, EdgeRef, NodeRef
from mvflow_gui.painting.painter import qt_rect
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.ui.canvas import Canvas, Hit, Part
from tests.benchmarks.networks import grid, random_network
from tests.support import case, whole_run
from tests.ui.driving import NO_BUTTON, PLAIN, at, drag


@pytest.fixture
def show(qtbot):
    def show_network(network):
        canvas = Canvas()
        qtbot.addWidget(canvas)
        canvas.set_network(network)
        canvas.resize(1000, 600)
        canvas.show()
        qtbot.waitUntil(lambda: canvas.is_idle, timeout=20_000)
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
    canvas, timeline = show(network), Timeline(DEFAULT, Graph(network), Options())
    assert canvas.scene.highlights.detail is Detail.OUTLINE
    timeline.extend()
    canvas.show_frame(timeline.frame(200))
    qtbot.waitUntil(lambda: canvas.is_idle, timeout=20_000)
    made = canvas.scene.made
    canvas.show_frame(timeline.frame(201))
    qtbot.waitUntil(lambda: canvas.is_idle)
    assert 0 < canvas.scene.made - made <= 4


@pytest.mark.parametrize(
    "network", [grid(20), random_network(60, 3, seed=1)], ids=["from afar", "placed in slices"]
)
def test_a_patched_picture_is_the_one_painted_whole(qtbot, show, network):
    timeline, dice = whole_run(network, Options()), random.Random(1)

    def picture(canvas, step):
        canvas.show_frame(timeline.frame(step))
        qtbot.waitUntil(lambda: canvas.is_idle, timeout=20_000)
        return canvas.grab().toImage()

    patched = show(network)
    for first in (dice.randrange(len(timeline) - 9) for _jump in range(3)):
        pictures = [picture(patched, step) for step in range(first, first + 9)]
        assert pictures[-1] != pictures[0]
        assert pictures[-1] == picture(show(network), first + 8)


def test_a_patched_picture_of_many_levels_is_the_one_painted_whole(qtbot, show):
    network = random_network(30, 1, seed=1)
    timeline = whole_run(network, Options(method="push-relabel"))

    def picture(steps):
        canvas = show(network)
        canvas.set_style(Style(view=View.LEVELS))
        canvas.resize(1300, 700)
        canvas.fit()
        for step in steps:
            canvas.show_frame(timeline.frame(step))
            qtbot.waitUntil(lambda: canvas.is_idle)
        assert canvas.scene.highlights.detail is Detail.PLAIN
        return canvas.grab().toImage()

    assert timeline.frame(2).levels() != timeline.frame(14).levels()
    assert picture(range(2, 15)) == picture([14])


def test_a_network_that_is_placed_in_slices_ends_up_fitted(qtbot, show):
    canvas = show(random_network(60, 3, seed=1))
    canvas.set_network(random_network(70, 3, seed=2))
    canvas.fit()
    assert canvas.scene.drawing.placement.pending
    qtbot.waitUntil(lambda: canvas.is_idle, timeout=20_000)
    shown = canvas.view().mapRect(qt_rect(canvas.bounds()))
    assert max(shown.width() / canvas.width(), shown.height() / canvas.height()) == pytest.approx(1)
    assert shown.center().x() == pytest.approx(canvas.width() / 2)
