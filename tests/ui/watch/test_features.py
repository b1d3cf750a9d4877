"""What Watch promises to a feature and to an interaction."""

import pytest
from PySide6.QtWidgets import QWidget

from mvflow_gui.lesson.text import rich
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.network import NodeRef
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.watch import view
from mvflow_gui.ui.watch.feature import WatchFeature
from mvflow_gui.ui.watch.interaction import Interaction
from tests.ui.driving import at, click, press
from tests.ui.watch.reading import below, told


class Naming(WatchFeature, Interaction):
    """Says which node was clicked last."""

    name = "none"

    def commands(self):
        yield Command(
            "naming", "Name", lambda: self.mode.begin_interaction(self), Menu.RUN, ("F9",)
        )

    def frame(self):
        return self.stepper.frame

    def narration(self):
        return Narration(rich(self.name))

    def make_controls(self):
        return QWidget()

    def click(self, ref):
        self.name = ref.name
        self.mode.refresh()


@pytest.mark.parametrize("keys", [["Esc"], ["PgDown", "PgUp"], ["Ctrl+1", "Ctrl+2"]])
def test_a_listed_feature_takes_over_the_canvas_until_it_is_ended(watching, monkeypatch, keys):
    monkeypatch.setattr(view, "FEATURES", (*view.FEATURES, Naming))
    window = watching()
    canvas, transport, before = window.workspace.canvas, below(window).transport, told(window)
    press(window, "F9")
    click(canvas, at(canvas, NodeRef("x")))  # otherwise this would begin a pick
    assert told(window) == "x"
    assert transport.controls.isVisible() and not transport.timeline.isVisible()
    press(window, *keys)
    assert told(window) == before
    assert transport.controls is None and transport.timeline.isVisible()


def test_a_chain_is_picked_with_the_controls(watching):
    window = watching()
    press(window, "P", "V")
    controls = below(window).transport.controls
    assert controls.variety.text() == "Variety: II" and window.workspace.view_options.focus is None
    first = controls.next_node.list.actions()[0]
    name = first.text()
    first.trigger()
    assert f"x, {name}, …" in told(window)
    click(controls.findChild(QWidget, "retreat"))
    assert "x, …" in told(window)
    click(controls.findChild(QWidget, "escape"))
    assert window.watch.interaction is None and not controls.isVisible()
