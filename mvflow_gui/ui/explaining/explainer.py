"""Explains the part of the canvas that the mouse rests on, or that the keyboard has reached."""

from collections.abc import Callable, Iterator
from functools import partial

from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, Qt, QTimer
from PySide6.QtGui import QAccessible, QAccessibleEvent, QKeyEvent, QMouseEvent

from mvflow_gui.figure.explanation import explain, explainable
from mvflow_gui.figure.items import Hit, Part
from mvflow_gui.figure.style import Detail
from mvflow_gui.i18n import _
from mvflow_gui.model.network import NodeRef
from mvflow_gui.ui.canvas import Canvas
from mvflow_gui.ui.commands import Command, Menu, switch
from mvflow_gui.ui.explaining.bubble import Bubble
from mvflow_gui.ui.explaining.type_size import type_size
from mvflow_gui.ui.workspace import Workspace

_REST_MS = 450
_POINTABLE = (Part.VECTOR, Part.LABEL, Part.CHIP, Part.BADGE)
_Type = QEvent.Type
_DISMISSING = (_Type.MouseButtonPress, _Type.MouseButtonDblClick, _Type.Wheel, _Type.Hide)


class Explainer(QObject):
    """Watches the canvases' events without taking any, so that every mode's tool works as before.

    What the mouse points at is explained until the picture changes. What the keyboard has reached
    stays, and follows the run.
    """

    def __init__(
        self, workspace: Workspace, presenting: Callable[[], bool], practising: Callable[[], bool]
    ) -> None:
        super().__init__(workspace)
        self._workspace, self._presenting, self._practising = workspace, presenting, practising
        self.bubble = Bubble(workspace.canvas_area)
        self._canvas = workspace.canvas
        self._hit: Hit | None = None
        self._mouse: QPointF | None = None  # None: the keyboard chose the hit
        self._explained: object = None  # the picture that the bubble belongs to
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(self._show)
        self._check = QTimer(self, singleShot=True, interval=0)
        self._check.timeout.connect(self._follow_picture)
        workspace.style_changed.connect(self._watch_canvases)
        workspace.document.opened.connect(self.dismiss)
        self._watch_canvases()

    def commands(self) -> Iterator[Command]:
        for name, text, delta, key in (
            ("explain_next", _("Explain the next item"), 1, "F7"),
            ("explain_previous", _("Explain the previous item"), -1, "Shift+F7"),
        ):
            yield Command(
                name,
                text,
                partial(self._step, delta),
                Menu.VIEW,
                (key,),
                "explain",
                enabled=self._has_nodes,
            )
        text = _("Explain what the mouse points at")
        yield switch(self._workspace.preferences, "explain_pointed", text, Menu.VIEW, "explain")

    def _has_nodes(self) -> bool:
        return bool(self._workspace.canvas.network.nodes)

    def _watch_canvases(self) -> None:
        canvases = self._workspace.canvas_area.canvases()
        if self._canvas not in canvases:
            self.dismiss()
        for canvas in canvases:
            canvas.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        kind = event.type()
        if kind == _Type.MouseMove and isinstance(event, QMouseEvent):
            if isinstance(watched, Canvas) and not event.buttons():
                self._point(watched, event.position())
        elif not self._hit:
            pass
        elif kind == _Type.Paint:
            self._check.start()
        elif kind in _DISMISSING or (kind == _Type.Leave and self._mouse is not None):
            self.dismiss()
        elif (
            isinstance(event, QKeyEvent)
            and event.key() == Qt.Key.Key_Escape
            and self._mouse is None
        ):
            # Esc closes the explanation first, and only then leaves Present.
            event.accept()
            if kind == _Type.KeyPress:
                self.dismiss()
            return True
        return False

    def _point(self, canvas: Canvas, position: QPointF) -> None:
        wanted = self._workspace.preferences.choices.explain_pointed and canvas.is_idle
        has_texts = canvas.scene.highlights.detail is Detail.FULL
        hit = canvas.hit(position) if wanted and has_texts else None
        if hit is None or hit.part not in _POINTABLE:
            if self._mouse is not None:
                self.dismiss()
        elif (canvas, hit) != (self._canvas, self._hit):
            at_once = self.bubble.isVisible()
            self.dismiss()
            self._canvas, self._hit, self._mouse = canvas, hit, position
            self._explained = self._picture()
            self._rest.start(0 if at_once else _REST_MS)

    def _first(self, hits: list[Hit]) -> int:
        """Where the keyboard begins: at what is selected, or else where the step takes place."""
        canvas = self._workspace.canvas
        refs = set(canvas.marks.selected)
        if not refs and canvas.frame:
            refs = {NodeRef(canvas.network.nodes[canvas.frame.center_nodes()[0]].name)}
        return next((index for index, hit in enumerate(hits) if hit.ref in refs), 0)

    def _step(self, delta: int) -> None:
        canvas = self._workspace.canvas
        hits = list(explainable(canvas.network, canvas.scene.highlights))
        index = hits.index(self._hit) + delta if self._hit in hits else self._first(hits)
        self.dismiss()
        self._hit = hit = hits[index % len(hits)]
        canvas.setFocus()
        canvas.ensure_visible(hit.ref)
        self._show()
        QAccessible.updateAccessibility(QAccessibleEvent(self.bubble, QAccessible.Event.Alert))

    def dismiss(self) -> None:
        self._rest.stop()
        self.bubble.hide()
        self._canvas, self._hit, self._mouse = self._workspace.canvas, None, None

    def _picture(self) -> object:
        canvas = self._canvas
        return id(canvas.frame), id(canvas.scene.drawing), canvas.view(), self._practising()

    def _follow_picture(self) -> None:
        if self._hit and self._picture() != self._explained:
            if self._mouse is None:
                self._show()
            else:
                self.dismiss()

    def _show(self) -> None:
        canvas, hit, workspace = self._canvas, self._hit, self._workspace
        scene, worked_out = canvas.scene, not self._practising()
        text = hit and explain(hit, scene.drawing, scene.highlights, workspace.method, worked_out)
        if not (hit and text):
            self.dismiss()
            return
        target = canvas.view_rect(*hit)
        if self._mouse is not None and not target.contains(self._mouse):
            target = QRectF(self._mouse, self._mouse).adjusted(-12, -12, 12, 12)
        self._explained = self._picture()
        size = type_size(workspace, self._presenting())
        corner = canvas.mapTo(workspace.canvas_area, QPointF())
        self.bubble.show_text(text, workspace.colors(), size, target.translated(corner))
