"""The course's panel below the canvas: the request, the feedback and the form for the answer."""

from itertools import pairwise

from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QPushButton, QSizePolicy, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.form import Form
from mvflow_gui.model.network import Ref
from mvflow_gui.ui.course.player import Player
from mvflow_gui.ui.practice.focus_ring import FocusRing
from mvflow_gui.ui.practice.form import FormRow, is_enter
from mvflow_gui.ui.widgets import Card, NarrationView, button
from mvflow_gui.ui.widgets.rich_layout import font_size

_ROW_HEIGHT = 2.4  # in font sizes


class TaskPanel(Card):
    """Its height is fixed, so that the canvas stays still from one question to the next."""

    def __init__(self, player: Player) -> None:
        super().__init__()
        self._player, workspace = player, player.workspace
        self.row: FormRow | None = None
        self.other_buttons: list[QPushButton] = []
        self.narration = NarrationView()
        self.narration.pointed.connect(workspace.point_at)
        self.finish = button("")
        self.finish.clicked.connect(player.finish)
        self.next = workspace.menus.make_button("next", primary=True)
        self.body.setContentsMargins(16, 4, 16, 8)
        self.body.addWidget(self.narration)
        self._upper, self._lower = self._add_row(), self._add_row()
        self._lower.addWidget(self.finish)
        self._lower.addWidget(self.next)
        self.ring = FocusRing(self)
        player.shown.connect(self._show)
        player.clicked.connect(self._on_click)
        self._show()

    def _add_row(self) -> QHBoxLayout:
        holder = QWidget()
        holder.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        holder.setFixedHeight(round(_ROW_HEIGHT * font_size(self.font())))
        self.body.addWidget(holder)
        row = QHBoxLayout(holder)
        row.setContentsMargins(0, 0, 0, 0)
        row.addStretch()
        return row

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter presses the button that has the focus, as in a dialog."""
        if is_enter(event) and isinstance(focused := self.focusWidget(), QPushButton):
            focused.click()
        else:
            event.ignore()

    def take_focus(self) -> None:
        """Focus what is to be done next."""
        if self.row is None:
            self.next.setFocus()
        elif self.row.controls:
            self.row.take_focus()
        else:
            self.row.check.setFocus()

    def _on_click(self, ref: Ref) -> None:
        if self.row:
            self.row.click(ref)
        else:
            self.take_focus()

    def _on_other_button(self) -> None:
        sender = self.sender()
        assert self.row and isinstance(sender, QPushButton)
        if move := self.row.form.other_buttons[self.other_buttons.index(sender)].press():
            self._player.act_on([move])

    def _next_text(self) -> str:
        if not self._player.is_last_step():
            return _("Go on")
        return _("Next lesson") if self._player.next_lesson() else _("Now try an exercise…")

    def _show(self) -> None:
        player, form = self._player, self._player.form
        self.narration.set_narration(player.narration(), player.workspace.colors())
        for control, text in (
            (self.finish, _(player.task.picture.method.rules.finish_text)),
            (self.next, self._next_text()),
        ):
            control.setText(text)
            control.setAccessibleName(text)
        self.finish.setVisible(form is not None and form.may_finish)
        self.next.setVisible(player.may_go_on())
        if form is not (self.row.form if self.row else None):
            choosing_lesson = isinstance(self.window().focusWidget(), QListWidget)
            self._show_form(form)
            if not choosing_lesson:
                self.take_focus()

    def _show_form(self, form: Form | None) -> None:
        if self.row:
            for widget in filter(None, (self.row, self.row.line, *self.other_buttons)):
                widget.hide()
                widget.deleteLater()
        self.row, self.other_buttons = None, []
        if form is None:
            return
        for part in form.other_buttons:
            self.other_buttons.append(made := button(part.text))
            made.setEnabled(part.enabled)
            made.clicked.connect(self._on_other_button)
            self._lower.insertWidget(self._lower.indexOf(self.finish), made)
            made.show()
        self.row = row = FormRow(form)
        row.answered.connect(self._player.act_on)
        row.changed.connect(self._player.refresh)
        row.refused.connect(self._player.workspace.notify)
        self._upper.insertWidget(0, row)
        row.show()
        if row.line:
            self._lower.insertWidget(0, row.line, 1)
            row.line.show()
        stops = [*row.tab_stops(), *self.other_buttons, self.finish, self.next]
        for first, second in pairwise(stops):
            self.setTabOrder(first, second)
