"""Build mode."""

from mvflow_gui.ui.build.moving import MoveTool
from mvflow_gui.ui.mode import Mode, Panels
from mvflow_gui.ui.widgets import Card
from mvflow_gui.ui.workspace import Workspace


class BuildMode(Mode):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self._tool = MoveTool(workspace)
        self._tool.setParent(self)

    def make_panels(self) -> Panels:
        return Panels(Card())

    def enter(self) -> None:
        super().enter()
        self.workspace.canvas.set_tool(self._tool)

    def leave(self) -> None:
        super().leave()
        self.workspace.canvas.set_tool(None)
