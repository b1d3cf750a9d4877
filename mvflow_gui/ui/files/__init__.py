"""The File menu: new, open, save, examples and recovery."""

from mvflow_gui.ui.files.files import Files

__all__ = ["Files"]
