"""A widget that looks at a part of the scene: zoom, pan and fit."""

from PySide6.QtCore import QEvent, QPointF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QNativeGestureEvent, QResizeEvent, QTransform, QWheelEvent
from PySide6.QtWidgets import QWidget

from mvflow_gui.figure.fitting import scale_for
from mvflow_gui.figure.shapes import Rect
from mvflow_gui.model.network import Point
from mvflow_gui.ui.canvas.trackpad import Trackpad

_SCALES = (1e-5, 6.0)
_WHEEL_ZOOM = 1.0015


class Viewport(QWidget):
    """Maps between scene and widget coordinates, and zooms and pans with the mouse."""

    view_changed = Signal()
    fit_requested = Signal()  # the layout may be stretched anew before it is fitted

    def __init__(self) -> None:
        super().__init__()
        self.scale = 1.0
        self._origin = QPointF()  # where the scene's (0, 0) is
        self._fitted = True  # it fits again when resized, until the user zooms or pans
        self._pan_from: QPointF | None = None
        self._trackpad = Trackpad()

    def bounds(self) -> Rect:
        """The part of the scene that `fit` brings into view."""
        raise NotImplementedError

    def view(self) -> QTransform:
        """The transform from the scene to the widget."""
        return QTransform(self.scale, 0, 0, self.scale, self._origin.x(), self._origin.y())

    def to_scene(self, position: QPointF) -> Point:
        point = (QPointF(position) - self._origin) / self.scale
        return point.x(), point.y()

    def to_view(self, point: Point) -> QPointF:
        return QPointF(*point) * self.scale + self._origin

    def _set_view(self, scale: float, point: Point, at: QPointF, fitted: bool = False) -> None:
        scale = min(max(scale, _SCALES[0]), _SCALES[1])
        origin, self._fitted = at - QPointF(*point) * scale, fitted
        if (scale, origin) != (self.scale, self._origin):
            self.scale, self._origin = scale, origin
            self.view_changed.emit()

    @property
    def is_fitted(self) -> bool:
        return self._fitted

    def fit(self) -> None:
        """Show the whole scene, and keep doing so on each resize until the user zooms or pans."""
        self.fit_requested.emit()
        self.refit()

    def refit(self) -> None:
        """Like `fit`, but with the layout stretched as it is."""
        bounds = self.bounds()
        scale = scale_for(bounds, self.size().toTuple())
        self._set_view(scale, bounds.center, self.rect().toRectF().center(), fitted=True)

    def zoom_by(self, factor: float, about: QPointF | None = None) -> None:
        about = self.rect().toRectF().center() if about is None else about
        self._set_view(self.scale * factor, self.to_scene(about), about)

    def pan_by(self, shift: QPointF) -> None:
        self._set_view(self.scale, (0, 0), self._origin + shift)

    def resizeEvent(self, event: QResizeEvent) -> None:
        if self._fitted:
            self.refit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Two fingers on a trackpad pan. A wheel zooms, as does a pinch sent as Ctrl+wheel."""
        zooming = event.modifiers() & Qt.KeyboardModifier.ControlModifier
        if not zooming and (swipe := self._trackpad.swipe(event)) is not None:
            if not swipe.isNull():  # fingers that only rest should not end the fit
                self.pan_by(swipe)
        elif turned := event.angleDelta().y():
            self.zoom_by(_WHEEL_ZOOM**turned, event.position())

    def event(self, event: QEvent) -> bool:
        pinch = Qt.NativeGestureType.ZoomNativeGesture
        if isinstance(event, QNativeGestureEvent) and event.gestureType() == pinch:
            self.zoom_by(1 + event.value(), event.position())
            return True
        return super().event(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() in (Qt.MouseButton.LeftButton, Qt.MouseButton.MiddleButton):
            self._pan_from = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pan_from is not None and event.buttons():
            shift = event.position() - self._pan_from
            # A click that wobbles should not end the fit.
            if not self._fitted or shift.manhattanLength() > 6:
                self._pan_from = event.position()
                self.pan_by(shift)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._pan_from = None
