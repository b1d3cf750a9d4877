"""Practise mode: the student makes the moves, and each is checked."""

from mvflow_gui.ui.practice.mode import PractiseMode
from mvflow_gui.ui.practice.view import PractiseView

__all__ = ["PractiseMode", "PractiseView"]
