"""The run as PDF slides."""

from mvflow_gui.export.page import pdf
from mvflow_gui.export.picture import Figure
from mvflow_gui.export.run import Run
from mvflow_gui.export.slide import SlideMaker
from mvflow_gui.export.summary import title_of

_POINTS = (960, 540)
_MOST_PAGES = 2000
_MOST_PARTS = 400_000  # nodes and edges, over all the pages


def render(run: Run) -> bytes:
    figure = Figure(run)
    steps = run.steps(min(_MOST_PAGES, _MOST_PARTS // figure.parts))
    maker = SlideMaker(run, figure)
    pages = (maker.page(at, frame) for at, frame in run.frames(steps))
    return pdf(pages, _POINTS, title_of(run.network))
