"""Practise's panel below the canvas."""

from itertools import pairwise

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtGui import QKeyEvent, QKeySequence, QShortcut, QShowEvent
from PySide6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QHBoxLayout,
    QPushButton,
    QSizePolicy,
    QWidget,
)

from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.form import Form
from mvflow_gui.lesson.practice.moves import Move
from mvflow_gui.model.network import Ref
from mvflow_gui.ui.practice.focus_ring import FocusRing
from mvflow_gui.ui.practice.form import FormRow, is_enter
from mvflow_gui.ui.practice.mode import PractiseMode
from mvflow_gui.ui.proof_tester import ProofControls, proof_in
from mvflow_gui.ui.widgets import Card, NarrationView, button
from mvflow_gui.ui.widgets.rich_layout import font_size

_TYPE_SHARE = 1 / 42  # of the window's height
_ROW_HEIGHT = 2.4  # in font sizes
_ONE_ROW_WIDTH = 68
_LINE_WIDTH = 24


class BelowPanel(Card):
    """The question, the feedback on the last move, and the form for the answer."""

    def __init__(self, mode: PractiseMode) -> None:
        super().__init__()
        self._mode, self._workspace = mode, mode.workspace
        self.row: FormRow | None = None
        self.other_buttons: list[QPushButton] = []
        self.narration = NarrationView()
        self.narration.pointed.connect(self._workspace.point_at)
        self.finish = button("")
        self.back, self.forward = button(_("Previous step")), button(_("Next step"), primary=True)
        self.resume = button(_("To the end"))
        self.finish.clicked.connect(mode.finish)
        self.back.clicked.connect(self._step)
        self.forward.clicked.connect(self._step)
        self.resume.clicked.connect(self._resume)
        self.test_proof, self.proof_controls = (
            button(_("Test the proof")),
            ProofControls(mode.tester),
        )
        self.test_proof.clicked.connect(mode.toggle_test)
        # The keys of Watch. They work only while their widget is visible.
        for key, widget, slot in (
            ("T", self.test_proof, mode.toggle_test),
            ("T", self.proof_controls, mode.toggle_test),
            ("Esc", self.proof_controls, mode.toggle_test),
            ("N", self.proof_controls, mode.tester.next_route),
            ("V", self.proof_controls, mode.tester.next_case),
        ):
            QShortcut(QKeySequence(key), widget).activated.connect(slot)

        self._answers = QWidget()
        self._answers.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._rows = QBoxLayout(QBoxLayout.Direction.LeftToRight, self._answers)
        self._rows.setContentsMargins(0, 0, 0, 0)
        self._buttons = buttons = QHBoxLayout()
        buttons.addStretch()
        for control in (self.finish, self.test_proof, self.back, self.forward, self.resume):
            buttons.addWidget(control)
        self._rows.addWidget(self.proof_controls, 1)
        self._rows.addLayout(buttons, 1)
        self.body.setContentsMargins(16, 4, 16, 8)
        self.body.addWidget(self.narration)
        self.body.addWidget(self._answers)
        self.ring = FocusRing(self)

        mode.shown.connect(self._show)
        mode.clicked.connect(self._on_click)
        mode.activation_requested.connect(self._take_focus_soon)
        self._workspace.canvas_area.installEventFilter(self)
        self._workspace.canvas.installEventFilter(self)
        self._arrange()
        self._show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._arrange()
        elif event.type() == QEvent.Type.KeyPress and watched is self._workspace.canvas:
            return isinstance(event, QKeyEvent) and self._type_into_form(event)
        return False

    def _type_into_form(self, event: QKeyEvent) -> bool:
        """What is typed on the canvas is meant for the open question."""
        if not (
            self.row and self.isVisible() and event.text().strip() and event.text().isprintable()
        ):
            return False
        self.row.take_focus()
        focused = self.focusWidget()
        return focused is not None and QApplication.sendEvent(focused, event)

    def _take_focus_soon(self) -> None:
        """The window gives the canvas the focus whenever it is asked for a mode."""
        QTimer.singleShot(0, self, self._take_focus)

    def _take_focus(self) -> None:
        if self.row and self.isVisible():
            self.row.take_focus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        """Enter presses the button that has the focus, as in a dialog."""
        if is_enter(event) and isinstance(focused := self.focusWidget(), QPushButton):
            focused.click()
        else:
            event.ignore()

    def _arrange(self) -> None:
        """Set the height from the window's alone, so that the canvas never moves."""
        base, window = font_size(self.font()), self._workspace.window
        self.narration.set_font_size(max(1.15 * base, window.height() * _TYPE_SHARE), lines=3)
        wide = self._workspace.canvas_area.width() >= _ONE_ROW_WIDTH * base
        directions = QBoxLayout.Direction
        self._rows.setDirection(directions.LeftToRight if wide else directions.TopToBottom)
        self._answers.setFixedHeight(round(_ROW_HEIGHT * base * (1 if wide else 2)))

    def _on_other_button(self) -> None:
        sender = self.sender()
        assert self.row and isinstance(sender, QPushButton)
        if move := self.row.form.other_buttons[self.other_buttons.index(sender)].press():
            self._mode.act(move)

    def _on_answer(self, moves: list[Move]) -> None:
        if self._mode.asking and self._mode.session:
            self._mode.session.act_on(moves)

    def _step(self) -> None:
        self._mode.step(1 if self.sender() is self.forward else -1)

    def _resume(self) -> None:
        if session := self._mode.session:
            session.show_at(len(session.attempt.log))

    def _on_click(self, ref: Ref) -> None:
        if self.row:
            self.row.click(ref)

    def _show(self) -> None:
        session = self._mode.session
        self.narration.set_narration(self._mode.narration(), self._workspace.colors())
        form = session.form if session else None
        testing = self._mode.tester.trial is not None
        stepping = session is not None and form is None and not testing
        self.proof_controls.setVisible(testing)
        self.test_proof.setVisible(stepping and bool(session and proof_in(session.frame())))
        self.finish.setText(_(self._mode.method.rules.finish_text))
        self.finish.setAccessibleName(self.finish.text())
        self.finish.setVisible(form is not None and form.may_finish)
        self.back.setVisible(stepping)
        self.forward.setVisible(stepping)
        self.resume.setVisible(session is not None and session.replaying)
        if session:
            self.back.setEnabled(session.position > 0)
            self.forward.setEnabled(session.position < session.last)
        if form is not (self.row.form if self.row else None):
            self._show_form(form)

    def _show_form(self, form: Form | None) -> None:
        if self.row:
            self._workspace.canvas.setFocus()
            for widget in filter(None, (self.row, self.row.line, *self.other_buttons)):
                widget.hide()
                widget.deleteLater()
        self.row, self.other_buttons = None, []
        if form:
            for part in form.other_buttons:
                self.other_buttons.append(made := button(part.text))
                made.setEnabled(part.enabled)
                made.clicked.connect(self._on_other_button)
                self._buttons.insertWidget(self._buttons.indexOf(self.finish), made)
            self.row = row = FormRow(form)
            row.answered.connect(self._on_answer)
            row.changed.connect(self._mode.refresh)
            row.refused.connect(self._workspace.notify)
            self._rows.insertWidget(0, row)
            row.show()
            if row.line:
                row.line.setMaximumWidth(round(_LINE_WIDTH * font_size(self.font())))
                self._buttons.insertWidget(0, row.line, 1)
                row.line.show()
            stops = [*row.tab_stops(), *self.other_buttons, self.finish]
            for first, second in pairwise(stops):
                self.setTabOrder(first, second)
            row.take_focus()

    def showEvent(self, event: QShowEvent) -> None:
        if self.row:
            self.row.take_focus()
