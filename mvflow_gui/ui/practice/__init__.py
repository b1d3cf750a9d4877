"""Practise mode."""

from mvflow_gui.ui.practice.mode import PractiseMode

__all__ = ["PractiseMode"]
