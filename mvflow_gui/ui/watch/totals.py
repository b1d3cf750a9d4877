"""The total flow, and each variety's share of it."""

from collections.abc import Sequence

from PySide6.QtWidgets import QHBoxLayout

from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import Rich, Span, joined, rich, variety_key
from mvflow_gui.solver.flow import Flow
from mvflow_gui.ui.widgets import Card, RichLabel

_LONG_NUMBER = 9


def _unbroken(text: Rich) -> Rich:
    """A name and its symbol, kept on one line: Chinese may break between any two characters."""
    if len(text) == 1:
        return text
    return tuple(
        span._replace(
            text="".join(f"{letter}\u2060" for letter in span.text.replace(" ", "\u00a0"))
        )
        for span in text
    )


def shares_text(flow: Flow) -> Rich:
    """Each variety's name and its total flow, in one line."""
    graph = flow.graph
    shares = (
        rich(_unbroken(variety_key(graph.network, k)), "\u00a0", graph.unit.text(flow.total(k)))
        for k in range(graph.variety_count)
    )
    return joined("   ", shares)


class TotalsCard(Card):
    """The total flow in large figures, with each variety's share if there are several."""

    def __init__(self) -> None:
        super().__init__(_("Total flow"))
        self.total, self.shares = RichLabel(scale=2.3), RichLabel(scale=1.15)
        row = QHBoxLayout()
        row.setSpacing(16)
        row.addWidget(self.total)
        row.addWidget(self.shares, 1)
        self.body.setSpacing(0)
        self.body.addLayout(row)

    def show_flow(self, flow: Flow | None, colors: Sequence[str]) -> None:
        if flow is None:
            self.total.set_rich((Span("–", muted=True),))
            self.shares.set_rich(())
            return
        graph, value = flow.graph, flow.graph.unit.text(flow.value)
        self.total.set_scale(2.3 if len(value) <= _LONG_NUMBER else 1.3)
        self.total.set_rich((Span(value, bold=True),))
        self.shares.set_rich(shares_text(flow) if graph.variety_count > 1 else (), colors)
