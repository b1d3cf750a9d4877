"""Watch mode's part of the top bar: which chains, which view, which variety."""

from PySide6.QtGui import QColor, QIcon, QPixmap, QResizeEvent
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QSizePolicy, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.method_choice import MethodDropdown, has_choice
from mvflow_gui.ui.watch.choices import strategy_choices, view_choices
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.widgets import Choice, Dropdown

_EVERY_VARIETY = -1


def _swatch(color: str) -> QIcon:
    pixmap = QPixmap(24, 24)
    pixmap.fill(QColor(color))
    return QIcon(pixmap)


class WatchBar(QWidget):
    """The menus of method, strategy, view and variety, followed by the features' buttons."""

    def __init__(self, mode: WatchMode, buttons: list[QPushButton]) -> None:
        super().__init__()
        self._mode, self._workspace = mode, mode.workspace
        self.method = MethodDropdown()
        self.method.chosen.connect(self._workspace.choose_method)
        self.strategy = Dropdown("")
        self.view = Dropdown(_("What the canvas shows"), _("Show: {choice}"))
        self.focus = Dropdown(_("The variety in focus"), _("Variety: {choice}"))
        self.strategy.chosen.connect(mode.choose_strategy)
        self.view.chosen.connect(mode.choose_view)
        self.focus.chosen.connect(self._choose_focus)
        self._controls = [self.method, self.strategy, self.view, self.focus, *buttons]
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
        network, view_options = workspace.network, workspace.view_options
        runs = self._mode.stepper.timeline is not None
        state: tuple[object, ...] = (
            network.varieties,
            bool(network.script),
            workspace.options,
            view_options,
            runs,
            workspace.method,
        )
        state += tuple(control.isEnabledTo(self) for control in self._controls)
        if state == self._shown:
            return
        self._shown = state
        method = workspace.method
        self.method.show_methods(network, method)
        self.strategy.set_texts(_(method.strategy_title), _(method.strategy_template))
        self.strategy.show_choices(*strategy_choices(method, network, workspace.options))
        self.view.show_choices(*view_choices(method, network, view_options))
        varieties = [Choice(k, variety.name) for k, variety in enumerate(network.varieties)]
        focus = _EVERY_VARIETY if view_options.focus is None else view_options.focus
        self.focus.show_choices([Choice(_EVERY_VARIETY, _("all")), *varieties], focus)
        for action, color in zip(self.focus.list.actions()[1:], workspace.colors(), strict=True):
            action.setIcon(_swatch(color))
        self.setEnabled(runs)
        self._hide_what_does_not_fit()

    def _hide_what_does_not_fit(self) -> None:
        """In a narrow window, hide the last controls. The menu bar has them all."""
        spare, network, method = (
            self.width(),
            self._workspace.document.network,
            self._workspace.method,
        )
        needed: dict[QPushButton, bool] = {
            self.method: has_choice(network),
            self.strategy: bool(method.strategies),
            self.focus: len(network.varieties) > 1,
        }
        for control in self._controls:
            # A feature disables its button where it does not apply.
            wanted = needed.get(control, control.isEnabledTo(self))
            spare -= wanted * (control.sizeHint().width() + 2)
            control.setVisible(wanted and spare >= 0)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._hide_what_does_not_fit()
