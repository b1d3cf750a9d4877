"""The run as PDF slides."""

from mvflow_gui.export.page import pdf
from mvflow_gui.export.run import Run, slide_steps
from mvflow_gui.export.slide import SlideMaker
from mvflow_gui.export.summary import title_of

_POINTS = (960, 540)


def render(run: Run) -> bytes:
    maker, steps = SlideMaker(run), slide_steps(run)
    pages = (maker.page(at, frame) for at, frame in run.frames(steps))
    return pdf(pages, _POINTS, title_of(run.network))
