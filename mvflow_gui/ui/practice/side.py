"""Practise's panel beside the canvas."""

from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QTabWidget, QVBoxLayout, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.practice.attempt import Actor, Attempt, Score
from mvflow_gui.lesson.practice.moves import AskHint, Clear, Undo
from mvflow_gui.lesson.text import Rich, Span, compose, with_variables
from mvflow_gui.ui.practice import next_exercise
from mvflow_gui.ui.practice.mode import PractiseMode
from mvflow_gui.ui.watch.gauges import GaugesCard
from mvflow_gui.ui.watch.totals import TotalsCard
from mvflow_gui.ui.widgets import Card, RichLabel, button
from mvflow_gui.ui.widgets.marks import paint_mark
from mvflow_gui.ui.widgets.rich_list import RichList, Row


def _move_row(attempt: Attempt | None, index: int) -> Row:
    assert attempt
    entry = attempt.log[index]
    text = attempt.move_text(entry)
    if entry.actor is Actor.STUDENT and not isinstance(entry.action, AskHint | Undo | Clear):
        return Row((partial(paint_mark, entry.mistake is None), text))
    if entry.actor is Actor.HELP:
        text = compose(_("{move} (done for you)"), move=text)
    return Row(((), tuple(span._replace(muted=True) for span in text)))


def _summary_rows(score: Score) -> list[Row]:
    counts = [(_(kind.value), count) for kind, count in score.mistakes.most_common()]
    counts = counts or [(_("Mistakes"), 0)]
    counts += (_("Hints"), score.hints), (_("Steps done for you"), score.done_for_you)
    return [Row((with_variables(text), (Span(str(count), bold=True),))) for text, count in counts]


def _score_text(score: Score) -> Rich:
    if score.finished:
        template = _("Right first time, unaided: **{unaided} of {steps}**")
    elif score.steps:
        template = _("**Unfinished.** So far, right first time and unaided: {unaided} of {steps}")
    else:
        template = _("No step has been taken yet.")
    return compose(template, unaided=score.unaided, steps=score.steps)


class SidePanel(QWidget):
    """The totals, the gauges, the score, the list of moves, and the buttons that help."""

    def __init__(self, mode: PractiseMode) -> None:
        super().__init__()
        self._mode, self._workspace = mode, mode.workspace
        self.totals, self.gauges, self.score = TotalsCard(), GaugesCard(), RichLabel()
        self.hint, self.do_step = button(_("Hint")), button(_("Do this step for me"))
        self.undo = button(_("Undo"))
        self.aim, self.next = RichLabel(), button(_("Next exercise"), primary=True)
        self.next.clicked.connect(self._next_exercise)
        self.hint.clicked.connect(mode.hint)
        self.do_step.clicked.connect(self._do_step)
        self.undo.clicked.connect(mode.undo)
        helps = QHBoxLayout()
        for control in (self.hint, self.do_step, self.next, self.undo):
            helps.addWidget(control)

        self.moves = RichList(_("Moves"), (1, 0))
        self.summary = RichList(_("Summary"), (0, 2), right_aligned=(1,))
        self.tabs = QTabWidget()
        self.tabs.setAccessibleName(_("Your attempt"))
        self.tabs.tabBar().setDrawBase(False)
        for table in (self.moves, self.summary):
            table.setMinimumHeight(2 * table.row_height)
            self.tabs.addTab(table, table.accessibleName())
        card = Card()
        card.body.addWidget(self.score)
        card.body.addWidget(self.tabs, 1)
        card.body.addWidget(self.aim)

        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(8)
        column.addWidget(self.totals)
        column.addWidget(self.gauges)
        column.addWidget(card, 1)
        column.addLayout(helps)
        self.gauges.list.pointed.connect(self._workspace.point_at)
        self.moves.chosen.connect(self._replay)
        mode.shown.connect(self._show)
        self._was_done = False
        self._show()

    def _do_step(self) -> None:
        self._mode.act(None)

    def _next_exercise(self) -> None:
        next_exercise.begin(self._mode)

    def _replay(self, row: int) -> None:
        if session := self._mode.session:
            session.show_at(row + 1)

    def _show(self) -> None:
        mode, session, colors = self._mode, self._mode.session, self._workspace.colors()
        flow = session.frame().flow if session else None
        self.totals.show_flow(flow, colors)
        self.gauges.show_flow(flow, colors)
        self.hint.setEnabled(mode.asking)
        self.do_step.setEnabled(mode.asking)
        offer = next_exercise.offer(mode)
        self.aim.set_rich(next_exercise.reason(offer) if offer else ())
        for control in (self.hint, self.do_step, self.aim, self.next):
            control.setVisible((control in (self.aim, self.next)) == (offer is not None))
        self.undo.setEnabled(mode.can_undo())
        log = session.attempt.log if session else []
        lit = min(session.position, len(log)) - 1 if session and session.position else None
        self.moves.show_rows(
            len(log), partial(_move_row, session.attempt if session else None), colors, lit
        )
        score = session.attempt.score() if session else None
        rows = _summary_rows(score) if score else []
        self.summary.show_rows(len(rows), rows.__getitem__)
        self.score.set_rich(_score_text(score) if score else ())
        done = session is not None and session.attempt.done and not session.replaying
        if done != self._was_done:
            self._was_done = done
            self.tabs.setCurrentWidget(self.summary if done else self.moves)
