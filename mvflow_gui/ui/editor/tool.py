"""The mouse and the keys on the canvas, in Build mode."""

from functools import partial
from math import dist

from PySide6.QtCore import QEvent, QObject, QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent

from mvflow_gui.figure.geometry import NODE_SIZE
from mvflow_gui.model.network import EdgeRef, NodeRef, Point, Role
from mvflow_gui.ui.canvas import Hit, Part
from mvflow_gui.ui.editor import cues
from mvflow_gui.ui.editor.actions import Actions
from mvflow_gui.ui.editor.clipboard import Clipboard
from mvflow_gui.ui.editor.connecting import DrawEdge
from mvflow_gui.ui.editor.context_menu import ContextMenu
from mvflow_gui.ui.editor.editing import Editing
from mvflow_gui.ui.editor.gesture import Gesture, GestureTool
from mvflow_gui.ui.editor.moving import MoveNodes, MoveVector
from mvflow_gui.ui.editor.prompts import Prompts
from mvflow_gui.ui.editor.selecting import RubberBand
from mvflow_gui.ui.editor.snapping import Snapper

_Modifier, _Cursor = Qt.KeyboardModifier, Qt.CursorShape
_CURSORS = {
    Part.RIM: _Cursor.CrossCursor,
    Part.NODE: _Cursor.OpenHandCursor,
    Part.CHIP: _Cursor.PointingHandCursor,
}


class BuildTool(GestureTool):
    """Turns clicks, drags and typing on the canvas into selections and edits."""

    def __init__(
        self, editing: Editing, prompts: Prompts, actions: Actions, clipboard: Clipboard
    ) -> None:
        super().__init__(editing.workspace)
        self._editing, self._prompts = editing, prompts
        self._actions, self._clipboard = actions, clipboard

    def show_cues(self, position: QPointF | None = None) -> None:
        """Draw the placeholders, and the handles of the node under the mouse at `position`."""
        if self.dragging:
            return
        hit = self.canvas.hit(position) if position else None
        hovered = self._placeholder_at(position) if position and not hit else None
        shapes = [
            shape
            for role, point in cues.placeholders(self.canvas).items()
            for shape in cues.placeholder(point, role, role is hovered)
        ]
        if hit and isinstance(hit.ref, NodeRef) and hit.part is not Part.CHIP:
            shapes += cues.handles(self.canvas, hit.ref.name)
        self.canvas.set_overlay(shapes)
        part = Part.CHIP if hovered else hit.part if hit else Part.EDGE
        self.canvas.setCursor(_CURSORS.get(part, _Cursor.ArrowCursor))

    def _placeholder_at(self, position: QPointF) -> Role | None:
        point, placeholders = self.canvas.to_scene(position), cues.placeholders(self.canvas)
        return next(
            (role for role, at in placeholders.items() if dist(at, point) < NODE_SIZE), None
        )

    def _snapped(self, position: QPointF) -> Point:
        snapper = Snapper(self._editing.network)
        return snapper.snap(self.canvas.to_place(position), self.canvas.scale).point

    def hover(self, event: QMouseEvent) -> None:
        self.show_cues(event.position())

    def press(self, event: QMouseEvent) -> bool:
        return not self._editing.commit_drafts() or super().press(event)

    def gesture_for(self, event: QMouseEvent) -> Gesture | None:
        hit, origin = self.canvas.hit(event.position()), self.canvas.to_scene(event.position())
        run = self._editing.run_or_notify
        if hit and isinstance(hit.ref, NodeRef) and hit.part is Part.RIM:
            return DrawEdge(
                self.workspace,
                hit.ref.name,
                lambda edge: run(partial(self._prompts.draw_edge, edge)),
                lambda tail, at: run(partial(self._actions.draw_edge_to_new_node, tail, at)),
            )
        if hit and isinstance(hit.ref, NodeRef):
            others = self._actions.selected_nodes() if hit.ref in self.document.selection else ()
            return MoveNodes(self.workspace, origin, hit.ref.name, others)
        if hit and isinstance(hit.ref, EdgeRef) and hit.part is Part.VECTOR:
            return MoveVector(self.workspace, origin, hit.ref)
        if event.modifiers() & _Modifier.ControlModifier:
            return None
        return RubberBand(self.workspace, origin, bool(event.modifiers() & _Modifier.ShiftModifier))

    def click(self, event: QMouseEvent) -> None:
        hit, actions = self.canvas.hit(event.position()), self._actions
        if event.modifiers() & (_Modifier.ShiftModifier | _Modifier.ControlModifier):
            self.document.select(self.document.selection ^ ({hit.ref} if hit else set()))
        elif hit and isinstance(hit.ref, NodeRef) and hit.variety is not None:
            actions.toggle_admission([hit.ref.name], hit.variety)
        elif not hit and (role := self._placeholder_at(event.position())):
            self._editing.run_or_notify(partial(actions.add_node, role))
        else:
            self.document.select([hit.ref] if hit else [])

    def double_click(self, event: QMouseEvent) -> bool:
        if event.button() != Qt.MouseButton.LeftButton or not self._editing.commit_drafts():
            return False
        hit = self.canvas.hit(event.position())
        if hit and hit.part is Part.CHIP:
            return False
        self.cancel()
        if hit:
            self.document.select([hit.ref])
            self._prompts.edit(hit.ref)
        else:
            at = self._snapped(event.position())
            self._editing.run_or_notify(partial(self._actions.add_node, Role.TRANSIT, at))
        return True

    def key(self, event: QKeyEvent) -> bool:
        if super().key(event):
            return True
        if self.workspace.window.focusWidget() is not self.canvas:
            return False
        if event.key() == Qt.Key.Key_Escape:
            self._editing.discard_requested.emit()
            self.document.select(())
            return True
        # AltGr, which types, reaches us as Ctrl and Alt together.
        held = event.modifiers() & (_Modifier.ControlModifier | _Modifier.AltModifier)
        types = held not in (_Modifier.ControlModifier, _Modifier.AltModifier)
        return types and self.begin_edit(event.text())

    def begin_edit(self, text: str) -> bool:
        """Open the selection's field with this text in it. Returns whether there is one."""
        prompts = self._prompts
        if self.dragging or not (text.strip() and text.isprintable() and prompts.can_edit()):
            return False
        self._editing.commit_and_run(partial(prompts.edit_selection, text))
        return True

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self.show_cues()
        return False

    def context_menu(self, event: QContextMenuEvent) -> bool:

        self.cancel()
        if not self._editing.commit_drafts():
            return True
        position, hit = QPointF(event.pos()), self._menu_target(event)
        if hit is None:
            self.document.select(())
        elif event.reason() != QContextMenuEvent.Reason.Mouse:
            self.canvas.ensure_visible(hit.ref)
            position = self.canvas.view_rect(hit.ref).center()
        elif hit.ref not in self.document.selection:
            self.document.select([hit.ref])
        at = self._snapped(position)
        menu = ContextMenu(self._editing, self._prompts, self._actions, self._clipboard, at)
        menu.popup(self.canvas.mapToGlobal(position.toPoint()))
        return True

    def _menu_target(self, event: QContextMenuEvent) -> Hit | None:
        if event.reason() == QContextMenuEvent.Reason.Mouse:
            return self.canvas.hit(QPointF(event.pos()))
        return next((Hit(ref, Part.NODE) for ref in self.document.selection), None)
