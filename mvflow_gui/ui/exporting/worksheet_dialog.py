"""The options of a worksheet: this network, or generated exercises."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from mvflow_gui.export.request import EXERCISE_COUNTS, Exercises, ExportRequest
from mvflow_gui.i18n import _
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.ui.exporting.form import OrderForm
from mvflow_gui.ui.practice.exercise_dialog import RequestControls


class WorksheetDialog(OrderForm):
    def __init__(
        self, parent: QWidget, order: ExportRequest, then: Callable[[ExportRequest], object]
    ) -> None:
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
        self.request = RequestControls(self, _("First seed"), spare_seeds=EXERCISE_COUNTS[-1])
        self.source.currentIndexChanged.connect(self._enable)
        self._enable()

    @property
    def _generates(self) -> bool:
        return self.source.currentIndex() == self.source.count() - 1

    def _enable(self) -> None:
        self.count.setEnabled(self._generates)
        self.request.set_enabled(self._generates)

    def order(self) -> ExportRequest:
        if not self._generates:
            return self._order
        return self._order._replace(exercises=Exercises(self.count.value(), self.request.value()))
