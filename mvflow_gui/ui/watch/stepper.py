"""Moving through a run, whose steps are worked out on demand between the user's events."""

from collections.abc import Callable
from time import perf_counter

from PySide6.QtCore import QObject, QTimer, Signal

from mvflow_gui.errors import Progress
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.solver.judge import plain_verdict
from mvflow_gui.solver.verdict import Verdict
from mvflow_gui.ui.idle import IdleTask
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.preferences import Preferences

#: The step to go to; None while the timeline does not reach that far.
Goal = Callable[[Timeline], int | None]

_WAITED_FOR_SLICE = 0.02  # seconds
_IDLE_SLICE = 0.004
_READ_AHEAD_SEGMENTS = 2000
_READ_AHEAD_STEPS = 2_000_000
_FEW_EDGES = 200  # a search, or a verdict by a cut, is then too quick to be felt
_PLAY_MS = 1400
_CANCEL_MS = 300  # for a cancelled solver to say what it knows


class Stepper(QObject):
    """A position in a timeline, with the commands that move it and the timer that plays it.

    A move beyond what is known waits while an idle task extends the timeline. The verdict comes
    from a background job, unless a small network has an obvious one.
    """

    moved = Signal(bool)  # whether the move is one step forward, and so worth animating
    grew = Signal()
    state_changed = Signal()  # of `playing` or `waiting`

    def __init__(self, preferences: Preferences, parent: QObject) -> None:
        super().__init__(parent)
        self._preferences = preferences
        self.timeline: Timeline | None = None
        self.frame: Frame | None = None
        self.position = 0
        self.playing = False
        self.solver_share: float | None = None  # of its time limit, while the exact solver runs
        self._goal: Goal | None = None
        self._job: Job | None = None
        self._worker = IdleTask(self._work, self)
        self._player = QTimer(self, singleShot=True)
        self._player.timeout.connect(self._play_on)
        self._cancelling = QTimer(self, singleShot=True, interval=_CANCEL_MS)
        self._cancelling.timeout.connect(self.pause)

    @property
    def waiting(self) -> bool:
        """Whether a step was asked for that is still being worked out."""
        return self._goal is not None

    @property
    def at_end(self) -> bool:
        timeline = self.timeline
        return timeline is None or (bool(timeline.verdict) and self.position == len(timeline) - 1)

    def load(self, timeline: Timeline | None) -> None:
        """Go to the start of another run, or of none."""
        self.pause()
        self._drop_job()
        self._worker.stop()
        self.timeline, self.position = timeline, 0
        self.frame = timeline.frame(0) if timeline else None
        if timeline:
            self._worker.start()
            if timeline.graph.edge_count <= _FEW_EDGES:
                self._work()
        self.moved.emit(False)

    def forward(self) -> None:
        self.pause()
        self._advance()

    def back(self) -> None:
        self.pause()
        if self.timeline and self.position:
            at = self.position - 1
            while self._skipped(self.timeline, at):
                at -= 1
            self._show(at)

    def next_segment(self) -> None:
        def end_of_segment(timeline: Timeline) -> int | None:
            index = timeline.segment_index(self.position + 1)
            return timeline.segment(index).last if index < timeline.segment_count else None

        self.seek(end_of_segment)

    def previous_segment(self) -> None:
        if self.timeline:
            index = self.timeline.segment_index(self.position)
            self.go_to(self.timeline.segment(index - 1).last if index else 0)

    def to_start(self) -> None:
        self.go_to(0)

    def to_end(self) -> None:
        self.seek(lambda timeline: None)

    def to_chain(self, number: int) -> None:
        """Go to the step at which this chain, counted from 1, is traced."""
        self.seek(lambda t: t.traced_at(number) if number <= t.chain_count else None)

    def go_to(self, at: int) -> None:
        self.seek(lambda timeline: at if at < len(timeline) else None)

    def seek(self, goal: Goal) -> None:
        """Go to the goal's step, or to the last if the run ends sooner. Replaces any old goal."""
        self.pause()
        self._move_towards(goal)

    def toggle_play(self) -> None:
        if self.playing:
            self.pause()
        elif self.timeline:
            if self.at_end:
                self._show(0)
                self._player.start(self._step_duration())
            self.playing = True
            self.state_changed.emit()
            if not self._player.isActive():
                self._advance()

    def pause(self) -> None:
        """Stop playing, and give up any move that is being waited for."""
        self._player.stop()
        self._cancelling.stop()
        if self.playing or self._goal:
            self.playing, self._goal = False, None
            self.state_changed.emit()

    def cancel(self) -> None:
        """Stop waiting. A cancelled exact solver still says what it knows.

        On a large network that can take a second. Its verdict then joins the run unseen.
        """
        if self._job and self.waiting:
            self._job.cancel()
            self._cancelling.start()
        else:
            self.pause()

    def judge_again(self) -> None:
        """Run the exact solver again, after it was cancelled or ran out of time."""
        timeline = self.timeline
        if timeline and timeline.verdict and timeline.exhausted_at is not None:
            self.go_to(timeline.exhausted_at)
            timeline.withdraw_verdict()
            self.grew.emit()
            self._advance()

    def _skipped(self, timeline: Timeline, at: int) -> bool:
        shown = self._preferences.choices.show_refusals
        return not shown and timeline.step(at).pace.refusal

    def _advance(self) -> None:
        def next_shown(timeline: Timeline) -> int | None:
            later = range(self.position + 1, len(timeline))
            return next((at for at in later if not self._skipped(timeline, at)), None)

        self._move_towards(next_shown, animate=True)

    def _move_towards(self, goal: Goal, animate: bool = False) -> None:
        if self.timeline is None:
            return
        if (at := self._reached(goal)) is not None:
            self._show(at, animate)
            return
        self._goal = goal
        self._worker.start()
        self._work()
        if self.waiting:
            self.state_changed.emit()

    def _reached(self, goal: Goal) -> int | None:
        assert self.timeline
        at = goal(self.timeline)
        return len(self.timeline) - 1 if at is None and self.timeline.verdict else at

    def _show(self, at: int, animate: bool = False) -> None:
        assert self.timeline
        if at != self.position:
            self.position, self.frame = at, self.timeline.frame(at)
            self.moved.emit(animate)
        if self.playing and self.at_end:
            self.pause()
        elif self.playing:
            self._player.start(self._step_duration())

    def _step_duration(self) -> int:
        weight = self.frame.step.pace.reading if self.frame and self.frame.step else 1.0
        return round(_PLAY_MS * weight / self._preferences.choices.speed)

    def _play_on(self) -> None:
        if self.playing:
            self._advance()

    def _wants_more(self, timeline: Timeline) -> bool:
        if self._goal:
            return self._goal(timeline) is None
        return timeline.segment_count < _READ_AHEAD_SEGMENTS and len(timeline) < _READ_AHEAD_STEPS

    def _work(self) -> None:
        """Extend the timeline for one time slice."""
        timeline = self.timeline
        assert timeline
        deadline = perf_counter() + (_WAITED_FOR_SLICE if self._goal else _IDLE_SLICE)
        while self._wants_more(timeline) and timeline.extend() and perf_counter() < deadline:
            pass
        if timeline.exhausted_at is not None:
            self._worker.stop()
            self._start_judging(timeline)
        elif not self._goal and not self._wants_more(timeline):
            self._worker.stop()
        self._report_progress()

    def _report_progress(self) -> None:
        self.grew.emit()
        if self._goal and (at := self._reached(self._goal)) is not None:
            self._goal = None
            self._cancelling.stop()
            self._show(at)
            self.state_changed.emit()

    def _start_judging(self, timeline: Timeline) -> None:
        if timeline.verdict or self._job:
            return
        run, time_limit = timeline.run.copy(), self._preferences.choices.time_limit
        assert run.outcome
        quick = timeline.graph.edge_count <= _FEW_EDGES and not timeline.method.uses_costs
        if quick and (verdict := plain_verdict(run.flow, run.outcome, run.unlimited)):
            timeline.conclude(verdict)
            return

        def work(progress: Progress) -> Verdict:
            return run.verdict(time_limit, progress)

        self.solver_share = 0.0
        self._job = Job(work, self)
        self._job.progressed.connect(self._on_progress)
        self._job.succeeded.connect(self._on_verdict)
        self._job.finished.connect(self._on_job_finished)

    def _drop_job(self) -> None:
        if self._job:
            self._job.cancel()
        self._job = self.solver_share = None

    def _on_progress(self, done: int, total: int) -> None:
        if self.sender() is self._job and total:
            self.solver_share = done / total
            self.state_changed.emit()

    def _on_verdict(self, verdict: Verdict) -> None:
        if self.sender() is self._job and self.timeline:
            self._job = self.solver_share = None
            self.timeline.conclude(verdict)
            self._report_progress()

    def _on_job_finished(self) -> None:
        """Stop waiting if the job has ended without a verdict."""
        if self.sender() is self._job:
            self._job = self.solver_share = None
            self.pause()
