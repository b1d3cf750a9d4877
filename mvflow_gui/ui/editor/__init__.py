"""Build mode, the editor: drawing a network, and saying what it admits and requires."""

from mvflow_gui.ui.editor.mode import BuildMode
from mvflow_gui.ui.editor.view import BuildView

__all__ = ["BuildMode", "BuildView"]
