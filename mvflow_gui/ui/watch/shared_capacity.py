"""In the view by variety: the note on the view, and pointing at an edge to see it in every copy."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QMouseEvent

from mvflow_gui.figure.by_variety import explanation, shared_sum, sharing_text
from mvflow_gui.figure.style import View
from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import compose
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.network import EdgeRef
from mvflow_gui.ui.canvas import Canvas
from mvflow_gui.ui.watch.feature import WatchFeature
from mvflow_gui.ui.watch.mode import WatchMode


class SharedCapacity(WatchFeature):
    """Lights the edge under the mouse in all copies, with the sum of their flows on it."""

    def __init__(self, mode: WatchMode) -> None:
        super().__init__(mode)
        self._panes = self.workspace.canvas_area.panes
        self._edge: EdgeRef | None = None
        self._noted: object = None  # the graph whose explanation is on show
        self._watch(self.workspace.canvas)
        self._panes.canvas_added.connect(self._watch)
        self.workspace.style_changed.connect(self._start_over)
        mode.shown.connect(self._show)

    def _watch(self, canvas: Canvas) -> None:
        canvas.installEventFilter(self)

    def _applies(self) -> bool:
        return self.mode.active and self.workspace.view_options.view is View.VARIETIES

    def _start_over(self) -> None:
        self._noted = None
        self._point_at(None)
        self._show()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._point_at(None)
        elif event.type() == QEvent.Type.MouseMove and self._applies():
            assert isinstance(watched, Canvas) and isinstance(event, QMouseEvent)
            hit = None if event.buttons() else watched.hit(event.position())
            self._point_at(hit.ref if hit and isinstance(hit.ref, EdgeRef) else None)
        return False

    def _point_at(self, edge: EdgeRef | None) -> None:
        if edge != self._edge:
            self._edge = edge
            self.workspace.point_at(edge)
            for canvas in self._panes.canvases:
                canvas.set_overlay(())
            self._show()

    def _show(self) -> None:
        if not (self._applies() and (frame := self.mode.frame)):
            return
        graph, colors = frame.flow.graph, self.workspace.colors()
        if self._edge and graph.network.has(self._edge):
            edge = graph.network.edge_index[self._edge.tail, self._edge.head]
            for canvas in self._panes.canvases:
                canvas.set_overlay(canvas.scene.drawing.callout(edge, shared_sum(frame.flow, edge)))
            self._panes.note.set_narration(Narration(sharing_text(frame.flow, edge)), colors)
            self._noted = None
        elif self._noted is not graph:
            hint = compose(_("Point at an edge to see how its capacity is shared."))
            self._panes.note.set_narration(Narration(explanation(graph.network), hint), colors)
            self._noted = graph
