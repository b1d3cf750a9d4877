"""Practise mode's part of the top bar."""

from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.ui.method_choice import MethodDropdown, has_choice
from mvflow_gui.ui.practice.mode import PractiseMode
from mvflow_gui.ui.widgets import Choice, Dropdown, button


class PracticeBar(QWidget):
    """The choice of method and level, and the buttons for a new exercise and for starting again."""

    def __init__(self, mode: PractiseMode) -> None:
        super().__init__()
        self._mode = mode
        self.method = MethodDropdown()
        self.method.chosen.connect(mode.choose_method)
        self.level = Dropdown(_("Level"))
        self.exercise, self.again = button(_("New exercise…")), button(_("Start again"))
        self.level.chosen.connect(mode.start_again)
        self.exercise.clicked.connect(mode.new_exercise)
        self.again.clicked.connect(self._start_again)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.setSpacing(2)
        for control in (self.method, self.level, self.exercise, self.again):
            control.setFlat(True)
            row.addWidget(control)
        row.addStretch()
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        mode.shown.connect(self._show)
        self._show()

    def _start_again(self) -> None:
        self._mode.start_again()

    def _show(self) -> None:
        network, method = self._mode.workspace.document.network, self._mode.method
        self.method.show_methods(network, method)
        self.method.setVisible(has_choice(network))
        self.method.setEnabled(not self._mode.assigned)
        self.level.setEnabled(not self._mode.assigned)
        self.level.setVisible(len(method.rules.levels) > 1)
        choices = [Choice(level, _(text)) for level, text in method.rules.levels.items()]
        self.level.show_choices(choices, self._mode.level)
