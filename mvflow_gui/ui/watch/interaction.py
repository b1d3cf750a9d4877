"""The interface of a task that the user carries out on the canvas in the middle of a run."""

from typing import Protocol

from PySide6.QtWidgets import QWidget

from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.wording import Narration
from mvflow_gui.model.network import Ref


class Interaction:
    """A task, such as picking a chain, that replaces the run's frame, narration and controls.

    Watch has at most one at a time. Esc, a step, a new run and leaving Watch all end it.
    """

    survives_steps = False  # True: it goes on, and its frame follows the stepper's
    presented = False  # True: its controls are shown in Present too

    def frame(self) -> Frame:
        """What the canvas and the side panel show meanwhile."""
        raise NotImplementedError

    def narration(self) -> Narration:
        raise NotImplementedError

    def make_controls(self) -> QWidget:
        """A row of controls that stands in for the stepping buttons, and is deleted at the end."""
        raise NotImplementedError

    def click(self, ref: Ref) -> None:
        """Answer a click on a node, an edge or a constraint."""

    def end(self) -> None:
        """Clear up, now that it has ended for whatever reason."""

    def next_variety(self) -> bool:
        """Answer the V key. False leaves it to change the variety in focus."""
        return False


class SecondRun(Protocol):
    """Another run, on a canvas of its own, that follows the one being watched."""

    def frames(self, first: Frame) -> list[Frame]:
        """The frames of both canvases."""

    def narration(self, first: Narration) -> Narration: ...

    def end(self) -> None: ...
