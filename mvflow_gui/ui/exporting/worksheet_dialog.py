"""The options of a worksheet: this network, or generated exercises."""

import random
from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox, QWidget

from mvflow_gui.export.order import EXERCISE_COUNTS, Exercises, Order
from mvflow_gui.i18n import N_, _
from mvflow_gui.lesson.exercises import MOST_VARIETIES, Need, Request, Size
from mvflow_gui.lesson.exercises.request import LARGEST_SEED
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.ui.exporting.form import OrderForm

_SIZES = {Size.SMALL: N_("Small"), Size.MEDIUM: N_("Medium"), Size.LARGE: N_("Large")}
_NEEDS = {
    Need.BACKWARD: N_("Needs a backward edge"),
    Need.FLOOR: N_("Has a floor to meet"),
    Need.EXCHANGE: N_("Needs an exchange"),
}


class WorksheetDialog(OrderForm):
    def __init__(self, parent: QWidget, order: Order, then: Callable[[Order], object]) -> None:
        about = _(
            "Two PDF files for black-and-white printing: the sheet to hand out, "
            "and beside it the worked answers."
        )
        super().__init__(parent, _("Worksheet and answer key"), about, then)
        self._order = order
        runs = order.network.edges and not blocking_problems(order.network)
        sources = [*[_("This network")] * bool(runs), _("Generated exercises")]
        self.source = self.add_choice(_("Problem"), sources)
        self.count = self.add_number(_("Exercises"), EXERCISE_COUNTS, 3)
        self.varieties = self.add_number(_("Varieties"), range(1, MOST_VARIETIES + 1), 2)
        self.extent = self.add_choice(_("Size"), [*map(_, _SIZES.values())], 1)
        self.needs = {need: self.add("", QCheckBox(_(text))) for need, text in _NEEDS.items()}
        seeds = range(LARGEST_SEED - EXERCISE_COUNTS[-1])
        self.seed = self.add_number(_("First seed"), seeds, random.randrange(1, 10_000))
        self.seed.setToolTip(_("The same seed gives the same exercise again."))
        self.source.currentIndexChanged.connect(self._enable)
        self.varieties.valueChanged.connect(self._enable)
        self._enable()

    @property
    def _generates(self) -> bool:
        return self.source.currentIndex() == self.source.count() - 1

    def _enable(self) -> None:
        for control in (self.count, self.varieties, self.extent, self.seed, *self.needs.values()):
            control.setEnabled(self._generates)
        self.needs[Need.EXCHANGE].setEnabled(self._generates and self.varieties.value() > 1)

    def order(self) -> Order:
        if not self._generates:
            return self._order
        needs = {need for need, box in self.needs.items() if box.isEnabled() and box.isChecked()}
        size = list(_SIZES)[self.extent.currentIndex()]
        first = Request(self.seed.value(), self.varieties.value(), size, frozenset(needs))
        return self._order._replace(exercises=Exercises(self.count.value(), first))
