"""The window's use of its space: stretching, Present's type sizes, and the side panel."""

import pytest
from PySide6.QtCore import QPointF
from PySide6.QtWidgets import QApplication, QSplitterHandle

from mvflow_gui.figure.items import Part
from mvflow_gui.lesson.gallery import EXAMPLES, example
from mvflow_gui.model.network import EdgeRef, NodeRef
from tests.figure.legibility import Moment
from tests.figure.test_legibility import SCREENS, frames_of
from tests.support import case
from tests.ui.driving import at, click, double_click, drag, press


def places(window):
    canvas = window.workspace.canvas
    QApplication.processEvents()
    return [canvas.mapTo(window, at(canvas, NodeRef(n))) for n in canvas.network.node_index]


@pytest.fixture
def paper(open_window):
    window = open_window(size=(1024, 738))
    window.document.open(case("ding-2014"))
    across, down = window.workspace.canvas.drawing_style.stretch
    assert down > 1.3 * across
    return window


@pytest.mark.parametrize(("size", "least"), [((1024, 768), 14), ((1920, 1080), 20)])
def test_the_gallery_can_be_read_in_present(open_window, size, least):
    window = open_window(case("ding-2014"))
    press(window, "F5")
    window.showNormal()  # the test's screen has another size
    window.resize(*size)
    canvas = window.workspace.canvas
    for name in EXAMPLES:
        window.document.open(network := example(name))
        QApplication.processEvents()
        assert window.watch.presenter.active and window.size().toTuple() == size
        sizes = (Moment(canvas.scene.drawing, frame).least_type() for frame in frames_of(network))
        assert canvas.scale * min(sizes) >= least, name
    window.document.open(case("ding-2014"))
    QApplication.processEvents()
    width, height = next(space for space, needed in SCREENS.items() if needed == least)
    assert abs(canvas.width() - width) < 30 and abs(canvas.height() - height) < 30


@pytest.mark.parametrize("size", [(1024, 738), (1280, 690), (1920, 1050)])
@pytest.mark.parametrize("name", ["ding-2014", "first-network"])
def test_the_drawing_stays_put_between_build_and_watch(open_window, name, size):
    window = open_window(size=size)
    window.document.open(example(name))
    watched = places(window)
    press(window, "Ctrl+1")
    assert places(window) == watched


@pytest.mark.parametrize("mode", ["Ctrl+1", "Ctrl+2", "Ctrl+3"])
def test_every_menu_fits_a_small_screen(paper, mode):
    press(paper, mode)
    for title in paper.menuBar().actions():
        title.menu().aboutToShow.emit()
        assert 0 < title.menu().sizeHint().height() <= 700, title.text()


def test_stretching_leaves_the_saved_positions_alone(paper):
    paper.resize(1500, 600)
    press(paper, "3", "Ctrl+B", "Ctrl+0")
    assert paper.document.network == case("ding-2014") and not paper.document.modified


def test_in_a_stretched_drawing_things_land_under_the_mouse(paper):
    press(paper, "Ctrl+1")
    canvas, before, node = paper.workspace.canvas, places(paper), NodeRef("y1")
    goal = at(canvas, node) + QPointF(-45, 33)
    drag(canvas, at(canvas, node), goal)
    assert (at(canvas, node) - goal).manhattanLength() < 12
    assert sum(a != b for a, b in zip(before, places(paper), strict=True)) == 1

    corner = QPointF(canvas.width() - 50, canvas.height() - 50)
    double_click(canvas, corner)
    added = NodeRef(paper.document.network.nodes[-1].name)
    assert (at(canvas, added) - corner).manhattanLength() < 16
    drag(canvas, at(canvas, added, Part.RIM), at(canvas, NodeRef("y3")) + QPointF(22, -22))
    assert paper.document.network.has(EdgeRef(added.name, "y3"))


def test_the_side_panel_folds_away_and_comes_back(paper):
    canvas, side = paper.workspace.canvas, paper.panels[paper.watch].side
    width, scale, before = canvas.width(), canvas.scale, places(paper)
    press(paper, "Ctrl+B")
    QApplication.processEvents()
    assert canvas.width() > width + 250 and canvas.scale > scale and side.visibleRegion().isEmpty()
    assert not paper.menus.actions["side_panel"].isChecked()
    click(next(each for each in paper.findChildren(QSplitterHandle) if each.isVisible()))
    assert places(paper) == before and paper.menus.actions["side_panel"].isChecked()


@pytest.mark.parametrize(("size", "stacked"), [((1024, 1000), True), ((1900, 600), False)])
def test_two_views_stand_as_gives_the_larger_type(open_window, size, stacked):
    window = open_window(size=size)
    window.document.open(case("ding-2014"))
    press(window, "3")
    flows, residual = window.workspace.canvas_area.canvases()
    assert (flows.x() == residual.x(), flows.y() != residual.y()) == (stacked, stacked)
    assert at(flows, NodeRef("v1")) == at(residual, NodeRef("v1"))
