"""What an export is asked to show. Each format heeds the fields that concern it."""

from enum import StrEnum
from typing import NamedTuple

from mvflow_gui.exercises import Request
from mvflow_gui.figure.style import Style
from mvflow_gui.lesson.frame import Frame
from mvflow_gui.lesson.what_if.changes import WhatIf
from mvflow_gui.model.network import Network
from mvflow_gui.solver.options import DEFAULT_TIME_LIMIT, Options

WIDTHS = range(160, 8001)  # in pixels
BETWEEN_FRAMES = range(31)
SPEEDS = (0.25, 8.0)
EXERCISE_COUNTS = range(1, 201)


class Per(StrEnum):
    """What each page or frame of an exported run shows."""

    STEP = "step"
    CHAIN = "chain"


class Still(NamedTuple):
    """What a canvas shows: a frame, or else the network as built."""

    frame: Frame | None


class Exercises(NamedTuple):
    """Alike but for their seeds, which count up from the first's."""

    number: int
    first: Request


class ExportRequest(NamedTuple):
    """The network, and every choice that an export can be given."""

    network: Network
    options: Options = Options()
    time_limit: float = DEFAULT_TIME_LIMIT
    exact: bool = True  # False stops where the paper's method stops
    style: Style = Style()
    side_by_side: bool = False  # the residual network beside the flows

    # One moment: `still`, else `step`, else where `chain` is traced, else the last step.
    still: Still | None = None
    step: int | None = None
    chain: int | None = None

    # A run: the steps of `chain`, else those from `first` to `last`. Step 0 is the initial flow.
    first: int = 0
    last: int | None = None
    per: Per = Per.STEP
    refusals: bool = True

    width: int | None = None  # in pixels
    between: int = 0  # frames that lead up to each step of an animation
    speed: float = 1.0

    exercises: Exercises | None = None  # on a worksheet, in place of the network
    with_key: bool = False  # the key to the notation, beneath the figure
    what_if: WhatIf | None = None  # the run goes on from its flow, on `network`, which is its own
