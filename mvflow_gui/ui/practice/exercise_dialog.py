"""Asking for a generated exercise."""

import random
from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QCheckBox, QWidget

from mvflow_gui.errors import InputError
from mvflow_gui.exercises import MOST_VARIETIES, Need, Request, Size, generate
from mvflow_gui.exercises.request import LARGEST_SEED
from mvflow_gui.i18n import N_, _
from mvflow_gui.model.network import Network
from mvflow_gui.ui.jobs import Job
from mvflow_gui.ui.progress_dialog import show_progress
from mvflow_gui.ui.widgets import message
from mvflow_gui.ui.widgets.form_dialog import FormDialog

_SIZES = {Size.SMALL: N_("Small"), Size.MEDIUM: N_("Medium"), Size.LARGE: N_("Large")}
_NEEDS = {
    Need.BACKWARD: N_("Needs a backward edge"),
    Need.FLOOR: N_("Has a floor to meet"),
    Need.EXCHANGE: N_("Needs an exchange"),
    Need.BLOCKED: N_("Starts blocked: flow must be taken back"),
    Need.SHARING: N_("Two varieties must share an edge"),
    Need.COSTS: N_("Has costs: find the cheapest flow"),
}


class RequestControls(QObject):
    """The controls that describe a generated exercise, added to a dialog's form.

    `spare_seeds` keeps that many seeds free above the largest on offer, for a series.
    """

    def __init__(self, dialog: FormDialog, seed_label: str, spare_seeds: int = 0) -> None:
        super().__init__(dialog)
        self.varieties = dialog.add_number(_("Varieties"), range(1, MOST_VARIETIES + 1), 2)
        self.extent = dialog.add_choice(_("Size"), [*map(_, _SIZES.values())], 1)
        self.needs = {need: dialog.add("", QCheckBox(_(text))) for need, text in _NEEDS.items()}
        seeds = range(LARGEST_SEED + 1 - spare_seeds)
        self.seed = dialog.add_number(seed_label, seeds, random.randrange(1, 10_000))
        self.seed.setToolTip(_("The same seed gives the same exercise again."))
        self.varieties.valueChanged.connect(self._offer_needs)

    def set_enabled(self, enabled: bool) -> None:
        for control in (self.varieties, self.extent, self.seed, *self.needs.values()):
            control.setEnabled(enabled)
        self._offer_needs()

    def _offer_needs(self) -> None:
        several = self.varieties.isEnabled() and self.varieties.value() > 1
        for need in (Need.EXCHANGE, Need.SHARING):
            self.needs[need].setEnabled(several)

    def value(self) -> Request:
        needs = {need for need, box in self.needs.items() if box.isEnabled() and box.isChecked()}
        size = list(_SIZES)[self.extent.currentIndex()]
        return Request(self.seed.value(), self.varieties.value(), size, frozenset(needs))


class ExerciseDialog(FormDialog):
    """Asks what exercise to make, generates it in the background, and passes it to `then`."""

    def __init__(self, window: QWidget, then: Callable[[Network], object]) -> None:
        about = _("A fresh network, small enough for paper. Give its seed to others to share it.")
        super().__init__(window, _("New exercise"), about, _("Make it"))
        self._window, self._then = window, then
        self.request = RequestControls(self, _("Seed"))
        self.accepted.connect(self._generate)

    def _generate(self) -> None:
        window = self._window
        job = Job(partial(generate, self.request.value()), window, (InputError,))
        show_progress(job, window, _("Making the exercise…"))
        job.succeeded.connect(self._then)
        job.failed.connect(lambda error: message(window, str(error)))
