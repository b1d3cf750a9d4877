"""The Export menu."""

from mvflow_gui.ui.exporting.menu import ExportMenu

__all__ = ["ExportMenu"]
