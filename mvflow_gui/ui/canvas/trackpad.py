"""Telling two fingers on a trackpad from a mouse wheel, since Qt reports both as wheel events."""

import sys

from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QWheelEvent

_FINEST_NOTCH = 15  # a notch is 120, and a fine wheel sends it in up to eight parts
_PAUSE_MS = 300
_PIXELS_PER_ANGLE = 0.5


class Trackpad:
    """Follows one widget's wheel events."""

    def __init__(self) -> None:
        self._last_swipe: int | None = None  # its timestamp

    def swipe(self, event: QWheelEvent) -> QPointF | None:
        """How many pixels the fingers have moved, or None if the event is a wheel's."""
        angle, time = event.angleDelta(), event.timestamp()
        if event.phase() == Qt.ScrollPhase.NoScrollPhase:
            if sys.platform == "darwin":  # where fingers always have a phase
                return None
            # Windows and X11 give none. There fingers move sideways, or by odd amounts.
            goes_on = self._last_swipe is not None and 0 <= time - self._last_swipe < _PAUSE_MS
            if not (angle.x() or angle.y() % _FINEST_NOTCH or goes_on):
                return None
            self._last_swipe = time
        pixels = event.pixelDelta()
        return QPointF(angle) * _PIXELS_PER_ANGLE if pixels.isNull() else QPointF(pixels)
