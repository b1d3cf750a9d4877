"""A request's run, worked out only as far as the export needs it."""

from collections.abc import Iterator
from functools import cached_property
from itertools import count

from mvflow_gui.errors import InputError, Progress, no_progress
from mvflow_gui.exercises import generate
from mvflow_gui.export.request import ExportRequest, Per
from mvflow_gui.i18n import _
from mvflow_gui.lesson.commentary import with_commentary
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.steps import Adjusted, Traced
from mvflow_gui.lesson.text import plain
from mvflow_gui.lesson.timeline import Timeline
from mvflow_gui.lesson.what_if.timeline import WhatIfTimeline
from mvflow_gui.lesson.wording import Narration, sentences
from mvflow_gui.methods import method_for, method_or_default
from mvflow_gui.model.problems import require_solvable
from mvflow_gui.solver.graph import Graph
from mvflow_gui.solver.options import Options
from mvflow_gui.solver.verdict import Status, Verdict

_MOST_SLIDES = 2000
_MOST_SLIDE_PARTS = 400_000  # nodes and edges, over all the slides


class Run:
    """The frames and narration that an export asks for."""

    def __init__(self, request: ExportRequest, progress: Progress = no_progress) -> None:
        self.request, self.network, self.progress = request, request.network, progress
        self.verdict: Verdict | None = None  # once the run has been followed that far

    @cached_property
    def timeline(self) -> Timeline:
        require_solvable(self.network)
        options = self.request.options
        if what_if := self.request.what_if:
            return WhatIfTimeline(method_for(self.network, options), what_if, options)
        return Timeline(method_for(self.network, options), Graph(self.network), options)

    def _grow(self) -> bool:
        """Add a search, or the verdict. False once the run is whole."""
        timeline, request = self.timeline, self.request
        if timeline.verdict:
            return False
        self.progress(0, 0)
        if timeline.exhausted_at is None:
            timeline.extend()
            return True
        self.verdict = timeline.run.verdict(
            request.time_limit, lambda _done, _total: self.progress(0, 0), request.exact
        )
        self.progress(0, 0)  # the judge swallows a cancellation
        timeline.conclude(self.verdict)
        return True

    def has_step(self, at: int) -> bool:
        while at >= len(self.timeline) and self._grow():
            pass
        return at < len(self.timeline)

    def has_chain(self, number: int) -> bool:
        while number > self.timeline.chain_count and self._grow():
            pass
        return number <= self.timeline.chain_count

    def last_frame(self) -> Frame:
        while self._grow():
            pass
        return self.timeline.frame(len(self.timeline) - 1)

    def _checked_step(self, at: int) -> int:
        if not self.has_step(at):
            text = _("There is no step {step}: this run has steps 0 to {last}.")
            raise InputError(text.format(step=at, last=len(self.timeline) - 1))
        return at

    def _traced_at(self, number: int) -> int:
        if not self.has_chain(number):
            text = _("There is no chain {number}: this run has {count} in all.")
            raise InputError(text.format(number=number, count=self.timeline.chain_count))
        return self.timeline.traced_at(number)

    def moment(self) -> Frame | None:
        """What a picture shows."""
        request = self.request
        if request.still:
            return request.still.frame
        if request.step is not None:
            return self.timeline.frame(self._checked_step(request.step))
        if request.chain is not None:
            return self.timeline.frame(self._traced_at(request.chain))
        return self.last_frame()

    def _stretch(self) -> Iterator[int]:
        request, timeline = self.request, self.timeline
        if request.chain is not None:
            segment = timeline.segment(timeline.segment_index(self._traced_at(request.chain)))
            yield from range(segment.first, segment.last + 1)
            return
        for at in count(self._checked_step(request.first)):
            if (request.last is not None and at > request.last) or not self.has_step(at):
                return
            yield at

    def _is_shown(self, at: int) -> bool:
        if self.request.per is Per.CHAIN:
            return self.timeline.step(at).pace.milestone
        return self.request.refusals or not self.timeline.step(at).pace.refusal

    def steps(self, most: int, refusal: str = "") -> list[int]:
        """The steps that are asked for. More than `most` are refused as soon as that is known."""
        shown: list[int] = []
        for at in filter(self._is_shown, self._stretch()):
            self.progress(0, 0)
            shown.append(at)
            if len(shown) > most:
                raise InputError(refusal or self._too_long(most))
        if not shown:
            raise InputError(_("These steps hold nothing to show. Choose a wider range."))
        return shown

    def _too_long(self, most: int) -> str:
        if not self.timeline.method.has_chains:
            text = _(
                "This run is too long for this format, which holds {most} pictures of this "
                "network. Export a part of the run."
            )
        elif self.request.per is Per.CHAIN:
            text = _(
                "This run is too long for this format, which holds {most} pictures of this "
                "network. Export a part of the run, or the chains as CSV."
            )
        else:
            text = _(
                "This run is too long for this format, which holds {most} pictures of this "
                "network. Export one picture per chain, or a part of the run."
            )
        return text.format(most=most)

    def frames(self, steps: list[int]) -> Iterator[tuple[int, Frame]]:
        """Reports its progress."""
        for done, at in enumerate(steps):
            self.progress(done, len(steps))
            yield at, self.timeline.frame(at)

    def narration(self, at: int) -> Narration:
        """Where only the chains are shown, each also tells what it does to the total."""
        timeline, with_variety = self.timeline, self.request.style.with_variety(self.network)
        frame = timeline.frame(at)
        told = frame.narration(with_variety)
        if not self.request.what_if:
            told = with_commentary(told, frame, at, self.network.notes, self.request.options)
        traced = self.request.per is Per.CHAIN and isinstance(timeline.step(at), Traced)
        if traced and self.has_step(at + 1) and isinstance(timeline.step(at + 1), Adjusted):
            outcome = timeline.frame(at + 1).narration(with_variety).headline
            return told._replace(detail=sentences(told.detail, outcome))
        return told

    @cached_property
    def problems(self) -> list["Run"]:
        """What a worksheet sets, chain by chain: the network, or generated exercises."""
        request = self.request._replace(per=Per.CHAIN, chain=None, first=0, last=None, what_if=None)
        if request.exercises is None:
            return [Run(request, self.progress)]
        (total, first), runs = request.exercises, list[Run]()
        first = first.for_method(method_or_default(self.network, request.options))
        for done in range(total):
            exercise = first._replace(seed=first.seed + done)
            network = generate(exercise, lambda _tried, _all: self.progress(len(runs), total))
            # What an exercise needs is promised of the default run only.
            runs.append(
                Run(
                    request._replace(
                        network=network, options=Options(method=request.options.method)
                    ),
                    self.progress,
                )
            )
        return runs

    def caveat(self) -> str:
        """What a table of results cannot say itself: that they are no proved maximum."""
        if self.verdict is None or self.verdict.status in (Status.MAXIMUM, Status.CHEAPEST):
            return ""
        return plain(sentences(*self.last_frame().narration()))


def slide_steps(run: Run) -> list[int]:
    """The steps of which slides are made, one on each page. Nothing is drawn to find them."""
    parts = (len(run.network.nodes) + len(run.network.edges)) * (1 + run.request.side_by_side)
    return run.steps(min(_MOST_SLIDES, _MOST_SLIDE_PARTS // max(1, parts)))
