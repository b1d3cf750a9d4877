"""What if: changing a number or a tick on the canvas, while the run goes on."""

from collections.abc import Iterator
from dataclasses import replace

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QMouseEvent
from PySide6.QtWidgets import QMenu, QPushButton, QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.text import compose, rich
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.network import NodeRef, Ref
from mvflow_gui.ui.commands import Command, Menu
from mvflow_gui.ui.watch.change_editor import NUMBER_KEYS, ChangeEditor, limit_refs
from mvflow_gui.ui.watch.cursor import KeyCursor
from mvflow_gui.ui.watch.feature import FeatureButton, WatchFeature
from mvflow_gui.ui.watch.interaction import Interaction
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.watch.what_if_strip import WhatIfStrip
from mvflow_gui.ui.widgets import plain_label, row_of
from mvflow_gui.ui.widgets.basics import show_as_dropdown

_BUTTON_MENU = ("what_if", "widening", "any_cut")


class WhatIfChooser(WatchFeature, Interaction):
    """The commands of a what-if, and the task of choosing what to change."""

    bar_order = -1

    def __init__(self, mode: WatchMode) -> None:
        super().__init__(mode)
        self._editor = ChangeEditor(mode)
        self.cursor = KeyCursor(mode, self, self._targets, NUMBER_KEYS)
        self.cursor.chosen.connect(self._editor.edit)
        self.workspace.canvas.installEventFilter(self)

    def commands(self) -> Iterator[Command]:
        runs, changed = self.mode.has_run, self._is_changed
        for name, text, run, keys, enabled in (
            ("what_if", _("What if…"), self._toggle, ("W",), runs),
            ("original", _("Back to the original"), self.mode.end_what_if, ("O",), changed),
            (
                "keep_change",
                _("Keep the change"),
                self._keep,
                ("Ctrl+Return", "Ctrl+Enter"),
                changed,
            ),
        ):
            yield Command(name, text, run, Menu.RUN, keys, "what_if", _("What if"), enabled)

    def make_bar_buttons(self) -> Iterator[QPushButton]:
        button = FeatureButton(self.mode, _("What if"), self.mode.has_run)
        menu = QMenu(button)
        show_as_dropdown(button, menu)
        menu.aboutToShow.connect(self._fill_button_menu)
        yield button

    def _fill_button_menu(self) -> None:
        menu = self.sender()
        assert isinstance(menu, QMenu)
        menu.clear()
        menu.addActions([self.workspace.menus.actions[name] for name in _BUTTON_MENU])

    def make_strips(self, parent: QWidget) -> Iterator[QWidget]:
        yield WhatIfStrip(self.mode, parent)

    def _is_changed(self) -> bool:
        return self.workspace.what_if is not None

    def _targets(self) -> list[Ref]:
        network = self.workspace.network
        return [*limit_refs(network), *(NodeRef(node.name) for node in network.nodes)]

    def _toggle(self) -> None:
        if self.mode.interaction is self:
            self.mode.end_interaction()
        else:
            self.mode.begin_interaction(self)
            self.workspace.canvas.setFocus()
            self.cursor.move_to(self.cursor.ref if self.cursor.ref in self._targets() else None)

    def _keep(self) -> None:
        """Write the change into the document, as one undoable edit."""
        document, at_end = self.workspace.document, self.stepper.at_end
        before, network = document.committed, self.workspace.network
        self.mode.end_what_if()
        document.edit(_("Keep the change"), replace(network, script=before.script))
        if at_end:
            self.stepper.to_end()
        text = _("The change is kept, and the run is worked out anew. Ctrl+Z undoes it.")
        if any(a.flow != b.flow for a, b in zip(before.edges, network.edges, strict=True)):
            text = _("The change is kept, with the initial flow repaired to fit. Ctrl+Z undoes it.")
        self.workspace.notify(text)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """A double click on an edge or a badge changes it at once."""
        if event.type() != QEvent.Type.MouseButtonDblClick or not self.mode.has_run():
            return False
        assert isinstance(event, QMouseEvent)
        hit = self.workspace.canvas.hit(event.position())
        if hit is None or isinstance(hit.ref, NodeRef):
            return False
        self.mode.begin_interaction(self)
        self.click(hit.ref)
        return True

    def frame(self) -> Frame:
        assert self.stepper.frame
        return self.stepper.frame

    def narration(self) -> Narration:
        if self.workspace.network.constraints:
            what = _("**What if…?** Click a capacity, a floor or a ceiling, or a node to tick.")
        else:
            what = _("**What if…?** Click a capacity to change it, or a node to close it.")
        if self.stepper.timeline and self.stepper.timeline.method.uses_costs:
            what = _("**What if…?** Click an edge to change its capacity or its cost.")
        advice = _("Or choose with ↑ and ↓, and press Enter. The run goes on from this flow.")
        return Narration(compose(what), rich(advice))

    def make_controls(self) -> QWidget:
        note = plain_label(_("The file stays as it is, unless you keep the change."), "muted")
        cancel = self.workspace.menus.make_button("escape", _("Cancel"))
        return row_of(note, cancel, stretching=(note,))

    def click(self, ref: Ref) -> None:
        self.cursor.move_to(ref)
        self._editor.edit(ref)

    def end(self) -> None:
        self._editor.close()
