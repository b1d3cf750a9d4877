"""Testing the proof of a verdict, which Watch and Practise share."""

from copy import copy
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.steps import Ended
from mvflow_gui.lesson.text import plain
from mvflow_gui.model.network import EdgeRef, Ref
from mvflow_gui.solver.proof import Proof
from mvflow_gui.ui.widgets import Choice, Dropdown, button, fill_row

if TYPE_CHECKING:
    from mvflow_gui.lesson.proof_trial import Trial


def proof_in(frame: Frame | None) -> Proof | None:
    """The proof that a frame shows, if it is a verdict that has one."""
    return frame.step.verdict.proof if frame and isinstance(frame.step, Ended) else None


class ProofTester(QObject):
    """The test of one verdict's proof, and the frame that shows where it stands."""

    changed = Signal()
    end_requested = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.verdict_frame: Frame | None = None  # whose proof is being tested
        self.trial: Trial | None = None
        self.frame: Frame | None = None

    def begin(self, verdict_frame: Frame | None, at: Ref | None = None) -> None:
        """Start on the frame's proof, if it has one. An edge starts with a route through it."""
        if verdict_frame is None or (proof := proof_in(verdict_frame)) is None:
            return
        from mvflow_gui.lesson import trial_frame  # it loads networkx

        self._frame_type = trial_frame.TrialFrame
        self.verdict_frame = verdict_frame
        self.trial = trial_frame.Trial(verdict_frame.flow.graph, proof)
        if isinstance(at, EdgeRef):
            self.trial.click(at)
        self._show()

    def end(self) -> None:
        self.verdict_frame = self.trial = self.frame = None

    def click(self, ref: Ref) -> None:
        if self.trial:
            self.trial.click(ref)
            self._show()

    def next_route(self) -> None:
        if self.trial:
            self.trial.next_route()
            self._show()

    def choose_case(self, index: int) -> None:
        if self.trial:
            self.trial.choose(index)
            self._show()

    def next_case(self) -> None:
        if self.trial:
            self.choose_case(self.trial.index + 1)

    def _show(self) -> None:
        assert self.trial and self.verdict_frame
        flow, step = self.verdict_frame.flow, self.verdict_frame.step
        self.frame = self._frame_type(flow, step, trial=copy(self.trial))
        self.changed.emit()


class ProofControls(QWidget):
    """The case as a menu, and buttons for the next route and for the end of the test."""

    def __init__(self, tester: ProofTester) -> None:
        super().__init__()
        self._tester = tester
        self.case = Dropdown(_("What is tested"), _("Testing: {choice}"))
        self.next_route, self.done = (
            button(_("Next route"), primary=True),
            button(_("End the test")),
        )
        self.case.chosen.connect(tester.choose_case)
        self.next_route.clicked.connect(tester.next_route)
        self.done.clicked.connect(tester.end_requested)
        spacer = QWidget()
        fill_row(self, self.case, self.next_route, spacer, self.done, stretching=(spacer,))
        tester.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        if trial := self._tester.trial:
            choices = [Choice(index, plain(case.name)) for index, case in enumerate(trial.cases)]
            self.case.show_choices(choices, trial.index)
            self.case.setVisible(len(choices) > 1)
