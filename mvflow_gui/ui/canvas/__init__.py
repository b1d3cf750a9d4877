"""The canvas: a drawing that can be zoomed, panned and worked on with a tool."""

from mvflow_gui.figure.items import Hit, Part
from mvflow_gui.ui.canvas.canvas import Canvas
from mvflow_gui.ui.canvas.tool import Tool

__all__ = ["Canvas", "Hit", "Part", "Tool"]
