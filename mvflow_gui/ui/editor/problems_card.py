"""The live list of problems. Choosing one selects its culprit."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QIcon, QKeyEvent, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem, QSizePolicy

from mvflow_gui.i18n import _
from mvflow_gui.model.network import Ref
from mvflow_gui.model.problems import Problem
from mvflow_gui.ui.editor.mode import BuildMode
from mvflow_gui.ui.style import current_theme, lit_background
from mvflow_gui.ui.widgets import Card, button, plain_label, row_of
from mvflow_gui.ui.widgets.marks import paint_mark

_MOST_SHOWN = 40
_ICON = QRectF(0, 0, 48, 48)


def _paint_warning(painter: QPainter, box: QRectF) -> None:
    pen = QPen(QColor(current_theme().muted), 4)
    pen.setCapStyle(Qt.PenCapStyle.RoundCap)
    painter.setPen(pen)
    painter.drawEllipse(box.center(), 19, 19)
    painter.drawLine(box.center() - QPointF(0, 10), box.center() + QPointF(0, 2))
    painter.drawPoint(box.center() + QPointF(0, 10))


def _icon(paint: Callable[[QPainter, QRectF], None]) -> QIcon:
    pixmap = QPixmap(_ICON.size().toSize())
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        paint(painter, _ICON)
    icon = QIcon(pixmap)
    icon.addPixmap(pixmap, QIcon.Mode.Selected)
    return icon


class _ProblemList(QListWidget):
    """The problems, each of which points at and selects its culprit."""

    def __init__(self, mode: BuildMode) -> None:
        super().__init__()
        self._mode, self._workspace = mode, mode.workspace
        self.problems: list[Problem] = []
        self.setAccessibleName(_("Problems"))
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setWordWrap(True)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        self.setResizeMode(QListWidget.ResizeMode.Adjust)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setSelectionMode(QListWidget.SelectionMode.NoSelection)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.setMinimumHeight(3 * self.font().pixelSize())
        self.setStyleSheet(
            f"QListWidget::item {{ color: {current_theme().ink}; border-radius: 5px; }}"
            f"::item:hover, ::item:focus {{ background: {lit_background().name()}; }}"
        )
        self.itemClicked.connect(self._choose)
        self.itemEntered.connect(self._point_at)

    def _culprit(self, item: QListWidgetItem) -> Ref | None:
        row = self.row(item)
        return self.problems[row].culprit if row < len(self.problems) else None

    def _choose(self, item: QListWidgetItem) -> None:
        if (culprit := self._culprit(item)) and self._mode.editing.commit_drafts():
            self._workspace.document.select([culprit])
            self._workspace.canvas.ensure_visible(culprit)
            self._workspace.canvas.setFocus()

    def _point_at(self, item: QListWidgetItem) -> None:
        self._workspace.point_at(self._culprit(item))

    def leaveEvent(self, event: QEvent) -> None:
        self._workspace.point_at(None)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        choosing = event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter, Qt.Key.Key_Space)
        if choosing and self.currentRow() >= 0:
            self._choose(self.currentItem())
        else:
            super().keyPressEvent(event)


class ProblemsCard(Card):
    """The list of problems, and the button that starts the run when none blocks it."""

    def __init__(self, mode: BuildMode) -> None:
        super().__init__()
        self._mode = mode
        self.setAccessibleName(_("Problems"))
        self.heading, self.list = plain_label(role="muted"), _ProblemList(mode)
        self.run = button(_("Run (Page Down)"), primary=True)
        self.run.clicked.connect(self._run)
        self._good, self._bad = (_icon(partial(paint_mark, good)) for good in (True, False))
        self._warning = _icon(_paint_warning)
        self._shown: list[Problem] | None = None
        self.body.addWidget(row_of(self.heading, self.run, stretching=(self.heading,)))
        self.body.addWidget(self.list, 1)
        mode.checker.changed.connect(self._show)
        self._show()

    def _run(self) -> None:
        if self._mode.editing.commit_drafts(insist=True):
            self._mode.step(1)

    def _show(self) -> None:
        found = self._mode.checker.problems
        self.list.setEnabled(found is not None)
        if found is None:
            self.heading.setText(_("Checking…"))
            return
        count = _("Problems: {count}").format(count=f"{len(found):,}")
        self.heading.setText(count if found else _("Problems"))
        self.run.setEnabled(not any(problem.blocks for problem in found))
        if found == self._shown:
            return
        self._shown, self.list.problems = found, found[:_MOST_SHOWN]
        self._mode.workspace.point_at(None)
        self.list.clear()
        for problem in self.list.problems:
            item = QListWidgetItem(self._bad if problem.blocks else self._warning, problem.text)
            effect = _("Stops the run.") if problem.blocks else _("The run can start all the same.")
            item.setToolTip(effect)
            item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, effect)
            self.list.addItem(item)
        if not found:
            self.list.addItem(QListWidgetItem(self._good, _("None. The network is ready to run.")))
        elif len(found) > _MOST_SHOWN:
            self.list.addItem(_("… and {count} more").format(count=f"{len(found) - _MOST_SHOWN:,}"))
