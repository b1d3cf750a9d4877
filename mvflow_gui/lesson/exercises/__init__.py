"""Exercises made from a seed."""

from mvflow_gui.lesson.exercises.request import MOST_VARIETIES, Need, Request, Size
from mvflow_gui.lesson.exercises.selection import generate

__all__ = ["MOST_VARIETIES", "Need", "Request", "Size", "generate"]
