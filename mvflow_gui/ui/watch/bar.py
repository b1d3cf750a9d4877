"""Watch mode's part of the top bar: which chains, which view, which variety."""

from typing import TYPE_CHECKING

from PySide6.QtGui import QColor, QIcon, QPixmap, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.watch.choices import strategy_choices, view_choices
from mvflow_gui.ui.widgets import Choice, Dropdown, button

if TYPE_CHECKING:
    from mvflow_gui.ui.watch.mode import WatchMode

_EVERY_VARIETY = -1


def _swatch(color: str) -> QIcon:
    pixmap = QPixmap(24, 24)
    pixmap.fill(QColor(color))
    return QIcon(pixmap)


class WatchBar(QWidget):
    def __init__(self, mode: "WatchMode") -> None:
        super().__init__()
        self._mode, self._workspace = mode, mode.workspace
        self.strategy = Dropdown(_("How chains are chosen"), _("Chains: {choice}"))
        self.view = Dropdown(_("What the canvas shows"), _("Show: {choice}"))
        self.focus = Dropdown(_("The variety in focus"), _("Variety: {choice}"))
        self.strategy.chosen.connect(mode.choose_strategy)
        self.view.chosen.connect(mode.choose_view)
        self.focus.chosen.connect(self._choose_focus)
        self.pick, self.compare = button(_("Pick a chain")), button(_("Compare"))
        self.pick.clicked.connect(mode.picker.begin)
        self.compare.clicked.connect(mode.compare)
        self._controls: tuple[QPushButton, ...] = (
            self.strategy,
            self.view,
            self.focus,
            self.pick,
            self.compare,
        )
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        for control in self._controls:
            control.setFlat(True)
            row.addWidget(control)
        row.addStretch()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self._shown: object = None
        mode.shown.connect(self._show)
        self._show()

    def _choose_focus(self, variety: int) -> None:
        self._mode.choose_focus(None if variety == _EVERY_VARIETY else variety)

    def _show(self) -> None:
        workspace = self._workspace
        network, showing = workspace.document.network, workspace.showing
        runs = self._mode.stepper.timeline is not None
        state = (network.varieties, bool(network.script), workspace.options, showing, runs)
        if state == self._shown:
            return
        self._shown = state
        self.strategy.show_choices(*strategy_choices(network, workspace.options))
        self.view.show_choices(*view_choices(showing))
        varieties = [Choice(k, variety.name) for k, variety in enumerate(network.varieties)]
        focus = _EVERY_VARIETY if showing.focus is None else showing.focus
        self.focus.show_choices([Choice(_EVERY_VARIETY, _("all")), *varieties], focus)
        for action, color in zip(self.focus.list.actions()[1:], workspace.colors(), strict=True):
            action.setIcon(_swatch(color))
        self.setEnabled(runs)
        self._shed()

    def _shed(self) -> None:
        """In a narrow window the last controls give way; the menus have them all."""
        room = self.width()
        several = len(self._workspace.document.network.varieties) > 1
        for control in self._controls:
            wanted = several or control is not self.focus
            room -= wanted * (control.sizeHint().width() + 2)
            control.setVisible(wanted and room >= 0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._shed()
