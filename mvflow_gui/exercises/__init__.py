"""Exercises made from a seed."""

from mvflow_gui.exercises.request import MOST_VARIETIES, Need, Request, Size
from mvflow_gui.exercises.selection import generate

__all__ = ["MOST_VARIETIES", "Need", "Request", "Size", "generate"]
