"""Shapes, painted with Qt: on the canvas, or on an export's page."""
