"""The controls under the narration."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import (
    QProgressBar,
    QPushButton,
    QStackedLayout,
    QWidget,
)

from mvflow_gui.i18n import _
from mvflow_gui.ui.watch.interaction import Interaction
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.watch.timeline_bar import TimelineBar
from mvflow_gui.ui.widgets import Card, Choice, Dropdown, button, icon, plain_label, row_of

SPEEDS = (0.5, 1.0, 2.0, 4.0, 8.0)
_PROGRESS_DELAY_MS = 200
#: The commands that have a button, and each one's icon.
_BUTTONS = {
    "to_start": "start",
    "previous_chain": "previous_chain",
    "back": "back",
    "play": "play",
    "forward": "forward",
    "next_chain": "next_chain",
    "to_end": "end",
}


class Transport(Card):
    """Shows the stepping buttons, an interaction's controls, or the progress of long work."""

    def __init__(self, mode: WatchMode) -> None:
        super().__init__()
        self._mode, self._stepper = mode, mode.stepper
        self._menus = mode.workspace.menus
        self.buttons: dict[str, QPushButton] = {}
        self._playing = False
        self._pages = QStackedLayout()
        self.body.addLayout(self._pages)  # first, or a page would show as a window
        self._stepping, self._waiting = self._stepping_page(), self._waiting_page()
        self._pages.addWidget(self._stepping)
        self._pages.addWidget(self._waiting)
        self._interaction: Interaction | None = None
        self.controls: QWidget | None = None  # of that interaction
        self._progress_delay = QTimer(self, interval=_PROGRESS_DELAY_MS, singleShot=True)
        self._progress_delay.timeout.connect(self._show_waiting)
        mode.state_changed.connect(self._show)
        mode.stepper.grew.connect(self._show_progress)
        mode.workspace.preferences.changed.connect(self._show)
        self._show()

    def _stepping_page(self) -> QWidget:
        self.timeline = TimelineBar(self._mode.workspace, self._stepper)
        self.speed = Dropdown(_("Speed"))
        self.speed.chosen.connect(self._set_speed)
        for name, icon_name in _BUTTONS.items():
            each = self.buttons[name] = self._menus.make_button(name, "", icon_name, name == "play")
            each.setFixedWidth(round(2.6 * self.font().pixelSize()))
        self.test_proof = self._menus.make_button("test_proof")
        # One place for both, so that the timeline keeps its width while it is dragged.
        self._last_control = QStackedLayout(last := QWidget())
        self._last_control.addWidget(self.speed)
        self._last_control.addWidget(self.test_proof)
        controls = (*self.buttons.values(), self.timeline, last)
        return row_of(*controls, stretching=(self.timeline,))

    def _waiting_page(self) -> QWidget:
        self.status, self._progress = plain_label(), QProgressBar()
        self._progress.setTextVisible(False)
        self._progress.setAccessibleName(_("Progress"))
        self.cancel = button(_("Cancel"))
        self.cancel.clicked.connect(self._stepper.cancel)
        return row_of(self.status, self._progress, self.cancel, stretching=(self._progress,))

    def _set_speed(self, speed: float) -> None:
        self._mode.workspace.preferences.set("speed", speed)

    def _show(self) -> None:
        for name, each in self.buttons.items():
            each.setEnabled(self._menus.commands[name].enabled())
        # At the verdict nothing is left to play, so the speed makes way.
        proved = self._menus.commands["test_proof"].enabled()
        self._last_control.setCurrentWidget(self.test_proof if proved else self.speed)
        if self._playing != self._stepper.playing:
            self._playing = self._stepper.playing
            self.buttons["play"].setIcon(icon("pause" if self._playing else "play", inverted=True))
        speeds = [Choice(speed, f"{speed:g}×") for speed in SPEEDS]
        self.speed.show_choices(speeds, self._mode.workspace.preferences.choices.speed)
        self._follow_interaction()
        if not self._stepper.waiting:
            self._progress_delay.stop()
            self._progress.setRange(0, 1)  # stops its animation
            self._pages.setCurrentWidget(self.controls or self._stepping)
        elif self._pages.currentWidget() is self._waiting:
            self._show_progress()
        elif not self._progress_delay.isActive():
            self._progress_delay.start()

    def _follow_interaction(self) -> None:
        if self._interaction is self._mode.interaction:
            return
        self._interaction, old = self._mode.interaction, self.controls
        self.controls = self._interaction.make_controls() if self._interaction else None
        if self.controls:
            self._pages.addWidget(self.controls)
        if old:
            self._pages.setCurrentWidget(self._stepping)
            self._pages.removeWidget(old)
            old.deleteLater()

    def _show_waiting(self) -> None:
        self._pages.setCurrentWidget(self._waiting)
        self._show_progress()

    def _show_progress(self) -> None:
        if self._pages.currentWidget() is not self._waiting:
            return
        share = self._stepper.solver_share
        self.status.setText(self._mode.waiting_text())
        self._progress.setRange(0, 0 if share is None else 100)
        self._progress.setValue(round(100 * (share or 0)))
