"""Assembles Practise mode's panels and commands."""

from collections.abc import Iterable

from mvflow_gui.ui.commands import Command
from mvflow_gui.ui.mode import Panels
from mvflow_gui.ui.practice.bar import PracticeBar
from mvflow_gui.ui.practice.below import BelowPanel
from mvflow_gui.ui.practice.commands import practice_commands
from mvflow_gui.ui.practice.mode import PractiseMode
from mvflow_gui.ui.practice.side import SidePanel


class PractiseView:
    """The `ModeView` of Practise."""

    def __init__(self, mode: PractiseMode) -> None:
        self._mode = mode

    def make_panels(self) -> Panels:
        return Panels(BelowPanel(self._mode), PracticeBar(self._mode), SidePanel(self._mode))

    def commands(self) -> Iterable[Command]:
        return practice_commands(self._mode)
