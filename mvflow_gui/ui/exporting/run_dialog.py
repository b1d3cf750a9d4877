"""The options of slides, an animation and a web page."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox, QWidget

from mvflow_gui.errors import InputError
from mvflow_gui.export.registry import Format
from mvflow_gui.export.request import ExportRequest, Per
from mvflow_gui.export.run import Run, slide_steps
from mvflow_gui.figure.theme import THEMES
from mvflow_gui.i18n import N_, _, ngettext
from mvflow_gui.methods import method_for
from mvflow_gui.ui.exporting.form import ExportForm
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.widgets.basics import plain_label

_ABOUT = {
    "slides": N_("16:9 pages with the network, the totals and the narration."),
    "gif": N_("The slides as an animation that repeats, for a chat or a course page."),
    "html": N_("One file that steps forward and back in any browser, offline and on a phone."),
}
_THEME_NAMES = {"light": N_("Light"), "dark": N_("Dark"), "contrast": N_("High contrast")}
_WIDTHS = (800, 1280, 1920)
_SPEEDS = (0.5, 1.0, 2.0, 4.0)
_BETWEEN = 6


class RunDialog(ExportForm):
    """Asks which part of the run to export, in which theme and, for a GIF, size and speed."""

    def __init__(
        self,
        parent: QWidget,
        kind: Format,
        request: ExportRequest,
        step: int,
        chain: int,
        then: Callable[[ExportRequest], object],
    ) -> None:
        """`step` and `chain` are where the window stands; 0 where it is at neither."""
        super().__init__(parent, _(kind.title), _(_ABOUT[kind.name]), then)
        self._animated = kind.name == "gif"
        parts = {_("The whole run"): request}
        if chain:
            parts[_("Chain {n} only").format(n=chain)] = request._replace(chain=chain)
        if step:
            parts[_("Up to this step")] = request._replace(last=step)
            parts[_("From this step on")] = request._replace(first=step)
        self._parts = list(parts.values())
        segment = _(method_for(request.network, request.options).per_segment)
        self.per = self.add_choice(_("A picture for"), [_("Each step"), segment])
        self.part = self.add_choice(_("Part"), list(parts))
        self.part.setEnabled(len(parts) > 1)
        present = list(_THEME_NAMES).index(request.style.theme.name)
        self.theme = self.add_choice(_("Theme"), [*map(_, _THEME_NAMES.values())], present)
        if self._animated:
            sizes = [f"{width} × {width * 9 // 16}" for width in _WIDTHS]
            self.pixels = self.add_choice(_("Size"), sizes, 1)
            self.speed = self.add_choice(_("Speed"), [f"{speed:g}×" for speed in _SPEEDS], 1)
            self.motion = self.add("", QCheckBox(_("Show the motion between steps")))
            self.motion.setChecked(True)
        self.refusals = self.add("", QCheckBox(_("Show refused edges")))
        self.refusals.setChecked(request.refusals)
        self.per.currentIndexChanged.connect(lambda index: self.refusals.setEnabled(index == 0))
        self._counting: Job | None = None
        if kind.name == "slides":
            self.pages = plain_label("", wrap=True)
            self.form.addRow(self.pages)
            for changed in (self.per.currentIndexChanged, self.part.currentIndexChanged):
                changed.connect(self._count_pages)
            self.refusals.toggled.connect(self._count_pages)
            self.finished.connect(self._stop_counting)
            self._count_pages()

    def _count_pages(self) -> None:
        """Follow the run in the background, since a long one takes a while to count."""
        self._stop_counting()
        self.pages.setText(_("Counting the pages…"))
        request = self.request()
        job = Job(lambda progress: len(slide_steps(Run(request, progress))), self, (InputError,))
        job.succeeded.connect(self._show_count)
        job.failed.connect(self._show_refusal)
        self._counting = job

    def _stop_counting(self) -> None:
        if self._counting:
            self._counting.cancel()

    def _show_count(self, count: int) -> None:
        if self.sender() is self._counting:
            text = ngettext("This makes {count} page.", "This makes {count} pages.", count)
            self.pages.setText(text.format(count=count))

    def _show_refusal(self, error: InputError) -> None:
        if self.sender() is self._counting:
            self.pages.setText(str(error))

    def request(self) -> ExportRequest:
        request = self._parts[self.part.currentIndex()]
        request = request._replace(
            per=list(Per)[self.per.currentIndex()],
            refusals=self.refusals.isChecked(),
            style=request.style._replace(
                theme=THEMES[list(_THEME_NAMES)[self.theme.currentIndex()]]
            ),
        )
        if not self._animated:
            return request
        return request._replace(
            width=_WIDTHS[self.pixels.currentIndex()],
            speed=_SPEEDS[self.speed.currentIndex()],
            between=_BETWEEN * self.motion.isChecked(),
        )
