"""Build mode: keeps the canvas's marks, the cues and the panels in step with the document."""

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtWidgets import QApplication

from mvflow_gui.model.network import Network
from mvflow_gui.model.problems import blocking_problems
from mvflow_gui.ui.editor.actions import Actions
from mvflow_gui.ui.editor.checker import Checker
from mvflow_gui.ui.editor.clipboard import Clipboard
from mvflow_gui.ui.editor.composition import Composition
from mvflow_gui.ui.editor.cues import hint
from mvflow_gui.ui.editor.editing import Editing
from mvflow_gui.ui.editor.navigation import KeyboardNavigator
from mvflow_gui.ui.editor.prompts import Prompts
from mvflow_gui.ui.editor.tool import BuildTool
from mvflow_gui.ui.mode import Mode
from mvflow_gui.ui.workspace import Workspace


class BuildMode(Mode):
    """Editing the network. It owns the editor's parts, and tells the panels when to update."""

    shown = Signal()  # the network or the selection has changed; not sent in the middle of a drag
    constraint_wanted = Signal()  # the constraint form should take the focus
    run_requested = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self._document = workspace.document
        self.editing = Editing(workspace, self)
        self.prompts = Prompts(self.editing)
        self.actions = Actions(self.editing, self.prompts)
        self.clipboard = Clipboard(self.editing)
        self.navigator = KeyboardNavigator(workspace)
        self.checker = Checker(self)
        self._tool = BuildTool(self.editing, self.prompts, self.actions, self.clipboard)
        self.composition = Composition(workspace.canvas)
        self.composition.finished.connect(self._tool.begin_edit)
        self._shown: tuple[Network | None, object] = (None, None)
        self._checked = False
        self._document.problem_changed.connect(self._on_problem_changed)
        self._document.changed.connect(self._show)
        self._document.selection_changed.connect(self._show)
        self.checker.changed.connect(self._show_marks)
        workspace.style_changed.connect(self._show_again)
        workspace.canvas.view_changed.connect(self._show_cues)
        app = QApplication.instance()
        assert isinstance(app, QApplication)
        app.focusChanged.connect(self._on_focus)

    def enter(self) -> None:
        super().enter()
        canvas = self.workspace.canvas
        canvas.set_tool(self._tool)
        canvas.installEventFilter(self._tool)
        self.workspace.window.installEventFilter(self)
        self._show_again()

    def leave(self) -> None:
        if not self.editing.commit_drafts():
            self.workspace.notify(self.editing.refusal)
        self.editing.discard_requested.emit()
        super().leave()
        canvas = self.workspace.canvas
        self.workspace.window.removeEventFilter(self)
        self.composition.offer_on(None)
        canvas.removeEventFilter(self._tool)
        canvas.set_tool(None)
        canvas.set_marks()
        canvas.set_overlay(())
        canvas.set_hint("")
        self.workspace.point_at(None)

    def reset(self) -> None:
        self._tool.cancel()
        self.editing.discard_requested.emit()
        self._show_again()

    def step(self, delta: int) -> None:
        """Start the run, or say what stops it."""
        if found := blocking_problems(self._document.network):
            self.workspace.notify(found[0].text)
        else:
            self.run_requested.emit()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        """Commit typed text as the window closes, so that it counts as unsaved work."""
        if event.type() == QEvent.Type.Close:
            self.editing.commit_drafts()
        return False

    def _on_focus(self) -> None:
        if self.active:
            self.state_changed.emit()

    def _on_problem_changed(self) -> None:
        self._checked = False

    def _show_again(self) -> None:
        self._shown, self._checked = (None, None), False
        self._show()

    def _show(self) -> None:
        network, selection = self._document.committed, self._document.selection
        if not self.active or (self._shown[0] is network and self._shown[1] is selection):
            return
        self._shown = (network, selection)
        if not self._checked:
            self._checked = True
            self.checker.check(network)
        self._show_marks()
        self.workspace.canvas.set_hint(hint(network))
        edited = [*self.prompts.selected_edges(), *selection]
        self.composition.offer_on(edited[0] if self.prompts.can_edit() else None)
        self._show_cues()
        self.shown.emit()

    def _show_cues(self) -> None:
        if self.active:
            self._tool.show_cues()

    def _show_marks(self) -> None:
        if self.active:
            found = self.checker.problems or ()
            wrong = [problem.culprit for problem in found if problem.blocks and problem.culprit]
            self.workspace.canvas.set_marks(self._document.selection, wrong)
