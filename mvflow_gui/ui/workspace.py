"""What the modes share: the document, the preferences, the canvas and the run's options."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject, Signal

from mvflow_gui.figure.style import Notation, Style, View
from mvflow_gui.figure.theme import variety_colors
from mvflow_gui.model.network import Ref
from mvflow_gui.solver.options import Options
from mvflow_gui.ui.document import Document
from mvflow_gui.ui.preferences import Preferences
from mvflow_gui.ui.stage import Stage
from mvflow_gui.ui.style import current_theme

if TYPE_CHECKING:
    from mvflow_gui.ui.window import MainWindow

_MOTION_MS = 650


class Showing(NamedTuple):
    """How the network is being looked at."""

    view: View = View.FLOWS
    side_by_side: bool = False  # the residual network beside the flows
    focus: int | None = None
    route: int | None = None
    text_scale: float = 1.0


class Workspace(QObject):
    options_changed = Signal()
    style_changed = Signal()

    def __init__(self, window: "MainWindow", document: Document, preferences: Preferences) -> None:
        super().__init__(window)
        self.window = window
        self.document = document
        self.preferences = preferences
        self.stage = Stage()
        self.canvas = self.stage.canvas
        self.showing = Showing()
        self._options = Options()
        self._colors: tuple[object, list[str]] = (None, [])
        # Connected before any mode is, so a mode finds the canvas up to date.
        document.problem_changed.connect(self._on_problem_changed)
        document.changed.connect(self._show_network)
        document.opened.connect(self._on_opened)
        preferences.changed.connect(self._on_preference)
        self.restyle()
        self._show_network()

    @property
    def options(self) -> Options:
        return self._options._replace(lean_floors=self.preferences.choices.lean_floors)

    def set_options(self, options: Options) -> None:
        self._options = options
        self.options_changed.emit()

    def colors(self) -> list[str]:
        network = self.document.network
        key = (network.varieties, current_theme())
        if self._colors[0] != key:
            self._colors = (key, list(variety_colors(network, current_theme())))
        return self._colors[1]

    def style(self) -> Style:
        showing = self.showing
        return Style(
            theme=current_theme(),
            view=showing.view,
            notation=Notation(self.preferences.choices.notation),
            focus=showing.focus,
            text_scale=showing.text_scale,
            route=showing.route,
        )

    def set_showing(self, showing: Showing) -> None:
        if showing != self.showing:
            self.showing = showing
            self.stage.set_twinned(showing.side_by_side)
            self._show_network()
            self.restyle()

    def restyle(self) -> None:
        choices = self.preferences.choices
        self.canvas.set_style(self.style())
        if self.stage.twin:
            self.stage.twin.set_style(self.style()._replace(view=View.RESIDUAL))
        for canvas in self.stage.canvases():
            canvas.animation_ms = 0 if choices.reduced_motion else round(_MOTION_MS / choices.speed)
        self.style_changed.emit()

    def notify(self, text: str) -> None:
        self.stage.notify(text)

    def point_at(self, refs: Ref | Iterable[Ref] | None) -> None:
        """Light what a term or a row of a panel stands for."""
        lit = () if refs is None else (refs,) if isinstance(refs, Ref) else tuple(refs)
        for canvas in self.stage.canvases():
            canvas.set_pointed(lit)

    def _show_network(self) -> None:
        for canvas in self.stage.canvases():
            if canvas.network is not self.document.network:
                canvas.set_network(self.document.network)

    def _on_problem_changed(self) -> None:
        """A frame, picked chains and a variety in focus all belong to the old problem."""
        self._options = Options(self._options.strategy)
        for canvas in self.stage.canvases():
            canvas.show_frame(None)
        self.set_showing(self.showing._replace(focus=None, route=None))
        self._show_network()

    def _on_opened(self) -> None:
        self.set_options(Options())
        for canvas in self.stage.canvases():
            canvas.fit()

    def _on_preference(self, name: str) -> None:
        if name in ("notation", "reduced_motion", "speed"):
            self.restyle()
        elif name == "lean_floors":
            self.options_changed.emit()
