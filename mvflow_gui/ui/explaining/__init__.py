"""Saying what the canvas's notation means, in every mode: explanations, and the key."""

from mvflow_gui.ui.explaining.explainer import Explainer
from mvflow_gui.ui.explaining.key_strip import KeyStrip

__all__ = ["Explainer", "KeyStrip"]
