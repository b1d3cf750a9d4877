"""The dialog that asks for an export's options before its file."""

from collections.abc import Callable

from PySide6.QtWidgets import QWidget

from mvflow_gui.export.request import ExportRequest
from mvflow_gui.i18n import _
from mvflow_gui.ui.widgets.form_dialog import FormDialog


class ExportForm(FormDialog):
    """The base class of the options dialogs. Accepting one calls `then` with its request."""

    def __init__(
        self, parent: QWidget, title: str, about: str, then: Callable[[ExportRequest], object]
    ) -> None:
        super().__init__(parent, title, about, _("Export…"))
        self._then = then
        self.accepted.connect(self._proceed)

    def request(self) -> ExportRequest:
        raise NotImplementedError

    def _proceed(self) -> None:
        self._then(self.request())
