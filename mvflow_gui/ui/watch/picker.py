"""Picking the next chain on the canvas."""

from collections.abc import Iterator
from dataclasses import replace

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QPushButton, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.picking import Pick, fault_text, stop_at
from mvflow_gui.lesson.steps import Adjusted, FloorMet
from mvflow_gui.lesson.text import Rich, compose, joined, node_text, rich, variety_text
from mvflow_gui.lesson.wording import Narration, terminals
from mvflow_gui.model.network import NodeRef, Ref, Stop
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.watch.feature import FeatureButton, WatchFeature
from mvflow_gui.ui.watch.interaction import Interaction
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.watch.script import LONGEST_SCRIPT, chains_as_script
from mvflow_gui.ui.widgets import Choice, Dropdown, fill_row


class Picker(WatchFeature, Interaction):
    """Lets the user click out the next chain, and then restarts the run with that chain."""

    changed = Signal()  # `pick` has

    def __init__(self, mode: WatchMode) -> None:
        super().__init__(mode)
        self._pick: Pick | None = None
        self._fault_text: Rich = ()  # why the last click was refused
        mode.clicked.connect(self._begin_at_source)

    @property
    def pick(self) -> Pick | None:
        """The chain so far, while one is being picked."""
        return self._pick if self.mode.interaction is self else None

    def commands(self) -> Iterator[Command]:
        for name, text, run, key, enabled in (
            ("pick", _("Pick the next chain"), self.begin, "P", self._applies),
            ("retreat", _("Undo the last node"), self.retreat, "Backspace", self._is_picking),
        ):
            yield Command(name, text, run, Menu.RUN, (key,), "chains", enabled=enabled)

    def make_bar_buttons(self) -> Iterator[QPushButton]:
        pick = FeatureButton(self.mode, _("Pick a chain"), self._applies)
        pick.clicked.connect(self.begin)
        yield pick

    def _applies(self) -> bool:
        return self.mode.has_run() and self.workspace.method.takes_scripts

    def _is_picking(self) -> bool:
        return self.pick is not None

    def _begin_at_source(self, ref: Ref) -> None:
        source = self.workspace.document.network.source
        if self._applies() and source and ref == NodeRef(source.name):
            self.begin()

    def begin(self) -> None:
        """Start a pick. It follows the chain just applied, or replaces the one being sought."""
        timeline, frame = self.stepper.timeline, self.stepper.frame
        if self.pick or timeline is None or frame is None:
            return
        self.stepper.pause()
        number = max(1, frame.chain_number + isinstance(frame.step, Adjusted | FloorMet))
        if timeline.exhausted_at is not None and (
            self.stepper.position >= timeline.exhausted_at or number > timeline.method_chain_count
        ):
            self.workspace.notify(_("No chain is left here. Go back to pick another on the way."))
        elif number > LONGEST_SCRIPT:
            text = _("Only the first {count} chains can be picked or kept.")
            self.workspace.notify(text.format(count=LONGEST_SCRIPT))
        else:
            start = Stop(timeline.graph.name_of(timeline.graph.source))
            variety = frame.variety or 0
            self._try(Pick(frame.flow, number, variety, (start,)))

    def click(self, ref: Ref) -> None:
        """Extend the pick to the clicked node, or go back one if that is its last node."""
        if self.pick is None:
            return
        here = self.pick.stops[-1].node if self.pick.stops else None
        if stop := stop_at(self.pick.flow.graph.network, ref, here):
            self._try(self.pick.extended(stop))
        elif isinstance(ref, NodeRef) and len(self.pick.stops) > 1:
            self.retreat()

    def retreat(self) -> None:
        """Drop the last node. The source goes too only if a floor may need a loop instead."""
        if self.pick and len(self.pick.stops) > (0 if self.pick.flow.unmet_floors() else 1):
            self._try(self.pick._replace(stops=self.pick.stops[:-1]))

    def choose_variety(self, variety: int) -> None:
        if self.pick:
            self._try(self.pick._replace(variety=variety))

    def next_variety(self) -> bool:
        """Switch to the next variety that the nodes picked so far allow."""
        assert self.pick
        pick, count = self.pick, self.pick.flow.graph.variety_count
        others = (pick._replace(variety=(pick.variety + k) % count) for k in range(1, count + 1))
        self._try(next(other for other in others if not other.fault()))
        return True

    def _try(self, pick: Pick) -> None:
        """Take this as the pick if it is allowed, and run it if it is complete; else say why."""
        if fault := pick.fault():
            self._fault_text = fault_text(pick.flow, fault)
            self.mode.refresh()
        elif pick.complete:
            self._run(pick)
        else:
            self._pick, self._fault_text = pick, ()
            self.mode.begin_interaction(self)
        if begun := self.pick:
            self.changed.emit()
            self.workspace.point_at(map(NodeRef, begun.next_nodes()) if begun.stops else None)

    def _run(self, pick: Pick) -> None:
        """Restart with the picked chain. It becomes the script, so that it is saved and undone."""
        workspace, timeline = self.workspace, self.stepper.timeline
        assert timeline
        opening = (*chains_as_script(timeline, pick.number - 1), pick.scripted())
        if workspace.what_if:
            advice = _("A chain picked in a what-if is not saved. Keep the change first.")
        else:
            advice = _("Your picks are now the file's script, to be saved with it. Ctrl+Z undoes.")
            document, view_options = workspace.document, workspace.view_options
            document.edit(_("Pick a chain"), replace(document.committed, script=opening))
            self.mode.choose_focus(view_options.focus)
        workspace.set_options(timeline.options._replace(opening=opening))
        self.stepper.to_chain(pick.number)
        if not timeline.options.opening:
            workspace.notify(advice)

    def frame(self) -> Frame:
        assert self.pick
        return self.workspace.method.picked_frame(self.pick)

    def make_controls(self) -> QWidget:
        return PickControls(self)

    def narration(self) -> Narration:
        assert self.pick
        pick, graph = self.pick, self.pick.flow.graph
        one = graph.variety_count == 1
        headline = compose(
            _("**Pick chain {n}:** {nodes}") if one else _("**Pick chain {n}, for {k}:** {nodes}"),
            n=pick.number,
            k=variety_text(graph.network, pick.variety),
            nodes=joined(_(", "), [*(node_text(stop.node) for stop in pick.stops), "…"]),
        )
        if self._fault_text:
            return Narration(headline, rich(self._fault_text))
        if pick.stops and pick.stops[0].node == graph.name_of(graph.source):
            advice = _("Click its nodes in turn, up to {y}. Backspace undoes one; Esc cancels.")
        else:
            advice = _("Click the nodes of a loop that raises a floor, and the first one again.")
        return Narration(headline, compose(advice, **terminals(graph)))


class PickControls(QWidget):
    """The variety and the next node as menus, so that a chain can be picked without a mouse."""

    def __init__(self, picker: Picker) -> None:
        super().__init__()
        self._picker, menus = picker, picker.workspace.menus
        self.variety = Dropdown(_("Variety"), _("Variety: {choice}"))
        self.variety.chosen.connect(picker.choose_variety)
        self.next_node = Dropdown(_("Next node"), _("Next node"))
        self.next_node.chosen.connect(picker.click)
        spacer = QWidget()
        buttons = menus.make_button("retreat"), menus.make_button("escape", _("Cancel"))
        fill_row(self, self.variety, self.next_node, spacer, *buttons, stretching=(spacer,))
        picker.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        if pick := self._picker.pick:
            varieties = pick.flow.graph.network.varieties
            choices = [Choice(k, variety.name) for k, variety in enumerate(varieties)]
            self.variety.show_choices(choices, pick.variety)
            self.variety.setVisible(len(varieties) > 1)
            self.next_node.show_choices([Choice(NodeRef(n), n) for n in pick.next_nodes()], None)
            self.next_node.setEnabled(bool(self.next_node.list.actions()))
