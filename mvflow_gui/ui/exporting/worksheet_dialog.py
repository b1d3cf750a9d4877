"""The options of a worksheet: this network, or generated exercises."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from mvflow_gui.export.request import EXERCISE_COUNTS, Exercises, ExportRequest
from mvflow_gui.i18n import _
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.ui.exporting.form import ExportForm
from mvflow_gui.ui.practice.exercise_dialog import RequestControls


class WorksheetDialog(ExportForm):
    """Asks whether the worksheet is of this network or of generated exercises, and which."""

    def __init__(
        self, parent: QWidget, request: ExportRequest, then: Callable[[ExportRequest], object]
    ) -> None:
        about = _(
            "Two PDF files for black-and-white printing: the sheet to hand out, "
            "and beside it the worked answers."
        )
        super().__init__(parent, _("Worksheet and answer key"), about, then)
        self._request = request
        runs = request.network.edges and not blocking_problems(request.network)
        sources = [*[_("This network")] * bool(runs), _("Generated exercises")]
        self.source = self.add_choice(_("Problem"), sources)
        self.count = self.add_number(_("Exercises"), EXERCISE_COUNTS, 3)
        self.exercise = RequestControls(self, _("First seed"), spare_seeds=EXERCISE_COUNTS[-1])
        self.source.currentIndexChanged.connect(self._enable)
        self._enable()

    @property
    def _generates(self) -> bool:
        return self.source.currentIndex() == self.source.count() - 1

    def _enable(self) -> None:
        self.count.setEnabled(self._generates)
        self.exercise.set_enabled(self._generates)

    def request(self) -> ExportRequest:
        if not self._generates:
            return self._request
        return self._request._replace(
            exercises=Exercises(self.count.value(), self.exercise.value())
        )
