"""What the modes share: the document, the preferences, the canvas and the run's options."""

from collections.abc import Iterable
from typing import NamedTuple

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from mvflow_gui.figure.panes import pane_styles
from mvflow_gui.figure.style import Notation, Style, View
from mvflow_gui.figure.theme import variety_colors
from mvflow_gui.lesson.method import Method
from mvflow_gui.lesson.what_if.changes import WhatIf
from mvflow_gui.methods import METHODS, method_or_default
from mvflow_gui.model.network import Network, Ref
from mvflow_gui.solver.options import Options, Strategy
from mvflow_gui.ui.canvas_area import CanvasArea
from mvflow_gui.ui.document import Document
from mvflow_gui.ui.menus import Menus
from mvflow_gui.ui.preferences import Preferences
from mvflow_gui.ui.style import current_theme

_MOTION_MS = 650


class ViewOptions(NamedTuple):
    """What the canvas shows of a run. Leaving Watch resets them."""

    view: View = View.FLOWS
    side_by_side: bool = False  # the residual network beside the flows
    focus: int | None = None  # the one variety that is not dimmed
    route: int | None = None  # the one route that is shown
    text_scale: float = 1.0
    two_runs: bool = False  # a second canvas, for a second run


class Workspace(QObject):
    """All that a mode or a service is given. It keeps the canvases showing the document."""

    options_changed = Signal()  # of the run
    commands_changed = Signal()  # the menus depend on the method, and must be filled anew
    style_changed = Signal()  # the view options, the theme, the notation or the language

    def __init__(
        self, window: QWidget, document: Document, preferences: Preferences, menus: Menus
    ) -> None:
        super().__init__(window)
        self.window = window  # a plain widget here: the parent of dialogs, and the measure of fonts
        self.menus = menus
        self.document = document
        self.preferences = preferences
        self.canvas_area = CanvasArea()
        self.canvas = self.canvas_area.canvas
        self.view_options = ViewOptions()
        self._options = self._original_options = Options()
        self.what_if: WhatIf | None = None  # a change that is on show, and not in the document
        self._methods_offered = self._method_state()
        self._colors: tuple[object, list[str]] = (None, [])
        # Connected before any mode is, so a mode finds the canvas up to date.
        document.problem_changed.connect(self._on_problem_changed)
        document.changed.connect(self._on_changed)
        preferences.changed.connect(self._on_preference)
        self.restyle()
        self._show_network()

    @property
    def network(self) -> Network:
        """The network on show: the what-if's, or else the document's."""
        return self.what_if.network if self.what_if else self.document.network

    def set_what_if(self, what_if: WhatIf | None) -> None:
        """Show a what-if. None shows the document again, with the options that its run had."""
        if not self.what_if:
            self._original_options = self._options
        self.what_if = what_if and what_if.placed_as(self.document.network)
        self.view_options = self.view_options._replace(route=None)
        for canvas in self.canvas_area.canvases():
            canvas.show_frame(None)
        self._show_network()
        self._apply_style()
        self.set_options(self._options._replace(opening=()) if what_if else self._original_options)

    @property
    def options(self) -> Options:
        """The options of the run: its strategy, picked chains and rule for floors."""
        options = self._options
        if (options.method or self.document.network.method) not in ("", self.method.name):
            options = Options(method=self.method.name)
        return options._replace(lean_floors=self.preferences.choices.lean_floors)

    def set_options(self, options: Options) -> None:
        """Options that name no method keep the present one."""
        self._options = options._replace(method=options.method or self._options.method)
        self._follow_method()
        self.options_changed.emit()

    @property
    def method(self) -> Method:
        """The chosen method, or the default while that cannot take the network."""
        return method_or_default(self.document.network, self._options)

    def choose_method(self, name: str) -> None:
        self.set_options(Options(method=name))

    def _method_state(self) -> object:
        network = self.document.network
        objections = [each.objection(network) for each in METHODS.values()]
        return self.method, objections, len(network.varieties) > 1

    def _follow_method(self) -> None:
        """Leave a view that no longer applies, restyle, and have the menus follow."""
        has_view = {
            View.LEVELS: bool(self.method.levels_title),
            View.VARIETIES: len(self.document.network.varieties) > 1,
        }
        if not has_view.get(self.view_options.view, True):
            self.view_options = self.view_options._replace(view=View.FLOWS)
        if self._methods_offered != (state := self._method_state()):
            self._methods_offered = state
            self._apply_style()
            self.commands_changed.emit()

    def colors(self) -> list[str]:
        """The colour of each variety, in the present theme."""
        network = self.document.network
        key = (network.varieties, current_theme())
        if self._colors[0] != key:
            self._colors = (key, list(variety_colors(network, current_theme())))
        return self._colors[1]

    def style(self) -> Style:
        """The style in which the main canvas draws."""
        view_options = self.view_options
        return Style(
            theme=current_theme(),
            view=view_options.view,
            notation=Notation(self.preferences.choices.notation),
            focus=view_options.focus,
            text_scale=view_options.text_scale,
            route=view_options.route,
            levels_across=view_options.view is View.LEVELS and self.method.levels_across,
            lengths=self.method.uses_costs and not view_options.two_runs,
        )

    def set_view_options(self, view_options: ViewOptions) -> None:
        if view_options != self.view_options:
            self.view_options = view_options
            self.restyle()

    def restyle(self) -> None:
        """Redraw the canvases in the present style, and tell the modes."""
        self._apply_style()
        self.style_changed.emit()

    def _apply_style(self) -> None:
        choices = self.preferences.choices
        styles = pane_styles(self.canvas.network, self.style(), self.view_options.side_by_side)
        self.canvas_area.panes.set_styles(styles[:1] * 2 if self.view_options.two_runs else styles)
        for canvas in self.canvas_area.canvases():
            canvas.animation_ms = 0 if choices.reduced_motion else round(_MOTION_MS / choices.speed)

    def notify(self, text: str) -> None:
        """Show a brief notice over the canvas."""
        self.canvas_area.notify(text)

    def point_at(self, refs: Ref | Iterable[Ref] | None) -> None:
        """Highlight these on the canvas while the mouse is on their term or row; None clears."""
        lit = () if refs is None else (refs,) if isinstance(refs, Ref) else tuple(refs)
        for canvas in self.canvas_area.canvases():
            canvas.set_pointed(lit)

    def _on_changed(self) -> None:
        if self.what_if:
            self.what_if = self.what_if.placed_as(self.document.network)
        self._show_network()

    def _show_network(self) -> None:
        for canvas in self.canvas_area.canvases():
            if canvas.network is not self.network:
                canvas.set_network(self.network)

    def _on_problem_changed(self) -> None:
        """Drop what belongs to the old problem: the frame, any what-if, the variety in focus."""
        # Picked chains are in the document's script, and go on being played from there.
        strategy = Strategy.SCRIPT if self._options.opening else self._options.strategy
        self._options, self.what_if = Options(strategy, method=self._options.method), None
        self.view_options = self.view_options._replace(focus=None, route=None)
        for canvas in self.canvas_area.canvases():
            canvas.show_frame(None)
        self._show_network()
        self._follow_method()
        self._apply_style()

    def reset(self) -> None:
        """Show a newly opened document, fitted and with the default options. Sends no signal."""
        self._options = Options()
        self._methods_offered = self._method_state()
        self._on_problem_changed()
        for canvas in self.canvas_area.canvases():
            canvas.fit()

    def _on_preference(self, name: str) -> None:
        if name in ("notation", "reduced_motion", "speed"):
            self.restyle()
        elif name == "lean_floors":
            self.options_changed.emit()
