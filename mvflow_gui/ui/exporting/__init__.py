"""The Export menu."""

from mvflow_gui.ui.exporting.exporter import Exporter

__all__ = ["Exporter"]
