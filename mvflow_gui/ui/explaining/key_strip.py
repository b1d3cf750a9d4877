"""The key to the notation, along the foot of the canvas."""

from collections.abc import Callable, Iterator
from math import ceil

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from mvflow_gui.figure.key import KeyLayout, key_entries
from mvflow_gui.figure.shapes import Shape
from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import plain, rich
from mvflow_gui.painting.fonts import measure
from mvflow_gui.painting.painter import paint_shapes
from mvflow_gui.ui.commands import Command, Menu, switch
from mvflow_gui.ui.explaining.type_size import type_size
from mvflow_gui.ui.workspace import Workspace

_TYPE_SHARE = 0.74  # of an explanation's type
_MARGIN = 8


class KeyStrip(QWidget):
    """Takes its height from the canvas, so it hides nothing, and is the same at every step.

    `running` says whether the canvas shows a run, and not the bare network.
    """

    def __init__(
        self, workspace: Workspace, presenting: Callable[[], bool], running: Callable[[], bool]
    ) -> None:
        super().__init__(workspace.canvas_area)
        self._workspace, self._presenting, self._running = workspace, presenting, running
        self._shapes: list[Shape] = []
        self._shown: object = None
        self.hide()
        workspace.canvas_area.body.addWidget(self)
        workspace.canvas_area.installEventFilter(self)
        workspace.style_changed.connect(self.refresh)
        workspace.options_changed.connect(self.refresh)
        workspace.document.changed.connect(self.refresh)
        workspace.preferences.changed.connect(self.refresh)

    def commands(self) -> Iterator[Command]:
        preferences, text = self._workspace.preferences, _("Key to the notation")
        yield switch(preferences, "show_key", text, Menu.VIEW, "explain")._replace(keys=("F8",))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.refresh()
        return False

    def refresh(self) -> None:
        """Follow the network, the method, the style and the window's size."""
        workspace, network = self._workspace, self._workspace.canvas.network
        self.setVisible(workspace.preferences.choices.show_key and bool(network.varieties))
        if self.isHidden():
            return
        style, method = workspace.style(), workspace.method if self._running() else None
        entries = key_entries(network, style, method, workspace.view_options.side_by_side)
        area = workspace.canvas_area  # its layout has no width of its own until it is next applied
        width = (
            area.contentsRect().marginsRemoved(area.body.contentsMargins()).width() - 2 * _MARGIN
        )
        size = round(_TYPE_SHARE * type_size(workspace, self._presenting()))
        if self._shown != (shown := (entries, style, workspace.colors(), width, size)):
            self._shown = shown
            layout = KeyLayout(entries, network, style, measure, width, size)
            self._shapes = layout.shapes()
            self.setFixedHeight(ceil(layout.height))
            self.setAccessibleName("\n".join(plain(rich(e.text, " ", e.meaning)) for e in entries))
            self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.translate(_MARGIN, 0)
            paint_shapes(painter, self._shapes)
