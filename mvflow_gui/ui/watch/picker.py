"""Picking the next chain on the canvas."""

from PySide6.QtCore import QObject, Signal

from mvflow_gui.i18n import _
from mvflow_gui.lesson.picking import Pick, stop_at
from mvflow_gui.lesson.search_words import fault_text
from mvflow_gui.lesson.text import Rich, compose, joined, node_text, rich, variety_text
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.lesson.wording import Narration, terminals
from mvflow_gui.model.network import NodeRef, Ref, ScriptedChain, Stop
from mvflow_gui.solver.chain import Purpose
from mvflow_gui.solver.script import as_scripted
from mvflow_gui.solver.steps import Adjusted, FloorMet
from mvflow_gui.ui.watch.stepper import Stepper
from mvflow_gui.ui.workspace import Workspace

LONGEST_SCRIPT = 1000


def chains_as_script(timeline: Timeline, count: int) -> tuple[ScriptedChain, ...]:
    chains = map(timeline.chain, range(1, count + 1))
    return tuple(as_scripted(timeline.graph, c) for c in chains if c.purpose != Purpose.EXCHANGE)


class Picker(QObject):
    changed = Signal()

    def __init__(self, workspace: Workspace, stepper: Stepper) -> None:
        super().__init__(stepper)
        self._workspace, self._stepper = workspace, stepper
        self.pick: Pick | None = None
        self._complaint: Rich = ()

    def begin(self) -> None:
        """The pick follows the chain just applied, or replaces the one being looked for."""
        timeline, frame = self._stepper.timeline, self._stepper.frame
        if self.pick or timeline is None or frame is None:
            return
        self._stepper.pause()
        number = max(1, frame.chain_number + isinstance(frame.step, Adjusted | FloorMet))
        if timeline.exhausted_at is not None and (
            self._stepper.position >= timeline.exhausted_at or number > timeline.method_chain_count
        ):
            self._workspace.notify(_("No chain is left here. Go back to pick another on the way."))
        elif number > LONGEST_SCRIPT:
            text = _("Only the first {count} chains can be picked or kept.")
            self._workspace.notify(text.format(count=LONGEST_SCRIPT))
        else:
            start = Stop(timeline.graph.name_of(timeline.graph.source))
            variety = frame.search.variety if frame.search else 0
            self._offer(Pick(frame.flow, number, variety, (start,)))

    def cancel(self) -> None:
        if self.pick:
            self.pick = None
            self.changed.emit()

    def click(self, ref: Ref) -> None:
        if self.pick is None:
            return
        here = self.pick.stops[-1].node if self.pick.stops else None
        if stop := stop_at(ref, here):
            self._offer(self.pick.extended(stop))
        elif isinstance(ref, NodeRef) and len(self.pick.stops) > 1:
            self.retreat()

    def retreat(self) -> None:
        """x itself can be dropped only where a floor may want a loop, which begins anywhere."""
        if self.pick and len(self.pick.stops) > (0 if self.pick.flow.unmet_floors() else 1):
            self._offer(self.pick._replace(stops=self.pick.stops[:-1]))

    def choose_variety(self, variety: int) -> None:
        if self.pick:
            self._offer(self.pick._replace(variety=variety))

    def _offer(self, pick: Pick) -> None:
        if fault := pick.fault():
            self._complaint = fault_text(pick.flow, fault)
        elif pick.complete:
            timeline = self._stepper.timeline
            assert timeline
            opening = (*chains_as_script(timeline, pick.number - 1), pick.scripted())
            self.pick = None
            self._workspace.set_options(timeline.options._replace(opening=opening))
            self._stepper.to_chain(pick.number)
            if not timeline.options.opening:
                advice = _("To save picked chains, choose Run → Keep the chains as the script.")
                self._workspace.notify(advice)
        else:
            self.pick, self._complaint = pick, ()
        self.changed.emit()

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
        if self._complaint:
            return Narration(headline, rich(self._complaint))
        if pick.stops and pick.stops[0].node == graph.name_of(graph.source):
            advice = _("Click its nodes in turn, up to {y}. Backspace undoes one; Esc cancels.")
        else:
            advice = _("Click the nodes of a loop that raises a floor, and the first one again.")
        return Narration(headline, compose(advice, **terminals(graph)))
