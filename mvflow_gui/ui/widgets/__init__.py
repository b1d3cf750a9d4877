"""Widgets that every mode uses."""

from mvflow_gui.ui.widgets.basics import (
    Card,
    Choice,
    Dropdown,
    button,
    fill_row,
    message,
    plain_label,
    row_of,
)
from mvflow_gui.ui.widgets.icons import icon
from mvflow_gui.ui.widgets.narration_view import NarrationView
from mvflow_gui.ui.widgets.rich_label import RichLabel

__all__ = [
    "Card",
    "Choice",
    "Dropdown",
    "NarrationView",
    "RichLabel",
    "button",
    "fill_row",
    "icon",
    "message",
    "plain_label",
    "row_of",
]
