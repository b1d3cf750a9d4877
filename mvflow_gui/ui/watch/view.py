"""Assembles Watch mode's features, panels and commands."""

from collections.abc import Iterator
from operator import attrgetter

from mvflow_gui.ui.commands import Command
from mvflow_gui.ui.mode import Panels
from mvflow_gui.ui.watch.any_cut import AnyCut
from mvflow_gui.ui.watch.bar import WatchBar
from mvflow_gui.ui.watch.below import BelowPanel
from mvflow_gui.ui.watch.commands import watch_commands
from mvflow_gui.ui.watch.compare import Comparison
from mvflow_gui.ui.watch.feature import WatchFeature
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.watch.model_view import ModelView
from mvflow_gui.ui.watch.picker import Picker
from mvflow_gui.ui.watch.proof import ProofTesting
from mvflow_gui.ui.watch.script import ScriptKeeper
from mvflow_gui.ui.watch.shared_capacity import SharedCapacity
from mvflow_gui.ui.watch.side import SidePanel
from mvflow_gui.ui.watch.what_if import WhatIfChooser
from mvflow_gui.ui.watch.widening import Widening

#: In the order of their commands within a menu's group.
FEATURES: tuple[type[WatchFeature], ...] = (
    Comparison,
    Picker,
    ProofTesting,
    ScriptKeeper,
    SharedCapacity,
    WhatIfChooser,
    Widening,
    AnyCut,
    ModelView,
)


class WatchView:
    """The `ModeView` of Watch."""

    def __init__(self, mode: WatchMode) -> None:
        self._mode = mode
        self._features = [feature(mode) for feature in FEATURES]

    def make_panels(self) -> Panels:
        features = sorted(self._features, key=attrgetter("bar_order"))
        buttons = [button for feature in features for button in feature.make_bar_buttons()]
        below = BelowPanel(self._mode)
        for feature in features:
            below.add_strips(feature.make_strips(below))
        return Panels(below, WatchBar(self._mode, buttons), SidePanel(self._mode))

    def commands(self) -> Iterator[Command]:
        yield from watch_commands(self._mode)
        for feature in self._features:
            yield from feature.commands()
