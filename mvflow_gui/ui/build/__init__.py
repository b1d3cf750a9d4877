"""Build mode: drawing a network, and saying what it admits and requires."""

from mvflow_gui.ui.build.mode import BuildMode

__all__ = ["BuildMode"]
