"""Practise's panel below the canvas."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QBoxLayout, QHBoxLayout, QLineEdit, QSizePolicy, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.moves import Clear
from mvflow_gui.lesson.practice.state import Level, Phase
from mvflow_gui.model.network import Ref
from mvflow_gui.ui.practice import forms
from mvflow_gui.ui.practice.form import Form
from mvflow_gui.ui.practice.mode import PractiseMode
from mvflow_gui.ui.practice.session import Session
from mvflow_gui.ui.widgets import Card, NarrationView, button
from mvflow_gui.ui.widgets.rich_layout import font_size

_FORMS: dict[Phase, type[Form]] = {
    Phase.SEARCH: forms.LabelForm,
    Phase.TRACE: forms.TraceForm,
    Phase.AMOUNT: forms.AmountForm,
    Phase.ADJUST: forms.VectorForm,
    Phase.CUT: forms.CutForm,
}
_TYPE_SHARE = 1 / 42  # of the window's height
_ROW_HEIGHT = 2.4  # in font sizes
_ONE_ROW_WIDTH = 52


class BelowPanel(Card):
    """The question, the feedback on the last move, and the form for the answer."""

    def __init__(self, mode: PractiseMode) -> None:
        super().__init__()
        self._mode, self._workspace = mode, mode.workspace
        self.form: Form | None = None
        self.narration = NarrationView()
        self.narration.pointed.connect(self._workspace.point_at)
        self.clear, self.finish = button(_("Clear this search")), button(_("No chain is left"))
        self.back, self.forward = button(_("Previous step")), button(_("Next step"), primary=True)
        self.resume = button(_("To the end"))
        self.clear.clicked.connect(self._clear)
        self.finish.clicked.connect(mode.finish)
        self.back.clicked.connect(self._step)
        self.forward.clicked.connect(self._step)
        self.resume.clicked.connect(self._resume)

        self._answers = QWidget()
        self._answers.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self._rows = QBoxLayout(QBoxLayout.Direction.LeftToRight, self._answers)
        self._rows.setContentsMargins(0, 0, 0, 0)
        buttons = QHBoxLayout()
        buttons.addStretch()
        for control in (self.clear, self.finish, self.back, self.forward, self.resume):
            buttons.addWidget(control)
        self._rows.addLayout(buttons)
        self.body.setContentsMargins(16, 4, 16, 8)
        self.body.addWidget(self.narration)
        self.body.addWidget(self._answers)

        mode.shown.connect(self._show)
        mode.clicked.connect(self._on_click)
        self._workspace.canvas_area.installEventFilter(self)
        self._asked: object = None
        self._arrange()
        self._show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self._arrange()
        return False

    def _arrange(self) -> None:
        """Set the height from the window's alone, so that the canvas never moves."""
        base, window = font_size(self.font()), self._workspace.window
        self.narration.set_font_size(max(1.15 * base, window.height() * _TYPE_SHARE), lines=3)
        wide = self._workspace.canvas_area.width() >= _ONE_ROW_WIDTH * base
        directions = QBoxLayout.Direction
        self._rows.setDirection(directions.LeftToRight if wide else directions.TopToBottom)
        self._answers.setFixedHeight(round(_ROW_HEIGHT * base * (1 if wide else 2)))

    def _clear(self) -> None:
        self._mode.act(Clear())

    def _step(self) -> None:
        self._mode.step(1 if self.sender() is self.forward else -1)

    def _resume(self) -> None:
        if session := self._mode.session:
            session.show_at(len(session.attempt.log))

    def _on_click(self, ref: Ref) -> None:
        if self.form:
            self.form.on_click(ref)

    def _show(self) -> None:
        session = self._mode.session
        self.narration.set_narration(self._mode.narration(), self._workspace.colors())
        asking = session is not None and session.asking
        searching = session is not None and asking and session.searching
        stepping = session is not None and not asking
        self.finish.setVisible(searching)
        self.clear.setVisible(searching and self._mode.level != Level.PREDICT)
        self.back.setVisible(stepping)
        self.forward.setVisible(stepping)
        self.resume.setVisible(session is not None and session.replaying)
        if session:
            self.clear.setEnabled(session.state.begun)
            self.back.setEnabled(session.position > 0)
            self.forward.setEnabled(session.position < session.last)
        self._show_form(session if asking else None)

    def _show_form(self, session: Session | None) -> None:
        asked = session and (session, session.state.question(), session.edge)
        if asked == self._asked:
            return
        self._asked = asked
        if self.form:
            self._workspace.canvas.setFocus()
            self._rows.removeWidget(self.form)
            self.form.hide()
            self.form.deleteLater()
            self.form = None
        if session:
            walks = session.searching and session.state.level is Level.CHAINS
            self.form = form = (forms.WalkForm if walks else _FORMS[session.state.phase])(session)
            form.refused.connect(self._workspace.notify)
            self._rows.insertWidget(0, form, 1)
            form.show()
            self._focus_form()

    def showEvent(self, event: QShowEvent) -> None:
        self._focus_form()

    def _focus_form(self) -> None:
        if first := self.form and self.form.first:
            first.setFocus()
            if isinstance(first, QLineEdit):
                first.selectAll()
