"""The controls under the narration: stepping, picking a chain, or waiting for long work."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import (
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QStackedLayout,
    QWidget,
)

from mvflow_gui.i18n import _
from mvflow_gui.model.network import NodeRef
from mvflow_gui.ui.watch.timeline_bar import TimelineBar
from mvflow_gui.ui.widgets import Card, Choice, Dropdown, button, icon, plain_label

if TYPE_CHECKING:
    from mvflow_gui.ui.watch.mode import WatchMode

SPEEDS = (0.5, 1.0, 2.0, 4.0, 8.0)
_PATIENCE_MS = 200
_BUTTONS = {
    "to_start": "start",
    "previous_chain": "previous_chain",
    "back": "back",
    "play": "play",
    "forward": "forward",
    "next_chain": "next_chain",
    "to_end": "end",
}


def _row(*widgets: QWidget, stretched: QWidget | None = None) -> QWidget:
    holder = QWidget()
    layout = QHBoxLayout(holder)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(4)
    for widget in widgets:
        layout.addWidget(widget, int(widget is stretched))
    return holder


class Transport(Card):
    def __init__(self, mode: "WatchMode") -> None:
        super().__init__()
        self._mode, self._stepper = mode, mode.stepper
        self._menus = mode.workspace.window.menus
        self.buttons: dict[str, QPushButton] = {}
        self._playing = False
        self._pages = QStackedLayout()
        self.body.addLayout(self._pages)  # first, or a page would show as a window
        for page in (self._stepping_page(), self._picking_page(), self._waiting_page()):
            self._pages.addWidget(page)
        self._patience = QTimer(self, interval=_PATIENCE_MS, singleShot=True)
        self._patience.timeout.connect(self._show_waiting)
        mode.state_changed.connect(self._show)
        mode.stepper.grew.connect(self._show_progress)
        mode.workspace.preferences.changed.connect(self._show)
        self._show()

    def _command_button(self, name: str, icon_name: str = "", text: str = "") -> QPushButton:
        command = self._menus.commands[name]
        made = self.buttons[name] = button(text or command.text, icon_name, name == "play")
        made.setObjectName(name)
        made.setToolTip(f"{command.text} ({command.keys[0]})")
        made.clicked.connect(self._run_sender)
        return made

    def _run_sender(self) -> None:
        self._menus.run(self.sender().objectName())

    def _stepping_page(self) -> QWidget:
        self.timeline = TimelineBar(self._mode.workspace, self._stepper)
        self.speed = Dropdown(_("Speed"))
        self.speed.chosen.connect(self._set_speed)
        buttons = [self._command_button(name, drawn) for name, drawn in _BUTTONS.items()]
        for each in buttons:
            each.setFixedWidth(round(2.6 * self.font().pixelSize()))
        return _row(*buttons, self.timeline, self.speed, stretched=self.timeline)

    def _picking_page(self) -> QWidget:
        picker = self._mode.picker
        self.variety = Dropdown(_("Variety"), _("Variety: {choice}"))
        self.variety.chosen.connect(picker.choose_variety)
        self.next_node = Dropdown(_("Next node"), _("Next node"))
        self.next_node.chosen.connect(picker.click)
        retreat = self._command_button("retreat")
        cancel = self._command_button("escape", text=_("Cancel"))
        spacer = QWidget()
        return _row(self.variety, self.next_node, spacer, retreat, cancel, stretched=spacer)

    def _waiting_page(self) -> QWidget:
        self.status, self._progress = plain_label(), QProgressBar()
        self._progress.setTextVisible(False)
        self._progress.setAccessibleName(_("Progress"))
        self.cancel = button(_("Cancel"))
        self.cancel.clicked.connect(self._stepper.cancel)
        return _row(self.status, self._progress, self.cancel, stretched=self._progress)

    def _set_speed(self, speed: float) -> None:
        self._mode.workspace.preferences.set("speed", speed)

    def _show(self) -> None:
        for name, each in self.buttons.items():
            each.setEnabled(self._menus.commands[name].enabled())
        if self._playing != self._stepper.playing:
            self._playing = self._stepper.playing
            self.buttons["play"].setIcon(icon("pause" if self._playing else "play", inverted=True))
        speeds = [Choice(speed, f"{speed:g}×") for speed in SPEEDS]
        self.speed.show_choices(speeds, self._mode.workspace.preferences.choices.speed)
        if pick := self._mode.picker.pick:
            varieties = pick.flow.graph.network.varieties
            self.variety.show_choices(
                [Choice(*kv) for kv in enumerate(v.name for v in varieties)], pick.variety
            )
            self.variety.setVisible(len(varieties) > 1)
            self.next_node.show_choices([Choice(NodeRef(n), n) for n in pick.next_nodes()], None)
            self.next_node.setEnabled(bool(self.next_node.list.actions()))
        if not self._stepper.waiting:
            self._patience.stop()
            self._progress.setRange(0, 1)  # stops its animation
            self._pages.setCurrentIndex(int(pick is not None))
        elif self._pages.currentIndex() == 2:
            self._show_progress()
        elif not self._patience.isActive():
            self._patience.start()

    def _show_waiting(self) -> None:
        self._pages.setCurrentIndex(2)
        self._show_progress()

    def _show_progress(self) -> None:
        if self._pages.currentIndex() != 2:
            return
        share = self._stepper.solver_share
        self.status.setText(self._mode.waiting_text())
        self._progress.setRange(0, 0 if share is None else 100)
        self._progress.setValue(round(100 * (share or 0)))
