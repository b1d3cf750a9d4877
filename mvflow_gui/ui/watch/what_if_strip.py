"""The line above the narration that says what a what-if has changed."""

from PySide6.QtWidgets import QWidget

from mvflow_gui.i18n import _
from mvflow_gui.lesson.text import compose
from mvflow_gui.ui.watch.mode import WatchMode
from mvflow_gui.ui.widgets import Card, RichLabel, row_of
from mvflow_gui.ui.widgets.rich_layout import font_size

_PRESENTED_TYPE_SHARE = 1 / 36  # of the window's height


class WhatIfStrip(Card):
    """Says what differs from the document, for as long as a what-if is on show."""

    def __init__(self, mode: WatchMode, parent: QWidget) -> None:
        super().__init__(parent=parent)
        self._mode, self._workspace, menus = mode, mode.workspace, mode.workspace.menus
        self.label = RichLabel()
        self.label.pointed.connect(self._workspace.point_at)
        self.original = menus.make_button("original", _("Original (O)"))
        self.keep = menus.make_button("keep_change", _("Keep (Ctrl+Enter)"))
        self.body.setContentsMargins(16, 3, 6, 3)
        self.body.addWidget(row_of(self.label, self.original, self.keep, stretching=(self.label,)))
        self._shown: object = None
        mode.shown.connect(self._show)
        mode.presenter.changed.connect(self._show)
        self._show()

    def _show(self) -> None:
        what_if, size = self._workspace.what_if, font_size(self.font())
        presented = self._workspace.window.height() * _PRESENTED_TYPE_SHARE / size
        self.label.set_scale(max(1.1, presented * self._mode.presenter.active))
        if what_if and what_if is not self._shown:
            text = compose(_("**What if:** {changes}."), changes=what_if.summary())
            self.label.set_rich(text, self._workspace.colors())
        self._shown = what_if
        self.setVisible(what_if is not None)
