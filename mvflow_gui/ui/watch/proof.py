"""Testing the verdict's proof in Watch and Present."""

from collections.abc import Iterator

from PySide6.QtWidgets import QWidget

from mvflow_gui.figure.style import View
from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.network import EdgeRef, Ref
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.proof_tester import ProofControls, ProofTester, proof_in
from mvflow_gui.ui.watch.feature import WatchFeature
from mvflow_gui.ui.watch.interaction import Interaction
from mvflow_gui.ui.watch.mode import WatchMode


class ProofTesting(WatchFeature, Interaction):
    """Shades what each variety reaches, and shows where a clicked route pays."""

    def __init__(self, mode: WatchMode) -> None:
        super().__init__(mode)
        self.tester = ProofTester(self)
        self.tester.changed.connect(self._show)
        self.tester.end_requested.connect(mode.end_interaction)
        mode.clicked.connect(self._begin_at_edge)

    def commands(self) -> Iterator[Command]:
        for name, text, run, key, enabled in (
            ("test_proof", _("Test the proof"), self._toggle, "T", self._has_proof),
            ("next_route", _("Next route"), self.tester.next_route, "N", self._is_testing),
        ):
            yield Command(name, text, run, Menu.RUN, (key,), "proof", enabled=enabled)

    def _has_proof(self) -> bool:
        return self.mode.has_run() and proof_in(self.stepper.frame) is not None

    def _is_testing(self) -> bool:
        return self.mode.interaction is self

    def _toggle(self) -> None:
        if self._is_testing():
            self.mode.end_interaction()
        else:
            self.tester.begin(self.stepper.frame)

    def _begin_at_edge(self, ref: Ref) -> None:
        if isinstance(ref, EdgeRef) and self.mode.interaction is None:
            self.tester.begin(self.stepper.frame, ref)

    def _show(self) -> None:
        # The other views leave out full edges, or the marks, or dim the variety being tested.
        options = self.workspace.view_options
        self.workspace.set_view_options(options._replace(view=View.FLOWS, focus=None, route=None))
        self.mode.begin_interaction(self)

    def frame(self) -> Frame:
        assert self.tester.frame
        return self.tester.frame

    def narration(self) -> Narration:
        return self.frame().narration()

    def make_controls(self) -> QWidget:
        return ProofControls(self.tester)

    def click(self, ref: Ref) -> None:
        self.tester.click(ref)

    def next_variety(self) -> bool:
        self.tester.next_case()
        return True
