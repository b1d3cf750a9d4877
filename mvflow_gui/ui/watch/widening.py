"""Which edge is worth widening? The answer is worked out in the background, and marked."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.what_if.widening import WideningFrame
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.network import Ref
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.sensitivity import Sensitivity, sensitivity
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.progress_dialog import show_progress
from mvflow_gui.ui.watch.change_editor import NUMBER_KEYS, ChangeEditor, limit_refs
from mvflow_gui.ui.watch.cursor import KeyCursor
from mvflow_gui.ui.watch.feature import WatchFeature
from mvflow_gui.ui.watch.interaction import Interaction
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.widgets import plain_label, row_of


class Widening(WatchFeature, Interaction):
    """Marks what one unit more or less does on each edge and bound."""

    def __init__(self, mode: WatchMode) -> None:
        super().__init__(mode)
        self._frame: WideningFrame | None = None
        self._job: Job | None = None
        self._editor = ChangeEditor(mode)
        self.cursor = KeyCursor(mode, self, lambda: limit_refs(self.workspace.network), NUMBER_KEYS)
        self.cursor.moved.connect(self._tell_chosen)
        self.cursor.chosen.connect(self._editor.edit)
        self.stepper.moved.connect(self._cancel)

    def commands(self) -> Iterator[Command]:
        text, runs = _("Which edge is worth widening?"), self.mode.has_run
        yield Command(
            "widening", text, self._toggle, Menu.RUN, ("Shift+W",), "what_if", _("What if"), runs
        )

    def _toggle(self) -> None:
        if self.mode.interaction is self:
            self.mode.end_interaction()
        elif self.stepper.timeline and not self._job:
            self.stepper.pause()
            graph: Graph = self.stepper.timeline.graph
            time_limit = self.workspace.preferences.choices.time_limit
            self._job = Job(partial(sensitivity, graph, time_limit), self)
            self._job.succeeded.connect(self._begin)
            self._job.finished.connect(self._on_finished)
            text = _("Trying one more and one less on every edge…")
            show_progress(self._job, self.workspace.window, text)

    def _cancel(self) -> None:
        if self._job:
            self._job.cancel()
        self._job = None

    def _on_finished(self) -> None:
        if self.sender() is self._job:
            self._job = None

    def _begin(self, effects: Sensitivity) -> None:
        if self.sender() is self._job and self.mode.active and self.stepper.frame:
            self._frame = WideningFrame(self.stepper.frame.flow, effects=effects)
            self.cursor.ref = None
            self.mode.show_flows()
            self.mode.begin_interaction(self)
            self.workspace.canvas.setFocus()

    def _tell_chosen(self) -> None:
        assert self._frame
        self._frame = replace(self._frame, chosen=self.cursor.ref)
        self.mode.refresh()

    def frame(self) -> Frame:
        assert self._frame
        return self._frame

    def narration(self) -> Narration:
        return self.frame().narration()

    def make_controls(self) -> QWidget:
        advice = _("Click an edge or a bound, or use ↑ and ↓. Enter tries a change there.")
        note = plain_label(advice, "muted", wrap=True)
        done = self.workspace.menus.make_button("escape", _("Done"))
        return row_of(note, done, stretching=(note,))

    def click(self, ref: Ref) -> None:
        self.cursor.move_to(ref if ref in limit_refs(self.workspace.network) else None)

    def end(self) -> None:
        self._editor.close()
        self._frame = None
