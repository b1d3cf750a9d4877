"""The view by variety, in the window and in the exports."""

from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QPointF

from mvflow_gui.cli import main
from mvflow_gui.figure.items import Part
from mvflow_gui.figure.shapes import Text
from mvflow_gui.model.network import EdgeRef, NodeRef
from mvflow_gui.paths import RESOURCES
from tests.figure.legibility import Moment
from tests.support import case
from tests.ui.driving import at, click, drag, hover, press

SHARED = EdgeRef("v1", "v2")  # II and III may use it


def texts(canvas, part):
    moment = Moment(canvas.scene.drawing, canvas.frame)
    return {key: moment.words(rect) for rect, key in moment.spots(part)}


@pytest.fixture
def copies(watching):
    window = watching()
    press(window, "5", *["Shift+Right"] * 4)
    return window, window.workspace.canvas_area.canvases()


def test_a_copy_has_the_nodes_that_admit_its_variety_and_that_varietys_flow(copies):
    window, canvases = copies
    network, flow = window.document.network, window.watch.frame.flow
    assert len(canvases) == 3
    for k, (canvas, variety) in enumerate(zip(canvases, network.varieties, strict=True)):
        admitting = {node.name for node in network.nodes if node.admits_variety(variety.name)}
        spots = {name: at(canvases[0], NodeRef(name)) for name in network.node_index}
        hits = {name: canvas.hit(spot) for name, spot in spots.items()}
        assert {name for name, hit in hits.items() if hit and hit.part is Part.NODE} == admitting
        assert texts(canvas, Part.VECTOR) == {
            2 * number: str(flow.amounts[k][number])
            for number, edge in enumerate(network.edges)
            if {edge.tail, edge.head} <= admitting
        }


def test_a_search_labels_only_its_own_copy(copies):
    window, canvases = copies
    press(window, "PgDown", "PgDown")
    assert window.watch.frame.variety == 1
    assert [bool(texts(canvas, Part.LABEL)) for canvas in canvases] == [False, True, False]


def test_pointing_at_an_edge_lights_it_in_every_copy_with_the_shared_capacity(copies):
    window, canvases = copies
    note = window.workspace.canvas_area.panes.note
    assert "23 nodes and 26 edges in place of 10 and 14" in note.text()
    drawing = canvases[2].scene.drawing
    hover(canvases[2], canvases[2].to_view(drawing.geometry.curve(drawing.key_of(SHARED)).at(0.5)))
    assert all(canvas.marks.pointed == {SHARED} for canvas in canvases)
    sums = ["".join(s.text for s in c._overlay if isinstance(s, Text)) for c in canvases]
    assert sums == ["", "4 + 0 = 4 ≤ 5", "4 + 0 = 4 ≤ 5"]
    assert "II, III, which share its capacity" in note.text()
    hover(canvases[2], QPointF(1, 1))
    assert not canvases[1].marks.pointed and "older approach" in note.text()


def test_any_copy_takes_drags_and_clicks(copies):
    window, canvases = copies
    node = NodeRef("v2")
    goal = at(canvases[2], node) + QPointF(25, 12)
    drag(canvases[2], at(canvases[2], node), goal)
    assert (at(canvases[2], node) - goal).manhattanLength() < 14
    assert at(canvases[1], node) == at(canvases[2], node)
    click(canvases[1], at(canvases[1], NodeRef("x")))
    assert window.watch.interaction


def test_a_variety_in_focus_is_shown_alone_and_one_variety_has_no_such_view(qtbot, copies):
    window, _canvases = copies
    press(window, "V", "V")
    (canvas,) = window.workspace.canvas_area.canvases()
    assert canvas.drawing_style.copy_of == 1
    window.document.open(case("edge-floor"))
    assert canvas.drawing_style.copy_of is None
    qtbot.waitUntil(lambda: "view_5" not in window.menus.actions)


@pytest.mark.parametrize("ending", ["svg", "html", "tex"])
def test_an_export_has_every_copy_and_the_explanation(tmp_path, ending):
    out, file = tmp_path / f"copies.{ending}", RESOURCES / "examples" / "ding-2014.mvflow"
    assert main(["export", str(file), str(out), "--view", "varieties", "--chain", "6"]) == 0
    text = out.read_text("utf-8")
    if ending == "svg":
        text = "".join(ElementTree.fromstring(text).itertext())
        assert "I: total 10" in text and "II: total 7" in text and "III: total 4" in text
    assert "Splitting" in text and text.count("total") >= 3
