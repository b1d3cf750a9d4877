"""The size of type that is shown on the canvas's card, which follows the window."""

from mvflow_gui.ui.widgets.rich_layout import font_size
from mvflow_gui.ui.workspace import Workspace

# As shares of the window's height.
_SHARE, _PRESENTED_SHARE = 1 / 42, 1 / 30


def type_size(workspace: Workspace, presenting: bool) -> float:
    """In pixels: nearly that of the narration."""
    height = workspace.window.height()
    if presenting:
        return height * _PRESENTED_SHARE * workspace.preferences.choices.present_scale
    return max(1.15 * font_size(workspace.window.font()), height * _SHARE)
